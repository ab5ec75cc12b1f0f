//! Gives each field its meaning: what the header tells, overruled by what the recipe says.

use std::sync::Arc;

use katalog_model::{Cell, Diagnostic, Site, Unit};

use super::split::{parts_of, split_by_sign};
use super::{Field, Shaper};
use crate::codes::UNNAMED_COLUMN;
use crate::recipe::{ColumnSpec, Layout, Name, Selector};
use crate::text::units::PrintedUnit;
use crate::vocabulary::fold;
use crate::vocabulary::heading::{self, Heading};

#[derive(Clone, Debug, Default)]
pub struct Meaning {
    /// Empty where nothing names the column.
    pub label: String,
    pub stem: String,
    pub about: String,
    pub property: Option<String>,
    pub unit: Option<PrintedUnit>,
}

impl Shaper<'_> {
    pub(super) fn name_fields<'d>(
        &mut self,
        mut fields: Vec<Field<'d>>,
        titles: &[&Cell],
        layout: Layout,
    ) -> Vec<Field<'d>> {
        if let Some(across) = layout.across {
            self.mark_variants(&mut fields, across);
        }
        let entries = layout.columns.map_or(&[][..], |columns| &columns.entries);
        let listed = layout.columns.and_then(|columns| columns.listed);
        let mut used = vec![false; entries.len()];
        let mut named = Vec::with_capacity(fields.len());
        let by_label = entries.iter().any(|entry| matches!(entry.selector, Selector::Named { .. }));
        let first_place = fields.first().map(Field::place).unwrap_or_default();

        for field in fields {
            let texts = field.header().filter(|_| by_label);
            let folded: Vec<String> = texts.map(|slot| fold(slot.text())).collect();
            let selects = |selector, field: &Field| selects(selector, field, &folded);
            let renamed = entries.iter().any(|entry| {
                selects(&entry.selector, &field)
                    && entry.specs.iter().any(|spec| spec.is.base.is_some())
            });
            for (mut field, heading) in self.read_header(field, renamed) {
                if by_label {
                    field.meaning = self.meaning(&field, &heading, titles);
                }
                let mut copies = vec![field];
                for (entry, used) in entries.iter().zip(&mut used) {
                    if !selects(&entry.selector, &copies[0]) || entry.specs.is_empty() {
                        continue;
                    }
                    *used = true;
                    if entry.specs.len() > 1 {
                        if !self.fits(copies[0].slots.len(), named.len() + entry.specs.len()) {
                            return Vec::new();
                        }
                        copies = vec![copies.swap_remove(0); entry.specs.len()];
                    }
                    for (copy, spec) in copies.iter_mut().zip(entry.specs.iter().cycle()) {
                        copy.spec = spec.over(&copy.spec).into();
                        if by_label {
                            copy.meaning = self.meaning(copy, &heading, titles);
                        }
                    }
                }
                for copy in copies.iter_mut().filter(|_| !by_label) {
                    copy.meaning = self.meaning(copy, &heading, titles);
                }
                named.extend(copies);
            }
        }
        for (entry, _) in entries.iter().zip(used).filter(|(entry, used)| !used && !entry.inherited)
        {
            let what = match &entry.selector {
                Selector::At { positions, .. } => format!("position {positions}"),
                Selector::Named { name, .. } => format!("`{name}`"),
            };
            self.mismatch(
                first_place,
                format!("`columns` names {what}, but there is no such column"),
            );
        }

        named.retain_mut(|field| {
            if let Some(reason) = &field.spec.skip {
                field.slots.iter().for_each(|slot| self.trail.skip(slot, reason));
                return false;
            }
            for (positions, merged) in [(layout.merged, true), (layout.unmerged, false)] {
                if positions.is_some_and(|positions| positions.contains(field.position)) {
                    Arc::make_mut(&mut field.spec).merged = Some(merged);
                }
            }
            let is_named = field.spec.is.base.is_some();
            let is_headed = field.is_headed
                && (field.variant.is_some()
                    || listed.is_none_or(|listed| field.position <= listed));
            is_named || is_headed && field.slots.iter().any(|slot| !slot.is_blank())
        });
        self.doubt_units(&named);
        split_by_sign(named)
    }

    /// A field with what its header tells; two, for a header such as `d x D`.
    fn read_header<'d>(&self, field: Field<'d>, renamed: bool) -> Vec<(Field<'d>, Heading)> {
        let mut levels: Vec<&str> =
            field.header().map(|slot| slot.text()).filter(|text| !text.is_empty()).collect();
        levels.dedup();
        // The many columns of a matrix are often described in full by the recipe.
        if field.spec.is.base.is_some() && field.spec.is.unit.is_some() {
            levels.clear();
        }
        let mut heading = heading::read(&levels, self.vocabulary);
        if field.position == 0 {
            heading.property = Some("section".to_owned());
        }
        match parts_of(&field).filter(|_| !renamed) {
            None => vec![(field, heading)],
            Some(symbols) => {
                let part = |(part, symbol)| {
                    let heading = Heading {
                        symbol: Some(symbol),
                        property: None,
                        qualifier: None,
                        ..heading::read(&[], self.vocabulary)
                    };
                    (Field { part: Some(part), ..field.clone() }, heading)
                };
                symbols.into_iter().enumerate().map(part).collect()
            }
        }
    }

    /// The meaning of a column that only the recipe describes.
    pub fn meaning_of(&self, spec: &ColumnSpec) -> Meaning {
        self.meaning(
            &Field { spec: spec.clone().into(), ..Field::default() },
            &heading::read(&[], self.vocabulary),
            &[],
        )
    }

    fn meaning(&self, field: &Field, heading: &Heading, titles: &[&Cell]) -> Meaning {
        let spec = &field.spec;
        let (base, qualifier) = match &spec.is.base {
            Some(base) => (Some(base), spec.is.qualifier.as_ref()),
            None => (
                heading.property.as_ref().or(heading.symbol.as_ref()),
                spec.is.qualifier.as_ref().or(heading.qualifier.as_ref()),
            ),
        };
        let property = base.and_then(|base| self.vocabulary.property(base));
        let is_word = property.is_some() || spec.is.base.as_deref().is_some_and(Name::is_word);

        let texts = field
            .header()
            .rev()
            .map(|slot| slot.text())
            .chain(titles.iter().map(|title| title.text.plain.as_str()));
        let mut printed = texts.filter_map(|text| self.vocabulary.known.unit_in(text));
        let unit = spec.is.unit.clone().or_else(|| match property.map(|property| &property.unit) {
            Some(None) => None,
            Some(Some(unit)) if *unit == Unit::ONE => Some(PrintedUnit::of(Unit::ONE)),
            Some(Some(unit)) => heading
                .unit
                .clone()
                .into_iter()
                .chain(printed)
                .find(|printed| printed.unit == *unit),
            None if is_word => {
                heading.unit.clone().or_else(|| field.variant.as_ref().and_then(|_| printed.next()))
            }
            None if base != heading.symbol.as_ref() || field.part.is_some() => {
                printed.next().filter(|printed| printed.unit == Unit::MM)
            }
            None => heading
                .unit
                .clone()
                .or_else(|| printed.next().filter(|printed| printed.unit == Unit::MM)),
        });

        let Some(base) = base else {
            return Meaning { unit, ..Meaning::default() };
        };
        let (stem, about) = match property {
            Some(property) => (base.clone(), property.about.trim_end_matches('.').to_owned()),
            None if is_word => (snake_case(base), String::new()),
            None if unit.as_ref().is_some_and(|printed| printed.unit == Unit::MM) => {
                (letter_stem(base), format!("Dimension {base} of the catalogue's drawing"))
            }
            None => (letter_stem(base), format!("What the catalogue labels {base}")),
        };
        let (label, stem, about) = match qualifier {
            Some(q) => (
                format!("{base}.{q}"),
                format!("{stem}_{}", snake_case(q)),
                format!("{about} ({})", q.replace('_', " ")),
            ),
            None => (base.clone(), stem, about),
        };
        Meaning {
            label,
            stem: spec.name.clone().unwrap_or(stem),
            about: spec.about.clone().unwrap_or(about),
            property: property.map(|property| property.name.clone()),
            unit,
        }
    }

    /// Gives a makeshift name, and a finding, to each field that has none of its own.
    pub fn tell_apart(&mut self, fields: &mut [Field]) {
        for at in 0..fields.len() {
            let (earlier, rest) = fields.split_at_mut(at);
            let field = &mut rest[0];
            let Meaning { label, stem, .. } = &field.meaning;
            let twin = earlier
                .iter()
                .find(|other| other.meaning.label == *label || other.meaning.stem == *stem);
            if twin.is_none() && !label.is_empty() {
                continue;
            }
            let header = field.header().map(|slot| slot.text()).collect::<Vec<_>>().join(" / ");
            let message = match twin.filter(|_| !label.is_empty()) {
                None => format!(
                    "table `{}`: the header `{header}` does not tell what column {} holds",
                    self.name, field.position
                ),
                Some(twin) => format!(
                    "table `{}`: columns {} and {} both read as `{label}`",
                    self.name, twin.position, field.position
                ),
            };
            let finding = Diagnostic::new(&UNNAMED_COLUMN, Site::at(field.place()), message)
                .with_related(self.site.clone());
            self.trail.findings.push(finding.with_help(format!(
                "name it in the recipe: `columns = {{ {} = \"NAME.qualifier [unit]\" }}`",
                field.position
            )));
            field.meaning.label = format!("column_{}", at + 1);
            field.meaning.stem = field.meaning.label.clone();
            field.meaning.about = format!("The column headed \"{header}\"");
        }
    }
}

/// `header` holds the field's header cells, folded.
fn selects(selector: &Selector, field: &Field, header: &[String]) -> bool {
    match selector {
        Selector::At { positions, line } => {
            positions.contains(field.position) && *line == field.line
        }
        Selector::Named { name, .. } if *name == field.meaning.label => true,
        // Short names are drawing letters, whose case matters.
        Selector::Named { name, .. } if name.chars().count() <= 3 => {
            field.header().any(|slot| slot.text() == name)
        }
        Selector::Named { folded, .. } => header.contains(folded),
    }
}

fn snake_case(text: &str) -> String {
    let words = text.split('_').map(plain_letters);
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_")
}

fn plain_letters(text: &str) -> String {
    let mut letters = fold(text);
    letters.retain(|c| c.is_ascii_alphanumeric());
    letters
}

/// `dim_h1` for `H_1`, and `dim_d_lc` for a lower-case `d`, so that `d` and `D` stay apart.
fn letter_stem(symbol: &str) -> String {
    let case = if symbol.starts_with(char::is_lowercase) { "_lc" } else { "" };
    ["dim_", &plain_letters(symbol), case].concat()
}
