//! `katalog build`: compile, check, write.

use std::path::PathBuf;
use std::time::Instant;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use katalog_emit::Format;
use katalog_model::Detail;
use katalog_normalize::TABLE_NOT_FOUND;

use crate::outcome::{self, Failure, Outcome, Verdict};
use crate::settings::Settings;
use crate::summary::{Summary, counted};
use crate::{findings, pipeline, progress};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  katalog build\n  katalog build --out dist --format csv,sqlite --catalogue ktr"
)]
pub struct Args {
    /// The folder of catalogues, recipes, rules and views
    #[arg(long, value_name = "DIR", default_value = "sources")]
    sources: PathBuf,
    /// The folder to write. A build that fails leaves it as it was
    #[arg(long, value_name = "DIR", default_value = "out")]
    out: PathBuf,
    /// Write only these formats [default: csv,json,parquet,rust,report]
    #[arg(long = "format", visible_alias = "formats", value_name = "FORMAT", value_delimiter = ',', value_parser = format_parser())]
    formats: Vec<Format>,
    /// Write these formats as well, such as sqlite and xlsx
    #[arg(long, value_name = "FORMAT", value_delimiter = ',', value_parser = format_parser())]
    also: Vec<Format>,
    /// Read only these catalogues
    #[arg(
        long = "catalogue",
        visible_alias = "catalogues",
        value_name = "ID",
        value_delimiter = ','
    )]
    catalogues: Vec<String>,
}

fn format_parser() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::ALL.map(Format::name)).try_map(|name| name.parse::<Format>())
}

pub fn run(args: Args, settings: &Settings) -> Outcome {
    let started = Instant::now();
    let dataset = pipeline::run_on(&args.sources, &args.catalogues, Detail::Full, settings)?;
    outcome::remark(&findings::render(
        findings::Format::Text,
        &dataset.findings,
        &dataset,
        &args.sources,
    ));
    if dataset.findings.iter().any(|finding| *finding.code == TABLE_NOT_FOUND) {
        outcome::remark(
            "Nothing was written: a dataset that lacks a table would break its readers.\n",
        );
        return Err(Failure(Vec::new()));
    }

    let chosen = if args.formats.is_empty() { Format::DEFAULT } else { &args.formats };
    let progress = progress::Steps::start("writing");
    let files = katalog_emit::write(&dataset, &args.out, &[chosen, &args.also].concat())?;
    drop(progress);
    outcome::print(&format!(
        "{}{}: {} written, {} unchanged, {} removed, in {:.2} s\n",
        Summary::of(&dataset),
        args.out.display(),
        counted(files.written, "file"),
        files.unchanged,
        files.removed,
        started.elapsed().as_secs_f64(),
    ))?;
    let verdict = Verdict::of(&dataset.findings);
    // Freeing a dataset piece by piece costs more than exiting does.
    std::mem::forget(dataset);
    Ok(verdict)
}
