//! The spelling of figures and the scanning of text, which the text formats do millions of times.

use katalog_model::Decimal;

/// Text that every row repeats, such as a column's name.
pub(crate) struct Repeated {
    /// Padded to whole blocks: a copy of a fixed size needs no call.
    blocks: Vec<[u8; Self::BLOCK]>,
    len: usize,
}

impl Repeated {
    const BLOCK: usize = 32;

    pub fn new(text: &str) -> Self {
        let mut blocks = vec![[0; Self::BLOCK]; text.len().div_ceil(Self::BLOCK)];
        blocks.as_flattened_mut()[..text.len()].copy_from_slice(text.as_bytes());
        Self { blocks, len: text.len() }
    }

    #[inline]
    pub fn push_to(&self, out: &mut Vec<u8>) {
        let end = out.len() + self.len;
        self.blocks.iter().for_each(|block| out.extend_from_slice(block));
        out.truncate(end);
    }
}

/// As `extend_from_slice`, whose call costs more than copying a usual cell does.
#[inline(always)]
pub(crate) fn push_bytes(out: &mut Vec<u8>, bytes: &[u8]) {
    /// Two copies of a fixed size, which overlap.
    #[inline(always)]
    fn push_ends<const N: usize>(out: &mut Vec<u8>, bytes: &[u8]) {
        let last = bytes.len() - N;
        let start = out.len();
        out.extend_from_slice(&bytes[..N]);
        out.truncate(start + last);
        out.extend_from_slice(&bytes[last..][..N]);
    }
    match bytes.len() {
        0..4 => bytes.iter().for_each(|&byte| out.push(byte)),
        4..8 => push_ends::<4>(out, bytes),
        8..16 => push_ends::<8>(out, bytes),
        16..32 => push_ends::<16>(out, bytes),
        _ => out.extend_from_slice(bytes),
    }
}

pub(crate) fn push_boolean(out: &mut Vec<u8>, mark: bool) {
    out.extend_from_slice(if mark { b"true" } else { b"false" });
}

#[inline]
pub(crate) fn push_integer(out: &mut Vec<u8>, integer: i64) {
    match u8::try_from(integer) {
        Ok(digit @ 0..=9) => out.push(b'0' + digit),
        _ => push_bytes(out, itoa::Buffer::new().format(integer).as_bytes()),
    }
}

/// The exact decimal, with no exponent and no trailing zeros. `whole` follows a whole number.
#[inline]
pub(crate) fn push_decimal(out: &mut Vec<u8>, number: Decimal, whole: &str) {
    let number = if number.scale() == 0 { number } else { number.normalize() };
    let (mantissa, places) = (number.mantissa(), number.scale() as usize);
    let mut buffer = itoa::Buffer::new();
    let digits = match u64::try_from(mantissa.unsigned_abs()) {
        Ok(small) => buffer.format(small),
        Err(_) => buffer.format(mantissa.unsigned_abs()),
    };
    let (before, after) = digits.as_bytes().split_at(digits.len().saturating_sub(places));
    if mantissa < 0 {
        out.push(b'-');
    }
    push_bytes(out, if before.is_empty() { b"0" } else { before });
    if places == 0 {
        return push_bytes(out, whole.as_bytes());
    }
    out.push(b'.');
    (after.len()..places).for_each(|_| out.push(b'0'));
    push_bytes(out, after);
}

/// Whether the text has a control character or one of these bytes. Tests eight bytes at once.
#[inline]
pub(crate) fn needs_escape<const N: usize>(text: &str, special: [u8; N]) -> bool {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    // Only a byte below the limit starts a borrow, which sets a top bit that was clear.
    let below = |word: u64, limit: u8| word.wrapping_sub(ONES * u64::from(limit)) & !word;
    let among = |word: u64| {
        let equal = special.map(|byte| below(word ^ (ONES * u64::from(byte)), 1));
        equal.into_iter().fold(below(word, b' '), |found, more| found | more) & (ONES << 7) != 0
    };
    // The last word may overlap the one before it.
    let bytes = text.as_bytes();
    if let Some(&last) = bytes.last_chunk() {
        let among = |word| among(u64::from_ne_bytes(word));
        among(last) || bytes.as_chunks().0.iter().copied().any(among)
    } else if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        among(u64::from(u32::from_ne_bytes(first)) << 32 | u64::from(u32::from_ne_bytes(last)))
    } else {
        bytes.iter().any(|byte| *byte < b' ' || special.iter().any(|other| other == byte))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_special_byte_is_found_at_any_position() {
        for (length, c) in (0..20).flat_map(|length| ('\0'..'ż').map(move |c| (length, c))) {
            let plain = "a".repeat(length);
            for at in 0..=length {
                let text = format!("{}{c}{}", &plain[..at], &plain[at..]);
                assert_eq!(
                    needs_escape(&text, *b",\""),
                    c < ' ' || c == ',' || c == '"',
                    "{text:?}"
                );
            }
        }
    }

    #[test]
    fn bytes_of_any_length_are_copied_whole() {
        for length in 0..40 {
            let (bytes, mut out) = ((1..=length).collect::<Vec<u8>>(), vec![0]);
            push_bytes(&mut out, &bytes);
            assert_eq!(out, (0..=length).collect::<Vec<u8>>());
        }
    }

    #[test]
    fn repeated_text_leaves_no_padding() {
        for length in 0..70 {
            let (text, mut out) = ("a".repeat(length), b"[".to_vec());
            Repeated::new(&text).push_to(&mut out);
            assert_eq!(out, format!("[{text}").as_bytes());
        }
    }

    #[test]
    fn decimals_are_spelled_as_the_decimal_type_spells_them() {
        for mantissa in
            [0, 1, -5, 85, 1200, -1889, i128::from(u64::MAX) + 1, Decimal::MAX.mantissa()]
        {
            for scale in 0..=Decimal::MAX_SCALE {
                let (number, mut out) =
                    (Decimal::from_i128_with_scale(mantissa, scale), Vec::new());
                push_decimal(&mut out, number, "");
                assert_eq!(String::from_utf8(out).unwrap(), number.normalize().to_string());
            }
        }
    }
}
