//! What the formats with a file per table have in common.

use std::io;

use crate::folder::Sink;
use crate::frame::Datum;

pub(super) trait TableWriter {
    /// Writes one row, which has a datum for each field of the frame.
    fn push(&mut self, row: &[Datum]) -> io::Result<()>;
    fn finish(self: Box<Self>) -> io::Result<Sink>;
}
