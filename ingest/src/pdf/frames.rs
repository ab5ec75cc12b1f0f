//! Stretches of a page that level rules mark out as a table, whatever its cells hold.

use kurbo::Rect;

use super::phrase::Phrase;
use super::rules::{Rule, Rules};

/// A frame is a header over a rule, and the rows down to further rules of that length.
/// `phrases` are sorted by baseline.
pub fn find(phrases: &[Phrase], rules: &Rules) -> Vec<Rect> {
    let long: Vec<&Rule> =
        rules.level.iter().filter(|it| it.to - it.from > 120.0).take(500).collect();
    let mut frames: Vec<Rect> = Vec::new();
    for (index, top) in long.iter().enumerate() {
        if frames.iter().any(|it| top.at < it.y1 && top.covers(it.x0, it.x1) > 0.0) {
            continue;
        }
        let is_alike =
            |it: &&&Rule| (it.from - top.from).abs() < 4.0 && (it.to - top.to).abs() < 4.0;
        let levels: Vec<f64> =
            long[index + 1..].iter().filter(is_alike).map(|rule| rule.at).collect();
        let within = |from: f64, to: f64| -> Vec<&Phrase> {
            let below = &phrases[phrases.partition_point(|it| it.base < from)..];
            let is_inside = |it: &&Phrase| top.covers(it.area.x0, it.area.x1) > 0.0;
            below.iter().take_while(|it| it.base < to).filter(is_inside).collect()
        };
        let is_header = |from: f64, to: f64| {
            let titles = within(from, to);
            let is_title = |it: &&Phrase| {
                it.word_count() <= 8 && !it.is_caption() && to - from < 6.0 * it.size
            };
            let left = titles.iter().map(|it| it.area.x1).fold(f64::MAX, f64::min);
            titles.iter().all(is_title) && titles.iter().any(|it| it.area.x0 > left)
        };
        let (mut bottom, levels) = match levels.as_slice() {
            [under, rest @ ..] if is_header(top.at, *under) => (*under, rest),
            [_, _, ..] if is_header(top.at - 12.0, top.at) => (top.at, levels.as_slice()),
            _ => continue,
        };
        for &level in levels {
            let is_outside = |it: &&Phrase| {
                it.is_caption() || it.is_note() || it.area.width() > 0.9 * (top.to - top.from)
            };
            if within(bottom, level).iter().any(is_outside) {
                break;
            }
            bottom = level;
        }
        frames.push(Rect::new(top.from, top.at, top.to, bottom));
    }
    frames
}
