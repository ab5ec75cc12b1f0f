//! Lines that explain footnote marks.

use katalog_model::{Footnote, Place};

use super::marks::Piece;
use super::source::{LONGEST_MARKUP, is_plain, pieces};
use super::spelling;

/// The notes on a line such as `<sup>1)</sup> at 25 m/s <sup>2)</sup> steel` or `*= on request`.
/// Empty if the line does not begin with a mark.
pub fn footnotes(line: &str, place: Place) -> Vec<Footnote> {
    let line = match line.trim().as_bytes() {
        [b'(', b'1'..=b'9', b')', b' ', ..] => &line.trim()[1..],
        _ => line.trim(),
    };
    if is_plain(line) || line.len() > LONGEST_MARKUP {
        return Vec::new();
    }
    let mut pieces = pieces(line);
    // `H* - the least distance` explains the star on `H`.
    if let [Piece::Base(symbol), Piece::Mark { mark, .. }, Piece::Base(text), ..] = &pieces[..]
        && symbol.chars().count() <= 3
        && mark.starts_with('*')
        && text.starts_with(" - ")
    {
        pieces.swap(0, 1);
    }
    let mut notes = Vec::new();
    let mut rest = &pieces[..];
    while matches!(rest.first(), Some(Piece::Mark { .. })) {
        let is_lead = |piece: &&Piece| mark_of(piece).is_some() || is_space(piece);
        let (marks, after) = rest.split_at(rest.iter().take_while(is_lead).count());
        let next = after.windows(2).position(|pair| {
            matches!(&pair[0], Piece::Base(text) if text.ends_with([' ', '\n']))
                && mark_of(&pair[1]).is_some()
        });
        let (text, after) = after.split_at(next.map_or(after.len(), |at| at + 1));
        let text = spelling::spell(text);
        let text = without_separators(text.shown());
        if !text.is_empty() {
            let note = |mark: &str| Footnote { mark: mark.into(), text: text.into(), place };
            notes.extend(marks.iter().filter_map(mark_of).take(MOST_MARKS).map(note));
        }
        rest = after;
    }
    notes
}

/// Each mark gets a copy of the note, so their number has to be bounded.
const MOST_MARKS: usize = 10;

fn mark_of(piece: &Piece) -> Option<&str> {
    match piece {
        Piece::Mark { mark, .. } => Some(mark),
        _ => None,
    }
}

fn is_space(piece: &Piece) -> bool {
    matches!(piece, Piece::Base(text) if text.trim().is_empty())
}

fn without_separators(text: &str) -> &str {
    let text = text.trim_start_matches(['=', ':', ' ']);
    let text = ["- ", "– ", "— "].iter().find_map(|dash| text.strip_prefix(dash)).unwrap_or(text);
    text.strip_suffix(" -").unwrap_or(text).trim_end_matches([';', ',', ' '])
}
