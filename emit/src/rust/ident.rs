//! Rust names for source text. Whatever the text, the name is valid, idiomatic and distinct.

use std::collections::HashSet;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "Self", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue",
    "crate", "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if",
    "impl", "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub",
    "ref", "return", "self", "static", "struct", "super", "trait", "true", "try", "type", "typeof",
    "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

const LONGEST: usize = 72;

/// The names in one namespace.
pub(super) struct Namespace(HashSet<String>);

impl Namespace {
    pub fn without(reserved: &[&str]) -> Self {
        Self(reserved.iter().map(|&name| name.to_owned()).collect())
    }

    /// `rated_torque_nm`; `type_` for a keyword.
    pub fn snake(&mut self, text: &str) -> String {
        let name = words(text).join("_");
        let name = if starts_with_letter(&name) { name } else { format!("n{name}") };
        self.distinct(&name, |number| match number {
            1 => format!("{name}_"),
            _ => format!("{name}_{number}"),
        })
    }

    /// `JawCoupling2`. A leading figure goes last: `92 Sh A` is `ShA92`.
    pub fn camel(&mut self, text: &str) -> String {
        let mut words = words(text);
        match words.iter().position(|word| starts_with_letter(word)) {
            Some(0) => {}
            Some(1) if words[1..].iter().all(|word| starts_with_letter(word)) => {
                words.rotate_left(1)
            }
            _ => words.insert(0, "n".to_owned()),
        }
        let name = words.iter().fold(String::new(), |name, word| join_camel(name, word));
        self.distinct(&name, |number| join_camel(name.clone(), &(number + 1).to_string()))
    }

    fn distinct(&mut self, name: &str, numbered: impl Fn(usize) -> String) -> String {
        let names = std::iter::once(name.to_owned()).chain((1..).map(numbered));
        let mut names = names.filter(|name| !KEYWORDS.contains(&name.as_str()));
        names.find(|name| self.0.insert(name.clone())).unwrap_or_default()
    }
}

fn starts_with_letter(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_alphabetic())
}

fn join_camel(mut name: String, word: &str) -> String {
    // `1 2` must not read as twelve.
    if name.ends_with(|c: char| c.is_ascii_digit()) && !starts_with_letter(word) {
        name.push('_');
    }
    let mut letters = word.chars();
    name.extend(letters.next().map(|first| first.to_ascii_uppercase()));
    name.extend(letters);
    name
}

/// In lower-case ASCII, with accents dropped.
fn words(text: &str) -> Vec<String> {
    let plain = text.nfd().filter(|&c| !is_combining_mark(c)).take(LONGEST).map(|c| match c {
        'ł' | 'Ł' => 'l',
        c if c.is_ascii_alphanumeric() => c.to_ascii_lowercase(),
        _ => ' ',
    });
    plain.collect::<String>().split_whitespace().map(str::to_owned).collect()
}

#[cfg(test)]
mod tests {
    use super::Namespace;

    #[test]
    fn any_text_gives_a_distinct_name() {
        let mut scope = Namespace::without(&["source"]);
        let fields = ["type", "Type", "source", "../Żółć", "2nd", "*/"].map(|t| scope.snake(t));
        assert_eq!(fields, ["type_", "type_2", "source_", "zolc", "n2nd", "n"]);
        let types =
            ["92 Sh A", "ring_1_2", "ring_12", "1.0", "1,0", "self"].map(|t| scope.camel(t));
        assert_eq!(types, ["ShA92", "Ring1_2", "Ring12", "N1_0", "N1_0_2", "Self2"]);
    }
}
