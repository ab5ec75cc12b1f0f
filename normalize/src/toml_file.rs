//! The TOML files under `sources/`: decoded, versioned, and able to point at their own lines.

use std::ops::Range;
use std::path::{Path, PathBuf};

use katalog_model::{Code, Diagnostic, Excerpt, Limit, Limits, Place, Severity, Site};
use serde::de::DeserializeOwned;
use toml::Spanned;
use toml::de::{DeTable, DeValue, Deserializer, ValueDeserializer};

/// The newest `format` that this release reads. A file that states none has format 1.
pub const FORMAT: u32 = 2;

/// Each fault costs another pass over the file, so the search ends after so many.
const MOST_FAULTS: usize = 50;
/// Each entry keeps its line, so of a longer one it keeps only its own start.
const LONGEST_LINE: usize = 2_000;

pub const BAD_RECIPE: Code = Code {
    name: "bad-recipe",
    severity: Severity::Error,
    summary: "A recipe, erratum, rule, view or vocabulary file is not valid",
    explanation: "The file is not TOML, has a key or value that its format does not allow, or \
        names something that does not exist. Nothing is compiled until it is mended. \
        `katalog schema` prints the JSON Schemas that let an editor check these files as you type.",
};

#[derive(Clone, Debug)]
pub struct TomlFile {
    /// Empty for a shared file.
    pub catalogue: String,
    /// Relative to the sources folder.
    pub name: String,
    pub text: String,
    line_starts: Vec<usize>,
}

impl TomlFile {
    pub fn new(catalogue: &str, name: &str, text: String) -> Self {
        let breaks = text.match_indices('\n').map(|(at, _)| at + 1);
        let line_starts = std::iter::once(0).chain(breaks).collect();
        Self { catalogue: catalogue.to_owned(), name: name.to_owned(), text, line_starts }
    }

    /// Reads `sources/name`, in whatever encoding an editor saved it.
    pub fn read(
        sources: &Path,
        catalogue: &str,
        name: &str,
        limits: &Limits,
    ) -> Result<Self, Diagnostic> {
        let bytes = katalog_ingest::load(&sources.join(name), limits, Limit::RecipeBytes)
            .map_err(|error| error.in_file(catalogue, name))?;
        Ok(Self::new(catalogue, name, katalog_ingest::decode_text(&bytes)))
    }

    /// Reads every `.toml` file directly in `sources/folder`, by name. A missing folder has none.
    pub fn read_folder(
        sources: &Path,
        catalogue: &str,
        folder: &str,
        limits: &Limits,
        errors: &mut Vec<Diagnostic>,
    ) -> Vec<Self> {
        let entries = std::fs::read_dir(sources.join(folder)).into_iter().flatten().flatten();
        let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
        paths.sort();
        let names = paths.iter().filter_map(|path| path.file_name()?.to_str());
        names
            .filter(|name| name.to_lowercase().ends_with(".toml") && !name.starts_with('.'))
            .map(|name| Self::read(sources, catalogue, &format!("{folder}/{name}"), limits))
            .filter_map(|file| file.map_err(|error| errors.push(error)).ok())
            .collect()
    }

    /// The site of some bytes of the file, shown on their first line.
    pub fn site(&self, span: Range<usize>) -> Site {
        let line = self.line_starts.partition_point(|&start| start <= span.start);
        let line_start = self.line_starts[line - 1];
        let is_far = span.start - line_start > LONGEST_LINE;
        let start = if is_far { self.text.floor_char_boundary(span.start) } else { line_start };
        let end = self.text.floor_char_boundary(span.start + LONGEST_LINE);
        let text = self.text[start..end].lines().next().unwrap_or_default();
        let within = |at: usize| text.floor_char_boundary(at.saturating_sub(start));
        let marked = within(span.start)..within(span.end);
        let column = start - line_start + text[..marked.start].chars().count() + 1;
        Site {
            catalogue: self.catalogue.clone(),
            file: self.name.clone(),
            place: Place::new(line as u32, column as u32),
            label: String::new(),
            excerpt: Some(Excerpt { text: text.to_owned(), marked }),
        }
    }

