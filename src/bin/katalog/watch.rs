//! Runs a job again whenever a file under a folder changes.

use std::path::Path;
use std::sync::mpsc::channel;
use std::time::Duration;

use katalog::Error;
use katalog_ingest::UNREADABLE_FILE;
use katalog_model::{Diagnostic, Site};
use notify::{Event, RecursiveMode, Watcher};

use crate::outcome::{self, Outcome, Verdict};

/// An editor saves in several steps; they count as one when this close together.
const ONE_SAVE: Duration = Duration::from_millis(60);

/// Ends when it is interrupted, or nobody reads its output any more.
pub fn on_each_save(folder: &Path, job: impl Fn() -> Result<(), Error>) -> Outcome {
    let cannot_watch = |error: notify::Error| {
        Diagnostic::new(
            &UNREADABLE_FILE,
            Site::default(),
            format!("cannot watch `{}`: {error}", folder.display()),
        )
    };
    let (changed, changes) = channel();
    // The job's own reading must not count as a change.
    let on_event = move |event: notify::Result<Event>| {
        if !event.is_ok_and(|event| event.kind.is_access()) {
            let _ = changed.send(());
        }
    };
    let mut watcher = notify::recommended_watcher(on_event).map_err(cannot_watch)?;
    watcher.watch(folder, RecursiveMode::Recursive).map_err(cannot_watch)?;
    loop {
        if let Err(error) = job() {
            outcome::report(&error);
        }
        if outcome::stdout_is_closed() {
            return Ok(Verdict::Clean);
        }
        outcome::remark(&format!("Watching {} for changes. Ctrl-C stops.\n\n", folder.display()));
        if changes.recv().is_err() {
            return Ok(Verdict::Clean);
        }
        while changes.recv_timeout(ONE_SAVE).is_ok() {}
    }
}
