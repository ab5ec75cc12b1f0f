//! What a recipe of format 1 is taken to say where it says nothing.
//!
//! Such a recipe keeps its columns' names for good, and a name ends in the column's unit. So the
//! rules that chose a column's unit and kind when it was released stand here, frozen, as an
//! override of the plan. The plan still gives each cell its scale.

use katalog_model::{Cell, Kind, Unit};

use crate::infer::sheet::{Sheet, Slot};
use crate::infer::{Given, header};
use crate::recipe::Layout;
use crate::text::units::PrintedUnit;
use crate::vocabulary::Vocabulary;
use crate::vocabulary::heading::Heading;

/// Nothing is turned or parted unless the recipe says so.
pub(super) fn given(sheet: &Sheet, layout: Layout) -> Given {
    let transposed = layout.transposed.unwrap_or(false);
    let inferred = || match transposed {
        true => header::depth(&sheet.clone().transposed()),
        false => header::depth(sheet),
    };
    let header = Some(layout.header.unwrap_or_else(inferred));
    Given { header, transposed: Some(transposed), is_whole: true }
}

/// The units in a column's header cells, innermost first, and then those in the table's titles.
pub(super) fn printed_units<'a>(
    header: impl DoubleEndedIterator<Item = &'a Slot<'a>>,
    titles: &'a [&Cell],
    vocabulary: &'a Vocabulary,
) -> impl Iterator<Item = PrintedUnit> {
    let titles = titles.iter().map(|title| title.text.plain.as_str());
    header.rev().map(Slot::text).chain(titles).filter_map(|text| vocabulary.known.unit_in(text))
}

/// The unit of a drawing letter: its own, or else a length that any header cell or title states.
pub(super) fn unit_of_letter(
    own: Option<&Heading>,
    mut printed: impl Iterator<Item = PrintedUnit>,
) -> Option<PrintedUnit> {
    let own = own.and_then(|heading| heading.unit.clone());
    own.or_else(|| printed.next().filter(|printed| printed.unit == Unit::MM))
}

/// How many cells of a column have each form.
#[derive(Default)]
pub(super) struct Forms {
    pub numbers: usize,
    pub ranges: usize,
    pub lists: usize,
    pub marks: usize,
    pub words: usize,
}

impl Forms {
    /// A few odd cells do not change a column's kind: they are findings instead.
    pub fn kind(&self, is_measured: bool) -> Kind {
        let figures = self.numbers + self.ranges + self.lists;
        match is_measured {
            false if self.marks > figures + self.words => Kind::Mark,
            false if self.words > figures => Kind::Text,
            _ if self.lists * 2 > figures => Kind::List,
            _ if self.ranges * 5 > figures => Kind::Range,
            _ => Kind::Number,
        }
    }
}
