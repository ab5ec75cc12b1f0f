//! Everything that one compilation yields.

use std::borrow::Cow;
use std::sync::Arc;

use crate::diagnostic::{Diagnostic, Excerpt, Site};
use crate::document::Document;
use crate::erratum::Erratum;
use crate::fact::{Fact, FactId};
use crate::guard::{Guard, TableGuards};
use crate::place::Place;
use crate::table::Table;
use crate::view::View;

#[derive(Clone, Debug, Default)]
pub struct Dataset {
    /// In order of id.
    pub catalogues: Vec<Catalogue>,
    /// By catalogue, then in recipe order.
    pub tables: Vec<Table>,
    pub views: Vec<View>,
    pub findings: Vec<Diagnostic>,
    /// For each table, once the rules have been checked.
    pub guards: Vec<TableGuards>,
}

/// How much of a [`Dataset`] to make. Its tables and findings are the same either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Full,
    /// No ledger, no rows of views and no guards: a run that only reports has no use for them.
    Findings,
}

#[derive(Clone, Debug, Default)]
pub struct Catalogue {
    /// The name of its folder.
    pub id: String,
    pub title: String,
    pub maker: Option<String>,
    /// What a list of its errata should say about them, such as who found them.
    pub errata_note: Option<String>,
    /// The document, relative to the sources folder.
    pub file: String,
    pub document: Document,
    /// Every non-empty cell of every grid, in order of place.
    pub ledger: Vec<LedgerEntry>,
    pub errata: Vec<Erratum>,
}

/// What became of one printed cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LedgerEntry {
    pub place: Place,
    pub role: Role,
}

/// What a printed cell was taken for. `Skipped` and `Withheld` hold the reason.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Role {
    Value,
    Header,
    Skipped(Arc<str>),
    Withheld(Arc<str>),
}

impl Role {
    pub fn as_str(&self) -> &'static str {
        match self {
            Self::Value => "value",
            Self::Header => "header",
            Self::Skipped(_) => "skipped",
            Self::Withheld(_) => "withheld",
        }
    }

    pub fn reason(&self) -> Option<&str> {
        match self {
            Self::Value | Self::Header => None,
            Self::Skipped(reason) | Self::Withheld(reason) => Some(reason),
        }
    }
}

impl Catalogue {
    pub fn site(&self, place: Place) -> Site {
        Site { catalogue: self.id.clone(), file: self.file.clone(), ..Site::at(place) }
    }

    /// A fact's errata reasons and footnotes; for a cell that could not be read, why not.
    #[inline]
    pub fn note<'a>(&'a self, fact: &'a Fact) -> Option<Cow<'a, str>> {
        if fact.errata.is_empty() {
            return fact.footnote.as_deref().map(Cow::Borrowed);
        }
        let reasons = fact.errata.iter().map(|&index| self.errata[index as usize].why.as_str());
        let mut notes: Vec<&str> = reasons.chain(fact.footnote.as_deref()).collect();
        notes.dedup();
        match notes[..] {
            [] => None,
            [only] => Some(Cow::Borrowed(only)),
            _ => Some(Cow::Owned(notes.join(" "))),
        }
    }
}

impl Dataset {
    #[inline]
    pub fn fact(&self, id: FactId) -> Option<&Fact> {
        self.tables.get(id.table as usize)?.rows.get(id.row as usize)?.fact(id.column as usize)
    }

    /// The rules that would notice a misprint in this value.
    pub fn guards_of(&self, id: FactId) -> impl Iterator<Item = &Guard> {
        self.guards.get(id.table as usize).into_iter().flat_map(move |guards| guards.of(id))
    }

    pub fn catalogue_of(&self, table: &Table) -> &Catalogue {
        &self.catalogues[table.catalogue]
    }

    /// The source line to show for a site, whether in a recipe or in a document.
    pub fn excerpt(&self, site: &Site) -> Option<Excerpt> {
        site.excerpt.clone().or_else(|| {
            let catalogue = self.catalogues.iter().find(|catalogue| catalogue.file == site.file)?;
            catalogue.document.excerpt(site.place)
        })
    }
}
