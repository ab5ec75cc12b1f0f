//! `katalog diff`: what changed between two builds, by key.

mod changes;
mod evidence;
mod markdown;
mod package;
mod rows;
mod schema;
mod text;

use std::path::PathBuf;

use crate::outcome::{self, Outcome, Verdict};
use crate::wording::as_json;
use changes::Changes;
use package::Build;

/// Compare two builds by key: products, values, statuses and schema
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  katalog build --out next && katalog diff out next\n  katalog diff out next --format markdown > changes.md"
)]
pub struct Args {
    /// The earlier build's folder; a git checkout of it will do
    old: PathBuf,
    /// The later build's folder
    new: PathBuf,
    /// How to print the changes
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// A line per change
    Text,
    /// One object with every change
    Json,
    /// For a pull request; a large diff is cut to fit a comment
    Markdown,
}

pub fn run(args: Args) -> Outcome {
    let changes = Changes::between(&Build::open(&args.old)?, &Build::open(&args.new)?)?;
    outcome::print(&match args.format {
        Format::Text => text::render(&changes),
        Format::Markdown => markdown::render(&changes),
        Format::Json => as_json(&changes),
    })?;
    Ok(if changes.is_empty() { Verdict::Clean } else { Verdict::Open })
}
