//! Finds the table, row and column that were asked for, or says what may have been meant.

use katalog_model::{Code, Column, Dataset, Diagnostic, Severity, Site, View};
use katalog_normalize::toml_file::closest;

use super::key;
use crate::coverage::UNKNOWN_TABLE;

pub const UNKNOWN_KEY: Code = Code {
    name: "unknown-key",
    severity: Severity::Error,
    summary: "`why` was given a key that fits no row, or several",
    explanation: "Each output table ends in a column `key`, such as `d=50;D=80`. Give that, its values \
        alone (`50x80`), or a part that only one row has. Quote it, as a shell ends a command at `;`.",
};

pub const UNKNOWN_COLUMN: Code = Code {
    name: "unknown-column",
    severity: Severity::Error,
    summary: "`why` was asked about a column that the table lacks",
    explanation: "Give a column's label (`rated_torque`) or output name (`rated_torque_nm`). Without a \
        column, `why` lists the whole row.",
};

const MOST_CANDIDATES: usize = 12;

/// What a product table and a view have in common.
pub struct Sheet<'a> {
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

pub fn table<'a>(dataset: &'a Dataset, asked: &str) -> Result<Sheet<'a>, Diagnostic> {
    let spelled = asked.to_lowercase().replace(['-', ' '], "_");
    // A list has an output file of its own, named `table__column`.
    let owner = spelled.split_once("__").map_or(&*spelled, |(table, _)| table);
    for name in [&*spelled, owner] {
        if let Some(index) = dataset.tables.iter().position(|t| t.name.eq_ignore_ascii_case(name)) {
            let table = &dataset.tables[index];
            let keys = table.rows.iter().map(|row| &*row.key);
            let keys = keys.chain(table.strays.iter().map(|stray| &*stray.key)).collect();
            return Ok(Sheet {
                name: &table.name,
                columns: &table.columns,
                keys,
                source: Source::Table(index),
            });
        }
        if let Some(view) = dataset.views.iter().find(|view| view.name.eq_ignore_ascii_case(name)) {
            let keys = view.rows.iter().map(|row| &*row.key).collect();
            return Ok(Sheet {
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

pub fn row(sheet: &Sheet, asked: &str) -> Result<usize, Diagnostic> {
    let label_of = |name: &str| find_column(sheet, name).map(|at| sheet.columns[at].label.clone());
    match &key::matching(asked, &sheet.keys, &label_of)[..] {
        [row] => Ok(*row),
        [] => {
            let help = match &key::nearest(asked, &sheet.keys, 3)[..] {
                [] => "the table has no rows".to_owned(),
                nearest => suggest(nearest),
            };
            Err(error(&UNKNOWN_KEY, format!("`{}` has no row `{asked}`", sheet.name), help))
        }
        rows => {
            let keys: Vec<&str> = rows.iter().map(|&row| sheet.keys[row]).collect();
            let message = format!("`{asked}` fits {} rows of `{}`", rows.len(), sheet.name);
            Err(error(&UNKNOWN_KEY, message, format!("name {}", one_of(&keys))))
        }
    }
}

pub fn column(sheet: &Sheet, asked: &str) -> Result<usize, Diagnostic> {
    find_column(sheet, asked).ok_or_else(|| {
        let labels = sheet.columns.iter().map(|column| column.label.as_str());
        let names: Vec<String> = sheet.columns.iter().map(Column::name).collect();
        let names = names.iter().map(String::as_str);
        let holding: Vec<&str> = names.clone().filter(|name| name.contains(asked)).collect();
        let help = match closest(asked, labels.chain(names.clone())) {
            _ if !holding.is_empty() => suggest(&holding),
            Some(name) => suggest(&[name]),
            None => format!("its columns are {}", names.collect::<Vec<_>>().join(", ")),
        };
        error(&UNKNOWN_COLUMN, format!("`{}` has no column `{asked}`", sheet.name), help)
    })
}

/// The first way of naming that fits exactly one column decides, as `d` and `D` differ.
fn find_column(sheet: &Sheet, name: &str) -> Option<usize> {
    let ways: [&dyn Fn(&Column) -> bool; 6] = [
        &|column| column.label == name,
        &|column| column.name() == name || column.stem == name,
        &|column| ["min", "max"].iter().any(|end| column.name_with(end) == name),
        &|column| [&column.label, &column.name()].iter().any(|own| own.eq_ignore_ascii_case(name)),
        &|column| column.property.as_deref() == Some(name),
        &|column| column.header.iter().any(|(text, _)| text.split(' ').any(|word| word == name)),
    ];
    ways.iter().find_map(|fits| {
        let mut found = (0..sheet.columns.len()).filter(|&at| fits(&sheet.columns[at]));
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

fn error(code: &'static Code, message: String, help: String) -> Diagnostic {
    Diagnostic::new(code, Site::default(), message).with_help(help)
}

fn suggest(names: &[&str]) -> String {
    format!("did you mean {}{}", one_of(names), if names.len() == 1 { "?" } else { "" })
}
