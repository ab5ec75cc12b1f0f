//! The printed tables, with what became of each cell.

use katalog_model::{Catalogue, Cell, Grid, LedgerEntry, Place, Role};
use serde::{Serialize, Serializer};

/// A place as links spell it: `6304:8`, or `3:12:2` with a page.
#[derive(Clone, Copy)]
pub(super) struct At(pub Place);

impl Serialize for At {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let Place { page, line, cell, .. } = self.0;
        match page {
            Some(page) => to.collect_str(&format_args!("{page}:{line}:{cell}")),
            None => to.collect_str(&format_args!("{line}:{cell}")),
        }
    }
}

#[derive(Serialize)]
struct PrintedTable<'a> {
    /// Its index among the document's blocks.
    block: usize,
    /// The place of each row's first cell, and its cells.
    rows: Vec<(At, Vec<PrintedCell<'a>>)>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum PrintedCell<'a> {
    /// A value or a blank whose place follows from its position in the row.
    Plain(&'a str),
    Marked {
        text: &'a str,
        at: At,
        role: Option<&'static str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        reason: Option<&'a str>,
    },
}

/// A catalogue's tables, each made as it is written.
pub(super) struct PrintedTables<'a>(pub &'a Catalogue);

impl Serialize for PrintedTables<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let mut ledger = Ledger { entries: &self.0.ledger, next: 0 };
        let table = |(block, grid)| PrintedTable { block, rows: rows(grid, &mut ledger) };
        to.collect_seq(self.0.document.grids().map(table))
    }
}

fn rows<'a>(grid: &'a Grid, ledger: &mut Ledger<'a>) -> Vec<(At, Vec<PrintedCell<'a>>)> {
    let row = |cells: &'a Vec<Cell>| {
        let first = cells.first()?.place;
        let cells = (first.cell..).zip(cells).map(|(position, cell)| {
            let Place { page, line, cell: own, .. } = cell.place;
            let is_in_turn = (page, line, own) == (first.page, first.line, position);
            let role = if cell.is_empty() { None } else { ledger.role(cell.place) };
            match role {
                None | Some(Role::Value) if is_in_turn => PrintedCell::Plain(cell.text.shown()),
                _ => PrintedCell::Marked {
                    text: cell.text.shown(),
                    at: At(cell.place),
                    role: role.map(Role::as_str),
                    reason: role.and_then(Role::reason),
                },
            }
        });
        Some((At(first), cells.collect()))
    };
    grid.rows.iter().filter_map(row).collect()
}

struct Ledger<'a> {
    entries: &'a [LedgerEntry],
    /// Cells are mostly asked for in order, which spares the search.
    next: usize,
}

impl<'a> Ledger<'a> {
    fn role(&mut self, place: Place) -> Option<&'a Role> {
        if self.entries.get(self.next).is_none_or(|entry| entry.place != place) {
            self.next = self.entries.binary_search_by_key(&place, |entry| entry.place).ok()?;
        }
        self.next += 1;
        Some(&self.entries[self.next - 1].role)
    }
}
