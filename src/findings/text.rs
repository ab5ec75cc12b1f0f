//! Findings for a terminal: the source line, with the cell underlined.

use std::fmt::Write;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use katalog_model::{Dataset, Diagnostic, Excerpt, Severity, Site};

/// `dataset` supplies the lines of the documents.
pub fn render(findings: &[Diagnostic], dataset: &Dataset) -> String {
    let renderer = Renderer::styled();
    let mut text = String::new();
    for finding in findings {
        let _ = writeln!(text, "{}", renderer.render(&[group(finding, dataset)]));
        if let Some(suggestion) = &finding.suggestion {
            let _ =
                writeln!(text, "If that is right, add this erratum:\n\n{}", suggestion.trim_end());
        }
        text.push('\n');
    }
    text
}

fn group<'a>(finding: &'a Diagnostic, dataset: &Dataset) -> Group<'a> {
    let level = match finding.code.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Hint => Level::NOTE,
    };
    let mut group = Group::with_title(level.primary_title(&finding.message).id(finding.code.name));
    let sites: Vec<&Site> = std::iter::once(&finding.site).chain(&finding.related).collect();
    let same_line = |a: &&Site, b: &&Site| {
        (&a.file, a.place.page, a.place.line) == (&b.file, b.place.page, b.place.line)
    };
    for line in sites.chunk_by(same_line).filter(|line| !line[0].file.is_empty()) {
        let excerpts: Vec<(&Site, Excerpt)> =
            line.iter().filter_map(|&site| Some((site, dataset.excerpt(site)?))).collect();
        let Some(text) =
            excerpts.iter().map(|(_, excerpt)| &excerpt.text).max_by_key(|text| text.len())
        else {
            let origin = Origin::path(path(line[0]));
            let place = line[0].place;
            group = group.element(if place.line == 0 {
                origin
            } else {
                origin.line(place.line as usize)
            });
            continue;
        };
        let marks = excerpts.iter().map(|(site, excerpt)| {
            let kind = if std::ptr::eq(*site, &finding.site) {
                AnnotationKind::Primary
            } else {
                AnnotationKind::Context
            };
            let mark = kind.span(excerpt.marked.clone());
            if site.label.is_empty() { mark } else { mark.label(site.label.as_str()) }
        });
        let snippet = Snippet::source(text.clone())
            .line_start(line[0].place.line as usize)
            .path(path(line[0]));
        group = group.element(snippet.annotations(marks));
    }
    match &finding.help {
        Some(help) => group.element(Level::HELP.message(help)),
        None => group,
    }
}

fn path(site: &Site) -> String {
    match site.place.page {
        Some(page) => format!("{} (page {page})", site.file),
        None => site.file.clone(),
    }
}
