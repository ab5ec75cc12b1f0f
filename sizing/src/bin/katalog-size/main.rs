//! `katalog-size`: the command line of the sizing procedures.

mod commands;
mod report;
mod text;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;
use katalog_sizing::{BadInput, number};

use commands::Command;
use report::{Format, Report};

/// Chooses couplings and locking devices by their catalogues' own procedures
#[derive(Parser)]
#[command(name = "katalog-size", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// How to write the answer
    #[arg(long, global = true, default_value = "text", help_heading = "Output")]
    format: Format,
}

const AFTER_HELP: &str = "\
Example:
  katalog-size compare --power 7,5 --speed 1450 --shaft 38 35 --temperature 40 --shock medium

Numbers take a decimal point or comma, and no thousands mark. NO_COLOR turns colour off.
Exit 0: a part fits. 1: nothing fits, or the catalogue cannot tell. 2: bad input.";

fn main() -> ExitCode {
    let cli = Cli::parse();
    warn_of_thousands();
    let report: Result<Report, BadInput> = cli.command.run();
    let error = match report.map(|report| (report.print(cli.format), report.succeeded())) {
        Err(error) => error.to_string(),
        Ok((Err(error), _)) if error.kind() != ErrorKind::BrokenPipe => {
            format!("cannot write the answer: {error}")
        }
        Ok((_, succeeded)) => return ExitCode::from(u8::from(!succeeded)),
    };
    remark(&format!("{}: {error}", text::paint(text::BAD, "error")));
    ExitCode::from(2)
}

/// The catalogues write 1500 as `1.500` or `1,500`. Typed so, it would give a part far too small.
fn warn_of_thousands() {
    for argument in std::env::args_os().skip(1) {
        let argument = argument.to_string_lossy();
        let value = argument.rsplit('=').next().unwrap_or_default();
        let Some((whole, fraction)) = value.split_once([',', '.']) else { continue };
        let could_group =
            (1..=3).contains(&whole.len()) && !whole.starts_with('0') && fraction.len() == 3;
        if let (true, Ok(read), Ok(grouped)) =
            (could_group, number::parse(value), format!("{whole}{fraction}").parse::<u32>())
        {
            remark(&format!(
                "{}: {value} is read as {read}, not as {grouped}",
                text::paint(text::WARY, "warning")
            ));
        }
    }
}

fn remark(message: &str) {
    // There is nowhere left to report a failure of standard error.
    let _ = writeln!(anstream::stderr(), "{message}");
}
