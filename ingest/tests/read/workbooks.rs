use katalog_model::{Decimal, Stored};
use rust_xlsxwriter::{Format, Workbook};

use super::*;

/// A line per row and a field per cell. With `numbers`, whole numbers are stored as such.
pub fn pasted(text: &str, numbers: bool) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, line) in (0..).zip(text.lines()) {
        for (column, field) in (0..).zip(line.split('\t')).filter(|(_, field)| !field.is_empty()) {
            match field.parse::<u32>().ok().filter(|number| numbers && number.to_string() == field)
            {
                Some(number) => sheet.write(row, column, number).unwrap(),
                None => sheet.write(row, column, field).unwrap(),
            };
        }
    }
    workbook.save_to_buffer().unwrap()
}

fn places(document: &Document) -> Vec<(u32, u32, &str)> {
    let cells = document.grids().flat_map(|(_, grid)| grid.cells()).filter(|cell| !cell.is_empty());
    cells.map(|cell| (cell.place.line, cell.place.cell, cell.raw.as_str())).collect()
}

#[test]
fn a_catalogue_pasted_into_a_workbook_reads_as_its_text_does() {
    for (id, numbers) in [("ktr", true), ("sit", false), ("sit-lock", true), ("spidex", false)] {
        let text = std::fs::read_to_string(repository(&format!("sources/{id}/{id}.txt"))).unwrap();
        let (sheet, text) = (read("a.xlsx", pasted(&text, numbers)), read("a.txt", text));
        let (ours, theirs) = (outline(&sheet), outline(&text));
        ours.iter().zip(&theirs).for_each(|(ours, theirs)| assert_eq!(ours, theirs, "{id}"));
        assert_eq!(ours.len(), theirs.len());
        assert!(places(&sheet) == places(&text), "{id}");
    }
}

#[test]
fn libreoffice_workbooks_read_alike_in_every_format() {
    for format in ["xlsx", "xls", "ods"] {
        let path = repository(&format!("tests/fixtures/formats/couplings.{format}"));
        let document = read("no extension", std::fs::read(path).unwrap());
        let table = "Dane techniczne / Rozmiar|Moment [Nm]||Masa [kg]|J [10^-3 kgm^2] / |T_KN|T_Kmax \
            / 19/24|10|20|0.30|0.085 / 24/28|480|1587|1.125|0,2 / 28/38|95|190|2.00|0.4 \
            / 2024-12-01|190|380|3.5|0.9";
        let expected = [
            "# Sprzęgła",
            table,
            "[2] piasta stalowa",
            "# Piasty",
            "Typ|a [mm]|b [mm] / A|8 / B / C||9",
            "Typ|L [mm]|E [mm] / D|66|16 / E|78|18",
            "! hidden-cells",
            "! date-in-table",
            "! hidden-cells",
        ];
        assert_eq!(outline(&document), expected, "{format}");
        let cell = |plain| cell(&document, plain);
        assert_eq!(cell("0.30").stored, Some(Stored::Number(Decimal::new(3, 1))));
        assert_eq!((cell("0,2").stored, cell("2024-12-01").stored), (None, Some(Stored::Date)));
        assert_eq!(cell("480").text.marks, ["2"]);
        assert!(cell("95").hidden && cell("16").hidden && !cell("66").hidden);
        assert_eq!((cell("8").row_span, cell("8").col_span), (2, 2));
        assert_eq!((cell("78").place.page, place(&document, "78")), (Some(2), (3, 6)));
    }
}

#[test]
fn sheets_are_chosen_by_number() {
    let bytes = std::fs::read(repository("tests/fixtures/formats/couplings.xlsx")).unwrap();
    let only =
        |page| read_bytes("a", &bytes, &Options { pages: vec![page..=page], ..Options::default() });
    assert_eq!(outline(&only(2).unwrap())[0], "# Piasty");
    assert_eq!(only(3).unwrap_err().message, "no such sheet: the workbook has 2");
}

#[test]
fn a_table_may_stand_anywhere_among_prose() {
    let text = "Ten arkusz zawiera dane wszystkich sprzęgieł.\nCennik\n\t\td\tD\n\n\t\t20\t47\n\t\tŹródło: producent\n";
    let prose = "> Ten arkusz zawiera dane wszystkich sprzęgieł.";
    reads_as(
        "a.xlsx",
        pasted(text, true),
        &[prose, "> Cennik", "d|D / 20|47", "> Źródło: producent"],
    );
    let touching = "d\tD\n20\t47\nPiasty\nTyp\tL\n1\t66\n";
    reads_as("a.xlsx", pasted(touching, true), &["d|D / 20|47", "Piasty / Typ|L / 1|66"]);
}

#[test]
fn a_merged_cell_covers_rows_that_hold_nothing_else() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.merge_range(0, 1, 1, 2, "", &Format::new()).unwrap().write(0, 1, 8).unwrap();
    sheet.write(2, 2, 9).unwrap();
    let document = read("a.xlsx", workbook.save_to_buffer().unwrap());
    assert_eq!(outline(&document), ["8 /  / |9"]);
    assert_eq!((cell(&document, "8").row_span, place(&document, "8")), (2, (1, 2)));
}

#[test]
fn a_date_is_reported_unless_its_header_asks_for_one() {
    let mut workbook = Workbook::new();
    let (sheet, date) = (workbook.add_worksheet(), Format::new().set_num_format("mmm-yy"));
    sheet.write_row(0, 0, ["Rozmiar", "Data wydania"]).unwrap();
    sheet.write_row_with_format(1, 0, [45627, 45628], &date).unwrap();
    let document = read("a.xlsx", workbook.save_to_buffer().unwrap());
    assert_eq!(
        outline(&document),
        ["Rozmiar|Data wydania / 2024-12-01|2024-12-02", "! date-in-table"]
    );
    assert_eq!(document.findings[0].site.place, cell(&document, "2024-12-01").place);
}
