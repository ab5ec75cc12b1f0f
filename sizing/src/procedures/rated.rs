//! Couplings whose catalogues print ratings but no procedure.

use clap::Args;
use katalog_data::Family;

use crate::answer::{Answer, Working};
use crate::check::Rule;
use crate::coupling::{Allowance, Candidate, Choice, Design, Together, bores, search};
use crate::duty::{Duty, Input, or_assume};
use crate::figure::{Figure, NM};
use crate::method::{Method, Procedure};
use crate::number::{at_least, parse};
use crate::stop::{BadInput, Refusal};

macro_rules! rated {
    ($(#[$doc:meta])* $family:ident: $designs:expr) => {
        $(#[$doc])*
        #[derive(Args, Clone, Debug, Default)]
        #[command(next_help_heading = "Procedure")]
        pub struct $family {
            /// A factor of your own on the torques [default: 1]
            #[arg(long, value_name = "FACTOR", value_parser = parse)]
            pub service_factor: Option<f64>,
            /// The parts to choose from.
            #[command(flatten)]
            pub choice: Choice,
        }

        impl Procedure for $family {
            const METHOD: Method = Method {
                family: Family::$family,
                lines: None,
                uses: &[Input::Vibration, Input::Misalignment],
            };

            fn designs() -> Vec<&'static str> {
                Design::names(&$designs)
            }

            fn size(&self, duty: &Duty) -> Result<Answer, BadInput> {
                Self::METHOD.answer(duty, |working| {
                    let factor = own_factor(self.service_factor, working)?;
                    let candidates = self.choice.couplings(Family::$family, &$designs)?;
                    Ok(search(&candidates, working, |coupling, working| {
                        trial(coupling, duty, &factor, working)
                    }))
                })
            }
        }
    };
}

rated! {
    /// JUBOFLEX rubber ring couplings.
    Juboflex: [Design::new("standard", &["GJ"])]
}

rated! {
    /// P couplings, with brass hubs and a rubber element.
    PCoupling: [Design::new("standard", &["standard"])]
}

rated! {
    /// Rigid split couplings.
    BoltCoupling: [
        Design::new("without keyway", &["standard"]).variants(&["without keyway"]),
        Design::new("with keyway", &["standard"]).variants(&["with keyway"]),
    ]
}

rated! {
    /// SITEX Nylex polyamide gear couplings.
    SitexNylex: [Design::new("C", &["C"]), Design::new("CV", &["CV"])]
}

rated! {
    /// SERVOMATE servo disc couplings.
    Servomate: [Design::new("GSM", &["GSM"]), Design::new("GSMC", &["GSMC"])]
}

rated! {
    /// COUNTEX encoder couplings.
    Countex: [Design::new("standard", &["standard"])]
}

pub(super) fn own_factor(given: Option<f64>, working: &mut Working) -> Result<Figure, BadInput> {
    at_least(1.0, "--service-factor", given)?;
    let text = "The catalogue prints no service factor, and none is applied (--service-factor).";
    Ok(Figure::given("k", or_assume(given, 1.0, text, working), ""))
}

fn trial(
    coupling: &Candidate,
    duty: &Duty,
    factor: &Figure,
    working: &mut Working,
) -> Result<(), Refusal> {
    let family = coupling.row.family;
    let peak = duty.peak("T_S", working) * factor;
    if family == Family::BoltCoupling {
        let limit = coupling.figure("transmissible_torque_nm", "M_T");
        working.require(Rule::new("transmissible torque", "T_S · k ≤ M_T", NM), &peak, limit);
    } else {
        let running = duty.running_torque() * factor;
        working.require(
            Rule::new("rated torque", "T_N · k ≤ T_KN", NM),
            &running,
            coupling.rated_torque(),
        );
        working.require(
            Rule::new("peak torque", "T_S · k ≤ T_Kmax", NM),
            &peak,
            coupling.max_torque(),
        );
    }
    if let Some(amplitude) = duty.vibration("T_W") {
        let rule = Rule::new("vibratory torque", "T_W · k ≤ T_KW", NM);
        working.require(rule, &(amplitude * factor), coupling.vibratory_torque());
    }
    coupling.check_speed(duty, working);
    coupling.check_hubs(duty, &peak, |name| Rule::new(name, "T_S · k ≤ T_R", NM), working);
    coupling.check_temperature(duty, None, working);
    let mut allowance = Allowance::of(coupling.row);
    if family == Family::Juboflex {
        allowance = allowance.at_speed(duty, "sit:1301");
    }
    allowance.check(duty, Together::Unstated, working);
    working.order_codes = order_codes(coupling, duty);
    Ok(())
}

/// sit:1284, 1343, 1399, 1681, 3266 and ktr:1367.
fn order_codes(coupling: &Candidate, duty: &Duty) -> Vec<String> {
    let (size, [first, second]) = (coupling.row.nominal_size, bores(duty));
    match (coupling.row.family, coupling.design) {
        (Family::Juboflex, _) => {
            vec![format!("GJM {size}"), format!("GJM {size}"), format!("AJ {size}")]
        }
        // The example of the element's code, AO 16, names no size that the table has.
        (Family::PCoupling, _) => vec![format!("GOMP {size}"); 2],
        (Family::BoltCoupling, _) => vec![format!("GB {size}")],
        (Family::SitexNylex, "CV") => {
            vec![format!("GDN {size} F{first}"), format!("GDNV {size} F{second}")]
        }
        (Family::SitexNylex, _) => vec![
            format!("GDN {size} F{first}"),
            format!("GDN {size} F{second}"),
            format!("AD {size}"),
        ],
        (Family::Servomate, design) => vec![format!("{design} {size:03}")],
        (Family::Countex, _) => vec![format!("COUNTEX {size} Ø{first} Ø{second}")],
        _ => Vec::new(),
    }
}
