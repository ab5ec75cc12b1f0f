//! What calamine does not tell about a sheet.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use calamine::Dimensions;
use katalog_model::Place;

use super::number_format::NumberFormat;

/// A row and a column, from 0.
pub type Position = (u32, u32);

#[derive(Default)]
pub struct Extras {
    pub merges: Vec<Dimensions>,
    pub hidden_rows: Vec<RangeInclusive<u32>>,
    pub hidden_columns: Vec<RangeInclusive<u32>>,
    /// Markup that replaces a cell's value: `480<sup>2)</sup>`, which calamine reads as `4802)`.
    pub texts: BTreeMap<Position, Rc<str>>,
    pub formats: BTreeMap<Position, Rc<NumberFormat>>,
}

pub fn place(page: u32, (row, column): Position) -> Place {
    Place { page: Some(page), ..Place::new(row.saturating_add(1), column.saturating_add(1)) }
}

/// `text` as a raised (1), lowered (-1) or ordinary (0) part of a cell's markup.
pub fn push_run(markup: &mut String, text: &str, shift: i8) {
    match shift {
        0 => markup.push_str(text),
        1.. => markup.extend(["<sup>", text, "</sup>"]),
        _ => markup.extend(["<sub>", text, "</sub>"]),
    }
}
