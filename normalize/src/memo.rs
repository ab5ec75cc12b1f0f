//! Remembers what was made of a text, for texts that recur thousands of times.

use std::sync::{Arc, RwLock};

use foldhash::HashMap;

/// Shared by its clones, and so by all threads.
pub type Known<T> = Arc<RwLock<HashMap<String, T>>>;

pub fn recall<T: Clone>(known: &Known<T>, text: &str, read: impl FnOnce() -> T) -> T {
    known.read().ok().and_then(|known| known.get(text).cloned()).unwrap_or_else(|| {
        let reading = read();
        if let Ok(mut known) = known.write() {
            known.insert(text.to_owned(), reading.clone());
        }
        reading
    })
}
