//! Views across makers: `views.toml` declares them, and each catalogue's feeds fill them.

mod declaration;
mod feed;
mod fill;
mod gather;
mod join;
mod merge;
mod pick;
mod plan;
mod size;
mod syntax;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::path::Path;

use katalog_model::{Code, Dataset, Detail, Diagnostic, Limits, Severity, View};
use rayon::prelude::*;

pub use declaration::ViewsFile;
pub use feed::FeedFile;

use crate::toml_file::TomlFile;
use gather::{Gathered, gather};
use merge::Rows;
use plan::Fault;

const VIEWS_FILE: &str = "views.toml";

pub const CODES: &[&Code] = &[&VIEW_GAP, &VIEW_UNMATCHED, &VIEW_AMBIGUOUS, &VIEW_CONFLICT];

const VIEW_GAP: Code = Code {
    name: "view-gap",
    severity: Severity::Warning,
    summary: "A table gives a view nothing",
    explanation: "A feed names a table that matches none of its rows, or a table or column that is \
        missing while the catalogue has other open findings. The view is built without it. Settle \
        the other findings first. Then compare the keys of the tables: `on` joins columns that \
        have different labels, and `alias` joins keys that are spelled differently.",
};

const VIEW_UNMATCHED: Code = Code {
    name: "view-unmatched",
    severity: Severity::Hint,
    summary: "Some rows of a view have no partner in a joined table",
    explanation: "These rows stay in the view, without the joined table's values. That is right \
        where the catalogue prints none. If the key is only spelled differently, add an `alias`.",
};

const VIEW_AMBIGUOUS: Code = Code {
    name: "view-ambiguous",
    severity: Severity::Warning,
    summary: "A size matches several sizes of a joined table",
    explanation: "No size of the joined table is spelled the same, and several start with the same \
        number. None is taken. Leave out the wrong ones with `only` or `except`, or name the right \
        one with `alias`.",
};

const VIEW_CONFLICT: Code = Code {
    name: "view-conflict",
    severity: Severity::Warning,
    summary: "One catalogue gives a row of a view two values for one column",
    explanation: "Two rows have the same key in the view but different values, so neither value is \
        given out. Usually they are two variants that the feed does not tell apart: put what \
        distinguishes them into `design` or `variant`, or choose one with `only`.",
};

/// Builds the views that `sources` declares. `findings` holds what earlier stages found, which
/// tells a damaged document from a mistake in a feed: only the latter is an error.
pub fn build(
    dataset: &Dataset,
    sources: &Path,
    limits: &Limits,
    detail: Detail,
    findings: &mut Vec<Diagnostic>,
) -> Result<Vec<View>, Vec<Diagnostic>> {
    if !sources.join(VIEWS_FILE).exists() {
        return Ok(Vec::new());
    }
    let file = TomlFile::read(sources, "", VIEWS_FILE, limits).map_err(|error| vec![error])?;
    let layouts = declaration::read(&file)?;
    let open = findings.iter().chain(&dataset.findings).filter(|finding| finding.is_open());
    let damaged: HashSet<String> = open.map(|finding| finding.site.catalogue.clone()).collect();

    let mut errors = Vec::new();
    let mut views: Vec<Rows> = layouts.iter().map(Rows::new).collect();
    let gathered = (0..dataset.catalogues.len())
        .into_par_iter()
        .with_max_len(1)
        .map(|index| gather(dataset, index, sources, limits, &layouts, detail));
    for (catalogue, Gathered { views: rows, faults, findings: mut found }) in
        dataset.catalogues.iter().zip(gathered.collect::<Vec<_>>())
    {
        if detail == Detail::Full {
            views.iter_mut().zip(rows).for_each(|(view, rows)| view.add_catalogue(rows, dataset));
        }
        for fault in faults {
            match fault {
                Fault::Mismatch(fault) if damaged.contains(&catalogue.id) => {
                    found.push(Diagnostic { code: &VIEW_GAP, ..fault });
                }
                Fault::Mismatch(fault) | Fault::Mistake(fault) => errors.push(fault),
            }
        }
        findings.extend(distinct(found));
    }
    if !errors.is_empty() {
        return Err(distinct(errors));
    }
    Ok(views.into_iter().map(Rows::finish).collect())
}

/// Feeds that share a table's definition would each repeat its faults.
fn distinct(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let mut seen = HashSet::new();
    diagnostics.retain(|d| seen.insert((d.site.file.clone(), d.site.place, d.message.clone())));
    diagnostics
}
