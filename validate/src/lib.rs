//! Finds wrong numbers in a dataset from its own redundancy.
//!
//! Each kind of rule says what it expects of a cell, given other cells. Where the cell is not as
//! expected that is an objection; objections are then laid on as few cells as explain them all.

mod blame;
mod codes;
mod discovery;
mod evidence;
mod expression;
mod figures;
mod finding;
mod formula;
mod heading;
mod keys;
mod kinds;
mod lanes;
mod printed;
mod propose;
mod rule;
mod rule_file;
mod rulebook;
mod slide;
mod suggestion;

use std::path::Path;

use katalog_model::{Dataset, Detail, Diagnostic, Limits};

pub use codes::CODES;
pub use propose::propose_identities;
pub use rule_file::RuleFile;

use rulebook::Rulebook;

/// Runs the built-in rules and those under `sources`, adds their findings to the dataset, and
/// records which rules guard which value. Fails only for faulty rule files, and lists all faults.
pub fn check(
    dataset: &mut Dataset,
    sources: &Path,
    limits: &Limits,
) -> Result<(), Vec<Diagnostic>> {
    check_with(dataset, sources, limits, Detail::Full)
}

/// Like [`check`], but records the guards only for [`Detail::Full`].
pub fn check_with(
    dataset: &mut Dataset,
    sources: &Path,
    limits: &Limits,
    detail: Detail,
) -> Result<(), Vec<Diagnostic>> {
    let rulebook = Rulebook::load(dataset, sources, limits)?;
    let earlier = std::mem::take(&mut dataset.findings);
    let (tables, evidence) = kinds::apply(&rulebook, dataset, detail);

    let outcome = blame::weigh(&tables, &evidence);
    let mut findings = earlier;
    findings.extend(dataset.tables.iter().flat_map(|table| rulebook.idle_requests(table)));
    findings.extend(outcome.verdicts.iter().map(|verdict| finding::of(verdict, &tables)));
    let mut findings = slide::merge_slid_rows(dataset, findings);
    findings.extend(finding::needless_confirmations(dataset, &rulebook, &outcome, &findings));

    dataset.guards = evidence.into_guards();
    dataset.findings = findings;
    Ok(())
}
