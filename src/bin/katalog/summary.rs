//! The counts that the commands end with.

use std::fmt;

use katalog::{Extraction, Reading, Table};
use katalog_model::{Dataset, Status, Value};

use crate::wording::counted;

pub fn summary(dataset: &Dataset) -> String {
    let mut by_status = [0; 5];
    for table in &dataset.tables {
        let in_rows = table.rows.iter().flat_map(|row| &row.cells).flatten();
        for fact in in_rows.chain(table.strays.iter().map(|stray| &stray.fact)) {
            by_status[fact.status as usize] += 1;
        }
    }
    let [corrected, moved, disputed, withheld] =
        [Status::Corrected, Status::Moved, Status::Disputed, Status::Withheld]
            .map(|status| by_status[status as usize]);
    format!(
        "{}, {}, {}\n\
        {}: {corrected} corrected, {moved} moved, {disputed} disputed; {withheld} more withheld\n\
        {}\n",
        counted(dataset.catalogues.len(), "catalogue"),
        counted(dataset.tables.len(), "table"),
        counted(dataset.views.len(), "view"),
        counted(by_status.iter().sum::<usize>() - withheld, "value"),
        counted(dataset.findings.iter().filter(|f| f.is_open()).count(), "open finding"),
    )
}

/// What `extract` and `init` made of a file: how much was understood, and how much was not.
#[derive(Default)]
pub struct Account {
    tables: usize,
    with_unit: usize,
    without_unit: usize,
    unread: usize,
}

impl Account {
    pub fn of_extraction(extraction: &Extraction) -> Self {
        let mut account = Self { tables: extraction.tables().len(), ..Self::default() };
        for cell in extraction.tables().flat_map(Table::cells) {
            match cell.reading() {
                Reading::Figures { unit: Some(_), .. } => account.with_unit += 1,
                Reading::Figures { .. } => account.without_unit += 1,
                Reading::Ambiguous { .. } | Reading::Unreadable(_) => account.unread += 1,
                _ => {}
            }
        }
        account
    }

    pub fn of_dataset(dataset: &Dataset) -> Self {
        let mut account = Self { tables: dataset.tables.len(), ..Self::default() };
        for table in &dataset.tables {
            let cells = table.rows.iter().flat_map(|row| table.columns.iter().zip(&row.cells));
            for (column, fact) in cells.filter_map(|(column, facts)| Some((column, facts.first()?)))
            {
                match fact.value {
                    _ if fact.merged => {}
                    None => account.unread += 1,
                    Some(Value::Text(_) | Value::Mark) => {}
                    _ if column.unit.is_some() => account.with_unit += 1,
                    _ => account.without_unit += 1,
                }
            }
        }
        account
    }
}

impl fmt::Display for Account {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (tables, figures) = (counted(self.tables, "table"), counted(self.with_unit, "figure"));
        let (without, unread) = (self.without_unit, counted(self.unread, "cell"));
        write!(f, "{tables}, {figures} with a unit, {without} without, {unread} unread")
    }
}
