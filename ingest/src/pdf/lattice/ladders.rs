//! Data sheets that rule every row, and draw a vertical rule only where the models differ. Their
//! rules do not all cross, but they are one table.

use kurbo::Rect;

use super::boxes::Lattice;
use crate::pdf::graphics::{Rule, Rules};
use crate::pdf::measure::median;
use crate::pdf::text::Phrase;
use crate::pdf::tolerances::{
    CELL_INDENT, FENCE_RULE_STEP, FRAME_RULE_LENGTH, FRAME_RULE_SLACK, NARROWEST_COLUMN,
    RULE_REACH, SLACK,
};

pub fn find(rules: &Rules, phrases: &[Phrase]) -> Vec<Lattice> {
    let stacks = stacks(rules);
    let ladders = stacks.iter().flat_map(|stack| between_tables(stack, phrases));
    ladders.filter_map(|rungs| ladder(rungs, rules, phrases)).collect()
}

/// Long rules that start and end together. A gap after the labels does not end one.
fn stacks(rules: &Rules) -> Vec<Vec<Rule>> {
    let mut stacks: Vec<Vec<Rule>> = Vec::new();
    for level in rules.horizontal.chunk_by(|a, b| b.at - a.at < SLACK).take(500) {
        let mut level = level.to_vec();
        level.sort_by(|a, b| a.from.total_cmp(&b.from));
        for pieces in level.chunk_by(|a, b| b.from - a.to < NARROWEST_COLUMN) {
            let rule =
                Rule { to: pieces.iter().map(|it| it.to).fold(f64::MIN, f64::max), ..pieces[0] };
            let goes_on = |stack: &&mut Vec<Rule>| {
                let last = stack[stack.len() - 1];
                (last.from - rule.from).abs().max((last.to - rule.to).abs()) < FRAME_RULE_SLACK
                    && rule.at - last.at < FENCE_RULE_STEP
            };
            match stacks.iter_mut().find(goes_on) {
                Some(stack) => stack.push(rule),
                None if rule.to - rule.from > FRAME_RULE_LENGTH => stacks.push(vec![rule]),
                None => {}
            }
        }
    }
    stacks
}

fn band(above: &Rule, below: &Rule) -> Rect {
    Rect::new(above.from, above.at, above.to, below.at)
}

fn within(area: Rect, phrases: &[Phrase]) -> impl Iterator<Item = &Phrase> {
    phrases.iter().filter(move |it| area.contains(it.area.center()))
}

/// Cuts a stack at each tall band that holds a caption at most.
fn between_tables<'a>(
    stack: &'a [Rule],
    phrases: &'a [Phrase],
) -> impl Iterator<Item = &'a [Rule]> {
    let step = median(stack.windows(2).map(|it| it[1].at - it[0].at)).unwrap_or(0.0);
    stack.chunk_by(move |a, b| {
        b.at - a.at < 1.5 * step || within(band(a, b), phrases).nth(1).is_some()
    })
}

/// Nothing unless rows of a label and one value part the rows that have vertical rules.
fn ladder(rungs: &[Rule], rules: &Rules, phrases: &[Phrase]) -> Option<Lattice> {
    let area = band(&rungs[0], &rungs[rungs.len() - 1]);
    if rungs.len() < 8 || rules.vertical_within(area.x0, area.x1).is_empty() {
        return None;
    }
    let is_label = |it: &&Phrase| it.area.x0 < area.x0 + CELL_INDENT * it.size;
    let (mut labels_end, mut values_start) = (f64::MIN, f64::MAX);
    let mut rows: Vec<(Rect, usize)> = Vec::new();
    for row in rungs.windows(2).map(|it| band(&it[0], &it[1])) {
        let (labels, values): (Vec<&Phrase>, Vec<_>) = within(row, phrases).partition(is_label);
        if !labels.is_empty() && !values.is_empty() {
            labels_end = labels.iter().map(|it| it.area.x1).fold(labels_end, f64::max);
            values_start = values.iter().map(|it| it.area.x0).fold(values_start, f64::min);
            rows.push((row, values.len()));
        }
    }
    let inner = rules.vertical_within(values_start, area.x1 - NARROWEST_COLUMN);
    let is_divided = |row: &(Rect, usize)| {
        inner.iter().any(|it| it.covers(row.0.y0, row.0.y1) > row.0.height() / 2.0)
    };
    let groups =
        rows.chunk_by(|a, b| is_divided(a) == is_divided(b)).filter(|it| is_divided(&it[0]));
    let shared = rows.iter().filter(|row| !is_divided(row) && row.1 == 1).count();
    if labels_end > values_start || groups.count() < 2 || shared < 3 {
        return None;
    }
    let clipped = |it: &Rule| Rule { from: it.from.max(area.y0), to: it.to.min(area.y1), ..*it };
    let stub = Rule {
        at: labels_end.midpoint(values_start).max(values_start - RULE_REACH),
        from: area.y0,
        to: area.y1,
    };
    let inner = inner.iter().filter(|it| it.covers(area.y0, area.y1) > RULE_REACH).map(clipped);
    let shorter = rules
        .horizontal_within(area.y0, area.y1)
        .iter()
        .filter(|it| area.x0 - FRAME_RULE_SLACK < it.from && it.to < area.x1 + FRAME_RULE_SLACK);
    let mut horizontal: Vec<Rule> = rungs.iter().chain(shorter).copied().collect();
    horizontal.sort_by(|a, b| a.at.total_cmp(&b.at));
    Lattice::new(Rules { horizontal, vertical: [stub].into_iter().chain(inner).collect() })
}
