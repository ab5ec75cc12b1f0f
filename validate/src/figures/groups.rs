//! Finds where a list of several product groups starts again with a small size.

use super::column::NumberColumn;

/// Fewer fresh starts are taken for the oddities of one series.
const FEWEST_STARTS: usize = 2;

/// The runs of `rows` that are one group each. A table of one series gives one.
pub fn groups<'r>(number_columns: &[NumberColumn], rows: &'r [usize]) -> Vec<&'r [usize]> {
    // For each row, how many columns step back to it, and how many of those stay back.
    let (mut back, mut lasting) = (vec![0; rows.len()], vec![0; rows.len()]);
    let mut graded = 0;
    for numbers in number_columns {
        let figure = |at: usize| rows.get(at).map_or(f64::NAN, |&row| numbers.values[row]);
        let steps = || (1..rows.len()).map(|at| figure(at) - figure(at - 1));
        let (rises, falls) = (steps().filter(|&it| it > 0.0), steps().filter(|&it| it < 0.0));
        let (rises, falls) = (rises.count(), falls.count());
        if rises.max(falls) < (2 * rises.min(falls)).max(rows.len() / 3) {
            continue;
        }
        graded += 1;
        let sign = if rises > falls { 1.0 } else { -1.0 };
        let is_back = |from: usize, to: usize| sign * (figure(to) - figure(from)) < 0.0;
        for at in (1..rows.len()).filter(|&at| is_back(at - 1, at)) {
            back[at] += 1;
            // A misprint or a slid row is over with the next row.
            lasting[at] += usize::from(at > 1 && is_back(at - 2, at) && is_back(at - 1, at + 1));
        }
    }
    let starts = lasting.iter().filter(|&&columns| columns > 1 && 2 * columns > graded).count();
    if starts < FEWEST_STARTS {
        return vec![rows];
    }
    let mut at = 0;
    let goes_on = |_: &usize, _: &usize| {
        at += 1;
        back[at] < 2 || 3 * back[at] < graded
    };
    rows.chunk_by(goes_on).collect()
}
