//! Charts, whose labels line up like the cells of a table. Their scales give them away.

use kurbo::Rect;

use super::phrase::Phrase;
use crate::pdf::graphics::Rules;
use crate::pdf::measure::hull;
use crate::pdf::tolerances::{
    EPSILON, EXACT_BASELINE, PLOT_FOOT, PLOT_TOP, SCALE_SLACK, SCALE_TO_PLOT, SLACK,
};

/// The box of each chart that has a scale up its side.
pub fn charts(phrases: &[Phrase], rules: &Rules) -> Vec<Rect> {
    let mut labels: Vec<(&Phrase, f64)> =
        phrases.iter().filter_map(|it| Some((it, it.number()?))).collect();
    labels.sort_by(|a, b| a.0.area.x1.total_cmp(&b.0.area.x1));
    let mut scales: Vec<Vec<&Phrase>> = Vec::new();
    for stack in labels.chunk_by_mut(|a, b| b.0.area.x1 - a.0.area.x1 < SCALE_SLACK) {
        stack.sort_by(|a, b| a.0.base.total_cmp(&b.0.base));
        let steps: Vec<_> = stack.windows(2).collect();
        let step = |it: &[(&Phrase, f64)]| (it[0].1 - it[1].1, it[1].0.base - it[0].0.base);
        let is_even = |a: &&[_], b: &&[_]| {
            let (a, b) = (step(a), step(b));
            a.0 > 0.0 && (a.0 - b.0).abs() < EPSILON * a.0 && (a.1 - b.1).abs() < SCALE_SLACK
        };
        for even in steps.chunk_by(is_even).filter(|even| even.len() >= 3) {
            scales.push([even[0][0].0].into_iter().chain(even.iter().map(|it| it[1].0)).collect());
        }
    }
    let mut on_scale = vec![false; phrases.len()];
    scales.iter().flatten().for_each(|label| on_scale[label.order] = true);
    // `40, 30, 20, 10` may be a column of a table too, but then other cells share their baselines.
    let has_row = |label: &&&Phrase| {
        let is_level = |it: &&Phrase| (it.base - label.base).abs() < EXACT_BASELINE * label.size;
        phrases.iter().filter(is_level).any(|it| !on_scale[it.order] && it.word_count() < 6)
    };
    scales.retain(|scale| {
        scale.iter().take(12).filter(has_row).count() * 3 < scale.len().min(12) * 2
    });
    scales.iter().filter_map(|scale| plot(scale, rules)).collect()
}

/// The scale with the lines that start at it, and the labels under them.
fn plot(scale: &[&Phrase], rules: &Rules) -> Option<Rect> {
    let (area, size) = (hull(scale.iter().map(|label| label.area)), scale[0].size);
    let horizontal = rules.horizontal_within(area.y0 - size, area.y1 + size).iter();
    let lines = horizontal
        .filter(|rule| (area.x1 - SLACK..area.x1 + SCALE_TO_PLOT * size).contains(&rule.from));
    let right = lines.map(|rule| rule.to).reduce(f64::max)?;
    Some(Rect::new(area.x0, area.y0 - PLOT_TOP * size, right + size, area.y1 + PLOT_FOOT * size))
}
