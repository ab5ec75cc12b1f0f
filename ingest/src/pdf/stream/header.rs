//! Where the header of an unruled table ends, as rules and the first line of figures show it.

use crate::pdf::graphics::Rules;
use crate::pdf::measure::hull;
use crate::pdf::text::TextLine;
use crate::pdf::tolerances::{
    CENTRED, KEY_INDENT, OVERLAPPING_LINES, RULE_INDENT, STUB_SHARE, USUAL_LEADING,
};

/// How many of two or more lines are the header: at least one, and not all.
pub fn header_lines(lines: &[TextLine], rules: &Rules) -> usize {
    let area = hull(lines.iter().take(40).filter(|it| it.phrases.len() > 1).map(|it| it.area));
    let is_ruled_over = |at: usize| {
        let left = area.x0.midpoint(lines[at].area.x0.min(area.x0 + RULE_INDENT * lines[at].size));
        rules.crosses(lines[at - 1].base, lines[at].area.center().y, left, area.x1)
    };
    let has_stub = |at: usize| lines[at].area.x0 < area.x0 + STUB_SHARE * area.width();
    let is_data = |at: &usize| {
        let rest = &lines[*at].phrases[1..];
        let entries = rest.iter().filter(|it| it.is_whole_value()).count();
        // Figures after a blank first cell may be titles, such as bores, unless more such lines
        // follow.
        let is_like =
            |other: &usize| !has_stub(*other) && lines[*other].phrases.len() == rest.len() + 1;
        let is_row = has_stub(*at)
            || (at + 1..lines.len().min(at + 4)).any(|it| is_like(&it))
            || at + 1 == lines.len();
        entries > 0 && entries * 2 >= rest.len() && is_row
    };
    let top = 1..lines.len().min(16);
    let Some(data) = top.clone().find(is_data) else {
        return top.take(5).find(|at| is_ruled_over(*at)).unwrap_or(1);
    };
    let is_label = |at: usize| {
        let is_centred =
            (lines[at].area.center().x - area.center().x).abs() < CENTRED * area.width();
        lines[at].phrases.len() == 1
            && (has_stub(at) || is_centred && lines[at].phrases[0].word_count() > 1 && at > 1)
    };
    let labels = (1..data).rev().take_while(|at| is_label(*at)).count();
    if let Some(ruled) = (data - labels..=data).find(|at| is_ruled_over(*at)) {
        return ruled;
    }
    // A line of figures such as `2019  2020` is still header if the first rule comes soon after it.
    let later = (data + 1..lines.len().min(data + 4)).find(|at| is_ruled_over(*at));
    let is_close =
        |at: usize| lines[at].base - lines[at - 1].base < OVERLAPPING_LINES * lines[at].size;
    let earlier = (1..data).rev().find(|at| is_ruled_over(*at));
    later
        .filter(|at| at * 2 <= lines.len() && (earlier.is_none() || !has_stub(data)))
        .or(earlier.filter(|at| data - at > 3))
        .or((data - labels..data).find(|at| !is_close(*at)))
        .unwrap_or(data)
}

/// Whether a few lines at the foot of a page have no body yet: at most one is a row of figures, and
/// few open with a key.
pub fn is_only_header(lines: &[TextLine]) -> bool {
    if lines.len() >= 16 {
        return false;
    }
    let count = |test: fn(&TextLine) -> bool| lines.iter().filter(|it| test(it)).count();
    // A long title may reach far beyond the rows.
    let with_cells = lines.iter().filter(|line| line.phrases.len() > 1);
    let left = with_cells.map(|line| line.area.x0).fold(f64::MAX, f64::min);
    let is_keyed =
        |it: &&TextLine| it.phrases[0].is_key() && it.area.x0 < left + KEY_INDENT * it.size;
    let rows =
        lines.windows(2).filter(|it| it[1].base - it[0].base > USUAL_LEADING * it[1].size).count();
    rows < 5
        && count(|it| it.is_data() && it.figures() > 1) < 2
        && lines.iter().filter(is_keyed).count() < 3
}
