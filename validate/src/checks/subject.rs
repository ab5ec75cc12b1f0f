//! What a rule that compares tables is given for each of them.

use crate::figures::Figures;
use crate::rules::AppliedRule;

/// A table that a rule applies to, and which of its columns the rule may look at.
pub struct Subject<'a, 'r> {
    pub figures: &'a Figures<'a>,
    pub applied: AppliedRule<'r>,
}
