//! A view as a frame.

use std::io;

use katalog_model::{Dataset, Diagnostic, Site, View, ViewRow};

use super::datum::{Datum, Type, Visit};
use super::field::{Field, KEY};
use super::schema::{Content, Frame};
use crate::codes::UNFIT_VALUE;

pub(super) fn frame<'a>(dataset: &'a Dataset, view: &'a View) -> Result<Frame<'a>, Diagnostic> {
    let columns = view.columns.iter().enumerate();
    let fields: Vec<_> = columns
        .flat_map(|(index, column)| Field::of(index, column))
        .chain([Field::key()])
        .collect();
    for (field, part) in fields.iter().filter_map(|field| Some((field, field.part?))) {
        for row in &view.rows {
            let value = row.cells[part.index].value.as_ref();
            if let Some(value) = value.filter(|value| field.datum(value).is_none()) {
                let (name, ty) = (&field.name, field.ty.name());
                let message = format!(
                    "`{value}` does not fit the {ty} `{name}` of the view `{}`, in row `{}`",
                    view.name, row.key
                );
                return Err(Diagnostic::new(&UNFIT_VALUE, Site::default(), message)
                    .with_help("fill the view's column from a column of the same kind"));
            }
        }
    }
    Ok(Frame {
        name: view.name.clone(),
        about: view.about.clone(),
        fields,
        primary_key: vec![KEY],
        foreign_key: None,
        content: Content::View(view),
        dataset,
    })
}

impl Field<'_> {
    pub fn of_view_row<'r>(&self, row: &'r ViewRow) -> Datum<'r> {
        match self.part {
            // A flag that is not set is false, so that `WHERE NOT has_disputed` finds the row.
            Some(part) if self.ty == Type::Boolean => {
                Datum::Boolean(row.cells[part.index].value.is_some())
            }
            Some(part) => self.datum_or_null(row.cells[part.index].value.as_ref()),
            None => Datum::text(&row.key),
        }
    }
}

pub(super) fn rows(view: &View, fields: &[Field], visit: &mut Visit) -> io::Result<()> {
    let mut data = Vec::new();
    view.rows.iter().try_for_each(|row| {
        data.clear();
        data.extend(fields.iter().map(|field| field.of_view_row(row)));
        visit(&data)
    })
}
