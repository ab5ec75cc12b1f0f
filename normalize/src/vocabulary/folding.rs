//! Makes texts equal that a reader would call the same: `Wielkość` and `WIELKOSC`.

use unicode_normalization::char::{decompose_compatible, is_combining_mark};

/// Text as it is compared: lower case, one dash, and no diacritics, spaces, brackets or `®`.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    push_folded(&mut folded, text);
    folded
}

pub(crate) fn push_folded(folded: &mut String, text: &str) {
    let push = |folded: &mut String, c: char| match c {
        '_' | '(' | ')' | '[' | ']' | '{' | '}' => {}
        'ł' | 'Ł' => folded.push('l'),
        'ß' => folded.push_str("ss"),
        '‐'..='―' | '−' => folded.push('-'),
        _ if c.is_whitespace() => {}
        _ if c.is_ascii() => folded.push(c.to_ascii_lowercase()),
        _ if is_combining_mark(c) => {}
        _ => folded.extend(c.to_lowercase()),
    };
    for c in text.chars() {
        match c {
            'a'..='z' | '0'..='9' => folded.push(c),
            '\0'..='\x7f' => push(folded, c),
            '®' | '™' | '©' | '\u{ad}' => {}
            _ => decompose_compatible(c, |part| push(folded, part)),
        }
    }
}
