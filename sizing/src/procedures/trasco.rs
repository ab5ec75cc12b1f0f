//! TRASCO jaw couplings, by DIN 740/2.

use clap::Args;
use katalog_data::trasco::{TrascoShockFactor, TrascoStartFactor, TrascoTemperatureFactor};
use katalog_data::{Family, Row};

use crate::answer::{Answer, Working};
use crate::check::Rule;
use crate::coupling::{Allowance, Candidate, Choice, Design, Together, bores, search};
use crate::duty::{Duty, Input};
use crate::factor::{by_shock, by_starts, by_temperature};
use crate::figure::NM;
use crate::method::{Method, Procedure};
use crate::search::Found;
use crate::stop::{BadInput, Stop};

const DESIGNS: &[Design] = &[
    Design::new("GR", &["GR"]).variants(&["hub A", "hub B"]),
    Design::new("GRALU", &["GRALU"]).on_request(),
];

/// TRASCO jaw couplings.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Procedure")]
pub struct Trasco {
    /// The parts to choose from.
    #[command(flatten)]
    pub choice: Choice,
}

impl Procedure for Trasco {
    const METHOD: Method = Method {
        family: Family::Trasco,
        lines: Some("sit:165-270"),
        uses: &[Input::Shock, Input::Starts, Input::Vibration, Input::Misalignment],
    };

    fn designs() -> Vec<&'static str> {
        Design::names(DESIGNS)
    }

    fn size(&self, duty: &Duty) -> Result<Answer, BadInput> {
        Self::METHOD.answer(duty, |working| self.find(duty, working))
    }
}

impl Trasco {
    fn find(&self, duty: &Duty, working: &mut Working) -> Result<Found, Stop> {
        let candidates = self.choice.couplings(Family::Trasco, DESIGNS)?;
        let warmth = by_temperature::<TrascoTemperatureFactor>("S_θ", duty.ambient(working))?;
        let starts = by_starts::<TrascoStartFactor>(
            "S_z",
            "starts_per_hour_max",
            duty.starts_per_hour(working),
        )?;
        let shock = by_shock::<TrascoShockFactor>("S_u", duty.roughness(working))?;
        let running = duty.running_torque() * &warmth;
        let peak = duty.peak("T_S", working) * &warmth * &starts * &shock;

        Ok(search(&candidates, working, |coupling, working| {
            let rule = Rule::new("rated torque", "T_N · S_θ ≤ T_KN", NM).at("sit:173");
            working.require(rule, &running, coupling.rated_torque());
            let rule = Rule::new("peak torque", "T_S · S_θ · S_z · S_u ≤ T_Kmax", NM).at("sit:185");
            working.require(rule, &peak, coupling.max_torque());
            if let Some(amplitude) = duty.vibration("T_W") {
                let rule = Rule::new("vibratory torque", "T_W · S_θ ≤ T_KW", NM).at("sit:191");
                working.require(rule, &(amplitude * &warmth), coupling.vibratory_torque());
            }
            coupling.check_speed(duty, working);
            coupling.check_bores(duty, working);
            // For a spider with no range of its own, that of the temperature factor holds.
            if coupling.row.cite("temperature_max_degc").is_some() {
                coupling.check_temperature(duty, None, working);
            }
            let allowance = Allowance::of(coupling.row).at_speed(duty, "sit:261");
            allowance.check(duty, Together::RadialAndAngular("sit:269"), working);
            working.order_codes = order_codes(coupling, duty);
            Ok(())
        }))
    }
}

/// sit:429-457
fn order_codes(coupling: &Candidate, duty: &Duty) -> Vec<String> {
    let size = coupling.row.size;
    let prefix = if coupling.design == "GRALU" { "GRMALU" } else { "GRMP" };
    let hub = |(shaft, bore)| {
        let version =
            coupling.hub_for(shaft).variant.unwrap_or_default().trim_start_matches("hub ");
        format!("{prefix} {size} {version} F{bore}")
    };
    let colour = match coupling.row.spider {
        Some("92 Sh A") => Some(""),
        Some("98 Sh A") => Some(" R"),
        Some("64 Sh D") => Some(" V"),
        _ => None,
    };
    let hubs = [duty.shafts.first(), duty.shafts.last()].into_iter().zip(bores(duty)).map(hub);
    hubs.chain(colour.map(|colour| format!("AR {size}{colour}"))).collect()
}
