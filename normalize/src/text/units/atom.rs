//! The single units that a compound one is made of, in their usual spellings.

use super::{currency, prefixed};
use crate::text::dialect::{self, Index};
use katalog_model::Decimal;

use crate::text::words::{BySpelling, by_spelling};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Length,
    Force,
    Mass,
    Time,
    Angle,
    Turn,
    Power,
    Pressure,
    /// Never converted: whatever it is part of keeps its printed unit.
    Other,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Atom {
    /// The UCUM code.
    pub code: &'static str,
    pub kind: Kind,
    /// In metres, newtons, kilograms, seconds, degrees, turns, watts or pascals.
    pub size: Decimal,
}

/// Standard gravity, which turns a kilogram or pound into a force.
pub(super) const GRAVITY: Decimal = Decimal::from_parts(980_665, 0, 0, false, 5);

pub(super) fn degrees_per_radian() -> Decimal {
    Decimal::new(5_729_577_951_308_232_088, 17)
}

pub(super) fn find(word: &str) -> Option<Atom> {
    let plain = |word| symbol(word).or_else(|| symbol(respelled(word)?));
    if dialect::is_format_1() {
        return plain(word);
    }
    // `SEK` is money, although `sek` is a second.
    let money = currency::spelled(word).map(Atom::unconverted);
    money.or_else(|| plain(word)).or_else(|| {
        let spelled = word
            .replace(['µ', 'μ'], "u")
            .replace(['Ω', '\u{2126}'], "Ohm")
            .replace(['º', '˚'], "°");
        match prefixed::without_qualifier(&spelled).unwrap_or(&spelled) {
            "°C" | "℃" | "°С" => symbol("Cel"),
            "°F" | "℉" => symbol("degF"),
            "°K" => symbol("K"),
            "KOhm" | "kohm" | "Kohm" => symbol("kOhm"),
            "mohm" => symbol("mOhm"),
            "Mohm" => symbol("MOhm"),
            "KHz" | "khz" | "KHZ" | "Khz" => symbol("kHz"),
            "Mhz" | "MHZ" => symbol("MHz"),
            "KV" => symbol("kV"),
            spelled => symbol(spelled),
        }
    })
}

impl Atom {
    pub const fn unconverted(code: &'static str) -> Self {
        Self { code, kind: Kind::Other, size: Decimal::ONE }
    }
}

fn symbol(word: &str) -> Option<Atom> {
    use Kind::*;
    let (code, kind, digits, decimals) = match word {
        "um" => ("um", Length, 1, 6),
        "mm" => ("mm", Length, 1, 3),
        "cm" => ("cm", Length, 1, 2),
        "dm" => ("dm", Length, 1, 1),
        "m" => ("m", Length, 1, 0),
        "km" => ("km", Length, 1000, 0),
        "in" => ("[in_i]", Length, 254, 4),
        "ft" => ("[ft_i]", Length, 3048, 4),
        "yd" => ("[yd_i]", Length, 9144, 4),
        "mi" => ("[mi_i]", Length, 1_609_344, 3),
        "mN" => ("mN", Force, 1, 3),
        "cN" => ("cN", Force, 1, 2),
        "N" => ("N", Force, 1, 0),
        "daN" => ("daN", Force, 10, 0),
        "kN" => ("kN", Force, 1000, 0),
        "MN" => ("MN", Force, 1_000_000, 0),
        "gf" => ("gf", Force, 980_665, 8),
        "kgf" => ("kgf", Force, 980_665, 5),
        "tf" => ("Mgf", Force, 980_665, 2),
        "ozf" => ("[oz_av].[g]", Force, 27_801_385_095_378_125, 17),
        "lbf" => ("[lbf_av]", Force, 44_482_216_152_605, 13),
        "kip" => ("1000.[lbf_av]", Force, 44_482_216_152_605, 10),
        "mg" => ("mg", Mass, 1, 6),
        "g" => ("g", Mass, 1, 3),
        "kg" => ("kg", Mass, 1, 0),
        "t" => ("t", Mass, 1000, 0),
        "oz" => ("[oz_av]", Mass, 28_349_523_125, 12),
        "lb" => ("[lb_av]", Mass, 45_359_237, 8),
        "s" => ("s", Time, 1, 0),
        "min" => ("min", Time, 60, 0),
        "h" => ("h", Time, 3600, 0),
        "deg" => ("deg", Angle, 1, 0),
        "arcmin" => ("'", Angle, 16_666_666_666_666_667, 18),
        "arcsec" => ("''", Angle, 277_777_777_777_778, 18),
        "rad" => return Some(Atom { code: "rad", kind: Angle, size: degrees_per_radian() }),
        "mrad" => ("mrad", Angle, 57_295_779_513_082_321, 18),
        "rev" => ("{rev}", Turn, 1, 0),
        "mW" => ("mW", Power, 1, 3),
        "W" => ("W", Power, 1, 0),
        "kW" => ("kW", Power, 1000, 0),
        "MW" => ("MW", Power, 1_000_000, 0),
        "GW" => ("GW", Power, 1_000_000_000, 0),
        "hp" => ("[HP]", Power, 74_569_987_158_227_022, 14),
        "CV" => ("75.kgf.m/s", Power, 73_549_875, 5),
        "Pa" => ("Pa", Pressure, 1, 0),
        "hPa" => ("hPa", Pressure, 100, 0),
        "kPa" => ("kPa", Pressure, 1000, 0),
        "MPa" => ("MPa", Pressure, 1_000_000, 0),
        "GPa" => ("GPa", Pressure, 1_000_000_000, 0),
        "mbar" => ("mbar", Pressure, 100, 0),
        "bar" => ("bar", Pressure, 100_000, 0),
        "atm" => ("atm", Pressure, 101_325, 0),
        "psi" => ("[psi]", Pressure, 6_894_757_293_168_361, 12),
        "ksi" => ("1000.[psi]", Pressure, 6_894_757_293_168_361, 9),
        _ => (unconverted(word)?, Other, 1, 0),
    };
    Some(Atom { code, kind, size: Decimal::new(digits, decimals) })
}

