//! Finds each recipe's grids by content.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use katalog_model::{Block, Cell, Diagnostic, Document, Grid, Place, Site, Text};

use crate::codes::TABLE_NOT_FOUND;
use crate::infer::figures::holds_figures;
use crate::recipe::{Entry, Finder, Part, TableRecipe};
use crate::toml_file::closest;
use crate::vocabulary::{Vocabulary, fold, push_folded};

/// So many lost tables are told the nearest line, as each guess reads the whole document.
const MOST_GUESSES: usize = 30;
const COMMONPLACE: usize = 20;

/// A heading, a line of text or a table's title.
pub struct Landmark<'d> {
    pub block: usize,
    pub raw: &'d str,
    pub text: &'d Text,
    pub place: Place,
    pub is_prose: bool,
    folded: String,
}

struct Printed<'d> {
    block: usize,
    grid: &'d Grid,
    vocabulary: &'d Vocabulary,
    holds_figures: OnceLock<bool>,
    /// The lines right above it, where they may be its title row.
    caption: &'d [Block],
    /// Folded, a line for each cell that has a letter.
    words: OnceLock<String>,
}

/// A document, indexed for searching.
pub struct Outline<'d> {
    pub landmarks: Vec<Landmark<'d>>,
    /// The indexes of the landmarks, in the order of their folded texts.
    by_text: Vec<usize>,
    grids: Vec<Printed<'d>>,
}

/// A grid that a finder leads to, and how many blocks after its landmark it stands.
#[derive(Clone, Copy)]
struct Lead {
    block: usize,
    distance: usize,
}

impl Landmark<'_> {
    /// Whether the line starts with these whole words, given folded.
    pub fn starts_with(&self, words: &str) -> bool {
        let plain = &self.text.plain;
        let mut ends = plain.char_indices().filter(|(_, c)| !c.is_alphanumeric()).map(|(at, _)| at);
        self.folded == words
            || (self.folded.starts_with(words) && ends.any(|end| fold(&plain[..end]) == words))
    }
}

impl Printed<'_> {
    fn holds_figures(&self) -> bool {
        *self.holds_figures.get_or_init(|| holds_figures(self.grid, self.vocabulary))
    }

    fn fits(&self, having: &[String]) -> bool {
        let words = || {
            self.words.get_or_init(|| {
                let texts = self.grid.cells().map(|cell| cell.text.plain.as_str());
                let caption = self.caption.iter().filter_map(|block| match block {
                    Block::Text(line) => Some(line.text.plain.as_str()),
                    _ => None,
                });
                // A page break may part the lines of a title.
                let title = titles(self.grid).next().map(|cell| cell.text.plain.as_str());
                let caption = caption.chain(title).collect::<Vec<_>>().join(" ");
                let texts = texts.chain([caption.as_str()]);
                let mut words = String::new();
                for text in texts.filter(|text| text.contains(char::is_alphabetic)) {
                    push_folded(&mut words, text);
                    words.push('\n');
                }
                words
            })
        };
        match having {
            [] => self.holds_figures(),
            _ => having.iter().all(|wanted| words().contains(wanted)),
        }
    }
}

fn titles(grid: &Grid) -> impl Iterator<Item = &Cell> {
    let alone = grid.rows.iter().take_while(|row| row.iter().skip(1).all(Cell::is_empty));
    alone.filter_map(|row| row.first()).filter(|cell| !cell.is_empty())
}

/// On a printed page, a title row without rules looks like a line or two of text above the table.
fn caption<'d>(before: &'d [Block], grid: &Grid) -> &'d [Block] {
    let is_printed =
        |block: &&Block| matches!(block, Block::Text(line) if line.place.bounds.is_some());
    let room = 2_usize.saturating_sub(titles(grid).count());
    &before[before.len() - before.iter().rev().take(room).take_while(is_printed).count()..]
}

fn folded(texts: &[String]) -> Vec<String> {
    texts.iter().map(|text| fold(&katalog_ingest::markup::read(text).plain)).collect()
}

impl<'d> Outline<'d> {
    pub fn new(document: &'d Document, vocabulary: &'d Vocabulary) -> Self {
        let mut outline = Self { landmarks: Vec::new(), by_text: Vec::new(), grids: Vec::new() };
        for (block, content) in document.blocks.iter().enumerate() {
            let is_prose = matches!(content, Block::Text(_));
            let landmark = |raw: &'d str, text: &'d Text, place| Landmark {
                block,
                raw,
                text,
                place,
                is_prose,
                folded: fold(&text.plain),
            };
            match content {
                Block::Heading(line) | Block::Text(line) => {
                    outline.landmarks.push(landmark(&line.raw, &line.text, line.place))
                }
                Block::Table(grid) => {
                    outline.landmarks.extend(
                        titles(grid).map(|cell| landmark(&cell.raw, &cell.text, cell.place)),
                    );
                    outline.grids.push(Printed {
                        block,
                        grid,
                        vocabulary,
                        holds_figures: OnceLock::new(),
                        caption: caption(&document.blocks[..block], grid),
                        words: OnceLock::new(),
                    });
                }
                Block::Footnote(_) => {}
            }
        }
        outline.by_text = (0..outline.landmarks.len()).collect();
        outline.by_text.sort_by_key(|&at| &outline.landmarks[at].folded);
        outline
    }

