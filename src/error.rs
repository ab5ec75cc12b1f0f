//! Why the work could not be done.

use std::fmt;
use std::path::Path;

use katalog_model::Diagnostic;

use crate::citation::Citation;

/// Every fault that stopped the work. It displays a line for each, with the place and the cause.
///
/// ```
/// let error = katalog::extract("missing.csv").unwrap_err();
/// assert!(error.to_string().starts_with("missing.csv: cannot read the file"));
/// assert_eq!(error.faults()[0].code.name, "unreadable-file");
/// ```
pub struct Error(Vec<Diagnostic>);

impl Error {
    /// The faults. Their paths lead from the working directory, so that an editor can open them.
    pub fn faults(&self) -> &[Diagnostic] {
        &self.0
    }

    /// From faults whose paths are relative to `folder`.
    pub(crate) fn under(folder: &Path, mut faults: Vec<Diagnostic>) -> Self {
        let sites = faults.iter_mut().flat_map(|f| [&mut f.site].into_iter().chain(&mut f.related));
        for site in sites.filter(|site| !site.file.is_empty()) {
            site.file = folder.join(&site.file).display().to_string();
        }
        Self(faults)
    }
}

impl From<Diagnostic> for Error {
    fn from(fault: Diagnostic) -> Self {
        Self(vec![fault])
    }
}

impl From<Vec<Diagnostic>> for Error {
    fn from(faults: Vec<Diagnostic>) -> Self {
        Self(faults)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, Diagnostic { code, message, site, help, .. }) in self.0.iter().enumerate() {
            f.write_str(if index > 0 { "\n" } else { "" })?;
            if !site.file.is_empty() {
                write!(f, "{}: ", Citation::new(&site.file, site.place))?;
            }
            write!(f, "{message} [{}]", code.name)?;
            help.iter().try_for_each(|help| write!(f, "; {help}"))?;
        }
        Ok(())
    }
}

/// As `Display`, since this is what `unwrap` and a `main` that returns the error print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
