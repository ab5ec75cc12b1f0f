//! A pass over the tags before the parser sees them. It writes each row's line into its tag, since
//! the parser keeps no positions, and refuses nesting that would take the parser quadratic time.

use std::fmt::Write;

use katalog_model::{Diagnostic, Limit, Place};
use scraper::ElementRef;

use crate::budget::Budget;

const LINE_ATTRIBUTE: &str = "katalog-line";

/// Tags that hold nothing, or that cannot hold their own kind.
const SELF_CLOSING: &[&str] = &[
    "area", "base", "body", "br", "col", "colgroup", "embed", "head", "hr", "html", "img", "input",
    "link", "meta", "option", "p", "param", "source", "track", "wbr",
];
const LIST_PARTS: &[&str] = &["dd", "dl", "dt", "li", "menu", "ol", "table", "ul"];
const TABLE_PARTS: &[&str] = &["caption", "tbody", "td", "tfoot", "th", "thead", "tr"];
/// The parser opens these again when only their parent was closed.
const FORMATTING: &[&str] =
    &["b", "big", "code", "em", "font", "i", "s", "small", "strike", "strong", "tt", "u"];

pub struct Prescanned {
    pub html: String,
    /// The file ends inside a table.
    pub cut_short: Option<u32>,
}

pub fn prescan(source: &str, mut line: u32, budget: &mut Budget) -> Result<Prescanned, Diagnostic> {
    let mut html = String::with_capacity(source.len());
    let mut open: Vec<String> = Vec::new();
    let (mut rest, mut row_cells, mut table_cells) = (source, 0, 0);
    while let Some(start) = rest.find('<') {
        let tag = &rest[start..];
        let closes = tag.starts_with("</");
        let name_start = 1 + usize::from(closes);
        let name =
            tag[name_start..].split(|c: char| !c.is_ascii_alphanumeric() && c != ':' && c != '-');
        let name = name.take(1).collect::<String>().to_ascii_lowercase();
        let (head, tail) = rest.split_at(start + name_start + name.len());
        html.push_str(head);
        line = line.saturating_add(head.matches('\n').count() as u32);
        let at = Place::new(line, 1);
        let (length, attributes) = match name.as_str() {
            "" if tail.starts_with("!--") => (tail.find("-->").unwrap_or(tail.len()), 0),
            "script" | "style" if !closes => (raw_text_length(tail, &name), 0),
            name if name.starts_with(|c: char| c.is_ascii_alphabetic()) => attributes(tail),
            _ => (0, 0),
        };
        if closes {
            close(&mut open, &name);
        } else if name.starts_with(|c: char| c.is_ascii_alphabetic()) {
            let _ = write!(html, " {LINE_ATTRIBUTE}=\"{line}\" ");
            match name.as_str() {
                "table" => (row_cells, table_cells) = (0, 0),
                "tr" => row_cells = 0,
                "td" | "th" => (row_cells, table_cells) = (row_cells + 1, table_cells + 1),
                _ => {}
            }
            budget.allow(Limit::RowCells, row_cells, "cells in this row", at)?;
            budget.allow(Limit::TableCells, table_cells, "cells in this table", at)?;
            if TABLE_PARTS.contains(&name.as_str()) {
                close(&mut open, &name);
            } else if !SELF_CLOSING.contains(&name.as_str())
                && !is_closed_graphic(&open, &tail[..length])
            {
                close_item(&mut open, &name);
                open.push(name);
            }
            budget.allow(Limit::Nesting, open.len() as u64, "nested elements", at)?;
            budget.allow(Limit::RowCells, attributes, "attributes in this tag", at)?;
            let reopened = open.iter().filter(|name| FORMATTING.contains(&name.as_str())).count();
            budget.spend(1 + reopened as u64, at)?;
        }
        html.push_str(&tail[..length]);
        line = line.saturating_add(tail[..length].matches('\n').count() as u32);
        rest = &tail[length..];
    }
    html.push_str(rest);
    let is_closed = || count_tags(source, "</body") + count_tags(source, "</html") > 0;
    let cut_short = (open.iter().any(|name| name == "table") && !is_closed()).then_some(line);
    Ok(Prescanned { html, cut_short })
}

/// `<path/>` is closed inside `<svg>`, but `<div/>` in HTML is not.
fn is_closed_graphic(open: &[String], tag: &str) -> bool {
    tag.ends_with('/') && open.iter().any(|name| name == "svg" || name == "math")
}

/// An item of a list closes the one before it.
fn close_item(open: &mut Vec<String>, name: &str) {
    let last = open.iter().rfind(|open| LIST_PARTS.contains(&open.as_str())).cloned();
    if let Some(last) = last
        && matches!((last.as_str(), name), ("li", "li") | ("dd" | "dt", "dd" | "dt"))
    {
        close(open, &last);
    }
}

fn close(open: &mut Vec<String>, name: &str) {
    let table = open.iter().rposition(|open| open == "table");
    if TABLE_PARTS.contains(&name) {
        return open.truncate(table.map_or(open.len(), |table| table + 1));
    }
    let Some(at) = open.iter().rposition(|open| open == name) else { return };
    if name == "table" {
        open.truncate(at);
    } else if table.is_none_or(|table| table < at) {
        let inner = open.split_off(at).into_iter().skip(1);
        let keeps_all = FORMATTING.contains(&name) || name == "span" || name == "a";
        open.extend(inner.filter(|name| keeps_all || FORMATTING.contains(&name.as_str())));
    }
}

/// The bytes up to the end of a tag, and about how many attributes they hold.
fn attributes(tag: &str) -> (usize, u64) {
    let (mut quote, mut previous, mut count) = (None, b' ', 0);
    for (at, byte) in tag.bytes().enumerate() {
        match (quote, byte) {
            (None, b'>') => return (at, count),
            (None, b'"' | b'\'') if previous == b'=' => quote = Some(byte),
            (Some(open), _) if open == byte => (quote, count) = (None, count + 1),
            (None, _) if byte.is_ascii_whitespace() || byte == b'/' => {
                count += 1;
                continue;
            }
            _ => {}
        }
        previous = byte;
    }
    (tag.len(), count)
}

/// The bytes up to the tag that closes a `<script>` or a `<style>`.
pub fn raw_text_length(text: &str, name: &str) -> usize {
    let ends = |(at, _): &(usize, &str)| {
        text.get(at + 2..at + 2 + name.len()).is_some_and(|tag| tag.eq_ignore_ascii_case(name))
    };
    text.match_indices("</").find(ends).map_or(text.len(), |(at, _)| at)
}

/// How often a tag that starts with `opening` stands in `text`, in any letter case.
pub fn count_tags(text: &str, opening: &str) -> usize {
    let is_tag = |(at, _): &(usize, &str)| {
        text.get(*at..at + opening.len()).is_some_and(|tag| tag.eq_ignore_ascii_case(opening))
            && !text[at + opening.len()..].starts_with(char::is_alphanumeric)
    };
    text.match_indices('<').filter(is_tag).count()
}

pub fn line_of(element: ElementRef) -> u32 {
    element.attr(LINE_ATTRIBUTE).and_then(|line| line.parse().ok()).unwrap_or(0)
}
