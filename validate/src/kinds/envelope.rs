//! Where a column's figures are all of one magnitude, none is far outside it. This holds even for
//! cells that lie in no series.

use super::shown;
use crate::codes::SERIES_JUMP;
use crate::evidence::{Evidence, Expected, Force, Objection, Suspect};
use crate::figures::{Field, Figures};
use crate::rulebook::Applied;

/// How many other figures it takes to know a column's magnitude.
const FEWEST: usize = 6;
/// How many times the least the greatest of them may be.
const WIDEST: f64 = 10.0;
/// How many times beyond them a sound figure may be.
const FARTHEST: f64 = 3.0;

pub fn check<'r>(
    figures: &Figures,
    field: &Field,
    applied: &Applied<'r>,
    evidence: &mut Evidence<'r>,
) {
    let (least, greatest) = (field.values.iter().filter(|&&figure| figure > 0.0))
        .fold((f64::MAX, 0.0), |(least, greatest), &it| (it.min(least), it.max(greatest)));
    if greatest <= FARTHEST * least {
        return;
    }
    let rows = || (0..field.values.len()).filter(|&row| field.values[row] > 0.0);
    let by_figure = |a: &usize, b: &usize| field.values[*a].total_cmp(&field.values[*b]);
    for odd in [rows().min_by(by_figure), rows().max_by(by_figure)].into_iter().flatten() {
        let others = || rows().filter(|&row| field.places[row] != field.places[odd]);
        let (Some(least), Some(greatest)) =
            (others().min_by(by_figure), others().max_by(by_figure))
        else {
            return;
        };
        let (low, high) = (field.values[least], field.values[greatest]);
        let expected =
            Expected { value: (low * high).sqrt(), low: low / FARTHEST, high: high * FARTHEST };
        let is_own =
            |row: &usize| figures.fact(*row, field.column).is_some_and(|fact| !fact.merged);
        if high <= WIDEST * low
            && !expected.admits(field.values[odd])
            && others().filter(is_own).count() >= FEWEST
        {
            let id = |row: usize| figures.id(row, field.column);
            evidence.object(Objection {
                rule: applied.rule,
                code: &SERIES_JUMP,
                force: Force::Pattern,
                suspects: vec![Suspect { id: id(odd), expected: Some(expected) }],
                witnesses: vec![id(least), id(greatest)],
                claim: format!(
                    "the column's other figures run from {} to {}",
                    shown(low),
                    shown(high)
                ),
            });
        }
    }
}
