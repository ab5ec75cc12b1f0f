//! Answers as text.

use clap::builder::styling::{AnsiColor, Style};
use katalog_sizing::number::show;
use katalog_sizing::{Answer, Basis, Caveat, Check, Outcome, Relation, Term};

pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const WARY: Style = AnsiColor::Yellow.on_default().bold();
const GOOD: Style = AnsiColor::Green.on_default().bold();
const HEADING: Style = Style::new().bold();

const WIDTH: usize = 100;

pub fn paint(style: Style, text: &str) -> String {
    format!("{style}{text}{style:#}")
}

pub fn answer(answer: &Answer) -> String {
    let working = &answer.working;
    let mut lines = vec![match &answer.part {
        Some(part) => format!("{} {}", paint(HEADING, &part.name), paint(GOOD, "fits")),
        None => {
            let text = format!("{}: {}", paint(HEADING, answer.family.as_str()), verdict(answer));
            wrapped("", text.split(' ').map(String::from))
        }
    }];
    lines.push(match answer.procedure {
        Some(procedure) => format!("By the procedure at {procedure}."),
        None => {
            "The catalogue prints no procedure: this is a choice on rating, speed and bore.".into()
        }
    });
    let mut section = |title: &str, body: Vec<String>| {
        if !body.is_empty() {
            lines.push(format!("\n{}", paint(HEADING, title)));
            lines.extend(body);
        }
    };
    section("Order codes", working.order_codes.iter().map(|code| format!("  {code}")).collect());
    let title =
        answer.closest.as_ref().map_or("Checks".into(), |part| format!("Checks of {}", part.name));
    section(&title, checks(&working.checks));
    section(
        "Results",
        working.results.iter().map(|result| format!("  {}", term(result))).collect(),
    );
    section("Corrected or disputed values used", bullets(working.caveats.iter().map(caveat)));
    section("Passed over", bullets(&working.passed_over));
    section("Assumed", bullets(&working.assumptions));
    section("Not checked", bullets(&working.unchecked));
    lines.join("\n")
}

pub fn comparison(answers: &[Answer], details: bool) -> String {
    let mut rows =
        vec![["part", "Ø mm", "length mm", "tightest check", "margin", "basis"].map(String::from)];
    let mut without = Vec::new();
    let mut caveats = Vec::new();
    for answer in answers {
        let Some(part) = &answer.part else {
            without.push(format!("{}: {}", answer.family, verdict(answer)));
            continue;
        };
        let shares = answer.working.checks.iter().filter(|check| check.name != "lowest setting");
        let shares = shares.filter_map(|check| Some((check.margin_percent?, check)));
        let tightest = shares.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, check)| check);
        rows.push([
            part.name.clone(),
            part.outer_diameter_mm.map(show).unwrap_or_default(),
            part.length_mm.map(show).unwrap_or_default(),
            tightest.map(|check| check.name.clone()).unwrap_or_default(),
            tightest.map(margin).unwrap_or_default(),
            if answer.basis == Basis::Ratings { "ratings only" } else { "procedure" }.into(),
        ]);
        caveats.extend(
            answer
                .working
                .caveats
                .iter()
                .map(|used| format!("{}: {}", answer.family, caveat(used))),
        );
    }
    let mut lines = if rows.len() > 1 {
        aligned(&rows, [false, true, true, false, true, false])
    } else {
        Vec::new()
    };
    match lines.first_mut() {
        Some(header) => *header = paint(HEADING, header),
        None => lines.push(paint(BAD, "Nothing fits.")),
    }
    let assumed = by_family(answers, |answer| &answer.working.assumptions);
    let unchecked = by_family(answers, |answer| &answer.working.unchecked);
    for (title, body) in [
        ("No part", without),
        ("Corrected or disputed values used", caveats),
        ("Assumed", assumed),
        ("Not checked", unchecked),
    ] {
        if !body.is_empty() {
            lines.push(format!("\n{}", paint(HEADING, title)));
            lines.extend(bullets(body));
        }
    }
    if details {
        lines.extend(
            answers.iter().map(|each| format!("\n{}\n{}", "─".repeat(WIDTH), answer(each))),
        );
    } else {
        lines.push("\nFor each check with its figures and catalogue lines, add --details.".into());
    }
    lines.join("\n")
}

