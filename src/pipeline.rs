//! The stages that every command on a sources folder runs: compile, then check.

use std::path::Path;

use katalog_model::Dataset;

use crate::outcome::Failure;
use crate::progress;
use crate::settings::Settings;

pub fn run(sources: &Path, settings: &Settings) -> Result<Dataset, Failure> {
    run_on(sources, &[], settings)
}

/// Reads only the catalogues named in `chosen`; all, if it is empty.
pub fn run_on(sources: &Path, chosen: &[String], settings: &Settings) -> Result<Dataset, Failure> {
    let limits = settings.limits();
    let progress = progress::Steps::start("compiling");
    let mut dataset = katalog_normalize::compile(sources, chosen, &limits, &|done, all| {
        progress.reach(done, all)
    })?;
    progress.rename("checking");
    katalog_validate::check(&mut dataset, sources, &limits)?;
    Ok(dataset)
}
