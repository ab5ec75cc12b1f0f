//! Dates, which in a table of parts are mostly sizes that the spreadsheet mangled.

use calamine::ExcelDateTime;
use katalog_model::{Cell, Diagnostic, Grid, Site, Stored};

use crate::codes::DATE_IN_TABLE;

pub fn iso(value: &ExcelDateTime) -> String {
    // The last day that a spreadsheet can show is 9999-12-31.
    if !(0.0..2_958_466.0).contains(&value.as_f64()) {
        return "########".into();
    }
    let (year, month, day, hour, minute, second, _) = value.to_ymd_hms_milli();
    match (value.as_f64() < 1.0, value.as_f64().fract() == 0.0) {
        (true, _) => format!("{hour:02}:{minute:02}:{second:02}"),
        (_, true) => format!("{year}-{month:02}-{day:02}"),
        _ => format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"),
    }
}

pub fn unexpected(grid: &Grid) -> Vec<Diagnostic> {
    let names_date = |cell: &Cell| {
        let label = cell.text.plain.to_lowercase();
        let first = label.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
        let last = label.rsplit(' ').next().unwrap_or_default();
        let words = katalog_vocabulary::layout();
        words.date_heading.iter().any(|it| it == first)
            || words.date_heading_end.iter().any(|it| it == last)
    };
    let mut findings = Vec::new();
    for row in &grid.rows {
        for (column, cell) in row.iter().enumerate().filter(|(_, c)| c.stored == Some(Stored::Date))
        {
            let headers = grid.rows.iter().take(3).filter_map(|row| row.get(column));
            if !headers.chain(row.first()).any(names_date) {
                let message = format!(
                    "the spreadsheet has turned this cell into the date or time {}",
                    cell.raw
                );
                let help = "format the column as text and type the cell again, or correct it with an erratum";
                let finding = Diagnostic::new(&DATE_IN_TABLE, Site::at(cell.place), message);
                findings.push(finding.with_help(help));
            }
        }
    }
    findings
}
