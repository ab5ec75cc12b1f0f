//! One page, as far as it can be read without the others.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use hayro_interpret::{
    Context, Device, InterpreterCache, InterpreterSettings, InterpreterWarning, RenderContent,
    TransformExt, interpret_page,
};
use katalog_model::{Bounds, Diagnostic, Limit, Limits};
use kurbo::Rect;

use super::font_streams::FontSizes;
use super::guard::guarded;
use super::ink::{Ink, Turn, upright};
use super::phrase::Phrase;
use super::rules::Rules;
use super::table::Table;
use super::unpacking::Condition;
use super::{charts, damaged, drawn_marks, glyphs, ruled, scanned, shading, spacing, streams};

/// Everything is measured with the page turned so that most of its text is upright.
#[derive(Default)]
pub struct Page {
    pub number: u32,
    pub area: Rect,
    turn: Turn,
    pub has_text: bool,
    /// The text that no table has taken.
    pub phrases: Vec<Phrase>,
    /// Running heads, page numbers and notes at the foot.
    pub margins: Vec<Phrase>,
    pub tables: Vec<Table>,
    pub rules: Rules,
    pub art: Vec<Rect>,
    /// Shaded boxes and images as small as a mark.
    pub patches: Vec<Rect>,
    pub charts: Vec<Rect>,
    pub findings: Vec<Diagnostic>,
}

pub fn paper(source: &PdfPage<'_>) -> Rect {
    let (width, height) = source.render_dimensions();
    Rect::new(0.0, 0.0, width.into(), height.into())
}

/// Draws the page without its annotations. Returns whether every font could be loaded.
pub fn draw<'a>(
    source: &PdfPage<'a>,
    cache: &InterpreterCache<'a>,
    device: &mut impl Device<'a>,
) -> bool {
    let lost_font = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&lost_font);
    let settings = InterpreterSettings {
        render_content: RenderContent::PAGE,
        warning_sink: Arc::new(move |warning| {
            flag.fetch_or(
                matches!(warning, InterpreterWarning::UnsupportedFont),
                Ordering::Relaxed,
            );
        }),
        ..InterpreterSettings::default()
    };
    let transform = source.initial_transform(true).to_kurbo();
    let mut context = Context::new(transform, paper(source), cache, source.xref(), settings);
    interpret_page(source, &mut context, device);
    !lost_font.load(Ordering::Relaxed)
}

impl Page {
    pub fn read<'a>(
        source: &PdfPage<'a>,
        number: u32,
        cache: &InterpreterCache<'a>,
        fonts: &mut FontSizes,
        limits: &Limits,
    ) -> Self {
        let unread = |cause: &str| Self {
            number,
            findings: vec![damaged(number, &format!("cannot be read: {cause}"))],
            ..Self::default()
        };
        let read = guarded(|| {
            let condition = streams::check(source, fonts, limits.get(Limit::UnpackedBytes));
            if condition == Condition::TooLarge {
                return unread("its content or a font passes the limit `unpacked-bytes`");
            }
            let mut ink = Ink::new(paper(source));
            let has_fonts = draw(source, cache, &mut ink);
            let finding = if condition == Condition::Corrupt {
                Some(damaged(number, "cannot be read in full: its content is missing or corrupt"))
            } else if !has_fonts {
                Some(damaged(number, "has a font that cannot be loaded, so text may be lost"))
            } else {
                is_picture(&ink, paper(source)).then(|| scanned(number))
            };
            Self { findings: Vec::from_iter(finding), ..Self::new(ink, paper(source), number) }
        });
        read.unwrap_or_else(unread)
    }

    fn new(ink: Ink, paper: Rect, number: u32) -> Self {
        let Ink { mut glyphs, mut drawing, .. } = ink;
        glyphs::drop_overprints(&mut glyphs);
        glyphs::attach_accents(&mut glyphs);
        let count = |turn: Turn| glyphs.iter().filter(|glyph| glyph.turn == turn).count();
        let turn = (1..4).find(|turn| count(*turn) * 10 > glyphs.len() * 8).unwrap_or(0);
        drawing.transform(upright(turn));
        let typed = glyphs::take_typed_lines(&mut glyphs, turn);
        let shaded = shading::visible_lines(&drawing);
        let inked = drawing.shades.iter().filter(|shade| shade.colour != shading::PAPER);
        let patches = inked.map(|shade| shade.area).chain(drawing.images);
        let patches = patches.filter(|area| drawn_marks::is_small(*area)).collect();
        let rules = Rules::new(drawing.lines.into_iter().chain(shaded).chain(typed));
        let mut page = Self {
            number,
            area: upright(turn).transform_rect_bbox(paper),
            turn,
            has_text: !glyphs.is_empty(),
            phrases: spacing::phrases(&glyphs, turn, &rules),
            rules,
            art: drawing.art,
            patches,
            ..Self::default()
        };
        page.charts = charts::find(&page.phrases, &page.rules);
        ruled::take_tables(&mut page);
        page
    }

    pub fn is_at_foot(&self, area: Rect) -> bool {
        area.y1 > self.area.y1 - 0.25 * self.area.height()
    }

    /// A box as a viewer shows the page.
    pub fn bounds(&self, area: Rect) -> Bounds {
        let Rect { x0, y0, x1, y1 } = upright(4 - self.turn).transform_rect_bbox(area).round();
        Bounds { left: x0 as u16, top: y0 as u16, right: x1 as u16, bottom: y1 as u16 }
    }
}

/// A scan may carry a stamp or a page number as text; lettering may be drawn as curves.
fn is_picture(ink: &Ink, paper: Rect) -> bool {
    let pictured: f64 = ink.drawing.images.iter().map(Rect::area).sum();
    match ink.glyphs.len() {
        0 => pictured > 0.0 || ink.drawing.art.len() > 50,
        1..20 => pictured > 0.6 * paper.area(),
        _ => false,
    }
}
