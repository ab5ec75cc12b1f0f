//! The strings of a workbook, as runs in their own fonts.

use std::collections::HashMap;
use std::rc::Rc;

use katalog_model::Diagnostic;

use super::styles::set_font;
use crate::budget::Budget;
use crate::office::{Node, Package};
use crate::styled::Style;
use crate::workbook::extras::Run;

/// The shared strings, by index.
#[derive(Default)]
pub struct Strings {
    pub lengths: Vec<usize>,
    /// Those with fonts of their own.
    pub rich: HashMap<usize, Rc<[Run]>>,
}

/// Gathers the runs of one `<si>` or `<is>`.
#[derive(Default)]
pub struct RichText {
    runs: Vec<Run>,
    font: Option<Style>,
    in_text: bool,
    in_phonetics: bool,
}

impl RichText {
    pub fn visit(&mut self, node: &Node) {
        match node {
            Node::Close("r") => self.font = None,
            Node::Open("rPr", _) => self.font = Some(Style::default()),
            Node::Open("t", _) | Node::Close("t") => self.in_text = matches!(node, Node::Open(..)),
            Node::Open("rPh", _) | Node::Close("rPh") => {
                self.in_phonetics = matches!(node, Node::Open(..))
            }
            Node::Open(name, element) => {
                self.font.iter_mut().for_each(|font| set_font(font, name, element));
            }
            Node::Text(text) if self.in_text && !self.in_phonetics => {
                self.runs.push((text.replace("_x000D_", ""), self.font));
            }
            _ => {}
        }
    }

    /// The runs, if any has a font of its own.
    pub fn take(&mut self) -> Option<Rc<[Run]>> {
        let Self { runs, .. } = std::mem::take(self);
        runs.iter().any(|(_, font)| font.is_some()).then(|| runs.into())
    }
}

pub fn shared(package: &mut Package, part: &str, budget: &Budget) -> Result<Strings, Diagnostic> {
    let (mut strings, mut text, mut runs) = (Strings::default(), RichText::default(), 0);
    package.walk(part, |node| {
        text.visit(&node);
        if let Node::Close("si") = node {
            let index = strings.lengths.len();
            runs += text.runs.len().max(1);
            strings.lengths.push(text.runs.iter().map(|(text, _)| text.len()).sum());
            strings.rich.extend(text.take().map(|runs| (index, runs)));
        }
        budget.foresee((runs + text.runs.len()) as u64)
    })?;
    Ok(strings)
}
