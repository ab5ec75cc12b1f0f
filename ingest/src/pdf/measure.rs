//! Small sums on boxes, ranges and lists.

use std::ops::Range;

use kurbo::Rect;

/// The smallest box around them all.
pub fn hull(areas: impl IntoIterator<Item = Rect>) -> Rect {
    areas.into_iter().reduce(|a, b| a.union(b)).unwrap_or_default()
}

/// Of an even number of values, the lower middle one.
pub fn median(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<f64> = values.into_iter().collect();
    let middle = values.len().checked_sub(1)? / 2;
    Some(*values.select_nth_unstable_by(middle, f64::total_cmp).1)
}

/// The width that two boxes share; less than zero for the gap between them.
pub fn shared_width(a: Rect, b: Rect) -> f64 {
    a.x1.min(b.x1) - a.x0.max(b.x0)
}

/// How far two boxes are from being set flush left, flush right or centred on each other.
pub fn misalignment(a: Rect, b: Rect) -> f64 {
    (a.x0 - b.x0).abs().min((a.x1 - b.x1).abs()).min((a.center().x - b.center().x).abs())
}

pub fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start < b.end && b.start < a.end
}

/// The interval between `edges` that holds `at`, or the nearest.
pub fn interval(edges: &[f64], at: f64) -> usize {
    edges.partition_point(|edge| *edge <= at).clamp(1, edges.len() - 1) - 1
}

/// The last `count` items, or all of fewer.
pub fn tail<T>(items: &[T], count: usize) -> &[T] {
    &items[items.len().saturating_sub(count)..]
}

/// Cuts `items` before each one that does not go with the first of its group.
pub fn cluster<T>(items: Vec<T>, goes_with: impl Fn(&T, &T) -> bool) -> Vec<Vec<T>> {
    let mut groups: Vec<Vec<T>> = Vec::new();
    for item in items {
        match groups.last_mut() {
            Some(group) if goes_with(&group[0], &item) => group.push(item),
            _ => groups.push(vec![item]),
        }
    }
    groups
}

/// How much of `area` lies inside `frame`, from 0 to 1.
pub fn share_inside(area: Rect, frame: Rect) -> f64 {
    match area.area() > 0.0 {
        true => area.intersect(frame).area() / area.area(),
        false => f64::from(frame.contains(area.center())),
    }
}
