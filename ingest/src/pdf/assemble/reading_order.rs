//! The order in which a reader takes the things on a page.

use kurbo::Rect;

use crate::pdf::tolerances::SECTION_GAP;

/// From the top down, but column by column where things stand side by side. A caption then
/// comes just before its own table, even with another table beside it.
pub fn sort<T>(items: &mut [(Rect, T)], size: f64, depth: usize) {
    items.sort_by(|a, b| a.0.y0.total_cmp(&b.0.y0).then(a.0.x0.total_cmp(&b.0.x0)));
    let mut rest = items;
    while !rest.is_empty() {
        let (length, gutter) = section(rest, size);
        let (section, later) = rest.split_at_mut(length);
        if let Some(gutter) = gutter.filter(|_| depth < 8) {
            section.sort_by_key(|item| item.0.x0 > gutter);
            let (left, right) =
                section.split_at_mut(section.partition_point(|it| it.0.x0 <= gutter));
            sort(left, size, depth + 1);
            sort(right, size, depth + 1);
        }
        rest = later;
    }
}

/// How many of the first items one gutter runs through, and where it is.
fn section<T>(items: &[(Rect, T)], size: f64) -> (usize, Option<f64>) {
    let first = items[0].0;
    let mut level = items[1..].iter().map(|item| item.0).take_while(|it| it.y0 < first.y1);
    let Some(other) = level.find(|it| it.x0 > first.x1 || it.x1 < first.x0) else {
        return (1, None);
    };
    let mut gutter = other.x1.min(first.x1)..other.x0.max(first.x0);
    let mut bottom = first.y1;
    let mut length = 0;
    for (area, _) in items {
        let is_left = area.x0 < gutter.start;
        let narrowed = if is_left {
            gutter.start.max(area.x1)..gutter.end
        } else {
            gutter.start..gutter.end.min(area.x0)
        };
        if narrowed.is_empty() || area.y0 > bottom + SECTION_GAP * size {
            break;
        }
        (gutter, bottom, length) = (narrowed, bottom.max(area.y1), length + 1);
    }
    (length.max(1), (length > 1).then_some(gutter.start.midpoint(gutter.end)))
}
