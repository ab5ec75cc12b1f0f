//! Applies repairs to the sheets of one table.
//!
//! Every repair names rows and cells as they are printed, and all take effect together, so their
//! order does not matter and two cells can change places.

use katalog_model::{Diagnostic, Place, Site, Status};

use crate::codes::STALE_ERRATUM;
use crate::compile::ledger::Trail;
use crate::infer::header;
use crate::infer::sheet::{Sheet, Slot};
use crate::recipe::{Entry, Repair, RepairChange};

/// A row, as the sheet's index and the row's index in it.
type RowId = (usize, usize);

struct Step<'r> {
    erratum: u32,
    entry: &'r Entry<Repair>,
    rows: Vec<RowId>,
}

/// Whether a slot's printed text is `wanted`, with or without its markup.
pub fn prints(slot: &Slot, wanted: &str) -> bool {
    let are_alike = |a: &str, b: &str| {
        a.chars().filter(|c| !c.is_whitespace()).eq(b.chars().filter(|c| !c.is_whitespace()))
    };
    let same = |text: &str| are_alike(text, wanted);
    match slot.cell {
        Some(cell) => {
            // The same print has other markup, or none, in another format of the document.
            let reads_alike = || {
                let text = katalog_ingest::markup::read(wanted);
                are_alike(&text.plain, &cell.text.plain) && text.marks == cell.text.marks
            };
            same(&cell.text.plain)
                || cell.raw != cell.text.plain && same(&cell.raw)
                || cell.text.shown.as_deref().is_some_and(same)
                || wanted.contains(['<', '$']) && reads_alike()
        }
        None => same(""),
    }
}

pub fn apply(sheets: &mut [Sheet], repairs: &[(u32, &Entry<Repair>)], trail: &mut Trail) {
    let mut steps = Vec::new();
    for &(erratum, entry) in repairs {
        for sheet in sheets.iter_mut() {
            sheet.widen(entry.item.cells.reach());
        }
        match select(sheets, entry) {
            Ok(rows) => {
                let step = Step { erratum, entry, rows };
                match misprint(sheets, &step) {
                    None => steps.push(step),
                    Some(finding) if is_mended(sheets, &step) => {
                        let what = "is needless: its correction is now printed";
                        let finding = stale(entry, Some(finding.site.place), what);
                        trail.findings.push(finding.with_help("delete the repair"));
                    }
                    Some(finding) => {
                        dispute(sheets, &step);
                        trail.findings.push(finding);
                    }
                }
            }
            Err(finding) => trail.findings.push(*finding),
        }
    }
    // A move that would overwrite a cell is dropped whole, which may block another in turn.
    loop {
        let mut attempt = sheets.to_vec();
        let mut touched = Vec::new();
        match perform(&mut attempt, &steps, &mut touched) {
            Ok(()) => {
                sheets.swap_with_slice(&mut attempt);
                for (erratum, slot) in touched {
                    trail.touch(erratum, &slot);
                }
                return;
            }
            Err((step, place)) => {
                let step = steps.remove(step);
                dispute(sheets, &step);
                trail.findings.push(stale(
                    step.entry,
                    Some(place),
                    "would move this cell onto another, or out of the table",
                ));
            }
        }
    }
}

fn stale(entry: &Entry<Repair>, place: Option<Place>, what: &str) -> Diagnostic {
    let message =
        format!("the repair of row `{}` in `{}` {what}", entry.item.row, entry.item.table);
    let finding = match place {
        Some(place) => Diagnostic::new(&STALE_ERRATUM, Site::at(place), message)
            .with_related(entry.site.clone()),
        None => Diagnostic::new(&STALE_ERRATUM, entry.site.clone(), message),
    };
    finding.with_help("read the table again, then mend or delete the repair")
}

fn select(sheets: &[Sheet], entry: &Entry<Repair>) -> Result<Vec<RowId>, Box<Diagnostic>> {
    let repair = &entry.item;
    let all: Vec<RowId> = sheets
        .iter()
        .enumerate()
        .flat_map(|(at, sheet)| (0..sheet.rows.len()).map(move |row| (at, row)))
        .collect();
    let slots = |(sheet, row): RowId| &sheets[sheet].rows[row];
    let starts = |id: RowId, wanted: &[&str]| {
        let mut printed = slots(id).iter().filter(|slot| slot.is_own());
        wanted.iter().all(|text| printed.next().is_some_and(|slot| prints(slot, text)))
    };
    let find = |from: usize, wanted: &str| {
        let texts: Vec<&str> = wanted.split('|').collect();
        let found = (from..all.len()).find(|&at| starts(all[at], &texts));
        found.ok_or_else(|| {
            Box::new(stale(entry, None, &format!("finds no row that starts with `{wanted}`")))
        })
    };
    let from = repair.after.as_deref().map_or(Ok(0), |after| find(0, after).map(|at| at + 1))?;
    let first = find(from, &repair.row)?;
    if let (None, Ok(second)) = (&repair.after, find(first + 1, &repair.row)) {
        let finding =
            stale(entry, Some(slots(all[second])[0].place), "fits this row and an earlier one");
        return Err(Box::new(
            finding.with_help("give more cells in `row`, or name an earlier row in `after`"),
        ));
    }
    let last = match repair.through.as_deref() {
        None => first,
        Some("end") => all.len() - 1,
        Some(through) => find(first + 1, through)?,
    };
    let rows: Vec<RowId> = all[first..=last]
        .iter()
        .copied()
        .filter(|&id| !repair.sub_rows || !slots(id)[0].is_own())
        .collect();
    if rows.is_empty() {
        return Err(Box::new(stale(entry, None, "finds no sub-row")));
    }
    Ok(rows)
}

