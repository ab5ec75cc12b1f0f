use super::*;

#[test]
fn each_run_of_tabbed_lines_in_the_catalogues_is_one_table() {
    for id in ["ktr", "sit", "sit-lock", "spidex"] {
        let text = std::fs::read_to_string(repository(&format!("sources/{id}/{id}.txt"))).unwrap();
        let lines: Vec<_> = (1..).zip(text.lines()).collect();
        let runs = lines.split(|(_, line)| !line.contains('\t')).filter(|run| !run.is_empty());
        let runs: Vec<_> = runs.map(|run| (run[0].0, run.len())).collect();
        let document = read("catalogue.txt", &text);
        let grids = document.grids().map(|(_, grid)| (grid.rows[0][0].place.line, grid.rows.len()));
        assert_eq!(grids.collect::<Vec<_>>(), runs, "{id}");
        assert_eq!(document.findings, []);
    }
}

#[test]
fn a_catalogue_reads_the_same_as_utf_16_with_crlf() {
    let text = std::fs::read_to_string(repository("sources/ktr/ktr.txt")).unwrap();
    let saved = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let saved: Vec<u8> = saved.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(format!("{:?}", read("ktr.txt", saved)), format!("{:?}", read("ktr.txt", text)));
}

#[test]
fn headings_captions_and_notes_are_blocks() {
    let text = "## **Typ A**\nDane\nd\tM <sub>T</sub>\n20\t35*\n*= stal\n";
    reads_as("a.txt", text, &["# Typ A", "> Dane", "d|M_T / 20|35", "[*] stal"]);
}

#[test]
fn empty_rows_and_stray_spaces_change_nothing() {
    for text in [
        "d\tD\n20\t47\n22\t50\n",
        "d\tD\n\n20\t47\n\n\n22\t50\n",
        " d \t D\n\t\n20 \t47\t\n \n22\t 50",
        "\td\tD\n\t20\t47\n\t22\t50\n",
    ] {
        reads_as("a.txt", text, &["d|D / 20|47 / 22|50"]);
    }
}

#[test]
fn empty_rows_may_part_header_levels_marks_and_sub_rows() {
    for rows in [
        &["Typ\tMoment", "\tnom\tmax", "19\t10\t20"][..],
        &["Typ\tOtwór", "\t6\t8", "CJ19\tx\tx", "CJ24\t\tx"],
        &["d\tD\tL\tM", "20\t47\t17\t300", "\t50\t\t400"],
    ] {
        reads_as("a.txt", rows.join("\n\n"), &[&rows.join(" / ").replace('\t', "|")]);
    }
}

#[test]
fn a_section_row_needs_no_tabs() {
    reads_as("a.txt", "d\tD\n20\t47\nStal\n22\t50\n", &["d|D / 20|47 / Stal / 22|50"]);
    reads_as("a.txt", "d\tD\n20\t47\n\nStal\n\n22\t50\n", &["d|D / 20|47 / Stal / 22|50"]);
    reads_as("a.txt", "d\tD\n20\t47\nStal\nL\tH\n2\t5\n", &["d|D / 20|47", "> Stal", "L|H / 2|5"]);
}

#[test]
fn a_second_header_starts_a_second_table() {
    reads_as("a.txt", "d\tD\n20\t47\n\nL\tH\n2\t5\n", &["d|D / 20|47", "L|H / 2|5"]);
    let matrices = "Typ\t6\t8\n14\t1\t2\n\nTyp\t10\t12\n19\t3\t4\n\n\t14\t16\n24\t5\t6\n";
    reads_as("a.txt", matrices, &["Typ|6|8 / 14|1|2", "Typ|10|12 / 19|3|4", "|14|16 / 24|5|6"]);
}

#[test]
fn a_transposed_table_goes_on_across_an_empty_row() {
    let text = "Typ\t14\t19\nL\t5\t6\n\nMasa\t1\t2\n";
    reads_as("a.txt", text, &["Typ|14|19 / L|5|6 / Masa|1|2"]);
    let factors = "T\t30\t40\nS_t\t1\t2\n\nStarty\t100\t200\nS_z\t1\t3\n";
    reads_as("a.txt", factors, &["T|30|40 / S_t|1|2", "Starty|100|200 / S_z|1|3"]);
}

