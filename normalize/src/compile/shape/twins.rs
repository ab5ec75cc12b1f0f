//! Columns that would have one name, or none.

use foldhash::{HashMap, HashSet};
use katalog_model::{Diagnostic, Site};

use super::frame::Field;
use super::shaper::Shaper;
use crate::codes::UNNAMED_COLUMN;
use crate::infer::meaning::Meaning;

impl Shaper<'_> {
    /// Tells inferred names apart: by their parent headers, and failing that by a number.
    pub(super) fn number_twins(&self, fields: &mut [Field]) {
        if self.is_format_1 {
            return;
        }
        let is_inferred = |field: &Field| field.spec.is.base.is_none() && field.spec.name.is_none();
        let mut counts: HashMap<String, usize> = HashMap::default();
        let mut fields: Vec<&mut Field> =
            fields.iter_mut().filter(|it| it.variant.is_none()).collect();
        for field in &fields {
            *counts.entry(field.meaning.stem.clone()).or_default() += 1;
        }
        fields.sort_by_key(|field| is_inferred(field));
        let mut taken = HashSet::default();
        let mut numbers: HashMap<String, usize> = HashMap::default();
        for field in fields {
            if is_inferred(field) && counts[&field.meaning.stem] > 1 {
                let header = field.header_texts();
                let in_full = field.meaning.in_full(&header, self.vocabulary);
                if let Some(meaning) = in_full.filter(|_| {
                    header.len() > 1
                        || field.meaning.is_name
                        || field.meaning.stem.ends_with("price")
                }) {
                    field.meaning = meaning;
                }
            }
            let (label, stem) = (field.meaning.label.clone(), field.meaning.stem.clone());
            let is_inferred = is_inferred(field);
            let meaning = &mut field.meaning;
            while is_inferred && (taken.contains(&meaning.label) || taken.contains(&meaning.stem)) {
                let number = numbers.entry(stem.clone()).or_insert(1);
                *number += 1;
                (meaning.label, meaning.stem) =
                    (format!("{label}_{number}"), format!("{stem}_{number}"));
            }
            taken.extend([meaning.label.clone(), meaning.stem.clone()]);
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