/// The cells that a step names in its first row.
fn named<'s, 'd>(sheets: &'s [Sheet<'d>], step: &Step) -> impl Iterator<Item = &'s Slot<'d>> {
    let (sheet, row) = step.rows[0];
    let slots = &sheets[sheet].rows[row];
    step.entry.item.cells.indexes(slots.len()).map(|at| &slots[at])
}

/// The finding for a cell that does not hold what the repair expects.
fn misprint(sheets: &[Sheet], step: &Step) -> Option<Diagnostic> {
    let expected = step.entry.item.printed.iter().flat_map(|printed| printed.split('|'));
    let (slot, wanted) = named(sheets, step).zip(expected).find(|(slot, wanted)| {
        !(prints(slot, wanted) || slot.covered && wanted.trim().is_empty())
    })?;
    let what = format!("expects `{}` here, but finds `{}`", wanted.trim(), slot.raw());
    Some(stale(step.entry, Some(slot.place), &what))
}

fn is_mended(sheets: &[Sheet], step: &Step) -> bool {
    let RepairChange::Correct(texts) = &step.entry.item.change else { return false };
    named(sheets, step).zip(texts.split('|')).all(|(slot, text)| prints(slot, text))
}

/// What a stale repair was about may still be damaged, and all below it if that is a header.
fn dispute(sheets: &mut [Sheet], step: &Step) {
    for &(sheet, row) in &step.rows {
        let sheet = &mut sheets[sheet];
        let rows = if row < header::depth(sheet) { row..sheet.rows.len() } else { row..row + 1 };
        for row in &mut sheet.rows[rows] {
            for at in step.entry.item.cells.indexes(row.len()) {
                if row[at].is_own() {
                    row[at].status = row[at].status.max(Status::Disputed);
                }
            }
        }
    }
}

/// On failure, tells which step collided and which cell it was moving.
fn perform<'d>(
    sheets: &mut [Sheet<'d>],
    steps: &[Step],
    touched: &mut Vec<(u32, Slot<'d>)>,
) -> Result<(), (usize, Place)> {
    let mut mark = |slot: &mut Slot<'d>, step: &Step, status: Status| {
        slot.status = slot.status.max(status);
        slot.errata.push(step.erratum);
        touched.push((step.erratum, slot.clone()));
    };
    let cells =
        |step: &Step, width: usize| step.entry.item.cells.indexes(width).collect::<Vec<_>>();

    for step in steps {
        for &(sheet, row) in &step.rows {
            let row = &mut sheets[sheet].rows[row];
            let named = cells(step, row.len());
            match &step.entry.item.change {
                RepairChange::Move { .. } => {}
                RepairChange::Withhold => {
                    for at in named {
                        if row[at].is_own() {
                            mark(&mut row[at], step, Status::Withheld);
                        }
                    }
                }
                RepairChange::Correct(texts) => {
                    for (at, text) in named.into_iter().zip(texts.split('|').map(str::trim)) {
                        let slot = &mut row[at];
                        if text.is_empty() && slot.is_own() {
                            mark(slot, step, Status::Withheld);
                            *slot = Slot::blank(slot.place);
                        } else if !text.is_empty() && slot.raw() != text {
                            slot.correction = Some(Box::new(katalog_ingest::markup::read(text)));
                            slot.covered = false;
                            mark(slot, step, Status::Corrected);
                        }
                    }
                }
            }
        }
    }

    let mut lifted = Vec::new();
    for (index, step) in steps.iter().enumerate() {
        let RepairChange::Move { right, down } = step.entry.item.change else { continue };
        for &(sheet, row) in &step.rows {
            for at in cells(step, sheets[sheet].width()) {
                let slot = &mut sheets[sheet].rows[row][at];
                if slot.is_own() {
                    mark(slot, step, Status::Moved);
                    let target = row
                        .checked_add_signed(down as isize)
                        .zip(at.checked_add_signed(right as isize));
                    lifted.push((
                        index,
                        sheet,
                        target,
                        std::mem::replace(slot, Slot::blank(slot.place)),
                    ));
                }
            }
        }
    }
    for (index, sheet, target, slot) in lifted {
        let sheet = &mut sheets[sheet];
        let (row, at) =
            target.filter(|&(row, _)| row < sheet.rows.len()).ok_or((index, slot.place))?;
        sheet.widen(at + 1);
        let target = &mut sheet.rows[row][at];
        if target.is_own() && target.status != Status::Withheld {
            return Err((index, slot.place));
        }
        *target = slot;
    }
    Ok(())
}
