//! Cuts one sheet into fields: header apart from body, sections, panels.

use katalog_model::Cell;

use super::{Field, Shaper};
use crate::infer::header;
use crate::infer::sheet::{Sheet, Slot};
use crate::recipe::{Layout, Positions};

impl Shaper<'_> {
    /// The unnamed fields of a sheet, and its titles.
    pub(super) fn fields<'d>(
        &mut self,
        sheet: Sheet<'d>,
        layout: Layout,
    ) -> (Vec<Field<'d>>, Vec<&'d Cell>) {
        let mut sheet = if layout.transposed { sheet.transposed() } else { sheet };
        if layout.transposed && !self.fits(sheet.rows.len(), sheet.width()) {
            return (Vec::new(), sheet.titles);
        }
        let depth = layout.header.unwrap_or_else(|| header::depth(&sheet)).min(sheet.rows.len());
        self.doubt_depth(&sheet.rows[..depth], layout);
        let levels = header::levels(&sheet, depth);
        let unspecified = Field { line: 1, ..Field::default() };
        let mut fields: Vec<Field> = (0..sheet.width())
            .map(|column| Field {
                position: column + 1,
                levels: levels[column]
                    .iter()
                    .map(|at| at.map(|(row, column)| sheet.rows[row][column].clone()))
                    .collect(),
                is_headed: sheet.rows[..depth].iter().any(|row| !row[column].is_blank()),
                slots: Vec::with_capacity(sheet.rows.len()),
                ..unspecified.clone()
            })
            .collect();

        let body = sheet.rows.split_off(depth);
        sheet.titles.iter().for_each(|title| self.trail.header(&Slot::of(title)));
        sheet.rows.iter().flatten().for_each(|slot| self.trail.header(slot));
        let repeats_header = |row: &[Slot]| {
            sheet
                .rows
                .iter()
                .any(|header| header.iter().map(Slot::text).eq(row.iter().map(Slot::text)))
        };
        // With no header, a first line that stands alone names a section like the later ones.
        let has_sections = !layout.transposed && body.iter().any(|row| header::is_section(row));
        let mut section =
            sheet.titles.last().filter(|_| depth == 0 && has_sections).map(|title| Slot::of(title));
        let mut sections = Vec::with_capacity(body.len());
        for row in body {
            let is_section = has_sections && header::is_section(&row);
            if is_section || repeats_header(&row) {
                row.iter().for_each(|slot| self.trail.header(slot));
                section = if is_section { row.into_iter().find(Slot::is_own) } else { section };
            } else if row.iter().any(Slot::is_own) {
                sections.push(section.clone().unwrap_or_else(|| Slot::blank(row[0].place)));
                section.iter_mut().for_each(|slot| slot.covered = true);
                fields.iter_mut().zip(row).for_each(|(field, slot)| field.slots.push(slot));
            }
        }

        if let Some(stacked) = layout.stacked {
            self.unstack(&mut fields, &mut sections, stacked.label, &stacked.cells);
        }
        fields.retain(|field| layout.cells.is_none_or(|cells| cells.contains(field.position)));
        if !layout.panels.is_empty() {
            let first = fields.iter().filter(|field| layout.panels[0].contains(field.position));
            if !self.fits(sections.len() * layout.panels.len(), first.count().max(1)) {
                return (Vec::new(), sheet.titles);
            }
            fields = self.stack_panels(fields, layout.panels);
            sections = sections
                .iter()
                .cycle()
                .take(sections.len() * layout.panels.len())
                .cloned()
                .collect();
        }
        if has_sections {
            fields.push(Field { is_headed: true, slots: sections, ..unspecified });
        }
        (fields, sheet.titles)
    }

    /// Puts each further panel under the first, whose header serves for all.
    fn stack_panels<'d>(&mut self, fields: Vec<Field<'d>>, panels: &[Positions]) -> Vec<Field<'d>> {
        let panel = |positions: &Positions| {
            fields.iter().filter(|field| positions.contains(field.position)).collect::<Vec<_>>()
        };
        let mut first: Vec<Field> = panel(&panels[0]).into_iter().cloned().collect();
        for positions in &panels[1..] {
            let next = panel(positions);
            if next.len() != first.len() {
                let place = next.first().map(|field| field.place()).unwrap_or_default();
                self.mismatch(
                    place,
                    format!(
                        "panel {positions} has {} columns, but the first has {}",
                        next.len(),
                        first.len()
                    ),
                );
                return Vec::new();
            }
            first
                .iter_mut()
                .zip(next)
                .for_each(|(field, next)| field.slots.extend(next.slots.iter().cloned()));
        }
        first
    }
}
