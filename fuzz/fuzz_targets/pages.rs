//! Sound PDF pages with tables, text and lines anywhere on them. Each four bytes draw one thing.
#![no_main]

#[allow(dead_code)]
#[path = "../../tests/cli/pdf/writer.rs"]
mod writer;

use std::collections::HashSet;

use katalog_ingest::{Options, read_bytes};
use writer::{Page, page, pdf};

const ROWS: [&str; 8] = [
    "Size|L [mm]|Torque [Nm]|Hub",
    "19|66|1,5|steel",
    "24|78||cast iron",
    "|90|12|-",
    "Wymiar||max. bore|",
    "38/45|114|325|and so on",
    "Type A|||",
    "42|126|450|1)",
];
const WORDS: [&str; 8] =
    ["1", "240", "2,5", "Size", "[mm]", "Table 2", "continued", "a line of prose, and more of it"];

fn draw(page: Page, [what, x, y, how]: [u8; 4]) -> Page {
    let (x, y, length) = (2.0 * f64::from(x), 3.25 * f64::from(y), 2.0 * f64::from(how));
    let (first, other) = (usize::from(how % 8), usize::from(how / 8 % 8));
    let rows = &ROWS[first.min(other)..=first.max(other)];
    match what % 8 {
        0 => page.rows(x, y, rows),
        1 => page.boxed(x, y, rows),
        2 => page.text(x, y, WORDS[first]),
        3 => page.text_in("Plain", 4.0 + 2.0 * other as f64, x, y, WORDS[first]),
        4 => page.raw(&format!("BT /Plain 10 Tf 0 1 -1 0 {x} {y} Tm ({}) Tj ET", WORDS[first])),
        5 => page.line((x, y), (x + length, y)),
        6 => page.line((x, y), (x + other as f64 / 4.0, y + length)),
        _ => page.raw(&format!("q 0.{first} g {x} {y} {length} {} re f Q", 4 * other)),
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let things = bytes.as_chunks::<4>().0.split(|thing| thing[0] >= 240);
    let pages: Vec<Page> = things.map(|all| all.iter().copied().fold(page(), draw)).collect();
    // The reader turns its own panics into errors and findings.
    match read_bytes("a.pdf", &pdf(&pages), &Options::default()) {
        Err(error) => assert!(error.message.contains("no text layer"), "{error:?}"),
        Ok(document) => {
            assert!(document.findings.iter().all(|found| found.code.name != "unreadable-page"));
            let mut places = HashSet::new();
            let mut cells = document.grids().flat_map(|(_, grid)| grid.cells());
            assert!(cells.all(|cell| places.insert((cell.place.line, cell.place.cell))));
        }
    }
});
