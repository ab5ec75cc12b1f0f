//! The lines around a table that may speak of it: its caption, and "All dimensions in mm".

use super::stated;
use crate::text::dialect::notation;
use crate::text::units::{Quantity, currency};
use katalog_model::{Block, Grid, Line, Place};

/// So many blocks on either side of a table are looked at.
const NEAR: usize = 3;
/// So many, for a note that speaks of the page or of the whole document.
const FAR: usize = 200;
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
    /// All blocks before the table, and all after it.
    around: [&'d [Block]; 2],
}

impl<'d> Surroundings<'d> {
    pub fn of(blocks: &'d [Block], table: usize) -> Self {
        let (above, below) =
            (lines(blocks[..table].iter().rev()), lines(blocks[table + 1..].iter()));
        let around = [&blocks[..table], &blocks[table + 1..]];
        let of_page =
            [0, 1].into_iter().find_map(|reach| note_of_pages(around, &blocks[table], reach));
        let notes = of_page.iter().chain(below.iter().take(2)).chain(above.iter().rev());
        let notes = notes.filter(|line| is_unit_note(&line.text.plain));
        let title = above.iter().find(|line| !line.text.plain.starts_with('('));
        let is_short = |line: &&Line| line.text.plain.split(' ').nth(MOST_WORDS).is_none();
        Self {
            around,
            caption: above.first().copied(),
            is_ragged: matches!(&blocks[table], Block::Table(grid) if is_ragged(grid)),
            remarks: notes.chain(title).copied().filter(is_short).collect(),
        }
    }

    /// The currency of lines such as "All prices in EUR", if they agree.
    pub fn currency(&self) -> Option<(&'static str, Place)> {
        let [before, after] = self.around;
        let near = before.iter().rev().take(FAR).chain(after.iter().take(FAR));
        let lines = near.chain(before.iter().take(FAR)).filter_map(line);
        let of_prices =
            lines.filter(|it| Quantity::named_in(&it.text.plain).contains(&Quantity::Price));
        let mut named = of_prices.flat_map(|line| {
            let words = line.text.plain.split(|c: char| " ,;:()[]/".contains(c));
            words.filter_map(currency::spelled).map(|code| (code, line.place))
        });
        named.next().filter(|(first, _)| named.all(|(code, _)| code == *first))
    }
}

fn line(block: &Block) -> Option<&Line> {
    match block {
        Block::Heading(line) | Block::Text(line) => Some(line),
        _ => None,
    }
}

/// "Unit: mm" in a corner of the page speaks for its tables, unless another such note disagrees.
/// A spread has it on one of its pages, so `reach` more on either side are looked at.
fn note_of_pages<'d>(
    [before, after]: [&'d [Block]; 2],
    table: &Block,
    reach: u32,
) -> Option<&'d Line> {
    let page_of = |block: &Block| match block {
        Block::Table(grid) => grid.cells().next()?.place.page,
        Block::Footnote(note) => note.place.page,
        Block::Heading(line) | Block::Text(line) => line.place.page,
    };
    let page = page_of(table)?;
    let is_here = |block: &&Block| page_of(block).is_some_and(|it| it.abs_diff(page) <= reach);
    let (before, after) =
        (before.iter().rev().take(FAR).take_while(is_here), after.iter().take(FAR));
    let lines = before.chain(after.take_while(is_here)).filter_map(line);
    let notes = lines.filter(|line| is_unit_note(&line.text.plain));
    let mut notes = notes.filter_map(|line| Some((line, stated::one(&line.text.plain)?)));
    let (first, unit) = notes.next()?;
    notes.all(|(_, other)| other == unit).then_some(first)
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
pub(super) fn is_unit_note(text: &str) -> bool {
    let text = text.to_lowercase();
    let text = text.trim_start_matches(['(', '*', ' ']);
    let after_label = text.split_once(": ").filter(|(label, _)| !label.contains(' '));
    let opens = |text: &str| {
        let mut starts = notation().unit_note.iter().chain(&notation().unit_heading);
        // "All" is a word of its own, so "Allowable load" is no note.
        starts.any(|start| {
            text.strip_prefix(start).is_some_and(|rest| {
                start.len() > 5
                    || !rest.starts_with(char::is_alphabetic)
                    || rest.starts_with("s:")
                    || rest.starts_with("s ")
            })
        })
    };
    opens(text) || after_label.is_some_and(|(_, rest)| opens(rest))
}
