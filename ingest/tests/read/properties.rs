//! Seeded, so that a failure repeats. Inputs are strung from the tokens that the parsers act on.

use std::collections::HashSet;

use katalog_ingest::{footnotes, markup};
use katalog_model::Place;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::*;

const MARKUP: &[&str] = &[
    "<sup>", "</sup>", "<sub>", "</sub>", "<br>", "<math>", "$", "$$", "*", "**", "_", "^", "{",
    "}", "\\", "\\frac", "\\sqrt", "\\text", "\\mu", "\\circ", "(", ")", "[", "]", "](", "[^", "`",
    "&amp;", "1", "480", ",", ".", "-", "/", " ", "\n", "\u{a0}", "\u{301}", "a", "m", "ż", "ø",
    "²", "⁽", "⁾", "₁", "†",
];
const TABLES: &[&str] = &[
    "\t",
    "\t",
    "\n",
    "\n",
    "\n",
    "\r",
    ";",
    ",",
    "|",
    "\"",
    " ",
    "  ",
    "    ",
    "---",
    "# ",
    "*",
    "1)",
    "1",
    "2,5",
    "300",
    "d",
    "Typ",
    "żółć",
    "sep=",
    "<table>",
    "</table>",
    "<tr>",
    "<td>",
    "<td rowspan=2>",
    "<th colspan=3>",
    "<!--",
    "<",
    "<script>",
];

fn strung(tokens: &'static [&str], most: usize) -> impl Strategy<Value = String> {
    prop::collection::vec(select(tokens), 0..most).prop_map(|tokens| tokens.concat())
}

/// Lines of fields, where any field may be empty.
fn sheet() -> impl Strategy<Value = Vec<Vec<&'static str>>> {
    let field = select(&["", "", "", "1", "2,5", "Typ", "d", "M6", "* stal", "# A"][..]);
    prop::collection::vec(prop::collection::vec(field, 0..7), 1..10)
}

fn check_grids(document: &Document) {
    let mut places = HashSet::new();
    for (_, grid) in document.grids() {
        assert!(grid.cells().any(|cell| !cell.is_empty()));
        for (top, row) in grid.rows.iter().enumerate() {
            for (left, cell) in row.iter().enumerate() {
                assert!(places.insert(cell.place), "two cells at {:?}", cell.place);
                assert!(cell.place.line > 0 && cell.place.cell > 0);
                assert!(top + cell.row_span as usize <= grid.rows.len());
                assert!(left + cell.col_span as usize <= row.len());
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_markup_gives_tidy_text(raw in strung(MARKUP, 14)) {
        let plain = markup::read(&raw).plain;
        prop_assert!(plain.trim() == plain && !plain.contains("  ") && !plain.contains('\n'));
        prop_assert!(footnotes(&raw, Place::default()).iter().all(|note| !note.text.is_empty()));
    }

    #[test]
    fn a_raised_digit_never_joins_a_figure(
        before in select(&["", "x ", "0,", "<b>", "**"][..]),
        raised in select(&["<sup>7</sup>", "⁷", "$^7$", "^{7}", " ^7 ", "<sup>7)</sup>", "⁽⁷⁾"][..]),
        after in select(&["", "4", " 4", ",4", "</b>4", "**4", "<sub>4</sub>"][..]),
    ) {
        let plain = markup::read(&format!("{before}9480{raised}{after}")).plain;
        prop_assert!(["07", "74", "04", "0,4", "7,4"].iter().all(|fused| !plain.contains(fused)), "{plain}");
    }

    #[test]
    fn any_text_gives_sound_grids(text in strung(TABLES, 60), name in select(&["a.txt", "a.csv", "a.html"][..])) {
        if let Ok(document) = read_bytes(name, text.as_bytes(), &Options::default()) {
            check_grids(&document);
        }
    }

    #[test]
    fn no_figure_of_a_sheet_is_lost(rows in sheet(), separator in select(&[";", "\t", "   "][..])) {
        let lines: Vec<_> = rows.iter().map(|row| row.join(separator)).collect();
        let text = format!("Cennik\n{}", lines.join("\n"));
        let document = read("a.csv", &text);
        check_grids(&document);
        let count = |text: &str| text.matches(['1', '2', '5', '6']).count();
        prop_assert_eq!(count(&outline(&document).concat()), count(&text));
    }

    #[test]
    fn any_bytes_decode(bytes in prop::collection::vec(any::<u8>(), 0..40)) {
        prop_assert!(!katalog_ingest::decode_text(&bytes).contains('\r'));
    }

    #[test]
    fn a_damaged_binary_workbook_is_read_or_refused(at: Index, byte: u8) {
        let mut bytes = std::fs::read(repository("tests/fixtures/formats/couplings.xls")).unwrap();
        *at.get_mut(&mut bytes) = byte;
        match read_bytes("a.xls", &bytes, &Options::default()) {
            Ok(document) => check_grids(&document),
            Err(error) => prop_assert!(error.help.is_some()),
        }
    }
}
