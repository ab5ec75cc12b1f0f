//! Digits of other scripts: `١٥٨` is 158.

/// The zeros of Arabic, Persian, Devanagari, Bengali, Thai and full-width digits.
const ZEROS: [char; 6] = ['٠', '۰', '०', '০', '๐', '０'];

/// The text in ASCII digits, if it has others.
pub(super) fn in_ascii_digits(text: &str) -> Option<String> {
    let ascii = |c: char| {
        ZEROS.iter().find_map(|&zero| char::from_digit(u32::from(c).checked_sub(zero.into())?, 10))
    };
    if text.is_ascii() || !text.chars().any(|c| ascii(c).is_some()) {
        return None;
    }
    let point = |c: char| match c {
        '٫' | '．' => '.',
        '٬' | '，' => ',',
        other => other,
    };
    Some(text.chars().map(|c| ascii(c).unwrap_or_else(|| point(c))).collect())
}
