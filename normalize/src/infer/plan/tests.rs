use super::*;
use crate::infer::header::tests::grid;

/// Each part as its way, its depth and its rows' roles; and the unit of the cell `text`.
fn plan(table: &str, given: Given, text: &str) -> (Vec<String>, Option<(String, Place)>) {
    let (grid, mut units) = (grid(table), CellUnits::default());
    let (surroundings, vocabulary) = (Surroundings::default(), Vocabulary::built_in());
    let plan = TablePlan::infer(Sheet::new(&grid), &surroundings, given, &vocabulary, &mut units);
    let describe = |part: &Part| {
        let way = match (part.is_transposed, part.is_matrix, part.by_row.is_empty()) {
            (true, ..) => "across",
            (_, true, _) => "matrix",
            (.., true) => "down",
            _ => "by row",
        };
        let roles = part.roles.iter().map(|role| format!("{role:?}")[..1].to_owned());
        format!("{way} {}", roles.collect::<String>())
    };
    let cell = grid.cells().find(|cell| cell.text.plain == text).unwrap();
    let unit = units
        .of(&Slot::of(cell))
        .map(|it| (format!("{} {}", it.stated.unit.scale, it.stated.unit.unit.code()), it.place));
    (plan.parts.iter().map(describe).collect(), unit)
}

fn shape(table: &str) -> Vec<String> {
    plan(table, Given::default(), table.split('|').next().unwrap()).0
}

#[test]
fn products_run_down_across_or_in_a_matrix() {
    assert_eq!(shape("Size|L [mm]; 14|30; 19|40"), ["down HVV"]);
    assert_eq!(shape("Size|A|B; Torque [Nm]|10|20; Mass [g]|250|400"), ["across HVV"]);
    assert_eq!(shape("Size|8|10|12; 14|7|8|; 19||25|27"), ["matrix HVV"]);
}

#[test]
fn limits_and_prices_are_no_products() {
    let data_sheet = "Parameter|Min|Typ|Max|Unit; Stroke|48|50|52|mm; Force|1.8|2.1|2.4|kN";
    assert_eq!(shape(data_sheet), ["by row HVV"]);
    let price_list = "Item|Price|Stock; Bore gauge|14.75|32; Torque wrench|18.32|40";
    assert_eq!(shape(price_list), ["down HVV"]);
}

#[test]
fn a_header_with_other_words_starts_a_part_and_one_with_other_units_does_not() {
    let table = "Size|M [Nm]; 14|320; 19|560; Size|M [kNm]; 24|1.4; 28|2.2";
    let (parts, unit) = plan(table, Given::default(), "1.4");
    assert_eq!(parts, ["down HVVHVV"]);
    assert_eq!(unit, Some(("1000 N.m".to_owned(), Place::new(4, 2))));
    assert_eq!(shape(&table.replace("M [kNm]", "L [mm]")), ["down HVV", "down HVV"]);
}

#[test]
fn a_section_names_the_rows_below_it() {
    assert_eq!(shape("Size|L [mm]; Steel hubs|; 14|30; Light hubs|; 14|32"), ["down HSVSV"]);
}

#[test]
fn a_recipe_overrules_way_and_depth() {
    let table = "Size|A|B; Torque [Nm]|10|20; Mass [g]|250|400";
    let straight = Given { transposed: Some(false), is_whole: true, ..Given::default() };
    let (parts, unit) = plan(table, straight, "400");
    assert_eq!((parts[0].as_str(), unit.unwrap().0.as_str()), ("down HVV", "0.001 kg"));
    assert_eq!(plan(table, Given { header: Some(2), ..straight }, "400").0, ["down HHV"]);
}
