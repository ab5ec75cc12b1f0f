//! Chooses couplings and locking devices by their catalogues' own procedures.
//!
//! Describe the drive as a [`Duty`] and hand it to one of the [`procedures`], or to [`compare`]
//! for all of them. The [`Answer`] holds each check with its figures and catalogue lines.
//!
//! ```
//! use katalog_sizing::procedures::Trasco;
//! use katalog_sizing::{Duty, Procedure};
//!
//! let duty = Duty { torque: Some(300.0), shafts: vec![42.0, 38.0], ..Duty::default() };
//! let answer = Trasco::default().size(&duty)?;
//! assert_eq!(answer.part.unwrap().name, "TRASCO GR 38/45, 98 Sh A");
//! # Ok::<(), katalog_sizing::BadInput>(())
//! ```

#![warn(missing_docs)]

mod answer;
mod check;
mod compare;
mod coupling;
mod duty;
mod factor;
mod figure;
mod inertia;
mod method;
pub mod number;
pub mod procedures;
mod search;
mod stop;

pub use answer::{Answer, Basis, Outcome, Part, Working};
pub use check::{Check, Relation};
pub use compare::compare;
pub use coupling::Choice;
pub use duty::{Driver, Duty, Input, Shock};
pub use factor::{Application, Stiffness};
pub use figure::{Caveat, Term};
pub use katalog_data::Family;
pub use method::{Method, Procedure};
pub use stop::BadInput;
