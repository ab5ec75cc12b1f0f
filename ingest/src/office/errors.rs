//! Why a workbook or a DOCX file cannot be opened.

use std::fmt::Display;

use katalog_model::Diagnostic;

use crate::codes::unreadable;

pub fn damaged(cause: impl Display) -> Diagnostic {
    unreadable(format!("the file is damaged or cut short: {cause}"))
        .with_help("get a whole copy, or open it in an office program and save it again")
}

pub fn encrypted() -> Diagnostic {
    unreadable("the file is encrypted").with_help("save a copy without a password")
}
