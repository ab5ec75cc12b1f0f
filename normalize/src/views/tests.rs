use katalog_model::{
    Catalogue, Column, Decimal, Fact, FactId, Kind, Limits, Place, Row, Site, Status,
};
use katalog_model::{Table, Unit, Value};

use super::*;

const VIEWS: &str = include_str!("../../../sources/views.toml");

/// A table from lines of `|`-separated cells. A header is `label:unit`, after `*` for a key.
/// `a..b` is a range, `?` is withheld, and a trailing `!` disputes a value and `+` corrects it.
fn table(catalogue: usize, name: &str, text: &str) -> Table {
    let mut lines = text.lines().map(|line| line.trim().split('|'));
    let columns = lines.next().unwrap().map(|header| {
        let (label, unit) = header.split_once(':').map_or((header, None), |(l, u)| (l, Some(u)));
        let kind = if unit.is_some() { Kind::Number } else { Kind::Text };
        let column = declaration::column(label.trim_matches('*'), kind, unit.map(Unit::new), "");
        Column { is_key: label.starts_with('*'), stem: column.stem.replace('.', "_"), ..column }
    });
    let mut columns: Vec<Column> = columns.collect();
    let rows = (1..).zip(lines).map(|(line, cells)| {
        let key = cells.clone().next().unwrap().to_owned();
        let cells = (1..).zip(cells.zip(&mut columns));
        let cells = cells.map(|(cell, (raw, column))| facts(raw, column, Place::new(line, cell)));
        Row { key, cells: cells.map(katalog_model::Facts::List).collect(), blanks: Vec::new() }
    });
    let (rows, name, family) = (rows.collect(), name.to_owned(), "JAW".to_owned());
    Table { recipe_name: name.clone(), name, catalogue, family, columns, rows, ..Table::default() }
}

fn facts(raw: &str, column: &mut Column, place: Place) -> Vec<Fact> {
    let status = match raw.chars().last() {
        None => return Vec::new(),
        Some('?') => Status::Withheld,
        Some('!') => Status::Disputed,
        Some('+') => Status::Corrected,
        Some(_) => Status::Printed,
    };
    let text = raw.trim_end_matches(['!', '+']);
    let value = match text.split_once("..") {
        _ if status == Status::Withheld => None,
        _ if column.kind == Kind::Text => Some(Value::Text(text.into())),
        Some((min, max)) => {
            column.kind = Kind::Range;
            Some(Value::range(min.parse().ok(), max.parse().ok()))
        }
        None => Some(Value::Number(text.parse().unwrap())),
    };
    let step = Decimal::new(1, text.parse::<Decimal>().map_or(0, |number| number.scale()));
    let (raw, errata) = (raw.into(), Vec::new());
    vec![Fact {
        value,
        status,
        raw,
        place,
        step,
        settled: None,
        merged: false,
        footnote: None,
        errata: errata.into(),
    }]
}

struct Built {
    views: Result<Vec<View>, Vec<Diagnostic>>,
    findings: Vec<Diagnostic>,
}

/// Builds the catalogues `a` and `b`, as many as there are feed files.
fn run(tables: Vec<Table>, feeds: &[&str], mut findings: Vec<Diagnostic>) -> Built {
    let sources = tempfile::tempdir().unwrap();
    std::fs::write(sources.path().join(VIEWS_FILE), VIEWS).unwrap();
    let mut dataset = Dataset { tables, ..Dataset::default() };
    for (id, feed) in ["a", "b"].into_iter().zip(feeds) {
        let folder = sources.path().join(id).join("views");
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join("feeds.toml"), feed).unwrap();
        dataset.catalogues.push(Catalogue { id: id.to_owned(), ..Catalogue::default() });
    }
    let mut alone = findings.clone();
    let views = build(&dataset, sources.path(), &Limits::default(), Detail::Full, &mut findings);
    // Every case also shows that leaving out the rows loses no finding.
    let brief = build(&dataset, sources.path(), &Limits::default(), Detail::Findings, &mut alone);
    assert_eq!((brief.as_ref().err(), &alone), (views.as_ref().err(), &findings));
    Built { views, findings }
}

fn couplings(tables: &[(&str, &str)], feed: &str) -> Built {
    let tables = tables.iter().map(|(name, text)| table(0, name, text)).collect();
    run(tables, &[&format!("[[feed]]\nview = \"couplings\"\n{feed}")], Vec::new())
}

impl Built {
    fn view(&self) -> &View {
        self.views.as_ref().unwrap().iter().find(|view| !view.rows.is_empty()).unwrap()
    }

    fn rows(&self, labels: &str) -> Vec<String> {
        let view = self.view();
        let at = |label| view.columns.iter().position(|column| column.label == label).unwrap();
        let rows = view.rows.iter().map(|row| {
            let values = labels.split(' ').map(|label| row.cells[at(label)].value.as_ref());
            let texts = values.map(|value| value.map(Value::to_string).unwrap_or_default());
            texts.collect::<Vec<_>>().join("|")
        });
        rows.collect()
    }

