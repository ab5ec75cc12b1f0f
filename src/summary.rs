//! The counts that `build` and `check` end with.

use std::fmt;

use katalog_model::{Dataset, Status};

#[derive(Default)]
pub struct Summary {
    catalogues: usize,
    tables: usize,
    views: usize,
    /// By [`Status`].
    facts: [usize; 5],
    findings: usize,
}

impl Summary {
    pub fn of(dataset: &Dataset) -> Self {
        let mut facts = [0; 5];
        for table in &dataset.tables {
            let in_rows = table.rows.iter().flat_map(|row| &row.cells).flatten();
            in_rows
                .chain(table.strays.iter().map(|stray| &stray.fact))
                .for_each(|fact| facts[fact.status as usize] += 1);
        }
        Self {
            catalogues: dataset.catalogues.len(),
            tables: dataset.tables.len(),
            views: dataset.views.len(),
            facts,
            findings: dataset.findings.iter().filter(|finding| finding.is_open()).count(),
        }
    }
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let with = |status: Status| self.facts[status as usize];
        let values = self.facts.iter().sum::<usize>() - with(Status::Withheld);
        writeln!(
            f,
            "{}, {}, {}",
            counted(self.catalogues, "catalogue"),
            counted(self.tables, "table"),
            counted(self.views, "view")
        )?;
        writeln!(
            f,
            "{}: {} corrected, {} moved, {} disputed; {} more withheld",
            counted(values, "value"),
            with(Status::Corrected),
            with(Status::Moved),
            with(Status::Disputed),
            with(Status::Withheld),
        )?;
        writeln!(f, "{}", counted(self.findings, "open finding"))
    }
}
