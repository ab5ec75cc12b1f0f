//! Step 4: evidence in, findings out, one for each fault and each with its suggested erratum.

mod blame;
mod correction;
mod merge;
mod message;
mod slid_headings;
mod slid_row;
mod suggestion;
mod uneven;

use katalog_model::{Dataset, Diagnostic};

pub use suggestion::quoted;

use crate::checks::Evidence;
use crate::figures::Figures;
use crate::rules::Rulebook;

/// `findings` are those that the dataset had before. A slid row's are merged with the new ones.
pub fn add_to(
    mut findings: Vec<Diagnostic>,
    dataset: &Dataset,
    rulebook: &Rulebook,
    tables: &[Figures],
    evidence: &Evidence,
) -> Vec<Diagnostic> {
    let mut outcome = blame::blame(tables, evidence);
    findings.extend(uneven::set_aside(&mut outcome.verdicts, tables));
    findings.extend(dataset.tables.iter().flat_map(|table| rulebook.idle_requests(table)));
    findings.extend(outcome.verdicts.iter().map(|verdict| message::finding(verdict, tables)));
    let mut findings = merge::merge_slid_rows(dataset, findings);
    findings.extend(message::needless_confirmations(dataset, rulebook, &outcome, &findings));
    findings
}
