//! Decides which unit holds for a cell, its column's or its row's, and which way series run.

use katalog_model::Place;

use super::band::Band;
use super::column_units::Column;
use super::row_units::Claim;
use super::stated::{self, Stated};
use super::{alignment, unit_column};
use crate::text::cell::{self, Printed};
use crate::text::units::Quantity;

pub(super) struct Units<'b> {
    columns: Vec<Column<'b>>,
    /// The column holds prices, or is in a unit that is not known, whatever a row says.
    is_apart: Vec<bool>,
    rows: Vec<Row>,
    /// Each row holds one quantity, as in a transposed or key-value table.
    pub along_rows: bool,
    /// The columns that hold nothing but units.
    pub unit_columns: Vec<usize>,
    depth: usize,
}

struct Row {
    claims: Vec<Claim>,
    /// What its label names, where that can overrule a unit given to many columns at once.
    named: Vec<Quantity>,
    /// The column from which it is out of line with the other rows.
    slid_from: Option<usize>,
}

impl<'b> Units<'b> {
    pub(super) fn new(
        band: &Band,
        columns: Vec<Column<'b>>,
        claims: Vec<Vec<Claim>>,
        is_transposed: bool,
    ) -> Self {
        let along_rows = is_transposed || runs_along_rows(band, &columns, &claims);
        let unit_columns =
            unit_column::find(band, &columns).into_iter().map(|(at, _)| at).collect();
        let is_apart = |text: &&str| {
            Quantity::named_in(text).contains(&Quantity::Price) || stated::has_unknown_unit(text)
        };
        let is_apart = columns.iter().map(|column| column.headings.iter().any(is_apart)).collect();
        let shares_units = columns.iter().any(|column| column.unit.is_some() && !column.is_own);
        let slid = if along_rows { vec![None; claims.len()] } else { alignment::slid_rows(band) };
        let row = |(row, (claims, slid_from))| {
            let mut named =
                if shares_units { Quantity::named_in(band.text(row, 0)) } else { Vec::new() };
            named.retain(|quantity| along_rows || quantity.has_no_unit());
            Row { claims, named, slid_from }
        };
        let rows = claims.into_iter().zip(slid).enumerate().map(row).collect();
        Self { columns, is_apart, rows, along_rows, unit_columns, depth: band.depth }
    }

    pub(super) fn headings(&self, column: usize) -> &[&str] {
        &self.columns[column].headings
    }

    pub(super) fn has_own(&self, column: usize) -> bool {
        self.columns[column].is_own
    }

    /// Whether some cell of the column gives a unit to cells of its row.
    pub(super) fn states_row_units(&self, column: usize) -> bool {
        self.rows[self.depth..].iter().flat_map(|row| &row.claims).any(|claim| claim.from == column)
    }

    /// A cell's unit, where that is printed, and whether for this column or row alone.
    pub(super) fn at(&self, row: usize, column: usize) -> Option<(&Stated, Place, bool)> {
        let Row { claims, named, slid_from } = &self.rows[row];
        let Column { unit, place, is_own, .. } = &self.columns[column];
        let claims = claims.iter().filter(|claim| claim.over.contains(&column));
        let claim = claims
            .max_by_key(|claim| (claim.is_bare, claim.from))
            .filter(|_| !self.is_apart[column]);
        if row < self.depth {
            return claim.filter(|_| self.along_rows)?.stated();
        }
        if slid_from.is_some_and(|from| column >= from) {
            return None;
        }
        let suits_the_row = |stated: &&Stated| {
            named.iter().all(|named| Some(*named) == Quantity::of(&stated.unit.unit))
        };
        match claim {
            _ if *is_own => Some((unit.as_ref()?, *place, true)),
            Some(claim)
                if self.along_rows
                    || claim.is_bare && (unit.is_none() || claim.from + 1 == column) =>
            {
                claim.stated()
            }
            _ => Some((unit.as_ref().filter(suits_the_row)?, *place, false)),
        }
    }
}

fn runs_along_rows(band: &Band, columns: &[Column], claims: &[Vec<Claim>]) -> bool {
    const SAMPLE: usize = 200;
    let rows: Vec<usize> = band
        .body()
        .filter(|&row| band.forms[row].iter().any(|form| form.is_figure()))
        .take(SAMPLE)
        .collect();
    let claimed = rows.iter().filter(|&&row| !claims[row].is_empty()).count();
    let headed = columns.iter().skip(1).filter(|column| column.is_own).count();
    let holding = (1..columns.len()).filter(|&column| band.holds_figures(column)).count();
    if headed > 0 && 2 * headed >= holding {
        return false;
    }
    let mixes_units = |column: usize| {
        let unit = |&row: &usize| match cell::parse(band.text(row, column)) {
            Printed::Text => None,
            printed => printed.terms().find_map(|term| Some(term.unit.as_ref()?.unit.clone())),
        };
        let mut units = rows.iter().filter_map(unit);
        units.next().is_some_and(|first| units.any(|other| other != first))
    };
    let names_quantities = || {
        let mut named =
            rows.iter().filter_map(|&row| Quantity::named_in(band.text(row, 0)).first().copied());
        named.next().is_some_and(|first| named.any(|other| other != first))
    };
    // Under "Price", a "Torque wrench" and a "Bore gauge" are things, not quantities.
    let heads_quantity = |column: usize| {
        let mut headings = columns[column].headings.iter();
        band.holds_figures(column) && headings.any(|text| !Quantity::named_in(text).is_empty())
    };
    claimed > 0 && (4 * claimed >= rows.len() || headed == 0 && !band.holds_figures(0))
        || headed == 0
            && !(1..columns.len()).any(heads_quantity)
            && (names_quantities() || (1..columns.len()).any(mixes_units))
}
