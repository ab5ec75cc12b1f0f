//! Undoes typesetters' tricks: overprinted bold, loose accents, and lines typed as characters.

use kurbo::Rect;

use super::glyph::{Glyph, Turn};
use crate::pdf::tolerances::{
    DASH_GAP, DESCENT, EXACT_BASELINE, LEADER_GAPS, MID_HEIGHT, OTHER_LINE, OVERPRINT_RISE,
    OVERPRINT_SHIFT,
};

/// Bold may be faked by drawing `19` again a hair to the right. Keeps one copy, so that it does
/// not read `1199`.
pub fn drop_overprints(glyphs: &mut Vec<Glyph>) {
    let mut sorted: Vec<usize> = (0..glyphs.len()).collect();
    sorted.sort_unstable_by(|&a, &b| {
        let (a, b) = (&glyphs[a], &glyphs[b]);
        a.letter.cmp(&b.letter).then(a.base.total_cmp(&b.base))
    });
    let mut spots: Vec<Vec<usize>> = Vec::new();
    let on_one_line = |&a: &usize, &b: &usize| {
        let (a, b) = (&glyphs[a], &glyphs[b]);
        a.letter == b.letter && b.base - a.base < OVERPRINT_RISE * a.size
    };
    for line in sorted.chunk_by_mut(on_one_line) {
        line.sort_unstable_by(|&a, &b| glyphs[a].left.total_cmp(&glyphs[b].left));
        let on_one_spot = |&a: &usize, &b: &usize| {
            let (a, b) = (&glyphs[a], &glyphs[b]);
            b.left - a.left < OVERPRINT_SHIFT * (a.right - a.left)
                && (a.base - b.base).abs() < OVERPRINT_RISE * a.size
                && a.turn == b.turn
        };
        spots.extend(
            line.chunk_by(on_one_spot).filter(|copies| copies.len() > 1).map(<[_]>::to_vec),
        );
    }
    // Two texts may overlap in one letter: `10` running into `0,5`. So a copy is dropped only if
    // its text operator draws nothing but copies, or drew the original too.
    let runs: Vec<usize> = glyphs
        .iter()
        .scan(0, |run, glyph| {
            *run += usize::from(glyph.opens_operator);
            Some(*run)
        })
        .collect();
    let mut singles = vec![0; runs.last().map_or(0, |last| last + 1)];
    runs.iter().for_each(|run| singles[*run] += 1);
    spots.iter().flatten().for_each(|at| singles[runs[*at]] -= 1);
    let mut is_copy = vec![false; glyphs.len()];
    for copies in &spots {
        let kept =
            copies.iter().copied().min_by_key(|at| (singles[runs[*at]] == 0, *at)).unwrap_or(0);
        for &copy in copies.iter().filter(|copy| **copy != kept) {
            is_copy[copy] = singles[runs[copy]] == 0 || runs[copy] == runs[kept];
        }
    }
    let mut is_copy = is_copy.into_iter();
    glyphs.retain(|_| is_copy.next() == Some(false));
}

/// `z` with a `˙` drawn over it becomes `z` and a combining dot, which is `ż`.
pub fn attach_accents(glyphs: &mut [Glyph]) {
    for index in 0..glyphs.len() {
        let accent = glyphs[index];
        let Some(letter) = combining(accent.letter) else { continue };
        let middle = f64::midpoint(accent.left, accent.right);
        let bears = |host: &Glyph| {
            host.letter.is_alphabetic()
                && (host.left..host.right).contains(&middle)
                && (host.base - accent.base).abs() < OTHER_LINE * host.size
        };
        let mark = |host: Glyph| Glyph {
            letter,
            left: host.right,
            after_space: false,
            opens_operator: false,
            ..host
        };
        if let Some(host) = glyphs.get(index + 1).copied().filter(bears) {
            glyphs[index] = Glyph { after_space: accent.after_space, ..host };
            glyphs[index + 1] = mark(host);
        } else if let Some(host) = glyphs[..index].last().copied().filter(bears) {
            glyphs[index] = mark(host);
        }
    }
}

fn combining(accent: char) -> Option<char> {
    Some(match accent {
        '`' => '\u{300}',
        '´' => '\u{301}',
        'ˆ' => '\u{302}',
        '˜' => '\u{303}',
        '˙' => '\u{307}',
        '¨' => '\u{308}',
        '˚' => '\u{30a}',
        'ˇ' => '\u{30c}',
        '¸' => '\u{327}',
        '˛' => '\u{328}',
        _ => return None,
    })
}

/// Removes dot leaders and rows of dashes, and returns the lines that the dashes stand for.
pub fn take_typed_lines(glyphs: &mut Vec<Glyph>, turn: Turn) -> Vec<Rect> {
    let repeats = |a: &Glyph, b: &Glyph| {
        a.letter == b.letter
            && (a.base - b.base).abs() < EXACT_BASELINE * a.size
            && LEADER_GAPS.contains(&((b.left - a.right) / a.size))
    };
    let mut lines = Vec::new();
    let mut kept = Vec::with_capacity(glyphs.len());
    for row in glyphs.chunk_by(repeats) {
        let (first, last) = (row[0], row[row.len() - 1]);
        let is_solid = || row.windows(2).all(|it| it[1].left - it[0].right < DASH_GAP * first.size);
        match first.letter {
            '.' | '·' if row.len() >= 5 => {}
            '…' if row.len() >= 2 => {}
            '-' | '_' | '=' | '–' | '—' | '─'
                if row.len() >= 6 && first.turn == turn && is_solid() =>
            {
                let y = first.base
                    + first.size * if first.letter == '_' { DESCENT } else { -MID_HEIGHT };
                lines.push(Rect::new(first.left, y, last.right, y));
            }
            _ => kept.extend_from_slice(row),
        }
    }
    *glyphs = kept;
    lines
}