#[test]
fn a_column_of_figures_is_a_table() {
    for name in ["a.txt", "a.csv"] {
        reads_as(name, "2.450,00\n750,00\n", &["2.450,00 / 750,00"]);
        reads_as(name, "1,2\n1,4\n16\n1,8\n", &["1,2 / 1,4 / 16 / 1,8"]);
        reads_as(name, "Masa [kg]\n1,2\n1,4\n", &["Masa [kg] / 1,2 / 1,4"]);
        reads_as(name, "Moment Nm\n3 150\n4 200\n", &["Moment Nm / 3 150 / 4 200"]);
        reads_as(name, "12.34.5\n1 23\n", &["12.34.5 / 1 23"]);
        reads_as(name, "3\u{202f}150,5\n−40\n", &["3 150,5 / -40"]);
        reads_as(name, "1.200", &["1.200"]);
    }
}

#[test]
fn markdown_keeps_every_cell() {
    let text = "# T\n\n| d | a\\|b |\n|:--|--:|\n| **20** | 47 | 9 |\n|  |  |\n|--|--|\n\nx | y\n---|---\n1 | 2\n";
    reads_as("a.md", text, &["# T", "d|a|b / 20|47|9 / --|--", "x|y / 1|2"]);
    assert_eq!(place(&read("a.md", text), "47"), (5, 2));
    let drawn = "+---+---+\n| d | D |\n+===+===+\n| 1 | 2 |\n+---+---+\n";
    reads_as("a.txt", drawn, &["d|D / 1|2"]);
}

#[test]
fn markdown_may_hold_html_tables() {
    let text = "# T\n\n<table><tr><td>d<td>D\n\n<tr><td>20<td>47</table>\n\n1) stal\n";
    reads_as("a.md", text, &["# T", "d|D / 20|47", "[1] stal"]);
    assert_eq!(place(&read("a.md", text), "47"), (5, 2));
}

#[test]
fn aligned_columns_keep_their_blanks() {
    let text = "\
Sprzęgła kłowe.  Dane techniczne wszystkich rozmiarów podano w tabeli poniżej.

              Moment [Nm]
Rozmiar     T nom    T max   Masa [kg]
-------     -----    -----   ---------
19/24          10       20        0,33

24/28                1 587        0,66
28/38          95                  1,2

Typ    L [mm]
A          66
";
    let prose = "> Sprzęgła kłowe. Dane techniczne wszystkich rozmiarów podano w tabeli poniżej.";
    let table = "|Moment [Nm] / Rozmiar|T nom|T max|Masa [kg] / 19/24|10|20|0,33 / 24/28||1 587|0,66 / 28/38|95||1,2";
    reads_as("a.txt", text, &[prose, table, "Typ|L [mm] / A|66"]);
    assert_eq!(place(&read("a.txt", text), "1 587"), (8, 3));
}

#[test]
fn aligned_figures_one_space_apart_are_two_cells() {
    let text = "d        M       F\n20   1 400  11 300\n90  12 400 111 300\n";
    reads_as("a.txt", text, &["d|M|F / 20|1 400|11 300 / 90|12 400|111 300"]);
    reads_as("a.txt", "d D L\n20 47 17\n22 50 20\n", &["d|D|L / 20|47|17 / 22|50|20"]);
}

#[test]
fn a_figure_between_columns_is_reported() {
    let text = "d     D       L\n1     2       3\n4         5\n";
    reads_as("a.txt", text, &["d|D|L / 1|2|3 / 4|5", "! ambiguous-column"]);
}

#[test]
fn prose_is_no_table() {
    let text = "First, clean it.  Then oil it.\nSecond, fit it.  Then turn it.\n";
    assert_eq!(read("a.txt", text).grids().count(), 0);
}

#[test]
fn labels_out_of_line_are_counted_off_or_their_columns_are_in_doubt() {
    let body = "KB10    41           37     0.42\nKB16    52           46     0.51\n";
    let rows = "KB10|41|37|0.42 / KB16|52|46|0.51";
    for header in [
        "Type    Length [mm]  Torque [Nm] Mass [kg]",
        "Type    Length [mm]  Torque [Nm]\u{a0}\u{a0}Mass [kg]",
        "Type    Length [mm]\u{a0}Torque [Nm]\u{a0}Mass [kg]",
        "Type Length [mm] Torque [Nm] Mass [kg]",
    ] {
        let table = format!("Type|Length [mm]|Torque [Nm]|Mass [kg] / {rows}");
        reads_as("a.txt", format!("{header}\n{body}"), &[&table]);
    }
    let keyless = format!("     L            M      m\n{body}");
    reads_as("a.txt", keyless, &[&format!("|L|M|m / {rows}")]);
    let short = read("a.txt", format!("Length [mm]  Torque [Nm]  Mass [kg]\n{body}"));
    assert_eq!(seen(&short, cell(&short, "46")), ("46", true));
}
