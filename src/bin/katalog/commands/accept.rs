//! `katalog accept`: records the present headers in the lock files.

use katalog::Compiler;
use katalog_model::{Diagnostic, Limits};

use crate::findings::{self, Format};
use crate::options::{Catalogues, Sources};
use crate::outcome::{self, Outcome, Verdict};
use crate::progress::ProgressLine;

/// Show how the tables' headers have changed, and record them in the lock files
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  katalog accept\n  katalog accept --catalogue ktr")]
pub struct Args {
    #[command(flatten)]
    sources: Sources,
    #[command(flatten)]
    catalogues: Catalogues,
}

pub fn run(args: Args, limits: Limits) -> Outcome {
    let sources = &args.sources.folder;
    let compiler = Compiler::new().limits(limits).catalogues(args.catalogues.ids);
    let review = || ProgressLine::while_compiling(compiler.clone(), |it| it.review(sources));
    let first = review()?;
    let changes = first.changes().map(|change| Diagnostic { help: None, ..change.clone() });
    let changes: Vec<_> = changes.collect();
    outcome::print(&findings::render(Format::Text, changes.iter(), first.dataset(), sources))?;
    let written = first.accept()?;
    // A column that was withheld gets its name only once its new header is accepted.
    if changes.iter().any(|change| change.is_open()) {
        review()?.accept()?;
    }
    if written.is_empty() {
        outcome::print("The lock files are up to date.\n")?;
    }
    for path in written {
        outcome::print(&format!("Recorded the present headers in {}\n", path.display()))?;
    }
    Ok(Verdict::Clean)
}
