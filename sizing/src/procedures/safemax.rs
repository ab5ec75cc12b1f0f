//! SAFEMAX torque limiters, for which the catalogue prints ranges but no procedure.

use clap::Args;
use katalog_data::Family;
use katalog_data::views::{TORQUE_LIMITERS, TorqueLimiter};

use crate::answer::{Answer, Part, Working};
use crate::check::Rule;
use crate::coupling::{Choice, check_speed, check_temperature, narrow};
use crate::duty::{Duty, or_assume};
use crate::factor::number;
use crate::figure::{Figure, MM, NM};
use crate::method::{Method, Procedure};
use crate::number::show;
use crate::number::{parse, positive};
use crate::search::{Found, smallest};
use crate::stop::{BadInput, Stop};

/// The limiter alone. Its combinations with a coupling have the same ranges.
const LIMITER: &str = "GLS/SG/N";

/// SAFEMAX torque limiters.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Procedure")]
pub struct Safemax {
    /// The torque at which it shall let go [default: the peak torque]
    #[arg(long, value_name = "N·m", value_parser = parse)]
    pub trip_torque: Option<f64>,
    /// The parts to choose from.
    #[command(flatten)]
    pub choice: Choice,
}

impl Procedure for Safemax {
    const METHOD: Method = Method { family: Family::Safemax, lines: None, uses: &[] };

    fn designs() -> Vec<&'static str> {
        vec!["keyway", "clamping bush"]
    }

    fn size(&self, duty: &Duty) -> Result<Answer, BadInput> {
        Self::METHOD.answer(duty, |working| self.find(duty, working))
    }
}

impl Safemax {
    fn find(&self, duty: &Duty, working: &mut Working) -> Result<Found, Stop> {
        positive("--trip-torque", self.trip_torque)?;
        let candidates = self.candidates()?;
        let peak = duty.peak("T_S", working);
        let text = "The limiter is set to the peak torque, which leaves no reserve against \
                    tripping (--trip-torque).";
        let trip =
            Figure::given("T_trip", or_assume(self.trip_torque, peak.value, text, working), NM);
        if trip.value < peak.value {
            let peak = show(peak.value);
            return Err(BadInput(format!(
                "--trip-torque is less than the {peak} N·m that the drive must carry"
            ))
            .into());
        }
        working.leave(
            "The driven side. The limiter sits on the driving shaft, and its flange takes a \
             pulley or a coupling.",
        );

        Ok(smallest(
            &candidates,
            |limiter| part(limiter),
            working,
            |&limiter, working| {
                working.use_fields(limiter, &["size", "outer_diameter_mm", "length_mm"]);
                let figure = |field, symbol| Figure::printed(limiter, field, symbol);
                let rule = Rule::new("highest setting", "T_trip ≤ T_max", NM);
                working.require(rule, &trip, figure("limit_torque_max_nm", "T_max"));
                let rule = Rule::new("lowest setting", "T_trip ≥ T_min", NM).lower();
                working.require(rule, &trip, figure("limit_torque_min_nm", "T_min"));
                check_speed(duty, Figure::if_printed(limiter, "max_speed_rpm", "n_max"), working);
                match duty.shafts.first() {
                    Some(&shaft) => {
                        let rule = Rule::new("largest bore", "d ≤ d_max", MM);
                        working.require(
                            rule,
                            &Figure::given("d", shaft, MM),
                            figure("bore_max_mm", "d_max"),
                        );
                        working.leave(
                            "The least bore and the joint of hub and shaft: the catalogue gives \
                             neither.",
                        );
                    }
                    None => working.leave("The bore (--shaft)."),
                }
                check_temperature(duty, None, None, working);
                Ok(())
            },
        ))
    }

    fn candidates(&self) -> Result<Vec<&'static TorqueLimiter>, BadInput> {
        let alone = |row: &&TorqueLimiter| row.design == LIMITER && row.spring_set.is_some();
        let mut limiters: Vec<_> = TORQUE_LIMITERS.iter().filter(alone).collect();
        limiters.sort_by(|a, b| a.nominal_size.total_cmp(&b.nominal_size));
        let Choice { design, size, spider } = &self.choice;
        narrow(&mut limiters, "--design", design.as_deref().or(Some("keyway")), |row| {
            Some(row.variant)
        })?;
        narrow(&mut limiters, "--size", size.as_deref(), |row| Some(row.size))?;
        narrow(&mut limiters, "--spider", spider.as_deref(), |_| None)?;
        Ok(limiters)
    }
}

fn part(limiter: &TorqueLimiter) -> Part {
    let TorqueLimiter { family, size, variant, nominal_size, length_mm, .. } = *limiter;
    Part {
        name: format!(
            "{family} {LIMITER} {size} {variant}, springs {}",
            limiter.spring_set.unwrap_or_default()
        ),
        design: variant,
        size,
        nominal_size,
        spider: None,
        outer_diameter_mm: number(limiter, "outer_diameter_mm"),
        length_mm,
    }
}
