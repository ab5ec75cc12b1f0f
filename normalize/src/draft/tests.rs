use katalog_ingest::{Options, read_bytes};

use super::*;

const TABLE: &str = "Size\tLength [mm]\n14\t30\n19\t40\n";

fn drafts(text: &str) -> Vec<String> {
    let document = read_bytes("a.txt", text.as_bytes(), &Options::default()).unwrap();
    tables(&document, "acme", &Vocabulary::built_in())
}

#[test]
fn a_draft_only_finds_and_names_its_table() {
    let expected = "[[table]]\nname = \"acme_hubs\"\nabout = \"Hubs\"\nunder = \"Hubs\"\n\
        # Columns: size, length\n";
    assert_eq!(drafts(&format!("# Hubs\n\n{TABLE}")), [expected]);
}

#[test]
fn the_end_of_a_sentence_is_no_anchor() {
    let found = drafts(&format!("Steel hubs\n\nA key is\n\nrequired.\n\n{TABLE}"));
    assert!(!found[0].contains("required"), "{found:?}");
    let other = TABLE.replace("Length", "Width");
    let found = drafts(&format!("{other}\nand a key is required.\n\n{TABLE}"));
    assert!(found[1].contains("having = \"Length [mm]\""), "{found:?}");
}

#[test]
fn tables_that_no_words_set_apart_are_counted() {
    let found = drafts(&format!("{TABLE}\nas above.\n\n{TABLE}"));
    assert!(found[1].contains("name = \"acme_table_2\"") && found[1].contains("nth = 2"));
}

#[test]
fn it_asks_once_for_what_the_print_does_not_tell() {
    let found = drafts("Size\tMass\tLength\tM [Nm]\n14\t2\t30\t1.200\n19\t3\t40\t1.400\n");
    let questions: Vec<&str> = found[0].lines().filter(|line| line.starts_with(DECIDE)).collect();
    assert_eq!(questions.len(), 2, "{found:?}");
    assert!(questions[0].contains("`printed_mass`, `printed_length`"));
    assert!(questions[1].contains("thousands or decimals"));
}
