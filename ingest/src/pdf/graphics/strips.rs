//! Looks things up by their height on the page.

use kurbo::Rect;

use crate::pdf::tolerances::Pt;

const STRIP: Pt = 8.0;
const MOST_STRIPS: usize = 2_000;
/// More things than this across one strip of the page are a picture.
const CROWD: usize = 2_000;

/// Each strip of the page has the things that reach into it, in their order.
pub struct Strips<T> {
    top: f64,
    strips: Vec<Vec<T>>,
}

impl<T: Copy> Strips<T> {
    pub fn new(things: impl Iterator<Item = (Rect, T)> + Clone) -> Self {
        let top = things.clone().map(|it| it.0.y0).fold(f64::MAX, f64::min);
        let mut all = Self { top, strips: Vec::new() };
        for (area, thing) in things {
            let (first, last) = (all.index(area.y0), all.index(area.y1));
            if all.strips.len() <= last {
                all.strips.resize(last + 1, Vec::new());
            }
            let open = all.strips[first.min(last)..=last].iter_mut().filter(|it| it.len() < CROWD);
            open.for_each(|strip| strip.push(thing));
        }
        all
    }

    fn index(&self, y: f64) -> usize {
        (((y - self.top) / STRIP) as usize).min(MOST_STRIPS)
    }

    /// All that reach the height `y`, and some that come near.
    pub fn at(&self, y: f64) -> &[T] {
        self.strips.get(self.index(y)).map_or(&[], Vec::as_slice)
    }

    /// Whether some were left out there.
    pub fn is_crowded(&self, y: f64) -> bool {
        self.at(y).len() >= CROWD
    }
}