    /// Takes `pieces` for the rest of the grid at `block`: no finder leads to them, or starts among them.
    pub fn join(&mut self, block: usize, pieces: &[usize]) {
        let within = block + 1..=pieces.last().copied().unwrap_or(block);
        self.grids.retain(|grid| !within.contains(&grid.block));
        self.by_text.retain(|&at| !within.contains(&self.landmarks[at].block));
    }

    pub fn holds_figures(&self, block: usize) -> bool {
        self.grids
            .binary_search_by_key(&block, |grid| grid.block)
            .is_ok_and(|at| self.grids[at].holds_figures())
    }

    /// How many tables of figures stand from block `from` up to block `to`.
    pub fn tables_between(&self, from: usize, to: usize) -> usize {
        self.fitting(from, &[]).take_while(|&block| block < to).count()
    }

    /// The landmarks that start with `words`. A line that says nothing else is
    /// preferred to a longer heading, and that to prose, which may start the same way by chance.
    fn matches(&self, words: &str) -> Vec<usize> {
        let text = |at: &usize| self.landmarks[*at].folded.as_str();
        let from_here = &self.by_text[self.by_text.partition_point(|at| text(at) < words)..];
        let alike = from_here.iter().copied().take_while(|at| text(at).starts_with(words));
        let mut found: Vec<usize> =
            alike.filter(|&at| self.landmarks[at].starts_with(words)).collect();
        found.sort_unstable();
        let rank = |&at: &usize| match &self.landmarks[at] {
            landmark if landmark.folded == words => 0,
            landmark => 1 + u8::from(landmark.is_prose),
        };
        let best = found.iter().map(rank).min();
        found.retain(|at| Some(rank(at)) == best);
        found
    }

    /// Whether too many lines say just these words for them to find one table.
    pub fn is_commonplace(&self, under: &[String]) -> bool {
        let before = |words: &str, or_equal: bool| {
            let is_before = |text: &str| text < words || or_equal && text == words;
            self.by_text.partition_point(|&at| is_before(&self.landmarks[at].folded))
        };
        folded(under).iter().all(|words| before(words, true) - before(words, false) > COMMONPLACE)
    }

    /// The grids that have these words.
    pub fn having(&self, words: &[String]) -> impl Iterator<Item = usize> {
        let words = folded(words);
        self.grids.iter().filter(move |grid| grid.fits(&words)).map(|grid| grid.block)
    }

    /// The landmarks at which the path `under` ends.
    pub fn follow(&self, under: &[String]) -> Vec<usize> {
        let path = folded(under);
        let Some((first, rest)) = path.split_first() else { return Vec::new() };
        let next = |at: usize, words: &String| {
            (at + 1..self.landmarks.len()).find(|&at| self.landmarks[at].starts_with(words))
        };
        self.matches(first)
            .into_iter()
            .filter_map(|start| rest.iter().try_fold(start, next))
            .collect()
    }

    fn fitting(&self, from: usize, having: &[String]) -> impl Iterator<Item = usize> {
        let later = &self.grids[self.grids.partition_point(|grid| grid.block < from)..];
        later.iter().filter(move |grid| grid.fits(having)).map(|grid| grid.block)
    }

    fn leads(&self, finder: Finder) -> Vec<Lead> {
        let having = folded(finder.having);
        if finder.under.is_empty() && finder.nth.is_none() {
            return self.fitting(0, &having).map(|block| Lead { block, distance: 0 }).collect();
        }
        let starts = match finder.under {
            [] => vec![0],
            under => self.follow(under).into_iter().map(|at| self.landmarks[at].block).collect(),
        };
        let skipped = finder.nth.unwrap_or(1).saturating_sub(1);
        let lead = |start: usize| {
            self.fitting(start, &having)
                .nth(skipped)
                .map(|block| Lead { block, distance: block - start })
        };
        let mut leads: Vec<Lead> = starts.into_iter().rev().filter_map(lead).collect();
        leads.dedup_by_key(|lead| lead.block);
        leads.reverse();
        leads
    }

