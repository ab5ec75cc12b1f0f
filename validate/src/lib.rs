//! Finds wrong numbers in a dataset from its own redundancy.
//!
//! The steps are `rules`, `figures`, `checks` and `findings`, each using only those before it.

mod checks;
mod codes;
mod figures;
mod findings;
mod propose;
mod rules;

use std::path::Path;

use katalog_model::{Dataset, Detail, Diagnostic, Limits};

pub use codes::CODES;
pub use propose::propose_identities;
pub use rules::RuleFile;

use rules::Rulebook;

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
    let (tables, evidence) = checks::apply(&rulebook, dataset, detail);
    let findings = findings::add_to(earlier, dataset, &rulebook, &tables, &evidence);
    dataset.guards = evidence.into_guards();
    dataset.findings = findings;
    Ok(())
}
