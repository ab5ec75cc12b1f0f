//! Step 1: rule files in, a [`Rulebook`] out, which says what applies to each table.

mod binding;
mod expression;
mod file;
mod formula;
mod rule;
mod rulebook;

pub use binding::{bindings, is_named, split_label};
pub(crate) use file::KindName;
pub use file::RuleFile;
pub use formula::{Comparison, Sign};
pub use rule::Rule;
pub use rulebook::{AppliedRule, Rulebook};
