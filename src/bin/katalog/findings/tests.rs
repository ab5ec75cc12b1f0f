use katalog_model::{Block, Catalogue, Cell, Code, Document, Grid, Place, Severity, Text};
use katalog_normalize::toml_file::TomlFile;

use super::*;

const MISPRINT: Code = Code {
    name: "misprint",
    severity: Severity::Warning,
    summary: "A figure breaks a rule",
    explanation: "Compare it with the print.",
};
const TWIN: Code = Code { name: "twin", severity: Severity::Hint, ..MISPRINT };

fn dataset() -> Dataset {
    let long: Vec<String> = (100..160).map(|n| format!("{n},5")).collect();
    let rows = [vec!["70 x 105", "18,0", "148"], long.iter().map(String::as_str).collect()];
    let rows = (7..).zip(rows).map(|(line, row)| {
        let cell = |(at, raw)| Cell::new(raw, Text::plain(raw), Place::new(line, at));
        (1..).zip(row).map(cell).collect()
    });
    let blocks = vec![Block::Table(Grid { rows: rows.collect(), header_rows: None })];
    let catalogue = |id: &str, blocks| Catalogue {
        id: id.to_owned(),
        file: format!("{id}/złącza, 1.txt"),
        document: Document { blocks, findings: Vec::new() },
        ..Catalogue::default()
    };
    Dataset {
        catalogues: vec![catalogue("a", blocks), catalogue("b", vec![])],
        ..Dataset::default()
    }
}

fn findings(dataset: &Dataset) -> Vec<Diagnostic> {
    let site = |line, cell| dataset.catalogues[0].site(Place::new(line, cell));
    let misprint =
        Diagnostic::new(&MISPRINT, site(7, 2), "p_{w} < p_n & \"18,0\" is 90% off\u{1b}")
            .with_related(site(8, 40).labelled("the series"))
            .with_related(site(7, 3).labelled("p_n"))
            .with_help("expected 180");
    let suggestion = Some("[[erratum]]\ncorrect = \"180\"\n".to_owned());
    let rule = TomlFile::new("", "rules/a.toml", "format = 1\nname = \"x\"".to_owned());
    let on_page = Site { place: Place { page: Some(3), ..Place::new(9, 1) }, ..site(0, 0) };
    vec![
        Diagnostic { suggestion, ..misprint },
        rule.error(18..21, "there is no rule `x`").with_related(on_page),
        Diagnostic::new(&TWIN, site(7, 3), "another maker prints 150"),
    ]
}

fn rendered(format: Format) -> String {
    let dataset = dataset();
    let text = render(format, &findings(&dataset)[..2], &dataset, Path::new("./sources"));
    anstream::adapter::strip_str(&text).to_string()
}

#[test]
fn each_format() {
    insta::assert_snapshot!("text", rendered(Format::Text));
    insta::assert_snapshot!("json", rendered(Format::Json));
    insta::assert_snapshot!("junit", rendered(Format::Junit));
    insta::assert_snapshot!("github", rendered(Format::Github));
    let version = format!("\"{}\"", env!("CARGO_PKG_VERSION"));
    insta::assert_snapshot!("sarif", rendered(Format::Sarif).replace(&version, "\"VERSION\""));
}

#[test]
fn a_hint_is_no_failure() {
    let (dataset, here) = (dataset(), Path::new(""));
    let hint = &findings(&dataset)[2..];
    assert!(render(Format::Github, hint, &dataset, here).starts_with("::notice "));
    assert!(!render(Format::Junit, hint, &dataset, here).contains("<failure"));
}

#[test]
fn paths_lead_from_the_working_directory() {
    let inside = std::env::current_dir().unwrap().join("sources");
    assert_eq!(Paths::under(&inside).path(&Site::file("a/a.txt")), "sources/a/a.txt");
    assert_eq!(Paths::under(Path::new(".")).path(&Site::file("a/a.txt")), "a/a.txt");
}

#[test]
fn every_cell_of_a_long_row_is_underlined_where_it_stands() {
    let dataset = dataset();
    for cell in 1..=60 {
        let finding =
            Diagnostic::new(&MISPRINT, dataset.catalogues[0].site(Place::new(8, cell)), "");
        let text = render(Format::Text, [&finding], &dataset, Path::new(""));
        let text = anstream::adapter::strip_str(&text).to_string();
        let lines: Vec<&str> = text.lines().collect();
        let marks = lines.iter().position(|line| line.contains('^')).unwrap();
        let above = lines[marks - 1].chars().zip(lines[marks].chars());
        let underlined: String = above.filter(|(_, mark)| *mark == '^').map(|(c, _)| c).collect();
        assert_eq!(underlined, format!("{},5", 99 + cell));
        assert!(lines[marks - 1].chars().count() <= 120, "{text}");
    }
}

#[test]
fn a_flood_is_cut_short_in_text_but_never_at_the_cost_of_an_error() {
    const GRAVE: Code = Code { name: "grave", severity: Severity::Error, ..MISPRINT };
    let dataset = dataset();
    let finding = |code| Diagnostic::new(code, dataset.catalogues[0].site(Place::new(7, 2)), "odd");
    let mut flood = vec![finding(&MISPRINT); MOST_IN_TEXT + 4];
    flood.push(finding(&GRAVE));
    let text = render(Format::Text, &flood, &dataset, Path::new(""));
    assert_eq!(text.matches("odd").count(), MOST_IN_TEXT);
    assert!(text.contains("grave") && text.contains("and 5 more"));
    let json = render(Format::Json, &flood, &dataset, Path::new(""));
    assert_eq!(json.matches("odd").count(), flood.len());
}

#[test]
fn sarif_holds_no_more_than_github_takes() {
    const GRAVE: Code = Code { name: "grave", severity: Severity::Error, ..MISPRINT };
    let dataset = dataset();
    let on_page = dataset.catalogues[0].site(Place { page: Some(3), ..Place::new(7, 2) });
    let mut flood =
        vec![Diagnostic::new(&MISPRINT, on_page.clone(), "odd"); sarif::MOST_RESULTS + 4];
    flood.push(Diagnostic::new(&GRAVE, on_page, "odd"));
    let log = render(Format::Sarif, &flood, &dataset, Path::new(""));
    assert!(log.contains("5 more findings were left out"));
    let log: serde_json::Value = serde_json::from_str(&log).unwrap();
    let results = log["runs"][0]["results"].as_array().unwrap();
    assert_eq!((results.len(), results[0]["ruleId"].as_str()), (25_000, Some("grave")));
    assert_eq!(results[0]["locations"][0]["physicalLocation"]["region"]["startLine"], 1);
    assert_ne!(results[1]["partialFingerprints"], results[2]["partialFingerprints"]);
}
