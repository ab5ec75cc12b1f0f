//! A document and its recipes to tables.

pub(crate) mod amend;
pub(crate) mod catalogue;
pub(crate) mod footnotes;
pub(crate) mod ledger;
pub(crate) mod locate;
pub(crate) mod repair;
pub(crate) mod rows;
pub(crate) mod shape;
pub(crate) mod stated;
pub(crate) mod typing;
