//! Speed and temperature.

use katalog_data::Row;

use super::candidate::{Candidate, same_size};
use crate::answer::Working;
use crate::check::Rule;
use crate::duty::Duty;
use crate::figure::{Figure, RPM};
use crate::stop::Refusal;

/// A range of temperatures in °C that a catalogue states in a sentence.
#[derive(Clone, Copy)]
pub(crate) struct Temperatures {
    pub min: Option<f64>,
    pub max: f64,
    pub line: &'static str,
}

/// Our own limits, in °C, for a part whose catalogue states none: an ordinary machine hall.
const ORDINARY: (f64, f64) = (-20.0, 40.0);

pub(crate) fn check_speed(
    duty: &Duty,
    limit: Result<Option<Figure>, Refusal>,
    working: &mut Working,
) {
    match (duty.speed_figure(), limit.transpose()) {
        (_, None) => working.leave("The speed: the catalogue prints no limit."),
        (None, Some(_)) => working.leave("The speed (--speed)."),
        (Some(speed), Some(limit)) => {
            working.require(Rule::new("speed", "n ≤ n_max", RPM), &speed, limit)
        }
    }
}

/// Checks the ambient temperature against the limits that are known.
pub(crate) fn check_temperature(
    duty: &Duty,
    min: Option<Figure>,
    max: Option<Figure>,
    working: &mut Working,
) {
    let ambient = Figure::given("t", duty.ambient(working), "°C");
    let highest = Rule::new("highest temperature", "t ≤ t_max", "°C");
    let lowest = Rule::new("lowest temperature", "t ≥ t_min", "°C").lower();
    let ends =
        [(highest, max, ambient.value > ORDINARY.1), (lowest, min, ambient.value < ORDINARY.0)];
    for (rule, limit, unusual) in ends {
        let (low, high) = ORDINARY;
        match limit {
            Some(limit) => working.require(rule, &ambient, Ok(limit)),
            None if unusual => working.gaps.push(Refusal(format!(
                "no {} is printed for it, and {} °C is outside the ordinary {low} to {high} °C",
                rule.name, ambient.value
            ))),
            None => working.assume(format!(
                "Where no temperature limit is printed, {low} to {high} °C is allowed."
            )),
        }
    }
}

impl Candidate {
    pub fn check_speed(&self, duty: &Duty, working: &mut Working) {
        let speed = |row| Figure::if_printed(row, "max_speed_rpm", "n_max");
        let mut limit = speed(self.row);
        if matches!(limit, Ok(None)) && duty.speed.is_some() {
            let slowest =
                same_size(self.row).filter_map(|row| speed(row).ok()?).reduce(Figure::min);
            if slowest.is_some() {
                working.assume(
                    "No speed is printed for this design: the lowest of any design of its size \
                     counts.",
                );
            }
            limit = Ok(slowest);
        }
        check_speed(duty, limit, working);
    }

    pub fn check_temperature(
        &self,
        duty: &Duty,
        stated: Option<Temperatures>,
        working: &mut Working,
    ) {
        let mut end = |field, symbol, stated: Option<(f64, &str)>| {
            if self.row.cite(field).is_none() {
                return stated.map(|(degrees, line)| Figure::stated(symbol, degrees, "°C", line));
            }
            self.figure(field, symbol).map_err(|refusal| working.gaps.push(refusal)).ok()
        };
        let min = end(
            "temperature_min_degc",
            "t_min",
            stated.and_then(|range| Some((range.min?, range.line))),
        );
        let max = end("temperature_max_degc", "t_max", stated.map(|range| (range.max, range.line)));
        check_temperature(duty, min, max, working);
    }
}
