//! TOOLFLEX bellows couplings.

use std::f64::consts::PI;

use clap::Args;
use katalog_data::Family;
use katalog_data::toolflex::ToolflexMiniatureRimSpeeds;

use super::servo::{Lines, Servo};
use crate::answer::{Answer, Working};
use crate::coupling::{
    Allowance, Candidate, Choice, Design, Temperatures, Together, bores, check_speed, search,
};
use crate::duty::{Duty, Input};
use crate::figure::{Figure, RPM};
use crate::method::{Method, Procedure};
use crate::search::Found;
use crate::stop::{BadInput, Refusal, Stop};

const DESIGNS: &[Design] = &[
    Design::new("M", &["M"]),
    Design::new("S", &["S"]),
    Design::new("M 2.5", &["miniature 2.5"]).variants(&["M"]),
    Design::new("S 2.5", &["miniature 2.5"]).variants(&["S"]),
    Design::new("M-KN", &["KN"]).variants(&["M"]),
    Design::new("S-KN", &["KN"]).variants(&["S"]).on_request(),
    Design::new("PI-M", &["PI"]).variants(&["M"]).on_request(),
    Design::new("PI-S", &["PI"]).variants(&["S"]).on_request(),
    Design::new("M 1.1", &["miniature 1.1"]).variants(&["M"]).on_request(),
    Design::new("S 1.1", &["miniature 1.1"]).variants(&["S"]).on_request(),
];

const LINES: Lines = Lines {
    factors: "ktr:1426",
    torque: "ktr:1432",
    wind_up: "ktr:1444",
    frequency: "ktr:1450",
    separation: "ktr:1452",
};

const TEMPERATURES: Temperatures = Temperatures { min: None, max: 200.0, line: "ktr:1378" };

/// TOOLFLEX bellows couplings.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Procedure")]
pub struct Toolflex {
    /// The service factor and the permitted twist.
    #[command(flatten)]
    pub servo: Servo,
    /// The parts to choose from.
    #[command(flatten)]
    pub choice: Choice,
}

impl Procedure for Toolflex {
    const METHOD: Method = Method {
        family: Family::Toolflex,
        lines: Some("ktr:1406-1452"),
        uses: &[Input::Shock, Input::Frequency, Input::Misalignment, Input::Inertia],
    };

    fn designs() -> Vec<&'static str> {
        Design::names(DESIGNS)
    }

    fn size(&self, duty: &Duty) -> Result<Answer, BadInput> {
        Self::METHOD.answer(duty, |working| self.find(duty, working))
    }
}

impl Toolflex {
    fn find(&self, duty: &Duty, working: &mut Working) -> Result<Found, Stop> {
        let candidates = self.choice.couplings(Family::Toolflex, DESIGNS)?;
        let factor = self.servo.factor(duty, &LINES, working)?;

        Ok(search(&candidates, working, |coupling, working| {
            self.servo.check(coupling, duty, &factor, &LINES, working);
            match ToolflexMiniatureRimSpeeds::get(coupling.row.design) {
                Some(rim) => check_speed(duty, speed_at_rim(coupling, rim).map(Some), working),
                None => coupling.check_speed(duty, working),
            }
            coupling.check_temperature(duty, Some(TEMPERATURES), working);
            Allowance::of(coupling.row).check(duty, Together::Unstated, working);

            // ktr:1522, 1578, 1631, 1678 and 1743
            let (size, [first, second]) = (coupling.row.size, bores(duty));
            working.order_codes.push(match coupling.design.split_once(' ') {
                Some((kind, hub)) => {
                    format!("TOOLFLEX {size} {kind} {hub} - Ø{first} {hub} - Ø{second}")
                }
                None => format!("TOOLFLEX {size} {} Ø{first} Ø{second}", coupling.design),
            });
            Ok(())
        }))
    }
}

/// The miniatures are limited by the speed of their rim.
fn speed_at_rim(coupling: &Candidate, rim: &ToolflexMiniatureRimSpeeds) -> Result<Figure, Refusal> {
    let diameter = coupling.figure("outer_diameter_mm", "D")?;
    let rim = Figure::printed(rim, "rim_speed_m_per_s", "v")?;
    Ok(rim
        .with(&diameter, |rim, diameter| 60_000.0 * rim / (PI * diameter))
        .named("n_max", RPM, ""))
}
