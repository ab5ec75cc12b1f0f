//! How a command ends: its exit code, and what reaches the terminal when it cannot run.

use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe};
use std::process::ExitCode;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use katalog_model::{Code, Dataset, Diagnostic, Severity, Site};

use crate::findings;

pub const CANNOT_PRINT: Code = Code {
    name: "cannot-print",
    severity: Severity::Error,
    summary: "The result could not be written to standard output",
    explanation: "Standard output leads to a full disk or a failed device. The message gives the cause.",
};

pub const INTERNAL: Code = Code {
    name: "internal-error",
    severity: Severity::Error,
    summary: "A fault in katalog itself",
    explanation: "No input should cause this. Earlier output is untouched. Please report it with the \
        message and the input.",
};

pub enum Verdict {
    Clean,
    /// Open findings, or differences.
    Open,
}

/// Why a command could not run.
pub struct Failure(pub Vec<Diagnostic>);

pub type Outcome = Result<Verdict, Failure>;

impl From<Diagnostic> for Failure {
    fn from(error: Diagnostic) -> Self {
        Self(vec![error])
    }
}

impl From<Vec<Diagnostic>> for Failure {
    fn from(errors: Vec<Diagnostic>) -> Self {
        Self(errors)
    }
}

impl Failure {
    pub fn report(&self) {
        remark(&findings::text::render(&self.0, &Dataset::default()));
    }
}

impl Verdict {
    pub fn of(findings: &[Diagnostic]) -> Self {
        if findings.iter().any(Diagnostic::is_open) { Self::Open } else { Self::Clean }
    }
}

static READER_HAS_LEFT: AtomicBool = AtomicBool::new(false);

pub fn reader_has_left() -> bool {
    READER_HAS_LEFT.load(Ordering::Relaxed)
}

/// Writes a result to stdout, in colour only on a terminal. A reader that has left is no error.
pub fn print(text: &str) -> Result<(), Failure> {
    match anstream::stdout().lock().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Diagnostic::new(
            &CANNOT_PRINT,
            Site::default(),
            format!("cannot print the result: {error}"),
        )
        .into()),
        written => {
            READER_HAS_LEFT.store(written.is_err(), Ordering::Relaxed);
            Ok(())
        }
    }
}

/// Writes a remark to stderr. If that fails there is nowhere left to say so.
pub fn remark(text: &str) {
    let _ = anstream::stderr().lock().write_all(text.as_bytes());
}

/// Runs a command, and turns its outcome, or a panic, into the exit code.
pub fn finish(command: impl FnOnce() -> Outcome) -> ExitCode {
    static LAST_PANIC: Mutex<String> = Mutex::new(String::new());
    panic::set_hook(Box::new(|info| {
        if let Ok(mut last) = LAST_PANIC.lock() {
            *last = info.to_string().replace('\n', " ");
        }
    }));
    let outcome = panic::catch_unwind(AssertUnwindSafe(command)).unwrap_or_else(|_| {
        let cause = LAST_PANIC.lock().map(|last| last.clone()).unwrap_or_default();
        Err(Diagnostic::new(&INTERNAL, Site::default(), cause)
            .with_help("please report this with the input")
            .into())
    });
    match outcome {
        Ok(Verdict::Clean) => ExitCode::SUCCESS,
        Ok(Verdict::Open) => ExitCode::from(1),
        Err(failure) => {
            failure.report();
            ExitCode::from(2)
        }
    }
}
