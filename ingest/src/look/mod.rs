//! What printed text looks like, before it is read. Every format asks here, and adds only what
//! it knows of positions.
//!
//! | question | answer |
//! |---|---|
//! | Is this a figure? | [`Look::of`] |
//! | Is this row a header, or the name of a section? | [`RowLook::is_header`], [`RowLook::is_section`] |
//! | Does a new table start here? | [`RowLook::starts_table`] |

mod cell;
mod row;

pub use cell::{Look, is_bare_figure};
pub use row::{Break, RowLook};
