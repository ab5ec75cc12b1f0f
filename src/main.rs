//! The command line. Each command has its own file; this one only dispatches.

mod explain;
mod findings;
mod outcome;
mod settings;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use settings::Settings;

/// Compiles printed parts catalogues into checked data in which every value names its cell.
///
/// Exit codes: 0 clean, 1 open findings or differences, 2 could not run.
#[derive(Parser)]
#[command(name = "katalog", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Subcommand)]
enum Command {
    Explain(explain::Args),
}

fn main() -> ExitCode {
    let Cli { command, settings } = Cli::parse();
    outcome::finish(|| match command {
        Command::Explain(args) => explain::run(args, &settings),
    })
}
