//! The fonts, fills and number formats of an XLS workbook ([MS-XLS] 2.4.122, 2.4.126, 2.4.353).

use std::collections::HashMap;
use std::rc::Rc;

use super::biff::Record;
use crate::styled::{Colour, Face, Style};
use crate::workbook::extras::{CellStyle, indexed_colour};
use crate::workbook::number_format::NumberFormat;

/// The numeric formats that a file need not spell out.
const BUILT_IN: [(u32, &str); 10] = [
    (1, "0"),
    (2, "0.00"),
    (3, "#,##0"),
    (4, "#,##0.00"),
    (9, "0%"),
    (10, "0.00%"),
    (39, "#,##0.00"),
    (40, "#,##0.00"),
    (41, "#,##0;-#,##0;-"),
    (43, "#,##0.00;-#,##0.00;-"),
];

pub struct Styles {
    pub is_biff8: bool,
    fonts: Vec<Style>,
    codes: HashMap<u32, Rc<NumberFormat>>,
    cells: Vec<Rc<CellStyle>>,
}

impl Default for Styles {
    fn default() -> Self {
        let codes = BUILT_IN.iter().map(|(id, code)| (*id, Rc::new(NumberFormat::parse(code))));
        Self { is_biff8: false, fonts: Vec::new(), codes: codes.collect(), cells: Vec::new() }
    }
}

impl Styles {
    pub fn add_font(&mut self, record: &Record) -> Option<()> {
        self.fonts.push(Style {
            size: Some(record.word(0)? as f32 / 20.0).filter(|size| *size > 0.0),
            struck: record.word(2)? & 8 != 0,
            ink: indexed_colour(record.word(4)?),
            shift: [0, 1, -1].get(record.word(8)? as usize).copied().unwrap_or(0),
            face: Face::named(&record.short_string(14, self.is_biff8).unwrap_or_default()),
            ..Style::default()
        });
        Some(())
    }

    pub fn add_format(&mut self, record: &Record) -> Option<()> {
        let code = if self.is_biff8 { record.string(2) } else { record.short_string(2, false) };
        self.codes.insert(record.word(0)?, Rc::new(NumberFormat::parse(&code.unwrap_or_default())));
        Some(())
    }

    /// Fonts and formats stand before the styles that name them.
    pub fn add_cell_style(&mut self, record: &Record) -> Option<()> {
        let fill = record.long(14).zip(record.word(18)).filter(|_| self.is_biff8);
        let paper = match fill.map(|(pattern, colours)| (pattern >> 26, colours & 0x7F)) {
            Some((0, _)) => Colour::WHITE,
            Some((1, index)) => indexed_colour(index).unwrap_or(Colour::Unknown),
            _ => Colour::Unknown,
        };
        let font = Style { paper, ..self.font(record.word(0)?).unwrap_or_default() };
        let format = self.codes.get(&record.word(2)?).cloned().unwrap_or_default();
        self.cells.push(Rc::new(CellStyle { format, font }));
        Some(())
    }

    pub fn font(&self, index: u32) -> Option<Style> {
        // No font has the index 4.
        self.fonts.get((index - u32::from(index > 4)) as usize).copied()
    }

    pub fn of_cell(&self, index: u32) -> Option<Rc<CellStyle>> {
        self.cells.get(index as usize).cloned()
    }
}
