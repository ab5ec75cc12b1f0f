//! `katalog extract`: typed tables from any file, with no recipe.

mod csv;
mod json;
mod picture;
mod table;

use std::ops::RangeInclusive;
use std::path::PathBuf;

use katalog_ingest::{Options, read_file_with_progress};
use katalog_model::{Catalogue, Dataset, Diagnostic, Document, Value};
use katalog_normalize::extract::{Extraction, extract};
use katalog_normalize::reading::{Reading, Separator};
use katalog_normalize::vocabulary::Vocabulary;

use crate::outcome::{self, Outcome, Verdict};
use crate::settings::Settings;
use crate::{findings, progress};

/// More would bury the tables.
const MOST_FINDINGS_SHOWN: usize = 50;

/// Show the tables of any file with their figures and units, with no recipe
#[derive(clap::Args)]
#[command(after_help = "Examples:
  katalog extract supplier.xlsx
  katalog extract catalogue.pdf --pages 12-15 --format json
  katalog extract catalogue.pdf --pages 12 --picture pages
  katalog extract prices.csv --ambiguous thousands")]
pub struct Args {
    /// Text, Markdown, HTML, CSV, XLSX, XLS, ODS or PDF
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
    input: Input,
}

/// How to read a file that does not tell by itself.
#[derive(clap::Args)]
pub struct Input {
    /// The pages of a PDF or the sheets of a workbook, such as 1-3,7 or 12-
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = parse_pages)]
    pages: Vec<RangeInclusive<u32>>,
    /// The encoding of a text file, such as windows-1250
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// The field separator of a CSV file: one character, or `tab`
    #[arg(long, value_name = "CHAR", value_parser = parse_separator)]
    separator: Option<char>,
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

impl Input {
    pub fn options(self, settings: &Settings) -> Options {
        let Self { pages, encoding, separator } = self;
        Options { encoding, separator, pages, limits: settings.limits() }
    }
}

pub fn run(args: Args, settings: &Settings) -> Outcome {
    let file = args.file.display().to_string();
    let options = args.input.options(settings);
    let steps = progress::Steps::start("reading pages");
    let document =
        read_file_with_progress(&args.file, &options, &|done, all| steps.reach(done, all))
            .map_err(|error| error.in_file("", &file))?;
    if let Some(folder) = &args.picture {
        steps.rename("drawing pages");
        picture::write(&args.file, &options, &document, folder)
            .map_err(|error| error.in_file("", &file))?;
    }
    drop(steps);
    let ambiguous = args.ambiguous.map(|role| match role {
        Role::Thousands => Separator::Thousands,
        Role::Decimals => Separator::Decimals,
    });
    let Extraction { tables, findings } = extract(&document, &Vocabulary::built_in(), ambiguous);
    outcome::print(&match args.format {
        Format::Table => table::render(&tables),
        Format::Json => json::render(&tables),
        Format::Csv => csv::render(&tables),
    })?;
    let findings = document.findings.iter().cloned().chain(findings);
    let findings: Vec<_> = findings.map(|finding| finding.in_file("", &file)).collect();
    report(&findings, file, document);
    Ok(Verdict::of(&findings))
}

fn report(findings: &[Diagnostic], file: String, document: Document) {
    let catalogue = Catalogue { file, document, ..Catalogue::default() };
    let dataset = Dataset { catalogues: vec![catalogue], ..Dataset::default() };
    let (shown, others) = findings.split_at(findings.len().min(MOST_FINDINGS_SHOWN));
    let mut text = findings::text::render(shown, &dataset);
    for finding in others {
        let (site, code) = (&finding.site, finding.code);
        let page = site.place.page.map(|page| format!(" (page {page})")).unwrap_or_default();
        let message = table::printable(&finding.message);
        text += &format!(
            "{}{page}:{}: {}[{}]: {message}\n",
            site.file,
            site.place.line,
            code.severity.as_str(),
            code.name
        );
    }
    outcome::remark(&text);
}

/// The `kind` of a cell in JSON and CSV.
fn kind(reading: &Reading) -> &'static str {
    match reading {
        Reading::Empty | Reading::Text => "text",
        Reading::Dash => "dash",
        Reading::Mark => "mark",
        Reading::Unreadable(_) => "unreadable",
        Reading::Ambiguous { .. } => "ambiguous",
        Reading::Figures { items, .. } => match &items[..] {
            [only] if matches!(only.value, Value::Range(_)) => "range",
            [_] => "number",
            _ => "list",
        },
    }
}

fn parse_pages(text: &str) -> Result<RangeInclusive<u32>, String> {
    let page = |text: &str| {
        let page = text.trim().parse().ok().filter(|page| *page > 0);
        page.ok_or("pages count from 1; write them as 3, 3-5 or 3-")
    };
    let pages = match text.split_once(['-', '–']) {
        Some((first, "")) => page(first)?..=u32::MAX,
        Some((first, last)) => page(first)?..=page(last)?,
        None => page(text)?..=page(text)?,
    };
    if pages.is_empty() { Err("the first page comes after the last".to_owned()) } else { Ok(pages) }
}

fn parse_separator(text: &str) -> Result<char, String> {
    match text {
        "tab" | "\\t" => Ok('\t'),
        _ => text.parse().map_err(|_| "give one character, or `tab`".to_owned()),
    }
}
