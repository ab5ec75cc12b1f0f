//! Frames: the flat, typed tables that every format writes. Rows are made as they are written.

mod evidence;
mod field;
mod names;
mod product;
mod view;

use std::io;

use katalog_model::{Catalogue, Dataset, Diagnostic, Table, View};

pub(crate) use field::{Datum, Field, Type, double};
pub(crate) use names::is_device;

/// The column that names a row, in product tables, views and `facts`.
pub(crate) const KEY: &str = "key";

pub(crate) struct Frame<'a> {
    pub name: String,
    pub about: String,
    pub fields: Vec<Field<'a>>,
    pub primary_key: Vec<&'static str>,
    pub foreign_key: Option<ForeignKey>,
    pub content: Content<'a>,
    pub dataset: &'a Dataset,
}

/// The fields have the same names in both tables.
pub(crate) struct ForeignKey {
    pub fields: Vec<&'static str>,
    pub table: String,
}

#[derive(Clone, Copy)]
pub(crate) enum Content<'a> {
    Product(&'a Table),
    /// The items of a product table's list column, by its index.
    List(&'a Table, usize),
    View(&'a View),
    Facts,
    ViewFacts,
    Cells,
    Findings,
}

pub(crate) type Visit<'v> = dyn FnMut(&[Datum]) -> io::Result<()> + 'v;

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

impl<'a> Frame<'a> {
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

    /// The product table behind it, if it is in that layer.
    pub fn table(&self) -> Option<&'a Table> {
        match self.content {
            Content::Product(table) | Content::List(table, _) => Some(table),
            _ => None,
        }
    }

    pub fn catalogue(&self) -> Option<&'a Catalogue> {
        self.table().map(|table| self.dataset.catalogue_of(table))
    }

    pub fn layer(&self) -> &'static str {
        match self.content {
            Content::Product(_) | Content::List(..) => "product",
            Content::View(_) => "view",
            _ => "evidence",
        }
    }
}
