//! Drafts recipes for a document that has none. Each draft is tried on the engine itself.

mod columns;
mod finder;
mod key;
mod outline;

use std::collections::HashMap;
use std::fmt::Write;

use katalog_model::{Document, Grid, Limits, Site};

use crate::compile::footnotes::Footnotes;
use crate::compile::ledger::Trail;
use crate::compile::locate::Outline;
use crate::compile::shape::{Frame, Shaper};
use crate::compile::typing::Reader;
use crate::infer::sheet::Sheet;
use crate::recipe::TableRecipe;
use crate::text::reading::Habits;
use crate::vocabulary::{Vocabulary, fold};

/// Starts each comment that asks a person for a decision.
pub const DECIDE: &str = "# DECIDE:";

/// A recipe in TOML for each table of figures.
/// Table names start with `prefix`.
pub fn recipes(document: &Document, prefix: &str, vocabulary: &Vocabulary) -> Vec<String> {
    let outline = Outline::new(document, vocabulary);
    let habits = |grid: &Grid| Habits::of(grid.cells().map(|cell| cell.text.plain.as_str()));
    let all = Habits::of(
        document.grids().flat_map(|(_, grid)| grid.cells()).map(|cell| cell.text.plain.as_str()),
    );
    let mut names = Names::default();
    let mut drafts = Vec::new();
    for (block, grid) in document.grids().filter(|&(block, _)| outline.holds_figures(block)) {
        let found = finder::of(&outline, block, grid);
        let reader = Reader {
            vocabulary,
            footnotes: Footnotes::default(),
            table: habits(grid),
            document: all,
        };
        let Some(body) = shape(grid, &reader) else {
            drafts.push(format!("{DECIDE} this table's shape is not clear; write a [[table]] for it.\n[[skip]]\n{}why = \"Not yet described.\"\n", found.keys));
            continue;
        };
        let words = Some(slug(&found.caption, 4))
            .filter(|words| !words.is_empty() && words != prefix)
            .unwrap_or("table".to_owned());
        let name = names.unique(&format!(
            "{prefix}_{}",
            words.strip_prefix(&format!("{prefix}_")).unwrap_or(&words)
        ));
        let about = if found.caption.is_empty() {
            format!("Table {}", drafts.len() + 1)
        } else {
            found.caption
        };
        drafts.push(format!(
            "[[table]]\nname = \"{name}\"\nabout = {}\n{}{body}",
            quoted(&about),
            found.keys
        ));
    }
    drafts
}

/// The keys that describe a grid's shape and columns.
fn shape(grid: &Grid, reader: &Reader) -> Option<String> {
    let sheet = Sheet::new(grid);
    let mut text = outline::of(&sheet, reader.vocabulary);
    let columns = columns::of(&sheet, &text, reader)?;
    let frame = try_out(&sheet, &format!("{text}{columns}"), reader.vocabulary)?;
    let _ = write!(text, "{}{columns}", key::of(&frame)?);
    Some(text)
}

/// The named fields that a recipe makes of a sheet.
fn try_out<'d>(sheet: &Sheet<'d>, recipe: &str, vocabulary: &Vocabulary) -> Option<Frame<'d>> {
    let recipe: TableRecipe =
        toml::from_str(&recipe.replace("[table.columns]", "[columns]")).ok()?;
    let mut shaper = Shaper {
        name: "",
        site: &Site::default(),
        vocabulary,
        limits: &Limits::NONE,
        trail: &mut Trail::default(),
    };
    Some(shaper.part(sheet.clone(), recipe.layout()))
}

/// Each name that is taken, with the last number that was put after it.
#[derive(Default)]
struct Names(HashMap<String, usize>);

impl Names {
    /// Whether the name was free.
    fn take(&mut self, name: &str) -> bool {
        !self.0.contains_key(name) && self.0.insert(name.to_owned(), 1).is_none()
    }

    fn unique(&mut self, name: &str) -> String {
        let mut unique = name.to_owned();
        while !self.take(&unique) {
            let count = self.0.entry(name.to_owned()).or_default();
            *count += 1;
            unique = format!("{name}_{count}");
        }
        unique
    }
}

/// The first words of a text, in ASCII snake case.
pub fn slug(text: &str, most_words: usize) -> String {
    let ascii = |word: &str| {
        fold(word).chars().filter(char::is_ascii_alphanumeric).take(14).collect::<String>()
    };
    let words =
        text.split(|c: char| !c.is_alphanumeric()).map(ascii).filter(|word| !word.is_empty());
    words.take(most_words).collect::<Vec<_>>().join("_")
}

/// A TOML string on one line.
pub fn quoted(text: &str) -> String {
    let line: String = text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("\"{}\"", line.replace('\\', "\\\\").replace('"', "\\\""))
}
