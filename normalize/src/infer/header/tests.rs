use katalog_model::{Cell, Grid, Place, Text};

use super::*;

/// Rows are parted by `;` and a space, cells by `|`.
pub(crate) fn grid(text: &str) -> Grid {
    let row = |(line, row): (u32, &str)| {
        let cell =
            |(at, text): (u32, &str)| Cell::new(text, Text::plain(text), Place::new(line, at));
        (1..).zip(row.split('|')).map(cell).collect()
    };
    Grid { rows: (1..).zip(text.split("; ")).map(row).collect(), header_rows: None }
}

fn headings(grid: &Grid) -> Vec<String> {
    let sheet = Sheet::new(grid);
    let texts = |heads: Vec<Option<(usize, usize)>>| {
        let texts = heads.into_iter().flatten().map(|(row, at)| sheet.rows[row][at].text());
        texts.collect::<Vec<_>>().join(">")
    };
    levels(&sheet, depth(&sheet)).into_iter().map(texts).collect()
}

#[test]
fn the_header_ends_where_the_products_start() {
    for (expected, text) in [
        (1, "Rozmiar|d [mm]; 14|6; 19|8"),
        (1, "Śruba|Ms; M 8|25 Nm; M 10|49 Nm"),
        (1, "Kolor|Materiał; żółty|poliuretan; zielony|hytrel"),
        (2, "Size|Torque|Mass; -|Nm|kg; 14|6|0,2"),
        (2, "[V]|[A]; voltage|current; 12|1,2; 24|0,6"),
        (2, "Wymiary||Śruby|; d|D|Ilość|Gwint; 20|47|8|M6"),
        (3, "Rozmiar|wymiar [mm]||; |otwory||L; |d_min|d_max|; 16|5|16|49"),
        (1, "rozmiar|Ø2|Ø3|Ø4; 5|0,8|0,9|1,0; 7|1|2|3"),
        (2, "Rozmiar|Moment [Nm]||; |3|4|5; 7|0,8|0,9|1,0"),
        (2, "Rodzaj||Moment [Nm]||; Typ|Sprzęgło|10|11|14; 12|14|10|12|22"),
        (2, "Gwint|P_v [N]||M_s [Nm]|; |8,8|10,9|8,8|10,9; M3|2|3|1|2"),
        (2, "Rozmiar|Piasta|; |W [kg]|J; PIASTY STALOWE||; 42|2|1; 48|3|2"),
        (2, "Tarcza|||W; Da x Ba|28|38|[kg]; 200x12|30|31|2"),
        (1, "Rozmiar|A|B; PIASTY STALOWE||; 42|2|1"),
        (1, "Typ|A|B|; GU01|2|1|5; GU02|3|2|6"),
        (0, "Walce|1,6; Wózki|1,4; Betoniarki|1,3"),
        (0, "Masa|[kg]|2|4|9; |[kg]|2|5|10"),
        (0, "Młyny|H; Kruszarki|H; Bębny|M"),
        (0, "Producent:|Acme; Moc:|2; Masa:|5"),
        (0, "14|6"),
        (0, ""),
    ] {
        assert_eq!(depth(&Sheet::new(&grid(text))), expected, "{text}");
    }
}

#[test]
fn a_unit_row_extends_the_header_that_the_file_marks() {
    let marked = Grid { header_rows: Some(1), ..grid("Size|Mass; |kg; 14|2") };
    assert_eq!(depth(&Sheet::new(&marked)), 2);
}

#[test]
fn row_labels_become_the_header_of_a_transposed_sheet() {
    let grid = grid("Śruby|Od nakrętki|Gwint|-|M3|M4; ||Moment|[Nm]|1,5|3,0");
    assert_eq!(depth(&Sheet::new(&grid).transposed()), 4);
}

#[test]
fn a_blank_continues_its_neighbour_only_within_one_parent() {
    let grid = grid("Typ|Piasta||n|Śruby|; |W|J||Ilość|Gwint; 14|1|2|3|4|M3");
    let expected = ["Typ", "Piasta>W", "Piasta>J", "n", "Śruby>Ilość", "Śruby>Gwint"];
    assert_eq!(headings(&grid), expected);
}

#[test]
fn a_heading_with_nothing_below_it_does_not_spread() {
    assert_eq!(headings(&grid("Typ|Masa||L; ||D|; 14|1|2|3")), ["Typ", "Masa", "D", "L"]);
    assert_eq!(headings(&grid("Typ|A|; 14|1|2")), ["Typ", "A", ""]);
}

#[test]
fn known_spans_decide() {
    let mut grid = grid("Size|Bore||; |min|max|L; 14|1|2|3");
    (grid.rows[0][0].row_span, grid.rows[0][1].col_span) = (2, 2);
    assert_eq!(headings(&grid), ["Size", "Bore>min", "Bore>max", "L"]);
}

#[test]
fn a_section_is_words_and_not_a_key() {
    let is = |row: &str| is_section(&Sheet::new(&grid(&format!("1|2|3|4|5|6; {row}"))).rows[1]);
    for row in ["PIASTY STALOWE", "Młyny", "Materiał: żeliwo GG25", "PIASTY|||ELEMENT POŚREDNI"]
    {
        assert!(is(row), "{row}");
    }
    for row in ["42", "CJ55/70", "GU01EA", "14 ZR1", "Size 19", "Młyny|H", "|Hytrel"] {
        assert!(!is(row), "{row}");
    }
}
