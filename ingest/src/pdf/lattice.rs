//! Rules that cross, and the boxes they enclose.

use kurbo::Rect;

use super::phrase::hull;
use super::rules::{Rule, Rules, within};
use super::table::Slot;

/// Rules this near each other touch, or are one double rule.
const REACH: f64 = 3.0;
/// More boxes than this on one page are hatching or graph paper.
const MOST_BOXES: usize = 100_000;

pub struct Lattice {
    pub rules: Rules,
    pub area: Rect,
    /// The edges of the columns and of the rows. Open sides are closed.
    pub edges: Vec<f64>,
    pub levels: Vec<f64>,
}

/// The smallest first, so that a table is found before a frame around it.
pub fn lattices(rules: &Rules) -> Vec<Lattice> {
    let levels = rules.level.len();
    if levels.saturating_mul(rules.plumb.len()) > 500 * MOST_BOXES {
        return Vec::new();
    }
    let mut parent: Vec<usize> = (0..levels + rules.plumb.len()).collect();
    for (index, level) in rules.level.iter().enumerate() {
        let first = rules.plumb.partition_point(|plumb| plumb.at < level.from - REACH);
        let near = rules.plumb_within(level.from - REACH, level.to + REACH);
        for (other, plumb) in (levels + first..).zip(near) {
            if (plumb.from - REACH..=plumb.to + REACH).contains(&level.at) {
                let (a, b) = (root(&mut parent, index), root(&mut parent, other));
                parent[a] = b;
            }
        }
    }
    let mut groups = vec![Rules::default(); parent.len()];
    for (index, rule) in rules.level.iter().enumerate() {
        groups[root(&mut parent, index)].level.push(*rule);
    }
    for (index, rule) in (levels..).zip(&rules.plumb) {
        groups[root(&mut parent, index)].plumb.push(*rule);
    }
    let mut lattices: Vec<Lattice> = groups.into_iter().filter_map(Lattice::new).collect();
    lattices.sort_by(|a, b| a.area.area().total_cmp(&b.area.area()));
    lattices
}

fn root(parent: &mut [usize], mut index: usize) -> usize {
    while parent[index] != index {
        parent[index] = parent[parent[index]];
        index = parent[index];
    }
    index
}

impl Lattice {
    fn new(rules: Rules) -> Option<Self> {
        if rules.level.is_empty() || rules.plumb.is_empty() {
            return None;
        }
        let level = rules.level.iter().map(|it| Rect::new(it.from, it.at, it.to, it.at));
        let plumb = rules.plumb.iter().map(|it| Rect::new(it.at, it.from, it.at, it.to));
        let area = hull(level.chain(plumb));
        let edges = positions(&rules.plumb, area.x0, area.x1);
        let levels = positions(&rules.level, area.y0, area.y1);
        (edges.len() > 1 && levels.len() > 1 && edges.len() * levels.len() <= MOST_BOXES)
            .then_some(Self { rules, area, edges, levels })
    }

    /// The boxes, each as wide and then as tall as the rules let it be. They have no text yet.
    pub fn boxes(&self) -> Vec<Slot> {
        let (edges, levels) = (&self.edges, &self.levels);
        let (width, height) = (edges.len() - 1, levels.len() - 1);
        let has_left = |row: usize, column: usize| {
            is_drawn(&self.rules.plumb, edges[column], levels[row], levels[row + 1])
        };
        let has_top = |row: usize, column: usize| {
            is_drawn(&self.rules.level, levels[row], edges[column], edges[column + 1])
        };
        // LibreOffice may end a merged cell early, and leave a hole in the frame with no floor.
        let framed: Vec<bool> = (0..height).map(|row| has_left(row, 0)).collect();
        let first_framed = framed.iter().position(|it| *it).unwrap_or(height);
        let ends_hole = |row: usize| row > first_framed && framed[row] && !framed[row - 1];
        let mut free_from = vec![0; width];
        let mut boxes = Vec::new();
        for (row, left) in (0..height).flat_map(|row| (0..width).map(move |left| (row, left))) {
            if free_from[left] > row {
                continue;
            }
            let stops = |column: &usize| free_from[*column] > row || has_left(row, *column);
            let right = (left + 1..width).find(stops).unwrap_or(width);
            let ends = |row: &usize| {
                ends_hole(*row)
                    || (left..right).any(|at| has_top(*row, at) || at > left && has_left(*row, at))
            };
            let bottom = (row + 1..height).find(ends).unwrap_or(height);
            free_from[left..right].fill(bottom);
            boxes.push(Slot { rows: row..bottom, columns: left..right, phrases: Vec::new() });
        }
        boxes
    }
}

fn is_drawn(rules: &[Rule], at: f64, from: f64, to: f64) -> bool {
    let near = within(rules, at - REACH, at + REACH);
    near.iter().any(|rule| rule.covers(from, to) > 0.6 * (to - from))
}

fn positions(rules: &[Rule], low: f64, high: f64) -> Vec<f64> {
    let all = [low].into_iter().chain(rules.iter().map(|rule| rule.at)).chain([high]);
    let mut groups: Vec<(f64, f64)> = Vec::new();
    for at in all {
        match groups.last_mut() {
            Some((first, last)) if at - *last <= REACH && at - *first <= 1.6 * REACH => *last = at,
            _ => groups.push((at, at)),
        }
    }
    groups.into_iter().map(|(first, last)| first.midpoint(last)).collect()
}
