use katalog_model::Site;

use super::*;
use crate::compile::ledger::Trail;
use crate::infer::header::tests::grid;
use crate::vocabulary::Vocabulary;

/// The labels, with `*` after a key, and then each row. Findings follow by their code.
fn shaped(format: u32, recipe: &str, grids: &[&str]) -> String {
    let recipe: TableRecipe = toml::from_str(recipe).unwrap();
    let grids: Vec<_> = grids.iter().map(|text| grid(text)).collect();
    let (site, vocabulary, mut trail) = (Site::default(), Vocabulary::built_in(), Trail::default());
    let shaper = Shaper::new(("t", &site), format, &vocabulary, &Limits::NONE, &mut trail);
    let printed = grids.iter().map(|grid| (Sheet::new(grid), Surroundings::default())).collect();
    let frame = shaper.shape(&recipe, printed).unwrap();
    let line = |cell: &dyn Fn(&Field) -> String| {
        frame.fields.iter().map(cell).collect::<Vec<_>>().join("|")
    };
    let mut lines = vec![line(&|it| it.meaning.label.clone() + if it.is_key { "*" } else { "" })];
    lines.extend((0..frame.height()).map(|row| line(&|it| it.slots[row].text().to_owned())));
    lines.extend(trail.findings.iter().map(|finding| finding.code.name.to_owned()));
    lines.join("; ")
}

#[test]
fn a_transposed_table_is_turned_unless_its_recipe_is_of_format_1() {
    let table = ["Size|Unit|A|B; Rated torque|Nm|10|20; Mass|g|250|400"];
    assert_eq!(shaped(2, "", &table), "size*|rated_torque|mass; A|10|250; B|20|400");
    assert!(shaped(1, "", &table).contains("; Rated torque|Nm|10|20"));
}

#[test]
fn a_matrix_gives_a_row_for_each_figure() {
    let table = ["Size|Ø8|Ø10|Ø12; 14|7|8|; 19||25|-"];
    assert_eq!(shaped(2, "", &table), "size*|bore*|value; 14|Ø8|7; 14|Ø10|8; 19|Ø10|25");
}

#[test]
fn a_key_grows_until_it_tells_the_rows_apart() {
    let table = ["Size|Colour|L [mm]; 14|red|30; |green|; 19|red|40; |green|"];
    let rows = "14|red|30; 14|green|30; 19|red|40; 19|green|40";
    assert_eq!(shaped(2, "", &table), format!("size*|colour*|L; {rows}"));
}

#[test]
fn a_unit_is_never_a_name() {
    let table = ["Type|Rating|Drain|m; |W|A|g; X1|5|2|30; X2|8|3|40"];
    assert!(shaped(2, "", &table).starts_with("type*|power|drain|mass;"));
}

#[test]
fn twins_are_told_apart_by_their_parents_or_by_a_number() {
    let table = ["Type|Inlet||Outlet|; |Flange|Area|Flange|Area; X1|a|2|b|3; X2|a|4|b|5"];
    assert!(
        shaped(2, "", &table)
            .starts_with("type*|inlet_flange|inlet_area|outlet_flange|outlet_area;")
    );
    assert!(shaped(2, "", &["Type|Area|Area; X1|2|3; X2|4|5"]).starts_with("type*|area|area_2;"));
}

#[test]
fn a_recipe_renames_by_inferred_label_and_splits_pairs() {
    let table = ["d x D [mm]|Drain; 20 x 47|2; 22 x 47|3"];
    let recipe = "columns.drain = 'tooth_count'";
    assert!(shaped(2, recipe, &table).starts_with("d*|D*|tooth_count; 20 x 47|20 x 47|2"));
    assert!(shaped(2, "columns.gone = 'mass'", &table).ends_with("recipe-mismatch"));
}

#[test]
fn continuations_and_panels_give_more_rows() {
    let first = "Size|L [mm]; 14|30; 19|40";
    let expected = "size*|L; 14|30; 19|40; 24|50; 28|60";
    assert_eq!(shaped(2, "continued = 'below'", &[first, "24|50; 28|60"]), expected);
    let panels = "Size|L [mm]|Size|L [mm]; 14|30|24|50; 19|40|28|60";
    assert_eq!(shaped(2, "panels = ['1-2', '3-4']", &[panels]), expected);
}

#[test]
fn stacked_lines_fold_into_one_row() {
    let table =
        ["Size|Kind|Hub; 14|Mass [kg]|1; |Inertia [kgm2]|2; 19|Mass [kg]|3; |Inertia [kgm2]|4"];
    let shaped = shaped(1, "header = 1\nstacked = { label = 2, cells = '3' }", &table);
    assert_eq!(shaped, "size*|mass.hub|inertia.hub; 14|1|2; 19|3|4");
}
