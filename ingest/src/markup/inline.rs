//! Markdown and the HTML inside it.

use std::ops::Range;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::runs::{Level, Run, Runs};
use super::tex;

/// Put first, it makes the rest a paragraph: `- 25` is then no list and `> 10` no quotation.
const LEAD: &str = "x ";

const INLINE_TAGS: &[&str] = &[
    "a", "abbr", "b", "big", "center", "code", "em", "font", "i", "img", "ins", "mark", "nobr",
    "small", "span", "strong", "tt", "u", "wbr",
];
const BREAKING_TAGS: &[&str] = &["br", "div", "hr", "li", "ol", "p", "ul"];

pub fn runs(raw: &str) -> Vec<Run> {
    let mut reader = Reader::default();
    if raw.contains(['<', '*', '_', '$', '&', '\\', '`']) || raw.contains("](") {
        reader.read(&[LEAD, &raw.replace(['\n', '\r'], "<br>")].concat());
    } else {
        reader.pending.push_str(raw);
    }
    reader.flush();
    reader.runs.finish()
}

#[derive(Default)]
struct Reader {
    runs: Runs,
    /// Text since the last tag, which may hold scripts such as `_{KN}`.
    pending: String,
    in_math: bool,
}

impl Reader {
    fn read(&mut self, source: &str) {
        // What each open emphasis or link leaves behind: nothing, unless it only looks like one.
        let mut closers: Vec<&str> = Vec::new();
        for (event, range) in Parser::new_ext(source, Options::ENABLE_MATH).into_offset_iter() {
            let whole = &source[range.clone()];
            match event {
                Event::Text(text) if range.start == 0 => {
                    self.pending.push_str(text.get(LEAD.len()..).unwrap_or_default());
                }
                Event::Text(text) => {
                    // `\,` is TeX's thin space, not an escaped decimal comma.
                    if text.starts_with([',', ';']) && source[..range.start].ends_with('\\') {
                        self.pending.push('\\');
                    }
                    self.pending.push_str(&text);
                }
                Event::Code(text) => self.pending.push_str(&text),
                Event::InlineMath(_) if is_price(source, &range) => self.pending.push_str(whole),
                Event::InlineMath(math) | Event::DisplayMath(math) => {
                    self.flush();
                    tex::read(&math, true, &mut self.runs);
                }
                Event::InlineHtml(tag) => self.tag(&tag),
                Event::Start(tag @ (Tag::Emphasis | Tag::Strong)) => {
                    let width = if tag == Tag::Strong { 2 } else { 1 };
                    let kept = if is_product(source, &range, width) { &whole[..width] } else { "" };
                    self.pending.push_str(kept);
                    closers.push(kept);
                }
                Event::Start(Tag::Link { dest_url, .. })
                    if whole.starts_with('[') && !is_address(&dest_url) =>
                {
                    self.pending.push('[');
                    closers.push(&whole[whole.rfind("](").unwrap_or(whole.len())..]);
                }
                Event::Start(Tag::Link { .. } | Tag::Image { .. }) => closers.push(""),
                Event::End(TagEnd::Emphasis | TagEnd::Strong | TagEnd::Link | TagEnd::Image) => {
                    self.pending.push_str(closers.pop().unwrap_or_default());
                }
                _ => {}
            }
        }
    }

    fn tag(&mut self, tag: &str) {
        let inner = tag.trim_matches(['<', '>', '/', ' ']);
        let (name, attributes) = inner.split_once(' ').unwrap_or((inner, "="));
        let opens = !tag.starts_with("</");
        match name.to_ascii_lowercase().as_str() {
            _ if tag.starts_with("<!--") => {}
            // `a <b and c> d` compares.
            _ if !attributes.contains('=') => self.pending.push_str(tag),
            name @ ("sub" | "sup") => {
                self.flush();
                match (opens, name) {
                    (true, "sub") => self.runs.open(Level::Lowered),
                    (true, _) => self.runs.open(Level::Raised),
                    (false, _) => self.runs.close(),
                }
            }
            "math" => {
                self.flush();
                self.in_math = opens;
            }
            "s" | "del" | "strike" => {
                self.flush();
                self.runs.strike(opens);
            }
            name if BREAKING_TAGS.contains(&name) => self.pending.push('\n'),
            name if INLINE_TAGS.contains(&name) => {}
            _ => self.pending.push_str(tag),
        }
    }

    fn flush(&mut self) {
        tex::read(&self.pending, self.in_math, &mut self.runs);
        self.pending.clear();
    }
}

fn neighbours(source: &str, range: &Range<usize>) -> [Option<char>; 2] {
    [source[..range.start].chars().next_back(), source[range.end..].chars().next()]
}

/// `2*3*4` and `kg*m*s`, which Markdown would fuse into one word.
fn is_product(source: &str, range: &Range<usize>, width: usize) -> bool {
    let joins = |c: char| if width == 1 { c.is_alphanumeric() } else { c.is_numeric() };
    let inner = source[range.clone()].trim_matches(['*', '_']);
    let inside = [inner.chars().next(), inner.chars().next_back()];
    let mut sides = neighbours(source, range).into_iter().zip(inside);
    sides.any(|(outside, inside)| outside.is_some_and(joins) && inside.is_some_and(joins))
}

/// `$5-$10` and `5$/10$`.
fn is_price(source: &str, range: &Range<usize>) -> bool {
    !source[range.clone()].contains(['\\', '^', '_'])
        && neighbours(source, range).into_iter().flatten().any(|c| c.is_ascii_digit())
}

/// Tells `[data sheet](https://…)` from `[mm](max)`.
fn is_address(target: &str) -> bool {
    target.contains("://")
        || target.starts_with(['#', '/'])
        || [".md", ".htm", ".pdf", "mailto:"].iter().any(|part| target.contains(part))
}
