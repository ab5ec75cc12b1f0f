//! `katalog check`: compile and check; write nothing.

use std::path::PathBuf;

use katalog_model::{Dataset, Detail};

use crate::findings::{self, Format};
use crate::outcome::{self, Failure, Outcome, Verdict};
use crate::settings::Settings;
use crate::summary::Summary;
use crate::{pipeline, watch};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  katalog check\n  katalog check --format sarif > katalog.sarif\n  katalog check --watch"
)]
pub struct Args {
    /// The folder of catalogues, recipes, rules and views
    #[arg(long, value_name = "DIR", default_value = "sources")]
    sources: PathBuf,
    /// The form of the findings
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Read only these catalogues
    #[arg(
        long = "catalogue",
        visible_alias = "catalogues",
        value_name = "ID",
        value_delimiter = ','
    )]
    catalogues: Vec<String>,
    /// Also show hints, which never change the exit code
    #[arg(long)]
    hints: bool,
    /// Check again whenever a file under the sources folder is saved
    #[arg(long)]
    watch: bool,
}

pub fn run(args: Args, settings: &Settings) -> Outcome {
    if args.watch {
        return watch::on_each_save(&args.sources, || check(&args, settings).map(drop));
    }
    let dataset = check(&args, settings)?;
    let verdict = Verdict::of(&dataset.findings);
    // Freeing a dataset piece by piece costs more than exiting does.
    std::mem::forget(dataset);
    Ok(verdict)
}

fn check(args: &Args, settings: &Settings) -> Result<Dataset, Failure> {
    let dataset = pipeline::run_on(&args.sources, &args.catalogues, Detail::Findings, settings)?;
    let render = if args.hints { findings::render_with_hints } else { findings::render };
    outcome::print(&render(args.format, &dataset.findings, &dataset, &args.sources))?;
    if matches!(args.format, Format::Text) {
        outcome::print(&Summary::of(&dataset).to_string())?;
    }
    Ok(dataset)
}
