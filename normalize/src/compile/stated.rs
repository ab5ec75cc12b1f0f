//! Gathers the figures that stand in labelled lines into a frame, a row per design.

use katalog_model::{Cell, Diagnostic, Limits, Text};

use crate::codes::{RECIPE_MISMATCH, TABLE_NOT_FOUND};
use crate::compile::ledger::Trail;
use crate::compile::locate::{Landmark, Outline};
use crate::compile::shape::{Field, Frame, Shaper};
use crate::infer::sheet::Slot;
use crate::recipe::{ColumnSpec, Entry, Name, StatedRecipe};
use crate::vocabulary::{Vocabulary, fold};

/// For each section: a cell for its design, then one for each figure.
pub fn gather(
    entry: &Entry<StatedRecipe>,
    outline: &Outline,
) -> Result<Vec<Vec<Cell>>, Diagnostic> {
    let recipe = &entry.item;
    let lost = |line: &str| {
        let message = format!(
            "table `{}` is not found: no line starts with \"{line}\"",
            recipe.name.get_ref()
        );
        Diagnostic::new(&TABLE_NOT_FOUND, entry.site.clone(), message)
            .with_help("compare `sections` and `until` with the document")
    };
    let start = |under: &[String]| {
        outline.follow(under).first().copied().ok_or_else(|| lost(&under.join("\", then \"")))
    };
    let starts =
        recipe.sections.values().map(|under| start(&under.0)).collect::<Result<Vec<_>, _>>()?;
    let lines = &outline.landmarks;
    let end = match (&recipe.until, starts.iter().max()) {
        (Some(until), Some(&last)) => {
            let words = fold(until);
            (last + 1..lines.len())
                .find(|&at| lines[at].starts_with(&words))
                .ok_or_else(|| lost(until))?
        }
        _ => lines.len(),
    };

    let row = |(design, &start): (&String, &usize)| {
        let section =
            &lines[start..starts.iter().copied().filter(|&next| next > start).min().unwrap_or(end)];
        let head = &lines[start];
        let figures = recipe.figures.iter().map(|figure| {
            let words = figure.line.as_deref().map(fold);
            let is_taken = |line: &&Landmark| {
                figure.column.0.take.as_ref().is_none_or(|take| take.is_match(&line.text.plain))
            };
            let mut labelled = (0..section.len())
                .filter(|&at| words.as_ref().is_none_or(|words| section[at].starts_with(words)));
            let line = labelled
                .find_map(|at| section.get(at.saturating_add(figure.next)).filter(is_taken));
            line.map_or_else(
                || Cell::empty(head.place),
                |line| Cell::new(line.raw, line.text.clone(), line.place),
            )
        });
        std::iter::once(Cell::new(head.raw, Text::plain(design), head.place))
            .chain(figures)
            .collect()
    };
    Ok(recipe.sections.keys().zip(&starts).map(row).collect())
}

pub fn frame<'c>(
    entry: &Entry<StatedRecipe>,
    rows: &'c [Vec<Cell>],
    vocabulary: &Vocabulary,
    trail: &mut Trail,
) -> Frame<'c> {
    let name = entry.item.name.get_ref();
    let mut shaper = Shaper::new((name, &entry.site), 1, vocabulary, &Limits::NONE, trail);
    let _in_use = shaper.vocabulary.dialect.enter();
    let design = ColumnSpec {
        is: Name { base: Some("design".to_owned()), ..Name::default() },
        ..ColumnSpec::default()
    };
    let specs =
        std::iter::once(&design).chain(entry.item.figures.iter().map(|figure| &figure.column.0));
    let field = |(at, spec): (usize, &ColumnSpec)| Field {
        position: at + 1,
        meaning: shaper.meaning_of(spec),
        spec: spec.clone().into(),
        is_key: at == 0,
        slots: rows.iter().map(|row| Slot::of(&row[at])).collect(),
        ..Field::default()
    };
    let mut fields: Vec<Field> = specs.enumerate().map(field).collect();
    shaper.tell_apart(&mut fields);
    for field in fields.iter().filter(|field| field.slots.iter().all(Slot::is_blank)) {
        let message =
            format!("table `{name}`: no section has a line that states `{}`", field.meaning.label);
        trail.findings.push(Diagnostic::new(&RECIPE_MISMATCH, entry.site.clone(), message));
    }
    Frame { is_format_1: true, ..Frame::of(fields) }
}
