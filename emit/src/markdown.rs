//! Source text within Markdown, for the dictionary and for doc comments.

use std::fmt::{self, Write};

/// Shows the text on one line, with nothing in it read as markup.
pub(crate) struct Literal<'a>(pub &'a str);

impl fmt::Display for Literal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if is_plain(self.0) {
            return f.write_str(self.0);
        }
        let is_gap = |c: char| c.is_whitespace() || c.is_control() || turns_text(c);
        for (index, word) in self.0.split(is_gap).filter(|word| !word.is_empty()).enumerate() {
            if index > 0 {
                f.write_char(' ')?;
            }
            for (at, c) in word.char_indices() {
                let (before, after) = (&word[..at], &word[at + c.len_utf8()..]);
                let is_markup = match c {
                    '\\' | '`' | '*' | '[' | ']' | '<' | '>' | '|' | '~' | '&' | '#' | '$' => true,
                    '_' => {
                        !(before.ends_with(char::is_alphanumeric)
                            && after.starts_with(char::is_alphanumeric))
                    }
                    ':' => after.starts_with("//"),
                    // These begin a list at the start of a line.
                    '-' | '+' => index == 0 && at == 0,
                    '.' | ')' => {
                        index == 0 && after.is_empty() && before.bytes().all(|b| b.is_ascii_digit())
                    }
                    _ => false,
                };
                if is_markup {
                    f.write_char('\\')?;
                }
                f.write_char(c)?;
            }
        }
        Ok(())
    }
}

/// Most descriptions are a few words, which need no closer look.
fn is_plain(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphabetic())
        && !text.ends_with(' ')
        && !text.contains("  ")
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b" ,;.()/-".contains(&byte))
}

/// Direction overrides, which can make text read otherwise than it is. rustc refuses them.
fn turns_text(c: char) -> bool {
    matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

#[cfg(test)]
mod tests {
    use super::Literal;

    #[test]
    fn markup_is_escaped_and_plain_text_is_left_alone() {
        let shown = |text| Literal(text).to_string();
        assert_eq!(shown("Torque M_T, type 1.5 (steel)"), "Torque M_T, type 1.5 (steel)");
        assert_eq!(shown("- <b>[a](b)\n```\u{202E}_x_ | y"), r"\- \<b\>\[a\](b) \`\`\` \_x\_ \| y");
    }
}
