//! Frames: the flat, typed tables that every format writes. Rows are made as they are written.

mod datum;
mod evidence;
mod field;
mod names;
mod product;
mod schema;
mod view;

use std::io;

use katalog_model::{Dataset, Diagnostic};

use datum::Visit;
pub(crate) use datum::{Datum, Type, digits, double, write_with_point};
pub(crate) use field::{Field, KEY};
pub(crate) use names::is_device;
pub(crate) use schema::{Content, Frame};

/// Product tables, then views, then evidence.
pub(crate) fn all(dataset: &Dataset) -> Result<Vec<Frame<'_>>, Diagnostic> {
    let mut frames = Vec::new();
    for table in &dataset.tables {
        frames.extend(product::frames(dataset, table)?);
    }
    for view in &dataset.views {
        frames.push(view::frame(dataset, view)?);
    }
    frames.extend(evidence::frames(dataset));
    names::check(&frames)?;
    Ok(frames)
}

impl Frame<'_> {
    pub fn each_row(&self, visit: &mut Visit) -> io::Result<()> {
        match self.content {
            Content::Product(table) => product::rows(table, &self.fields, visit),
            Content::List(table, column) => product::items(table, column, &self.fields, visit),
            Content::View(view) => view::rows(view, &self.fields, visit),
            Content::Facts => evidence::facts(self.dataset, visit),
            Content::ViewFacts => evidence::view_facts(self.dataset, visit),
            Content::Cells => evidence::cells(self.dataset, visit),
            Content::Findings => evidence::findings(self.dataset, visit),
        }
    }
}
