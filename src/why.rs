//! `katalog why`: a value's way from the printed cell to the output.

mod key;
mod lookup;
mod text;
mod trace;

use std::path::PathBuf;

use crate::outcome::{self, Outcome, Verdict};
use crate::pipeline;
use crate::settings::Settings;
pub use lookup::{UNKNOWN_COLUMN, UNKNOWN_KEY};

/// Show a value's way from the printed cell to the output
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  katalog why sit_lock_12 70x105 shaft_pressure\n  katalog why sit_lock_1 'd=50;D=80'"
)]
pub struct Args {
    /// A product table or a view, named as its output file
    table: String,
    /// The row: its key (`d=50;D=80`), the key's values (`50x80`), or a part that fits one row
    #[arg(allow_negative_numbers = true)]
    key: String,
    /// The column's label or output name; without one, the whole row is shown
    column: Option<String>,
    /// The folder of catalogues
    #[arg(long, value_name = "DIR", default_value = "sources")]
    sources: PathBuf,
    /// How to print it
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

pub fn run(args: Args, settings: &Settings) -> Outcome {
    let dataset = pipeline::run(&args.sources, settings)?;
    let sheet = lookup::table(&dataset, &args.table)?;
    let row = lookup::row(&sheet, &args.key)?;
    let column = args.column.map(|name| lookup::column(&sheet, &name)).transpose()?;
    let answer = trace::answer(&dataset, &sheet, row, column);
    outcome::print(&match (args.format, column) {
        (Format::Text, Some(_)) => text::values(&answer),
        (Format::Text, None) => text::row(&answer),
        (Format::Json, _) => {
            serde_json::to_string_pretty(&answer).expect("texts and numbers are always JSON") + "\n"
        }
    })?;
    Ok(Verdict::Clean)
}
