//! End-to-end tests of the `katalog` binary, as one program so that it is linked once.

mod findings;
mod rules;
mod support;
