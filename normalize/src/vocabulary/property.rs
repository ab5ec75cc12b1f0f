//! A property: what a column measures or names.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::OnceLock;

use katalog_model::{Decimal, Unit};

use super::file::PropertyEntry;
use crate::text::pattern::Pattern;

#[derive(Clone, Debug, Default)]
pub struct Property {
    pub name: String,
    /// In English.
    pub about: String,
    /// `None` for text and marks; `1` for counts and factors.
    pub unit: Option<Unit>,
    pub is_mark: bool,
    /// Wide bounds on the magnitude of a figure.
    pub plausible: Option<(Decimal, Decimal)>,
    pub(crate) by_unit: bool,
    spellings: Vec<Spelling>,
}

#[derive(Clone, Debug)]
struct Spelling {
    printed: String,
    spelled: String,
    /// Compiled on first use, as most runs need few of them.
    pattern: OnceLock<Option<Pattern>>,
}

/// What is wrong in a vocabulary file, and at which bytes.
pub(super) type Fault = (Range<usize>, String);

impl Property {
    /// The one spelling of a text value: `98 Sh A` for `98° Shore A`.
    pub fn spell<'a>(&self, text: &'a str) -> Cow<'a, str> {
        self.spellings.iter().fold(Cow::Borrowed(text), |text, spelling| {
            let pattern = spelling.pattern.get_or_init(|| Pattern::new(&spelling.printed).ok());
            let spelled = pattern.as_ref().and_then(|it| it.replace(&text, &spelling.spelled));
            spelled.map_or(text, Cow::Owned)
        })
    }

    pub(crate) fn has_spellings(&self) -> bool {
        !self.spellings.is_empty()
    }

    pub(super) fn named(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }

    /// Takes in what `entry` says.
    pub(super) fn extend(&mut self, entry: &PropertyEntry, faults: &mut Vec<Fault>) {
        if let Some(code) = &entry.unit {
            let unit = Some(Unit::new(code.get_ref()));
            if self.about.is_empty() {
                self.unit = unit;
            } else if self.unit != unit {
                let message = format!(
                    "the unit of the built-in property `{}` cannot change: add a new property",
                    self.name
                );
                faults.push((code.span(), message));
            }
        }
        if let Some(bounds) = &entry.plausible {
            match bounds.get_ref().map(|bound| bound.to_string().parse::<Decimal>()) {
                [Ok(least), Ok(most)] if Decimal::ZERO <= least && least < most => {
                    self.plausible = Some((least, most));
                }
                _ => {
                    let message = "`plausible` takes two magnitudes, the smaller first";
                    faults.push((bounds.span(), message.to_owned()));
                }
            }
        }
        if let Some(about) = &entry.about {
            self.about.clone_from(about);
        }
        self.is_mark = entry.mark.unwrap_or(self.is_mark);
        self.by_unit = entry.by_unit.unwrap_or(self.by_unit);
        let spellings = entry.spellings.iter().map(|spelling| Spelling {
            printed: spelling.printed.get_ref().clone(),
            spelled: spelling.spelled.clone(),
            pattern: OnceLock::new(),
        });
        self.spellings.splice(0..0, spellings);
    }
}
