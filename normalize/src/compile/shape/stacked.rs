//! Products that take several labelled lines, such as a mass above an inertia.

use super::frame::Field;
use super::shaper::Shaper;
use crate::infer::sheet::Slot;
use crate::recipe::Positions;
use crate::vocabulary::fold;

impl Shaper<'_> {
    /// Folds each product's lines into one row. A stacked column becomes a field per line, with
    /// the line's label as its last header level.
    pub(super) fn unstack<'d>(
        &mut self,
        fields: &mut Vec<Field<'d>>,
        sections: &mut Vec<Slot<'d>>,
        label: usize,
        cells: &Positions,
    ) {
        let Some(at) = fields.iter().position(|field| field.position == label) else {
            let place = fields.first().map(Field::place).unwrap_or_default();
            return self.mismatch(
                place,
                format!("there is no column {label} to hold the labels of stacked lines"),
            );
        };
        let labels = fields.remove(at).slots;
        let mut kinds: Vec<(String, &Slot)> = Vec::new();
        // For each product, its row for each kind of line.
        let mut products: Vec<Vec<Option<usize>>> = Vec::new();
        for (row, slot) in labels.iter().enumerate() {
            self.trail.header(slot);
            let text = fold(slot.text());
            let line = kinds.iter().position(|(known, _)| *known == text).unwrap_or(kinds.len());
            if line == kinds.len() {
                // Only the first product teaches labels; a strange one later is damage.
                if products.len() > 1 {
                    continue;
                }
                if !self.fits(1, line + 1) {
                    return fields.clear();
                }
                kinds.push((text, slot));
            }
            if line == 0 {
                products.push(Vec::new());
            }
            if let Some(lines) = products.last_mut().filter(|lines| lines.len() <= line) {
                lines.resize(line, None);
                lines.push(Some(row));
            }
        }

        let lines = |field: &Field| if cells.contains(field.position) { kinds.len() } else { 1 };
        if !self.fits(products.len(), fields.iter().map(lines).sum()) {
            return fields.clear();
        }

        let pick = |slots: &[Slot<'d>], line: usize| -> Vec<Slot<'d>> {
            let blank = |lines: &[Option<usize>]| Slot::blank(slots[lines[0].unwrap_or(0)].place);
            let row = |lines: &Vec<Option<usize>>| {
                lines
                    .get(line)
                    .copied()
                    .flatten()
                    .map_or_else(|| blank(lines), |row| slots[row].clone())
            };
            products.iter().map(row).collect()
        };
        *sections = pick(sections, 0);
        let unstacked = std::mem::take(fields).into_iter().flat_map(|field| {
            if !cells.contains(field.position) {
                return vec![Field { slots: pick(&field.slots, 0), ..field }];
            }
            let line = |(line, (_, label)): (usize, &(String, &Slot<'d>))| {
                let levels = field.levels.iter().cloned().chain([Some((*label).clone())]).collect();
                Field { line: line + 1, levels, slots: pick(&field.slots, line), ..field.clone() }
            };
            kinds.iter().enumerate().map(line).collect()
        });
        *fields = unstacked.collect();
    }
}
