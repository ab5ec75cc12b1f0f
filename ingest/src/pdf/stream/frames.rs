//! Parts of a page that horizontal rules mark out as a table. Long text in them is a cell, not
//! prose.

use kurbo::Rect;

use crate::pdf::graphics::{Rule, Rules};
use crate::pdf::text::Phrase;
use crate::pdf::tolerances::{
    FRAME_HEADER_HEIGHT, FRAME_RULE_LENGTH, FRAME_RULE_SLACK, NEARLY_ALL, OPEN_HEADER_HEIGHT,
};

/// A frame is a header over a rule, and the rows down to further rules of that length.
/// `phrases` are sorted by baseline.
pub fn find(phrases: &[Phrase], rules: &Rules) -> Vec<Rect> {
    let long: Vec<&Rule> = rules
        .horizontal
        .iter()
        .filter(|it| it.to - it.from > FRAME_RULE_LENGTH)
        .take(500)
        .collect();
    let mut frames: Vec<Rect> = Vec::new();
    for (index, top) in long.iter().enumerate() {
        if frames.iter().any(|it| top.at < it.y1 && top.covers(it.x0, it.x1) > 0.0) {
            continue;
        }
        let is_alike = |it: &&&Rule| {
            (it.from - top.from).abs() < FRAME_RULE_SLACK
                && (it.to - top.to).abs() < FRAME_RULE_SLACK
        };
        let heights: Vec<f64> =
            long[index + 1..].iter().filter(is_alike).map(|rule| rule.at).collect();
        let within = |from: f64, to: f64| -> Vec<&Phrase> {
            let below = &phrases[phrases.partition_point(|it| it.base < from)..];
            let is_inside = |it: &&Phrase| top.covers(it.area.x0, it.area.x1) > 0.0;
            below.iter().take_while(|it| it.base < to).filter(is_inside).collect()
        };
        let has_room_for_titles = |from: f64, to: f64| {
            let titles = within(from, to);
            let is_title = |it: &&Phrase| {
                it.word_count() <= 8
                    && !it.is_caption()
                    && to - from < FRAME_HEADER_HEIGHT * it.size
            };
            let left = titles.iter().map(|it| it.area.x1).fold(f64::MAX, f64::min);
            titles.iter().all(is_title) && titles.iter().any(|it| it.area.x0 > left)
        };
        let (mut bottom, heights) = match heights.as_slice() {
            [under, rest @ ..] if has_room_for_titles(top.at, *under) => (*under, rest),
            [_, _, ..] if has_room_for_titles(top.at - OPEN_HEADER_HEIGHT, top.at) => {
                (top.at, heights.as_slice())
            }
            _ => continue,
        };
        for &height in heights {
            let is_outside = |it: &&Phrase| {
                it.is_caption()
                    || it.is_note()
                    || it.area.width() > NEARLY_ALL * (top.to - top.from)
            };
            if within(bottom, height).iter().any(is_outside) {
                break;
            }
            bottom = height;
        }
        frames.push(Rect::new(top.from, top.at, top.to, bottom));
    }
    frames
}
