//! The couplings that a search may choose from, and the checks that all of them share.

mod bore;
mod candidate;
mod limits;
mod misalignment;

pub use candidate::Choice;
pub(crate) use candidate::{Candidate, Design, bores, first_number, narrow, same_size, search};
pub(crate) use limits::{Temperatures, check_speed, check_temperature};
pub(crate) use misalignment::{Allowance, Together};
