//! Office Open XML workbooks (ECMA-376).

use std::collections::{BTreeMap, HashMap, HashSet};
use std::io::Cursor;
use std::rc::Rc;

use calamine::{Data, Dimensions, Reader, SheetType, Xlsx};
use katalog_model::{Diagnostic, Limit};
use quick_xml::events::BytesStart;

use super::book::Book;
use super::errors::damaged;
use super::extras::{Extras, Position, place, push_run};
use super::number_format::NumberFormat;
use super::package::{Node, Package, attribute, number};
use super::sheet::Sheet;
use crate::budget::Budget;
use crate::codes::unreadable;

/// The shared strings, by index.
#[derive(Default)]
struct Strings {
    lengths: Vec<usize>,
    /// Those with raised or lowered parts.
    rich: HashMap<usize, Rc<str>>,
}

pub fn read(mut package: Package, book: &mut Book) -> Result<(), Diagnostic> {
    let main =
        relationships(&mut package, "", "")?.into_values().find(|part| part.contains("workbook"));
    let Some(main) = main.filter(|part| part.ends_with(".xml")) else {
        return Err(unreadable("this ZIP archive is not an XLSX or ODS workbook")
            .with_help("unpack it, or save the document as XLSX, HTML or PDF"));
    };
    let (folder, name) = main.split_at(main.rfind('/').map_or(0, |slash| slash + 1));
    let parts = sheet_parts(&mut package, folder, name)?;
    let strings = shared_strings(&mut package, folder, &book.budget)?;
    // calamine keeps some hundred bytes for each style.
    let mut styles = 0;
    package.walk(&format!("{folder}styles.xml"), |node| {
        styles += u64::from(matches!(node, Node::Open(..)));
        book.options.limits.allow(Limit::TableCells, styles, "entries in the table of styles")
    })?;
    let mut workbook = Xlsx::new(Cursor::new(package.bytes)).map_err(damaged)?;
    let sheets = workbook.sheets_metadata().to_vec();
    book.sheets = sheets.len();
    let (mut formats, mut foreseen) = (HashMap::new(), Budget::new(&book.options.limits));
    for ((page, about), part) in (1..).zip(&sheets).zip(parts) {
        if about.typ != SheetType::WorkSheet || !book.options.wants_page(page) {
            continue;
        }
        let extras = extras(&mut package, &part, &strings, page, &mut foreseen)?;
        let mut cells = workbook.worksheet_cells_reader(&about.name).map_err(damaged)?;
        let mut sheet = Sheet::new(page);
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let format = cells.styles().get(style).and_then(|found| {
                let code = &found.number_format.as_ref()?.format_code;
                Some(&*formats.entry(style).or_insert_with(|| NumberFormat::parse(code)))
            });
            let value = Data::from(cell.get_value().clone());
            sheet.put(cell.get_position(), &value, format, &mut book.budget)?;
        }
        book.add(sheet, about, extras)?;
    }
    Ok(())
}

/// The parts that `folder/name` refers to, by id.
fn relationships(
    package: &mut Package,
    folder: &str,
    name: &str,
) -> Result<BTreeMap<String, String>, Diagnostic> {
    let mut parts = BTreeMap::new();
    package.walk(&format!("{folder}_rels/{name}.rels"), |node| {
        if let Node::Open("Relationship", element) = node
            && let (Some(id), Some(target)) =
                (attribute(element, "Id"), attribute(element, "Target"))
        {
            let part =
                target.strip_prefix('/').map_or_else(|| format!("{folder}{target}"), Into::into);
            parts.insert(id.into_owned(), part);
        }
        Ok(())
    })?;
    Ok(parts)
}

fn sheet_parts(package: &mut Package, folder: &str, name: &str) -> Result<Vec<String>, Diagnostic> {
    let targets = relationships(package, folder, name)?;
    let (mut parts, mut seen) = (Vec::new(), HashSet::new());
    package.walk(&format!("{folder}{name}"), |node| {
        if let Node::Open("sheet", element) = node {
            let part = attribute(element, "id").and_then(|id| targets.get(id.as_ref()));
            // Sheets that share a part would multiply the unpacked size.
            let part = part.filter(|part| seen.insert(part.to_lowercase()));
            parts.push(part.ok_or_else(|| damaged("a sheet has no content of its own"))?.clone());
        }
        Ok(())
    })?;
    Ok(parts)
}

/// Gathers the runs of one `<si>` or `<is>`.
#[derive(Default)]
struct RichText {
    markup: String,
    shift: i8,
    is_shifted: bool,
    in_text: bool,
    in_phonetics: bool,
}

impl RichText {
    fn visit(&mut self, node: &Node) {
        match node {
            Node::Open("r", _) => self.shift = 0,
            Node::Open("vertAlign", element) => {
                self.shift = match attribute(element, "val").as_deref() {
                    Some("superscript") => 1,
                    Some("subscript") => -1,
                    _ => 0,
                };
                self.is_shifted |= self.shift != 0;
            }
            Node::Open("t", _) | Node::Close("t") => self.in_text = matches!(node, Node::Open(..)),
            Node::Open("rPh", _) | Node::Close("rPh") => {
                self.in_phonetics = matches!(node, Node::Open(..))
            }
            Node::Text(text) if self.in_text && !self.in_phonetics => {
                push_run(&mut self.markup, &text.replace("_x000D_", ""), self.shift);
            }
            _ => {}
        }
    }

