//! Parts catalogues as static tables, in which every value names its printed line.
//!
//! Each product family has a module, with a row type and a `static` slice for each of its
//! tables. [`views`] joins the families into tables that compare makers. A field's name ends in
//! its unit, and it is an `Option` only where some row has no value.
//!
//! A row type's `get` finds a row by its key, and [`Row::cite`] tells where a value is printed
//! and whether it was corrected, disputed or withheld. The feature `serde` adds `Serialize`.
//!
//! Written by `katalog build`. Do not edit: change the sources, and build again.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]
#![allow(clippy::approx_constant)] // A printed 3.14 is not π.

#[macro_use]
mod macros;

mod names;
mod source;

pub use names::{Catalogue, Family};
pub use source::{Citation, Place, Row, Source, Status, Value};

pub mod bolt_coupling;
pub mod cardan_joints;
pub mod countex;
pub mod juboflex;
pub mod metaldrive;
pub mod p_coupling;
pub mod radex_nc;
pub mod rotex_gs;
pub mod safemax;
pub mod serlock;
pub mod servomate;
pub mod servoplus;
pub mod sit_lock;
pub mod sitex;
pub mod sitex_fl;
pub mod sitex_nylex;
pub mod sitex_st;
pub mod spidex;
pub mod toolflex;
pub mod trasco;
pub mod trasco_es;
pub mod views;
