//! A page's horizontal and vertical lines, with their pieces joined.

use kurbo::{Rect, Vec2};

use crate::pdf::tolerances::{DOT, RULE_COVER, RULE_GAP, SHORTEST_RULE, SLACK};

/// A line at `at` on one axis, running `from..to` on the other.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    pub at: f64,
    pub from: f64,
    pub to: f64,
}

impl Rule {
    /// How much of `from..to` it runs along.
    pub fn covers(&self, from: f64, to: f64) -> f64 {
        (self.to.min(to) - self.from.max(from)).max(0.0)
    }
}

/// Each list is sorted by `at`.
#[derive(Clone, Debug, Default)]
pub struct Rules {
    pub horizontal: Vec<Rule>,
    pub vertical: Vec<Rule>,
}

impl Rules {
    pub fn new(lines: impl IntoIterator<Item = Rect>) -> Self {
        let (mut horizontal, mut vertical) = (Vec::new(), Vec::new());
        for line in lines {
            // A dot may be part of a dotted line in either direction.
            let is_dot = line.width().max(line.height()) < DOT;
            if is_dot || line.width() >= line.height() {
                horizontal.push(Rule { at: line.center().y, from: line.x0, to: line.x1 });
            }
            if is_dot || line.width() < line.height() {
                vertical.push(Rule { at: line.center().x, from: line.y0, to: line.y1 });
            }
        }
        Self { horizontal: joined(horizontal), vertical: joined(vertical) }
    }

    /// Each rule as a box without thickness.
    pub fn lines(&self) -> impl Iterator<Item = Rect> {
        let horizontal = self.horizontal.iter().map(|it| Rect::new(it.from, it.at, it.to, it.at));
        horizontal.chain(self.vertical.iter().map(|it| Rect::new(it.at, it.from, it.at, it.to)))
    }

    pub fn horizontal_within(&self, top: f64, bottom: f64) -> &[Rule] {
        within(&self.horizontal, top, bottom)
    }

    pub fn vertical_within(&self, left: f64, right: f64) -> &[Rule] {
        within(&self.vertical, left, right)
    }

    /// Whether horizontal rules between `top` and `bottom` run along most of `left..right`.
    pub fn crosses(&self, top: f64, bottom: f64, left: f64, right: f64) -> bool {
        let rules = self.horizontal_within(top, bottom);
        rules.iter().map(|rule| rule.covers(left, right)).sum::<f64>() > RULE_COVER * (right - left)
    }

    /// Whether a vertical rule stands between `left` and `right` at the height `y`.
    pub fn separates(&self, left: f64, right: f64, y: f64) -> bool {
        self.vertical_within(left, right).iter().any(|rule| rule.from < y && y < rule.to)
    }

    /// Adds the rules that reach into `area` of another page, moved by `shift` to below these.
    pub fn append(&mut self, other: &Self, area: Rect, shift: Vec2) {
        let horizontal = other.horizontal_within(area.y0, area.y1).iter();
        self.horizontal.extend(
            horizontal.filter(|it| it.covers(area.x0, area.x1) > 0.0).map(|it| Rule {
                at: it.at + shift.y,
                from: it.from + shift.x,
                to: it.to + shift.x,
            }),
        );
        let vertical = other.vertical_within(area.x0, area.x1).iter();
        self.vertical.extend(vertical.filter(|it| it.covers(area.y0, area.y1) > 0.0).map(|it| {
            Rule {
                at: it.at + shift.x,
                from: it.from.max(area.y0) + shift.y,
                to: it.to.min(area.y1) + shift.y,
            }
        }));
        self.horizontal.sort_by(|a, b| a.at.total_cmp(&b.at));
        self.vertical.sort_by(|a, b| a.at.total_cmp(&b.at));
    }
}

pub fn within(rules: &[Rule], low: f64, high: f64) -> &[Rule] {
    let rest = &rules[rules.partition_point(|rule| rule.at < low)..];
    &rest[..rest.partition_point(|rule| rule.at <= high)]
}

/// Joins the pieces that are in line and nearly touch, and drops what is then too short.
fn joined(mut pieces: Vec<Rule>) -> Vec<Rule> {
    pieces.sort_by(|a, b| a.at.total_cmp(&b.at));
    let mut rules: Vec<Rule> = Vec::new();
    let mut rest = &mut pieces[..];
    while let Some(first) = rest.first().map(|piece| piece.at) {
        let count = rest.partition_point(|piece| piece.at <= first + SLACK);
        let (track, later) = rest.split_at_mut(count);
        track.sort_by(|a, b| a.from.total_cmp(&b.from));
        let start = rules.len();
        for piece in track {
            match rules[start..].last_mut() {
                Some(rule) if piece.from <= rule.to + RULE_GAP => rule.to = rule.to.max(piece.to),
                _ => rules.push(*piece),
            }
        }
        rest = later;
    }
    rules.retain(|rule| rule.to - rule.from > SHORTEST_RULE);
    rules.sort_by(|a, b| a.at.total_cmp(&b.at));
    rules
}
