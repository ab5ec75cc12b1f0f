//! SITEX ST steel gear couplings.

use clap::Args;
use katalog_data::Family;
use katalog_data::sitex_st::{self, SitexStServiceFactor};

use crate::answer::{Answer, Working};
use crate::check::Rule;
use crate::coupling::{
    Allowance, Candidate, Choice, Design, Temperatures, Together, bores, search,
};
use crate::duty::{Driver, Duty, Input, Shock, or_assume};
use crate::factor::by_key;
use crate::figure::{Figure, NM};
use crate::method::{Method, Procedure};
use crate::number::{at_least, parse};
use crate::search::Found;
use crate::stop::{BadInput, Refusal, Stop};

const DESIGNS: &[Design] = &[
    Design::new("C", &["C"]).variants(&["version 1"]),
    Design::new("CV", &["CV"]).on_request(),
    Design::new("CF-A", &["CF"]).variants(&["version A"]),
    Design::new("CF-D", &["CF"]).variants(&["version D"]),
];

const TEMPERATURES: Temperatures = Temperatures { min: Some(-10.0), max: 80.0, line: "sit:4312" };

/// SITEX ST steel gear couplings.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Procedure")]
pub struct SitexSt {
    /// The prime mover [default: electric]
    #[arg(long)]
    pub driver: Option<Driver>,
    /// k2 for the angle at each hub, read from the chart in the printed catalogue
    #[arg(long, value_name = "FACTOR", value_parser = parse)]
    pub angle_factor: Option<f64>,
    /// The parts to choose from.
    #[command(flatten)]
    pub choice: Choice,
}

impl Procedure for SitexSt {
    const METHOD: Method = Method {
        family: Family::SitexSt,
        lines: Some("sit:4584-4614"),
        uses: &[Input::Shock, Input::Misalignment],
    };

    fn designs() -> Vec<&'static str> {
        Design::names(DESIGNS)
    }

    fn size(&self, duty: &Duty) -> Result<Answer, BadInput> {
        Self::METHOD.answer(duty, |working| self.find(duty, working))
    }
}

impl SitexSt {
    fn find(&self, duty: &Duty, working: &mut Working) -> Result<Found, Stop> {
        at_least(1.0, "--angle-factor", self.angle_factor)?;
        let candidates = self.choice.couplings(Family::SitexSt, DESIGNS)?;
        let running = duty.running_torque()
            * &self.service_factor(duty, working)?
            * &self.k2(duty, working)?;
        let peak = duty.peak("T_S", working);

        Ok(search(&candidates, working, |coupling, working| {
            let rule = Rule::new("rated torque", "T_N · k1 · k2 ≤ T_KN", NM).at("sit:4596");
            working.require(rule, &running, coupling.rated_torque());
            let rule = Rule::new("peak torque", "T_S < T_Kmax", NM).at("sit:4600").strict();
            working.require(rule, &peak, coupling.max_torque());
            coupling.check_speed(duty, working);
            coupling.check_bores(duty, working);
            coupling.check_temperature(duty, Some(TEMPERATURES), working);
            Allowance::of(coupling.row).check(duty, Together::Unstated, working);
            working.order_codes = order_codes(coupling, duty);
            Ok(())
        }))
    }

    fn service_factor(&self, duty: &Duty, working: &mut Working) -> Result<Figure, Refusal> {
        let load = match duty.roughness(working) {
            Shock::Uniform => "uniform",
            Shock::Uneven | Shock::Light => "light",
            Shock::Medium => "medium",
            Shock::Heavy => "heavy",
        };
        let text = "The driver is an electric motor. The table rates an induction motor like a \
                    piston engine (--driver).";
        let driver = match or_assume(self.driver, Driver::Electric, text, working) {
            Driver::Electric | Driver::Turbine => sitex_st::Driver::ElectricMotorOrTurbine,
            Driver::Hydraulic | Driver::GearMotor => sitex_st::Driver::HydraulicMotorOrGearMotor,
            Driver::Induction | Driver::Piston | Driver::SmallPiston => {
                sitex_st::Driver::PistonEngineOrInductionMotor
            }
        };
        by_key::<SitexStServiceFactor>("k1", &[("load", load), ("driver", driver.as_str())])
    }

    /// A radial offset tilts both hubs in the sleeve, so it needs k2 as an angle does.
    fn k2(&self, duty: &Duty, working: &mut Working) -> Result<Figure, Refusal> {
        let tilted = [duty.angular_misalignment, duty.radial_misalignment]
            .iter()
            .flatten()
            .any(|size| *size > 0.0);
        if tilted && self.angle_factor.is_none() {
            return Err(Refusal(
                "misaligned shafts need the factor k2, whose chart (sit:4614) is missing from the \
                 text; read it from the printed catalogue and give --angle-factor"
                    .into(),
            ));
        }
        let text = "The shafts are in line, so k2 is 1. Its chart (sit:4614) is missing from the \
                    text (--angle-factor).";
        Ok(Figure::given("k2", or_assume(self.angle_factor, 1.0, text, working), ""))
    }
}

/// sit:4428-4436, 4479-4487 and 4523-4535. The code of design CF D-E-F is missing from the text.
fn order_codes(coupling: &Candidate, duty: &Duty) -> Vec<String> {
    let [first, second] = bores(duty);
    let size = format!("{:0>3}", coupling.row.size);
    let hub = |series, bore| format!("{series} {size} M F{bore}");
    match coupling.design {
        "C" => vec![hub("GST", first), hub("GST", second), format!("GST {size} AD")],
        "CV" => vec![hub("GST", first), format!("GSTV {size} AD F{second}")],
        "CF-A" => {
            let flange = format!("GST F {size} AD");
            vec![
                hub("GST F", first),
                hub("GST F", second),
                flange.clone(),
                flange,
                format!("GST F {size} KIT"),
            ]
        }
        _ => Vec::new(),
    }
}
