//! Sorts drawn paths into straight lines, shaded boxes and artwork.

use kurbo::{Affine, BezPath, Line, ParamCurve, PathEl, PathSeg, Rect, Shape};

use crate::pdf::tolerances::{BOX_FILL, ROUNDING, RULE_DRIFT, RULE_SLOPE, SLACK, THIN};

pub type Colour = [u8; 3];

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
        for part in path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_))) {
            if part.len() < 3 || !matches!(part[0], PathEl::MoveTo(_)) {
                continue;
            }
            let area = to_page.transform_rect_bbox(part.bounding_box());
            if !area.is_finite() || !area.overlaps(clip) {
                continue;
            }
            let is_thin = is_thin(area);
            let covered = (part.area() * to_page.determinant()).abs();
            let is_box = covered >= BOX_FILL * area.area() || is_open_box(part, to_page);
            let outer = previous.filter(|it| it.contains_rect(area) || area.contains_rect(*it));
            if let Some(outer) = outer.filter(|_| !is_thin) {
                // A box with a hole is a frame.
                self.shades.truncate(first);
                self.add_outline(outer.to_path(ROUNDING).elements(), Affine::IDENTITY, clip);
                self.add_outline(part, to_page, clip);
            } else if is_thin || is_box {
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
