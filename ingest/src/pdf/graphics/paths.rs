//! Sorts drawn paths into straight lines, shaded boxes and artwork.

use kurbo::{Affine, BezPath, Line, ParamCurve, PathEl, PathSeg, Rect, Shape};

use super::ink::{Colour, Stroke};
use super::strips::Strips;
use crate::pdf::tolerances::{BAND, BOX_FILL, ROUNDING, RULE_DRIFT, RULE_SLOPE, SLACK, THIN};

#[derive(Clone, Copy, Debug)]
pub struct Shade {
    pub area: Rect,
    pub colour: Colour,
}

#[derive(Debug, Default)]
pub struct Drawing {
    /// Horizontal and vertical lines, each as a box without thickness.
    pub lines: Vec<Rect>,
    /// In painting order.
    pub shades: Vec<Shade>,
    /// The boxes of curves and slanted lines.
    pub curves: Vec<Rect>,
    pub images: Vec<Rect>,
}

impl Drawing {
    pub fn fill(&mut self, path: &BezPath, to_page: Affine, clip: Rect, colour: Colour) {
        let mut previous: Option<Rect> = None;
        let first = self.shades.len();
        for part in subpaths(path) {
            let area = to_page.transform_rect_bbox(part.bounding_box());
            if !area.is_finite() || !area.overlaps(clip) {
                continue;
            }
            let is_thin = is_thin(area);
            let outer = previous.filter(|it| it.contains_rect(area) || area.contains_rect(*it));
            if let Some(outer) = outer.filter(|_| !is_thin) {
                // A box with a hole is a frame.
                self.shades.truncate(first);
                self.add_outline(outer.to_path(ROUNDING).elements(), Affine::IDENTITY, clip);
                self.add_outline(part, to_page, clip);
            } else if is_thin || is_box(part, to_page) {
                self.shades.push(Shade { area: area.intersect(clip), colour });
                previous = Some(area).filter(|_| !is_thin);
            } else {
                self.add_outline(part, to_page, clip);
            }
        }
    }

    pub fn add_outline(&mut self, path: &[PathEl], to_page: Affine, clip: Rect) {
        if !matches!(path.first(), Some(PathEl::MoveTo(_))) {
            return;
        }
        for segment in kurbo::segments(path.iter().map(|element| to_page * *element)) {
            let area = Rect::from_points(segment.start(), segment.end());
            if !area.is_finite() || !area.overlaps(clip.inflate(SLACK, SLACK)) {
                continue;
            }
            match segment {
                PathSeg::Line(line) if is_axis_aligned(line) => {
                    self.lines.push(area.intersect(clip.inflate(SLACK, SLACK)));
                }
                _ => self.curves.push(area),
            }
        }
    }

    /// Takes out the lines and shapes that are part of the text.
    pub fn remove(&mut self, strokes: &[Stroke]) {
        let strips = Strips::new(
            strokes.iter().map(|it| it.area.inflate(ROUNDING, ROUNDING)).map(|it| (it, it)),
        );
        let stays =
            |area: &Rect| !strips.at(area.center().y).iter().any(|it| it.contains_rect(*area));
        self.shades.retain(|shade| stays(&shade.area));
        for areas in [&mut self.lines, &mut self.curves, &mut self.images] {
            areas.retain(stays);
        }
    }

    pub fn transform(&mut self, by: Affine) {
        let shades = self.shades.iter_mut().map(|shade| &mut shade.area);
        for area in
            self.lines.iter_mut().chain(&mut self.curves).chain(&mut self.images).chain(shades)
        {
            *area = by.transform_rect_bbox(*area);
        }
    }
}

pub fn is_thin(area: Rect) -> bool {
    area.width().min(area.height()) <= THIN
}

/// Whether a path is one upright box, perhaps with round corners.
pub fn is_box(path: &[PathEl], to_page: Affine) -> bool {
    let covered = (path.area() * to_page.determinant()).abs();
    covered >= BOX_FILL * to_page.transform_rect_bbox(path.bounding_box()).area()
        || is_open_box(path, to_page)
}

/// The box that one straight line paints, if its `pen` is wide enough to shade a row of text.
pub fn band(path: &BezPath, pen: f64, to_page: Affine) -> Option<BezPath> {
    let [PathEl::MoveTo(from), PathEl::LineTo(to)] = *path.elements() else { return None };
    let is_wide = pen * to_page.determinant().abs().sqrt() > BAND;
    // A short one marks a word.
    (is_wide && from.y == to.y && from.distance(to) > 4.0 * pen)
        .then(|| Rect::from_points(from, to).inflate(0.0, pen / 2.0).to_path(ROUNDING))
}

/// The parts of a path that can be filled.
pub fn subpaths(path: &BezPath) -> impl Iterator<Item = &[PathEl]> {
    let parts = path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_)));
    parts.filter(|part| part.len() >= 3 && matches!(part[0], PathEl::MoveTo(_)))
}

/// Whether it is horizontal or vertical.
fn is_axis_aligned(line: Line) -> bool {
    let run = line.p1 - line.p0;
    let (short, long) = (run.x.abs().min(run.y.abs()), run.x.abs().max(run.y.abs()));
    short <= RULE_DRIFT && short <= RULE_SLOPE * long
}

/// Three sides of a box, which filling closes.
fn is_open_box(part: &[PathEl], to_page: Affine) -> bool {
    part.len() == 4
        && kurbo::segments(part.iter().map(|element| to_page * *element))
            .all(|side| matches!(side, PathSeg::Line(line) if is_axis_aligned(line)))
}
