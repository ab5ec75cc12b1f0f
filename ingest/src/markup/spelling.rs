//! Writes pieces out twice: in the one plain spelling, and as a reader sees them.

use katalog_model::{Text, ThinVec};
use unicode_normalization::char::decompose_compatible;

use super::marks::Piece;
use super::runs::Level;
use super::{struck, symbols};

pub fn spell(pieces: &[Piece]) -> Text {
    let (mut plain, mut shown, mut marks) = (String::new(), String::new(), ThinVec::new());
    let mut after_script = false;
    for piece in pieces {
        match piece {
            Piece::Base(text) => {
                let text = if after_script { without_padding(text) } else { text };
                // What follows a script or a mark must not run into it, nor into what came before.
                if after_script && fuses(&plain, text) {
                    plain.push(' ');
                }
                append(&mut plain, text, true);
                append(&mut shown, text, false);
            }
            Piece::Script(level, script) => {
                let sign = if *level == Level::Raised { '^' } else { '_' };
                trim_end(&mut plain);
                plain.push(sign);
                plain.push_str(script);
                trim_end(&mut shown);
                match symbols::to_script(script, *level) {
                    Some(small) => shown.push_str(&small),
                    None => shown.extend([sign].into_iter().chain(script.chars())),
                }
            }
            Piece::Mark { mark, shown: printed } => {
                if !marks.contains(mark) {
                    marks.push(mark.clone());
                }
                if !printed.starts_with(|c: char| c.is_ascii() && c != '^') {
                    trim_end(&mut shown);
                }
                shown.push_str(printed);
            }
        }
        after_script = !matches!(piece, Piece::Base(_));
    }
    trim_end(&mut plain);
    trim_end(&mut shown);
    if let Some(inner) =
        shown.strip_prefix(struck::MARK).and_then(|it| it.strip_suffix(struck::MARK))
        && inner.contains(char::is_alphanumeric)
        && !inner.contains(struck::MARK)
    {
        shown = inner.trim().into();
    }
    Text { shown: (shown != plain).then(|| shown.into()), plain: plain.into(), marks }
}

fn trim_end(text: &mut String) {
    text.truncate(text.trim_end().len());
}

fn fuses(before: &str, text: &str) -> bool {
    let digits = text.strip_prefix([',', '.']).unwrap_or(text);
    before.ends_with(|c: char| c.is_alphanumeric() || c == ',' || c == '.')
        && (text.starts_with(char::is_alphanumeric) || digits.starts_with(char::is_numeric))
}

/// OCR pads a script with spaces: `d <sub>1</sub> /d <sub>2</sub>` is `d_1/d_2`.
fn without_padding(text: &str) -> &str {
    let trimmed = text.trim_start();
    let mut chars = trimmed.chars();
    match (chars.next(), chars.next()) {
        (Some(',' | ';' | '.'), None | Some(' ')) => trimmed,
        (Some('/' | ':' | '+'), Some(next)) if next.is_alphabetic() => trimmed,
        _ => text,
    }
}

/// Appends with single spaces, and none just inside a bracket.
fn append(out: &mut String, text: &str, plain: bool) {
    for (at, c) in text.char_indices() {
        let rest = &text[at + c.len_utf8()..];
        match c {
            // Figures on two lines are two figures, not thousands and units.
            '\n' if plain && ends_in_digit(out) && starts_with_group(rest) => {
                trim_end(out);
                out.push_str("; ");
            }
            ' ' | '\n' => {
                if !(out.is_empty() || out.ends_with([' ', '(', '['])) {
                    out.push(' ');
                }
            }
            ')' | ']' => {
                trim_end(out);
                out.push(c);
            }
            'm' if !rest.starts_with(char::is_alphabetic)
                && (out.ends_with("µ ") || out.ends_with("μ ")) =>
            {
                trim_end(out);
                out.push(c);
            }
            'ø' if plain && !is_inside_word(&text[..at], rest) => out.push('Ø'),
            '∅' | '⌀' if plain => out.push('Ø'),
            'μ' if plain => out.push('µ'),
            '∆' if plain => out.push('Δ'),
            '−' if plain => out.push('-'),
            // Full-width digits and brackets, and units set as one sign: `５０㎜`.
            '！'..='～' | '㎀'..='㏝' if plain => decompose_compatible(c, |c| out.push(c)),
            c => out.push(c),
        }
    }
}

fn ends_in_digit(text: &str) -> bool {
    text.trim_end().ends_with(|c: char| c.is_ascii_digit())
}

fn starts_with_group(text: &str) -> bool {
    let text = text.strip_prefix(' ').unwrap_or(text);
    text.bytes().take(4).take_while(u8::is_ascii_digit).count() == 3
}

/// In `rør` it is a letter; in `dø` and `ød` the diameter sign.
fn is_inside_word(before: &str, after: &str) -> bool {
    let letters = before.chars().rev().take(2).take_while(|c| c.is_alphabetic()).count();
    letters == 2 || (letters == 1 && after.starts_with(char::is_alphabetic))
}
