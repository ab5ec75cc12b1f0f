//! One figure as it is printed, before its column says what the comma in `1,587` marks.

use katalog_model::Decimal;

use super::numeral::{Numeral, Point};
use crate::text::units::PrintedUnit;

#[derive(Clone, Debug)]
pub(crate) struct Term {
    /// Signed.
    pub numeral: Numeral,
    /// The worth of the last printed digit, before `power`.
    pub step: Decimal,
    pub power: Option<Decimal>,
    pub unit: Option<PrintedUnit>,
    pub kind: FigureKind,
    pub has_sign: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FigureKind {
    Digits,
    /// `3/8`, which may also be a size.
    Fraction,
    /// `1 1/8` or `½`, which can be nothing else.
    MixedFraction,
    /// `30'`, which may also be feet.
    Minutes,
}

impl Term {
    pub(super) fn new(value: Decimal, step: Decimal, kind: FigureKind) -> Self {
        Self::of(Numeral { value, ..Numeral::default() }, step, kind)
    }

    pub(super) fn of(numeral: Numeral, step: Decimal, kind: FigureKind) -> Self {
        Self { numeral, step, power: None, unit: None, kind, has_sign: false }
    }

    pub(crate) fn stored(number: Decimal) -> Self {
        Self::new(number, Decimal::new(1, number.scale()), FigureKind::Digits)
    }

    /// The figure and its step before any unit, with `thousands` as the point that marks them.
    pub(crate) fn read(&self, thousands: Option<Point>) -> Option<(Decimal, Decimal)> {
        let (mut value, mut step) = (self.numeral.value, self.step);
        if thousands.is_some() && self.numeral.undecided == thousands {
            (value, step) = (value * Decimal::ONE_THOUSAND, Decimal::ONE);
        }
        let Some(power) = self.power else { return Some((value, step)) };
        // Decimal would round away the digits that it cannot hold.
        if value.normalize().scale() + power.scale() > Decimal::MAX_SCALE {
            return None;
        }
        Some((value.checked_mul(power)?, step.checked_mul(power)?))
    }

    pub(super) fn negated(mut self) -> Self {
        self.numeral.value = -self.numeral.value;
        self
    }
}
