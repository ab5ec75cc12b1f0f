//! Tables that are continued in the next grid.

use super::frame::{Field, Frame};
use super::shaper::Shaper;
use crate::infer::sheet::Slot;

impl Shaper<'_> {
    /// Columns are matched by what their headers mean.
    pub(super) fn join_below<'d>(&mut self, frame: &mut Frame<'d>, fields: Vec<Field<'d>>) {
        let mut part = Frame::of(fields);
        // Both first columns name the rows, whatever their headers call them.
        if let (Some(above), Some(first)) = (frame.fields.first(), part.fields.first_mut())
            && above.is_open
            && first.is_open
            && above.position == first.position
        {
            first.meaning.label.clone_from(&above.meaning.label);
        }
        let (above, below) = (blanks(frame), blanks(&part));
        for field in part.fields {
            if !self.fits(above.len() + below.len(), frame.fields.len()) {
                return frame.fields.clear();
            }
            let identity = |field: &Field| {
                (
                    field.meaning.label.clone(),
                    field.variant.as_ref().map(|slot| slot.text().to_owned()),
                )
            };
            let twin = frame
                .fields
                .iter_mut()
                .find(|twin| twin.slots.len() == above.len() && identity(twin) == identity(&field));
            match twin {
                Some(twin) if twin.meaning.unit != field.meaning.unit && !twin.is_open => {
                    self.mismatch(
                        field.place(),
                        format!(
                            "`{}` has another unit here than in the part above",
                            field.meaning.label
                        ),
                    );
                }
                Some(twin) => twin.slots.extend(field.slots),
                None => frame.fields.push(Field {
                    slots: above.iter().cloned().chain(field.slots).collect(),
                    ..field
                }),
            }
        }
        for field in frame.fields.iter_mut().filter(|field| field.slots.len() == above.len()) {
            field.slots.extend(below.iter().cloned());
        }
    }

    /// Rows are matched by their order, so both parts must have equally many.
    pub(super) fn join_right<'d>(&mut self, frame: &mut Frame<'d>, fields: Vec<Field<'d>>) {
        let mut part = Frame::of(fields);
        part.fields.retain(|field| field.position > 0);
        if !self.fits(frame.height(), frame.fields.len() + part.fields.len()) {
            return frame.fields.clear();
        }
        if part.height() == frame.height() {
            return frame.fields.append(&mut part.fields);
        }
        // A surplus row shows where the damage is: in a transposed table, on a line that has slid.
        let surplus = part.fields.iter().filter_map(|field| field.slots.get(frame.height()));
        let surplus = surplus.filter(|slot| slot.is_own()).map(|slot| slot.place).next();
        let place = surplus.or(part.fields.first().map(Field::place)).unwrap_or_default();
        self.mismatch(
            place,
            format!(
                "this part has {} rows, but the part that it continues has {}",
                part.height(),
                frame.height()
            ),
        );
        for slot in part.fields.iter().flat_map(|field| &field.slots) {
            self.trail.skip(slot, "its table does not line up with the one that it continues");
        }
    }
}

fn blanks<'d>(frame: &Frame<'d>) -> Vec<Slot<'d>> {
    frame
        .fields
        .iter()
        .take(1)
        .flat_map(|field| &field.slots)
        .map(|slot| Slot::blank(slot.place))
        .collect()
}
