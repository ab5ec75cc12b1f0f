//! When the headings of a matrix slide, every row under them seems wrong. That is one finding.

use katalog_model::{Catalogue, Diagnostic, Place, Table};
use katalog_normalize::UNPLACED_CELL;

use super::slid_row::slid_row;
use super::suggestion::repair;
use crate::codes::SLID_ROW;
use crate::figures::printed;

/// One finding for all `findings` of a printed matrix, if cells in it have lost their heading.
pub fn slid_headings(
    catalogue: &Catalogue,
    table: &Table,
    findings: &[&Diagnostic],
) -> Option<Diagnostic> {
    let key = table.columns.iter().position(|column| column.is_across)?;
    let unplaced = findings.iter().find(|finding| *finding.code == UNPLACED_CELL)?;
    let cell = unplaced.site.place.cell;
    let headings = table.rows.iter().filter_map(|row| Some(row.fact(key)?.place));
    let above = headings.filter(|heading| heading.line < unplaced.site.place.line);
    let heading = above.max_by_key(|heading| (heading.line, u32::MAX - heading.cell))?;
    let row = printed::row(catalogue, table, heading);
    let is_filled = |cell: u32| row.iter().any(|c| c.place.cell == cell && !c.is_empty());
    if is_filled(cell) || !is_filled(cell.checked_sub(1)?) {
        return None;
    }
    let blank = catalogue.site(Place { cell, bounds: None, ..heading }).labelled("no heading");
    let is_inside = is_filled(cell + 1);
    let mut sites = unplaced.related.iter().chain(findings.iter().map(|finding| &finding.site));
    if !is_inside && sites.all(|site| site.place.line == unplaced.site.place.line) {
        // One cell beyond the last heading: either its row or the headings have slid.
        let mut finding = slid_row(catalogue, table, findings)
            .or_else(|| (findings.len() == 1).then(|| (*unplaced).clone()))?;
        finding.related.push(blank);
        return Some(finding);
    }
    let claim =
        if is_inside { "a blank cell stands among them" } else { "they end before the figures do" };
    let message = format!("the headings of {} have slid: {claim}", table.name);
    let mut finding = Diagnostic::new(&SLID_ROW, blank, message).with_help(
        "compare the headings with those of a sister table, and mend them with a `[[repair]]`",
    );
    finding
        .related
        .extend(findings.iter().map(|other| other.site.clone().labelled(other.code.name)));
    if is_inside {
        let reason = "a blank cell has pushed the headings one to the right";
        finding.suggestion = repair(catalogue, table, finding.site.place, -1, reason);
    }
    Some(finding)
}