    /// Every grid that a finder may mean.
    pub fn blocks(&self, finder: Finder) -> impl Iterator<Item = usize> {
        self.leads(finder).into_iter().map(|lead| lead.block)
    }

    pub fn site(&self, block: usize) -> Site {
        let at = self.grids.binary_search_by_key(&block, |grid| grid.block);
        let grid = at.ok().map(|at| self.grids[at].grid);
        Site::at(
            grid.and_then(|grid| grid.cells().find(|cell| !cell.is_empty()))
                .map(|cell| cell.place)
                .unwrap_or_default(),
        )
    }

    /// The grids of each recipe, the first part first.
    pub fn locate(&self, recipes: &[Entry<TableRecipe>]) -> Vec<Result<Vec<usize>, Diagnostic>> {
        let leads: Vec<Vec<Lead>> =
            recipes.iter().map(|recipe| self.leads(recipe.item.finder())).collect();
        // The surest claims go first, so that a recipe whose table is gone cannot take the next one.
        let mut order: Vec<usize> = (0..recipes.len()).collect();
        order.sort_by_key(|&at| (leads[at].len(), leads[at].first().map(|lead| lead.distance)));
        let mut owners: BTreeMap<usize, &TableRecipe> = BTreeMap::new();
        let mut located = BTreeMap::new();
        for (turn, at) in order.into_iter().enumerate() {
            let blocks = self.claim(&recipes[at], &leads[at], &owners, turn < MOST_GUESSES);
            owners.extend(blocks.iter().flatten().map(|&block| (block, &recipes[at].item)));
            located.insert(at, blocks);
        }
        located.into_values().collect()
    }

    fn claim(
        &self,
        entry: &Entry<TableRecipe>,
        leads: &[Lead],
        owners: &BTreeMap<usize, &TableRecipe>,
        may_guess: bool,
    ) -> Result<Vec<usize>, Diagnostic> {
        let recipe = &entry.item;
        let fail = |what: &str| {
            Diagnostic::new(
                &TABLE_NOT_FOUND,
                entry.site.clone(),
                format!("table `{}` {what}", recipe.name()),
            )
        };
        let rival = |block: usize| {
            owners.get(&block).filter(|owner| owner.cells.is_none() || recipe.cells.is_none())
        };
        let taken = |what: &str, block: usize| {
            let owner = rival(block).map_or("", |owner| owner.name());
            fail(what)
                .with_related(
                    self.site(block).labelled(format!("the next table belongs to `{owner}`")),
                )
                .with_help("if two recipes are to share one printed table, give each its `cells`")
        };
        let mut free: Vec<usize> =
            leads.iter().map(|lead| lead.block).filter(|&block| rival(block).is_none()).collect();
        // A continuation often repeats the heading.
        let chain = |first: usize| {
            let next = |last: &mut usize, part: &Part| {
                *last = self.fitting(*last + 1, &folded(part.having())).next()?;
                Some(*last)
            };
            recipe.parts().scan(first, next).collect::<Vec<_>>()
        };
        let continuations = free.first().map(|&first| chain(first)).unwrap_or_default();
        free.retain(|block| !continuations.contains(block));
        let mut blocks = match (&free[..], leads) {
            ([_], _) => free,
            ([], []) => {
                return Err(
                    fail("is not found").with_help(self.why_not(recipe.finder(), may_guess))
                );
            }
            ([], [.., last]) => return Err(taken("is not found", last.block)),
            _ => {
                let error = fail("could be any of several")
                    .with_help("narrow it down with a longer `under`, `having` or `nth`");
                return Err(free.iter().take(5).fold(error, |error, &block| {
                    error.with_related(self.site(block).labelled("this one"))
                }));
            }
        };
        if let Some(&block) = continuations.iter().find(|&&block| rival(block).is_some()) {
            return Err(taken("has lost its continuation", block));
        }
        if continuations.len() < recipe.parts().count() {
            return Err(fail("has lost its continuation"));
        }
        blocks.extend(continuations);
        Ok(blocks)
    }

    fn why_not(&self, finder: Finder, may_guess: bool) -> String {
        let absent = finder
            .under
            .iter()
            .zip(folded(finder.under))
            .find(|(_, words)| self.matches(words).is_empty());
        let Some((wanted, _)) = absent else {
            return "no table fits `under`, `having` and `nth` together; compare them with the document".to_owned();
        };
        match closest(
            wanted,
            self.landmarks
                .iter()
                .map(|landmark| landmark.text.plain.as_str())
                .take_while(|_| may_guess),
        ) {
            Some(near) => format!("no line starts with \"{wanted}\"; the nearest is \"{near}\""),
            None => format!(
                "no line starts with \"{wanted}\"; set `under` to a heading or caption above the table"
            ),
        }
    }
}
