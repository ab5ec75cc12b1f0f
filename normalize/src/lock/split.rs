//! A table that was one grid may now be several, each under the same header.

use katalog_model::Block;

use super::file::LockedGrid;
use super::print::own_text;
use crate::infer::sheet::{Sheet, Slot};

/// The blocks that continue the grid at `block`, up to the one with its locked last row.
///
/// Sister tables share a header too. So no new heading may stand between, and no product repeat.
pub(crate) fn pieces(blocks: &[Block], block: usize, locked: &LockedGrid) -> Vec<usize> {
    let is_grid = |at: &usize| matches!(blocks[*at], Block::Table(_));
    let mut later = (block + 1..blocks.len()).filter(is_grid).peekable();
    let Block::Table(grid) = &blocks[block] else { return Vec::new() };
    let depth = locked.depth();
    if later.peek().is_none() || locked.transposed || depth == 0 {
        return Vec::new();
    }
    let first = Sheet::new(grid);
    if first.rows.len() <= depth || locked.has_row(1, &first.rows[depth..]) {
        return Vec::new();
    }
    let heading = |block: &Block| match block {
        Block::Heading(line) => Some(line.text.plain.clone()),
        _ => None,
    };
    let own_heading = blocks[..block].iter().rev().find_map(heading).unwrap_or_default();
    let mut pieces = Vec::new();
    for next in later {
        let Block::Table(grid) = &blocks[next] else { break };
        let (sheet, from) = (Sheet::new(grid), *pieces.last().unwrap_or(&block));
        let mut headings = blocks[from..next].iter().filter_map(heading);
        let continues = sheet.rows.len() > depth
            && headings.all(|text| !own_heading.is_empty() && text.starts_with(&*own_heading))
            && first.rows[..depth].iter().zip(&sheet.rows).all(|(a, b)| texts(a).eq(texts(b)))
            && !first
                .rows
                .iter()
                .any(|row| texts(row).take(2).eq(texts(&sheet.rows[depth]).take(2)));
        if !continues {
            break;
        }
        pieces.push(next);
        if locked.has_row(1, &sheet.rows[depth..]) {
            return pieces;
        }
    }
    Vec::new()
}

fn texts<'s>(row: &'s [Slot]) -> impl Iterator<Item = (usize, &'s str)> {
    row.iter().map(own_text).enumerate().filter(|(_, text)| !text.is_empty())
}
