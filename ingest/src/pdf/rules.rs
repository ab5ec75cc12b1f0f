//! A page's level and plumb lines, with their pieces joined.

use kurbo::{Rect, Vec2};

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
    pub level: Vec<Rule>,
    pub plumb: Vec<Rule>,
}

impl Rules {
    pub fn new(lines: impl IntoIterator<Item = Rect>) -> Self {
        let (mut level, mut plumb) = (Vec::new(), Vec::new());
        for line in lines {
            // A dot may be part of a dotted line in either direction.
            let is_dot = line.width().max(line.height()) < 2.0;
            if is_dot || line.width() >= line.height() {
                level.push(Rule { at: line.center().y, from: line.x0, to: line.x1 });
            }
            if is_dot || line.width() < line.height() {
                plumb.push(Rule { at: line.center().x, from: line.y0, to: line.y1 });
            }
        }
        Self { level: joined(level), plumb: joined(plumb) }
    }

    pub fn level_within(&self, top: f64, bottom: f64) -> &[Rule] {
        within(&self.level, top, bottom)
    }

    pub fn plumb_within(&self, left: f64, right: f64) -> &[Rule] {
        within(&self.plumb, left, right)
    }

    /// Whether level rules between `top` and `bottom` run along most of `left..right`.
    pub fn crosses(&self, top: f64, bottom: f64, left: f64, right: f64) -> bool {
        let rules = self.level_within(top, bottom);
        rules.iter().map(|rule| rule.covers(left, right)).sum::<f64>() > 0.85 * (right - left)
    }

    /// Whether a plumb rule stands between `left` and `right` at the height `y`.
    pub fn parts(&self, left: f64, right: f64, y: f64) -> bool {
        self.plumb_within(left, right).iter().any(|rule| rule.from < y && y < rule.to)
    }

    /// Adds the rules that reach into `area` of another page, moved by `shift` to below these.
    pub fn append(&mut self, other: &Self, area: Rect, shift: Vec2) {
        let level = other.level_within(area.y0, area.y1).iter();
        self.level.extend(level.filter(|it| it.covers(area.x0, area.x1) > 0.0).map(|it| Rule {
            at: it.at + shift.y,
            from: it.from + shift.x,
            to: it.to + shift.x,
        }));
        let plumb = other.plumb_within(area.x0, area.x1).iter();
        self.plumb.extend(plumb.filter(|it| it.covers(area.y0, area.y1) > 0.0).map(|it| Rule {
            at: it.at + shift.x,
            from: it.from.max(area.y0) + shift.y,
            to: it.to.min(area.y1) + shift.y,
        }));
        self.level.sort_by(|a, b| a.at.total_cmp(&b.at));
        self.plumb.sort_by(|a, b| a.at.total_cmp(&b.at));
    }
}

pub fn within(rules: &[Rule], low: f64, high: f64) -> &[Rule] {
    let rest = &rules[rules.partition_point(|rule| rule.at < low)..];
    &rest[..rest.partition_point(|rule| rule.at <= high)]
}

fn joined(mut pieces: Vec<Rule>) -> Vec<Rule> {
    pieces.sort_by(|a, b| a.at.total_cmp(&b.at));
    let mut rules: Vec<Rule> = Vec::new();
    let mut rest = &mut pieces[..];
    while let Some(first) = rest.first().map(|piece| piece.at) {
        let count = rest.partition_point(|piece| piece.at <= first + 1.0);
        let (track, later) = rest.split_at_mut(count);
        track.sort_by(|a, b| a.from.total_cmp(&b.from));
        let start = rules.len();
        for piece in track {
            match rules[start..].last_mut() {
                Some(rule) if piece.from <= rule.to + 2.6 => rule.to = rule.to.max(piece.to),
                _ => rules.push(*piece),
            }
        }
        rest = later;
    }
    rules.retain(|rule| rule.to - rule.from > 4.0);
    rules.sort_by(|a, b| a.at.total_cmp(&b.at));
    rules
}
