//! `katalog why`: a value's way from the printed cell to the output.

mod key;
mod lookup;
mod text;
mod trace;

use katalog_model::Limits;

use crate::options::{Sources, TextOrJson};
use crate::outcome::{self, Outcome, Verdict};
use crate::wording::as_json;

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
    #[command(flatten)]
    sources: Sources,
    /// How to print it
    #[arg(long, value_enum, default_value_t = TextOrJson::Text)]
    format: TextOrJson,
}

pub fn run(args: Args, limits: Limits) -> Outcome {
    let dataset = outcome::keep_until_exit(args.sources.compile(limits)?).dataset();
    let table = lookup::table(dataset, &args.table)?;
    let row = lookup::row(&table, &args.key)?;
    let column = args.column.map(|name| lookup::column(&table, &name)).transpose()?;
    let answer = trace::answer(dataset, &table, row, column);
    outcome::print(&match (args.format, column) {
        (TextOrJson::Text, Some(_)) => text::values(&answer),
        (TextOrJson::Text, None) => text::row(&answer),
        (TextOrJson::Json, _) => as_json(&answer),
    })?;
    Ok(Verdict::Clean)
}
