//! A unit as it is printed, and the arithmetic that takes its figures to the canonical one.

use katalog_model::{Decimal, Unit};

use super::multiplier;

/// A printed unit: a figure in it is worth `(figure - zero) × scale` of `unit`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrintedUnit {
    pub unit: Unit,
    pub scale: Decimal,
    /// The printed figure at the canonical unit's zero: 32 for °F.
    pub zero: Decimal,
}

/// A scale of more digits than this is a rounded ratio or an imperial constant.
const EXACT_SCALE: i128 = 1_000_000_000;
const DIGITS_AFTER_CONVERSION: u32 = 10;

impl PrintedUnit {
    pub fn of(unit: Unit) -> Self {
        Self { unit, scale: Decimal::ONE, zero: Decimal::ZERO }
    }

    /// Whether its figures need no converting.
    #[inline]
    pub(crate) fn is_canonical(&self) -> bool {
        self.scale.scale() == 0 && self.scale.mantissa() == 1 && self.zero.is_zero()
    }

    /// The figure in the canonical unit, or `None` when a decimal cannot hold it.
    pub fn convert(&self, figure: Decimal) -> Option<Decimal> {
        if self.zero.is_zero() {
            return self.convert_difference(figure);
        }
        self.convert_difference(figure.checked_sub(self.zero)?)
    }

    /// Like [`PrintedUnit::convert`], for the distance between two figures.
    pub fn convert_difference(&self, difference: Decimal) -> Option<Decimal> {
        if self.scale == Decimal::ONE {
            return Some(difference.normalize());
        }
        let mut product = difference.checked_mul(self.scale)?;
        if self.scale.scale() > 0 && self.scale.mantissa() > EXACT_SCALE {
            product = product.round_sf(DIGITS_AFTER_CONVERSION)?;
        }
        (product.is_zero() == difference.is_zero()).then(|| product.normalize())
    }

    /// This unit times the power of ten that `text` starts or ends with.
    pub(crate) fn scaled_by(self, text: &str) -> Option<Self> {
        self.times(multiplier::split_off(text)?.0)
    }

    pub(super) fn times(self, factor: Decimal) -> Option<Self> {
        let scale = self.scale.checked_mul(factor).filter(|scale| !scale.is_zero())?;
        Some(Self { scale: scale.normalize(), ..self })
    }
}
