//! Undoes typesetters' tricks: overprinted bold, loose accents, and lines typed as characters.

use kurbo::Rect;

use super::ink::{Glyph, Turn};

/// Keeps one of the copies of a glyph that is drawn again on nearly the same spot.
pub fn drop_overprints(glyphs: &mut Vec<Glyph>) {
    let mut sorted: Vec<usize> = (0..glyphs.len()).collect();
    sorted.sort_unstable_by(|&a, &b| {
        let (a, b) = (&glyphs[a], &glyphs[b]);
        a.letter.cmp(&b.letter).then(a.base.total_cmp(&b.base))
    });
    let mut spots: Vec<Vec<usize>> = Vec::new();
    let on_one_line = |&a: &usize, &b: &usize| {
        let (a, b) = (&glyphs[a], &glyphs[b]);
        a.letter == b.letter && b.base - a.base < 0.12 * a.size
    };
    for line in sorted.chunk_by_mut(on_one_line) {
        line.sort_unstable_by(|&a, &b| glyphs[a].left.total_cmp(&glyphs[b].left));
        let on_one_spot = |&a: &usize, &b: &usize| {
            let (a, b) = (&glyphs[a], &glyphs[b]);
            b.left - a.left < 0.3 * (a.right - a.left)
                && (a.base - b.base).abs() < 0.12 * a.size
                && a.turn == b.turn
        };
        spots.extend(
            line.chunk_by(on_one_spot).filter(|copies| copies.len() > 1).map(<[_]>::to_vec),
        );
    }
    // Two different texts may overlap in one letter; only a run that is all copies is bold.
    let runs: Vec<usize> = glyphs
        .iter()
        .scan(0, |run, glyph| {
            *run += usize::from(glyph.opens_run);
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

/// Puts an accent that is drawn by itself after its letter, as a combining mark.
pub fn attach_accents(glyphs: &mut [Glyph]) {
    for index in 0..glyphs.len() {
        let accent = glyphs[index];
        let Some(letter) = combining(accent.letter) else { continue };
        let middle = f64::midpoint(accent.left, accent.right);
        let bears = |host: &Glyph| {
            host.letter.is_alphabetic()
                && (host.left..host.right).contains(&middle)
                && (host.base - accent.base).abs() < 0.5 * host.size
        };
        let mark = |host: Glyph| Glyph {
            letter,
            left: host.right,
            after_space: false,
            opens_run: false,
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
            && (a.base - b.base).abs() < 0.1 * a.size
            && (-0.3..0.8).contains(&((b.left - a.right) / a.size))
    };
    let mut lines = Vec::new();
    let mut kept = Vec::with_capacity(glyphs.len());
    for row in glyphs.chunk_by(repeats) {
        let (first, last) = (row[0], row[row.len() - 1]);
        let is_solid = || row.windows(2).all(|it| it[1].left - it[0].right < 0.1 * first.size);
        match first.letter {
            '.' | '·' if row.len() >= 5 => {}
            '…' if row.len() >= 2 => {}
            '-' | '_' | '=' | '–' | '—' | '─'
                if row.len() >= 6 && first.turn == turn && is_solid() =>
            {
                let y = first.base + first.size * if first.letter == '_' { 0.15 } else { -0.3 };
                lines.push(Rect::new(first.left, y, last.right, y));
            }
            _ => kept.extend_from_slice(row),
        }
    }
    *glyphs = kept;
    lines
}
