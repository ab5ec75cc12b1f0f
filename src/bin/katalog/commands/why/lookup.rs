//! Finds the table, row and column that were asked for, or says what may have been meant.

use katalog_model::{Column, Dataset, Diagnostic, View};
use katalog_normalize::toml_file::closest;

use super::key;
use crate::codes::{UNKNOWN_COLUMN, UNKNOWN_KEY, UNKNOWN_TABLE, error};

const MOST_CANDIDATES: usize = 12;

/// A product table or a view.
pub struct OutputTable<'a> {
    pub name: &'a str,
    pub columns: &'a [Column],
    /// A product table's stray cells follow its rows.
    pub keys: Vec<&'a str>,
    pub source: Source<'a>,
}

pub enum Source<'a> {
    /// By its index in the dataset.
    Table(usize),
    View(&'a View),
}

pub fn table<'a>(dataset: &'a Dataset, asked: &str) -> Result<OutputTable<'a>, Diagnostic> {
    let spelled = asked.to_lowercase().replace(['-', ' '], "_");
    // A list has an output file of its own, named `table__column`.
    let owner = spelled.split_once("__").map_or(&*spelled, |(table, _)| table);
    for name in [&*spelled, owner] {
        if let Some(index) = dataset.tables.iter().position(|t| t.name.eq_ignore_ascii_case(name)) {
            let table = &dataset.tables[index];
            let keys = table.rows.iter().map(|row| &*row.key);
            let keys = keys.chain(table.strays.iter().map(|stray| &*stray.key)).collect();
            return Ok(OutputTable {
                name: &table.name,
                columns: &table.columns,
                keys,
                source: Source::Table(index),
            });
        }
        if let Some(view) = dataset.views.iter().find(|view| view.name.eq_ignore_ascii_case(name)) {
            let keys = view.rows.iter().map(|row| &*row.key).collect();
            return Ok(OutputTable {
                name: &view.name,
                columns: &view.columns,
                keys,
                source: Source::View(view),
            });
        }
    }
    let views = dataset.views.iter().map(|view| &*view.name);
    let names: Vec<&str> = views.chain(dataset.tables.iter().map(|table| &*table.name)).collect();
    let holding: Vec<&str> = names.iter().copied().filter(|name| name.contains(&spelled)).collect();
    let help = match closest(&spelled, names.iter().copied()) {
        _ if !holding.is_empty() => suggest(&holding),
        Some(name) => suggest(&[name]),
        None => format!("name {}", one_of(&names)),
    };
    Err(error(&UNKNOWN_TABLE, format!("there is no table or view `{asked}`"), help))
}

pub fn row(table: &OutputTable, asked: &str) -> Result<usize, Diagnostic> {
    let label_of = |name: &str| find_column(table, name).map(|at| table.columns[at].label.clone());
    match &key::matching(asked, &table.keys, &label_of)[..] {
        [row] => Ok(*row),
        [] => {
            let help = match &key::nearest(asked, &table.keys, 3)[..] {
                [] => "the table has no rows".to_owned(),
                nearest => suggest(nearest),
            };
            Err(error(&UNKNOWN_KEY, format!("`{}` has no row `{asked}`", table.name), help))
        }
        rows => {
            let keys: Vec<&str> = rows.iter().map(|&row| table.keys[row]).collect();
            let message = format!("`{asked}` fits {} rows of `{}`", rows.len(), table.name);
            Err(error(&UNKNOWN_KEY, message, format!("name {}", one_of(&keys))))
        }
    }
}

pub fn column(table: &OutputTable, asked: &str) -> Result<usize, Diagnostic> {
    find_column(table, asked).ok_or_else(|| {
        let labels = table.columns.iter().map(|column| column.label.as_str());
        let names: Vec<String> = table.columns.iter().map(Column::name).collect();
        let names = names.iter().map(String::as_str);
        let holding: Vec<&str> = names.clone().filter(|name| name.contains(asked)).collect();
        let help = match closest(asked, labels.chain(names.clone())) {
            _ if !holding.is_empty() => suggest(&holding),
            Some(name) => suggest(&[name]),
            None => format!("its columns are {}", names.collect::<Vec<_>>().join(", ")),
        };
        error(&UNKNOWN_COLUMN, format!("`{}` has no column `{asked}`", table.name), help)
    })
}

/// Tries the exact spellings before the loose ones, so that `d` does not find `D`.
fn find_column(table: &OutputTable, name: &str) -> Option<usize> {
    let ways: [&dyn Fn(&Column) -> bool; 6] = [
        &|column| column.label == name,
        &|column| column.name() == name || column.stem == name,
        &|column| ["min", "max"].iter().any(|end| column.name_with(end) == name),
        &|column| [&column.label, &column.name()].iter().any(|own| own.eq_ignore_ascii_case(name)),
        &|column| column.property.as_deref() == Some(name),
        &|column| column.header.iter().any(|(text, _)| text.split(' ').any(|word| word == name)),
    ];
    ways.iter().find_map(|fits| {
        let mut found = (0..table.columns.len()).filter(|&at| fits(&table.columns[at]));
        found.next().filter(|_| found.next().is_none())
    })
}

fn one_of(names: &[&str]) -> String {
    let lines: String =
        names.iter().take(MOST_CANDIDATES).map(|name| format!("\n  {name}")).collect();
    match names.len() {
        1 => format!("`{}`", names[0]),
        count if count <= MOST_CANDIDATES => format!("one of these:{lines}"),
        count => format!("one of these:{lines}\n  … and {} more", count - MOST_CANDIDATES),
    }
}

fn suggest(names: &[&str]) -> String {
    format!("did you mean {}{}", one_of(names), if names.len() == 1 { "?" } else { "" })
}
