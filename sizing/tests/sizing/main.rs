//! Tests of the binary and of the library's public interface, in one executable to link once.

mod command_line;
mod monotonic;
mod procedures;
mod safe_side;
mod support;
mod worked_examples;
