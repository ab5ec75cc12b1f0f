//! Gathers the cells of a band into series of one quantity, and reads each.

use katalog_model::{Decimal, Place, Settled, Stored, Unit};

use super::band::Band;
use super::placement::Units;
use super::{Surroundings, remark};
use crate::text::cell::{self, Form, Point};
use crate::text::reading::{self, Context, Entry, Habits, Reading, Separator};
use crate::text::units::PrintedUnit;

pub(super) struct Member<'b> {
    pub place: Place,
    pub entry: Entry<'b>,
}

pub(super) struct Series<'b> {
    pub members: Vec<Member<'b>>,
    pub readings: Vec<Reading>,
    pub is_header: bool,
    context: Context,
}

pub(super) fn read<'b>(
    band: &'b Band,
    units: &Units,
    table: Habits,
    surroundings: &Surroundings,
) -> Vec<Series<'b>> {
    let blank = Context { table, document: surroundings.document, ..Context::default() };
    let (width, mut all) = (band.sheet.width(), Vec::new());
    let across = if units.along_rows { 0..band.forms.len() } else { 0..band.depth };
    for row in across {
        // A row's labels are no part of its series.
        gather(band, units, (0..width.min(1)).map(|column| (row, column)), &blank, &mut all);
        gather(band, units, (1..width).map(|column| (row, column)), &blank, &mut all);
    }
    for column in (0..width).filter(|_| !units.along_rows) {
        gather(band, units, band.body().map(|row| (row, column)), &blank, &mut all);
    }
    follow_the_settled(&mut all);
    if let Some(reading) = surroundings.ambiguous {
        all.iter_mut().for_each(|series| series.settle(reading, Settled::Recipe, None));
    }
    all
}

/// Adds one series for each unit among these slots.
fn gather<'b>(
    band: &'b Band,
    units: &Units,
    slots: impl Iterator<Item = (usize, usize)>,
    blank: &Context,
    all: &mut Vec<Series<'b>>,
) {
    const RECENT_UNITS: usize = 4;
    let start = all.len();
    for (row, column) in slots.filter(|&(row, column)| band.sheet.rows[row][column].is_own()) {
        let slot = &band.sheet.rows[row][column];
        let stated = units.at(band, row, column);
        let is_header = row < band.depth;
        let within = (band.forms[row][column] == Form::Text && !is_header)
            .then(|| remark::figure_in(slot.text(), stated));
        let whole =
            (slot.text(), stated.filter(|stated| stated.twin.is_none()).map(|stated| &stated.unit));
        let (text, unit) = within.flatten().unwrap_or(whole);
        let member = Member { place: slot.place, entry: Entry { text, stored: slot.stored() } };
        let mut recent = all[start..].iter_mut().rev().take(RECENT_UNITS);
        match recent.find(|series| series.context.unit.as_ref() == unit) {
            Some(series) => series.members.push(member),
            None => {
                let context = Context { unit: unit.cloned(), ..blank.clone() };
                all.push(Series {
                    members: vec![member],
                    readings: Vec::new(),
                    is_header,
                    context,
                });
            }
        }
    }
    for series in &mut all[start..] {
        series.context.plausible = series.unit().and_then(|unit| plausible(&unit));
        series.readings = series.read(&series.context);
    }
}

/// Bounds that hold for any product, where the quantity has them.
fn plausible(unit: &Unit) -> Option<(Decimal, Decimal)> {
    let (low, high) = match unit.code() {
        // A slower shaft exists, but its speed is not given to three decimals.
        "/min" => (200, 1_000_000),
        "deg" => (0, 720),
        _ => return None,
    };
    Some((low.into(), high.into()))
}

/// The point of a figure that can be read two ways.
fn undecided(entry: &Entry) -> Option<Point> {
    cell::parse(entry.text)
        .terms()
        .find_map(|term| term.numeral.undecided)
        .filter(|_| entry.stored.is_none())
}

