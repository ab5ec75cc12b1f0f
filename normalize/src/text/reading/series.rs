//! What the sure figures around a run of undecided ones say about its size:
//! after `800` and `950`, `1,180` is 1180.

use super::separator::Separator;

/// Neighbours in a series seldom differ by more than this factor.
const CLOSE: f64 = 4.0;
/// The two readings lie a factor of 1000 apart, so within this factor of one is 100 from the other.
const NEAR: f64 = 10.0;
/// A series that keeps its direction may leap further.
const NEAR_IN_A_TREND: f64 = 20.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Opinion {
    pub reading: Separator,
    /// The factor between that reading and the nearest sure figure.
    pub leap: f64,
    /// At least three sure figures lead up to it in one direction, and it goes on that way.
    pub in_trend: bool,
}

impl Opinion {
    pub(super) fn is_firm(self) -> bool {
        self.in_trend || self.leap <= CLOSE
    }
}

pub(super) fn leap(a: f64, b: f64) -> f64 {
    a.max(b) / a.min(b)
}

/// The opinion of one side. `sure` runs away from the undecided figure, whose size as decimals is `size`.
pub(super) fn opinion(size: f64, sure: &[f64]) -> Option<Opinion> {
    let nearest = *sure.first()?;
    let readings = [(Separator::Decimals, size), (Separator::Thousands, size * 1000.0)];
    readings.into_iter().find_map(|(reading, size)| {
        let in_trend = matches!(*sure, [a, b, c, ..]
            if (size >= a && a >= b && b >= c || size <= a && a <= b && b <= c) && a != c);
        let leap = leap(size, nearest);
        let reach = if in_trend { NEAR_IN_A_TREND } else { NEAR };
        (leap <= reach).then_some(Opinion { reading, leap, in_trend })
    })
}
