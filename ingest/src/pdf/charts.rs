//! Charts, whose labels line up like the cells of a table. Their scales give them away.

use kurbo::Rect;

use super::phrase::{Phrase, hull};
use super::rules::Rules;

/// The box of each chart that has a scale up its side.
pub fn find(phrases: &[Phrase], rules: &Rules) -> Vec<Rect> {
    let mut labels: Vec<(&Phrase, f64)> =
        phrases.iter().filter_map(|it| Some((it, number(it)?))).collect();
    labels.sort_by(|a, b| a.0.area.x1.total_cmp(&b.0.area.x1));
    let mut scales: Vec<Vec<&Phrase>> = Vec::new();
    for stack in labels.chunk_by_mut(|a, b| b.0.area.x1 - a.0.area.x1 < 1.5) {
        stack.sort_by(|a, b| a.0.base.total_cmp(&b.0.base));
        let steps: Vec<_> = stack.windows(2).collect();
        let step = |it: &[(&Phrase, f64)]| (it[0].1 - it[1].1, it[1].0.base - it[0].0.base);
        let is_even = |a: &&[_], b: &&[_]| {
            let (a, b) = (step(a), step(b));
            a.0 > 0.0 && (a.0 - b.0).abs() < 1e-6 * a.0 && (a.1 - b.1).abs() < 1.5
        };
        for even in steps.chunk_by(is_even).filter(|even| even.len() >= 3) {
            scales.push([even[0][0].0].into_iter().chain(even.iter().map(|it| it[1].0)).collect());
        }
    }
    let mut on_scale = vec![false; phrases.len()];
    scales.iter().flatten().for_each(|label| on_scale[label.order] = true);
    // In a table, such a series has the rest of its rows beside it.
    let has_row = |label: &&&Phrase| {
        let is_level = |it: &&Phrase| (it.base - label.base).abs() < 0.1 * label.size;
        phrases.iter().filter(is_level).any(|it| !on_scale[it.order] && it.word_count() < 6)
    };
    scales.retain(|scale| {
        scale.iter().take(12).filter(has_row).count() * 3 < scale.len().min(12) * 2
    });
    scales.iter().filter_map(|scale| plot(scale, rules)).collect()
}

fn number(phrase: &Phrase) -> Option<f64> {
    let digits = || phrase.text.replace([' ', '%', '$', '€', ','], "").replace(['−', '–'], "-");
    phrase.is_figure.then(|| digits().parse().ok())?
}

/// The scale with the lines that start at it, and the labels under them.
fn plot(scale: &[&Phrase], rules: &Rules) -> Option<Rect> {
    let (area, size) = (hull(scale.iter().map(|label| label.area)), scale[0].size);
    let level = rules.level_within(area.y0 - size, area.y1 + size).iter();
    let lines = level.filter(|rule| (area.x1 - 1.0..area.x1 + 3.0 * size).contains(&rule.from));
    let right = lines.map(|rule| rule.to).reduce(f64::max)?;
    Some(Rect::new(area.x0, area.y0 - 0.5 * size, right + size, area.y1 + 2.5 * size))
}