    fn codes(&self) -> Vec<&str> {
        self.findings.iter().map(|finding| finding.code.name).collect()
    }
}

const HUBS: (&str, &str) = (
    "hubs",
    "*size|D_H:mm|bore:mm|mass:kg
    CJ19/24|40|6..24|0.1
    CJ38/45|80|9..45|0.9",
);
const RATINGS: (&str, &str) = (
    "ratings",
    "*size|*spider|rated_torque:N.m|axial_misalignment:mm
    19|92 ShA|10|-0.5..0.5
    38|92° Shore skala A kolor: biały|190|-0.7..1.8
    38|98 Sh A-GS|325|1.8",
);

#[test]
fn joins_by_size_and_multiplies_by_further_keys() {
    let feed = r#"design = "GR"
        tables = [{ name = "hubs", use = { outer_diameter = "D_H", mass_hub = "mass" } }, "ratings"]"#;
    let built = couplings(&[HUBS, RATINGS], feed);
    assert_eq!(
        built.rows("nominal_size spider rated_torque outer_diameter bore_min bore_max"),
        ["19|92 Sh A|10|40|6|24", "38|92 Sh A|190|80|9|45", "38|98 Sh A|325|80|9|45"]
    );
    assert_eq!(
        built.rows("axial_misalignment mass mass_hub"),
        ["0.5||0.1", "0.7||0.9", "1.8||0.9"]
    );
    let (view, row) = (built.view(), &built.view().rows[2]);
    assert_eq!(row.key, "family=JAW;design=GR;size=CJ38/45;spider=98 Sh A");
    let torque = view.columns.iter().position(|c| c.name() == "rated_torque_nm").unwrap();
    assert_eq!(row.cells[torque].source, Some(FactId::new(1, 2, 2)));
    assert_eq!(built.codes(), [""; 0]);
}

#[test]
fn shared_options_filter_and_alias() {
    let heat = ("heat", "*hardness|temperature:Cel\n92 Sh A|-40..90\n95/98 Sh A|-30..100");
    let feed = r#"tables = ["hubs", { name = "ratings", except = { size = 19 } }, "spiders"]
        needs = ["rated_torque"]
        [table.spiders]
        name = "heat"
        on = { spider = "hardness" }
        alias.hardness = { "95/98 Sh A" = ["95 Sh A", "98 Sh A"] }"#;
    let built = couplings(&[HUBS, RATINGS, heat], feed);
    assert_eq!(
        built.rows("design spider temperature_min temperature_max"),
        ["standard|92 Sh A|-40|90", "standard|98 Sh A|-30|100"]
    );
    assert_eq!(built.codes(), ["view-unmatched"]);
}

#[test]
fn takes_extremes_templates_and_constants() {
    let sizes = ("t", "*d:mm|*D:mm|kind|A:mm|B:mm\n20|47|S|5|7+\n25|50|M|9|?\n30|55|M||4");
    let feed = r#"each = ["t"]
        size = "{d} x {D}"
        design = "type {kind}"
        set = { temperature_max = 90.5, material = "steel" }
        use = { bore_max = { max = ["A", "B"] }, length = ["A", "B"] }"#;
    assert_eq!(
        couplings(&[sizes], feed)
            .rows("design size bore_max length temperature_max has_corrected has_withheld"),
        [
            "type S|20 x 47|7|5|90.5|yes|",
            "type M|25 x 50||9|90.5||yes",
            "type M|30 x 55|4|4|90.5||"
        ]
    );
}

