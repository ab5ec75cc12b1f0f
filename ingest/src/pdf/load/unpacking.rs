//! Unpacks a stream no further than a limit. The interpreter itself knows none.

use std::io::{self, Read};

use flate2::read::ZlibDecoder;
use hayro_interpret::hayro_syntax::Filter;
use hayro_interpret::hayro_syntax::object::Stream;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Condition {
    Sound,
    Corrupt,
    TooLarge,
}

/// The most bytes that the stream can unpack to.
pub fn most_bytes(stream: &Stream<'_>) -> u64 {
    let ratios = stream.filters().into_iter().map(best_ratio);
    ratios.fold(stream.raw_data().len() as u64, u64::saturating_mul)
}

fn best_ratio(filter: Filter) -> u64 {
    match filter {
        Filter::AsciiHexDecode | Filter::Crypt => 1,
        Filter::Ascii85Decode => 4,
        Filter::RunLengthDecode => 64,
        Filter::FlateDecode => 1032,
        Filter::LzwDecode => 2731,
        // An image may be of any size, and is neither content nor a font.
        _ => u64::MAX,
    }
}

pub fn unpack(stream: &Stream<'_>, limit: u64) -> Result<Vec<u8>, Condition> {
    let (raw, filters) = (stream.raw_data(), stream.filters());
    let mut content = Vec::new();
    if filters.as_slice() == [Filter::FlateDecode] && !raw.is_empty() {
        let mut decoder = ZlibDecoder::new(&*raw).take(limit.saturating_add(1));
        match decoder.read_to_end(&mut content) {
            Ok(_) => {}
            // Some writers leave off the checksum; the last operator shows that nothing else is.
            Err(error) if error.kind() == io::ErrorKind::UnexpectedEof && is_finished(&content) => {
            }
            Err(_) => return Err(Condition::Corrupt),
        }
    } else if is_packed_twice(&filters) && most_bytes(stream) > limit {
        return Err(Condition::TooLarge);
    } else {
        content = stream.decoded_data().map_err(|_| Condition::Corrupt)?.into_owned();
    }
    if content.len() as u64 > limit { Err(Condition::TooLarge) } else { Ok(content) }
}

/// Packing twice saves nothing on real data, and lets a few kilobytes unpack to gigabytes.
fn is_packed_twice(filters: &[Filter]) -> bool {
    let packs = |filter: &&Filter| best_ratio(**filter) > best_ratio(Filter::Ascii85Decode);
    filters.iter().filter(packs).count() > 1
}

fn is_finished(content: &[u8]) -> bool {
    [&b"Q"[..], b"ET", b"EMC"].iter().any(|last| content.trim_ascii_end().ends_with(last))
}
