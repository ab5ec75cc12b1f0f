//! Accounts for every printed cell.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use katalog_model::{
    Catalogue, Cell, Decimal, Diagnostic, Document, Fact, LedgerEntry, Place, Role, Site, Status,
    Stray, Table,
};

use crate::codes::{UNCLAIMED_TABLE, UNPLACED_CELL};
use crate::sheet::Slot;

/// What compiling a table leaves besides the table.
#[derive(Default)]
pub struct Trail {
    pub findings: Vec<Diagnostic>,
    /// The cells that give no value, and why.
    pub roles: Vec<(Place, Role)>,
    /// Each erratum's index, with a cell that it applied to.
    pub touched: Vec<(u32, Place)>,
    /// The cells that errata withheld, whether or not they end up in a row.
    pub withheld: Vec<Fact>,
}

/// What the recipes say about a grid.
pub enum Claim<'a> {
    Compiled,
    Skipped(&'a str),
    Unclaimed { holds_figures: bool },
}

impl Trail {
    pub fn header(&mut self, slot: &Slot) {
        self.record(slot, || Role::Header);
    }

    pub fn skip(&mut self, slot: &Slot, reason: &str) {
        self.record(slot, || Role::Skipped(reason.into()));
    }

    fn record(&mut self, slot: &Slot, role: impl FnOnce() -> Role) {
        if slot.cell.is_some() && !slot.covered {
            self.roles.push((slot.place, role()));
        }
    }

    pub fn touch(&mut self, erratum: u32, slot: &Slot) {
        self.touched.push((erratum, slot.place));
        if slot.status == Status::Withheld {
            self.withheld.push(valueless_fact(slot));
        }
    }

    pub fn absorb(&mut self, mut other: Self) {
        self.findings.append(&mut other.findings);
        self.roles.append(&mut other.roles);
        self.touched.append(&mut other.touched);
        self.withheld.append(&mut other.withheld);
    }
}

pub fn valueless_fact(slot: &Slot) -> Fact {
    Fact {
        value: None,
        status: Status::Withheld,
        raw: slot.raw().into(),
        place: slot.place,
        step: Decimal::ZERO,
        settled: None,
        merged: slot.covered,
        footnote: None,
        errata: slot.errata.clone(),
    }
}

fn facts(tables: &[Table]) -> impl Iterator<Item = &Fact> {
    tables.iter().flat_map(|table| &table.rows).flat_map(|row| &row.cells).flatten()
}

/// Gives each withheld cell that no row cites to the table that its erratum names.
pub fn add_strays(catalogue: &Catalogue, tables: &mut [Table], withheld: Vec<Fact>) {
    let mut cited: HashSet<Place> =
        facts(tables).filter(|fact| fact.value.is_none()).map(|fact| fact.place).collect();
    for fact in withheld.into_iter().filter(|fact| cited.insert(fact.place)) {
        let owner = fact.errata.last().map(|&erratum| &catalogue.errata[erratum as usize].table);
        if let Some(table) = tables.iter_mut().find(|table| Some(&table.name) == owner) {
            table.strays.push(Stray { key: format!("withheld={}", table.strays.len() + 1), fact });
        }
    }
}

/// The best role offered so far for each non-empty cell.
struct Roles {
    /// In order.
    places: Vec<Place>,
    roles: Vec<Option<Role>>,
    last: usize,
}

impl Roles {
    fn of(document: &Document) -> Self {
        let cells = document.grids().flat_map(|(_, grid)| grid.cells());
        let mut places: Vec<Place> =
            cells.filter(|cell| !cell.is_empty()).map(|cell| cell.place).collect();
        places.sort();
        Self { roles: vec![None; places.len()], places, last: 0 }
    }

    /// Cells mostly come in printed order, so the next one is tried before searching.
    fn at(&mut self, place: Place) -> Option<&mut Option<Role>> {
        let is_next = self.places.get(self.last + 1) == Some(&place);
        self.last = if is_next { self.last + 1 } else { self.places.binary_search(&place).ok()? };
        self.roles.get_mut(self.last)
    }

