//! Remembers what was made of a text, for texts that recur thousands of times.

use std::sync::{Arc, RwLock};

use foldhash::HashMap;

/// With these bounds a memo does not grow with the input.
const MOST_TEXTS: usize = 10_000;
const LONGEST_TEXT: usize = 400;

/// Shared by its clones, and so by all threads.
#[derive(Clone, Debug)]
pub struct Memo<T>(Arc<RwLock<HashMap<Box<str>, T>>>);

impl<T> Default for Memo<T> {
    fn default() -> Self {
        Self(Arc::default())
    }
}

impl<T: Clone> Memo<T> {
    /// `read` must give the same for the same text.
    pub fn recall(&self, text: &str, read: impl FnOnce() -> T) -> T {
        if text.len() > LONGEST_TEXT {
            return read();
        }
        self.0.read().ok().and_then(|known| known.get(text).cloned()).unwrap_or_else(|| {
            let reading = read();
            if let Ok(mut known) = self.0.write() {
                if known.len() == MOST_TEXTS {
                    known.clear();
                }
                known.insert(text.into(), reading.clone());
            }
            reading
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_is_read_again_only_after_many_others() {
        let memo = Memo::default();
        assert_eq!([1, 2].map(|n| memo.recall("mm", || n)), [1, 1]);
        (0..MOST_TEXTS).for_each(|n| assert_eq!(memo.recall(&n.to_string(), || n), n));
        assert_eq!(memo.recall("mm", || 3), 3);
    }
}
