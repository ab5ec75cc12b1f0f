//! Rules of one length that fence a table off from what stands beside it: the labels of a drawing,
//! a list of features, or another table.

use kurbo::Rect;

use super::regions::{self, Region};
use crate::pdf::graphics::{Rule, Rules};
use crate::pdf::measure::shared_width;
use crate::pdf::text::{Phrase, text_lines};
use crate::pdf::tolerances::{
    FENCE_RULE_STEP, FRAME_RULE_LENGTH, FRAME_RULE_SLACK, SLACK, STUB_BASELINE,
};

/// Moves the regions out of `phrases` that are fenced off from other text, and adds them to the
/// `obstacles`.
pub fn take(phrases: &mut Vec<Phrase>, obstacles: &mut Vec<Rect>, rules: &Rules) -> Vec<Region> {
    let mut fenced = Vec::new();
    for fence in fences(rules) {
        if !has_strangers(fence, phrases, rules) {
            continue;
        }
        let mut own: Vec<Phrase> = phrases.extract_if(.., |it| is_within(fence, it)).collect();
        let across = phrases
            .iter()
            .map(|it| it.area)
            .filter(|it| shared_width(*it, fence) > FRAME_RULE_SLACK);
        let around: Vec<Rect> = across.chain(obstacles.iter().copied()).collect();
        for region in regions::take(&mut own, &around, rules) {
            if region.area().overlaps(fence) {
                obstacles.push(region.area());
                fenced.push(region);
            } else {
                own.extend(region.into_phrases());
            }
        }
        phrases.append(&mut own);
    }
    fenced
}

fn is_within(fence: Rect, phrase: &Phrase) -> bool {
    fence.x0 - FRAME_RULE_SLACK < phrase.area.x0 && phrase.area.x1 < fence.x1 + FRAME_RULE_SLACK
}

/// The boxes of four or more rules that start and end together, with no longer rule among them.
fn fences(rules: &Rules) -> Vec<Rect> {
    let long =
        || rules.horizontal.iter().filter(|it| it.to - it.from > FRAME_RULE_LENGTH).take(500);
    let mut stacks: Vec<(Rect, usize)> = Vec::new();
    for rule in long() {
        let goes_on = |it: &&mut (Rect, usize)| {
            (it.0.x0 - rule.from).abs().max((it.0.x1 - rule.to).abs()) < FRAME_RULE_SLACK
                && rule.at - it.0.y1 < FENCE_RULE_STEP
        };
        match stacks.iter_mut().find(goes_on) {
            Some((area, count)) => (area.y1, *count) = (rule.at, *count + 1),
            None => stacks.push((Rect::new(rule.from, rule.at, rule.to, rule.at), 1)),
        }
    }
    let is_inner = |area: Rect| {
        let is_longer = |it: &Rule| {
            it.covers(area.x0, area.x1) > 0.0
                && it.to - it.from > area.width() + 2.0 * FRAME_RULE_SLACK
        };
        rules.horizontal_within(area.y0, area.y1).iter().any(is_longer)
    };
    stacks.into_iter().filter(|it| it.1 >= 4 && !is_inner(it.0)).map(|it| it.0).collect()
}

/// Whether there is text beside the fence, and none of it could be a column of the table inside:
/// a column is level with most rows, or has its title level with the first.
fn has_strangers(fence: Rect, phrases: &[Phrase], rules: &Rules) -> bool {
    let level = phrases.iter().filter(|it| (fence.y0..fence.y1).contains(&it.area.center().y));
    let (inside, beside): (Vec<&Phrase>, Vec<_>) = level.partition(|it| is_within(fence, it));
    if beside.is_empty() || beside.iter().any(|it| shared_width(it.area, fence) > FRAME_RULE_SLACK)
    {
        return false;
    }
    let mut rows = text_lines(inside.into_iter().cloned().collect());
    rows.retain(|row| row.phrases.len() > 1);
    let is_strange = |edge: f64, is_left: bool| {
        let side = || beside.iter().filter(|it| (it.area.x0 < fence.x0) == is_left);
        let is_met = |base: f64| side().any(|it| (it.base - base).abs() < STUB_BASELINE * it.size);
        let reach = FRAME_RULE_SLACK + SLACK;
        let is_closed = rules.separates(edge - reach, edge + reach, fence.center().y);
        rows.iter().filter(|row| is_met(row.base)).count() * 3 < rows.len() * 2
            && (is_closed || !is_met(rows[0].base))
    };
    rows.len() >= 2 && is_strange(fence.x0, true) && is_strange(fence.x1, false)
}
