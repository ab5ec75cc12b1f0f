//! A frame's cells to readings, sorted into typed columns. This is the one place where a table's
//! cell is read: `build` makes facts of the result, and `extract` shows it.

mod cells;
pub mod doubts;
mod fixed;
mod open;
mod remark;
mod series;

use foldhash::HashSet;
use katalog_ingest::DOUBTFUL_CELL;
use katalog_model::{Document, Place};

pub use self::cells::{ReadCell, ReadField};
use super::shape::Field;
use crate::infer::CellUnits;
use crate::text::reading::{Context, Reading, Separator, SeparatorCounts};
use crate::vocabulary::Vocabulary;

/// What reading a table's cells depends on.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub vocabulary: &'a Vocabulary,
    /// The cells whose text the file reader has reported as unsure.
    pub doubted: &'a HashSet<Place>,
    pub table: SeparatorCounts,
    pub document: SeparatorCounts,
    /// Settles the numbers that evidence leaves open, and no others.
    pub ambiguous: Option<Separator>,
}

impl Reader<'_> {
    pub fn read<'f>(&self, fields: &'f [Field<'f>], units: &CellUnits) -> Vec<ReadField<'f>> {
        let _in_use = self.vocabulary.dialect.enter();
        let mut read: Vec<ReadField> = fields
            .iter()
            .map(|field| ReadField::unread(field, self.vocabulary, self.doubted))
            .collect();
        read.iter_mut().for_each(|field| fixed::choose_kind(field, self.vocabulary));
        let context = Context { table: self.table, document: self.document, ..Context::default() };
        series::read(&mut read, units, &context, self.ambiguous);
        for field in &mut read {
            match field.field.is_open {
                true => open::sort_into_columns(field, units, self.vocabulary),
                false => fixed::refuse_misfits(field, self.vocabulary),
            }
            for cell in field.cells.iter_mut().filter(|cell| cell.is_doubted) {
                cell.reading = Reading::Unreadable("what it shows is in doubt".to_owned());
            }
        }
        read
    }
}

pub fn doubted_in(document: &Document) -> HashSet<Place> {
    let doubts = document.findings.iter().filter(|finding| *finding.code == DOUBTFUL_CELL);
    doubts.map(|finding| finding.site.place).collect()
}
