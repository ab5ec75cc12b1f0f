//! `katalog init`: starts a catalogue, with drafted recipes that build.

use std::fmt::Write;
use std::io;
use std::path::{Path, PathBuf};

use katalog_ingest::Options;
use katalog_model::{Code, Detail, Diagnostic, Severity, Site};
use katalog_normalize::draft::{self, DECIDE, quoted, slug};
use katalog_normalize::vocabulary::Vocabulary;

use crate::extract::Input;
use crate::outcome::{self, Failure, Outcome, Verdict};
use crate::pipeline;
use crate::settings::Settings;
use crate::summary::counted;

pub const CANNOT_START: Code = Code {
    name: "cannot-start",
    severity: Severity::Error,
    summary: "`init` cannot make the catalogue's folder",
    explanation: "The folder exists already, cannot be written, or the file holds no table of \
        figures. `init` never overwrites anything: choose another name with `--id`. \
        `katalog extract FILE` shows what is read from the file.",
};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  katalog init supplier.xlsx\n  katalog init brochure.pdf --pages 4-9 --id acme"
)]
pub struct Args {
    /// Text, Markdown, HTML, CSV, XLSX, XLS, ODS or PDF. It is copied, and left as it is
    file: PathBuf,
    /// The folder of catalogues, made if it is missing
    #[arg(long, value_name = "DIR", default_value = "sources")]
    sources: PathBuf,
    /// The name of the catalogue's folder [default: from the file's name]
    #[arg(long, value_parser = parse_id)]
    id: Option<String>,
    #[command(flatten)]
    input: Input,
}

fn parse_id(text: &str) -> Result<String, String> {
    let allowed = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-' || c == '_';
    let is_sound = text.len() <= 30
        && text.starts_with(|c: char| c.is_ascii_lowercase())
        && text.chars().all(allowed);
    is_sound
        .then(|| text.to_owned())
        .ok_or("start with a letter, and use up to 30 of a-z, 0-9, - and _".to_owned())
}

fn id_of(file: &Path) -> String {
    let mut words =
        slug(&file.file_stem().unwrap_or_default().to_string_lossy(), 4).replace('_', "-");
    words.truncate(24);
    match words.trim_end_matches('-') {
        "" => "catalogue".to_owned(),
        // The shared rules live in a folder of that name.
        words if words == "rules" || parse_id(words).is_err() => format!("cat-{words}"),
        words => words.to_owned(),
    }
}

pub fn run(args: Args, settings: &Settings) -> Outcome {
    let id = args.id.unwrap_or_else(|| id_of(&args.file));
    let folder = args.sources.join(&id);
    let fail = |path: &Path, message: String| {
        Diagnostic::new(&CANNOT_START, Site::file(path.display().to_string()), message)
    };
    if folder.symlink_metadata().is_ok() {
        return Err(fail(&folder, "this folder exists already, and is left as it is".into())
            .with_help("choose another name with `--id`")
            .into());
    }
    let options = args.input.options(settings);
    let document = katalog_ingest::read_file(&args.file, &options)
        .map_err(|error| error.in_file("", &args.file.display().to_string()))?;
    let mut errors = Vec::new();
    let vocabulary = Vocabulary::load(&args.sources, &options.limits, &mut errors);
    if !errors.is_empty() {
        return Err(errors.into());
    }
    let drafts = draft::recipes(&document, &id.replace('-', "_"), &vocabulary);
    if drafts.is_empty() {
        return Err(fail(&args.file, "no table of figures is found".into())
            .with_help("`katalog extract` shows what is read from the file")
            .into());
    }

    let source = match args.file.extension().and_then(|extension| extension.to_str()) {
        Some(extension) if !extension.eq_ignore_ascii_case("toml") => format!("{id}.{extension}"),
        _ => format!("{id}.txt"),
    };
    let recipes = format!(
        "format = 1\n\n{DECIDE} name the product family.\nfamily = {}\n\n{}",
        quoted(&id),
        drafts.join("\n")
    );
    let cannot_write =
        |error: io::Error| fail(&folder, format!("cannot write the folder: {error}"));
    std::fs::create_dir_all(&args.sources)
        .and_then(|()| std::fs::create_dir(&folder))
        .map_err(cannot_write)?;
    let fill = || -> Result<String, Failure> {
        std::fs::read(&args.file)
            .and_then(|bytes| std::fs::write(folder.join(&source), bytes))
            .map_err(cannot_write)?;
        write(&folder.join("recipes/tables.toml"), &recipes).map_err(cannot_write)?;
        write(&folder.join("catalogue.toml"), &manifest(&id, &source, &options))
            .map_err(cannot_write)?;

        let dataset =
            pipeline::run_on(&args.sources, std::slice::from_ref(&id), Detail::Findings, settings)?;
        let rules: Vec<String> =
            dataset.tables.iter().flat_map(katalog_validate::propose_identities).collect();
        if !rules.is_empty() {
            let text = format!(
                "format = 1\n\n{DECIDE} keep those that hold for a reason, and say which.\n\n{}",
                rules.join("\n")
            );
            write(&folder.join("rules/proposed.toml"), &text).map_err(cannot_write)?;
        }
        let open = dataset.findings.iter().filter(|finding| finding.is_open()).count();
        Ok(format!(
            "{}, {}, {}",
            counted(dataset.tables.len(), "table"),
            counted(rules.len(), "proposed rule"),
            counted(open, "open finding")
        ))
    };
    // The folder is ours alone, so a half-made one can go.
    let counts = fill().inspect_err(|_| drop(std::fs::remove_dir_all(&folder)))?;
    outcome::print(&format!(
        "Made {}: {counts}.\nSettle the {} marked DECIDE in recipes/tables.toml, then run `katalog check` and `katalog build`.\n",
        folder.display(),
        counted(recipes.matches(DECIDE).count(), "comment"),
    ))?;
    Ok(Verdict::Clean)
}

fn write(path: &Path, text: &str) -> io::Result<()> {
    path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
    std::fs::write(path, text)
}

fn manifest(id: &str, source: &str, options: &Options) -> String {
    let mut text = format!("format = 1\nsource = {}\ntitle = {}\n", quoted(source), quoted(id));
    if let Some(encoding) = &options.encoding {
        let _ = writeln!(text, "encoding = {}", quoted(encoding));
    }
    let _ = match options.separator {
        Some('\t') => writeln!(text, "separator = \"\\t\""),
        Some(separator) => writeln!(text, "separator = {}", quoted(&separator.to_string())),
        None => Ok(()),
    };
    let pages = options.pages.iter().map(|pages| match (pages.start(), pages.end()) {
        (first, &u32::MAX) => format!("{first}-"),
        (first, last) => format!("{first}-{last}"),
    });
    if !options.pages.is_empty() {
        let _ = writeln!(text, "pages = \"{}\"", pages.collect::<Vec<_>>().join(", "));
    }
    text
}
