//! Tables that are continued in the next grid.

use super::{Field, Frame, Shaper};
use crate::infer::sheet::{Sheet, Slot};
use crate::recipe::Layout;

impl Shaper<'_> {
    /// Columns are matched by what their headers mean; with no header, by position.
    pub(super) fn join_below<'d>(
        &mut self,
        frame: &mut Frame<'d>,
        sheet: Sheet<'d>,
        layout: Layout,
    ) {
        let (mut fields, titles) = self.fields(sheet, layout);
        if fields.iter().all(|field| field.levels.is_empty()) {
            for field in &mut fields {
                if let Some(above) = frame
                    .fields
                    .iter()
                    .find(|above| (above.position, above.line) == (field.position, field.line))
                {
                    field.levels.clone_from(&above.levels);
                    field.is_headed = above.is_headed;
                }
            }
        }
        let part = Frame { fields: self.name_fields(fields, &titles, layout) };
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
                Some(twin) if twin.meaning.unit != field.meaning.unit => {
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
    pub(super) fn join_right<'d>(
        &mut self,
        frame: &mut Frame<'d>,
        sheet: Sheet<'d>,
        layout: Layout,
    ) {
        let mut part = self.part(sheet, layout);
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
