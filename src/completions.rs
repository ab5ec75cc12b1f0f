//! `katalog completions`: a completion script for a shell.

use clap::CommandFactory;
use clap_complete::Shell;

use crate::Cli;
use crate::outcome::{self, Outcome, Verdict};

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  katalog completions bash > ~/.local/share/bash-completion/completions/katalog"
)]
pub struct Args {
    /// The shell to write the script for
    shell: Shell,
}

pub fn run(args: Args) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "katalog", &mut script);
    outcome::print(&String::from_utf8_lossy(&script))?;
    Ok(Verdict::Clean)
}
