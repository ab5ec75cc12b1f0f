//! A sources folder to a checked dataset, and that to files.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use katalog_emit::{Format, Written};
use katalog_model::{Dataset, Detail, Diagnostic, Limits};
use katalog_normalize::toml_file::TomlFile;
use katalog_normalize::views::{FeedFile, ViewsFile};
use katalog_normalize::{TABLE_NOT_FOUND, catalogue_ids, compile_with};
use katalog_validate::{RuleFile, check_with};

use crate::error::Error;
use crate::progress::{Listener, Progress};

/// Compiles and checks all catalogues in the folder `sources`.
///
/// ```
/// let compiled = katalog::compile("sources")?.deny_findings()?;
/// let table = compiled.dataset().tables.iter().find(|t| t.name == "sit_lock_1").unwrap();
/// let row = table.rows.iter().find(|row| row.key == "d=50;D=80").unwrap();
/// let torque = row.fact(table.column("transmissible_torque").unwrap()).unwrap();
/// assert_eq!(torque.value.as_ref().unwrap().to_string(), "1889");
/// # Ok::<(), katalog::Error>(())
/// ```
pub fn compile(sources: impl AsRef<Path>) -> Result<Compiled, Error> {
    Compiler::new().compile(sources)
}

/// [`compile()`], with options.
///
/// ```
/// let compiled = katalog::Compiler::new().catalogues(["ktr"]).compile("sources")?;
/// assert_eq!(compiled.dataset().catalogues.len(), 1);
/// # Ok::<(), katalog::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Compiler {
    catalogues: Vec<String>,
    limits: Limits,
    listener: Listener,
}

impl Compiler {
    /// For all catalogues, under the default limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads only the catalogues in the folders of these names; all, if none is named.
    pub fn catalogues(self, ids: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { catalogues: ids.into_iter().map(Into::into).collect(), ..self }
    }

    /// Refuses input past these limits.
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Calls `listen` as the work goes on.
    pub fn on_progress(self, listen: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { listener: Listener(Some(Arc::new(listen))), ..self }
    }

    /// Compiles and checks the catalogues in the folder `sources`.
    pub fn compile(&self, sources: impl AsRef<Path>) -> Result<Compiled, Error> {
        let sources = sources.as_ref().to_owned();
        Ok(Compiled { dataset: self.run(&sources, Detail::Full)?, sources })
    }

    /// Gives the same product tables and findings sooner, by leaving out what only the output
    /// needs: the role of each cell, the rows of views, and which rule guards which value.
    pub fn check(&self, sources: impl AsRef<Path>) -> Result<Dataset, Error> {
        self.run(sources.as_ref(), Detail::Findings)
    }

    fn run(&self, sources: &Path, detail: Detail) -> Result<Dataset, Error> {
        let progress = |done, total| self.listener.tell("compiling", done, total);
        let mut dataset = compile_with(sources, &self.catalogues, &self.limits, detail, &progress)
            .map_err(|mut faults| {
                let mut later = self.faults_of_views_and_rules(sources);
                later.retain(|fault| !faults.contains(fault));
                faults.extend(later);
                Error::under(sources, faults)
            })?;
        self.listener.tell("checking", 0, 0);
        check_with(&mut dataset, sources, &self.limits, detail)
            .map_err(|faults| Error::under(sources, faults))?;
        Ok(dataset)
    }

    /// A faulty recipe stops the run before these files are read, but one run should show all.
    fn faults_of_views_and_rules(&self, sources: &Path) -> Vec<Diagnostic> {
        let mut faults = Vec::new();
        if let Ok(file) = TomlFile::read(sources, "", "views.toml", &self.limits) {
            file.parse::<ViewsFile>(&mut faults);
        }
        let files = |id: &str, folder: &str, faults: &mut Vec<Diagnostic>| {
            TomlFile::read_folder(sources, id, folder, &self.limits, faults)
        };
        for file in files("", "rules", &mut faults) {
            file.parse::<RuleFile>(&mut faults);
        }
        let is_chosen = |id: &String| self.catalogues.is_empty() || self.catalogues.contains(id);
        for id in catalogue_ids(sources).into_iter().flatten().filter(is_chosen) {
            for file in files(&id, &format!("{id}/views"), &mut faults) {
                file.parse::<FeedFile>(&mut faults);
            }
            for file in files(&id, &format!("{id}/rules"), &mut faults) {
                file.parse::<RuleFile>(&mut faults);
            }
        }
        faults
    }
}

/// A checked dataset, ready to be written.
#[derive(Debug)]
pub struct Compiled {
    dataset: Dataset,
    sources: PathBuf,
}

impl Compiled {
    /// The tables, views and findings. Paths in it are relative to the sources folder.
    pub fn dataset(&self) -> &Dataset {
        &self.dataset
    }

    /// Makes an error of the open findings, if there are any: where `katalog check` exits with 1.
    pub fn deny_findings(self) -> Result<Self, Error> {
        self.deny(Diagnostic::is_open)?;
        Ok(self)
    }

    /// Whether each recipe found its table. If not, the dataset cannot be written.
    pub fn is_complete(&self) -> bool {
        !self.dataset.findings.iter().any(is_lost_table)
    }

    /// Makes the folder `out` hold the dataset, in the formats of [`Format::DEFAULT`].
    ///
    /// Open findings do not stop it, and are written too. On an error `out` is as it was.
    pub fn write(&self, out: impl AsRef<Path>) -> Result<Written, Error> {
        self.write_formats(out, Format::DEFAULT)
    }

    /// As [`write`](Self::write), in these formats. An earlier build's others are removed.
    pub fn write_formats(
        &self,
        out: impl AsRef<Path>,
        formats: &[Format],
    ) -> Result<Written, Error> {
        self.deny(is_lost_table)?;
        Ok(katalog_emit::write(&self.dataset, out.as_ref(), formats)?)
    }

    fn deny(&self, is_denied: fn(&Diagnostic) -> bool) -> Result<(), Error> {
        let denied: Vec<_> =
            self.dataset.findings.iter().filter(|f| is_denied(f)).cloned().collect();
        if denied.is_empty() { Ok(()) } else { Err(Error::under(&self.sources, denied)) }
    }
}

fn is_lost_table(finding: &Diagnostic) -> bool {
    *finding.code == TABLE_NOT_FOUND
}
