//! RADEX-NC servo disc couplings.

use clap::Args;
use katalog_data::Family;

use super::servo::{Lines, Servo};
use crate::answer::{Answer, Working};
use crate::coupling::{Allowance, Choice, Design, Temperatures, Together, bores, search};
use crate::duty::{Duty, Input};
use crate::method::{Method, Procedure};
use crate::search::Found;
use crate::stop::{BadInput, Stop};

const DESIGNS: &[Design] = &[Design::new("DK", &["DK"]), Design::new("EK", &["EK"])];

const LINES: Lines = Lines {
    factors: "ktr:1906",
    torque: "ktr:1912",
    wind_up: "ktr:1924",
    frequency: "ktr:1930",
    separation: "ktr:1930",
};

const TEMPERATURES: Temperatures = Temperatures { min: None, max: 200.0, line: "ktr:1941" };

/// RADEX-NC servo disc couplings.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Procedure")]
pub struct RadexNc {
    /// The service factor and the permitted twist.
    #[command(flatten)]
    pub servo: Servo,
    /// The parts to choose from.
    #[command(flatten)]
    pub choice: Choice,
}

impl Procedure for RadexNc {
    const METHOD: Method = Method {
        family: Family::RadexNc,
        lines: Some("ktr:1886-1930"),
        uses: &[Input::Shock, Input::Frequency, Input::Misalignment, Input::Inertia],
    };

    fn designs() -> Vec<&'static str> {
        Design::names(DESIGNS)
    }

    fn size(&self, duty: &Duty) -> Result<Answer, BadInput> {
        Self::METHOD.answer(duty, |working| self.find(duty, working))
    }
}

impl RadexNc {
    fn find(&self, duty: &Duty, working: &mut Working) -> Result<Found, Stop> {
        let candidates = self.choice.couplings(Family::RadexNc, DESIGNS)?;
        let factor = self.servo.factor(duty, &LINES, working)?;

        Ok(search(&candidates, working, |coupling, working| {
            self.servo.check(coupling, duty, &factor, &LINES, working);
            coupling.check_speed(duty, working);
            coupling.check_temperature(duty, Some(TEMPERATURES), working);
            Allowance::of(coupling.row).check(duty, Together::Unstated, working);

            // ktr:1988
            let (size, [first, second]) = (coupling.row.size, bores(duty));
            working
                .order_codes
                .push(format!("RADEX-NC {size} {} Ø{first} Ø{second}", coupling.design));
            Ok(())
        }))
    }
}
