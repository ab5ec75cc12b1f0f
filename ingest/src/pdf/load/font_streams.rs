//! Measures a font's streams before the interpreter unpacks them.

use std::collections::HashMap;

use hayro_interpret::hayro_syntax::object::{Array, Dict, ObjRef, Stream};
use hayro_interpret::hayro_syntax::page::Resources;

use super::unpacking::{Condition, most_bytes, unpack};

/// The verdict on each font so far, as pages share their fonts.
#[derive(Default)]
pub struct FontSizes(HashMap<ObjRef, bool>);

impl FontSizes {
    /// Whether each stream of each font in `resources` unpacks to at most `limit` bytes.
    pub fn fit(&mut self, resources: &Resources<'_>, limit: u64) -> bool {
        let is_small = |font: Dict<'_>| streams(&font).iter().all(|it| fits(it, limit));
        let (fonts, states) = (&resources.fonts, &resources.ext_g_states);
        let mut of_states = states.keys().filter_map(|name| {
            states.get::<Dict<'_>>(&*name)?.get::<Array<'_>>("Font")?.iter::<Dict<'_>>().next()
        });
        of_states.all(is_small)
            && fonts.keys().all(|name| {
                let measure = || fonts.get(&*name).is_none_or(is_small);
                match fonts.get_ref(&*name) {
                    Some(id) => *self.0.entry(id).or_insert_with(measure),
                    None => measure(),
                }
            })
    }
}

/// Its program, its maps, and the glyphs of a Type 3 font.
fn streams<'a>(font: &Dict<'a>) -> Vec<Stream<'a>> {
    const KEYS: [&str; 6] =
        ["FontFile", "FontFile2", "FontFile3", "ToUnicode", "Encoding", "CIDToGIDMap"];
    let descendant = font.get::<Array<'_>>("DescendantFonts").and_then(|it| it.iter().next());
    let mut streams = Vec::new();
    for font in [font].into_iter().chain(&descendant) {
        let descriptor: Option<Dict<'_>> = font.get("FontDescriptor");
        for dict in [font].into_iter().chain(&descriptor) {
            streams.extend(KEYS.iter().filter_map(|key| dict.get::<Stream<'_>>(key)));
        }
    }
    if let Some(glyphs) = font.get::<Dict<'_>>("CharProcs") {
        streams.extend(glyphs.keys().filter_map(|name| glyphs.get::<Stream<'_>>(&*name)));
    }
    streams
}

fn fits(stream: &Stream<'_>, limit: u64) -> bool {
    // Most fonts are too small to pass the limit, and need not be unpacked twice.
    most_bytes(stream) <= limit || unpack(stream, limit) != Err(Condition::TooLarge)
}