    pub fn error(&self, span: Range<usize>, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(&BAD_RECIPE, self.site(span), message)
    }

    /// Parses the file. A faulty entry is reported and left out, so that one run shows all faults.
    /// `T` needs a `format` field, and defaults for its arrays of tables.
    pub fn parse<T: DeserializeOwned>(&self, errors: &mut Vec<Diagnostic>) -> Option<T> {
        let whole = self.syntax(errors)?;
        if let Ok(parsed) = T::deserialize(Deserializer::from(whole)) {
            return Some(parsed);
        }
        let mut root = self.syntax(errors)?;
        for _ in 0..MOST_FAULTS {
            let value = Spanned::new(root.span(), DeValue::Table(root.get_ref().clone()));
            let error = match T::deserialize(ValueDeserializer::from(value)) {
                Ok(parsed) => return Some(parsed),
                Err(error) => error,
            };
            let span = error.span().unwrap_or(0..0);
            errors.push(self.shape_error(span.clone(), error.message()));
            if !drop_entry(root.get_mut(), span.start) {
                break;
            }
        }
        None
    }

    fn syntax(&self, errors: &mut Vec<Diagnostic>) -> Option<Spanned<DeTable<'_>>> {
        let (root, faults) = DeTable::parse_recoverable(&self.text);
        let mut faults: Vec<_> = faults
            .iter()
            .take(MOST_FAULTS)
            .map(|f| self.error(f.span().unwrap_or(0..0), f.message()))
            .collect();
        faults.dedup_by_key(|fault| fault.site.place.line);
        if let Some(format) = root.get_ref().get("format") {
            let number = format.get_ref().as_integer().and_then(|n| n.as_str().parse::<u32>().ok());
            if !number.is_some_and(|number| (1..=FORMAT).contains(&number)) {
                let message = format!("this release reads files up to `format = {FORMAT}`");
                faults
                    .push(self.error(format.span(), message).with_help("install a newer katalog"));
            }
        }
        let sound = faults.is_empty();
        errors.append(&mut faults);
        sound.then_some(root)
    }

    fn shape_error(&self, span: Range<usize>, message: &str) -> Diagnostic {
        let Some((unknown, known)) =
            message.split_once(", expected ").filter(|_| message.starts_with("unknown"))
        else {
            return self.error(span, message);
        };
        let name = unknown.split('`').nth(1).unwrap_or_default();
        let help = match closest(name, known.split('`').skip(1).step_by(2)) {
            Some(near) => format!("did you mean `{near}`?"),
            None => format!("use {known}"),
        };
        self.error(span, unknown.replace("unknown field", "unknown key")).with_help(help)
    }
}

/// Removes the entry of a top-level array of tables that holds the byte `at`.
fn drop_entry(root: &mut DeTable<'_>, at: usize) -> bool {
    root.iter_mut().any(|(_, value)| {
        let DeValue::Array(entries) = value.get_mut() else { return false };
        let before = entries.len();
        *entries = entries.iter().filter(|entry| !holds(entry, at)).cloned().collect();
        entries.len() < before
    })
}

fn holds(value: &Spanned<DeValue<'_>>, at: usize) -> bool {
    value.span().contains(&at)
        || match value.get_ref() {
            DeValue::Table(table) => {
                table.iter().any(|(key, value)| key.span().contains(&at) || holds(value, at))
            }
            DeValue::Array(items) => items.iter().any(|item| holds(item, at)),
            _ => false,
        }
}

/// The known name that `name` is most likely a slip for.
pub fn closest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    // The distance takes quadratic time, and much longer or shorter names are never near.
    let is_comparable =
        |known: &&str| name.len().max(known.len()) <= 200.min(3 * name.len().min(known.len()));
    let scored = known
        .into_iter()
        .filter(is_comparable)
        .map(|known| (strsim::normalized_damerau_levenshtein(name, known), known));
    scored
        .filter(|(score, _)| *score >= 0.6)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, known)| known)
}

/// A TOML string on one line.
pub fn quoted(text: &str) -> String {
    let line: String = text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("\"{}\"", line.replace('\\', "\\\\").replace('"', "\\\""))
}
