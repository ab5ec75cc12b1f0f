//! Finds rows by a key as people type it.

/// How well a query fits a key, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Verbatim,
    AllValues,
    SomeValues,
    PartsOfValues,
}

/// The rows that fit best. `label_of` turns a column's name into its label.
pub fn matching(
    query: &str,
    keys: &[&str],
    label_of: &dyn Fn(&str) -> Option<String>,
) -> Vec<usize> {
    let named = named_terms(query, label_of);
    // `50,80` is first tried as the number 50.80, then as 50 and 80.
    for query in [query.to_owned(), query.replace(',', " ")] {
        let fit = |key: &&str| match &named {
            _ if *key == query => Some(Fit::Verbatim),
            Some(named) => fit_named(named, key),
            None => fit_bare(&query, key),
        };
        let fits: Vec<_> = keys.iter().map(fit).collect();
        if let Some(&best) = fits.iter().flatten().min() {
            return (0..keys.len()).filter(|&row| fits[row] == Some(best)).collect();
        }
    }
    Vec::new()
}

/// The keys that are spelled most like the query, likest first.
pub fn nearest<'a>(query: &str, keys: &[&'a str], count: usize) -> Vec<&'a str> {
    let typed = tokens(query).join(" ");
    let likeness = |key: &str| {
        let values: Vec<_> = parts(key).flat_map(|(_, value)| tokens(value)).collect();
        let spelled = if query.contains('=') { tokens(key) } else { values };
        strsim::normalized_damerau_levenshtein(&typed, &spelled.join(" "))
    };
    let mut scored: Vec<_> = keys.iter().map(|&key| (likeness(key), key)).collect();
    scored.sort_by(|a, b| b.0.total_cmp(&a.0));
    scored.into_iter().take(count).map(|(_, key)| key).collect()
}

fn parts(key: &str) -> impl Iterator<Item = (&str, &str)> {
    key.split(';').map(|part| part.split_once('=').unwrap_or(("", part)))
}

/// The labels and values of `d=50;D=80`, `d=50,D=80` or `d = 50 D = 80`.
fn named_terms(
    query: &str,
    label_of: &dyn Fn(&str) -> Option<String>,
) -> Option<Vec<(String, Vec<String>)>> {
    let (mut name, rest) = query.split_once('=')?;
    let mut pieces = rest.split('=').peekable();
    let mut terms = Vec::new();
    while let Some(piece) = pieces.next() {
        let split = pieces.peek().and_then(|_| piece.trim_end().rsplit_once([';', ',', ' ']));
        let (value, next_name) = split.unwrap_or((piece, ""));
        terms
            .push((label_of(name.trim()).unwrap_or_else(|| name.trim().to_owned()), tokens(value)));
        name = next_name;
    }
    Some(terms)
}

fn fit_named(terms: &[(String, Vec<String>)], key: &str) -> Option<Fit> {
    let mut fit = if terms.len() == parts(key).count() { Fit::AllValues } else { Fit::SomeValues };
    for (label, wanted) in terms {
        let value = tokens(parts(key).find(|(other, _)| other == label)?.1);
        if value != *wanted {
            fit = contains_run(&value, wanted).then_some(Fit::PartsOfValues)?;
        }
    }
    Some(fit)
}

fn fit_bare(query: &str, key: &str) -> Option<Fit> {
    let wanted = Some(tokens(query)).filter(|wanted| !wanted.is_empty())?;
    let values: Vec<_> = parts(key).map(|(_, value)| tokens(value)).collect();
    let all = values.concat();
    // How much of the query can be spelled by whole values, in their order.
    let mut reached = vec![0];
    for value in &values {
        let starts = reached.iter().filter(|&&at| wanted[at..].starts_with(value));
        reached.extend(starts.map(|at| at + value.len()).collect::<Vec<_>>());
        reached.sort_unstable();
        reached.dedup();
    }
    let words = query.split([' ', ';']).map(tokens).filter(|word| !word.is_empty());
    let has_words = words.filter(|word| *word != ["x"]).all(|word| contains_run(&all, &word));
    if all == wanted {
        Some(Fit::AllValues)
    } else if reached.contains(&wanted.len()) {
        Some(Fit::SomeValues)
    } else {
        has_words.then_some(Fit::PartsOfValues)
    }
}

fn contains_run(tokens: &[String], part: &[String]) -> bool {
    !part.is_empty() && tokens.windows(part.len()).any(|window| window == part)
}

/// Whole numbers and single letters, so that spacing is free and 5 is never a part of 50.
fn tokens(text: &str) -> Vec<String> {
    let mut tokens: Vec<String> = Vec::new();
    let is_number = |token: &String| token.starts_with(|c: char| c.is_ascii_digit());
    let mut chars = text.chars().flat_map(char::to_lowercase).peekable();
    let mut in_number = false;
    while let Some(c) = chars.next() {
        let is_point =
            in_number && ".,".contains(c) && chars.peek().is_some_and(char::is_ascii_digit);
        match tokens.last_mut() {
            Some(number) if is_point => number.push('.'),
            Some(number) if in_number && c.is_ascii_digit() => number.push(c),
            _ if c.is_alphanumeric() => {
                // The x of `50x80` only parts two numbers.
                if c.is_ascii_digit()
                    && matches!(&tokens[..], [.., n, x] if is_number(n) && x == "x")
                {
                    tokens.pop();
                }
                tokens.push(c.to_string());
            }
            _ => {}
        }
        in_number = is_point || c.is_ascii_digit();
    }
    tokens
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(query: &str, keys: &[&str]) -> Vec<usize> {
        matching(query, keys, &|name| (name == "bore_mm").then(|| "d".to_owned()))
    }

    #[test]
    fn every_spelling_of_two_sizes_finds_the_row() {
        let keys = ["d=5;D=8", "d=50;D=80", "d=80;D=120", "d=6.35;D=14"];
        for query in [
            "d=50;D=80",
            "d=50,D=80",
            "D = 80 d = 50",
            "50x80",
            "50 × 80",
            "50,80",
            "50",
            "bore_mm=50",
        ] {
            assert_eq!(found(query, &keys), [1], "{query}");
        }
        assert_eq!(found("d=6,35,D=14", &keys), [3]);
        assert_eq!(found("80", &keys), [1, 2]);
        for query in ["50x8", "12", "D=50", "", "="] {
            assert!(found(query, &keys).is_empty(), "{query}");
        }
    }

    #[test]
    fn whole_values_win_over_parts() {
        let keys =
            ["size=38/45;spider=92 Sh A", "size=38/45;spider=98 Sh A", "size=38;spider=92 Sh A"];
        assert_eq!(found("38/45", &keys), [0, 1]);
        assert_eq!(found("38/45 92sha", &keys), [0]);
        assert_eq!(found("98 38/45", &keys), [1]);
        assert_eq!(found("38", &keys), [2]);
    }
}
