//! Signs that a header is not the one that its recipe was written for.

use katalog_model::{Diagnostic, Site};

use super::frame::Field;
use super::shaper::Shaper;
use crate::codes::UNNAMED_COLUMN;
use crate::infer::sheet::Slot;
use crate::recipe::Layout;
use crate::text::cell::{self, Form};

impl Shaper<'_> {
    /// Where a header has lost a row, the recipe's `header` takes in the first row of values.
    pub(super) fn doubt_depth(&mut self, header: &[Vec<Slot>], layout: Layout) {
        let ([_, .., last], Some(depth)) = (header, layout.header) else { return };
        // Across a transposed table, the first cell of a label column is any label.
        let key = last.first().filter(|_| layout.transposed != Some(true));
        if let Some(key) = key.filter(|key| key.is_own() && is_figure(key)) {
            let what = format!("`header = {depth}` takes in the row `{}`", key.text());
            self.mismatch(key.place, what);
        }
    }

    /// In a PDF, a title such as `Dimensions [mm]` may be lost, or read over too few columns.
    pub(super) fn doubt_units(&mut self, fields: &[Field]) {
        let lacks_unit = |field: &&Field| {
            field.meaning.unit.is_none()
                && field.meaning.property.is_none()
                && field.spec.about.is_none()
                && !field.meaning.label.is_empty()
                && field.place().bounds.is_some()
                && field.slots.iter().any(is_figure)
        };
        for field in fields.iter().filter(lacks_unit) {
            let label = &field.meaning.label;
            let message = format!("table `{}`: no title gives `{label}` a unit", self.name);
            let finding = Diagnostic::new(&UNNAMED_COLUMN, Site::at(field.place()), message);
            let help =
                format!("state it in the recipe: `columns = {{ {} = \"[mm]\" }}`", field.position);
            self.trail.findings.push(finding.with_related(self.site.clone()).with_help(help));
        }
    }
}

fn is_figure(slot: &Slot) -> bool {
    cell::form(slot.text()) == Form::Figure
}