/// What one series settled speaks for the rest of its table, if no other disagrees.
fn follow_the_settled(all: &mut [Series]) {
    let is_open = |series: &Series| {
        series.readings.iter().any(|reading| matches!(reading, Reading::Ambiguous { .. }))
    };
    if !all.iter().any(is_open) {
        return;
    }
    let mut votes: Vec<(Point, Option<Unit>, Separator)> =
        all.iter().flat_map(Series::votes).collect();
    votes.dedup();
    for series in all.iter_mut().filter(|series| is_open(series)) {
        let unit = series.unit();
        for point in [Point::Comma, Point::Dot] {
            let verdict = |same_unit: bool| {
                let mut cast = votes.iter().filter(|vote| {
                    vote.0 == point && (!same_unit || unit.is_some() && vote.1 == unit)
                });
                cast.next().map(|vote| vote.2).filter(|first| cast.all(|vote| vote.2 == *first))
            };
            let is_orderly = |reading: &Separator| {
                *reading == Separator::Thousands
                    && !series.context.table.shows(point, Separator::Decimals)
            };
            let has_own_evidence =
                series.readings.iter().any(|reading| matches!(reading, Reading::Figures { .. }));
            let like_its_kind = verdict(true).filter(|_| !has_own_evidence);
            if let Some(reading) = like_its_kind.or_else(|| verdict(false).filter(is_orderly)) {
                series.settle(reading, Settled::Table, Some(point));
            }
        }
    }
}

impl Series<'_> {
    fn read(&self, context: &Context) -> Vec<Reading> {
        let entries: Vec<Entry> = self.members.iter().map(|member| member.entry).collect();
        reading::read_column(&entries, context)
    }

    /// The canonical unit of the series, or of its first cell.
    fn unit(&self) -> Option<Unit> {
        let own = || -> Option<PrintedUnit> {
            cell::parse(self.members.first()?.entry.text).terms().next()?.unit.clone()
        };
        own().or_else(|| self.context.unit.clone()).map(|printed| printed.unit)
    }

    /// Whether the cells name things, so that one which looks like a damaged figure is just a name.
    pub(super) fn is_text(&self) -> bool {
        let texts = self.readings.iter().filter(|reading| **reading == Reading::Text).count();
        let has_date = self.members.iter().any(|member| member.entry.stored == Some(Stored::Date));
        self.context.unit.is_none() && !has_date && 2 * texts > self.readings.len() + 1
    }

    fn votes(&self) -> Vec<(Point, Option<Unit>, Separator)> {
        let is_settled =
            |reading: &Reading| matches!(reading, Reading::Figures { settled: Some(_), .. });
        if !self.readings.iter().any(is_settled) {
            return Vec::new();
        }
        let as_thousands =
            self.read(&Context { ambiguous: Some(Separator::Thousands), ..self.context.clone() });
        let unit = self.unit();
        let vote =
            |((member, reading), other): ((&Member, &Reading), Reading)| match (reading, other) {
                (
                    Reading::Figures { items, settled: Some(_), .. },
                    Reading::Figures { items: other, .. },
                ) => {
                    let role =
                        if *items == other { Separator::Thousands } else { Separator::Decimals };
                    Some((undecided(&member.entry)?, unit.clone(), role))
                }
                _ => None,
            };
        self.members.iter().zip(&self.readings).zip(as_thousands).filter_map(vote).collect()
    }

    /// Reads the ambiguous cells as told; with `point`, only those that have it.
    fn settle(&mut self, reading: Separator, by: Settled, point: Option<Point>) {
        if !self.readings.iter().any(|reading| matches!(reading, Reading::Ambiguous { .. })) {
            return;
        }
        let told = self.read(&Context { ambiguous: Some(reading), ..self.context.clone() });
        for ((member, open), mut told) in self.members.iter().zip(&mut self.readings).zip(told) {
            if matches!(open, Reading::Ambiguous { .. })
                && (point.is_none() || undecided(&member.entry) == point)
            {
                if let Reading::Figures { settled, .. } = &mut told {
                    *settled = Some(by);
                }
                *open = told;
            }
        }
    }
}
