//! Finds the printed line that holds a place.

use crate::diagnostic::Excerpt;
use crate::document::{Block, Cell, Document, Grid};
use crate::place::Place;

/// How many blocks or rows on each side of the likeliest are looked at first.
const NEAR: usize = 8;

impl Document {
    /// The printed line or row that holds `place`, with that cell marked.
    pub fn excerpt(&self, place: Place) -> Option<Excerpt> {
        // A binary search finds most places. It can miss where tables stand side by side, because
        // the second starts at the top again, and then every block is searched.
        let blocks = near(&self.blocks, place, start);
        search(blocks, place, |grid| near(&grid.rows, place, |row| Some(row.first()?.place)))
            .or_else(|| search(&self.blocks, place, |grid| &grid.rows))
    }
}

fn start(block: &Block) -> Option<Place> {
    match block {
        Block::Heading(line) | Block::Text(line) => Some(line.place),
        Block::Footnote(note) => Some(note.place),
        Block::Table(grid) => grid.cells().next().map(|cell| cell.place),
    }
}

fn near<T>(items: &[T], place: Place, start: impl Fn(&T) -> Option<Place>) -> &[T] {
    let at = items.partition_point(|item| start(item) <= Some(place));
    &items[at.saturating_sub(NEAR)..items.len().min(at + NEAR)]
}

fn search<'d>(
    blocks: &'d [Block],
    place: Place,
    rows_of: impl Fn(&'d Grid) -> &'d [Vec<Cell>],
) -> Option<Excerpt> {
    let on_line = |other: Place| (other.page, other.line) == (place.page, place.line);
    let reaches = |row: &&Vec<Cell>| {
        row.last()
            .is_some_and(|last| (last.place.page, last.place.line) >= (place.page, place.line))
    };
    let rows = || {
        let rows = blocks.iter().flat_map(|block| match block {
            Block::Table(grid) => rows_of(grid),
            _ => &[],
        });
        rows.filter(reaches)
    };
    let holding = rows().find_map(|row| {
        let at = row.iter().position(|c| on_line(c.place) && c.place.cell == place.cell);
        at.map(|at| row_excerpt(row, at))
    });
    // Cell 9 of a row that ends at cell 7: mark its last. This comes second because another row
    // on the same line, as in one-line HTML, may hold cell 9.
    let in_row = holding.or_else(|| {
        let row = rows().find(|row| row.first().is_some_and(|c| on_line(c.place)))?;
        Some(row_excerpt(row, row.len() - 1))
    });
    in_row.or_else(|| {
        blocks.iter().find_map(|block| match block {
            Block::Heading(line) | Block::Text(line) if on_line(line.place) => {
                Some(Excerpt { text: line.raw.to_string(), marked: 0..line.raw.len() })
            }
            _ => None,
        })
    })
}

fn row_excerpt(row: &[Cell], at: usize) -> Excerpt {
    let last = row.iter().rposition(|cell| !cell.is_empty()).map_or(at, |last| last.max(at));
    let mut excerpt = Excerpt::default();
    for (index, cell) in row[..=last].iter().enumerate() {
        if index > 0 {
            excerpt.text.push_str(" | ");
        }
        let start = excerpt.text.len();
        excerpt.text.extend(cell.raw.chars().map(|c| if c.is_control() { ' ' } else { c }));
        if index == at {
            excerpt.marked = start..excerpt.text.len();
        }
    }
    excerpt
}
