//! Prices whose cents are raised.

use super::runs::{Level, Run};

pub fn is_currency_sign(c: char) -> bool {
    matches!(c, '$' | '¢'..='¥' | '฿' | '\u{20a0}'..='\u{20cf}')
}

/// Brings two raised digits down to the line, where a decimal sign or a currency sign shows what
/// they are: `16,²³` and `$16²³`.
pub fn lower(runs: &mut Vec<Run>) {
    let is_digit = |c: char| c.is_ascii_digit();
    let is_pair = |run: &Run| {
        let digits = run.text.trim().trim_start_matches(['.', ',']);
        run.level == Level::Raised && digits.len() == 2 && digits.chars().all(is_digit)
    };
    let Some(at) = runs.windows(2).position(|it| it[0].level == Level::Base && is_pair(&it[1]))
    else {
        return;
    };
    let (whole, cents) = (runs[at].text.trim_end(), runs[at + 1].text.trim());
    let has_sign = whole.ends_with(['.', ',']) || !cents.starts_with(is_digit);
    let bare = whole.strip_suffix(['.', ',']).unwrap_or(whole);
    let is_money = runs.iter().any(|run| run.text.contains(is_currency_sign));
    // `1.299⁰⁰` has thousands; `12.50²³` has its cents already.
    let figure = bare.rsplit(|c: char| !is_digit(c) && c != '.' && c != ',').next().unwrap_or("");
    let is_whole = figure.split(['.', ',']).skip(1).all(|group| group.len() == 3);
    if !bare.ends_with(is_digit) || !is_whole || !(has_sign || is_money) {
        return;
    }
    let sign = match (has_sign, figure.contains('.')) {
        (true, _) => "",
        (false, true) => ",",
        (false, false) => ".",
    };
    runs[at].text = [whole, sign, cents].concat();
    runs.remove(at + 1);
}
