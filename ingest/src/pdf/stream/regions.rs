//! Regions: consecutive lines that may be an unruled table.

use kurbo::Rect;

use super::boundary::is_row;
use super::growth::Growth;
use crate::pdf::graphics::Rules;
use crate::pdf::measure::{hull, shared_width};
use crate::pdf::text::{Phrase, TextLine, text_lines};
use crate::pdf::tolerances::OVERLAPPING_LINES;

/// Lines from top to bottom; there is at least one.
#[derive(Clone, Debug)]
pub struct Region {
    pub lines: Vec<TextLine>,
}

impl Region {
    pub fn area(&self) -> Rect {
        hull(self.lines.iter().map(|line| line.area))
    }

    pub fn into_phrases(self) -> impl Iterator<Item = Phrase> {
        self.lines.into_iter().flat_map(|line| line.phrases)
    }
}

/// Moves the regions out of `phrases`. No region reaches over one of the `obstacles`.
pub fn take(phrases: &mut Vec<Phrase>, obstacles: &[Rect], rules: &Rules) -> Vec<Region> {
    let lines = text_lines(std::mem::take(phrases));
    let mut lines: Vec<Option<TextLine>> =
        lines.into_iter().flat_map(|line| cut_at(line, obstacles)).map(Some).collect();
    let mut regions = Vec::new();
    for seed in 0..lines.len() {
        let Some(line) = lines[seed].take_if(|line| is_row(line)) else { continue };
        let mut growth =
            Growth { area: line.area, lines: vec![line], opens_page: seed < 3, obstacles, rules };
        growth.down(&mut lines[seed + 1..]);
        if growth.lines.len() == 1 {
            // It may yet be the top of the header of a region below.
            lines[seed] = growth.lines.pop();
            continue;
        }
        growth.up(&mut lines[..seed]);
        regions.push(Region { lines: growth.lines });
    }
    // A single row is a table only with the help of the page before or after.
    for at in 0..lines.len() {
        let Some(row) = lines[at].take_if(|line| is_row(line)) else { continue };
        let (from, to) = (at.saturating_sub(3), lines.len().min(at + 4));
        let near = lines[from..to].iter_mut();
        let mut own: Vec<TextLine> =
            near.filter_map(|it| it.take_if(|it| is_wrapped_in(&row, it))).collect();
        own.insert(own.partition_point(|line| line.base < row.base), row);
        regions.push(Region { lines: own });
    }
    phrases.extend(lines.into_iter().flatten().flat_map(|line| line.phrases));
    regions
}

/// Whether `line` is half a line above or below `row`, in a gap of it, and drawn with it: a cell of
/// two lines that is centred on the row.
fn is_wrapped_in(row: &TextLine, line: &TextLine) -> bool {
    let order = line.phrases[0].order;
    (line.base - row.base).abs() < OVERLAPPING_LINES * row.size
        && row.phrases.iter().all(|it| shared_width(it.area, line.area) < 0.0)
        && row.phrases.iter().any(|it| it.order < order)
        && row.phrases.iter().any(|it| it.order + 2 >= order)
}

/// Cuts a line where a paragraph or a ruled table stands between its phrases.
fn cut_at(line: TextLine, obstacles: &[Rect]) -> Vec<TextLine> {
    let y = line.area.center().y;
    let is_open = |a: &Phrase, b: &Phrase| {
        !obstacles
            .iter()
            .any(|it| it.y0 < y && y < it.y1 && a.area.x1 <= it.x0 && it.x1 <= b.area.x0)
    };
    match line.phrases.windows(2).all(|it| is_open(&it[0], &it[1])) {
        true => vec![line],
        false => line.phrases.chunk_by(is_open).map(|part| TextLine::new(part.to_vec())).collect(),
    }
}
