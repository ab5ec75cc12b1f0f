//! `katalog completions`: a completion script for a shell.

use clap_complete::Shell;

use crate::outcome::{self, Outcome, Verdict};

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  katalog completions bash > ~/.local/share/bash-completion/completions/katalog"
)]
pub struct Args {
    /// The shell to write the script for
    shell: Shell,
}

pub fn run(args: Args, mut cli: clap::Command) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut cli, "katalog", &mut script);
    outcome::print(&String::from_utf8_lossy(&script))?;
    Ok(Verdict::Clean)
}
