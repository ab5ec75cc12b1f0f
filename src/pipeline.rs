//! The stages that every command on a sources folder runs: compile, then check.

use std::path::Path;

use katalog_model::{Dataset, Detail, Diagnostic, Limits};
use katalog_normalize::catalogue_ids;
use katalog_normalize::toml_file::TomlFile;
use katalog_normalize::views::{FeedFile, ViewsFile};
use katalog_validate::RuleFile;
use serde::de::DeserializeOwned;

use crate::outcome::Failure;
use crate::progress;
use crate::settings::Settings;

pub fn run(sources: &Path, settings: &Settings) -> Result<Dataset, Failure> {
    run_on(sources, &[], Detail::Full, settings)
}

/// Reads only the catalogues named in `chosen`; all, if it is empty.
pub fn run_on(
    sources: &Path,
    chosen: &[String],
    detail: Detail,
    settings: &Settings,
) -> Result<Dataset, Failure> {
    let limits = settings.limits();
    let progress = progress::Steps::start("compiling");
    let compiled =
        katalog_normalize::compile_with(sources, chosen, &limits, detail, &|done, all| {
            progress.reach(done, all)
        });
    let mut dataset = compiled
        .map_err(|errors| failure(sources, with_later_faults(errors, sources, chosen, &limits)))?;
    progress.rename("checking");
    katalog_validate::check_with(&mut dataset, sources, &limits, detail)
        .map_err(|errors| failure(sources, errors))?;
    Ok(dataset)
}

/// Adds the faults of the files that a failed compilation did not reach, so that one run shows all.
fn with_later_faults(
    mut errors: Vec<Diagnostic>,
    sources: &Path,
    chosen: &[String],
    limits: &Limits,
) -> Vec<Diagnostic> {
    let mut later = Vec::new();
    if let Ok(file) = TomlFile::read(sources, "", "views.toml", limits) {
        file.parse::<ViewsFile>(&mut later);
    }
    parse_all::<RuleFile>(sources, "", "rules", limits, &mut later);
    for id in catalogue_ids(sources)
        .unwrap_or_default()
        .iter()
        .filter(|id| chosen.is_empty() || chosen.contains(id))
    {
        parse_all::<FeedFile>(sources, id, &format!("{id}/views"), limits, &mut later);
        parse_all::<RuleFile>(sources, id, &format!("{id}/rules"), limits, &mut later);
    }
    later.retain(|error| !errors.contains(error));
    errors.extend(later);
    errors
}

fn parse_all<T: DeserializeOwned>(
    sources: &Path,
    id: &str,
    folder: &str,
    limits: &Limits,
    errors: &mut Vec<Diagnostic>,
) {
    for file in TomlFile::read_folder(sources, id, folder, limits, errors) {
        file.parse::<T>(errors);
    }
}

/// Makes each path lead from the working directory, so that an editor can open it.
fn failure(sources: &Path, mut errors: Vec<Diagnostic>) -> Failure {
    let sites = errors
        .iter_mut()
        .flat_map(|error| std::iter::once(&mut error.site).chain(&mut error.related));
    for site in sites.filter(|site| !site.file.is_empty()) {
        site.file = sources.join(&site.file).display().to_string();
    }
    Failure(errors)
}
