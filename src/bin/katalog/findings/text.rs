//! Findings for a terminal: the source line, with the cell underlined.

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use katalog_model::{Diagnostic, Excerpt, Severity, Site};

use super::plain::{Paths, suggestion};
use crate::wording::printable;

/// How many characters of a long row are kept on each side of a marked cell.
const CONTEXT: usize = 30;
/// A row up to this many characters is shown whole.
const WHOLE_ROW: usize = 100;
const MOST_LINES: usize = 6;
const MOST_MARKS_IN_A_LINE: usize = 24;
/// The renderer adds a line and a character column to a path. Our place already ends in the line
/// and the cell, so what follows this noncharacter is cut off again.
const END_OF_PLACE: char = '\u{ffff}';

/// Gives the source line that a site lies in.
pub type ExcerptOf<'a> = dyn Fn(&Site) -> Option<Excerpt> + 'a;

pub fn render<'a>(
    findings: impl IntoIterator<Item = &'a Diagnostic>,
    excerpt_of: &ExcerptOf,
    paths: &Paths,
) -> String {
    let renderer = Renderer::styled().term_width(2 * WHOLE_ROW);
    let mut text = String::new();
    for finding in findings {
        let rendered = renderer.render(&[group(finding, excerpt_of, paths)]);
        let is_added = |c: char| c == ':' || c.is_ascii_digit();
        text.extend(rendered.split(END_OF_PLACE).map(|part| part.trim_start_matches(is_added)));
        text.extend(suggestion(finding).map(|erratum| format!("\n{}", printable(&erratum))));
        text += "\n\n";
    }
    text
}

fn group<'a>(finding: &'a Diagnostic, excerpt_of: &ExcerptOf, paths: &Paths) -> Group<'a> {
    let level = match finding.code.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Hint => Level::NOTE.with_name("hint"),
    };
    let title = level.primary_title(printable(&finding.message)).id(finding.code.name);
    let mut group = Group::with_title(title);
    let (lines, left_out) = lines(finding);
    for sites in lines {
        let place = printable(&paths.place(sites[0]));
        group = match snippet(&sites, &finding.site, excerpt_of) {
            Some(snippet) => group.element(snippet.path(format!("{place}{END_OF_PLACE}"))),
            None => group.element(Origin::path(place)),
        };
    }
    let more = (left_out > 0)
        .then(|| Level::NOTE.message(format!("`--format json` lists {left_out} more places")));
    group
        .elements(more)
        .elements(finding.help.as_deref().map(|h| Level::HELP.message(printable(h))))
}

/// A finding's sites by the line that they are on, and how many did not fit.
fn lines(finding: &Diagnostic) -> (Vec<Vec<&Site>>, usize) {
    let mut lines: Vec<Vec<&Site>> = Vec::new();
    let mut left_out = 0;
    let sites = std::iter::once(&finding.site).chain(&finding.related);
    for site in sites.filter(|site| !site.file.is_empty()) {
        let line = (&site.file, site.place.page, site.place.line);
        match lines.iter().position(|s| (&s[0].file, s[0].place.page, s[0].place.line) == line) {
            Some(known) if lines[known].len() < MOST_MARKS_IN_A_LINE => lines[known].push(site),
            None if lines.len() < MOST_LINES => lines.push(vec![site]),
            _ => left_out += 1,
        }
    }
    (lines, left_out)
}

fn snippet<'a>(
    sites: &[&Site],
    primary: &Site,
    excerpt_of: &ExcerptOf,
) -> Option<Snippet<'a, Annotation<'a>>> {
    let excerpts = sites.iter().filter_map(|&site| Some((site, excerpt_of(site)?)));
    let mut excerpts: Vec<(&Site, Excerpt)> = excerpts.collect();
    // The excerpts of one row differ only in how many empty cells they end with.
    let row =
        excerpts.iter().map(|(_, excerpt)| &excerpt.text).max_by_key(|row| row.len())?.clone();
    excerpts.retain(|(_, excerpt)| row.starts_with(&excerpt.text));
    let (text, moved) = shorten(&row, &excerpts);
    let marks = excerpts.iter().map(|(site, Excerpt { marked, .. })| {
        let is_primary = std::ptr::eq(*site, primary);
        let kind = if is_primary { AnnotationKind::Primary } else { AnnotationKind::Context };
        let label = Some(printable(&site.label)).filter(|label| !label.is_empty());
        kind.span(moved(marked.start)..moved(marked.end)).label(label)
    });
    Some(Snippet::source(text).line_start(sites[0].place.line as usize).annotations(marks))
}

/// Keeps the start of a long row, which names the product, and what surrounds each marked cell.
/// Also returns a function from an offset in the row to the offset in the shortened text.
fn shorten(row: &str, excerpts: &[(&Site, Excerpt)]) -> (String, impl Fn(usize) -> usize + use<>) {
    let is_short = row.chars().nth(WHOLE_ROW).is_none();
    let is_kept = |at: usize| {
        let near = |(_, excerpt): &(_, Excerpt)| {
            (excerpt.marked.start.saturating_sub(CONTEXT)..=excerpt.marked.end + CONTEXT)
                .contains(&at)
        };
        is_short || at < CONTEXT || excerpts.iter().any(near)
    };
    let mut text = String::new();
    // Where each kept stretch starts, in the row and in the text.
    let mut starts = vec![(0, 0)];
    let mut at = 0;
    let mut in_gap = false;
    for word in row.split_inclusive(' ') {
        let keep = is_kept(at) || is_kept(at + word.len()) || word.len() > CONTEXT;
        match (keep, in_gap) {
            (true, true) => starts.push((at, text.len())),
            (false, false) => text.push_str("… "),
            _ => {}
        }
        text.push_str(if keep { word } else { "" });
        (at, in_gap) = (at + word.len(), !keep);
    }
    let length = text.len();
    let moved = move |at: usize| {
        let (old, new) = starts[starts.partition_point(|&(old, _)| old <= at) - 1];
        (at - old + new).min(length)
    };
    (text, moved)
}
