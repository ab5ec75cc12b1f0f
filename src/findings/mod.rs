//! Findings in the forms that people and CI services read.

mod github;
mod json;
mod junit;
mod sarif;
#[cfg(test)]
mod tests;
pub mod text;

use std::path::{Component, Path, PathBuf};

use katalog_model::{Dataset, Diagnostic, Site};

/// Nobody reads more, and a large table of noise would fill a terminal for minutes.
const MOST_IN_TEXT: usize = 1000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// The source line, with the cell underlined
    #[default]
    Text,
    /// An array with an object per finding
    Json,
    /// SARIF 2.1.0, for code scanning
    Sarif,
    /// JUnit XML, for test reports
    Junit,
    /// Annotations in a GitHub Actions log
    Github,
}

/// The open findings. Paths lead from the working directory, except in JSON.
pub fn render(
    format: Format,
    findings: &[Diagnostic],
    dataset: &Dataset,
    sources: &Path,
) -> String {
    let open: Vec<&Diagnostic> = findings.iter().filter(|finding| finding.is_open()).collect();
    render_these(format, &open, dataset, sources)
}

/// Like [`render`], with the hints too.
pub fn render_with_hints(
    format: Format,
    findings: &[Diagnostic],
    dataset: &Dataset,
    sources: &Path,
) -> String {
    render_these(format, &findings.iter().collect::<Vec<_>>(), dataset, sources)
}

fn render_these(
    format: Format,
    findings: &[&Diagnostic],
    dataset: &Dataset,
    sources: &Path,
) -> String {
    let root = Root::new(sources);
    match format {
        Format::Text if findings.len() > MOST_IN_TEXT => {
            let mut gravest = findings.to_vec();
            gravest.sort_by_key(|finding| finding.code.severity);
            let shown = text::render_under(gravest.drain(..MOST_IN_TEXT), dataset, &root);
            let left = gravest.len();
            format!("{shown}... and {left} more. `katalog check --format json` lists them all.\n\n")
        }
        Format::Text => text::render_under(findings.iter().copied(), dataset, &root),
        Format::Json => json::render(findings),
        Format::Sarif => sarif::render(findings, &root),
        Format::Junit => junit::render(findings, dataset, &root),
        Format::Github => github::render(findings, &root),
    }
}

/// The sources folder, as seen from the working directory.
#[derive(Default)]
struct Root(PathBuf);

impl Root {
    fn new(sources: &Path) -> Self {
        let here = std::env::current_dir().unwrap_or_default();
        let sources = sources.strip_prefix(here).unwrap_or(sources);
        Self(sources.components().filter(|part| *part != Component::CurDir).collect())
    }

    fn path(&self, site: &Site) -> String {
        self.0.join(&site.file).to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
    }

    /// `sources/sit/sit.txt:6304:8`, or `sources/a/a.pdf (page 3):12:2`.
    fn place(&self, site: &Site) -> String {
        let page = site.place.page.map(|page| format!(" (page {page})")).unwrap_or_default();
        let numbers = [site.place.line, site.place.cell].into_iter().take_while(|&n| n > 0);
        numbers.fold(self.path(site) + &page, |place, number| format!("{place}:{number}"))
    }

    /// All that a finding says besides its message, in lines of plain text.
    fn details(&self, finding: &Diagnostic) -> Vec<String> {
        let sites = [("at", &finding.site)].into_iter();
        let sites = sites.chain(finding.related.iter().map(|site| ("see", site)));
        let places = sites.filter(|(_, site)| !site.file.is_empty()).map(|(word, site)| {
            format!("{word} {} {}", self.place(site), site.label).trim_end().to_owned()
        });
        let help = finding.help.iter().map(|help| format!("help: {help}"));
        places.chain(help).chain(suggestion(finding)).collect()
    }
}

fn suggestion(finding: &Diagnostic) -> Option<String> {
    let erratum = finding.suggestion.as_ref()?.trim_end();
    Some(format!("If that is right, add this erratum:\n\n{erratum}"))
}

/// The line of the file itself. The rows of a PDF or a workbook are none.
fn file_line(site: &Site) -> Option<u32> {
    Some(site.place.line).filter(|&line| line > 0 && site.place.page.is_none())
}

/// Text from a document, made safe for a terminal and for XML.
pub fn printable(text: &str) -> String {
    let unfit =
        |c: char| (c.is_control() && c != '\n' && c != '\t') || "\u{fffe}\u{ffff}".contains(c);
    text.replace(unfit, "\u{fffd}")
}
