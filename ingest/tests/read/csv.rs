use super::*;

#[test]
fn the_separator_is_found_under_any_name() {
    for name in ["a.csv", "a.txt", "a"] {
        for separator in [";", "\t", "|"] {
            let text = "d;m, kg\n10;1,5\n12;2,5\n".replace(';', separator);
            reads_as(name, text, &["d|m, kg / 10|1,5 / 12|2,5"]);
        }
        reads_as(name, "d,D\n20,47\n", &["d|D / 20|47"]);
        reads_as(name, "d, l1;l2\n10, \"1,5\"\n12, 2\n", &["d|l1;l2 / 10|1,5 / 12|2"]);
    }
}

#[test]
fn a_sep_line_decides_and_keeps_the_line_numbers() {
    let document = read("a.csv", "sep=,\r\n1,2\r\n3,4\r\n");
    assert_eq!(outline(&document), ["1|2 / 3|4"]);
    assert_eq!(place(&document, "4"), (3, 2));
}

#[test]
fn a_quoted_line_break_stays_in_its_cell() {
    for text in ["d;\"Masa\r\n[kg]\"\r\n\r\n10;1,5\r\n", "d\t\"Masa\n[kg]\"\n\n10\t1,5\n"] {
        let document = read("a.txt", text);
        assert_eq!(outline(&document), ["d|Masa [kg] / 10|1,5"]);
        assert_eq!(place(&document, "1,5"), (4, 2));
    }
}

#[test]
fn inch_and_ditto_signs_swallow_no_rows() {
    let text = "G;m\n1/2\";1\n\";2\n\";3\n\"3/4\"\"\";4\n";
    reads_as("a.csv", text, &["G|m / 1/2\"|1 / \"|2 / \"|3 / 3/4\"|4"]);
    reads_as("a.csv", "d;m\n1;\"2\n3;4\n", &["d|m / 1|\"2 / 3|4", "! unclosed-quote"]);
}

#[test]
fn a_wider_block_after_an_empty_row_is_separate() {
    reads_as("a.csv", "10;1,5\r\n12;2,5\r\n\r\n1;2;3;4\r\n", &["10|1,5 / 12|2,5", "1|2|3|4"]);
}

#[test]
fn titles_prose_and_empty_rows_leave_the_table_alone() {
    let table = "d|D / 20|47 / 22|50";
    reads_as("a.csv", "Cennik\nd;D\n;\n20;47\n\n22;50\n", &["> Cennik", table]);
    let text =
        "Couplings made of steel, valid from May\nd,D\n20,47\n22,50\nAll sizes are given in mm.,\n";
    let title = "> Couplings made of steel, valid from May";
    reads_as("a.csv", text, &[title, table, "> All sizes are given in mm."]);
    reads_as("a.csv", "d;D\n20;47\n22;50\n*;na zamówienie\n", &[table, "[*] na zamówienie"]);
}

#[test]
fn byte_order_marks_and_code_pages_are_read() {
    reads_as("a.csv", "\u{feff}d;H\n1;2\n", &["d|H / 1|2"]);
    reads_as("a.csv", b"\x8C\x3B\xB1\x30\x2C\x31", &["Ś|±0,1"]);
    let late = [&b"1;2\n".repeat(3000)[..], b"3;\x35\xF7\x39"].concat();
    assert_eq!(place(&read("a.csv", late), "5÷9"), (3001, 2));
}

#[test]
fn doubt_about_the_separator_names_the_setting() {
    let document = read("a.csv", "1,2\n3,4\n");
    assert_eq!(outline(&document), ["1,2 / 3,4", "! ambiguous-separator"]);
    assert!(document.findings[0].help.as_ref().unwrap().contains("--separator"));
    for (separator, expected) in [(',', "1|2 / 3|4"), (';', "1,2 / 3,4")] {
        let options = Options { separator: Some(separator), ..Options::default() };
        assert_eq!(outline(&read_bytes("a.csv", b"1,2\n3,4\n", &options).unwrap()), [expected]);
    }
    reads_as("a.csv", "a;b|c\n1;2|3\n", &["a|b|c / 1|2|3", "! ambiguous-separator"]);
}

#[test]
fn an_unquoted_decimal_comma_is_reported() {
    let text = "d,m,L\n10,2,30\n12,2,5,40\n14,3,50\n";
    reads_as("a.csv", text, &["d|m|L / 10|2|30 / 12|2|5|40 / 14|3|50", "! ragged-row"]);
}

#[test]
fn tables_side_by_side_are_parted_but_a_spacer_column_is_not_a_border() {
    reads_as("a.csv", "d;D;;d;L\n1;2;;3;4\n", &["d|D / 1|2", "d|L / 3|4"]);
    reads_as("a.csv", "d;D;;G;L\n1;2;;3;4\n5;6;;;\n", &["d|D / 1|2 / 5|6", "G|L / 3|4"]);
    reads_as("a.csv", "d;D;;H;L\n1;2;;3;4\n", &["d|D||H|L / 1|2||3|4"]);
    reads_as("a.csv", "d;6;;8;9\n1;2;;3;4\n5;6;;;\n", &["d|6||8|9 / 1|2||3|4 / 5|6"]);
}

#[test]
fn text_in_a_comma_file_may_hold_semicolons_and_wide_gaps() {
    for text in ["steel; keyed; black", "steel|keyed", "Hub  steel"] {
        let file = format!("Type,L,Note,m\nA1,46,{text},0.42\nA2,54,{text},0.51\n");
        let text = text.replace("  ", " ");
        reads_as(
            "a.csv",
            file,
            &[&format!("Type|L|Note|m / A1|46|{text}|0.42 / A2|54|{text}|0.51")],
        );
    }
    reads_as("a.csv", "d;Bores\nA;10,12,14\nB;12,14,16\n", &["d|Bores / A|10,12,14 / B|12,14,16"]);
}

#[test]
fn quotes_around_a_whole_line_are_taken_off() {
    let table = ["d|m|L / 20|1,5|30 / 22|2|40"];
    reads_as("a.csv", "\"d,m,L\"\n\"20,\"\"1,5\"\",30\"\n\"22,2,40\"\n", &table);
    reads_as("a.csv", "\"d;m;L\",,\n\"20;1,5;30\",,\n\"22;2;40\",,\n", &table);
    reads_as("a.csv", "d,m,L\n\"20,\"\"1,5\"\",30\"\n22,2,40\n", &table);
    reads_as("a.csv", "\"d\",\"m\",\"L\"\n\"20\",\"1,5\",\"30\"\n\"22\",\"2\",\"40\"\n", &table);
}
