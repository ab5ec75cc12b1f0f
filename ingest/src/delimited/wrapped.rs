//! Whole lines in quotes. A spreadsheet that expects another separator puts each line of a CSV
//! file into one cell, and quotes it when it saves the file again.

use csv::StringRecord;

use super::quoting;
use super::records::records;
use crate::look::Look;

/// The text without those quotes, if every line has them.
pub fn unwrap_all(text: &str) -> Option<String> {
    let lines: Option<Vec<String>> = text.split('\n').map(unwrap).collect();
    Some(lines?.join("\n"))
}

/// `"20,""1,5"""` is `20,"1,5"`. Empty fields may follow it.
fn unwrap(line: &str) -> Option<String> {
    let line = line.trim().trim_end_matches([';', ',', '\t']);
    if line.is_empty() {
        return Some(String::new());
    }
    let inner = line.strip_prefix('"')?.strip_suffix('"')?;
    (!inner.replace("\"\"", "").contains('"')).then(|| inner.replace("\"\"", "\""))
}

/// The fields of a record that is one such line, among others that are `width` fields wide.
pub fn unwrap_one(record: &StringRecord, separator: u8, width: usize) -> Option<StringRecord> {
    let line = record.get(0).filter(|line| line.contains(char::from(separator)))?;
    if width < 3 || line.contains('\n') || record.as_slice().len() > line.len() {
        return None;
    }
    let (_, fields) = records(&quoting::mend(line, separator).text, separator).next()?.ok()?;
    let has_figure = fields.iter().any(|it| !it.starts_with(' ') && Look::of(it) == Look::Figure);
    (fields.len() == width && has_figure).then_some(fields)
}