    /// The markup, if any of it is off the line.
    fn take(&mut self) -> Option<Rc<str>> {
        let Self { markup, is_shifted, .. } = std::mem::take(self);
        is_shifted.then(|| markup.into())
    }
}

fn shared_strings(
    package: &mut Package,
    folder: &str,
    budget: &Budget,
) -> Result<Strings, Diagnostic> {
    let (mut strings, mut text) = (Strings::default(), RichText::default());
    package.walk(&format!("{folder}sharedStrings.xml"), |node| {
        text.visit(&node);
        if let Node::Close("si") = node {
            let index = strings.lengths.len();
            strings.lengths.push(text.markup.len());
            strings.rich.extend(text.take().map(|markup| (index, markup)));
        }
        budget.foresee(strings.lengths.len() as u64)
    })?;
    Ok(strings)
}

/// What has been met inside the current `<c>`.
#[derive(Default)]
struct OpenCell {
    is_shared: bool,
    formula: Option<String>,
    value: String,
    inside: Option<char>,
    is_text: bool,
    text: RichText,
}

fn extras(
    package: &mut Package,
    part: &str,
    strings: &Strings,
    page: u32,
    budget: &mut Budget,
) -> Result<Extras, Diagnostic> {
    let is_hidden = |element: &BytesStart| {
        matches!(attribute(element, "hidden").as_deref(), Some("1" | "true"))
    };
    let (mut extras, mut cell) = (Extras::default(), OpenCell::default());
    let (mut at, mut entries): (Position, u64) = ((0, 0), 0);
    package.walk(part, |node| {
        cell.text.visit(&node);
        match node {
            Node::Open("col", element) if is_hidden(element) => {
                let index = |name| number(element, name).unwrap_or(0).saturating_sub(1);
                extras.hidden_columns.push(index("min")..=index("max"));
            }
            Node::Open("row", element) => {
                at = (number(element, "r").map_or(at.0, |row| row.saturating_sub(1)), 0);
                extras.hidden_rows.extend(is_hidden(element).then_some(at.0..=at.0));
            }
            Node::Close("row") => at.0 = at.0.saturating_add(1),
            Node::Open("c", element) => {
                at = attribute(element, "r").and_then(|name| position(&name)).unwrap_or(at);
                let kind = attribute(element, "t");
                cell = OpenCell::default();
                cell.is_shared = kind.as_deref() == Some("s");
                cell.is_text = matches!(kind.as_deref(), Some("str" | "inlineStr"));
            }
            Node::Open("f", _) => (cell.inside, cell.formula) = (Some('f'), Some("=".into())),
            Node::Open("v", _) => cell.inside = Some('v'),
            Node::Close("f" | "v") => cell.inside = None,
            Node::Text(text) if cell.inside == Some('v') => cell.value.push_str(text),
            Node::Text(text) if cell.inside == Some('f') => {
                cell.formula.get_or_insert_default().push_str(text);
            }
            Node::Close("c") => {
                let index = cell.value.trim().parse().ok().filter(|_| cell.is_shared);
                let shared = index.and_then(|index: usize| strings.rich.get(&index).cloned());
                let length = index.and_then(|index| strings.lengths.get(index));
                budget.unpack(length.map_or(0, |length| *length as u64), place(page, at))?;
                // A formula that was never calculated must not pass for an empty cell.
                let uncalculated =
                    cell.formula.take().filter(|_| cell.value.is_empty() && !cell.is_text);
                let markup = shared.or_else(|| cell.text.take()).or(uncalculated.map(Into::into));
                extras.texts.extend(markup.map(|markup| (at, markup)));
                at.1 = at.1.saturating_add(1);
                entries += 1;
            }
            Node::Open("mergeCell", element) => {
                let area = attribute(element, "ref").unwrap_or_default();
                let (start, end) = area.split_once(':').unwrap_or((&area, &area));
                let corners = position(start).zip(position(end));
                let (start, end) =
                    corners.ok_or_else(|| damaged(format!("`{area}` is no area")))?;
                extras.merges.push(Dimensions { start, end });
                entries += 1;
            }
            _ => {}
        }
        budget.allow(Limit::FileCells, entries, "cells in this sheet", place(page, at))
    })?;
    Ok(extras)
}

/// `B3` is row 2, column 1.
fn position(name: &str) -> Option<Position> {
    let name = name.replace('$', "");
    let (letters, digits) = name.split_at(name.find(|c: char| !c.is_ascii_alphabetic())?);
    let column = letters.bytes().try_fold(0u32, |column, letter| {
        column.checked_mul(26)?.checked_add(u32::from(letter.to_ascii_uppercase() - b'A') + 1)
    })?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}