#[test]
fn reads_signed_limits_and_declared_ranges() {
    let text = "*size|axial_misalignment.plus:mm|axial_misalignment.minus:mm|bore_range:mm
        38|1.8|-0.7|9..45";
    let built = couplings(&[("t", text)], r#"tables = ["t"]"#);
    assert_eq!(built.rows("axial_misalignment bore_min bore_max"), ["0.7|9|45"]);
}

#[test]
fn joins_on_a_column_that_is_no_key() {
    let ratings = ("ratings", "*size|rated_torque:N.m\nGJ4|40\nGJ9|90");
    let play = ("play", "*torque:N.m|radial_misalignment:mm\n90|0.9\n40|0.7");
    let feed = r#"tables = ["ratings", { name = "play", on = { rated_torque = "torque" } }]"#;
    let built = couplings(&[ratings, play], feed);
    assert_eq!(built.rows("size radial_misalignment"), ["GJ4|0.7", "GJ9|0.9"]);
}

#[test]
fn an_ambiguous_size_is_a_finding_and_takes_nothing() {
    let (hubs, discs) = (("hubs", "*size\n45"), ("discs", "*size|mass:kg\n45-6|1\n45-8|2"));
    let built = couplings(&[hubs, discs], r#"tables = ["hubs", "discs"]"#);
    assert_eq!(built.rows("size mass"), ["45|"]);
    assert_eq!(built.codes(), ["view-ambiguous"]);
}

#[test]
fn a_table_that_matches_nothing_is_a_finding() {
    let built =
        couplings(&[HUBS, ("other", "*size|length:mm\n7|22")], r#"tables = ["hubs", "other"]"#);
    assert_eq!(built.rows("size length"), ["CJ19/24|", "CJ38/45|"]);
    assert_eq!(built.codes(), ["view-gap"]);
}

#[test]
fn variants_that_the_key_confuses_give_no_value() {
    let hubs = ("hubs", "*size|*version|length:mm|mass:kg\n19|A|66|1\n19|B|90|1\n19|C|90|1");
    let built = couplings(&[hubs], r#"tables = ["hubs"]"#);
    assert_eq!(built.rows("length mass has_withheld"), ["|1|yes"]);
    assert_eq!(built.codes(), ["view-conflict"]);
    assert_eq!(built.findings[0].related.len(), 2);
}

#[test]
fn editions_fill_each_others_gaps() {
    let header = "*size|transmissible_torque:N.m|mass:kg";
    let a = table(0, "t", &format!("{header}\n20|288!|?\n25|400|0.3\n30|500|1\n35|600!|"));
    let b = table(1, "t", &format!("{header}\n20|280|0.2\n25|400|0.28\n30|550|1\n40|700|"));
    let feed = "[[feed]]\nview = \"locking_devices\"\ntables = [\"t\"]";
    assert_eq!(
        run(vec![a, b], &[feed, feed], Vec::new())
            .rows("size transmissible_torque mass catalogue catalogues has_disputed has_withheld"),
        [
            "20|280|0.2|a|a b||",
            "25|400|0.3|a|a b||",
            "30|500|1|a|a b|yes|",
            "35|600||a|a|yes|",
            "40|700||b|b||"
        ]
    );
}

#[test]
fn mistakes_are_errors_at_their_place() {
    let feed = r#"tables = [
        { name = "hubs", use = { outer_diamter = "D_H", length = "d_h", inertia = "mass" } },
        { name = "ratings", use = { bore_max = "axial_misalignment" } },
        "ratngs",
        ]
        [[feed]]
        view = "coupling"
        [[feed]]
        view = "couplings"
        tables = [{ name = "hubs", onyl = {} }]"#;
    let errors = couplings(&[HUBS, RATINGS], feed).views.unwrap_err();
    let lines = errors.iter().map(|error| {
        let (Place { line, cell, .. }, help) = (error.site.place, error.help.as_deref());
        format!("{line}:{cell} {} [{}]", error.message, help.unwrap_or_default())
    });
    insta::assert_snapshot!(lines.collect::<Vec<_>>().join("\n"), @r#"
    6:9 the catalogue has no table `ratngs` [did you mean `ratings`?]
    4:34 the view `couplings` has no column `outer_diamter` [did you mean `outer_diameter`?]
    4:66 `hubs` has no column `d_h` [did you mean `D_H`?]
    4:83 `inertia` is in `kg.m2`, but `mass` is in `kg` []
    5:48 `axial_misalignment` holds several numbers per row: take `{ min = "axial_misalignment" }` or `{ max = "axial_misalignment" }` for `bore_max` []
    9:16 there is no view `coupling` [did you mean `couplings`?]
    12:36 unknown key `onyl` [did you mean `only`?]
    "#);
}

#[test]
fn a_table_lost_to_damage_is_no_error() {
    let site = Site { catalogue: "a".to_owned(), ..Site::default() };
    let damage = Diagnostic::new(&katalog_ingest::UNREADABLE_FILE, site, "");
    let feed = "[[feed]]\nview = \"couplings\"\ntables = [\"hubs\", \"ratings\"]";
    let built = run(vec![table(0, HUBS.0, HUBS.1)], &[feed], vec![damage]);
    assert_eq!(built.rows("size rated_torque"), ["CJ19/24|", "CJ38/45|"]);
    assert_eq!(built.codes()[1..], ["view-gap"]);
}

#[test]
fn there_are_no_views_unless_declared() {
    let sources = tempfile::tempdir().unwrap();
    assert!(
        build(
            &Dataset::default(),
            sources.path(),
            &Limits::default(),
            Detail::Full,
            &mut Vec::new()
        )
        .unwrap()
        .is_empty()
    );
}

#[test]
fn a_faulty_declaration_is_refused() {
    let text = r#"view."../x" = { about = "", key = ["size"], columns = ["mas"] }
        column.mass = { about = "", spelling = { find = "(", write = "" } }"#;
    let errors = declaration::read(&TomlFile::new("", VIEWS_FILE, text.to_owned())).err().unwrap();
    let starts: Vec<&str> = errors.iter().map(|error| &error.message[..16]).collect();
    assert_eq!(
        starts,
        ["`../x` cannot be", "not a regular ex", "the view already", "`[column]` decla"]
    );
}
