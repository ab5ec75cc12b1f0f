use katalog_vocabulary::{PROPERTIES, words};

use super::*;
use crate::toml_file::TomlFile;

fn extended(text: &str) -> (Vocabulary, Vec<(u32, String)>) {
    let mut errors = Vec::new();
    let file = TomlFile::new("", "vocabulary.toml", text.to_owned());
    let vocabulary = Vocabulary::extended(&file, &mut errors);
    (vocabulary, errors.into_iter().map(|error| (error.site.place.line, error.message)).collect())
}

#[test]
fn the_built_in_file_passes_the_checks_on_a_users_file() {
    assert_eq!(extended(PROPERTIES).1, []);
    for property in Vocabulary::built_in().properties() {
        let canonical = property.unit.as_ref().map(|unit| crate::text::units::parse(unit.code()));
        assert_eq!(canonical.flatten().map(|p| p.unit), property.unit, "{}", property.name);
    }
}

#[test]
fn every_built_in_heading_names_its_own_property() {
    let vocabulary = Vocabulary::built_in();
    let file: VocabularyFile = toml::from_str(PROPERTIES).unwrap();
    let stated = file.property.iter().flat_map(|(name, entry)| {
        entry.headings.iter().map(|text| (name.get_ref(), text.get_ref()))
    });
    let translated = words()
        .headings
        .iter()
        .flat_map(|(name, texts)| texts.iter().map(move |text| (name, text)));
    for (name, text) in stated.chain(translated) {
        let unit = vocabulary.property(name).unwrap().unit.as_ref();
        let text = unit.map_or(text.clone(), |unit| format!("{text} [{}]", unit.code()));
        assert_eq!(heading::read(&[&text], &vocabulary).property.as_ref(), Some(name), "{text}");
    }
}

#[test]
fn hardness_and_threads_have_one_spelling() {
    let vocabulary = Vocabulary::built_in();
    let spell = |name, text| vocabulary.property(name).unwrap().spell(text);
    for text in ["98 A", "98Sh A", "98 ShA", "98 Sh A (czerwony)", "98° Shore skala A kolor: biały"]
    {
        assert_eq!(spell("spider", text), "98 Sh A");
    }
    assert_eq!(spell("spider", "95/98° Shore A"), "95/98 Sh A");
    assert_eq!(spell("spider", "64 ShD-H"), "64 Sh D-H");
    assert_eq!(spell("spider", "PA"), "PA");
    for (text, spelled) in [("M 6", "M6"), ("M4X10", "M4x10"), ("M2,5 x 10", "M2,5x10")] {
        assert_eq!(spell("screw_thread", text), spelled);
    }
    assert_eq!(spell("screw_thread", "1/4 W"), "1/4 W");
}

#[test]
fn phrases_of_absence_have_a_reason() {
    let vocabulary = Vocabulary::built_in();
    for text in ["Na zamówienie", "Długości wału NA ZAMOWIENIE", "on request", "auf Anfrage"] {
        assert_eq!(vocabulary.absence(text), Some("on request"));
    }
    let stated = vocabulary.absence("proszę podać w zapytaniu lub zamówieniu");
    assert_eq!(stated, Some("to be stated in the order"));
    for text in ["", "NA", "Poliuretan", "120 na zamówienie"] {
        assert_eq!(vocabulary.absence(text), None, "{text}");
    }
}

#[test]
fn folding_leaves_what_a_reader_would_call_the_same() {
    assert_eq!(fold("SIT–LOCK® 1 (Łącznik)"), "sit-lock1lacznik");
    assert_eq!(fold("Wielkos\u{301}c\u{301}\u{a0}H_1"), fold("WIELKOŚĆ H₁"));
}

#[test]
fn a_file_adds_words_properties_and_spellings() {
    let (vocabulary, errors) = extended(
        r#"
        [terms]
        torque = ["coppia"]
        [property.flow]
        about = "Flow"
        unit = "L/min"
        headings = ["wydajność"]
        [property.spider]
        spellings = [{ printed = "-XY$", spelled = "" }]
        "#,
    );
    assert_eq!(errors, []);
    let named = |text| heading::read(&[text], &vocabulary).property;
    assert_eq!(named("Coppia nominale [Nm]").as_deref(), Some("rated_torque"));
    assert_eq!(named("Wydajnosc [l/min]").as_deref(), Some("flow"));
    assert_eq!(vocabulary.property("spider").unwrap().spell("92ShA-XY"), "92 Sh A");
}

#[test]
fn every_fault_of_a_file_is_reported_at_its_line() {
    let (_, errors) = extended(
        "[property.rated_torqe]\n[property.Flow]\n[property.mass]\nunit = 'g'\n\
         plausible = [2, nan]\nheadings = ['?']\nspellings = [{ printed = '(', spelled = '' }]",
    );
    assert_eq!(errors.iter().map(|error| error.0).collect::<Vec<_>>(), [1, 2, 4, 5, 6, 7]);
    assert!(errors[0].1.ends_with("did you mean `rated_torque`?"));
    assert_eq!(errors[5].1, "not a regular expression: unclosed group");
}
