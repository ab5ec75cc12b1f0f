//! The built-in words and properties, with a user's `vocabulary.toml` added.

use std::path::Path;

use foldhash::HashMap;
use foldhash::fast::RandomState;
use indexmap::IndexMap;
use katalog_model::{Diagnostic, Limits};
use katalog_vocabulary::{Lists, PROPERTIES};

use super::file::VocabularyFile;
use super::folding::fold;
use super::level::HeadingMemo;
use super::lexicon::{Lexicon, Meaning};
use super::property::{Fault, Property};
use crate::text::pattern::Pattern;
use crate::toml_file::{TomlFile, closest};

const FILE_NAME: &str = "vocabulary.toml";

/// A phrase of absence with fewer letters must be the whole cell: `n/a` is not found in `Nylon/Acetal`.
const DISTINCT_PHRASE: usize = 8;

#[derive(Clone, Debug, Default)]
pub struct Vocabulary {
    pub(crate) lexicon: Lexicon,
    pub(crate) known: HeadingMemo,
    properties: IndexMap<String, Property, RandomState>,
    /// By their first meaning: all the meanings of a heading, and the property that it names.
    headings: HashMap<Meaning, Vec<(Vec<Meaning>, usize)>>,
    /// A folded phrase and its reason.
    absences: Vec<(String, String)>,
}

impl Vocabulary {
    pub fn built_in() -> Self {
        Self::with(&VocabularyFile::default(), &mut Vec::new())
    }

    /// The built-in vocabulary, extended by `vocabulary.toml` in `sources` if there is one.
    pub fn load(sources: &Path, limits: &Limits, errors: &mut Vec<Diagnostic>) -> Self {
        if !sources.join(FILE_NAME).exists() {
            return Self::built_in();
        }
        match TomlFile::read(sources, "", FILE_NAME, limits) {
            Ok(file) => Self::extended(&file, errors),
            Err(error) => {
                errors.push(error);
                Self::built_in()
            }
        }
    }

    pub(crate) fn extended(file: &TomlFile, errors: &mut Vec<Diagnostic>) -> Self {
        let own: VocabularyFile = file.parse(errors).unwrap_or_default();
        let mut faults = Vec::new();
        for spelling in own.property.values().flat_map(|entry| &entry.spellings) {
            if let Err(cause) = Pattern::new(spelling.printed.get_ref()) {
                faults
                    .push((spelling.printed.span(), format!("not a regular expression: {cause}")));
            }
        }
        let vocabulary = Self::with(&own, &mut faults);
        faults.sort_by_key(|(span, _)| span.start);
        errors.extend(faults.into_iter().map(|(span, message)| file.error(span, message)));
        vocabulary
    }

    fn with(own: &VocabularyFile, faults: &mut Vec<Fault>) -> Self {
        let words = katalog_vocabulary::words();
        let properties = toml::from_str(PROPERTIES).expect("the built-in properties are valid");
        let mut vocabulary = Self::default();
        // All words come first, as headings are read with them.
        vocabulary.add_words(&words.terms, &words.qualifiers, &words.absences);
        vocabulary.add_words(&own.terms, &own.qualifiers, &own.absences);
        vocabulary.add_properties(&properties, &words.headings, &mut Vec::new());
        vocabulary.add_properties(own, &Lists::new(), faults);
        vocabulary
    }

    fn add_words(&mut self, terms: &Lists, qualifiers: &Lists, absences: &Lists) {
        for (terms, qualifies) in [(terms, false), (qualifiers, true)] {
            for (name, spellings) in terms {
                self.lexicon.add_term(name, spellings, qualifies);
            }
        }
        for (reason, phrases) in absences {
            let phrases = phrases.iter().chain([reason]);
            self.absences.extend(phrases.map(|phrase| (fold(phrase), reason.clone())));
        }
    }

    /// `translated` holds further headings, by property.
    fn add_properties(
        &mut self,
        file: &VocabularyFile,
        translated: &Lists,
        faults: &mut Vec<Fault>,
    ) {
        for (name, entry) in &file.property {
            let (span, name) = (name.span(), name.get_ref());
            if let Some(fault) = self.refusal(name, entry.about.is_some()) {
                faults.push((span, fault));
                continue;
            }
            let slot = self.properties.entry(name.clone());
            let index = slot.index();
            slot.or_insert_with(|| Property::named(name)).extend(entry, faults);
            let stated = entry.headings.iter().map(|heading| (heading.get_ref(), heading.span()));
            let translated = translated.get(name).into_iter().flatten();
            for (heading, span) in stated.chain(translated.map(|heading| (heading, span.clone()))) {
                let meanings = self.lexicon.learn(heading);
                match meanings.first() {
                    Some(&first) => self.headings.entry(first).or_default().push((meanings, index)),
                    None => faults.push((span, "a heading needs a word or symbol".into())),
                }
            }
        }
    }

    /// Why no property of this name can be added.
    fn refusal(&self, name: &str, has_about: bool) -> Option<String> {
        let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_';
        if !name.starts_with(|c: char| c.is_ascii_lowercase()) || !name.chars().all(is_plain) {
            return Some("a property's name is English snake case, such as `rated_torque`".into());
        }
        (!has_about && !self.properties.contains_key(name)).then(|| {
            let near = closest(name, self.properties.keys().map(String::as_str));
            let guess = near.map(|near| format!("; or did you mean `{near}`?")).unwrap_or_default();
            format!("the new property `{name}` needs an `about`{guess}")
        })
    }

    pub fn property(&self, name: &str) -> Option<&Property> {
        self.properties.get(name)
    }

    pub fn properties(&self) -> impl Iterator<Item = &Property> {
        self.properties.values()
    }

    /// Why a cell holds no figure, in English, if it says so: "on request" for "Na zamówienie".
    pub fn absence(&self, text: &str) -> Option<&str> {
        // A cell with a digit may hold a figure, which must not be lost.
        if text.is_empty() || text.contains(|c: char| c.is_ascii_digit()) {
            return None;
        }
        let text = fold(text);
        let says = |phrase: &str| match phrase.len() {
            0 => false,
            1..DISTINCT_PHRASE => text == phrase,
            _ => text.contains(phrase),
        };
        self.absences.iter().find(|(phrase, _)| says(phrase)).map(|(_, reason)| reason.as_str())
    }

    /// The known headings whose first word or symbol is `first`, each with its property.
    pub(crate) fn headings(&self, first: Meaning) -> impl Iterator<Item = (&[Meaning], &Property)> {
        let headings = self.headings.get(&first).into_iter().flatten();
        headings.map(|(meanings, index)| (meanings.as_slice(), &self.properties[*index]))
    }
}
