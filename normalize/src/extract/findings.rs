//! What `extract` has to say about the cells that it cannot read for sure.

use katalog_model::{Code, Decimal, Diagnostic, Kind, Severity, Site};

use crate::codes::{AMBIGUOUS_NUMBER, HEADER_OUT_OF_LINE, UNREADABLE_CELL};
use crate::compile::read::{ReadCell, ReadField};
use crate::text::cell::{self, Printed};
use crate::text::reading::Reading;

pub const CODES: &[&Code] = &[&NO_TABLE, &HEADER_OUT_OF_LINE, &MISPLACED_POINT];

const NO_TABLE: Code = Code {
    name: "no-table",
    severity: Severity::Warning,
    summary: "The file was read, but holds no table",
    explanation: "`extract` looks for fields parted by tabs or another separator, columns aligned \
        with spaces, Markdown and HTML tables, sheets, and the tables of a PDF. For a CSV file with \
        an unusual separator, name it with `--separator`. With `--pages`, check that the table is \
        on one of them.",
};

const MISPLACED_POINT: Code = Code {
    name: "misplaced-point",
    severity: Severity::Warning,
    summary: "A figure fits its series only with the decimal point elsewhere",
    explanation: "OCR drops decimal commas and adds them: `16` between `1,4` and `1,8`. `extract` \
        keeps the figure as printed and names the likely one. Check it against the original; in a \
        catalogue, correct it with an `[[erratum]]`.",
};

pub(super) fn no_table() -> Diagnostic {
    Diagnostic::new(&NO_TABLE, Site::default(), "no table was found")
        .with_help("if this is a CSV file, name its separator with `--separator`")
}

pub(super) fn of(field: &ReadField) -> Vec<Diagnostic> {
    let cells = || field.cells.iter().filter(|cell| !cell.text().is_empty() && !cell.is_doubted);
    let unreadable = |cell: &ReadCell| {
        let Reading::Unreadable(why) = &cell.reading else { return None };
        let message = format!("`{}` is not read as a figure: {why}", cell.text());
        let finding = Diagnostic::new(&UNREADABLE_CELL, Site::at(cell.slot().place), message);
        Some(finding.with_help("check the cell against the original, and type it again"))
    };
    let mut findings: Vec<Diagnostic> = cells().filter_map(unreadable).collect();
    let mut ambiguous = cells().filter(|cell| matches!(cell.reading, Reading::Ambiguous { .. }));
    if let Some(member) = ambiguous.next() {
        let label = match ambiguous.count() {
            0 => String::new(),
            others => format!("and {others} more in this series"),
        };
        let message = format!(
            "`{}` is ambiguous: nothing tells whether its separator marks thousands or decimals",
            member.text()
        );
        let finding = Diagnostic::new(
            &AMBIGUOUS_NUMBER,
            Site::at(member.slot().place).labelled(label),
            message,
        );
        findings.push(
            finding.with_help("say which with `--ambiguous thousands` or `--ambiguous decimals`"),
        );
    }
    if !field.field.is_by_row && field.columns[0].kind != Kind::Text {
        findings.extend(misplaced_points(&cells().collect::<Vec<_>>()));
    }
    findings
}

/// Figures that break a steady series, and continue it once they have their neighbours' decimals.
fn misplaced_points(series: &[&ReadCell]) -> Vec<Diagnostic> {
    let figure = |text| match cell::parse(text) {
        Printed::Figure(term)
            if term.power.is_none() && term.unit.is_none() && term.numeral.undecided.is_none() =>
        {
            Some(term.numeral.value)
        }
        _ => None,
    };
    let figures: Vec<Option<Decimal>> = series.iter().map(|member| figure(member.text())).collect();
    let at = |index: Option<usize>| figures.get(index?).copied().flatten();
    let suspect = |index: usize| {
        let (before, printed, after) =
            (at(index.checked_sub(1))?, at(Some(index))?, at(Some(index + 1))?);
        if before == after || before.scale() != after.scale() || before.scale() == printed.scale() {
            return None;
        }
        let likely = Decimal::try_from_i128_with_scale(printed.mantissa(), before.scale()).ok()?;
        let (low, high) = (before.min(after), before.max(after));
        let fits =
            low > Decimal::ZERO && (low..=high).contains(&likely) && high / Decimal::TWO <= low;
        let run = [
            at(index.checked_sub(2)),
            Some(before),
            Some(likely),
            Some(after),
            at(Some(index + 2)),
        ];
        let run = run.iter().flatten();
        let is_steady =
            run.clone().count() > 3 && (run.clone().is_sorted() || run.rev().is_sorted());
        let member = series[index];
        (fits && is_steady).then(|| {
            let message =
                format!("`{}` breaks the series between {before} and {after}", member.text());
            Diagnostic::new(
                &MISPLACED_POINT,
                Site::at(member.slot().place).labelled(format!("perhaps {likely}")),
                message,
            )
            .with_help(format!("it is kept as printed; check whether {likely} is meant"))
        })
    };
    (0..figures.len()).filter_map(suspect).collect()
}
