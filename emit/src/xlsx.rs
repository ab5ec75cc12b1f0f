//! One workbook: a sheet of contents, then a sheet per table. No cell is a formula.

use std::collections::HashSet;
use std::io::{self, Write};

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Url, Workbook, Worksheet, XlsxError};

use crate::folder::Sink;
use crate::frame::{Datum, Frame, Type, double};

const CONTENTS: &str = "contents";
const LONGEST_NAME: usize = 31;

pub(crate) fn write(frames: &[Frame], sink: &mut Sink) -> io::Result<()> {
    let names = sheet_names(frames.iter().map(|frame| frame.name.as_str()));
    let mut workbook = Workbook::new();
    // The default is the clock.
    let created = ExcelDateTime::from_ymd(2000, 1, 1).map_err(io::Error::other)?;
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&created));
    contents(workbook.add_worksheet(), frames, &names).map_err(io::Error::other)?;
    for (frame, name) in frames.iter().zip(&names) {
        let failed = |error| io::Error::other(format!("in the table `{}`: {error}", frame.name));
        let sheet = workbook.add_worksheet();
        begin(sheet, frame, name).map_err(failed)?;
        let mut line = 0;
        frame.each_row(&mut |row| {
            line += 1;
            (0..).zip(row).try_for_each(|(at, datum)| put(sheet, line, at, datum)).map_err(failed)
        })?;
        sheet.autofilter(0, 0, line, frame.fields.len() as u16 - 1).map_err(failed)?;
    }
    sink.write_all(&workbook.save_to_buffer().map_err(io::Error::other)?)
}

/// A name that is too long keeps its end, where the tables of a family differ.
fn sheet_names<'a>(tables: impl Iterator<Item = &'a str>) -> Vec<String> {
    // Excel keeps `History` for itself.
    let mut taken = HashSet::from([CONTENTS.to_owned(), "history".to_owned()]);
    let name_of = |table: &str| {
        let spelled = |number: usize| {
            let name = if number == 1 { table.to_owned() } else { format!("{table}~{number}") };
            match name.len().checked_sub(LONGEST_NAME) {
                None | Some(0) => name,
                Some(excess) => format!("{}~{}", &name[..12], &name[13 + excess..]),
            }
        };
        (1..).map(spelled).find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
    };
    tables.map(name_of).collect()
}

fn contents(sheet: &mut Worksheet, frames: &[Frame], names: &[String]) -> Result<(), XlsxError> {
    sheet.set_name(CONTENTS)?.set_freeze_panes(1, 0)?;
    let header = ["table", "sheet", "layer", "catalogue", "family", "description"];
    sheet.write_row_with_format(0, 0, header, &Format::new().set_bold())?;
    for (line, (frame, name)) in (1..).zip(frames.iter().zip(names)) {
        sheet.write_url(
            line,
            0,
            Url::new(format!("internal:'{name}'!A1")).set_text(&frame.name),
        )?;
        let catalogue = frame.catalogue().map_or("", |catalogue| &catalogue.id);
        let family = frame.table().map_or("", |table| &table.family);
        for (at, text) in (1..).zip([name, frame.layer(), catalogue, family, &frame.about]) {
            put(sheet, line, at, &Datum::text(text))?;
        }
    }
    sheet.autofit();
    Ok(())
}

fn begin(sheet: &mut Worksheet, frame: &Frame, name: &str) -> Result<(), XlsxError> {
    sheet.set_name(name)?.set_freeze_panes(1, 0)?.set_row_format(0, &Format::new().set_bold())?;
    for (at, field) in (0..).zip(&frame.fields) {
        put(sheet, 0, at, &Datum::text(&field.name))?;
        sheet.set_column_width(at, field.name.len().clamp(8, 40) as f64 + 4.0)?;
        if field.ty == Type::Text {
            // So that `12/24` stays text even when its cell is edited.
            sheet.set_column_format(at, &Format::new().set_num_format("@"))?;
        }
    }
    Ok(())
}

fn put(sheet: &mut Worksheet, line: u32, at: u16, datum: &Datum) -> Result<(), XlsxError> {
    match datum {
        Datum::Null => return Ok(()),
        Datum::Text(text) => sheet.write_string(line, at, &**text),
        Datum::Number(number) => sheet.write_number(line, at, double(*number)),
        Datum::Integer(count) => sheet.write_number(line, at, *count as f64),
        Datum::Boolean(mark) => sheet.write_boolean(line, at, *mark),
    }
    .map(drop)
}

#[cfg(test)]
mod tests {
    use super::sheet_names;

    #[test]
    fn sheet_names_are_short_and_distinct() {
        let long = [
            "jaw_coupling_with_a_flange_and_a_clamping_hub",
            "jaw_coupling_with_a_drum_and_a_clamping_hub",
        ];
        let names = sheet_names(["rings", "History"].into_iter().chain(long));
        let short = ["jaw_coupling~and_a_clamping_hub", "jaw_coupling~d_a_clamping_hub~2"];
        assert_eq!(names, ["rings", "History~2", short[0], short[1]]);
    }
}
