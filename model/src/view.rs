//! A view: one row per product variant, gathered from product tables across makers.

use crate::fact::FactId;
use crate::table::Column;
use crate::value::Value;

#[derive(Clone, Debug, Default)]
pub struct View {
    pub name: String,
    pub about: String,
    /// The key columns come first.
    pub columns: Vec<Column>,
    pub rows: Vec<ViewRow>,
}

#[derive(Clone, Debug, Default)]
pub struct ViewRow {
    pub key: String,
    /// One per column.
    pub cells: Vec<ViewCell>,
}

#[derive(Clone, Debug, Default)]
pub struct ViewCell {
    pub value: Option<Value>,
    /// The fact behind the value. `None` for what the view itself states, such as the family.
    pub source: Option<FactId>,
}
