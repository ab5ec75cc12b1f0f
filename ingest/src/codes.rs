//! What this stage reports.

use katalog_model::{Code, Severity};

use crate::pdf::codes as pdf;

/// Every code that this stage reports.
pub const CODES: &[&Code] = &[
    &UNREADABLE_FILE,
    &BAD_SETTING,
    &AMBIGUOUS_ENCODING,
    &UNDECODABLE_TEXT,
    &pdf::UNREADABLE_PAGE,
    &pdf::NO_TEXT_LAYER,
    &pdf::UNMAPPED_GLYPH,
];

pub const UNREADABLE_FILE: Code = Code {
    name: "unreadable-file",
    severity: Severity::Error,
    summary: "A file cannot be opened or read",
    explanation: "The message gives the cause: the file is missing, empty, cut short, encrypted, \
        or in no supported format. Check the path, which in `catalogue.toml` is relative to that \
        file, and that the file is whole.",
};

pub const BAD_SETTING: Code = Code {
    name: "bad-setting",
    severity: Severity::Error,
    summary: "An encoding, a separator or a choice of pages does not fit the file",
    explanation: "The setting comes from the command line or from `catalogue.toml`. Correct it, \
        or leave it out to have it detected.",
};

pub const AMBIGUOUS_ENCODING: Code = Code {
    name: "ambiguous-encoding",
    severity: Severity::Warning,
    summary: "Two encodings fit the file equally well and read differently",
    explanation: "The file is not Unicode, and holds too few accented letters and signs to tell \
        its code page. The message shows the first character in doubt. Name the right encoding \
        with `--encoding`, or with `encoding = \"windows-1250\"` in `catalogue.toml`.",
};

pub const UNDECODABLE_TEXT: Code = Code {
    name: "undecodable-text",
    severity: Severity::Warning,
    summary: "Some bytes are no characters in the file's encoding",
    explanation: "They were read as U+FFFD, so a figure that holds one is unreadable rather than \
        wrong. The file is cut short, mixes encodings, or is not in the encoding that was named. \
        Get a whole copy, or name the encoding with `--encoding` or `encoding` in `catalogue.toml`.",
};
