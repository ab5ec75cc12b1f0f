//! Parts two unboxed tables that share their lines.

use super::columns;
use super::phrase::{Phrase, TextLine, text_lines};
use super::rules::Rules;
use super::runs::Run;

/// Cuts at the widest gutter if the rules break off there, or if it is much the widest and
/// each side has its own header or rows, or is drawn by itself.
pub fn split(run: Run, rules: &Rules) -> Vec<Run> {
    let Some(cut) = cut(&run, rules) else { return vec![run] };
    let (left, right): (Vec<Phrase>, _) = run.into_phrases().partition(|it| it.area.x0 < cut);
    [left, right]
        .into_iter()
        .flat_map(|side| split(Run { lines: text_lines(side) }, rules))
        .collect()
}

fn cut(run: &Run, rules: &Rules) -> Option<f64> {
    if run.lines.len() < 3 || run.lines.iter().all(|line| line.phrases.len() < 4) {
        return None;
    }
    let extents = columns::find(&run.lines, 0, rules);
    let gutter = |at: usize| extents[at].left - extents[at - 1].right;
    let (area, size) = (run.area(), run.lines[0].size);
    let level = rules.level_within(area.y0 - size, area.y1 + size);
    let cuts = (2..extents.len().saturating_sub(1))
        .map(|at| (at, extents[at].left.midpoint(extents[at - 1].right)));
    let is_cut = |&(at, x): &(usize, f64)| {
        let phrases = || run.lines.iter().flat_map(|line| &line.phrases);
        let (from, to) = (extents[at - 1].right, extents[at].left);
        let is_under = |left: f64, right: f64| {
            level.iter().any(|it| it.covers(left, right) > 0.9 * (right - left))
        };
        let rules_break = is_under(area.x0, from) && is_under(to, area.x1) && !is_under(from, to);
        let others =
            (1..extents.len()).filter(|other| *other != at).map(gutter).fold(0.0, f64::max);
        let only_left = run.lines.iter().filter(|line| line.area.x1 < x).count();
        let only_right = run.lines.iter().filter(|line| line.area.x0 > x).count();
        // Rows that merely end early leave the right side no line of its own.
        let is_staggered = (only_left + only_right) * 3 > run.lines.len() * 2 && only_right > 1;
        let is_apart = gutter(at) > 1.8 * others && gutter(at) > 2.0 * size;
        let orders = |is_left: bool| {
            phrases().filter(move |it| (it.area.x0 < x) == is_left).map(|it| it.order)
        };
        let has_rows = run.lines.iter().filter(|line| line.figures() > 0).count() >= 3;
        let is_drawn_apart = has_rows && orders(true).max() < orders(false).min();
        let are_two = || {
            is_staggered || is_drawn_apart || run.lines[..2].iter().any(|it| repeats_title(it, x))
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
