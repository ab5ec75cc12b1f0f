//! Tables from a PDF's own glyphs and lines.
//!
//! | step | modules |
//! |---|---|
//! | open the file, interpret each page | `file`, `page`, `streams`, `font_streams`, `unpacking`, `guard`, `ink`, `outline` |
//! | lines | `shading`, `rules` |
//! | text | `glyphs`, `words`, `spacing`, `phrase` |
//! | boxed tables | `lattice`, `ruled`, `partly_ruled`, `splice` |
//! | where other tables are | `margins`, `charts`, `frames`, `prose`, `runs`, `side_by_side`, `continued`, `scroll`, `strays` |
//! | their cells | `unruled`, `columns`, `wrapping`, `rows`, `spans`, `labels`, `cut_rows`, `groups`, `drawn_marks` |
//! | the document | `blocks`, `reading_order`, `spelling`, `picture` |

mod blocks;
mod charts;
mod columns;
mod continued;
mod cut_rows;
mod drawn_marks;
mod file;
mod font_streams;
mod frames;
mod glyphs;
mod groups;
mod guard;
mod ink;
mod labels;
mod lattice;
mod margins;
mod outline;
mod page;
mod partly_ruled;
mod phrase;
mod picture;
mod prose;
mod reading_order;
mod rows;
mod ruled;
mod rules;
mod runs;
mod scroll;
mod shading;
mod side_by_side;
mod spacing;
mod spans;
mod spelling;
mod splice;
mod strays;
mod streams;
mod table;
mod unpacking;
mod unruled;
mod words;
mod wrapping;

use std::sync::atomic::{AtomicUsize, Ordering};

use hayro_interpret::InterpreterCache;
use katalog_model::{Diagnostic, Document, Place, Site};
use rayon::prelude::*;

use crate::codes::UNREADABLE_FILE;
use crate::codes::pdf::{NO_TEXT_LAYER, UNREADABLE_PAGE};
use crate::options::Options;
use font_streams::FontSizes;
use page::Page;
pub use picture::pdf_pictures;

/// Pages of one batch share their fonts, which cost as much to load as a page does to read.
const BATCH: usize = 8;

const RUN_OCR: &str =
    "run OCR first, for instance `ocrmypdf scan.pdf text.pdf`, and read its output";

pub fn read(
    bytes: &[u8],
    options: &Options,
    progress: &(dyn Fn(usize, usize) + Sync),
) -> Result<Document, Diagnostic> {
    let pdf = file::open(bytes)?;
    let numbers = file::chosen_pages(&pdf, options)?;
    let done = AtomicUsize::new(0);
    let all = numbers.len();
    let read_batch = |numbers: &[u32]| -> Vec<Page> {
        let cache = InterpreterCache::new();
        let mut fonts = FontSizes::default();
        let read_page = |&number: &u32| {
            let source = &pdf.pages()[number as usize - 1];
            let page = Page::read(source, number, &cache, &mut fonts, &options.limits);
            progress(done.fetch_add(1, Ordering::Relaxed) + 1, all);
            page
        };
        numbers.iter().map(read_page).collect()
    };
    let mut pages: Vec<Page> = match numbers.len() <= BATCH {
        true => read_batch(&numbers),
        false => numbers.par_chunks(BATCH).flat_map_iter(read_batch).collect(),
    };
    let mut findings: Vec<Diagnostic> = file::missing_pages(&pdf).into_iter().collect();
    findings.extend(pages.iter_mut().flat_map(|page| page.findings.drain(..)));
    if !pages.iter().any(|page| page.has_text) {
        return Err(textless(findings));
    }
    let laid_out = guard::guarded(|| {
        margins::set_aside(&mut pages);
        let tables = continued::tables(&mut pages);
        findings.extend(pages.iter_mut().flat_map(|page| page.findings.drain(..)));
        blocks::document(pages, tables, &options.limits)
    });
    let mut document = laid_out.map_err(|_| {
        Diagnostic::new(&UNREADABLE_FILE, Site::default(), "cannot follow the layout of this PDF")
            .with_help("read it in parts with `--pages` to find the page at fault")
    })??;
    document.findings.extend(findings);
    document.findings.sort_by_key(|finding| finding.site.place);
    Ok(document)
}

fn textless(findings: Vec<Diagnostic>) -> Diagnostic {
    match findings.into_iter().find(|finding| *finding.code == UNREADABLE_PAGE) {
        Some(damage) => Diagnostic { code: &UNREADABLE_FILE, ..damage },
        None => {
            let message = "this PDF has no text layer: its pages are scans, drawings or blank";
            Diagnostic::new(&UNREADABLE_FILE, Site::default(), message).with_help(RUN_OCR)
        }
    }
}

fn whole_page(number: u32) -> Site {
    Site::at(Place { page: Some(number), ..Place::default() })
}

fn scanned(number: u32) -> Diagnostic {
    let message = format!("page {number} has no text layer: it is a scan or a drawing");
    Diagnostic::new(&NO_TEXT_LAYER, whole_page(number), message).with_help(RUN_OCR)
}

fn damaged(number: u32, what: &str) -> Diagnostic {
    Diagnostic::new(&UNREADABLE_PAGE, whole_page(number), format!("page {number} {what}"))
        .with_help("get a sound copy of the file, or leave the page out with `--pages`")
}
