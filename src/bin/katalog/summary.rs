//! The counts that `build` and `check` end with.

use katalog_model::{Dataset, Status};

use crate::wording::counted;

pub fn summary(dataset: &Dataset) -> String {
    let mut by_status = [0; 5];
    for table in &dataset.tables {
        let in_rows = table.rows.iter().flat_map(|row| &row.cells).flatten();
        for fact in in_rows.chain(table.strays.iter().map(|stray| &stray.fact)) {
            by_status[fact.status as usize] += 1;
        }
    }
    let [corrected, moved, disputed, withheld] =
        [Status::Corrected, Status::Moved, Status::Disputed, Status::Withheld]
            .map(|status| by_status[status as usize]);
    format!(
        "{}, {}, {}\n\
        {}: {corrected} corrected, {moved} moved, {disputed} disputed; {withheld} more withheld\n\
        {}\n",
        counted(dataset.catalogues.len(), "catalogue"),
        counted(dataset.tables.len(), "table"),
        counted(dataset.views.len(), "view"),
        counted(by_status.iter().sum::<usize>() - withheld, "value"),
        counted(dataset.findings.iter().filter(|f| f.is_open()).count(), "open finding"),
    )
}
