//! HTML pages, and HTML tables inside Markdown.
//!
//! A row's line is that of its `<tr>`. Where several rows share a line, their cells are numbered
//! on through the line, so that no two have one place.

mod content;
mod prescan;
mod table;

use std::collections::HashMap;

use ego_tree::iter::Edge;
use katalog_model::{Block, Diagnostic, Document, Line, Place, Site};
use scraper::{ElementRef, Html, Node};

use crate::budget::Budget;
use crate::codes::CUT_SHORT;
use crate::layout;
pub use prescan::count_tags;
use prescan::line_of;
use table::Reader;

pub fn read(
    source: &str,
    first_line: u32,
    budget: &mut Budget,
    document: &mut Document,
) -> Result<(), Diagnostic> {
    // Elements are counted apart from the cells that they become.
    let scanned = prescan::prescan(source, first_line, &mut Budget::new(budget.limits))?;
    if let Some(line) = scanned.cut_short {
        let site = Site::at(Place::new(line, 1));
        let finding = Diagnostic::new(&CUT_SHORT, site, "the file ends inside a table");
        document.findings.push(finding.with_help("get a whole copy of the file"));
    }
    let page = Html::parse_document(&scanned.html);
    Reader { budget, document, cells_on_line: HashMap::new() }.page(page.root_element(), first_line)
}

impl Reader<'_, '_> {
    fn page(&mut self, root: ElementRef, mut line: u32) -> Result<(), Diagnostic> {
        let (mut markup, mut skipped, mut in_heading) = (String::new(), None, false);
        for edge in root.traverse() {
            let (Edge::Open(node) | Edge::Close(node)) = edge;
            let opens = matches!(edge, Edge::Open(_));
            if skipped.is_some() {
                skipped = skipped.filter(|id| *id != node.id());
            } else if let (Node::Text(text), true) = (node.value(), opens) {
                content::push_text(text, &mut markup);
            } else if let Some(element) = ElementRef::wrap(node) {
                let name = element.value().name();
                if name == "br" && in_heading {
                    markup.push(' ');
                } else if content::breaks(element) {
                    self.push_line(&std::mem::take(&mut markup), line, in_heading);
                    line = line.max(line_of(element));
                }
                if matches!(name.as_bytes(), [b'h', b'1'..=b'6']) {
                    in_heading = opens;
                } else if content::is_unseen(element) {
                    skipped = Some(node.id());
                } else if opens && name == "table" && !table::is_layout(element) {
                    skipped = Some(node.id());
                    let mut tables = vec![element];
                    while let Some(table) = tables.pop() {
                        tables.extend(self.table(table)?.into_iter().rev());
                    }
                } else {
                    content::push_tag(element, opens, &mut markup);
                }
            }
        }
        self.push_line(&markup, line, false);
        Ok(())
    }

    fn push_line(&mut self, markup: &str, line: u32, is_heading: bool) {
        let cell = layout::cell(markup, Place::new(line, 1));
        if is_heading && !cell.is_empty() {
            let heading = Line { raw: cell.raw, text: cell.text, place: cell.place };
            self.document.blocks.push(Block::Heading(heading));
        } else if !cell.is_empty() {
            layout::push_line(cell, &mut self.document.blocks);
        }
    }
}
