//! How far a long run has come.

use std::fmt;
use std::sync::Arc;

/// A report to the function given to `on_progress`. It may come from any thread.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done, in a word or two for people: `compiling`.
    pub step: &'static str,
    /// The catalogues and PDF pages that are done.
    pub done: usize,
    /// How many there are, as far as is known. It is 0 for a step that counts nothing.
    pub total: usize,
}

#[derive(Clone, Default)]
pub(crate) struct Listener(pub Option<Arc<dyn Fn(Progress) + Send + Sync>>);

impl Listener {
    pub fn tell(&self, step: &'static str, done: usize, total: usize) {
        if let Some(listen) = &self.0 {
            listen(Progress { step, done, total });
        }
    }
}

impl fmt::Debug for Listener {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Listener").finish_non_exhaustive()
    }
}
