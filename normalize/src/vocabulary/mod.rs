//! What headings and a few cell phrases mean.
//!
//! In: the words and properties of the crate `katalog-vocabulary`, and a user's `vocabulary.toml`.
//! Out: a [`Vocabulary`], with which `Moment znamionowy [Nm]` is read as `rated_torque` in `N.m`.

mod file;
mod folding;
#[doc(hidden)]
pub mod heading;
mod level;
mod lexicon;
mod merged;
mod property;
#[cfg(test)]
mod tests;

pub use file::VocabularyFile;
pub use folding::fold;
pub(crate) use folding::push_folded;
pub use merged::Vocabulary;
pub use property::Property;