/// Each remark once, with the families of the parts that it is about.
fn by_family(answers: &[Answer], remarks: impl Fn(&Answer) -> &Vec<String>) -> Vec<String> {
    let chosen: Vec<_> = answers.iter().filter(|answer| answer.part.is_some()).collect();
    let mut lines = Vec::new();
    for remark in chosen.iter().flat_map(|answer| remarks(answer)) {
        let about = chosen.iter().filter(|answer| remarks(answer).contains(remark));
        let mut families: Vec<_> = about.map(|answer| answer.family.as_str()).collect();
        let is_general = families.len() == chosen.len();
        families.dedup();
        let line =
            if is_general { remark.clone() } else { format!("{remark} [{}]", families.join(", ")) };
        if !lines.contains(&line) {
            lines.push(line);
        }
    }
    lines
}

fn verdict(answer: &Answer) -> String {
    let verdict = match answer.outcome {
        Outcome::NothingFits => paint(BAD, "nothing fits"),
        Outcome::Refused => paint(BAD, "refused"),
        _ => paint(WARY, "no size"),
    };
    format!("{verdict}: {}.", answer.reason.as_deref().unwrap_or_default())
}

fn checks(checks: &[Check]) -> Vec<String> {
    let summary = |check: &Check| {
        let sign = match check.relation {
            Relation::AtMost => "≤",
            Relation::Below => "<",
            Relation::AtLeast => "≥",
        };
        let limit = format!("{sign} {}", quantity(check.limit, check.unit));
        [check.name.clone(), show(check.actual), limit, format!("margin {}", margin(check))]
    };
    let summaries =
        aligned(&checks.iter().map(summary).collect::<Vec<_>>(), [false, true, false, false]);
    let mut lines = Vec::new();
    for (index, (check, summary)) in checks.iter().zip(summaries).enumerate() {
        let mark = if check.passed { paint(GOOD, "ok  ") } else { paint(BAD, "FAIL") };
        lines.push(format!("  {mark}  {summary}"));
        let formula = format!("{}{}:", check.formula, cited(check.line));
        // The hubs repeat the load of an earlier check, whose terms may fill four lines.
        let (load, limit) = check.terms.split_at(check.terms.len().saturating_sub(1));
        let repeats =
            |earlier: &Check| earlier.actual == check.actual && earlier.terms.starts_with(load);
        let terms: Vec<_> =
            match checks[..index].iter().find(|earlier| load.len() > 3 && repeats(earlier)) {
                Some(earlier) => [format!("as for {}", earlier.name)]
                    .into_iter()
                    .chain(limit.iter().map(term))
                    .collect(),
                None => check.terms.iter().map(term).collect(),
            };
        let terms = terms.join(
            ",
",
        );
        let terms = terms.lines().map(String::from);
        lines.push(wrapped("          ", [formula].into_iter().chain(terms)));
    }
    lines
}

fn margin(check: &Check) -> String {
    match check.margin_percent {
        Some(percent) => format!("{percent:+.1} %"),
        None => quantity(check.margin, check.unit),
    }
}

fn term(term: &Term) -> String {
    let status =
        term.caveat.as_ref().map(|caveat| format!(" [{}]", caveat.status)).unwrap_or_default();
    format!(
        "{} = {}{}{status}",
        term.symbol,
        quantity(term.value, term.unit),
        cited(term.line.as_deref())
    )
}

fn caveat(caveat: &Caveat) -> String {
    let Caveat { field, status, used, printed, line, why, .. } = caveat;
    format!("{field} = {used} is {status}; {line} prints \"{printed}\". {why}")
}

fn cited(line: Option<&str>) -> String {
    line.map(|line| format!(" ({line})")).unwrap_or_default()
}

fn quantity(value: f64, unit: &str) -> String {
    let gap = if matches!(unit, "" | "°") { "" } else { " " };
    format!("{}{gap}{unit}", show(value))
}

fn bullets(items: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<String> {
    let bullet =
        |text: &str| wrapped("    ", text.split(' ').map(String::from)).replacen("    ", "  - ", 1);
    items.into_iter().map(|item| bullet(item.as_ref())).collect()
}

/// Fills lines with pieces, none of which is split.
fn wrapped(indent: &str, pieces: impl Iterator<Item = String>) -> String {
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces {
        match lines.last_mut() {
            Some(line) if visible(line) + visible(&piece) < WIDTH => *line += &format!(" {piece}"),
            _ => lines.push(format!("{indent}{piece}")),
        }
    }
    lines.join("\n")
}

fn visible(text: &str) -> usize {
    anstream::adapter::strip_str(text).map(|run| run.chars().count()).sum()
}

fn aligned<const N: usize>(rows: &[[String; N]], right: [bool; N]) -> Vec<String> {
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let line = |row: &[String; N]| {
        let cells =
            row.iter().enumerate().map(|(column, cell)| match (right[column], width(column)) {
                (true, width) => format!("{cell:>width$}"),
                (false, width) => format!("{cell:width$}"),
            });
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}
