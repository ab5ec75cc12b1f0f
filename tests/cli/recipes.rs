//! Each table shape, erratum and recipe fault, on a small catalogue.

use crate::support::{Run, Scratch};

/// A catalogue `acme`. In `text`, `|` stands for a tab.
fn catalogue(text: &str, recipes: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("sources/acme/acme.txt", text.replace('|', "\t")).write(
        "sources/acme/catalogue.toml",
        format!("format = 1\nsource = \"acme.txt\"\n{recipes}"),
    );
    scratch
}

fn build(scratch: &Scratch) -> Run {
    scratch.katalog(&["build", "--format", "csv,json"])
}

/// The table `t`, without the column that joins it to `facts`.
fn table(scratch: &Scratch) -> String {
    let text = scratch.read("out/csv/t.csv");
    let rows: Vec<_> = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(text.as_bytes())
        .into_records()
        .map(Result::unwrap)
        .collect();
    let key = rows[0].iter().position(|name| name == "key");
    let line = |row: &csv::StringRecord| {
        row.iter()
            .enumerate()
            .filter(|(at, _)| Some(*at) != key)
            .map(|(_, cell)| cell)
            .collect::<Vec<_>>()
            .join("|")
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}

fn compiled(text: &str, recipe: &str) -> String {
    let scratch = catalogue(text, &format!("[[table]]\nname = \"t\"\n{recipe}"));
    build(&scratch).exits(0);
    table(&scratch)
}

/// Each fact as `line:cell column status`.
fn facts(scratch: &Scratch, status: &str) -> Vec<String> {
    let facts: Vec<serde_json::Value> =
        serde_json::from_str(&scratch.read("out/json/facts.json")).unwrap();
    let chosen = facts.iter().filter(|fact| fact["status"] == status);
    chosen
        .map(|fact| {
            format!("{}:{} {}", fact["line"], fact["cell"], fact["value"]).replace(".0", "")
        })
        .collect()
}

/// Each open finding as `code line:cell`.
fn findings(scratch: &Scratch) -> Vec<String> {
    let found = scratch.katalog(&["check", "--format", "json"]).exits(1).json();
    let each = found.as_array().unwrap().iter();
    each.map(|f| format!("{} {}:{}", f["code"].as_str().unwrap(), f["line"], f["cell"])).collect()
}

const RINGS: &str = "## Rings 1\n\nWymiary [mm]||Parametry|\nd x D|H|M <sub>T</sub> [Nm]|F <sub>ax</sub> [kN]\n\
    40 x 65|20|980|49\n45 x 75|24|1.587|70,5\n50 x 80|24|1.889|75,6\n";

#[test]
fn a_clean_table_needs_only_a_name() {
    insta::assert_snapshot!(compiled(RINGS, ""), @r"
    dim_d_lc_mm|dim_d_mm|dim_h_mm|transmissible_torque_nm|axial_force_n
    40|65|20|980|49000
    45|75|24|1587|70500
    50|80|24|1889|75600
    ");
}

#[test]
fn merged_cells_repeat_but_lost_ones_do_not() {
    let text = "Rozmiar|Łącznik|T_KN [Nm]|Masa [kg]\n19|92 Sh A|10|0,4\n|98 Sh A|17|\n24|92 Sh A|35|0,8\n|98 Sh A|60|\n";
    let recipe = "key = [\"size\", \"spider\"]\ncolumns = { 2 = \"spider\" }\n";
    assert!(compiled(text, recipe).ends_with("24|92 Sh A|35|0.8\n24|98 Sh A|60|0.8"));
    assert!(
        compiled(text, &format!("{recipe}unmerged = 4"))
            .ends_with("24|92 Sh A|35|0.8\n24|98 Sh A|60|")
    );
}

#[test]
fn a_matrix_gives_a_row_per_cell() {
    let text = "Rozmiar|Ø8|Ø10|Ø12\n14|7,1|7,4|-\n19||25|27\n";
    insta::assert_snapshot!(compiled(text, "across = { key = \"bore [mm]\", value = \"transmissible_torque [Nm]\" }"), @r"
    size|bore_mm|transmissible_torque_nm
    14|8|7.1
    14|10|7.4
    19|10|25
    19|12|27
    ");
}

#[test]
fn a_transposed_table_continues_in_a_keyless_one() {
    let text = "Rozmiar||12|17\nPrędkość maksymalna|[obr./min]|4000|3000\n\nCd.\n\nMasa|[g]|200|400\nL|[mm]|24|29\n";
    let recipe = "nth = 1\ntransposed = true\nheader = 2\ncontinued = { to = \"right\", having = \"Masa\", header = 2 }";
    assert_eq!(
        compiled(text, recipe),
        "size|max_speed_rpm|mass_kg|dim_l_mm\n12|4000|0.2|24\n17|3000|0.4|29"
    );
}

#[test]
fn panels_and_parts_below_add_rows() {
    let text = "A\nRozmiar|L [mm]|Rozmiar|L [mm]\n1|10|3|30\n2|20|4|40\n\nA, cd.\nRozmiar|L [mm]|Rozmiar|L [mm]\n5|50|7|70\n6|60||\n";
    let table = compiled(text, "under = \"A\"\npanels = [\"1-2\", \"3-4\"]\ncontinued = \"below\"");
    assert_eq!(table, "size|dim_l_mm\n1|10\n2|20\n3|30\n4|40\n5|50\n6|60\n7|70");
}

#[test]
fn stacked_lines_become_columns() {
    let text = "Rozmiar||A|B\n19|W [kg]|0,4|0,5\n|J [kgm²]|0,0001|0,0002\n24|W [kg]|0,6|-\n|J [kgm²]|0,0003|-\n";
    let recipe = "header = 1\nstacked = { label = 2, cells = \"3-\" }\nacross = { key = \"hub\", cells = \"3-\" }\n\
        columns = { \"3-\" = \"mass\", \"3-:2\" = \"inertia\" }";
    assert_eq!(
        compiled(text, recipe),
        "size|hub|mass_kg|inertia_kgm2\n19|A|0.4|0.0001\n19|B|0.5|0.0002\n24|A|0.6|0.0003"
    );
}

#[test]
fn signed_limits_on_two_lines_hold_for_the_whole_size() {
    let text = "Rozmiar|ΔKa [mm]|L [mm]\n14|+1,0|35\n|-0,5|\n19|+1,2|66\n|-0,6|\n";
    let table = compiled(text, "columns.2 = { is = \"axial_misalignment\", by_sign = true }");
    assert!(table.ends_with("\n14|1|-0.5|35\n19|1.2|-0.6|66"), "{table}");
}

#[test]
fn a_key_cell_with_two_sizes_gives_two_rows() {
    let table =
        compiled("d [mm]|L [mm]\n140|46\n155 160|48\n165|53\n", "columns.1 = { split = ' ' }");
    assert_eq!(table, "dim_d_lc_mm|dim_l_mm\n140|46\n155|48\n160|48\n165|53");
}

#[test]
fn figures_in_labelled_lines_make_a_table() {
    let text = "Typ A\nRt 16 µm\nTyp B\nTemperatura\n-20÷150°C\nRt 6 µm\n";
    let recipe = "[[stated]]\nname = \"t\"\nabout = \"\"\nsections = { A = \"Typ A\", B = \"Typ B\" }\nfigures = [\n\
        { column = { is = \"roughness [µm]\", take = 'Rt (\\d+)' } },\n{ line = \"Temperatura\", next = 1, column = \"temperature\" }]";
    let scratch = catalogue(text, recipe);
    build(&scratch).exits(0);
    assert_eq!(
        table(&scratch),
        "design|roughness_um|temperature_min_degc|temperature_max_degc\nA|16||\nB|6|-20|150"
    );
}

#[test]
fn a_footnote_goes_with_its_value_and_no_further_table() {
    let text = "A\nRozmiar|L [mm]\n1|10 <sup>1)</sup>\n2|20*\n\n<sup>1)</sup> steel only\n\nRozmiar|H [mm]\n1|5*\n2|6\n\n* on request\n";
    let scratch = catalogue(
        text,
        "[[table]]\nname = \"t\"\nunder = \"A\"\n[[skip]]\nhaving = \"H [mm]\"\nwhy = \"Not ours.\"",
    );
    build(&scratch).exits(0);
    let facts = scratch.read("out/csv/facts.csv");
    assert!(facts.contains("steel only") && !facts.contains("on request"), "{facts}");
    assert!(scratch.read("out/csv/cells.csv").contains("Not ours."));
}

const ERRATUM: &str = "[[table]]\nname = \"t\"\n[[erratum]]\ntable = \"t\"\nrow = { d = 45 }\ncolumn = \"H\"\nwhy = \"Because.\"\n";

#[test]
fn an_erratum_changes_one_cell_and_its_status() {
    for (change, status, fact) in [
        ("correct = \"22\"", "corrected", "6:2 22"),
        ("action = \"dispute\"", "disputed", "6:2 24"),
        ("action = \"withhold\"", "withheld", "6:2 null"),
    ] {
        let scratch = catalogue(RINGS, &format!("{ERRATUM}printed = \"24\"\n{change}"));
        build(&scratch).exits(0);
        assert_eq!(facts(&scratch, status), [fact]);
    }
}

#[test]
fn an_erratum_that_no_longer_matches_is_a_finding_and_changes_nothing() {
    let scratch = catalogue(RINGS, &format!("{ERRATUM}printed = \"2,4\"\ncorrect = \"22\""));
    assert_eq!(findings(&scratch), ["stale-erratum 6:2"]);
    build(&scratch).exits(1);
    assert!(facts(&scratch, "corrected").is_empty());
}

const SLID: &str = "Rozmiar|A [mm]|B [mm]\n1|10|11\n2||20|21\n3|30|31\n";
const REPAIR: &str =
    "[[table]]\nname = \"t\"\n[[repair]]\ntable = \"t\"\nrow = \"2\"\nwhy = \"It slid.\"\n";

#[test]
fn a_repair_moves_cells_which_keep_their_place() {
    let scratch = catalogue(SLID, &format!("{REPAIR}cells = \"3-\"\nprinted = \"20\"\nright = -1"));
    build(&scratch).exits(0);
    assert!(table(&scratch).contains("\n2|20|21\n"));
    assert_eq!(facts(&scratch, "moved"), ["3:3 20", "3:4 21"]);
}

#[test]
fn a_repair_never_overwrites_or_moves_a_mended_row() {
    let scratch = catalogue(SLID, &format!("{REPAIR}cells = 4\nprinted = \"21\"\nright = -1"));
    build(&scratch).exits(1);
    assert!(facts(&scratch, "moved").is_empty());
    assert!(table(&scratch).contains(
        "
2||20
"
    ));
    let mended = SLID.replace("2||", "2|");
    let scratch =
        catalogue(&mended, &format!("{REPAIR}cells = \"3-\"\nprinted = \"20\"\nright = -1"));
    assert_eq!(findings(&scratch), ["stale-erratum 3:3"]);
}

#[test]
fn damage_is_a_finding_at_its_cell() {
    let recipe = "[[table]]\nname = \"t\"\nnth = 1";
    for (text, finding) in [
        ("Rozmiar|A [mm]\n1|10\n2|20|7\n3|30\n", "unplaced-cell 3:3"),
        ("Rozmiar|A [mm]\n1|10\n2|12.34.5\n3|30\n", "unreadable-cell 3:2"),
        ("Rozmiar|A [mm]\n1|10\n1|20\n", "duplicate-key 3:1"),
        ("Rozmiar|A [mm]|B [mm]\n1|1.200|5\n", "ambiguous-number 2:2"),
        ("Rozmiar|Liczba śrub\n1|6\n2|6,5\n3|8\n", "unreadable-cell 3:2"),
        ("Rozmiar|Masa\n1|10\n2|20\n", "unknown-unit 1:2"),
        ("Rozmiar|A [mm]\n1|10\n2|20\n\nRozmiar|B [mm]\n1|10\n2|20\n", "unclaimed-table 5:1"),
    ] {
        assert_eq!(findings(&catalogue(text, recipe)), [finding]);
    }
}

#[test]
fn a_lost_table_is_not_replaced_by_the_next_and_stops_the_build() {
    let recipes = "[[table]]\nname = \"t\"\nunder = \"Rings 1\"\n[[table]]\nname = \"u\"\nunder = \"Rings 10\"\n";
    let next = RINGS.replace("Rings 1", "Rings 10");
    let scratch = catalogue(&format!("{RINGS}\n{next}"), recipes);
    build(&scratch).exits(0);
    let before = table(&scratch);
    scratch.write("sources/acme/acme.txt", format!("## Rings 1\n\n{next}").replace('|', "\t"));
    assert_eq!(findings(&scratch), ["table-not-found 4:8"]);
    insta::assert_snapshot!(build(&scratch).exits(2).stderr);
    assert_eq!(table(&scratch), before);
}

#[test]
fn all_faults_of_the_recipes_come_at_once() {
    let scratch = catalogue(
        RINGS,
        "[[table]]\nname = \"t\"\nundre = \"Rings\"\n\n[[table]]\nname = \"u\"\ncolumns.2 = \"rated_torqe\"\n\n\
        [[table]]\nname = \"v\"\ncells = \"0-2\"\n\n[[erratum]]\ntable = \"u\"\nrow = { d = 40 }\ncolumn = \"H\"\nprinted = \"20\"\ncorrect = \"21\"\n",
    );
    scratch.write("sources/other/catalogue.toml", "source = \"missing.txt\"\n");
    scratch
        .write("sources/rules/a.toml", "[[rul]]\n")
        .write("sources/acme/views/a.toml", "[[feed]\n");
    scratch.write("sources/other/recipes/next.toml", "format = 3\n");
    insta::assert_snapshot!(build(&scratch).exits(2).stderr);
    assert!(!scratch.path("out").exists());
}

#[test]
fn a_missing_folder_and_a_document_outside_it_are_errors() {
    assert!(Scratch::new().katalog(&["check"]).exits(2).stderr.contains("cannot read `sources`"));
    let scratch = Scratch::new();
    scratch.write("sources/a/catalogue.toml", "source = \"../../secret.txt\"");
    assert!(scratch.katalog(&["check"]).exits(2).stderr.contains("outside the sources folder"));
}

#[test]
fn recipes_saved_on_windows_work() {
    let scratch = catalogue(&RINGS.replace("Rings", "Pierścień"), "");
    let recipe = "\u{feff}[[table]]\r\nname = \"t\"\r\nunder = \"Pierścień 1\"\r\n";
    scratch.write(
        "sources/acme/recipes/a.toml",
        recipe.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
    );
    build(&scratch).exits(0);
    assert!(table(&scratch).ends_with("1889|75600"));
}
