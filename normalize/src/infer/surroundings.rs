//! The lines around a table that may speak of it: its caption, and "All dimensions in mm".

use katalog_model::{Block, Grid, Line};
use katalog_vocabulary::notation;

/// So many blocks on either side of a table are looked at.
const NEAR: usize = 3;
/// A longer line is prose, and its units are those of the sentence.
const MOST_WORDS: usize = 14;

#[derive(Clone, Default)]
pub(crate) struct Surroundings<'d> {
    /// The line right above the table.
    pub caption: Option<&'d Line>,
    /// The lines that may give the table's unit, the most binding last.
    pub remarks: Vec<&'d Line>,
    /// The first row has more fields than any other, empty ones included.
    pub is_ragged: bool,
}

impl<'d> Surroundings<'d> {
    pub fn of(blocks: &'d [Block], table: usize) -> Self {
        let (above, below) =
            (lines(blocks[..table].iter().rev()), lines(blocks[table + 1..].iter()));
        let notes = below.iter().take(2).chain(above.iter().rev());
        let notes = notes.filter(|line| is_unit_note(&line.text.plain));
        let title = above.iter().find(|line| !line.text.plain.starts_with('('));
        let is_short = |line: &&Line| line.text.plain.split(' ').nth(MOST_WORDS).is_none();
        Self {
            caption: above.first().copied(),
            is_ragged: matches!(&blocks[table], Block::Table(grid) if is_ragged(grid)),
            remarks: notes.chain(title).copied().filter(is_short).collect(),
        }
    }
}

fn is_ragged(grid: &Grid) -> bool {
    grid.rows
        .split_first()
        .is_some_and(|(first, rest)| rest.iter().all(|row| row.len() < first.len()))
}

/// The nearest few lines, up to the next table or through the first heading.
fn lines<'d>(blocks: impl Iterator<Item = &'d Block>) -> Vec<&'d Line> {
    let mut lines = Vec::new();
    for block in blocks.take(NEAR) {
        match block {
            Block::Heading(line) | Block::Text(line) => lines.push(line),
            Block::Table(_) => break,
            Block::Footnote(_) => {}
        }
        if matches!(block, Block::Heading(_)) {
            break;
        }
    }
    lines
}

/// "(All dimensions in mm)", "Note: units are inches".
fn is_unit_note(text: &str) -> bool {
    let text = text.to_lowercase();
    let text = text.trim_start_matches(['(', '*', ' ']);
    let after_label = text.split_once(": ").filter(|(label, _)| !label.contains(' '));
    let opens = |text: &str| notation().unit_note.iter().any(|start| text.starts_with(start));
    opens(text) || after_label.is_some_and(|(_, rest)| opens(rest))
}
