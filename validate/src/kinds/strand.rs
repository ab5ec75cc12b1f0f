//! Series keyed by size, and an index that finds those with figures in common.

use super::Subject;
use crate::figures::{Field, Figures, has_distinct};
use crate::lanes::Lane;

/// Fewer different figures than this agree by chance.
pub const FEWEST_DISTINCT: usize = 3;
/// A figure is looked up in at most so many other strands, which keeps the search linear.
const REACH: usize = 40;

/// One field along one lane.
pub struct Strand<'a, 'r> {
    pub subject: &'a Subject<'a, 'r>,
    pub field: &'a Field,
    /// The token of a key and its row, in order of token.
    pub points: Vec<(u64, usize)>,
}

fn mix(hash: u64, word: u64) -> u64 {
    (hash.rotate_left(23) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

pub fn strands<'a, 'r>(subjects: &'a [Subject<'a, 'r>]) -> Vec<Strand<'a, 'r>> {
    let mut strands = Vec::new();
    for subject @ (figures, applied) in subjects {
        let table = figures.table;

        let fields = figures.fields.iter().filter(|field| applied.columns[field.column]);
        for field in fields.filter(|field| !table.columns[field.column].is_key) {
            let lanes = figures.lanes.iter().filter(|lane| lane.rows.len() >= FEWEST_DISTINCT);
            let points = lanes.filter_map(|lane| points(figures, lane, field));
            strands.extend(points.map(|points| Strand { subject, field, points }));
        }
    }
    strands
}

fn points(figures: &Figures, lane: &Lane, field: &Field) -> Option<Vec<(u64, usize)>> {
    let mut rows = Vec::new();
    figures.series(lane, field, &mut rows);
    let is_own = |&row: &usize| figures.fact(row, field.column).is_some_and(|fact| !fact.merged);
    if !has_distinct(rows.iter().map(|&row| field.values[row]), FEWEST_DISTINCT)
        || !rows.iter().any(is_own)
    {
        return None;
    }
    let keys = &figures.keys[lane.along.unwrap_or(0)];
    let mut points: Vec<(u64, usize)> = rows.iter().map(|&row| (keys[row].token, row)).collect();
    points.sort_unstable();
    Some(points)
}

/// The pairs of strands that share at least [`FEWEST_DISTINCT`] figures at the same keys.
pub fn candidates(strands: &[Strand]) -> Vec<(usize, usize)> {
    let mut entries: Vec<(u64, u32)> = Vec::new();
    for (at, strand) in strands.iter().enumerate() {
        let unit = strand.subject.0.table.columns[strand.field.column].unit.as_ref();
        let unit = unit.map_or(0, |unit| unit.code().bytes().fold(0, |h, b| mix(h, b.into())));
        let hash = |&(token, row): &(u64, usize)| {
            mix(mix(unit, token), strand.field.values[row].to_bits())
        };
        entries.extend(strand.points.iter().map(|point| (hash(point), at as u32)));
    }
    entries.sort_unstable();
    entries.dedup();
    let mut entries_of = vec![Vec::new(); strands.len()];
    for (at, pair) in entries.windows(2).enumerate().filter(|(_, pair)| pair[0].0 == pair[1].0) {
        entries_of[pair[0].1 as usize].push(at);
    }
    let (mut pairs, mut shared, mut met) = (Vec::new(), vec![0; strands.len()], Vec::new());
    for (one, own) in entries_of.iter().enumerate() {
        for &at in own {
            let equals = entries[at + 1..].iter().take(REACH).take_while(|e| e.0 == entries[at].0);
            for other in equals.map(|entry| entry.1 as usize) {
                shared[other] += 1;
                met.push(other);
                if shared[other] == FEWEST_DISTINCT {
                    pairs.push((one, other));
                }
            }
        }
        met.drain(..).for_each(|other| shared[other] = 0);
    }
    pairs
}
