//! Whether a text is CSV, and with which separator.

use katalog_model::{Diagnostic, Site};

use super::quoting;
use super::records::records;
use crate::codes::{AMBIGUOUS_SEPARATOR, BAD_SETTING};
use crate::look::Look;

const SAMPLE_BYTES: usize = 1 << 16;
const SETTING: &str = "name the separator with `--separator`, or `separator` in catalogue.toml";

pub struct Dialect {
    pub separator: u8,
    /// The bytes of a leading `sep=;`.
    pub skipped: usize,
}

/// How well a separator fits the sample.
struct Fit {
    separator: u8,
    /// Records of several fields that are as wide as the one before or after them.
    regular: usize,
    records: usize,
    has_figures: bool,
    /// Fields that are a number and nothing else.
    numbers: usize,
    /// The first record of several fields has no figure.
    has_header: bool,
}

/// `None` leaves the text to the reader of plain text, which also knows tabs and single columns.
pub fn detect(
    text: &str,
    named_csv: bool,
    setting: Option<char>,
    findings: &mut Vec<Diagnostic>,
) -> Result<Option<Dialect>, Diagnostic> {
    let first_line = text.split('\n').next().unwrap_or_default();
    let declared = declared(first_line);
    let skipped = declared.map_or(0, |_| first_line.len());
    let separator = match setting {
        Some(c) if c.is_ascii() && !c.is_ascii_alphanumeric() && !"\"\n\r".contains(c) => {
            Some(c as u8)
        }
        Some(c) => {
            let message = format!("`{}` cannot separate fields", c.escape_default());
            let error = Diagnostic::new(&BAD_SETTING, Site::default(), message);
            return Err(error.with_help("use `;`, `,`, `|`, a tab or another ASCII sign"));
        }
        None => declared.or_else(|| guess(text, named_csv, findings)),
    };
    Ok(separator.map(|separator| Dialect { separator, skipped }))
}

/// Excel's `sep=;`, which a spreadsheet may have saved again with quotes or padding.
fn declared(line: &str) -> Option<u8> {
    let (key, value) = line.trim_start_matches([' ', '"']).split_once('=')?;
    let value = value.trim_matches([' ', '"']);
    let separator = value.bytes().next().filter(|b| b.is_ascii_punctuation() || *b == b'\t')?;
    (key.trim().eq_ignore_ascii_case("sep") && value.bytes().all(|byte| byte == separator))
        .then_some(separator)
}

fn guess(text: &str, named_csv: bool, findings: &mut Vec<Diagnostic>) -> Option<u8> {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let lines = || sample.lines().map(str::trim).filter(|line| !line.is_empty());
    let is_tabbed = lines().filter(|line| line.contains('\t')).nth(1).is_some();
    if is_tabbed && !named_csv {
        return has_quoted_tabs(text).then_some(b'\t');
    }
    if lines().any(|line| line.contains('|') && crate::text::is_delimiter_row(line)) {
        return None;
    }
    let mut doubt = |message: String| {
        findings.push(
            Diagnostic::new(&AMBIGUOUS_SEPARATOR, Site::default(), message).with_help(SETTING),
        );
    };
    let mut fits: Vec<Fit> =
        b"\t;|,".iter().map(|separator| fit(sample, *separator, named_csv)).collect();
    fits.retain(|fit| {
        fit.regular > 0 && (named_csv || (fit.has_figures && fit.regular * 2 >= fit.records))
    });
    // Commas are also decimal signs, so any other separator that fits half as well comes first.
    let most = fits.iter().map(|fit| fit.regular).max().unwrap_or(0);
    fits.retain(|fit| fit.regular * 2 >= most);
    // But `steel; keyed` may be a field among commas that part the numbers better.
    if let [others @ .., comma @ Fit { separator: b',', has_header: true, .. }] = &fits[..]
        && others.iter().all(|it| comma.regular >= it.regular && comma.numbers > it.numbers)
    {
        fits.drain(..fits.len() - 1);
    }
    match &fits[..] {
        [] => is_spaced(sample).then_some(b' '),
        [Fit { separator: b'\t', .. }, ..] => has_quoted_tabs(text).then_some(b'\t'),
        [Fit { separator: b'|', .. }, ..]
            if lines().any(|line| line.starts_with('|') && line.ends_with('|')) =>
        {
            None
        }
        [Fit { separator: b',', .. }] if is_one_column(lines()) => {
            if lines().all(|line| could_be_two_fields(line) || Look::of(line) != Look::Figure)
                && lines().all(|line| line.contains(','))
                && named_csv
            {
                doubt("read as one column of decimals, but the comma may part two columns".into());
            }
            None
        }
        [best, others @ ..] => {
            let is_rival = |other: &&Fit| {
                other.regular >= best.regular
                    && (other.separator != b',' || !has_decimal_comma(sample))
            };
            if let Some(rival) = others.iter().find(is_rival) {
                let (best, rival) = (char::from(best.separator), char::from(rival.separator));
                doubt(format!("read with `{best}` between fields, but `{rival}` fits as well"));
            }
            Some(best.separator)
        }
    }
}

