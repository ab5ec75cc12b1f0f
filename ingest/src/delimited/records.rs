//! Splits CSV into records that know their lines.

use katalog_model::Diagnostic;

use crate::codes::unreadable;

pub type Record = (std::ops::RangeInclusive<u32>, csv::StringRecord);

/// Each record of mended `text` with the lines it stands on.
pub fn records(text: &str, separator: u8) -> impl Iterator<Item = Result<Record, Diagnostic>> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator);
    builder.from_reader(text.as_bytes()).into_records().map(|record| {
        let record = record.map_err(|error| unreadable(format!("not valid CSV: {error}")))?;
        // The reader's position is before the blank lines that it skips.
        let (line, byte) = record.position().map_or((1, 0), |at| (at.line(), at.byte() as usize));
        let blank = text.bytes().skip(byte).take_while(|byte| *byte == b'\n').count();
        let first = line as usize + blank;
        let last = first + record.as_slice().matches('\n').count();
        Ok((first as u32..=last as u32, record))
    })
}
