//! Bounds on input, far above real catalogues, so that a hostile file fails quickly.

use crate::diagnostic::{Code, Diagnostic, Severity, Site};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    FileBytes,
    RowCells,
    TableCells,
    FileCells,
    Span,
    Nesting,
    UnpackedBytes,
    PdfPages,
    ExpressionLength,
    RecipeBytes,
}

impl Limit {
    pub const ALL: [Self; 10] = [
        Self::FileBytes,
        Self::RowCells,
        Self::TableCells,
        Self::FileCells,
        Self::Span,
        Self::Nesting,
        Self::UnpackedBytes,
        Self::PdfPages,
        Self::ExpressionLength,
        Self::RecipeBytes,
    ];

    /// The name that `--limit NAME=N` takes, and the default.
    const fn entry(self) -> (&'static str, u64) {
        match self {
            Self::FileBytes => ("file-bytes", 64 << 20),
            Self::RowCells => ("row-cells", 2_000),
            Self::TableCells => ("table-cells", 1_000_000),
            Self::FileCells => ("file-cells", 5_000_000),
            Self::Span => ("span", 10_000),
            Self::Nesting => ("nesting", 100),
            Self::UnpackedBytes => ("unpacked-bytes", 256 << 20),
            Self::PdfPages => ("pdf-pages", 5_000),
            Self::ExpressionLength => ("expression-length", 500),
            Self::RecipeBytes => ("recipe-bytes", 4 << 20),
        }
    }

    pub fn name(self) -> &'static str {
        self.entry().0
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Limits([u64; Limit::ALL.len()]);

impl Default for Limits {
    fn default() -> Self {
        Self(Limit::ALL.map(|limit| limit.entry().1))
    }
}

impl Limits {
    /// For input that has been admitted already.
    pub const NONE: Self = Self([u64::MAX; Limit::ALL.len()]);

    pub fn get(&self, limit: Limit) -> u64 {
        self.0[limit as usize]
    }

    pub fn set(&mut self, limit: Limit, most: u64) {
        self.0[limit as usize] = most;
    }

    /// Refuses `found` when it is past `limit`. `what` says what was counted: "cells in this row".
    pub fn allow(&self, limit: Limit, found: u64, what: &str) -> Result<(), Diagnostic> {
        let (name, most) = (limit.name(), self.get(limit));
        if found <= most {
            return Ok(());
        }
        let message = format!("{found} {what} pass the limit `{name}` of {most}");
        Err(Diagnostic::new(&Self::EXCEEDED, Site::default(), message)
            .with_help(format!("if the input is sound, raise it with `--limit {name}=N`")))
    }

    pub const EXCEEDED: Code = Code {
        name: "limit-exceeded",
        severity: Severity::Error,
        summary: "The input is larger than a limit allows",
        explanation: "Limits keep a damaged or hostile file from using up time and memory. \
            They are far above real catalogues. If the input is sound, raise the limit that the \
            message names with `--limit NAME=N`.",
    };
}
