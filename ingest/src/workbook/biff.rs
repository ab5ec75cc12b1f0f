//! The records of an XLS stream, and its table of shared strings ([MS-XLS] 2.1.4, 2.4.265).

use std::rc::Rc;

use super::extras::push_run;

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
}

pub struct SharedString {
    pub length: u16,
    /// Set if some of it is raised or lowered.
    pub markup: Option<Rc<str>>,
}

/// `shift` tells whether a font is raised or lowered.
pub fn shared_strings(table: &Record, shift: impl Fn(u16) -> i8) -> Vec<SharedString> {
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
        let mut starts = vec![(0, 0)];
        for _ in 0..runs {
            let start = usize::from(reader.word()?).clamp(starts[starts.len() - 1].0, text.len());
            starts.push((start, shift(reader.word()?)));
        }
        (0..phonetics).try_for_each(|_| reader.byte().map(drop))?;
        let markup = starts.iter().any(|(_, shift)| *shift != 0).then(|| {
            let mut markup = String::new();
            starts.push((text.len(), 0));
            for pair in starts.windows(2) {
                let run = String::from_utf16_lossy(&text[pair[0].0..pair[1].0]);
                push_run(&mut markup, &run, pair[0].1);
            }
            markup.into()
        });
        Some(SharedString { length, markup })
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
        let strings = shared_strings(&records(&stream).next().unwrap(), |font| i8::from(font == 7));
        assert_eq!(strings[0].markup.as_deref(), Some("480<sup>2)</sup>"));
    }
}
