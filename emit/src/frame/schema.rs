//! A frame's name, fields and keys, and where its rows come from.

use katalog_model::{Catalogue, Dataset, Table, View};

use super::field::Field;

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

impl<'a> Frame<'a> {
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
