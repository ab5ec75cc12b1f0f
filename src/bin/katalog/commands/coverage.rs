//! `katalog coverage`: the figures that no rule guards, which are the ones to proofread.

use std::collections::BTreeMap;
use std::fmt::Write;

use katalog::Citation;
use katalog_model::{Dataset, Fact, FactId, Limits, Place, Strength, Value};
use katalog_normalize::toml_file::closest;
use serde::Serialize;

use crate::codes::{UNKNOWN_TABLE, error};
use crate::options::{Sources, TextOrJson};
use crate::outcome::{self, Outcome, Verdict};
use crate::wording::{as_json, printable};

/// List the figures that no rule guards, to know where to proofread
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  katalog coverage\n  katalog coverage my_table --against digit"
)]
pub struct Args {
    /// List this table's unguarded cells, in place of the summary of all tables
    table: Option<String>,
    #[command(flatten)]
    sources: Sources,
    /// The misprint that a rule must notice to count as a guard
    #[arg(long, value_enum, default_value_t = Misprint::Magnitude)]
    against: Misprint,
    /// How to print it
    #[arg(long, value_enum, default_value_t = TextOrJson::Text)]
    format: TextOrJson,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Misprint {
    /// A misplaced decimal comma
    Magnitude,
    /// A figure that is a tenth off
    Digit,
    /// Any other figure
    Exact,
}

/// Each printed cell that holds a figure counts once, under its strongest guard.
#[derive(Default, Serialize)]
struct Coverage<'a> {
    table: &'a str,
    catalogue: &'a str,
    file: &'a str,
    figures: usize,
    exact: usize,
    digit: usize,
    magnitude: usize,
    none: usize,
    unguarded: Vec<Unguarded<'a>>,
}

#[derive(Serialize)]
struct Unguarded<'a> {
    key: &'a str,
    column: &'a str,
    raw: &'a str,
    page: Option<u32>,
    line: u32,
    cell: u32,
}

pub fn run(args: Args, limits: Limits) -> Outcome {
    let dataset = outcome::keep_until_exit(args.sources.compile(limits)?).dataset();
    let least = match args.against {
        Misprint::Magnitude => Strength::Magnitude,
        Misprint::Digit => Strength::Digit,
        Misprint::Exact => Strength::Exact,
    };
    let names = || dataset.tables.iter().map(|table| table.name.as_str());
    let asked =
        names().enumerate().filter(|(_, name)| args.table.as_ref().is_none_or(|t| t == name));
    let tables: Vec<Coverage> = asked.map(|(index, _)| coverage(dataset, index, least)).collect();
    if let (Some(name), []) = (&args.table, &tables[..]) {
        let help = match closest(name, names()) {
            Some(near) => format!("did you mean `{near}`?"),
            None => "`katalog coverage` lists all tables".to_owned(),
        };
        return Err(error(&UNKNOWN_TABLE, format!("there is no table `{name}`"), help).into());
    }
    outcome::print(&match (args.format, &args.table) {
        (TextOrJson::Json, _) => as_json(&tables),
        (TextOrJson::Text, Some(_)) => printable(&cells(&tables[0])),
        (TextOrJson::Text, None) => printable(&summary(&tables)),
    })?;
    Ok(Verdict::Clean)
}

fn coverage(dataset: &Dataset, index: usize, least: Strength) -> Coverage<'_> {
    let table = &dataset.tables[index];
    let is_figure = |fact: &&Fact| matches!(fact.value, Some(Value::Number(_) | Value::Range(_)));
    let mut cells: BTreeMap<Place, (Option<Strength>, Unguarded)> = BTreeMap::new();
    for (at, row) in table.rows.iter().enumerate() {
        for (column, facts) in row.cells.iter().enumerate() {
            let guards = dataset.guards_of(FactId::new(index, at, column));
            let strength = guards.map(|guard| guard.strength).max();
            for Fact { place, raw, .. } in facts.iter().filter(is_figure) {
                let Place { page, line, cell, .. } = *place;
                let (key, column) = (row.key.as_str(), table.columns[column].label.as_str());
                let named = Unguarded { key, column, raw, page, line, cell };
                let strongest = &mut cells.entry(*place).or_insert((None, named)).0;
                *strongest = strength.max(*strongest);
            }
        }
    }
    let count = |wanted| cells.values().filter(|(strength, _)| *strength == wanted).count();
    let catalogue = dataset.catalogue_of(table);
    Coverage {
        table: &table.name,
        catalogue: &catalogue.id,
        file: &catalogue.file,
        figures: cells.len(),
        exact: count(Some(Strength::Exact)),
        digit: count(Some(Strength::Digit)),
        magnitude: count(Some(Strength::Magnitude)),
        none: count(None),
        unguarded: cells.into_values().filter(|cell| cell.0 < Some(least)).map(|c| c.1).collect(),
    }
}

fn summary(tables: &[Coverage]) -> String {
    let width = tables.iter().map(|table| table.table.len()).fold("table".len(), usize::max);
    let mut text =
        format!("{:width$}  figures    exact    digit magnitude    none  proofread\n", "table");
    let mut line =
        |name: &str, [figures, exact, digit, magnitude, none]: [usize; 5], rest: &str| {
            let counts = format!("{figures:8} {exact:8} {digit:8} {magnitude:9} {none:7}");
            let _ = writeln!(text, "{}", format!("{name:width$} {counts}  {rest}").trim_end());
        };
    let mut total = [0; 5];
    for table in tables {
        let counts = [table.figures, table.exact, table.digit, table.magnitude, table.none];
        total.iter_mut().zip(counts).for_each(|(total, count)| *total += count);
        let mut columns: BTreeMap<&str, usize> = BTreeMap::new();
        table.unguarded.iter().for_each(|cell| *columns.entry(cell.column).or_default() += 1);
        let columns = columns.iter().map(|(column, count)| format!("{column} ({count})"));
        line(table.table, counts, &columns.collect::<Vec<_>>().join(", "));
    }
    line("total", total, "");
    text
}

fn cells(table: &Coverage) -> String {
    let mut text = String::new();
    for Unguarded { key, column, raw, page, line, cell } in &table.unguarded {
        let place = Citation::new(table.file, Place { page: *page, ..Place::new(*line, *cell) });
        let _ = writeln!(text, "{place}  {key}  {column} = {raw}");
    }
    let (unguarded, figures) = (table.unguarded.len(), table.figures);
    text + &format!("{}: {unguarded} of {figures} figures to proofread\n", table.table)
}
