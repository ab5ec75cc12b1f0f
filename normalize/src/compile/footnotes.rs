//! Ties footnote marks to the notes printed under a table.

use std::sync::Arc;

use katalog_model::{Block, Document, Footnote};

#[derive(Default)]
pub struct Footnotes<'d>(Vec<&'d Footnote>);

impl<'d> Footnotes<'d> {
    /// The notes between a table's first grid and the next table or heading. Further on, the same
    /// marks mean something else. `passing` other tables may stand in between.
    pub fn under(document: &'d Document, blocks: &[usize], passing: usize) -> Self {
        let (Some(&first), Some(&last)) = (blocks.first(), blocks.last()) else {
            return Self::default();
        };
        let mut passed = 0;
        let near =
            document.blocks.iter().enumerate().skip(first).take_while(|&(at, block)| match block {
                Block::Table(_) if at > last => {
                    passed += 1;
                    passed <= passing
                }
                Block::Heading(_) => at < last || passed < passing,
                _ => true,
            });
        Self(
            near.filter_map(
                |(_, block)| if let Block::Footnote(note) = block { Some(note) } else { None },
            )
            .collect(),
        )
    }

    pub fn text<'m>(&self, marks: impl Iterator<Item = &'m String>) -> Option<Arc<str>> {
        let mut notes: Vec<String> = Vec::new();
        for mark in marks {
            let note = match self.0.iter().find(|note| note.mark == *mark) {
                Some(note) => note.text.clone(),
                None => format!("Footnote {mark}, whose text is not printed under the table."),
            };
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
        (!notes.is_empty()).then(|| notes.join(" ").into())
    }
}
