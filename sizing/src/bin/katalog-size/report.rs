//! What a command found, and how it is printed.

use std::io::{self, Write};

use clap::ValueEnum;
use katalog_sizing::{Answer, Outcome};

use crate::text;

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Text,
    Json,
}

pub enum Report {
    One(Box<Answer>),
    Comparison { answers: Vec<Answer>, details: bool },
}

impl Report {
    pub fn succeeded(&self) -> bool {
        match self {
            Self::One(answer) => matches!(answer.outcome, Outcome::Fits | Outcome::ChartNeeded),
            Self::Comparison { answers, .. } => answers.iter().any(|answer| answer.part.is_some()),
        }
    }

    pub fn print(&self, format: Format) -> io::Result<()> {
        let text = match (self, format) {
            (Self::One(answer), Format::Text) => text::answer(answer),
            (Self::One(answer), Format::Json) => serde_json::to_string_pretty(answer)?,
            (Self::Comparison { answers, details }, Format::Text) => {
                text::comparison(answers, *details)
            }
            (Self::Comparison { answers, .. }, Format::Json) => {
                serde_json::to_string_pretty(answers)?
            }
        };
        let mut stdout = anstream::stdout().lock();
        writeln!(stdout, "{text}")?;
        stdout.flush()
    }
}
