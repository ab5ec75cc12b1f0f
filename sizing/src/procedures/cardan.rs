//! Cardan joints: the angle factor. The sizes stand in charts that the text lacks.

use clap::{Args, ValueEnum};
use katalog_data::Family;
use katalog_data::cardan_joints::{CardanEAngleFactor, CardanHAngleFactor};

use crate::answer::{Answer, Outcome, Working};
use crate::coupling::check_speed;
use crate::duty::{Duty, or_assume};
use crate::factor::by_step;
use crate::figure::{Figure, NM, RPM};
use crate::method::{Method, Procedure};
use crate::number::{at_least, parse};
use crate::search::{Found, failures};
use crate::stop::{BadInput, Stop};

/// The bearings of a joint.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[value(rename_all = "UPPER")]
pub enum Series {
    /// Plain bearings
    E,
    /// Needle bearings
    H,
}

impl Series {
    /// sit:7291
    fn max_speed(self) -> f64 {
        match self {
            Self::E => 1000.0,
            Self::H => 4000.0,
        }
    }
}

/// Cardan joints.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Procedure")]
pub struct Cardan {
    /// Working angle of one joint [default: 10, the charts' own]
    #[arg(long, value_name = "°", value_parser = parse)]
    pub angle: Option<f64>,
    /// The series [default: E if the speed allows it]
    #[arg(long, ignore_case = true)]
    pub series: Option<Series>,
}

impl Procedure for Cardan {
    const METHOD: Method =
        Method { family: Family::CardanJoints, lines: Some("sit:7730-7786"), uses: &[] };

    fn designs() -> Vec<&'static str> {
        Vec::new()
    }

    fn size(&self, duty: &Duty) -> Result<Answer, BadInput> {
        Self::METHOD.answer(duty, |working| self.find(duty, working))
    }
}

impl Cardan {
    fn find(&self, duty: &Duty, working: &mut Working) -> Result<Found, Stop> {
        at_least(0.0, "--angle", self.angle)?;
        let text = "The working angle is 10°, for which the charts are drawn (--angle).";
        let angle = ("a working angle", or_assume(self.angle, 10.0, text, working), "°");
        let fast = duty.speed.is_some_and(|speed| speed > Series::E.max_speed());
        let series = self.series.unwrap_or(if fast { Series::H } else { Series::E });
        let (factor, chart) = match series {
            Series::E => {
                (by_step::<CardanEAngleFactor>("F", "working_angle_deg", angle)?, "sit:7744")
            }
            Series::H => {
                (by_step::<CardanHAngleFactor>("F", "working_angle_deg", angle)?, "sit:7766")
            }
        };
        working.report(&factor);
        if let Some(power) = duty.power {
            working.report(&(Figure::bare(power) / &factor).named(
                "power for the chart",
                "kW",
                "sit:7738",
            ));
        }
        working.report(&(duty.running_torque() / &factor).named(
            "torque for the chart",
            NM,
            "sit:7738",
        ));
        check_speed(
            duty,
            Ok(Some(Figure::stated("n_max", series.max_speed(), RPM, "sit:7291"))),
            working,
        );
        working.leave(
            "Bores, temperature and peak torque. The charts hold for a steady load (sit:7732).",
        );

        let (outcome, reason) = if working.failed().next().is_some() {
            (Outcome::NothingFits, format!("series {series:?} fails {}", failures(working)))
        } else {
            let reason = format!(
                "the charts are missing from the text: read the size from the printed chart of \
                 series {series:?} ({chart})"
            );
            (Outcome::ChartNeeded, reason)
        };
        Ok(Found::without_part(outcome, reason, working.clone()))
    }
}
