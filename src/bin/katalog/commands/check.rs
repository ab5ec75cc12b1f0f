//! `katalog check`: compile and check; write nothing.

use katalog::{Compiler, Error};
use katalog_model::{Dataset, Limits};

use crate::findings::{self, Format};
use crate::options::{Catalogues, Sources};
use crate::outcome::{self, Outcome, Verdict};
use crate::progress::ProgressLine;
use crate::summary::summary;
use crate::watch;

/// Compile and check the catalogues; write nothing
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  katalog check\n  katalog check --format sarif > katalog.sarif\n  katalog check --watch"
)]
pub struct Args {
    #[command(flatten)]
    sources: Sources,
    /// The form of the findings
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    catalogues: Catalogues,
    /// Also show hints, which never change the exit code
    #[arg(long)]
    hints: bool,
    /// Check again whenever a file under the sources folder is saved
    #[arg(long)]
    watch: bool,
}

pub fn run(args: Args, limits: Limits) -> Outcome {
    if args.watch {
        return watch::on_each_save(&args.sources.folder, || check(&args, &limits).map(drop));
    }
    Ok(Verdict::of(&outcome::keep_until_exit(check(&args, &limits)?).findings))
}

fn check(args: &Args, limits: &Limits) -> Result<Dataset, Error> {
    let sources = &args.sources.folder;
    let compiler = Compiler::new().limits(limits.clone()).catalogues(&args.catalogues.ids);
    let dataset = ProgressLine::while_compiling(compiler, |compiler| compiler.check(sources))?;
    let shown = dataset.findings.iter().filter(|finding| args.hints || finding.is_open());
    outcome::print(&findings::render(args.format, shown, &dataset, sources))?;
    if args.format == Format::Text {
        outcome::print(&summary(&dataset))?;
    }
    Ok(dataset)
}
