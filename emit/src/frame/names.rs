//! Names that every format and file system can keep apart.

use std::collections::HashSet;

use katalog_model::{Diagnostic, Site};

use super::schema::Frame;
use crate::codes::OUTPUT_NAME;

/// Leaves room for an extension within the 255 bytes of a file name.
const LONGEST: usize = 200;

pub(super) fn check(frames: &[Frame]) -> Result<(), Diagnostic> {
    let mut tables = HashSet::new();
    // Evidence first, so that the error about a second `facts` points at the product table.
    for frame in frames.iter().rev() {
        let name = frame.name.escape_debug();
        if !is_file_name(&frame.name) {
            let help = format!(
                "use at most {LONGEST} ASCII letters, digits and `_`, and no device name such as `con`"
            );
            return Err(error(frame, format!("a table cannot be called `{name}`")).with_help(help));
        }
        if !tables.insert(frame.name.to_lowercase()) {
            let message = format!("two tables are called `{name}`, if letter case is ignored");
            return Err(error(frame, message).with_help("give one of them another name"));
        }
        let mut columns = HashSet::new();
        if let Some(field) = frame.fields.iter().find(|f| !columns.insert(f.name.to_lowercase())) {
            let column = field.name.escape_debug();
            let message =
                format!("two columns of `{name}` are called `{column}`, if letter case is ignored");
            return Err(error(frame, message).with_help("give one of them another name"));
        }
    }
    Ok(())
}

fn error(frame: &Frame, message: String) -> Diagnostic {
    let site = frame.table().map_or_else(Site::default, |table| {
        let header = table.columns.iter().find_map(|column| column.header.first());
        let place = header.map(|(_, place)| *place).unwrap_or_default();
        frame.dataset.catalogue_of(table).site(place)
    });
    Diagnostic::new(&OUTPUT_NAME, site, message)
}

fn is_file_name(name: &str) -> bool {
    (1..=LONGEST).contains(&name.len())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && !is_device(name)
}

/// Windows opens a device for these names, whatever the extension.
pub(crate) fn is_device(name: &str) -> bool {
    matches!(
        name.to_ascii_lowercase().as_bytes(),
        b"con"
            | b"prn"
            | b"aux"
            | b"nul"
            | [b'c', b'o', b'm', b'0'..=b'9']
            | [b'l', b'p', b't', b'0'..=b'9']
    )
}
