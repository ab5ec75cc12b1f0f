//! What the lock means for a shaped frame: its units, its withheld cells, its names and kinds.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use katalog_model::{Kind, Place, Status, Table};

use super::ledger::Trail;
use super::shape::{Field, Frame};
use crate::infer::sheet::Slot;
use crate::lock::{Effect, Output, words_of};
use crate::recipe::Holds;

type Effects<'e> = [&'e (Vec<Place>, Effect)];

/// The cells of the columns that are new.
pub fn inserted(effects: &Effects) -> HashSet<Place> {
    let inserted = effects.iter().filter(|(_, effect)| matches!(effect, Effect::Inserted));
    inserted.flat_map(|(places, _)| places).copied().collect()
}

/// Converts or withholds the columns whose header has changed. Returns the withheld cells.
pub fn apply(frame: &mut Frame, effects: &Effects, trail: &mut Trail) -> HashSet<Place> {
    let mut withheld = HashSet::default();
    // The columns of a matrix end up in one field, so equal effects act together.
    let mut groups: Vec<(HashSet<Place>, &Effect)> = Vec::new();
    for (places, effect) in effects {
        match groups.iter_mut().find(|(_, known)| are_alike(known, effect)) {
            Some((known, _)) => known.extend(places),
            None => groups.push((places.iter().copied().collect(), effect)),
        }
    }
    for (places, effect) in groups {
        let mut is_told = false;
        for field in &mut frame.fields {
            // A repair has brought a moved cell here from under another header.
            let settled =
                || field.slots.iter().filter(|it| it.is_own() && it.status != Status::Moved);
            let hit = settled().filter(|slot| places.contains(&slot.place)).count();
            let is_whole = hit == settled().count();
            if hit == 0 || !must_withhold(field, effect, is_whole) {
                continue;
            }
            if let Effect::Unit { conflict: Some(finding), .. } = effect
                && !std::mem::replace(&mut is_told, true)
            {
                trail.findings.push((**finding).clone());
            }
            let slots = field.slots.iter().filter(|slot| !slot.is_blank());
            withheld.extend(slots.map(|it| it.place).filter(|it| is_whole || places.contains(it)));
        }
    }
    if !withheld.is_empty() {
        withhold(frame, &mut withheld);
    }
    withheld
}

fn are_alike(one: &Effect, other: &Effect) -> bool {
    match (one, other) {
        (
            Effect::Unit { from, to, conflict, is_general },
            Effect::Unit { from: f, to: t, conflict: c, is_general: g },
        ) => (from, to, conflict.is_some(), is_general) == (f, t, c.is_some(), g),
        _ => std::mem::discriminant(one) == std::mem::discriminant(other),
    }
}

/// Gives the field its new unit, if that is all that the effect asks for.
fn must_withhold(field: &mut Field, effect: &Effect, is_whole: bool) -> bool {
    let Effect::Unit { from, to, conflict, is_general } = effect else {
        return matches!(effect, Effect::Withheld);
    };
    match field.meaning.unit.as_ref() {
        // Each of its cells is read in the unit of its own header.
        _ if field.is_open => false,
        Some(unit) if is_whole && unit == to => false,
        Some(unit) if is_whole && unit.unit == to.unit && from.contains(unit) => {
            let spec = Arc::make_mut(&mut field.spec);
            // `1,600` was 1600 in newtons, and is no longer in kilonewtons.
            (spec.is.unit, spec.ambiguous) = (Some(to.clone()), None);
            field.meaning.unit = Some(to.clone());
            false
        }
        unit if *is_general && unit.is_none_or(|unit| !from.contains(unit)) => false,
        _ => conflict.is_some(),
    }
}

/// A row whose key is in doubt has no sure value.
fn withhold(frame: &mut Frame, withheld: &mut HashSet<Place>) {
    let keys = || frame.fields.iter().filter(|field| field.is_key);
    let is_hit =
        |slot: &Slot, withheld: &HashSet<Place>| !slot.is_blank() && withheld.contains(&slot.place);
    let lacks_key: Vec<bool> = (0..frame.height())
        .map(|row| keys().any(|field| is_hit(&field.slots[row], withheld)))
        .collect();
    for field in &mut frame.fields {
        for (slot, lacks_key) in field.slots.iter_mut().zip(&lacks_key) {
            if *lacks_key && field.is_key {
                slot.status = slot.status.max(Status::Disputed);
            } else if is_hit(slot, withheld) || *lacks_key && !slot.is_blank() {
                slot.status = Status::Withheld;
                withheld.insert(slot.place);
            }
        }
    }
}

