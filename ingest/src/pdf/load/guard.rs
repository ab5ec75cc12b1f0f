//! Keeps a damaged page from crashing or stalling the run.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;
use std::time::{Duration, Instant};

thread_local! {
    static GUARDED: Cell<bool> = const { Cell::new(false) };
}

struct Exhausted;

/// Runs `work`, and turns a panic inside it into a reason, with nothing printed.
pub fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, &'static str> {
    static QUIET: Once = Once::new();
    QUIET.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !GUARDED.get() {
                usual(info);
            }
        }));
    });
    let outer = GUARDED.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    GUARDED.set(outer);
    result.map_err(|cause| match cause.is::<Exhausted>() {
        true => "it draws far more than a page can show",
        false => "its content is malformed",
    })
}

/// How much a page may still draw. Forms that call each other can ask for 2^50 operations.
pub struct Budget {
    marks: usize,
    deadline: Instant,
}

impl Default for Budget {
    fn default() -> Self {
        Self { marks: 3_000_000, deadline: Instant::now() + Duration::from_secs(30) }
    }
}

impl Budget {
    /// Unwinds to [`guarded`] once the budget is spent: the interpreter has no other way to stop.
    pub fn spend(&mut self, marks: usize) {
        let before = self.marks;
        self.marks = before.saturating_sub(marks);
        // Operators that draw nothing are not counted, so the clock has to bound them.
        let is_late = before >> 8 != self.marks >> 8 && Instant::now() > self.deadline;
        if self.marks == 0 || is_late {
            panic::resume_unwind(Box::new(Exhausted));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_reason() {
        assert_eq!(guarded(|| 7), Ok(7));
        assert_eq!(guarded(|| panic!("in a font")), Err::<(), _>("its content is malformed"));
    }
}
