//! A finding's places and details in plain text, which all formats share.

use std::path::{Component, Path, PathBuf};

use katalog::Citation;
use katalog_model::{Diagnostic, Site};

/// Makes paths in the sources folder lead from the working directory.
#[derive(Default)]
pub struct Paths(PathBuf);

impl Paths {
    pub fn under(sources: &Path) -> Self {
        let here = std::env::current_dir().unwrap_or_default();
        let sources = sources.strip_prefix(here).unwrap_or(sources);
        Self(sources.components().filter(|part| *part != Component::CurDir).collect())
    }

    pub fn path(&self, site: &Site) -> String {
        self.0.join(&site.file).to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
    }

    /// `sources/sit/sit.txt:6304:8`, or `sources/a/a.pdf (page 3):12:2`.
    pub fn place(&self, site: &Site) -> String {
        Citation::new(&self.path(site), site.place).to_string()
    }

    /// The message, then a line for each place, the help and the suggested erratum.
    pub fn describe(&self, finding: &Diagnostic) -> String {
        let sites = [("at", &finding.site)].into_iter();
        let sites = sites.chain(finding.related.iter().map(|site| ("see", site)));
        let places = sites.filter(|(_, site)| !site.file.is_empty()).map(|(word, site)| {
            format!("{word} {} {}", self.place(site), site.label).trim_end().to_owned()
        });
        let help = finding.help.iter().map(|help| format!("help: {help}"));
        let details = places.chain(help).chain(suggestion(finding));
        details.fold(finding.message.clone(), |text, line| text + "\n" + &line)
    }
}

pub fn suggestion(finding: &Diagnostic) -> Option<String> {
    let erratum = finding.suggestion.as_ref()?.trim_end();
    Some(format!("If that is right, add this erratum:\n\n{erratum}"))
}

/// The line for an editor to open. A row of a PDF or a workbook has none.
pub fn file_line(site: &Site) -> Option<u32> {
    Some(site.place.line).filter(|&line| line > 0 && site.place.page.is_none())
}
