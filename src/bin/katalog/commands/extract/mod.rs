//! `katalog extract`: typed tables from any file, with no recipe.

mod csv;
mod json;
mod kind;
mod picture;
mod table;

use std::path::PathBuf;

use katalog::{Citation, Extraction, Extractor, Separator};
use katalog_ingest::Options;
use katalog_model::{Diagnostic, Limits, Place};

use crate::findings;
use crate::options::FileOptions;
use crate::outcome::{self, Outcome, Verdict};
use crate::progress::ProgressLine;
use crate::summary::Account;
use crate::wording::one_line;

/// Further findings get one line each, so that they do not bury the tables.
const MOST_FINDINGS_IN_FULL: usize = 50;

/// Show the tables of any file with their figures and units, with no recipe
#[derive(clap::Args)]
#[command(after_help = "Examples:
  katalog extract supplier.xlsx
  katalog extract catalogue.pdf --pages 12-15 --format json
  katalog extract catalogue.pdf --pages 12 --picture pages
  katalog extract prices.csv --ambiguous thousands")]
pub struct Args {
    /// Text, Markdown, HTML, CSV, XLSX, XLS, ODS, DOCX or PDF
    file: PathBuf,
    #[arg(long, value_enum, default_value_t = Format::Table)]
    format: Format,
    /// What the separator in a number such as 1,587 marks, where nothing in the file tells
    #[arg(long, value_enum, value_name = "ROLE")]
    ambiguous: Option<Role>,
    /// Also draw each page of a PDF with the cells that were found, as DIR/page-N.svg
    #[arg(long, value_name = "DIR")]
    picture: Option<PathBuf>,
    #[command(flatten)]
    file_options: FileOptions,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// Aligned columns, in canonical units
    Table,
    /// Every cell with its place, text and value
    Json,
    /// A row per cell
    Csv,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Role {
    /// 1,587 is 1587
    Thousands,
    /// 1,587 is 1.587
    Decimals,
}

pub fn run(args: Args, limits: Limits) -> Outcome {
    let options = args.file_options.resolve(limits);
    let progress = ProgressLine::start("reading pages");
    let extractor = extractor(options.clone(), args.ambiguous).on_progress(progress.listener());
    let extraction = outcome::keep_until_exit(extractor.extract(&args.file)?);
    if let Some(folder) = &args.picture {
        progress.go_on_to("drawing pages");
        picture::write(&args.file, &options, extraction.document(), folder)
            .map_err(|error| error.in_file("", &args.file.display().to_string()))?;
    }
    drop(progress);
    outcome::print(&match args.format {
        Format::Table => table::render(extraction),
        Format::Json => json::render(extraction),
        Format::Csv => csv::render(extraction),
    })?;
    outcome::remark(&format!("{}{}\n", report(extraction), Account::of_extraction(extraction)));
    Ok(Verdict::of(extraction.findings()))
}

fn extractor(options: Options, ambiguous: Option<Role>) -> Extractor {
    let mut extractor = Extractor::new().pages(options.pages).limits(options.limits);
    if let Some(label) = options.encoding {
        extractor = extractor.encoding(label);
    }
    if let Some(separator) = options.separator {
        extractor = extractor.separator(separator);
    }
    match ambiguous {
        Some(Role::Thousands) => extractor.ambiguous(Separator::Thousands),
        Some(Role::Decimals) => extractor.ambiguous(Separator::Decimals),
        None => extractor,
    }
}

fn report(extraction: &Extraction) -> String {
    let all = extraction.findings();
    let (in_full, others) = all.split_at(all.len().min(MOST_FINDINGS_IN_FULL));
    let mut text = findings::as_text(in_full, &|site| extraction.document().excerpt(site.place));
    text.extend(others.iter().map(|Diagnostic { code, site, message, .. }| {
        let line = Citation::new(&site.file, Place { cell: 0, ..site.place });
        format!("{line}: {}[{}]: {}\n", code.severity.as_str(), code.name, one_line(message))
    }));
    text
}
