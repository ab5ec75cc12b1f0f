//! Chooses the words by which a recipe finds its table.

use katalog_model::Grid;

use super::{DECIDE, quoted};
use crate::compile::locate::Outline;
use crate::recipe::Finder;

const MOST_WORDS: usize = 8;
/// How many lines above a table are tried as its landmark.
const LINES_TRIED: usize = 12;

pub struct Found {
    /// `under`, `having` and `nth`, in TOML.
    pub keys: String,
    pub caption: String,
}

pub fn of(outline: &Outline, block: usize, grid: &Grid) -> Found {
    let above = &outline.landmarks[..outline.landmarks.partition_point(|line| line.block <= block)];
    let mut lines: Vec<_> = above
        .iter()
        .rev()
        .take(LINES_TRIED)
        .filter(|line| line.text.plain.contains(char::is_alphabetic))
        .collect();
    // A heading or title names a table better than the sentence just above it.
    lines.sort_by_key(|line| (outline.tables_between(line.block, block), line.is_prose));
    let opening =
        |text: &str| text.split_whitespace().take(MOST_WORDS).collect::<Vec<_>>().join(" ");
    let leads_here = |under: &[String], nth| {
        outline.blocks(Finder { under, having: &[], nth: Some(nth) }).eq([block])
    };

    for line in &lines {
        let (under, nth) =
            ([opening(&line.text.plain)], outline.tables_between(line.block, block) + 1);
        if !outline.is_commonplace(&under) && leads_here(&under, nth) {
            let nth = if nth > 1 { format!("nth = {nth}\n") } else { String::new() };
            let [caption] = under;
            return Found { keys: format!("under = {}\n{nth}", quoted(&caption)), caption };
        }
    }
    let caption = lines.first().map(|line| opening(&line.text.plain)).unwrap_or_default();
    let header = grid.rows.iter().take(2).flatten().map(|cell| [opening(&cell.text.plain)]);
    let keys = match header
        .filter(|[text]| text.chars().filter(|c| c.is_alphabetic()).count() > 2)
        .find(|text| outline.only_fit(text, block))
    {
        Some([text]) => format!("having = {}\n", quoted(&text)),
        None => format!(
            "{DECIDE} no words set this table apart, so it is found by counting.\nnth = {}\n",
            outline.tables_between(0, block) + 1
        ),
    };
    Found { keys, caption }
}