fn fit(sample: &str, separator: u8, named_csv: bool) -> Fit {
    let mut fit = Fit {
        separator,
        regular: 0,
        records: 0,
        has_figures: false,
        numbers: 0,
        has_header: false,
    };
    let mut widths = vec![0];
    for (_, record) in records(&quoting::mend(sample, separator).text, separator).flatten() {
        if record.len() > 1 && !(separator == b',' && is_aligned(&record, named_csv)) {
            let has_figure = record.iter().any(|field| Look::of(field) == Look::Figure);
            fit.has_header |= widths.len() == 1 && !has_figure;
            fit.numbers += record.iter().filter(|field| is_number(field)).count();
            widths.push(record.len());
            fit.has_figures |= has_figure;
        }
        fit.records += 1;
    }
    widths.push(0);
    let is_regular = |three: &&[usize]| three[1] == three[0] || three[1] == three[2];
    fit.regular = widths.windows(3).filter(is_regular).count();
    // Ragged or single rows still count when hardly any line is without the separator.
    if (widths.len() - 2) * 4 >= fit.records * 3 {
        fit.regular = fit.regular.max((widths.len() - 2).div_ceil(2));
    }
    fit
}

fn is_number(field: &str) -> bool {
    field.trim().replacen(',', ".", 1).parse::<f64>().is_ok()
}

/// Whether its commas stand within the columns of a table that is aligned by spaces: it has wide
/// gaps, and each comma is a decimal sign or has a space behind it. `57,Hub  steel,0.41` is CSV.
fn is_aligned(record: &csv::StringRecord, named_csv: bool) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    let is_in_text = |(before, after): (&str, &str)| {
        (before.ends_with(is_digit) && after.starts_with(is_digit))
            || (after.starts_with([' ', '-']) && !(named_csv && is_number(before)))
    };
    record.iter().any(|field| field.trim().contains("  "))
        && record.iter().zip(record.iter().skip(1)).all(is_in_text)
}

/// A spreadsheet saves "Unicode text" with quotes around cells that hold a line break or a quote.
fn has_quoted_tabs(text: &str) -> bool {
    let has_headings = text.starts_with("# ") || text.contains("\n# ");
    !has_headings && (text.starts_with('"') || text.contains("\t\"") || text.contains("\n\"")) && {
        let quoted = quoting::mend(text, b'\t').quoted_fields;
        let opened = text.split(['\t', '\n']).filter(|field| field.starts_with('"')).count();
        quoted > 0 && quoted * 10 >= opened * 9
    }
}

/// Whether every comma may be a decimal sign: a header, if any, has no field for each side of it.
fn is_one_column<'a>(mut lines: impl Iterator<Item = &'a str>) -> bool {
    let is_decimal = |line: &str| {
        let (whole, fraction) = line.split_once(',').unwrap_or((line, "0"));
        let groups = || whole.split(['.', ' ', '\u{a0}', '\u{202f}', '\u{2009}']).skip(1);
        fraction.starts_with(|c: char| c.is_ascii_digit())
            && !fraction.contains([',', '.'])
            && (!line.contains(',') || groups().all(|group| group.len() == 3))
    };
    let is_grouped = |line: &str| {
        let whole = line.split('.').next().unwrap_or_default();
        !line.rsplit('.').next().is_some_and(|end| end != line && end.contains(','))
            && whole.split(',').skip(1).all(|group| group.len() == 3)
    };
    let mut has_header = false;
    lines.all(|line| match Look::of(line) {
        Look::Figure => is_decimal(line) || (has_header && is_grouped(line)),
        _ => {
            has_header = true;
            !line.replace(", ", "").contains(',') && !lists_figures(line)
        }
    })
}

/// `B2, 20, 1.5` is a row with a space after each comma, and no sentence.
fn lists_figures(line: &str) -> bool {
    let figures = line.split(", ").filter(|field| Look::of(field) == Look::Figure).count();
    figures > 0 && 2 * figures >= line.split(", ").count()
}

/// `750,00` and `0,5` are hardly two whole numbers.
fn could_be_two_fields(line: &str) -> bool {
    let is_whole = |text: &str| !text.starts_with('0') && text.bytes().all(|b| b.is_ascii_digit());
    line.split_once(',').is_some_and(|(left, right)| is_whole(left) && is_whole(right))
}

fn has_decimal_comma(sample: &str) -> bool {
    let is_decimal =
        |three: &[u8]| matches!(three, [b'0'..=b'9', b',', b'0'..=b'9'] | [_, b',', b' ']);
    sample.as_bytes().windows(3).any(is_decimal)
}

/// A header of single words above as many figures, one space apart.
fn is_spaced(sample: &str) -> bool {
    let mut lines = sample.lines().filter(|line| !line.is_empty());
    let Some(header) = lines.next().filter(|line| Look::of(line) != Look::Figure) else {
        return false;
    };
    let width = header.split(' ').count();
    let is_row = |line: &str| {
        line.split(' ').count() == width
            && line.split(' ').skip(1).all(|word| Look::of(word) == Look::Figure)
    };
    // `3 150` under `Torque Nm` is one figure.
    let is_grouped = |line: &str| {
        line.split(' ').skip(1).all(|word| word.bytes().take_while(u8::is_ascii_digit).count() == 3)
    };
    width > 1 && !header.contains(['[', '(']) && lines.clone().all(is_row) && !lines.all(is_grouped)
}
