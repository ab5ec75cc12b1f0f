//! Parts two unboxed tables that share their lines.

use super::regions::Region;
use crate::pdf::graphics::Rules;
use crate::pdf::table::columns;
use crate::pdf::text::{Phrase, TextLine, text_lines};
use crate::pdf::tolerances::{NEARLY_ALL, TABLE_GUTTER, TABLE_GUTTER_RATIO};

/// Cuts a region at a gutter where the rules break off, or at one that is much the widest if each
/// side has its own header or rows, or is drawn by itself.
pub fn split(region: Region, rules: &Rules) -> Vec<Region> {
    let Some(cut) = cut(&region, rules) else { return vec![region] };
    let (left, right): (Vec<Phrase>, _) = region.into_phrases().partition(|it| it.area.x0 < cut);
    let sides = [left, right].map(|side| Region { lines: text_lines(side) });
    sides.into_iter().flat_map(|side| split(side, rules)).collect()
}

fn cut(region: &Region, rules: &Rules) -> Option<f64> {
    if region.lines.len() < 3 || region.lines.iter().all(|line| line.phrases.len() < 4) {
        return None;
    }
    let extents = columns::find(&region.lines, 0, rules);
    let gutter = |at: usize| extents[at].left - extents[at - 1].right;
    let (area, size) = (region.area(), region.lines[0].size);
    let horizontal = rules.horizontal_within(area.y0 - size, area.y1 + size);
    let cuts = (1..).zip(columns::gutters(&extents)).take(extents.len().saturating_sub(2)).skip(1);
    let is_cut = |&(at, x): &(usize, f64)| {
        let phrases = || region.lines.iter().flat_map(|line| &line.phrases);
        let (from, to) = (extents[at - 1].right, extents[at].left);
        let is_under = |left: f64, right: f64| {
            horizontal.iter().any(|it| it.covers(left, right) > NEARLY_ALL * (right - left))
        };
        let rules_break = is_under(area.x0, from) && is_under(to, area.x1) && !is_under(from, to);
        let others =
            (1..extents.len()).filter(|other| *other != at).map(gutter).fold(0.0, f64::max);
        let only_left = region.lines.iter().filter(|line| line.area.x1 < x).count();
        let only_right = region.lines.iter().filter(|line| line.area.x0 > x).count();
        // Rows that merely end early leave the right side no line of its own.
        let is_staggered = (only_left + only_right) * 3 > region.lines.len() * 2 && only_right > 1;
        let is_apart = gutter(at) > TABLE_GUTTER_RATIO * others && gutter(at) > TABLE_GUTTER * size;
        let orders = |is_left: bool| {
            phrases().filter(move |it| (it.area.x0 < x) == is_left).map(|it| it.order)
        };
        let has_rows = region.lines.iter().filter(|line| line.figures() > 0).count() >= 3;
        let is_drawn_apart = has_rows && orders(true).max() < orders(false).min();
        let are_two = || {
            is_staggered
                || is_drawn_apart
                || region.lines[..2].iter().any(|it| repeats_title(it, x))
        };
        (rules_break || is_apart && are_two())
            && !phrases().any(|it| it.area.x0 < x && x < it.area.x1)
    };
    cuts.into_iter().find(is_cut).map(|(_, x)| x)
}

fn repeats_title(header: &TextLine, x: f64) -> bool {
    let first_right = header.phrases.iter().skip(1).find(|it| it.area.x0 > x);
    first_right.is_some_and(|it| it.text == header.phrases[0].text && !it.is_figure)
}