/// Gives the reason to each fact that [`apply`] withheld.
pub fn explain(table: &mut Table, withheld: &HashSet<Place>) {
    if withheld.is_empty() {
        return;
    }
    let why: Arc<str> = "Its header is not the one that the recipe was written for.".into();
    let facts = table.rows.iter_mut().flat_map(|row| &mut row.cells).flat_map(|it| it.iter_mut());
    facts
        .filter(|fact| fact.value.is_none() && withheld.contains(&fact.place))
        .for_each(|fact| fact.footnote = Some(why.clone()));
}

/// For each field whose name is inferred, the words of its header. Twins are numbered.
fn inferred_from(frame: &Frame) -> Vec<Option<String>> {
    let mut counts: HashMap<String, usize> = HashMap::default();
    let words = |field: &Field| {
        let (spec, name) = (&field.spec, &field.spec.is);
        if frame.is_format_1
            || name.base.is_some()
            || name.qualifier.is_some()
            || spec.name.is_some()
        {
            return None;
        }
        let words = words_of(&field.header_texts());
        let count = counts.entry(words.clone()).or_default();
        *count += 1;
        Some((words, *count))
    };
    let numbered: Vec<_> = frame.fields.iter().map(words).collect();
    let spelled = |(field, numbered): (&Field, Option<(String, usize)>)| {
        let (words, number) = numbered?;
        Some(match counts[&words] {
            1 if !words.is_empty() => words,
            // `P [kW]` and `P [hp]` may change places.
            _ => format!("{} #{number}", field.header_texts().join(" ")),
        })
    };
    frame.fields.iter().zip(numbered).map(spelled).collect()
}

/// Gives each inferred column the name that it had.
pub fn keep_names(frame: &mut Frame, outputs: &[Output]) {
    let names: HashMap<&str, &Output> =
        outputs.iter().filter_map(|output| Some((output.header.as_deref()?, output))).collect();
    if names.is_empty() {
        return;
    }
    let headers = inferred_from(frame);
    let named = frame.fields.iter().zip(&headers).filter(|(_, header)| header.is_none());
    let taken: HashSet<String> = named.map(|(field, _)| field.meaning.stem.clone()).collect();
    for (field, header) in frame.fields.iter_mut().zip(headers) {
        let output = header.and_then(|header| names.get(header.as_str()).copied());
        if let Some(output) = output.filter(|output| !taken.contains(&output.name)) {
            field.meaning.label.clone_from(&output.label);
            field.meaning.stem.clone_from(&output.name);
        }
    }
}

/// Holds each column to the kind that it had, where figures have turned to words or words to
/// figures. Tells whether there was any, so that the table must be read again.
pub fn keep_kinds(frame: &mut Frame, table: &Table, outputs: &[Output]) -> bool {
    let locked: HashMap<&str, Kind> =
        outputs.iter().filter_map(|it| Some((it.label.as_str(), it.kind()?))).collect();
    let read: HashMap<&str, Kind> =
        table.columns.iter().map(|it| (it.label.as_str(), it.kind)).collect();
    let mut is_changed = false;
    for field in frame.fields.iter_mut().filter(|field| is_kind_inferred(field)) {
        let label = field.meaning.label.as_str();
        let (Some(locked), Some(read)) = (locked.get(label), read.get(label)) else { continue };
        let holds = match (locked, read) {
            (Kind::Number, Kind::Text | Kind::Mark) => Holds::Numbers,
            (Kind::Range, Kind::Text | Kind::Mark) => Holds::Ranges,
            (Kind::List, Kind::Text | Kind::Mark) => Holds::Lists,
            (Kind::Text, Kind::Number) if field.meaning.unit.is_none() => Holds::Text,
            _ => continue,
        };
        Arc::make_mut(&mut field.spec).holds = Some(holds);
        (field.is_open, is_changed) = (false, true);
    }
    is_changed
}

/// Neither the recipe nor a property that it names tells the kind. A key may gain a size `20a`.
fn is_kind_inferred(field: &Field) -> bool {
    let spec = &field.spec;
    let is_told = spec.holds.is_some() || spec.take.is_some() || !spec.map.is_empty();
    !is_told && !field.is_key && (field.is_open || field.meaning.property.is_none())
}

/// What the lock keeps of a table's columns. A withheld one is named anew from its new header.
pub fn outputs(frame: &Frame, table: &Table, withheld: &HashSet<Place>) -> Vec<Output> {
    let output = |(field, header): (&Field, Option<String>)| {
        let column = table.columns.iter().find(|column| column.label == field.meaning.label)?;
        let is_withheld = field.slots.iter().any(|slot| withheld.contains(&slot.place));
        let is_inferred = header.is_some() || is_kind_inferred(field);
        (is_inferred && !is_withheld).then(|| Output {
            label: column.label.clone(),
            name: column.stem.clone(),
            kind: Output::spell(column.kind).to_owned(),
            header,
        })
    };
    frame.fields.iter().zip(inferred_from(frame)).filter_map(output).collect()
}
