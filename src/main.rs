//! The command line. Each command has its own file; this one only dispatches.

mod build;
mod check;
mod citation;
mod completions;
mod coverage;
mod diff;
mod errata;
mod explain;
mod extract;
mod findings;
mod init;
mod outcome;
mod pipeline;
mod progress;
mod schema;
mod settings;
mod summary;
mod watch;
mod why;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use settings::Settings;

/// A run makes a million small allocations, for which the system's allocator is slow.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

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
    /// Compile the catalogues, check them and write the dataset
    Build(build::Args),
    /// Compile and check the catalogues; write nothing
    Check(check::Args),
    Extract(extract::Args),
    /// Start a catalogue from a file, with a drafted recipe for each table
    Init(init::Args),
    /// Print the JSON Schema of a kind of file under sources, for editors
    Schema(schema::Args),
    /// Print a completion script for a shell
    Completions(completions::Args),
    Diff(diff::Args),
    Why(why::Args),
    Explain(explain::Args),
    Coverage(coverage::Args),
    Errata(errata::Args),
}

fn main() -> ExitCode {
    let Cli { command, settings } = Cli::parse();
    // One thread fewer is one heap fewer to fill. On failure the first parallel step says why.
    let _ = rayon::ThreadPoolBuilder::new().use_current_thread().build_global();
    outcome::finish(|| match command {
        Command::Build(args) => build::run(args, &settings),
        Command::Check(args) => check::run(args, &settings),
        Command::Init(args) => init::run(args, &settings),
        Command::Schema(args) => schema::run(args),
        Command::Completions(args) => completions::run(args),
        Command::Extract(args) => extract::run(args, &settings),
        Command::Diff(args) => diff::run(args),
        Command::Why(args) => why::run(args, &settings),
        Command::Explain(args) => explain::run(args, &settings),
        Command::Coverage(args) => coverage::run(args, &settings),
        Command::Errata(args) => errata::run(args, &settings),
    })
}
