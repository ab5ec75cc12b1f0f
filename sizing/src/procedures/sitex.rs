//! SITEX gear couplings with a polyamide sleeve.

use clap::Args;
use katalog_data::Family;

use crate::answer::{Answer, Working};
use crate::check::Rule;
use crate::coupling::{Allowance, Choice, Design, Temperatures, Together, bores, search};
use crate::duty::{Duty, Input};
use crate::figure::NM;
use crate::method::{Method, Procedure};
use crate::search::Found;
use crate::stop::{BadInput, Stop};

const DESIGNS: &[Design] = &[Design::new("standard", &["standard"])];

const TEMPERATURES: Temperatures = Temperatures { min: Some(-25.0), max: 90.0, line: "sit:1469" };

/// SITEX gear couplings.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Procedure")]
pub struct Sitex {
    /// The parts to choose from.
    #[command(flatten)]
    pub choice: Choice,
}

impl Procedure for Sitex {
    const METHOD: Method = Method {
        family: Family::Sitex,
        lines: Some("sit:1532-1566"),
        uses: &[Input::Vibration, Input::Misalignment],
    };

    fn designs() -> Vec<&'static str> {
        Design::names(DESIGNS)
    }

    fn size(&self, duty: &Duty) -> Result<Answer, BadInput> {
        Self::METHOD.answer(duty, |working| self.find(duty, working))
    }
}

impl Sitex {
    fn find(&self, duty: &Duty, working: &mut Working) -> Result<Found, Stop> {
        let candidates = self.choice.couplings(Family::Sitex, DESIGNS)?;
        let running = duty.running_torque();
        let peak = duty.peak("T_S", working);
        working
            .assume("The rated torque holds for an even load and well aligned shafts (sit:1540).");

        Ok(search(&candidates, working, |coupling, working| {
            working.require(
                Rule::new("rated torque", "T_N ≤ T_KN", NM).at("sit:1538"),
                &running,
                coupling.rated_torque(),
            );
            working.require(
                Rule::new("peak torque", "T_S ≤ T_Kmax", NM).at("sit:1536"),
                &peak,
                coupling.max_torque(),
            );
            if let Some(amplitude) = duty.vibration("T_W") {
                working.require(
                    Rule::new("vibratory torque", "T_W ≤ T_KW", NM),
                    &amplitude,
                    coupling.vibratory_torque(),
                );
            }
            coupling.check_speed(duty, working);
            coupling.check_bores(duty, working);
            coupling.check_temperature(duty, Some(TEMPERATURES), working);
            Allowance::of(coupling.row).check(
                duty,
                Together::RadialAndAngular("sit:1566"),
                working,
            );

            // sit:1508-1524
            let size = coupling.row.size;
            working.order_codes.extend(bores(duty).map(|bore| format!("GDM {size} F{bore}")));
            working.order_codes.push(format!("AD {size}"));
            Ok(())
        }))
    }
}
