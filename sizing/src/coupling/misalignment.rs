//! Misalignments, each alone and together.

use katalog_data::Row;

use crate::answer::Working;
use crate::check::Rule;
use crate::duty::Duty;
use crate::figure::{Figure, MM};
use crate::stop::Refusal;

/// Which misalignments share one allowance.
#[derive(Clone, Copy)]
pub(crate) enum Together {
    /// The radial and the angular one, by the rule at this line.
    RadialAndAngular(&'static str),
    /// All three, by the rule at this line.
    All(&'static str),
    /// The catalogue does not say, so all three do.
    Unstated,
}

/// The permitted misalignments: axial, radial, angular.
pub(crate) struct Allowance([Result<Option<Figure>, Refusal>; 3], Option<String>);

const KINDS: [(&str, &str, &str, &str); 3] = [
    ("axial misalignment", "Δa", "Δa ≤ ΔK_a", MM),
    ("radial misalignment", "Δr", "Δr ≤ ΔK_r", MM),
    ("angular misalignment", "Δw", "Δw ≤ ΔK_w", "°"),
];

/// The speed for which SIT prints its misalignments, in /min.
const REFERENCE_SPEED: f64 = 1500.0;

impl Allowance {
    pub fn of(row: &impl Row) -> Self {
        let limits = [
            Figure::if_printed(row, "axial_misalignment_mm", "ΔK_a"),
            Figure::if_printed(row, "radial_misalignment_mm", "ΔK_r"),
            Figure::if_printed(row, "angular_misalignment_deg", "ΔK_w"),
        ];
        Self(limits, None)
    }

    /// Scales the radial and angular limits, which flex the coupling on every turn.
    pub fn scaled(mut self, factor: &Figure) -> Self {
        for limit in self.0[1..].iter_mut().flatten().flatten() {
            *limit = &*limit * factor;
        }
        self
    }

    /// For limits that are printed for 1500 /min only, as `line` says.
    pub fn at_speed(self, duty: &Duty, line: &str) -> Self {
        let Some(speed) = duty.speed.filter(|speed| *speed > REFERENCE_SPEED) else { return self };
        self.scaled(&Figure::bare(REFERENCE_SPEED / speed).named("1500/n", "", "")).because(
            format!(
                "Misalignments are printed for 1500 /min ({line}): the radial and angular ones \
                 are reduced in step with the speed."
            ),
        )
    }

    /// For limits that are printed for 30 °C only, as `line` says.
    pub fn at_temperature(self, factor: &Figure, line: &str) -> Self {
        if factor.value <= 1.0 {
            return self;
        }
        self.scaled(&factor.map(f64::recip)).because(format!(
            "Misalignments are printed for 30 °C ({line}): the radial and angular ones are \
             divided by the temperature factor."
        ))
    }

    fn because(self, text: String) -> Self {
        Self(self.0, Some(self.1.map_or(text.clone(), |earlier| format!("{earlier} {text}"))))
    }

    pub fn check(self, duty: &Duty, together: Together, working: &mut Working) {
        let given = [duty.axial_misalignment, duty.radial_misalignment, duty.angular_misalignment];
        if given.iter().all(Option::is_none) {
            working.leave("Misalignment (--axial-, --radial-, --angular-misalignment).");
        }
        let mut shares = Vec::new();
        for (index, (limit, (name, symbol, formula, unit))) in
            self.0.into_iter().zip(KINDS).enumerate()
        {
            let Some(actual) = given[index].filter(|actual| *actual > 0.0) else { continue };
            let actual = Figure::given(symbol, actual, unit);
            let is_axial = index == 0;
            if let Some(text) = self.1.as_ref().filter(|_| !is_axial) {
                working.assume(text);
            }
            match &limit {
                Ok(None) => {
                    working.assume(format!("No {name} is printed for this part, so it takes none."))
                }
                Ok(Some(_)) if is_axial && matches!(together, Together::RadialAndAngular(_)) => {}
                Ok(Some(limit)) if limit.value > 0.0 => shares.push(&actual / limit),
                _ => {}
            }
            let limit = limit.map(|limit| limit.unwrap_or(Figure::bare(0.0)));
            working.require(Rule::new(name, formula, unit), &actual, limit);
        }
        if shares.len() < 2 {
            return;
        }
        let rule = |formula| Rule::new("combined misalignment", formula, "");
        let all = rule("Δa/ΔK_a + Δr/ΔK_r + Δw/ΔK_w < 1").strict();
        let rule = match together {
            Together::RadialAndAngular(line) => rule("Δr/ΔK_r + Δw/ΔK_w ≤ 1").at(line),
            Together::All(line) => all.at(line),
            Together::Unstated => {
                working.assume(
                    "The catalogue gives no sum for misalignments: all three share one allowance, \
                     as at sit:3148.",
                );
                all
            }
        };
        let sum = shares.iter().fold(Figure::bare(0.0), |sum, share| sum + share);
        working.require(rule, &sum, Ok(Figure::bare(1.0)));
    }
}
