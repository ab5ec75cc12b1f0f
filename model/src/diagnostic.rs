//! Findings about a source, and errors that stop a run. Both have one shape.

use std::ops::Range;

use crate::place::Place;

/// A kind of diagnostic, with the text that `katalog explain` prints.
#[derive(Debug, PartialEq, Eq)]
pub struct Code {
    /// Stable, in kebab case: `ambiguous-number`.
    pub name: &'static str,
    pub severity: Severity,
    pub summary: &'static str,
    /// Markdown: what it means, and how to settle it.
    pub explanation: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
    /// Worth a look, but not an open finding: it never changes the exit code.
    Hint,
}

impl Severity {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Hint => "hint",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub code: &'static Code,
    pub message: String,
    pub site: Site,
    /// The other cells or recipe lines involved.
    pub related: Vec<Site>,
    /// What to do about it.
    pub help: Option<String>,
    /// An erratum in TOML, ready to paste.
    pub suggestion: Option<String>,
}

/// A place in a named file: a catalogue's document, or a recipe.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Site {
    /// Empty for a file that belongs to no catalogue.
    pub catalogue: String,
    /// Relative to the sources folder, with `/`.
    pub file: String,
    /// Line 0 stands for the file as a whole. In a TOML file `cell` is the column.
    pub place: Place,
    /// A few words to show under the cell.
    pub label: String,
    /// Set for TOML files; a document's line comes from [`crate::Document::excerpt`].
    pub excerpt: Option<Excerpt>,
}

/// One line of a source, with the bytes to underline.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Excerpt {
    pub text: String,
    pub marked: Range<usize>,
}

impl Site {
    pub fn file(file: impl Into<String>) -> Self {
        Self { file: file.into(), ..Self::default() }
    }

    pub fn at(place: Place) -> Self {
        Self { place, ..Self::default() }
    }

    pub fn labelled(mut self, label: impl Into<String>) -> Self {
        self.label = label.into();
        self
    }
}

impl Diagnostic {
    pub fn new(code: &'static Code, site: Site, message: impl Into<String>) -> Self {
        Self {
            code,
            message: message.into(),
            site,
            related: Vec::new(),
            help: None,
            suggestion: None,
        }
    }

    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    pub fn with_related(mut self, site: Site) -> Self {
        self.related.push(site);
        self
    }

    /// Whether it makes `check` exit with 1.
    pub fn is_open(&self) -> bool {
        self.code.severity != Severity::Hint
    }

    /// Names the file in each site that has none.
    pub fn in_file(mut self, catalogue: &str, file: &str) -> Self {
        for site in std::iter::once(&mut self.site).chain(&mut self.related) {
            if site.file.is_empty() {
                site.catalogue = catalogue.to_owned();
                site.file = file.to_owned();
            }
        }
        self
    }
}
