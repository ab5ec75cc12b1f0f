//! METALDRIVE disc couplings.

use clap::Args;
use katalog_data::Family;
use katalog_data::metaldrive::{MetaldriveLoadClasses, MetaldriveServiceFactor};

use crate::answer::{Answer, Working};
use crate::check::Rule;
use crate::coupling::{Allowance, Choice, Design, Together, bores, search};
use crate::duty::{Driver, Duty, Input, Shock, or_assume};
use crate::factor::{by_key, row_named};
use crate::figure::{Figure, NM};
use crate::method::{Method, Procedure};
use crate::search::Found;
use crate::stop::{BadInput, Stop};

const DESIGNS: &[Design] = &[
    Design::new("S", &["S"]),
    Design::new("DCL", &["DC"]).variants(&["DCL"]),
    Design::new("DCC", &["DC"]).variants(&["DCC"]).on_request(),
    Design::new("DC1MR", &["DC"]).variants(&["DC1MR"]).on_request(),
    Design::new("DC2MR", &["DC"]).variants(&["DC2MR"]).on_request(),
    Design::new("DCC1MR", &["DC"]).variants(&["DCC1MR"]).on_request(),
    Design::new("E-I", &["E-I"]).on_request(),
];

/// How often in an hour the torque may reach T_Kmax (sit:4111).
const PEAKS_PER_HOUR: f64 = 5.0;

/// METALDRIVE disc couplings.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Procedure")]
pub struct Metaldrive {
    /// The prime mover [default: electric]
    #[arg(long)]
    pub driver: Option<Driver>,
    /// The driven machine, such as "piston pumps", or its load class U, M or H; replaces --shock
    #[arg(long)]
    pub machine: Option<String>,
    /// The parts to choose from.
    #[command(flatten)]
    pub choice: Choice,
}

impl Procedure for Metaldrive {
    const METHOD: Method = Method {
        family: Family::Metaldrive,
        lines: Some("sit:4083-4210"),
        uses: &[Input::Shock, Input::Starts, Input::Vibration, Input::Misalignment],
    };

    fn designs() -> Vec<&'static str> {
        Design::names(DESIGNS)
    }

    fn size(&self, duty: &Duty) -> Result<Answer, BadInput> {
        Self::METHOD.answer(duty, |working| self.find(duty, working))
    }
}

impl Metaldrive {
    fn find(&self, duty: &Duty, working: &mut Working) -> Result<Found, Stop> {
        let candidates = self.choice.couplings(Family::Metaldrive, DESIGNS)?;
        let running = duty.running_torque() * &self.service_factor(duty, working)?;
        let peak = duty.peak("T_S", working);
        let starts_often = duty.starts_per_hour(working) > PEAKS_PER_HOUR;
        if starts_often {
            working.assume(
                "T_Kmax allows five starts an hour (sit:4111). With more, the peak must stay \
                 within T_KN.",
            );
        }

        Ok(search(&candidates, working, |coupling, working| {
            working.require(
                Rule::new("rated torque", "T_N · k ≤ T_KN", NM).at("sit:4107"),
                &running,
                coupling.rated_torque(),
            );
            if starts_often {
                working.require(
                    Rule::new("peak torque", "T_S ≤ T_KN", NM),
                    &peak,
                    coupling.rated_torque(),
                );
            } else {
                working.require(
                    Rule::new("peak torque", "T_S ≤ T_Kmax", NM).at("sit:4113"),
                    &peak,
                    coupling.max_torque(),
                );
            }
            if let Some(amplitude) = duty.vibration("T_W") {
                working.require(
                    Rule::new("vibratory torque", "T_W ≤ T_KW", NM).at("sit:4119"),
                    &amplitude,
                    coupling.vibratory_torque(),
                );
            }
            coupling.check_speed(duty, working);
            coupling.check_bores(duty, working);
            coupling.check_temperature(duty, None, working);
            Allowance::of(coupling.row).check(duty, Together::Unstated, working);
            if coupling.design == "S" {
                // sit:3898-3910
                let size = format!("{:0>3}", coupling.row.size);
                working.order_codes.extend(bores(duty).map(|bore| format!("GMD {size} MF{bore}")));
                working.order_codes.push(format!("GMD {size} PL"));
            } else if coupling.row.design == "DC" {
                working.leave("The critical speed of the spacer (sit:4125).");
            }
            Ok(())
        }))
    }

    fn service_factor(&self, duty: &Duty, working: &mut Working) -> Result<Figure, Stop> {
        let class = self.load_class(duty, working)?;
        let text = "The driver is an electric motor (--driver).";
        let driver = match or_assume(self.driver, Driver::Electric, text, working) {
            Driver::Piston => "piston engine with more than 3 cylinders",
            Driver::SmallPiston => "piston engine with up to 3 cylinders",
            _ => "electric motor, turbine or hydraulic motor",
        };
        Ok(by_key::<MetaldriveServiceFactor>("k", &[("driver", driver), ("load_class", class)])?)
    }

    fn load_class(&self, duty: &Duty, working: &mut Working) -> Result<&'static str, BadInput> {
        let Some(name) = &self.machine else {
            let class = match duty.roughness(working) {
                Shock::Uniform => "U",
                Shock::Uneven | Shock::Light | Shock::Medium => "M",
                Shock::Heavy => "H",
            };
            working.assume(format!("The machine is of load class {class} (--machine)."));
            return Ok(class);
        };
        if duty.shock.is_some() {
            return Err(BadInput("give --machine or --shock, not both".into()));
        }
        if let Ok(row) = row_named::<MetaldriveLoadClasses>("--machine", "load_class", name) {
            return Ok(row.load_class);
        }
        let row = row_named::<MetaldriveLoadClasses>("--machine", "machine", name)?;
        working.use_fields(row, &["load_class"]);
        working.assume(format!(
            "The table puts {} in load class {} ({}).",
            row.machine, row.load_class, row.source.place
        ));
        Ok(row.load_class)
    }
}
