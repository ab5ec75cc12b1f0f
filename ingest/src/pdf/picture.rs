//! A page as SVG, with the cells that were found drawn over it.

use std::collections::HashMap;
use std::fmt::Write;

use hayro_interpret::font::{Glyph, GlyphIdentifier, GlyphRun};
use hayro_interpret::hayro_syntax::page::Page;
use hayro_interpret::{
    BlendMode, ClipPath, Device, DrawMode, DrawProps, FillRule, Image, ImageDrawProps,
    InterpreterCache, Paint, RenderContent, SoftMask,
};
use katalog_model::{Bounds, Cell, Diagnostic, Document, Limit};
use kurbo::{Affine, BezPath, Rect, Shape};

use super::graphics::image_area;
use super::load::{self, Budget, Condition, FontSizes, guarded};
use super::tolerances::ROUNDING;
use crate::options::Options;

/// Neighbouring tables get different colours.
const COLOURS: [&str; 3] = ["#d6336c", "#1c7ed6", "#2f9e44"];

/// Draws each page of the PDF that `document` was read from, with the cells of its tables.
///
/// Hands each page's number and SVG to `take`, and stops at its first error.
pub fn pdf_pictures(
    bytes: &[u8],
    options: &Options,
    document: &Document,
    mut take: impl FnMut(u32, String) -> Result<(), Diagnostic>,
) -> Result<(), Diagnostic> {
    let pdf = load::open(bytes)?;
    let mut overlays: HashMap<u32, String> = HashMap::new();
    for ((_, grid), colour) in document.grids().zip(COLOURS.iter().cycle()) {
        let mut free_from = vec![0; grid.rows.iter().map(Vec::len).max().unwrap_or(0)];
        for (row, cells) in grid.rows.iter().enumerate() {
            for (column, cell) in cells.iter().enumerate() {
                if free_from[column] <= row {
                    let covered = free_from[column..].iter_mut().take(cell.col_span as usize);
                    covered.for_each(|free| *free = row + cell.row_span as usize);
                    let page = cell.place.page.unwrap_or(0);
                    outline(cell, colour, overlays.entry(page).or_default());
                }
            }
        }
    }
    let (mut cache, mut fonts) = (InterpreterCache::new(), FontSizes::default());
    let limit = options.limits.get(Limit::UnpackedBytes);
    for number in load::chosen_pages(&pdf, options)? {
        let source = &pdf.pages()[number as usize - 1];
        // The reader has reported a page that cannot be drawn.
        let print = guarded(|| match load::check_streams(source, &mut fonts, limit).0 {
            Condition::TooLarge => String::new(),
            _ => print(source, &cache),
        });
        let print = print.unwrap_or_else(|_| {
            cache = InterpreterCache::new();
            String::new()
        });
        let paper = load::paper(source);
        let (width, height) = (paper.width() as f32, paper.height() as f32);
        let overlay = overlays.remove(&number).unwrap_or_default();
        take(
            number,
            format!(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}'>\n\
                <rect width='100%' height='100%' fill='white'/>\n{print}\
                <g stroke-width='0.6' fill-opacity='0.12'>\n{overlay}</g>\n</svg>\n"
            ),
        )?;
    }
    Ok(())
}

fn outline(cell: &Cell, colour: &str, svg: &mut String) {
    let Some(Bounds { left, top, right, bottom }) = cell.place.bounds else { return };
    let (width, height) = (right.saturating_sub(left), bottom.saturating_sub(top));
    let fill = if cell.is_empty() { "none" } else { colour };
    let text = cell
        .raw
        .as_str()
        .replace(|it: char| it.is_control() || it > '\u{fffd}' && it < '\u{10000}', " ");
    _ = writeln!(
        svg,
        "<rect x='{left}' y='{top}' width='{width}' height='{height}' stroke='{colour}' \
        fill='{fill}'><title>line {}, cell {}: {}</title></rect>",
        cell.place.line,
        cell.place.cell,
        quick_xml::escape::escape(text),
    );
}

fn print<'a>(source: &Page<'a>, cache: &InterpreterCache<'a>) -> String {
    let mut canvas = Canvas::default();
    load::draw(source, RenderContent::all(), cache, &mut canvas);
    format!("<defs>\n{}</defs>\n{}{}", canvas.shapes, canvas.body, "</g>".repeat(canvas.open_clips))
}

/// Draws what helps to find one's way: images and patterns are grey boxes.
#[derive(Default)]
struct Canvas {
    shapes: String,
    body: String,
    /// The number of each outline in `shapes`.
    glyphs: HashMap<GlyphIdentifier, usize>,
    clips: usize,
    open_clips: usize,
    budget: Budget,
}

fn colour(paint: &Paint<'_>) -> String {
    let [red, green, blue, alpha] = match paint {
        Paint::Color(colour) => colour.to_rgba().to_rgba8(),
        Paint::Pattern(_) => [200, 200, 200, 255],
    };
    format!("#{red:02x}{green:02x}{blue:02x}{alpha:02x}")
}

fn matrix(transform: Affine) -> String {
    let [a, b, c, d, x, y] = transform.as_coeffs().map(|it| it as f32);
    format!("matrix({a} {b} {c} {d} {x} {y})")
}

impl<'a> Device<'a> for Canvas {
    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        self.budget.spend(path.elements().len());
        let colour = colour(&props.paint);
        let style = match mode {
            DrawMode::Invisible => return,
            DrawMode::Stroke(stroke) => {
                let width =
                    f64::from(stroke.line_width) * props.transform.determinant().abs().sqrt();
                format!("fill='none' stroke='{colour}' stroke-width='{:.2}'", width.max(0.3))
            }
            DrawMode::Fill(FillRule::EvenOdd) => format!("fill='{colour}' fill-rule='evenodd'"),
            _ => format!("fill='{colour}'"),
        };
        _ = writeln!(self.body, "<path {style} d='{}'/>", (props.transform * path).to_svg());
    }

    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, _: &DrawMode) {
        self.budget.spend(run.glyphs().len());
        let colour = colour(&props.paint);
        for placed in run.glyphs() {
            match &**placed {
                Glyph::Outline(glyph) => {
                    let next = self.glyphs.len();
                    let id = *self.glyphs.entry(glyph.identifier()).or_insert(next);
                    if id == next {
                        let path = glyph.outline().to_svg();
                        _ = writeln!(self.shapes, "<path id='g{id}' d='{path}'/>");
                    }
                    let matrix = matrix(props.transform * placed.transform());
                    _ = writeln!(
                        self.body,
                        "<use href='#g{id}' fill='{colour}' transform='{matrix}'/>"
                    );
                }
                Glyph::Type3(glyph) => {
                    glyph.interpret(self, props.transform, placed.transform(), &props.paint)
                }
            }
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        self.budget.spend(1);
        let area: Rect = image_area(&image, &props);
        _ = writeln!(self.body, "<path fill='#8884' d='{}'/>", area.to_path(ROUNDING).to_svg());
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        self.budget.spend(10);
        (self.clips, self.open_clips) = (self.clips + 1, self.open_clips + 1);
        let (id, path) = (self.clips, clip.path.to_svg());
        _ = writeln!(self.shapes, "<clipPath id='c{id}'><path d='{path}'/></clipPath>");
        _ = writeln!(self.body, "<g clip-path='url(#c{id})'>");
    }

    fn pop_clip(&mut self) {
        if let Some(open) = self.open_clips.checked_sub(1) {
            self.open_clips = open;
            self.body.push_str("</g>\n");
        }
    }

    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}

    fn pop_transparency_group(&mut self) {}
}
