//! The answer for a terminal.

use katalog_model::{Decimal, Excerpt};
use unicode_width::UnicodeWidthStr;

use super::trace::{Answer, Output, Trace};
use crate::wording::one_line;

/// How many characters of a long row are kept on each side of the marked cell.
const CONTEXT: usize = 60;

/// A line of the answer: its label, such as `printed` or `unit`, and its text.
type Step = (&'static str, String);

/// For each value, every step from the printed cell to the output.
pub fn values(answer: &Answer) -> String {
    let pages = answer.values.iter().map(|output| {
        let about =
            if output.about.is_empty() { String::new() } else { format!(" ({})", output.about) };
        let title = format!("{}  {}  {}{about}", answer.table, answer.key, output.column);
        let lines =
            steps(answer, output).into_iter().map(|(word, text)| format!("  {word:<9}{text}"));
        page([title, String::new()].into_iter().chain(lines))
    });
    pages.collect::<Vec<_>>().join("\n")
}

/// A line per value, and below it whatever is unusual about it.
pub fn row(answer: &Answer) -> String {
    let cells = |output: &Output| {
        let (raw, place) =
            output.fact.as_ref().map(|f| (f.raw.to_owned(), f.place.to_string())).unzip();
        let value = output.spelled.clone().unwrap_or_default();
        [
            output.column.clone(),
            value,
            output.status.to_owned(),
            raw.unwrap_or_default(),
            place.unwrap_or_default(),
        ]
    };
    let header = ["column", "output", "status", "printed", "place"].map(str::to_owned);
    let rows: Vec<_> = std::iter::once(header).chain(answer.values.iter().map(cells)).collect();
    let widths: [usize; 5] =
        std::array::from_fn(|at| rows.iter().map(|row| row[at].width()).max().unwrap_or(0));
    let aligned = |row: &[String; 5]| -> String {
        let padded = |(cell, width): (&String, usize)| {
            format!("  {cell}{}", " ".repeat(width - cell.width()))
        };
        row.iter().zip(widths).map(padded).collect()
    };
    let mut lines =
        vec![format!("{}  {}", answer.table, answer.key), String::new(), aligned(&rows[0])];
    for (output, row) in answer.values.iter().zip(&rows[1..]) {
        lines.push(aligned(row));
        let remarks = output.fact.iter().flat_map(remarks);
        lines.extend(remarks.map(|(word, text)| format!("      {word:<9}{text}")));
    }
    lines.extend([String::new(), "Name a column to see its header, unit and guards.".to_owned()]);
    page(lines)
}

fn page(lines: impl IntoIterator<Item = String>) -> String {
    lines.into_iter().map(|line| one_line(line.trim_end()) + "\n").collect()
}

fn steps(answer: &Answer, output: &Output) -> Vec<Step> {
    let value = output.spelled.as_deref().unwrap_or("no value");
    let Some(fact) = &output.fact else {
        let cause = match output.spelled {
            Some(_) => "stated by the view or its feed, not taken from one cell",
            None => "nothing is printed for it",
        };
        return vec![("output", format!("{value}: {cause}"))];
    };
    let mut steps = Vec::new();
    if fact.table != answer.table {
        steps.push(("from", format!("{}  {}  {}", fact.table, fact.key, fact.column)));
    }
    steps.push(("printed", format!("`{}` at {}", fact.raw, fact.place)));
    steps.extend(fact.excerpt.iter().flat_map(marked).map(|line| ("", line)));
    let texts: Vec<&str> = fact.header.iter().map(|heading| heading.text).collect();
    steps.extend(
        fact.header
            .last()
            .map(|last| ("header", format!("{} at {}", texts.join(" / "), last.place))),
    );
    steps.extend(fact.scale.map(|scale| ("unit", unit(fact.symbol, scale))));
    steps.extend((!fact.merged).then(|| ("merged", "no".to_owned())));
    steps.extend(remarks(fact));
    for rule in &fact.guards {
        steps.extend([
            ("guard", format!("{}: {}", rule.name, rule.reach)),
            ("", rule.why.to_owned()),
        ]);
    }
    if fact.guards.is_empty() && output.spelled.is_some() {
        steps.push(("guard", "none: no rule would notice a misprint here".to_owned()));
    }
    steps.push(("output", format!("{value} ({})", output.status)));
    steps
}

fn unit(symbol: &str, scale: Decimal) -> String {
    let unit = if symbol.is_empty() { "none" } else { symbol };
    if scale == Decimal::ONE {
        format!("{unit}, not scaled")
    } else {
        format!("{unit}, the printed figure × {scale}")
    }
}

fn remarks(fact: &Trace) -> Vec<Step> {
    let mut steps = Vec::new();
    steps.extend(
        fact.merged.then(|| ("merged", "yes, from a cell that serves several rows".to_owned())),
    );
    steps.extend(
        fact.settled.map(|how| ("number", format!("ambiguous, and settled because {how}"))),
    );
    steps.extend(fact.footnote.map(|text| ("footnote", text.to_owned())));
    for erratum in &fact.errata {
        let repair =
            erratum.correct.map(|correct| format!(" `{}` to `{correct}`", erratum.printed));
        let (action, repair) = (erratum.action, repair.unwrap_or_default());
        steps.push(("erratum", format!("{action}{repair} by {}:{}", erratum.file, erratum.line)));
        steps.push(("", erratum.why.to_owned()));
    }
    steps.extend(fact.findings.iter().map(|finding| {
        let word = if finding.blames { "finding" } else { "cited by" };
        (word, format!("{}[{}]: {}", finding.severity, finding.code, finding.message))
    }));
    steps
}

/// The printed row, and a line that marks the cell.
fn marked(Excerpt { text, marked }: &Excerpt) -> [String; 2] {
    let (before, cell, after) = (&text[..marked.start], &text[marked.clone()], &text[marked.end..]);
    let before = match before.char_indices().nth_back(CONTEXT) {
        Some((at, _)) => format!("…{}", &before[at..]),
        None => before.to_owned(),
    };
    let after = match after.char_indices().nth(CONTEXT) {
        Some((at, _)) => format!("{}…", &after[..at]),
        None => after.to_owned(),
    };
    [
        format!("{before}{cell}{after}"),
        " ".repeat(before.width()) + &"^".repeat(cell.width().max(1)),
    ]
}
