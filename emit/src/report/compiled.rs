//! A product table, with each value's place, guards and history.

use std::cell::Cell;

use katalog_model::{Column, Dataset, Fact, FactId, Guard, Kind, Status, Table, Value};
use serde::ser::SerializeSeq;
use serde::{Serialize, Serializer};

use super::printed::At;

/// A catalogue's tables, each made as it is written.
pub(super) struct CompiledTables<'a> {
    pub dataset: &'a Dataset,
    pub indexes: &'a [usize],
    /// The counts of the tables written so far.
    pub tally: Cell<Tally>,
}

impl Serialize for CompiledTables<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let tables = self.indexes.iter().map(|&index| CompiledTable::new(self.dataset, index));
        to.collect_seq(tables.inspect(|table| self.tally.update(|sum| sum.plus(table.tally))))
    }
}

#[derive(Serialize)]
struct CompiledTable<'a> {
    name: &'a str,
    about: &'a str,
    family: &'a str,
    design: Option<&'a str>,
    blocks: &'a [usize],
    columns: Vec<CompiledColumn<'a>>,
    /// Each one's name, and the misprint that it would notice.
    guards: Vec<(&'a str, &'static str)>,
    /// The combinations of guards that cells have. The first is the empty one.
    #[serde(rename = "guardSets")]
    guard_sets: Vec<Vec<usize>>,
    rows: Vec<(&'a str, Vec<CompiledCell<'a>>)>,
    strays: Vec<CompiledCell<'a>>,
    #[serde(skip)]
    tally: Tally,
}

#[derive(Clone, Copy, Default, Serialize)]
pub(super) struct Tally {
    /// By [`Status`].
    statuses: [usize; 5],
    figures: usize,
    guarded: usize,
}

#[derive(Serialize)]
struct CompiledColumn<'a> {
    name: String,
    label: &'a str,
    about: &'a str,
    property: Option<&'a str>,
    unit: Option<&'a str>,
    scale: String,
    key: bool,
    numeric: bool,
    header: Vec<&'a str>,
}

/// Written as a list of facts, each `[value, place, guard set]` and perhaps its history.
struct CompiledCell<'a> {
    facts: &'a [Fact],
    guard_set: usize,
    /// The figure is from a sentence, which the report does not show, so `raw` is written with it.
    is_stated: bool,
}

/// What is unusual about a fact.
#[derive(Default, PartialEq, Serialize)]
struct History<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    status: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    raw: Option<&'a str>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    errata: &'a [u32],
    #[serde(skip_serializing_if = "Option::is_none")]
    settled: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    footnote: Option<&'a str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    merged: bool,
}

impl<'a> CompiledTable<'a> {
    fn new(dataset: &'a Dataset, index: usize) -> Self {
        let table: &Table = &dataset.tables[index];
        let is_stated = table.blocks.is_empty();
        let (mut sets, mut tally) = (GuardSets::new(), Tally::default());
        let mut cell = |facts: &'a [Fact], id: Option<FactId>| {
            let guard_set = id.map_or(0, |id| sets.index_of(dataset.guards_of(id)));
            facts.iter().for_each(|fact| tally.count(fact, guard_set > 0));
            CompiledCell { facts, guard_set, is_stated }
        };
        let rows = table.rows.iter().enumerate().map(|(row_at, row)| {
            let cells = row.cells.iter().enumerate();
            let cells = cells.map(|(at, facts)| cell(facts, Some(FactId::new(index, row_at, at))));
            (row.key.as_str(), cells.collect())
        });
        let rows = rows.collect();
        let strays =
            table.strays.iter().map(|s| cell(std::slice::from_ref(&s.fact), None)).collect();
        Self {
            name: &table.name,
            about: &table.about,
            family: &table.family,
            design: table.design.as_deref(),
            blocks: &table.blocks,
            columns: table.columns.iter().map(CompiledColumn::new).collect(),
            guards: sets.guards.iter().map(|g| (&*g.name, g.strength.describe())).collect(),
            guard_sets: sets.sets,
            rows,
            strays,
            tally,
        }
    }
}

impl Tally {
    fn count(&mut self, fact: &Fact, is_guarded: bool) {
        let is_figure = matches!(fact.value, Some(Value::Number(_) | Value::Range(_)));
        self.statuses[fact.status as usize] += 1;
        self.figures += usize::from(is_figure);
        self.guarded += usize::from(is_figure && is_guarded);
    }

    fn plus(self, other: Self) -> Self {
        Self {
            statuses: std::array::from_fn(|at| self.statuses[at] + other.statuses[at]),
            figures: self.figures + other.figures,
            guarded: self.guarded + other.guarded,
        }
    }
}

impl<'a> CompiledColumn<'a> {
    fn new(column: &'a Column) -> Self {
        Self {
            name: column.name(),
            label: &column.label,
            about: &column.about,
            property: column.property.as_deref(),
            unit: column.unit.as_ref().map(|unit| unit.symbol()),
            scale: column.scale.normalize().to_string(),
            key: column.is_key,
            numeric: column.kind == Kind::Number,
            header: column.header.iter().map(|(text, _)| text.as_str()).collect(),
        }
    }
}

struct GuardSets<'a> {
    guards: Vec<&'a Guard>,
    sets: Vec<Vec<usize>>,
    scratch: Vec<usize>,
}

impl<'a> GuardSets<'a> {
    fn new() -> Self {
        Self { guards: Vec::new(), sets: vec![Vec::new()], scratch: Vec::new() }
    }

    fn index_of(&mut self, guards: impl Iterator<Item = &'a Guard>) -> usize {
        self.scratch.clear();
        for guard in guards {
            let known = self.guards.iter().position(|other| std::ptr::eq(*other, guard));
            self.scratch.push(known.unwrap_or(self.guards.len()));
            self.guards.extend(known.is_none().then_some(guard));
        }
        self.sets.iter().position(|set| *set == self.scratch).unwrap_or_else(|| {
            self.sets.push(self.scratch.clone());
            self.sets.len() - 1
        })
    }
}

struct Spelled<'a>(&'a Value);

impl Serialize for Spelled<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Value::Text(text) => to.serialize_str(text),
            other => to.collect_str(other),
        }
    }
}

impl Serialize for CompiledCell<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let mut list = to.serialize_seq(Some(self.facts.len()))?;
        for fact in self.facts {
            let (value, at) = (fact.value.as_ref().map(Spelled), At(fact.place));
            let history = History {
                status: (fact.status != Status::Printed).then(|| fact.status.as_str()),
                raw: self.is_stated.then_some(&fact.raw),
                errata: &fact.errata,
                settled: fact.settled.map(|settled| settled.describe()),
                footnote: fact.footnote.as_deref(),
                merged: fact.merged,
            };
            if history == History::default() {
                list.serialize_element(&(value, at, self.guard_set))?;
            } else {
                list.serialize_element(&(value, at, self.guard_set, history))?;
            }
        }
        list.end()
    }
}
