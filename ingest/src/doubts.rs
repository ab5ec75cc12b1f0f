//! Cells whose text shows, in any format, that their figure cannot be trusted.

use katalog_model::{Diagnostic, Document};

use crate::codes::doubtful;

/// The greatest power of ten that a catalogue prints. `10⁹⁵` is a price.
const GREATEST_POWER: &str = "18";

/// Adds a finding for each such cell.
pub fn report(document: &mut Document) {
    let cells = document.grids().flat_map(|(_, grid)| grid.cells());
    let found = cells.filter_map(|cell| Some(doubtful(cause(&cell.text.plain)?, cell.place)));
    let found: Vec<Diagnostic> = found.collect();
    document.findings.extend(found);
}

fn cause(text: &str) -> Option<String> {
    // Private codes start with the byte 0xEE or a higher one.
    if !text.bytes().any(|byte| matches!(byte, b'~' | b'#' | b'^' | b':' | 0xEE..)) {
        return None;
    }
    if text.matches("~~").count() > 1 && text.contains(char::is_alphanumeric) {
        Some("this is struck out, and nothing plainly takes its place".into())
    } else if is_error(text) {
        Some(format!("the spreadsheet shows the error `{text}` in place of a value"))
    } else if has_raised_pair(text) {
        Some("the two raised digits may be cents, a power or a footnote mark".into())
    } else {
        let code = u32::from(text.chars().find(is_private)?);
        Some(format!("the sign U+{code:X} has a meaning only in its own font"))
    }
}

fn is_private(c: &char) -> bool {
    matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..)
}

/// `#DIV/0!`, `#NAME?` and `#N/A` in any language, `####` and `Err:502`. `#10` is a screw.
fn is_error(text: &str) -> bool {
    let Some(name) = text.strip_prefix('#') else {
        return text.strip_prefix("Err:").is_some_and(|code| code.parse::<u16>().is_ok());
    };
    let is_name = name.contains(char::is_uppercase)
        && !name.contains(|c: char| c.is_lowercase() || matches!(c, ' ' | '1'..='9'));
    (is_name && (name.ends_with(['!', '?']) || name.contains('/')))
        || (name.len() > 2 && name.bytes().all(|byte| byte == b'#'))
}

/// `16^23`, but not `10^12`.
fn has_raised_pair(text: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    text.match_indices('^').any(|(at, _)| {
        let base = text[..at].rsplit(|c| !is_digit(c)).next().unwrap_or_default();
        let raised = text[at + 1..].split(|c| !is_digit(c)).next().unwrap_or_default();
        let is_power = base == "10" && ("10"..=GREATEST_POWER).contains(&raised);
        !base.is_empty() && raised.len() == 2 && !is_power
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_misleads_is_in_doubt() {
        for text in ["~~40~~", "#DIV/0!", "#ЗНАЧ!", "#N/D", "####", "Err:502", "16^23", "10^95"]
        {
            assert!(cause(text).is_some(), "{text}");
        }
        assert!(cause("8 \u{f06d}m").is_some_and(|cause| cause.contains("U+F06D")));
        for text in ["0~40", "#10", "#", "#1/4", "2 x 10^12", "10^-12", "480^2", "1:10", "５０"] {
            assert_eq!(cause(text), None, "{text}");
        }
    }
}
