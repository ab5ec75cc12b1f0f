//! Whether a line is a row, and of which table. `look` judges its text, and this module its
//! place.

use crate::look::Break;
use crate::pdf::measure::{hull, shared_width, tail};
use crate::pdf::text::{Phrase, TextLine, usual_gap};
use crate::pdf::tolerances::{EXTRA_GAP, LOOSE_SPACE, TITLE_GAP};

/// Whether a line has cells, rather than a bullet or number before a sentence, or loose spacing.
pub fn is_row(line: &TextLine) -> bool {
    let first = &line.phrases[0];
    let is_loose = |it: &[Phrase]| {
        it[1].area.x0 - it[0].area.x1 < LOOSE_SPACE * line.size
            && it[1].words[0].after_space
            && !it[1].is_figure
    };
    match line.phrases.as_slice() {
        [_] => false,
        _ if first.is_caption() || first.is_note() => false,
        [label, text] if label.is_list_label() && !text.is_figure && !text.is_mark() => false,
        all => !(all.windows(2).all(is_loose) && all.iter().any(|it| it.word_count() > 4)),
    }
}

/// How many phrases of `line` reach over two or more of `row`.
pub fn bridged(row: &TextLine, line: &TextLine) -> usize {
    let under = |it: &Phrase| {
        row.phrases.iter().filter(|other| shared_width(it.area, other.area) > 0.0).count()
    };
    line.phrases.iter().filter(|it| under(it) > 1).count()
}

/// Whether `line` opens another table on the same page. It can only after extra white, or after
/// lines of one phrase that stand `between`.
pub fn starts_table_below(lines: &[TextLine], between: &[&TextLine], line: &TextLine) -> bool {
    let recent = tail(lines, 8);
    let last = &recent[recent.len() - 1];
    let stack = || [last].into_iter().chain(between.iter().copied());
    let gaps = stack().zip(stack().skip(1).chain([line])).map(|(a, b)| a.gap_to(b));
    let widest = gaps.fold(f64::MIN, f64::max);
    let usual = usual_gap(recent);
    let is_set_off = usual.is_some_and(|usual| widest > usual.max(0.0) + EXTRA_GAP * line.size);
    // One line of words far above another is not its header.
    let is_stray = lines.len() == 1 && widest > TITLE_GAP * line.size && line.figures() == 0;
    // The line of a wrapped cell is centred on its row, and so reaches into the row's height.
    let stands_alone = |it: &&TextLine| last.gap_to(it).min(it.gap_to(line)) > 0.0;
    is_stray || (is_set_off || between.iter().any(stands_alone)) && starts_table(lines, line)
}

/// Whether `line` starts a table by its text, or its phrases do not keep to the columns of `lines`.
pub fn starts_table(lines: &[TextLine], line: &TextLine) -> bool {
    let recent = tail(lines, 8);
    let is_data = |it: &&TextLine| it.is_data();
    let Some(model) = recent.iter().filter(is_data).max_by_key(|it| it.phrases.len()) else {
        let keyed = || recent.iter().filter(|it| it.phrases.len() > 1 && it.phrases[0].is_key());
        let rows = hull(keyed().map(|it| it.area));
        // With no figures to compare, only the columns tell: many more, or other ones.
        let is_wider = keyed().count() > 2
            && line.figures() == 0
            && (recent.iter().all(|it| 2 * it.phrases.len() <= line.phrases.len())
                || line.phrases.iter().filter(|it| shared_width(it.area, rows) < 0.0).count() > 1);
        return is_wider
            || lines.len() > 4
                && recent.iter().all(|it| bridged(it, line) > 0 || it.phrases.len() == 1);
    };
    let right = lines.iter().rev().take(60).map(|it| it.area.x1).fold(f64::MIN, f64::max);
    let is_beyond = line.figures() == 0
        && line.phrases.iter().filter(|it| it.area.x0 > right && !it.is_mark()).count() > 1;
    let body = lines.iter().filter(is_data).nth(1).map(|_| model.looks());
    let header = lines.iter().take(3).enumerate().find(|it| it.1.phrases.len() > 1);
    let header = header.filter(|(at, header)| *at > 0 || header.figures() == 0);
    let header = header.filter(|_| lines.len() > 2).map(|(_, header)| header.looks());
    let misfits = bridged(model, line) + bridged(line, model);
    let is_misfit = misfits * 3 >= line.phrases.len().min(model.phrases.len()).max(2);
    line.looks().starts_table(header.as_ref(), body.as_slice(), Break::Incidental)
        || is_beyond && body.is_some()
        || is_misfit && lines.len() > 2
}
