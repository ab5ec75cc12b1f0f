//! Chooses the words by which a recipe finds its table, as a person would: its title, or else a
//! word of its header. A line of prose is never one, as next year's edition will reflow it.

use katalog_model::Grid;

use crate::compile::locate::{Landmark, Outline};
use crate::recipe::Finder;
use crate::toml_file::quoted;

const MOST_WORDS: usize = 8;
/// How many lines above a table are tried as its title.
const LINES_TRIED: usize = 12;
/// How many of a table's cells are tried as the words that set it apart.
const CELLS_TRIED: usize = 24;

pub(super) struct Anchor {
    /// `under`, `having` and `nth`, in TOML.
    pub keys: String,
    pub caption: String,
}

pub(super) fn of(outline: &Outline, block: usize, grid: &Grid) -> Anchor {
    let above = &outline.landmarks[..outline.landmarks.partition_point(|line| line.block <= block)];
    let mut titles: Vec<_> =
        above.iter().rev().take(LINES_TRIED).filter(|it| is_title(it)).collect();
    titles.sort_by_key(|line| (outline.tables_between(line.block, block), line.is_prose));
    let caption = titles.first().map(|line| opening(&line.text.plain)).unwrap_or_default();

    let under = |line: &&Landmark| {
        let (under, nth) =
            ([opening(&line.text.plain)], outline.tables_between(line.block, block) + 1);
        let finder = Finder { under: &under, having: &[], nth: Some(nth) };
        let leads_here = !outline.is_commonplace(&under) && outline.blocks(finder).eq([block]);
        let [caption] = under;
        let counted = if nth > 1 { format!("nth = {nth}\n") } else { String::new() };
        leads_here
            .then(|| Anchor { keys: format!("under = {}\n{counted}", quoted(&caption)), caption })
    };
    let is_worded = |text: &&str| text.chars().filter(|c| c.is_alphabetic()).count() > 2;
    let texts = || grid.cells().map(|cell| cell.text.plain.as_str());
    let having = || {
        let mut words = texts().filter(is_worded).take(CELLS_TRIED).map(|text| [opening(text)]);
        let [words] = words.find(|words| outline.having(words).eq([block]))?;
        Some(Anchor { keys: format!("having = {}\n", quoted(&words)), caption: caption.clone() })
    };
    let counted = || {
        let note = "# No words set this table apart, so it is found by counting.\n";
        // Only with `having` does a table count that has few figures.
        let words = texts().find(|text| text.contains(char::is_alphabetic)).map(opening);
        let keys = match words.filter(|_| !outline.holds_figures(block)) {
            Some(words) => {
                let before =
                    outline.having(std::slice::from_ref(&words)).take_while(|&at| at < block);
                format!("{note}having = {}\nnth = {}\n", quoted(&words), before.count() + 1)
            }
            None => format!("{note}nth = {}\n", outline.tables_between(0, block) + 1),
        };
        Anchor { keys, caption: caption.clone() }
    };
    let own = titles.partition_point(|line| outline.tables_between(line.block, block) == 0);
    let (own, shared) = titles.split_at(own);
    let found = own.iter().find_map(under).or_else(having);
    found.or_else(|| shared.iter().find_map(under)).unwrap_or_else(counted)
}

fn opening(text: &str) -> String {
    text.split_whitespace().take(MOST_WORDS).collect::<Vec<_>>().join(" ")
}

/// "Technical data" and "Table 3. Bores" are titles; "required." and "Keep it dry." are not.
fn is_title(line: &Landmark) -> bool {
    let text = line.text.plain.as_str();
    let letters = text.chars().filter(|c| c.is_alphabetic()).count();
    let reads_as_one = text.starts_with(|c: char| c.is_alphanumeric() && !c.is_lowercase())
        && !text.ends_with(['.', ',', ';', '-'])
        && text.split(' ').nth(MOST_WORDS + 4).is_none()
        && letters >= 3;
    letters > 0 && (!line.is_prose || reads_as_one)
}