    fn offer(&mut self, place: Place, role: Role) {
        let precedence = |role: &Role| match role {
            Role::Value => 0,
            Role::Withheld(_) => 1,
            Role::Header => 2,
            Role::Skipped(_) => 3,
        };
        if let Some(best) = self.at(place)
            && best.as_ref().is_none_or(|best| precedence(&role) < precedence(best))
        {
            *best = Some(role);
        }
    }
}

/// The role of every non-empty cell. A cell that nothing accounts for is a finding.
pub fn settle<'a>(
    catalogue: &Catalogue,
    tables: &[Table],
    claim: impl Fn(usize) -> Claim<'a>,
    trail: &mut Trail,
) -> Vec<LedgerEntry> {
    let mut roles = Roles::of(&catalogue.document);
    for (place, role) in std::mem::take(&mut trail.roles) {
        roles.offer(place, role);
    }
    let strays = tables.iter().flat_map(|table| &table.strays).map(|stray| &stray.fact);
    for fact in facts(tables).chain(strays) {
        let withheld = || Role::Withheld(catalogue.note(fact).unwrap_or_default().into());
        roles.offer(fact.place, if fact.value.is_some() { Role::Value } else { withheld() });
    }

    let mut ledger = Vec::with_capacity(roles.places.len());
    for (block, grid) in catalogue.document.grids() {
        let claim = claim(block);
        let reason: Arc<str> = match claim {
            Claim::Compiled => "it stands under no heading, or in a row with no key",
            Claim::Skipped(why) => why,
            Claim::Unclaimed { holds_figures: true } => "no recipe claims this table",
            Claim::Unclaimed { holds_figures: false } => "not a table of figures",
        }
        .into();
        let mut left: Vec<&Cell> = Vec::new();
        for cell in grid.cells().filter(|cell| !cell.is_empty()) {
            let role = roles.at(cell.place).and_then(Option::take).unwrap_or_else(|| {
                left.push(cell);
                Role::Skipped(reason.clone())
            });
            ledger.push(LedgerEntry { place: cell.place, role });
        }
        match (claim, left.first()) {
            (Claim::Compiled, _) => trail.findings.extend(unplaced(&left)),
            (Claim::Unclaimed { holds_figures: true }, Some(first)) => trail.findings.push(
                Diagnostic::new(
                    &UNCLAIMED_TABLE,
                    Site::at(first.place),
                    "no recipe claims this table of figures",
                )
                .with_help("add a `[[table]]` for it, or a `[[skip]]` with the reason"),
            ),
            _ => {}
        }
    }
    ledger.sort_by_key(|entry| entry.place);
    ledger
}

/// One finding per row or per column, whichever gives fewer.
fn unplaced(cells: &[&Cell]) -> Vec<Diagnostic> {
    let grouped = |key: fn(Place) -> u32| {
        let mut groups: BTreeMap<u32, Vec<&Cell>> = BTreeMap::new();
        cells.iter().for_each(|cell| groups.entry(key(cell.place)).or_default().push(cell));
        groups
    };
    let (rows, columns) = (grouped(|place| place.line), grouped(|place| place.cell));
    let groups = if rows.len() <= columns.len() { rows } else { columns };
    let finding = |group: Vec<&Cell>| {
        let message = match group.len() - 1 {
            0 => format!("`{}` stands under no heading, or in a row with no key", group[0].raw),
            more => format!(
                "`{}` and {more} more stand under no heading, or in a row with no key",
                group[0].raw
            ),
        };
        let mut finding = Diagnostic::new(&UNPLACED_CELL, Site::at(group[0].place), message)
            .with_help("move a slid row back with a `[[repair]]`, or name the column by position in `columns`");
        finding.related.extend(group[1..].iter().take(5).map(|cell| Site::at(cell.place)));
        finding
    };
    groups.into_values().map(finding).collect()
}
