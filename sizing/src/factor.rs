//! Look-ups in factor tables. Between two columns they take the safer; outside a table they refuse.

use clap::{Args, ValueEnum};
use katalog_data::{Row, Value};

use crate::answer::Working;
use crate::duty::{Shock, or_assume};
use crate::figure::Figure;
use crate::number::{parse, positive, show};
use crate::stop::{BadInput, Refusal, Stop};

pub(crate) fn number(row: &impl Row, field: &str) -> Option<f64> {
    match row.value(field)? {
        Value::Number(number) => Some(number),
        _ => None,
    }
}

/// The row with the least `field` that is not below `value`.
pub(crate) fn next_up<'a, R: Row>(
    rows: impl IntoIterator<Item = &'a R>,
    field: &str,
    value: f64,
) -> Option<&'a R> {
    let steps = rows.into_iter().filter_map(|row| Some((number(row, field)?, row)));
    steps.filter(|(step, _)| *step >= value).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, row)| row)
}

/// The least and greatest value of a column.
pub(crate) fn span<R: Row>(field: &str) -> (f64, f64) {
    let values = R::all().iter().filter_map(|row| number(row, field));
    values.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| {
        (low.min(value), high.max(value))
    })
}

pub(crate) fn outside<R: Row>(
    what: &str,
    value: f64,
    unit: &str,
    (low, high): (f64, f64),
) -> Refusal {
    let place = R::all().first().map(|row| row.source().place.to_string()).unwrap_or_default();
    let (value, low, high) = (show(value), show(low), show(high));
    Refusal(format!(
        "{what} of {value} {unit} is outside the table at {place}, which runs from {low} to \
         {high} {unit}"
    ))
}

pub(crate) fn by_temperature<R: Row>(
    symbol: &'static str,
    degrees: f64,
) -> Result<Figure, Refusal> {
    let range = (span::<R>("temperature_min_degc").0, span::<R>("temperature_max_degc").1);
    let row = next_up(R::all(), "temperature_max_degc", degrees).filter(|_| degrees >= range.0);
    Figure::printed(
        row.ok_or_else(|| outside::<R>("a temperature", degrees, "°C", range))?,
        "factor",
        symbol,
    )
}

/// From a table whose column `up_to` holds the upper end of each step, and which starts at zero.
pub(crate) fn by_step<R: Row>(
    symbol: &'static str,
    up_to: &str,
    (what, value, unit): (&str, f64, &str),
) -> Result<Figure, Refusal> {
    let refusal = || outside::<R>(what, value, unit, (0.0, span::<R>(up_to).1));
    Figure::printed(next_up(R::all(), up_to, value).ok_or_else(refusal)?, "factor", symbol)
}

pub(crate) fn by_starts<R: Row>(
    symbol: &'static str,
    up_to: &str,
    starts: f64,
) -> Result<Figure, Refusal> {
    by_step::<R>(symbol, up_to, ("a start rate", starts, "/h"))
}

/// The row whose text columns hold these values.
pub(crate) fn row_where<R: Row>(keys: &[(&str, &str)]) -> Result<&'static R, Refusal> {
    let holds = |row: &R, &(field, key): &(&str, &str)| match row.value(field) {
        Some(Value::Text(text)) => text == key,
        _ => false,
    };
    let row = R::all().iter().find(|row| keys.iter().all(|key| holds(row, key)));
    row.ok_or_else(|| {
        let keys: Vec<_> = keys.iter().map(|(_, key)| *key).collect();
        Refusal(format!("the table {} has no row for {}", R::TABLE, keys.join(", ")))
    })
}

pub(crate) fn by_key<R: Row>(
    symbol: &'static str,
    keys: &[(&str, &str)],
) -> Result<Figure, Refusal> {
    Figure::printed(row_where::<R>(keys)?, "factor", symbol)
}

/// From a table of light, medium and heavy shocks. A smoother load counts as light.
pub(crate) fn by_shock<R: Row>(symbol: &'static str, shock: Shock) -> Result<Figure, Refusal> {
    let load = match shock {
        Shock::Uniform | Shock::Uneven | Shock::Light => "light",
        Shock::Medium => "medium",
        Shock::Heavy => "heavy",
    };
    by_key::<R>(symbol, &[("load", load)])
}

