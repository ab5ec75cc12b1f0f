use std::collections::HashSet;

use super::*;

#[test]
fn spans_are_laid_out() {
    let page = "<!DOCTYPE html><title>x</title><h1>Typ<br>A</h1>
        <table><caption>Dane</caption>
        <thead><tr><th rowspan=2>d<th colspan='2'>M<sub>T</sub>
        <tr><th>min<th>max</thead>
        <tfoot><tr><td colspan=3><sup>2)</sup> stal</tfoot>
        <tr><td rowspan=0>20<td>480<sup>2)</sup><td>&lt;5&nbsp;000
        <tr><td>1<td>2</table><p>Koniec";
    let table = "d|M_T / |min|max / 20|480|<5 000 / |1|2";
    reads_as("page", page, &["# Typ A", "> Dane", table, "[2] stal", "> Koniec"]);
    let document = read("page", page);
    assert_eq!(document.grids().next().unwrap().1.header_rows, Some(2));
    assert_eq!((cell(&document, "20").row_span, cell(&document, "M_T").col_span), (2, 2));
    assert_eq!(cell(&document, "480").text.marks, ["2"]);
    assert_eq!(place(&document, "max"), (4, 3));
}

#[test]
fn cells_on_one_line_have_places_of_their_own() {
    let document = read("a.html", "<table><tr><td>a<td>b<tr><td>1<td>2</table>".repeat(2));
    let cells = document.grids().flat_map(|(_, grid)| grid.cells());
    assert_eq!(cells.map(|cell| cell.place).collect::<HashSet<_>>().len(), 8);
    assert_eq!(document.excerpt(cell(&document, "2").place).unwrap().text, "1 | 2");
}

#[test]
fn a_table_that_only_lays_out_the_page_is_not_data() {
    let page =
        "<table><tr><td>Menu<td><h2>A</h2><table><tr><td>d<td>D<tr><td>1<td>2</table></table>";
    reads_as("a.html", page, &["> Menu", "# A", "d|D / 1|2"]);
}

#[test]
fn what_a_reader_does_not_see_never_joins_a_figure() {
    let page = "<table><tr><td>d<td><span style='display: none'>007</span>12<script>3</script>
        <tr hidden><td>D<td>10<span style='vertical-align:super'>3</span></table>";
    reads_as("a.html", page, &["d|12 / D|10^3", "! hidden-cells"]);
}

#[test]
fn a_page_cut_short_says_so() {
    reads_as("a.html", "<table><tr><td>d<td>D<tr><td>20<td>4", &["d|D / 20|4", "! cut-short"]);
}

#[test]
fn unclosed_tags_in_cells_are_not_nesting() {
    let page = format!("<table>{}</table>", "<tr><td><font size=1><b>1<td><p>2".repeat(200));
    assert_eq!(read("a.xls", page).grids().next().unwrap().1.rows.len(), 200);
    assert_eq!(read("a.html", format!("<ul>{}</ul>", "<li><span>a".repeat(200))).blocks.len(), 200);
}

#[test]
fn groups_and_spans_are_taken_as_a_browser_takes_them() {
    let page = "<table><tbody><tr><td rowspan='+2'>20<td>47<tr><td>50
        <tr><td rowspan=99999999999>22<td colspan=99999>52</tbody>
        <thead><tr><th>d<th>D</thead></table>";
    let document = read("a.html", page);
    assert_eq!(outline(&document), ["d|D / 20|47 / |50 / 22|52"]);
    assert_eq!((cell(&document, "22").row_span, cell(&document, "52").col_span), (1, 1));
}

#[test]
fn a_hidden_cell_that_no_header_has_takes_no_room() {
    let page = "<table><tr><th>d<th>D<tr><td>20<td hidden>7<td>47</table>";
    reads_as("a.html", page, &["d|D / 20|47"]);
}

#[test]
fn a_declared_code_page_is_believed_unless_the_bytes_are_utf_8() {
    for meta in ["<meta charset=\"ISO-8859-2\">", "<META content='text/html; charset=latin2'>"] {
        let page = |letter: &[u8]| [meta.as_bytes(), b"<p>", letter].concat();
        reads_as("a.html", page(b"\xB1"), &["> ą"]);
        reads_as("a.html", page("ą".as_bytes()), &["> ą"]);
    }
}
