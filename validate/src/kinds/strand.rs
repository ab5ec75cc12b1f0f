//! Series keyed by size, and an index that finds those with figures in common.

use foldhash::{HashMap, HashMapExt};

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
    let (mut strands, mut rows) = (Vec::new(), Vec::new());
    for subject @ (figures, applied) in subjects {
        let table = figures.table;

        let fields = figures.fields.iter().filter(|field| applied.columns[field.column]);
        for field in fields.filter(|field| !table.columns[field.column].is_key) {
            let lanes = figures.lanes.iter().filter(|lane| lane.rows.len() >= FEWEST_DISTINCT);
            let points = lanes.filter_map(|lane| points(figures, lane, field, &mut rows));
            strands.extend(points.map(|points| Strand { subject, field, points }));
        }
    }
    strands
}

fn points(
    figures: &Figures,
    lane: &Lane,
    field: &Field,
    rows: &mut Vec<usize>,
) -> Option<Vec<(u64, usize)>> {
    figures.series(lane, field, rows);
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
    const NONE: u32 = u32::MAX;
    let count = strands.iter().map(|strand| strand.points.len()).sum();
    // Each figure at a key: its strand, and its entry for the next strand that has it.
    let mut entries: Vec<(u32, u32)> = Vec::with_capacity(count);
    let mut latest: HashMap<u64, u32> = HashMap::with_capacity(count);
    for (at, strand) in (0..).zip(strands) {
        let unit = strand.subject.0.table.columns[strand.field.column].unit.as_ref();
        let unit = unit.map_or(0, |unit| unit.code().bytes().fold(0, |h, b| mix(h, b.into())));
        for &(token, row) in &strand.points {
            let hash = mix(mix(unit, token), strand.field.values[row].to_bits());
            let (latest, entry) = (latest.entry(hash).or_insert(NONE), entries.len() as u32);
            match entries.get_mut(*latest as usize) {
                Some((earlier, _)) if *earlier == at => continue,
                Some((_, next)) => *next = entry,
                None => {}
            }
            *latest = entry;
            entries.push((at, NONE));
        }
    }
    let (mut pairs, mut shared, mut met) = (Vec::new(), vec![0; strands.len()], Vec::new());
    for own in entries.chunk_by(|a, b| a.0 == b.0) {
        let first = pairs.len();
        for &(one, next) in own {
            let follow = |entry: &&(u32, u32)| entries.get(entry.1 as usize);
            for &(other, _) in std::iter::successors(entries.get(next as usize), follow).take(REACH)
            {
                let other = other as usize;
                shared[other] += 1;
                met.push(other);
                if shared[other] == FEWEST_DISTINCT {
                    pairs.push((one as usize, other));
                }
            }
        }
        pairs[first..].sort_unstable();
        met.drain(..).for_each(|other| shared[other] = 0);
    }
    pairs
}
