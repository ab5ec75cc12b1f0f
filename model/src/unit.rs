//! Units, as UCUM codes.

use std::borrow::Cow;

/// A canonical unit, or the printed unit of a quantity that has none.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Unit(Cow<'static, str>);

struct Names {
    code: &'static str,
    suffix: &'static str,
    symbol: &'static str,
    rec20: Option<&'static str>,
}

const fn names(
    code: &'static str,
    suffix: &'static str,
    symbol: &'static str,
    rec20: &'static str,
) -> Names {
    Names { code, suffix, symbol, rec20: if rec20.is_empty() { None } else { Some(rec20) } }
}

const KNOWN: &[Names] = &[
    names("1", "", "", "C62"),
    names("mm", "mm", "mm", "MMT"),
    names("N.m", "nm", "N·m", "NU"),
    names("N", "n", "N", "NEW"),
    names("MPa", "mpa", "MPa", "MPA"),
    names("kg", "kg", "kg", "KGM"),
    names("kg.m2", "kgm2", "kg·m²", "B32"),
    names("/min", "rpm", "/min", "C94"),
    names("N.m/rad", "nm_per_rad", "N·m/rad", "M93"),
    names("N/mm", "n_per_mm", "N/mm", "F47"),
    names("deg", "deg", "°", "DD"),
    names("Cel", "degc", "°C", "CEL"),
    names("kW", "kw", "kW", "KWT"),
    names("m/s", "m_per_s", "m/s", "MTS"),
    names("um", "um", "µm", "4H"),
    names("Hz", "hz", "Hz", "HTZ"),
    names("%", "percent", "%", "P1"),
];

impl Unit {
    /// Counts and factors.
    pub const ONE: Self = Self(Cow::Borrowed("1"));
    pub const MM: Self = Self(Cow::Borrowed("mm"));

    pub fn new(code: &str) -> Self {
        match KNOWN.iter().find(|known| known.code == code) {
            Some(known) => Self(Cow::Borrowed(known.code)),
            None => Self(Cow::Owned(code.to_owned())),
        }
    }

    pub fn code(&self) -> &str {
        &self.0
    }

    fn names(&self) -> Option<&'static Names> {
        KNOWN.iter().find(|known| known.code == self.0)
    }

    /// The end of a column name: `nm` in `rated_torque_nm`. Empty for counts and factors.
    pub fn suffix(&self) -> String {
        if let Some(names) = self.names() {
            return names.suffix.to_owned();
        }
        let spelled = self.0.to_lowercase().replace('/', " per ").replace('.', "");
        let words = spelled.split(|c: char| !c.is_ascii_alphanumeric()).filter(|w| !w.is_empty());
        words.collect::<Vec<_>>().join("_")
    }

    /// As people write it: `N·m`.
    pub fn symbol(&self) -> &str {
        self.names().map_or(&self.0, |names| names.symbol)
    }

    /// The common code of UN/ECE Recommendation 20.
    pub fn rec20(&self) -> Option<&'static str> {
        self.names().and_then(|names| names.rec20)
    }
}
