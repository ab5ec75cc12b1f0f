//! What all procedures have in common.

use katalog_data::Family;

use crate::answer::{Answer, Basis, Outcome, Working};
use crate::duty::{Duty, Input};
use crate::search::Found;
use crate::stop::{BadInput, Stop};

/// A family's way to choose a part. The implementing type holds the options of that family alone.
pub trait Procedure {
    /// The family, and what its procedure takes into account.
    const METHOD: Method;

    /// The names by which the family's designs can be chosen.
    fn designs() -> Vec<&'static str>;

    /// Finds the smallest part that carries the duty.
    fn size(&self, duty: &Duty) -> Result<Answer, BadInput>;
}

/// Describes a procedure.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Method {
    /// The product family.
    pub family: Family,
    /// Where the procedure is printed, if it is.
    pub lines: Option<&'static str>,
    /// The optional parts of a duty that it takes into account.
    pub uses: &'static [Input],
}

impl Method {
    pub(crate) fn answer(
        &self,
        duty: &Duty,
        search: impl FnOnce(&mut Working) -> Result<Found, Stop>,
    ) -> Result<Answer, BadInput> {
        duty.validate()?;
        let mut working = Working::default();
        for input in duty.inputs().filter(|input| !self.uses.contains(input)) {
            working.leave(format!("The catalogue has no rule for {}.", input.describe()));
        }
        let Found { outcome, part, reason, mut working } = match search(&mut working) {
            Ok(found) => found,
            Err(Stop::Refused(refusal)) => {
                Found::without_part(Outcome::Refused, refusal.0, Working::default())
            }
            Err(Stop::BadInput(error)) => return Err(error),
        };
        let (part, closest) = if outcome == Outcome::Fits { (part, None) } else { (None, part) };
        if part.is_none() {
            working.order_codes.clear();
        }
        let basis = if self.lines.is_some() { Basis::Procedure } else { Basis::Ratings };
        let (family, procedure) = (self.family, self.lines);
        Ok(Answer { family, basis, procedure, outcome, part, closest, reason, working })
    }
}
