//! Phrases to text, spelled as every other format spells it.

use std::fmt::Write;

use katalog_model::Text;

use crate::markup;
use crate::pdf::graphics::upright;
use crate::pdf::text::{Level, Phrase, Word};
use crate::pdf::tolerances::{OTHER_LINE, SCRIPT_SIZE, STACKED_OVERLAP};

/// The phrases in reading order, as HTML with `<sub>`, `<sup>` and `<br>`.
pub fn html(phrases: &[Phrase]) -> String {
    let mut html = String::new();
    let mut last: Option<&Word> = None;
    let mut before = Level::Normal;
    for (phrase, opens_line) in reading_order(phrases) {
        for (index, word) in phrase.words.iter().enumerate() {
            // `10` and a raised `-`, then a small `6` on the next line: the `6` is raised too.
            let is_rest = last
                .is_some_and(|last| is_broken(last, word) && word.size < SCRIPT_SIZE * last.size);
            let level = if opens_line && index == 0 && is_rest { before } else { word.level };
            let gap = match last {
                None => "",
                Some(last) if opens_line && index == 0 && is_broken(last, word) => "",
                Some(_) if opens_line && index == 0 => "<br>",
                // Limits such as +0,1 over -0,2 start at the same place.
                Some(last)
                    if index == 0
                        || last.is_apart_from(word)
                        || last.gap(word) < -STACKED_OVERLAP =>
                {
                    " "
                }
                Some(_) => "",
            };
            if before == level {
                html.push_str(gap);
            } else {
                html.extend([tags(before).1, gap, tags(level).0]);
            }
            escape(&word.text, &mut html);
            (last, before) = (Some(word), level);
        }
    }
    html.push_str(tags(before).1);
    html
}

/// The printed text with its scripts, and its spellings.
pub fn read(html: &str) -> (String, Text) {
    let mut text = markup::read(html);
    // A reader sees `M` with a lowered `T` as `MT`, not as `M_T`. `10^-6` keeps its sign.
    if html.contains("<su") && !html.contains("&#95;") {
        let shown = text.shown();
        let is_sign = |at: usize, letter: char| {
            matches!(letter, '_' | '^')
                && !shown[at + 1..].starts_with(|it: char| it.is_numeric() || "+-".contains(it))
        };
        let shown: String =
            shown.char_indices().filter(|it| !is_sign(it.0, it.1)).map(|it| it.1).collect();
        text.shown = (shown != text.plain).then(|| shown.into());
    }
    (text.shown().to_owned(), text)
}

fn tags(level: Level) -> (&'static str, &'static str) {
    match level {
        Level::Normal => ("", ""),
        Level::Raised => ("<sup>", "</sup>"),
        Level::Lowered => ("<sub>", "</sub>"),
    }
}

fn escape(text: &str, html: &mut String) {
    for letter in text.chars() {
        match letter {
            '<' | '&' | '*' | '_' | '$' | '\\' | '`' => {
                _ = write!(html, "&#{};", u32::from(letter))
            }
            'ﬀ'..='ﬆ' => {
                unicode_normalization::char::decompose_compatible(letter, |it| html.push(it))
            }
            _ => html.push(letter),
        }
    }
}

/// Whether the line broke inside a word, after its hyphen or slash.
fn is_broken(last: &Word, next: &Word) -> bool {
    last.text.ends_with(['-', '/'])
        && (last.text.len() > 1 || last.level != Level::Normal)
        && !next.after_space
}

/// Whether a narrow column may have cut a figure in two: `L+10` over `0`, or `1,` over `5`.
/// `2159` over `4` needs no warning, as it is reported as unreadable.
pub fn may_split_figure(phrases: &[Phrase]) -> bool {
    let [upper, lower] = phrases else { return false };
    let stem = upper.text.strip_suffix([',', '.']);
    (!upper.is_figure || stem.is_some())
        && upper.words.windows(2).all(|it| !it[0].is_apart_from(&it[1]))
        && stem.unwrap_or(&upper.text).ends_with(|it: char| it.is_ascii_digit())
        && lower.base > upper.base + OTHER_LINE * upper.size
        && lower.text.len() < 3
        && lower.text.bytes().all(|it| it.is_ascii_digit())
        && !lower.words[0].after_space
}

/// Each phrase, and whether it opens a line. Turned text is read in its own direction.
fn reading_order(phrases: &[Phrase]) -> Vec<(&Phrase, bool)> {
    let own = |phrase: &Phrase| upright(phrase.turn).transform_rect_bbox(phrase.area);
    let mut sorted: Vec<&Phrase> = phrases.iter().collect();
    sorted.sort_by(|a, b| a.turn.cmp(&b.turn).then(own(a).y1.total_cmp(&own(b).y1)));
    let on_one_line =
        |a: &&Phrase, b: &&Phrase| a.turn == b.turn && own(b).y1 - own(a).y1 < OTHER_LINE * a.size;
    let mut ordered = Vec::with_capacity(phrases.len());
    for line in sorted.chunk_by_mut(on_one_line) {
        line.sort_by(|a, b| own(a).x0.total_cmp(&own(b).x0));
        ordered.extend(line.iter().enumerate().map(|(index, phrase)| (*phrase, index == 0)));
    }
    ordered
}
