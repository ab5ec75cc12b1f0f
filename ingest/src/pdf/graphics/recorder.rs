//! What a page draws: glyphs, straight lines, shaded boxes and artwork.

use encoding_rs::UTF_16BE;
use hayro_interpret::font::{Glyph as FontGlyph, GlyphId, GlyphRun};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::hayro_syntax::object::dict::keys::ACTUAL_TEXT;
use hayro_interpret::hayro_syntax::object::{Dict, String as PdfString};
use hayro_interpret::{
    BlendMode, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, Paint, SoftMask,
};
use kurbo::{Affine, BezPath, Point, Rect, Shape, Vec2};

use super::glyph::{Glyph, Turn, upright};
use super::paths::{Colour, Drawing};
use crate::pdf::load::Budget;
use crate::pdf::tolerances::{
    CLIP_SLACK, GLYPHS_PER_EM, SCAN_COVER, SMALLEST_GLYPH, UPRIGHT_SLOPE, WIDEST_GLYPH,
};

/// The device that the interpreter draws on.
#[derive(Default)]
pub struct Recorder {
    pub glyphs: Vec<Glyph>,
    pub drawing: Drawing,
    clips: Vec<Rect>,
    after_space: bool,
    /// For each open marked sequence: its first glyph, and the text it says it stands for.
    marked: Vec<(usize, Option<String>)>,
    budget: Budget,
}

impl Recorder {
    pub fn new(page: Rect) -> Self {
        Self { clips: vec![page], ..Self::default() }
    }

    /// A scan may carry a stamp or a page number as text; lettering may be drawn as curves.
    pub fn is_scan(&self, paper: Rect) -> bool {
        let pictured: f64 = self.drawing.images.iter().map(Rect::area).sum();
        match self.glyphs.len() {
            0 => pictured > 0.0 || self.drawing.curves.len() > 50,
            1..20 => pictured > SCAN_COVER * paper.area(),
            _ => false,
        }
    }

    fn clip(&self) -> Rect {
        self.clips.last().copied().unwrap_or_default()
    }

    /// Gives the glyphs from `first` on the `/ActualText` of their marked content: a ligature that
    /// the font does not name becomes `ffi`. Printed digits are never overruled.
    fn respell(&mut self, first: usize, text: &str) {
        let drawn = self.glyphs.get(first..).unwrap_or_default();
        let (Some(start), Some(end)) = (drawn.first(), drawn.last()) else { return };
        let count = text.chars().count();
        if !(1..=4).contains(&count)
            || drawn.len() > 4
            || text.contains(char::is_whitespace)
            || drawn.iter().any(|it| it.letter.is_numeric() || it.base != start.base)
        {
            return;
        }
        let (start, step) = (*start, (end.right - start.left) / count as f64);
        self.glyphs.truncate(first);
        self.glyphs.extend(text.chars().enumerate().map(|(index, letter)| Glyph {
            letter: usual_form(letter),
            left: start.left + step * index as f64,
            right: start.left + step * (index + 1) as f64,
            after_space: start.after_space && index == 0,
            opens_operator: start.opens_operator && index == 0,
            ..start
        }));
    }

    fn add_glyph(&mut self, glyph: &FontGlyph<'_>, to_page: Affine, opens_operator: bool) {
        let [a, b, c, d, x, y] = to_page.as_coeffs();
        let along = Vec2::new(a, b);
        let size = 1000.0 * along.cross(Vec2::new(c, d)).abs() / along.length();
        if !(size.is_finite() && size > SMALLEST_GLYPH && x.is_finite() && y.is_finite()) {
            return;
        }
        let turn = match a.abs() >= b.abs() * UPRIGHT_SLOPE {
            true => 2 * Turn::from(a < 0.0),
            false => 1 + 2 * Turn::from(b < 0.0),
        };
        let advance = match glyph {
            FontGlyph::Outline(glyph) => glyph.advance_width(),
            FontGlyph::Type3(glyph) => glyph.advance_width(),
        };
        let width = f64::from(advance.unwrap_or(0.0)).abs() * along.length();
        // The matrix of a Type 3 font may hide its scale, which its advance still shows.
        let is_scaled = matches!(glyph, FontGlyph::Type3(_)) && width > WIDEST_GLYPH * size;
        let size = if is_scaled { GLYPHS_PER_EM * width } else { size };
        let origin = upright(turn) * Point::new(x, y);

        let mut buffer = [0; 4];
        let unicode = glyph.as_unicode();
        let letters = match &unicode {
            Some(BfString::Char(letter)) if *letter != '\0' => &*letter.encode_utf8(&mut buffer),
            Some(BfString::String(letters)) => letters,
            _ if is_blank(glyph) => " ",
            _ => "\u{fffd}",
        };
        let step = width / letters.chars().count().max(1) as f64;
        for (index, letter) in letters.chars().enumerate() {
            if letter.is_whitespace() {
                self.after_space = true;
            } else if !matches!(letter, '\u{200b}'..='\u{200d}' | '\u{2060}' | '\u{feff}') {
                let left = origin.x + step * index as f64;
                self.glyphs.push(Glyph {
                    letter: usual_form(letter),
                    left,
                    right: left + step,
                    base: origin.y,
                    size,
                    turn,
                    after_space: std::mem::take(&mut self.after_space),
                    opens_operator: opens_operator && index == 0,
                });
            }
        }
    }
}