fn unconverted(word: &str) -> Option<&'static str> {
    const AS_PRINTED: &[&str] = &[
        "%", "A", "mA", "uA", "kA", "V", "mV", "kV", "Ohm", "mOhm", "kOhm", "MOhm", "Hz", "kHz",
        "MHz", "GHz", "J", "mJ", "kJ", "MJ", "kcal", "K", "Cel", "L", "mL", "hL", "nm", "ms", "us",
        "ns", "dB", "mH", "uH", "uF", "nF", "pF", "mT", "lm", "lx", "cd", "mol", "cSt", "cP",
        "mPa",
    ];
    Some(match word {
        "VA" => "V.A",
        "kVA" => "kV.A",
        "MVA" => "MV.A",
        "kvar" => "kV.A{reactive}",
        "Wh" => "W.h",
        "kWh" => "kW.h",
        "MWh" => "MW.h",
        "Ah" => "A.h",
        "mAh" => "mA.h",
        "dBA" => "dB{A}",
        "degF" => "[degF]",
        "ppm" => "[ppm]",
        "‰" => "[ppth]",
        "cc" => "cm3",
        "gal" => "[gal_us]",
        "gpm" => "[gal_us]/min",
        "cfm" => "[cft_i]/min",
        "Btu" => "[Btu]",
        "mmHg" => "mm[Hg]",
        "mmAq" => "mm[H2O]",
        "mAq" => "m[H2O]",
        "inAq" => "[in_i'H2O]",
        "floz" => "[foz_us]",
        "rpm" | "RPM" => "({rev}/min)",
        "HRC" => "{HRC}",
        "HBW" => "{HBW}",
        "year" => "a",
        "month" => "mo",
        "day" => "d",
        _ if let Some(code) = prefixed::code(word).filter(|_| !dialect::is_format_1()) => code,
        _ if word.len() > 4 => return None,
        _ => return AS_PRINTED.iter().copied().find(|code| code.bytes().eq(word.bytes())),
    })
}

/// Symbols that no other differs from by case alone, so `KW` can only be `kW`. Not so `mW` and `MW`.
const IN_ANY_CASE: &[&str] = &[
    "mm", "cm", "in", "ft", "kN", "kgf", "lbf", "kg", "oz", "lb", "min", "deg", "rad", "rev", "kW",
    "hp", "CV", "kPa", "MPa", "GPa", "bar", "mbar", "psi", "ksi", "Ohm", "Hz", "mL", "kVA", "kvar",
    "kWh", "gpm", "cfm", "Btu", "degF",
];

/// The symbol for a sign (`°`), a word (`Zoll`), a local symbol (`Н`) or one in the wrong case (`KW`).
fn respelled(word: &str) -> Option<&'static str> {
    static LOCAL_SYMBOLS: Index<BySpelling> = Index::new(|words| by_spelling(&words.unit_symbols));
    static NAMES: Index<BySpelling> = Index::new(|words| by_spelling(&words.units));
    Some(match word {
        "°" | "º" | "˚" => "deg",
        "\"" | "″" | "”" | "''" => "in",
        "l" => "L",
        "Ω" | "\u{2126}" => "Ohm",
        "mΩ" => "mOhm",
        "kΩ" => "kOhm",
        "MΩ" => "MOhm",
        _ if let Some(symbol) = LOCAL_SYMBOLS.get().get(word) => symbol,
        _ => match word.to_lowercase().replace('µ', "μ").as_str() {
            "μm" => "um",
            "μs" => "us",
            "μf" => "uF",
            "μh" => "uH",
            "μa" => "uA",
            lower => (NAMES.get().get(lower))
                .or_else(|| IN_ANY_CASE.iter().find(|symbol| symbol.eq_ignore_ascii_case(lower)))?,
        },
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::dialect::words;

    #[test]
    fn every_name_of_a_unit_leads_to_that_unit() {
        for (unit, names) in words().units.iter().chain(&words().unit_symbols) {
            let code = symbol(unit).unwrap_or_else(|| panic!("`{unit}` is no symbol")).code;
            for name in names {
                assert_eq!(find(name).map(|atom| atom.code), Some(code), "{name}");
            }
        }
    }
}
