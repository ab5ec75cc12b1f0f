//! Turns a table's sheets into one frame: a named field per column, and a row per product.

mod across;
mod doubts;
mod fields;
mod join;
mod merged;
mod naming;
mod split;
mod stacked;

use std::sync::Arc;

use katalog_model::{Diagnostic, Limit, Limits, Place, Site, Status};

use crate::codes::TABLE_NOT_FOUND;
use crate::compile::ledger::Trail;
use crate::infer::sheet::{Sheet, Slot};
use crate::recipe::{ColumnSpec, Direction, Entry, Layout, TableRecipe};
use crate::vocabulary::Vocabulary;

pub use naming::Meaning;
pub use split::part;

/// One column on its way from print to output.
#[derive(Clone, Default)]
pub struct Field<'d> {
    /// Its printed position, from 1; 0 for the section names.
    pub position: usize,
    /// Which line of a stacked row it takes, from 1.
    pub line: usize,
    /// The header cell above it in each header row.
    pub levels: Vec<Option<Slot<'d>>>,
    /// Some header cell starts in this very column.
    pub is_headed: bool,
    /// In a matrix: the header cell that holds this column's key.
    pub variant: Option<Slot<'d>>,
    /// It takes this part of a cell such as `20 x 47`.
    pub part: Option<usize>,
    pub spec: Arc<ColumnSpec>,
    pub meaning: Meaning,
    pub is_key: bool,
    pub is_across: bool,
    pub slots: Vec<Slot<'d>>,
}

#[derive(Default)]
pub struct Frame<'d> {
    /// All of one height. Once shaped, the keys come first.
    pub fields: Vec<Field<'d>>,
}

/// What shaping a table needs at every step.
pub struct Shaper<'a> {
    pub name: &'a str,
    pub site: &'a Site,
    pub vocabulary: &'a Vocabulary,
    pub limits: &'a Limits,
    pub trail: &'a mut Trail,
}

impl<'d> Field<'d> {
    pub fn header(&self) -> impl DoubleEndedIterator<Item = &Slot<'d>> {
        self.levels.iter().flatten()
    }

    /// Where to point when the column as a whole is meant.
    pub fn place(&self) -> Place {
        let first = || self.slots.iter().find(|slot| !slot.is_blank());
        self.header().next_back().or_else(first).map(|slot| slot.place).unwrap_or_default()
    }
}

impl Frame<'_> {
    pub fn height(&self) -> usize {
        self.fields.first().map_or(0, |field| field.slots.len())
    }

    fn retain_rows(&mut self, keep: impl Fn(&Self, usize) -> bool) {
        let kept: Vec<bool> = (0..self.height()).map(|row| keep(self, row)).collect();
        for field in &mut self.fields {
            let mut kept = kept.iter();
            field.slots.retain(|_| kept.next() == Some(&true));
        }
    }
}

pub fn shape<'d>(
    entry: &Entry<TableRecipe>,
    sheets: Vec<Sheet<'d>>,
    vocabulary: &Vocabulary,
    limits: &Limits,
    trail: &mut Trail,
) -> Result<Frame<'d>, Diagnostic> {
    let shaper = Shaper { name: entry.item.name(), site: &entry.site, vocabulary, limits, trail };
    let frame = reshape(shaper, &entry.item, sheets);
    // What a refused step leaves over fails in ways that would only mislead.
    match trail.findings.iter().find(|finding| *finding.code == Limits::EXCEEDED) {
        Some(refusal) => Err(refusal.clone()),
        None => frame,
    }
}

