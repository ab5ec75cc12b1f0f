//! The records of an XLS stream, and its table of shared strings ([MS-XLS] 2.1.4, 2.4.265).

use std::rc::Rc;

use crate::styled::Style;
use crate::workbook::extras::Run;

const CONTINUE: u16 = 0x003C;

pub struct Record<'a> {
    pub kind: u16,
    /// Where it starts in the stream.
    pub offset: usize,
    pub data: &'a [u8],
    /// The stream behind it.
    after: &'a [u8],
}

fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

/// Ends at the first record that is cut short.
pub fn records(stream: &[u8]) -> impl Iterator<Item = Record<'_>> {
    let mut rest = stream;
    std::iter::from_fn(move || {
        let (kind, offset) = (word(rest, 0)?, stream.len() - rest.len());
        let (data, after) = rest.get(4..)?.split_at_checked(word(rest, 2)?.into())?;
        rest = after;
        Some(Record { kind, offset, data, after })
    })
}

impl Record<'_> {
    pub fn word(&self, at: usize) -> Option<u32> {
        word(self.data, at).map(u32::from)
    }

    pub fn long(&self, at: usize) -> Option<u32> {
        Some(self.word(at)? | self.word(at + 2)? << 16)
    }

    /// The Unicode string that starts at byte `at` of a BIFF8 record.
    pub fn string(&self, at: usize) -> Option<String> {
        let mut reader = Reader { data: self.data.get(at..)?, after: self.after };
        let (length, flags) = (reader.word()?, reader.byte()?);
        Some(String::from_utf16_lossy(&reader.characters(length, flags)?))
    }

    /// A string whose length is one byte. Before BIFF8 it has no flags, and a byte per character.
    pub fn short_string(&self, at: usize, is_biff8: bool) -> Option<String> {
        let mut reader = Reader { data: self.data.get(at..)?, after: &[] };
        let (length, flags) = (reader.byte()?, if is_biff8 { reader.byte()? } else { 0 });
        Some(String::from_utf16_lossy(&reader.characters(length.into(), flags)?))
    }
}

pub struct SharedString {
    pub length: u16,
    /// Set if it has fonts of its own.
    pub runs: Option<Rc<[Run]>>,
}

pub fn shared_strings(table: &Record, font: impl Fn(u16) -> Option<Style>) -> Vec<SharedString> {
    let mut reader = Reader { data: table.data.get(8..).unwrap_or_default(), after: table.after };
    let string = || {
        let (length, flags) = (reader.word()?, reader.byte()?);
        let runs = if flags & 8 == 0 { 0 } else { reader.word()? };
        let phonetics = if flags & 4 == 0 {
            0
        } else {
            u32::from(reader.word()?) | u32::from(reader.word()?) << 16
        };
        let text = reader.characters(length, flags)?;
        let mut starts = vec![(0, None)];
        for _ in 0..runs {
            let start = usize::from(reader.word()?).clamp(starts[starts.len() - 1].0, text.len());
            starts.push((start, font(reader.word()?)));
        }
        (0..phonetics).try_for_each(|_| reader.byte().map(drop))?;
        let runs = (runs > 0).then(|| {
            starts.push((text.len(), None));
            let run =
                |it: &[(usize, _)]| (String::from_utf16_lossy(&text[it[0].0..it[1].0]), it[0].1);
            starts.windows(2).map(run).collect()
        });
        Some(SharedString { length, runs })
    };
    std::iter::from_fn(string).collect()
}

/// Reads a record on into its `Continue` records.
struct Reader<'a> {
    data: &'a [u8],
    after: &'a [u8],
}

impl Reader<'_> {
    fn byte(&mut self) -> Option<u8> {
        while self.data.is_empty() {
            let next = records(self.after).next().filter(|record| record.kind == CONTINUE)?;
            (self.data, self.after) = (next.data, next.after);
        }
        self.data.split_off_first().copied()
    }

    fn word(&mut self) -> Option<u16> {
        Some(u16::from_le_bytes([self.byte()?, self.byte()?]))
    }

    /// Characters are one byte or two, and each `Continue` among them says which anew.
    fn characters(&mut self, count: u16, mut flags: u8) -> Option<Vec<u16>> {
        let character = |_| {
            if self.data.is_empty() {
                flags = self.byte()?;
            }
            if flags & 1 == 0 { self.byte().map(u16::from) } else { self.word() }
        };
        (0..count).map(character).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_raised_run_survives_a_continue_record() {
        let table = [&[0xFC, 0, 16, 0][..], &[0; 8], &[5, 0, 8, 1, 0], b"480"].concat();
        let more = [0x3C, 0, 9, 0, 1, b'2', 0, b')', 0, 3, 0, 7, 0];
        let stream = [&table[..], &more].concat();
        let raised = Some(Style { shift: 1, ..Style::default() });
        let font = |index| raised.filter(|_| index == 7);
        let strings = shared_strings(&records(&stream).next().unwrap(), font);
        assert_eq!(
            strings[0].runs.as_deref().unwrap(),
            [("480".into(), None), ("2)".into(), raised)]
        );
    }
}
