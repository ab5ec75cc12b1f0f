//! What was printed as a figure and not understood, and article numbers that cannot be right.

use katalog_ingest::look::Look;
use katalog_model::{Diagnostic, Kind, Site};

use super::cells::{ReadCell, ReadField};
use crate::codes::{BAD_ARTICLE_NUMBER, FIGURES_AS_TEXT};
use crate::text::reading::Reading;
use crate::text::units::Quantity;

/// More cells of one column share one finding.
const MOST_SINGLY: usize = 3;
const MOST_RELATED: usize = 5;

/// The findings about a column that no recipe fixes.
pub fn of(read: &ReadField) -> Vec<Diagnostic> {
    match read.columns[0].property.as_deref() {
        _ if !read.field.is_open => Vec::new(),
        Some("ean") => bad_check_digits(read),
        _ => figures_as_text(read),
    }
}

fn figures_as_text(read: &ReadField) -> Vec<Diagnostic> {
    let field = read.field;
    let names_a_quantity =
        || field.header_texts().iter().any(|text| !Quantity::named_in(text).is_empty());
    let expects_figures = field.meaning.unit.is_some()
        || !matches!(read.columns[0].kind, Kind::Text | Kind::Mark)
        || field.meaning.property.is_none() && !field.is_key && names_a_quantity();
    let is_unread = |cell: &&ReadCell| {
        cell.reading == Reading::Text
            && cell.slot().is_own()
            && Look::of(cell.text()) == Look::Figure
    };
    let cells: Vec<&ReadCell> = read
        .cells
        .iter()
        .filter(|_| expects_figures && !field.meaning.is_name)
        .filter(is_unread)
        .collect();
    let message = |cells: &[&ReadCell]| match cells.len() - 1 {
        0 => format!("`{}` is not read as a figure, and is kept as text", cells[0].text()),
        more => format!(
            "`{}` and {more} more are not read as figures, and are kept as text",
            cells[0].text()
        ),
    };
    let help = format!(
        "in a recipe, give `{}` a `take` that picks the figure, or `holds = \"text\"`",
        field.meaning.label
    );
    let findings = grouped(read, &cells).map(|(site, cells)| {
        let finding = Diagnostic::new(&FIGURES_AS_TEXT, site, message(cells));
        with_cells(finding.with_help(&help), cells)
    });
    findings.collect()
}

fn bad_check_digits(read: &ReadField) -> Vec<Diagnostic> {
    let is_bad = |cell: &&ReadCell| {
        let digits: Vec<u32> = cell.text().chars().filter_map(|c| c.to_digit(10)).collect();
        let weighted = digits.iter().rev().zip([1, 3].into_iter().cycle());
        let is_sound = matches!(digits.len(), 8 | 12..=14)
            && weighted.map(|(digit, weight)| digit * weight).sum::<u32>() % 10 == 0;
        cell.reading == Reading::Text && !digits.is_empty() && !is_sound
    };
    let cells: Vec<&ReadCell> = read.cells.iter().filter(is_bad).collect();
    let findings = grouped(read, &cells).map(|(site, cells)| {
        let more = if cells.len() > 1 {
            format!(", as for {} more", cells.len() - 1)
        } else {
            String::new()
        };
        let message = format!("the length or check digit of `{}` is wrong{more}", cells[0].text());
        with_cells(Diagnostic::new(&BAD_ARTICLE_NUMBER, site, message), cells)
    });
    findings.collect()
}

/// Each of a few cells by itself; many together, at their header.
fn grouped<'c>(
    read: &ReadField,
    cells: &'c [&'c ReadCell<'c>],
) -> impl Iterator<Item = (Site, &'c [&'c ReadCell<'c>])> {
    let (size, header) =
        (if cells.len() > MOST_SINGLY { cells.len() } else { 1 }, read.field.place());
    cells
        .chunks(size)
        .map(move |cells| (Site::at(if size > 1 { header } else { cells[0].slot().place }), cells))
}

fn with_cells(mut finding: Diagnostic, cells: &[&ReadCell]) -> Diagnostic {
    let others = cells.iter().map(|cell| cell.slot().place).filter(|it| *it != finding.site.place);
    finding.related = others.take(MOST_RELATED).map(Site::at).collect();
    finding
}
