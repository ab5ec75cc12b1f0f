//! The words of natural languages that katalog knows, so that no other crate spells one.
//!
//! In: a file per language, in `languages/`. Out: [`Words`], the lists of all languages merged,
//! since a catalogue does not say which it is in and often mixes several.
//!
//! This crate serves katalog's own. To add words, give your sources a `vocabulary.toml`.

mod words;

use std::sync::LazyLock;

use toml::{Table, Value};

pub use words::{Layout, Lists, Notation, Words};

/// The built-in properties, in the format of a user's `vocabulary.toml`.
pub const PROPERTIES: &str = include_str!("properties.toml");

/// Those that recipes of format 1 do not see.
pub const LATER_PROPERTIES: &str = include_str!("properties-2.toml");

const LANGUAGES: &[&str] = &[
    include_str!("languages/en.toml"),
    include_str!("languages/pl.toml"),
    include_str!("languages/de.toml"),
    include_str!("languages/cs.toml"),
    include_str!("languages/fr.toml"),
    include_str!("languages/it.toml"),
    include_str!("languages/es.toml"),
    include_str!("languages/pt.toml"),
    include_str!("languages/ru.toml"),
    include_str!("languages/nl.toml"),
];

/// The words of all languages, read on first use.
pub fn words() -> &'static Words {
    static WORDS: LazyLock<Words> = LazyLock::new(|| built_in(&TABLES.1));
    &WORDS
}

/// Without the `[format-2.*]` tables: the words by which a recipe of format 1 names its columns.
pub fn words_of_format_1() -> &'static Words {
    static WORDS: LazyLock<Words> = LazyLock::new(|| built_in(&TABLES.0));
    &WORDS
}

static TABLES: LazyLock<(Table, Table)> =
    LazyLock::new(|| tables(LANGUAGES).expect("the built-in languages are TOML"));

fn built_in(table: &Table) -> Words {
    table.clone().try_into().expect("the built-in languages are valid")
}

/// The words that show where a table starts and ends.
pub fn layout() -> &'static Layout {
    &words().layout
}

/// The words that are printed around figures and units.
pub fn notation() -> &'static Notation {
    &words().notation
}

/// The languages merged: as format 1 sees them, and whole.
fn tables(languages: &[&str]) -> Result<(Table, Table), toml::de::Error> {
    let mut format_1 = Table::new();
    for language in languages {
        merge(&mut format_1, language.parse()?);
    }
    let later = format_1.remove("format-2");
    let mut all = format_1.clone();
    if let Some(Value::Table(later)) = later {
        merge(&mut all, later);
    }
    Ok((format_1, all))
}

/// Appends each list of `more` to the list of that name. A word that two languages share stays one.
fn merge(all: &mut Table, more: Table) {
    for (name, value) in more {
        match (all.get_mut(&name), value) {
            (Some(Value::Table(all)), Value::Table(more)) => merge(all, more),
            (Some(Value::Array(all)), Value::Array(mut more)) => {
                more.retain(|word| !all.contains(word));
                all.append(&mut more);
            }
            (_, value) => drop(all.insert(name, value)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn merged(languages: &[&str]) -> Result<Words, toml::de::Error> {
        tables(languages)?.1.try_into()
    }

    #[test]
    fn format_1_sees_no_later_word() {
        let has = |words: &Words| words.terms.contains_key("voltage");
        assert!(has(words()) && !has(words_of_format_1()));
    }

    #[test]
    fn languages_add_to_each_list_in_their_order() {
        let words = merged(&[
            "layout.caption = ['table', 'tab.']\nterms.mass = ['weight*']",
            "layout.caption = ['tab.', 'tabela']\nterms.power = ['moc']",
        ])
        .unwrap();
        assert_eq!(words.layout.caption, ["table", "tab.", "tabela"]);
        assert!(words.terms.keys().eq(["mass", "power"]));
    }

    #[test]
    fn a_misspelt_list_is_refused() {
        let error = merged(&["layout.captoin = ['table']"]).unwrap_err();
        assert!(error.message().contains("captoin"), "{error}");
    }

    #[test]
    fn each_language_is_valid_alone() {
        for language in LANGUAGES {
            merged(&[language]).unwrap();
        }
    }

    #[test]
    fn no_spelling_stands_for_two_units() {
        for lists in [&words().units, &words().unit_symbols, &words().unit_phrases] {
            let mut seen = std::collections::HashSet::new();
            for spelling in lists.values().flatten() {
                assert!(seen.insert(spelling), "{spelling}");
            }
        }
    }
}