/// A glyph that the font has, and that leaves no mark.
fn is_blank(glyph: &FontGlyph<'_>) -> bool {
    matches!(glyph, FontGlyph::Outline(it) if it.glyph_id() != GlyphId::NOTDEF && it.outline().is_empty())
}

/// Exact enough to tell two shades apart. Nothing for a paint that does not show.
fn rough_colour(paint: &Paint<'_>) -> Option<Colour> {
    let Paint::Color(colour) = paint else { return Some([127, 128, 129]) };
    // Building the exact CMYK conversion takes longer than reading most files.
    if let [cyan, magenta, yellow, black] = *colour.components() {
        return Some(
            [cyan, magenta, yellow].map(|ink| (255.0 * (1.0 - ink) * (1.0 - black)) as u8),
        );
    }
    let [red, green, blue, alpha] = colour.to_rgba().to_rgba8();
    (alpha > 0).then_some([red, green, blue])
}

pub fn image_area(image: &Image<'_, '_>, props: &ImageDrawProps<'_>) -> Rect {
    let pixels = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
    props.transform.transform_rect_bbox(pixels)
}

fn usual_form(letter: char) -> char {
    match letter {
        // A soft hyphen that is drawn is a hyphen.
        '\u{ad}' => '-',
        // Word's bullets, which it leaves in the private range of their fonts.
        '\u{f0b7}' => '•',
        '\u{f0a7}' => '▪',
        _ if letter.is_control() => char::REPLACEMENT_CHARACTER,
        _ => letter,
    }
}

impl<'a> Device<'a> for Recorder {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, _: &DrawMode) {
        self.budget.spend(run.glyphs().len());
        // A run that shows in part is kept whole: half a figure would be a wrong one.
        let visible = self.clip().inflate(CLIP_SLACK, CLIP_SLACK);
        let mut origins = run.glyphs().iter().map(|it| it.transform().translation().to_point());
        if !origins.any(|origin| visible.contains(props.transform * origin)) {
            return;
        }
        let first = self.glyphs.len();
        for glyph in run.glyphs() {
            self.add_glyph(glyph, props.transform * glyph.transform(), self.glyphs.len() == first);
        }
    }

    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        self.budget.spend(path.elements().len());
        let clip = self.clip();
        match mode {
            DrawMode::Invisible => {}
            DrawMode::Stroke(_) => self.drawing.add_outline(path.elements(), props.transform, clip),
            DrawMode::Fill(_) | DrawMode::FillAndStroke(..) => {
                if let Some(colour) = rough_colour(&props.paint) {
                    self.drawing.fill(path, props.transform, clip, colour);
                }
            }
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        self.budget.spend(1);
        self.drawing.images.push(image_area(&image, &props).intersect(self.clip()));
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        self.push_clip_rect(&clip.path.bounding_box());
    }

    fn push_clip_rect(&mut self, clip: &Rect) {
        // Every form opens with a clip, so this also bounds forms that call each other.
        self.budget.spend(10);
        self.clips.push(self.clip().intersect(clip.abs()));
    }

    fn begin_marked_content(&mut self, _: &[u8], properties: Option<&Dict<'_>>) {
        self.budget.spend(1);
        let text = properties.and_then(|it| it.get::<PdfString<'_>>(ACTUAL_TEXT));
        let text = text.and_then(|text| match text.as_bytes() {
            [0xfe, 0xff, rest @ ..] => {
                Some(UTF_16BE.decode_without_bom_handling(rest).0.into_owned())
            }
            ascii => str::from_utf8(ascii).ok().map(str::to_owned),
        });
        self.marked.push((self.glyphs.len(), text));
    }

    fn end_marked_content(&mut self) {
        if let Some((first, Some(text))) = self.marked.pop() {
            self.respell(first, &text);
        }
    }

    fn pop_clip(&mut self) {
        if self.clips.len() > 1 {
            self.clips.pop();
        }
    }

    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}

    fn pop_transparency_group(&mut self) {}
}