fn reshape<'d>(
    mut shaper: Shaper,
    recipe: &TableRecipe,
    sheets: Vec<Sheet<'d>>,
) -> Result<Frame<'d>, Diagnostic> {
    let mut sheets = sheets.into_iter();
    let mut frame = shaper.part(sheets.next().unwrap_or_default(), recipe.layout());
    for (part, sheet) in recipe.parts().zip(sheets) {
        let layout = recipe.layout_of(part);
        match part.to {
            Direction::Below => shaper.join_below(&mut frame, sheet, layout),
            Direction::Right => shaper.join_right(&mut frame, sheet, layout),
        }
    }
    let across = recipe.across.as_ref().map(|across| shaper.meaning_of(&across.key.0));
    shaper.mark_keys(&mut frame, recipe.key(), across.as_ref())?;

    merged::fill(&mut frame, recipe.across.as_ref().is_some_and(|across| across.value.is_some()));
    frame.retain_rows(|frame, row| {
        let keyless = |field: &Field| {
            let slot = &field.slots[row];
            field.is_key
                && (slot.status == Status::Withheld
                    || slot.is_blank() && field.spec.merged != Some(false))
        };
        !frame.fields.iter().any(keyless)
    });
    if let (Some(across), Some(meaning)) = (&recipe.across, across) {
        frame = shaper.unpivot(frame, &across.key.0, meaning);
        shaper.mark_inner_keys(&mut frame, recipe.key());
    }
    shaper.split_rows(&mut frame);
    // Each row gets its own copy of a merged cell's text.
    let slots = frame.fields.iter().flat_map(|field| &field.slots);
    shaper.allow(
        Limit::UnpackedBytes,
        slots.map(|slot| slot.raw().len() + slot.text().len()).sum(),
        "bytes of text",
    );
    let rank = |field: &Field| {
        recipe.key().iter().position(|label| *label == field.meaning.label).unwrap_or(usize::MAX)
    };
    frame.fields.sort_by_key(|field| (!field.is_key, rank(field), field.is_across));
    shaper.tell_apart(&mut frame.fields);
    Ok(frame)
}

impl Shaper<'_> {
    /// The named fields of one printed grid.
    pub fn part<'d>(&mut self, sheet: Sheet<'d>, layout: Layout) -> Frame<'d> {
        let (fields, titles) = self.fields(sheet, layout);
        Frame { fields: self.name_fields(fields, &titles, layout) }
    }

    fn mark_keys(
        &mut self,
        frame: &mut Frame,
        key: &[String],
        across: Option<&Meaning>,
    ) -> Result<(), Diagnostic> {
        let fail = |what: String| {
            Diagnostic::new(
                &TABLE_NOT_FOUND,
                self.site.clone(),
                format!("table `{}` {what}", self.name),
            )
        };
        let first = frame.fields.iter().find(|field| field.position > 0 && field.variant.is_none());
        let first = first.ok_or_else(|| {
            fail("has no column with a header".into())
                .with_help("set `header`, or name the columns in `columns`")
        })?;
        let (position, place) = (first.position, first.place());
        if key.is_empty() {
            let start =
                frame.fields.iter().position(|field| field.position == position).unwrap_or(0);
            let parts = frame.fields[start..]
                .iter_mut()
                .enumerate()
                .take_while(|(at, field)| *at == 0 || field.part == Some(*at));
            parts.for_each(|(_, field)| field.is_key = true);
        }
        for label in key.iter().filter(|&label| across.is_none_or(|across| across.label != *label))
        {
            let Some(field) = frame.fields.iter_mut().find(|field| field.meaning.label == *label)
            else {
                let labels: Vec<&str> =
                    frame.fields.iter().map(|field| field.meaning.label.as_str()).collect();
                return Err(fail(format!("has no column `{label}` for its key"))
                    .with_related(Site::at(place))
                    .with_help(format!("its columns are {}", labels.join(", "))));
            };
            field.is_key = field.variant.is_none();
        }
        Ok(())
    }

    /// Whether a step may give the table this size. If not, the table is refused.
    fn fits(&mut self, rows: usize, columns: usize) -> bool {
        self.allow(Limit::RowCells, columns, "columns")
            && self.allow(Limit::TableCells, rows.saturating_mul(columns), "cells")
    }

    fn allow(&mut self, limit: Limit, found: usize, what: &str) -> bool {
        if found as u64 <= self.limits.get(limit) {
            return true;
        }
        let what = format!("{what} that the recipe makes of `{}`", self.name);
        let refusal = self.limits.allow(limit, found as u64, &what).err();
        self.trail
            .findings
            .extend(refusal.map(|error| Diagnostic { site: self.site.clone(), ..error }));
        false
    }

    fn mismatch(&mut self, place: Place, what: String) {
        let finding = Diagnostic::new(
            &crate::codes::RECIPE_MISMATCH,
            Site::at(place),
            format!("table `{}`: {what}", self.name),
        );
        self.trail.findings.push(finding.with_related(self.site.clone()));
    }
}