/// Case, spaces and punctuation do not count in a typed name.
pub(crate) fn folded(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The row that a user named by its `field`.
pub(crate) fn row_named<R: Row>(
    option: &str,
    field: &str,
    name: &str,
) -> Result<&'static R, BadInput> {
    let text = |row: &R| row.value(field).map(|value| value.to_string()).unwrap_or_default();
    R::all()
        .iter()
        .find(|row| folded(&text(row)) == folded(name))
        .ok_or_else(|| unknown(option, name, R::all().iter().map(text)))
}

pub(crate) fn unknown(
    option: &str,
    name: &str,
    known: impl Iterator<Item = impl ToString>,
) -> BadInput {
    let mut names = Vec::new();
    for name in known.map(|name| name.to_string()) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    let choices = if names.is_empty() {
        "leave it out".into()
    } else {
        format!("choose from: {}", names.join("; "))
    };
    BadInput(format!("{option} {name:?} is not known here; {choices}"))
}

/// What a backlash-free jaw coupling drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Application {
    /// The spindle of a machine tool
    MachineTool,
    /// A positioning axis
    Positioning,
    /// An encoder
    Encoder,
}

/// How stiff a backlash-free jaw coupling must be.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Procedure", about = None, long_about = None)]
pub struct Stiffness {
    /// Sets the stiffness factor to the top of this application's range [default: machine-tool]
    #[arg(long)]
    pub application: Option<Application>,
    /// The stiffness factor itself
    #[arg(long, value_name = "FACTOR", value_parser = parse)]
    pub stiffness_factor: Option<f64>,
}

impl Stiffness {
    /// `machine_tool` is that row's name, in which the two makers' tables differ.
    pub(crate) fn factor<R: Row>(
        &self,
        symbol: &'static str,
        machine_tool: &str,
        working: &mut Working,
    ) -> Result<Figure, Stop> {
        positive("--stiffness-factor", self.stiffness_factor)?;
        let row = |application| {
            let name = match application {
                Application::MachineTool => machine_tool,
                Application::Positioning => "positioning drives",
                Application::Encoder => "encoders",
            };
            row_where::<R>(&[("application", name)])
        };
        if let Some(given) = self.stiffness_factor {
            let row = row(self.application.unwrap_or(Application::MachineTool))?;
            let least = Figure::printed(row, "factor_min", symbol)?;
            if given < least.value {
                let (line, least) = (least.line(), least.value);
                let reason = format!(
                    "a stiffness factor of {given} is outside the table at {line}, which asks for \
                     at least {least}"
                );
                return Err(Refusal(reason).into());
            }
            return Ok(Figure::given(symbol, given, ""));
        }
        let text = "The coupling drives a machine tool (--application).";
        let row = row(or_assume(self.application, Application::MachineTool, text, working))?;
        let (factor, end) = match Figure::if_printed(row, "factor_max", symbol)? {
            Some(factor) => (factor, "the top of its range"),
            None => {
                (Figure::printed(row, "factor_min", symbol)?, "the start of a range with no top")
            }
        };
        working.assume(format!("{symbol} is {}, {end} (--stiffness-factor).", factor.value));
        Ok(factor)
    }
}

#[cfg(test)]
mod tests {
    use katalog_data::trasco::{TrascoStartFactor, TrascoTemperatureFactor};

    use super::*;

    #[test]
    fn between_columns_the_safer_one_counts() {
        let warm =
            |degrees| by_temperature::<TrascoTemperatureFactor>("S", degrees).ok().map(|s| s.value);
        let factors = [-30.1, -30.0, 30.0, 30.1, 40.0, 41.0, 80.0, 80.1].map(warm);
        assert_eq!(
            factors,
            [None, Some(1.0), Some(1.0), Some(1.2), Some(1.2), Some(1.4), Some(1.8), None]
        );

        let starts = |rate| {
            by_starts::<TrascoStartFactor>("S", "starts_per_hour_max", rate).ok().map(|s| s.value)
        };
        assert_eq!(
            [0.0, 100.0, 100.5, 800.0, 801.0].map(starts),
            [Some(1.0), Some(1.0), Some(1.2), Some(1.6), None]
        );
    }
}
