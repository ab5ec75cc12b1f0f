//! The changes for a pull request: the breaking ones first, and short enough for a comment.

use std::fmt::Write;

use katalog::Citation;

use super::changes::{Changes, TableChanges};
use crate::wording::{counted, printable};

/// GitHub refuses a comment of more than 65,536 characters.
const MOST_BYTES: usize = 60_000;
const MOST_SCHEMA_CHANGES: usize = 60;
const MOST_ROWS: usize = 25;
const MOST_CHARS_IN_CELL: usize = 200;
/// With more changes than this, each table is folded.
const MOST_UNFOLDED: usize = 40;

pub fn render(changes: &Changes) -> String {
    let mut page = format!("## Dataset changes\n\n{}.\n", changes.summary());
    page.extend(changes.notes.iter().map(|note| format!("\n> Note: {}.\n", escape(note))));
    for (heading, breaking) in [("Breaking changes", true), ("Schema", false)] {
        let listed = changes.schema.iter().filter(|change| change.breaking == breaking);
        let items: Vec<_> =
            listed.map(|change| format!("- {}\n", escape(&change.to_string()))).collect();
        if !items.is_empty() {
            let _ = write!(page, "\n### {heading}\n\n{}", first_of(&items, MOST_SCHEMA_CHANGES));
        }
    }
    // A table that came or went is listed above, and its rows would crowd out the changed values.
    let tables: Vec<_> =
        changes.tables.iter().filter(|table| !table.is_in_one_build_only).collect();
    let is_folded = tables.iter().map(|table| table.len()).sum::<usize>() > MOST_UNFOLDED;
    for (shown, table) in tables.iter().enumerate() {
        let section = section(table, is_folded);
        if page.len() + section.len() > MOST_BYTES {
            let rest = counted(tables.len() - shown, "more table");
            let _ =
                writeln!(page, "\n… and {rest}. `katalog diff --format json` lists every change.");
            break;
        }
        page += &section;
    }
    page
}

fn section(table: &TableChanges, is_folded: bool) -> String {
    let place =
        |place: &Option<Citation>| place.as_ref().map(Citation::to_string).unwrap_or_default();
    let removed =
        table.removed.iter().map(|p| row([&p.key, "", "", "", "removed", &place(&p.place), ""]));
    let added =
        table.added.iter().map(|p| row([&p.key, "", "", "", "added", "", &place(&p.place)]));
    let changed = table.changed.iter().map(|cell| {
        let ([old, new], status) = (cell.values(), cell.statuses().unwrap_or_default());
        let (was, now) = (place(&cell.old_place), place(&cell.new_place));
        row([&cell.key, &cell.column, &old, &new, &status, &was, &now])
    });
    let rows = first_of(&changed.chain(removed).chain(added).collect::<Vec<_>>(), MOST_ROWS);
    let body = format!(
        "| product | column | old | new | status | was at | now at |\n|---|---|--:|--:|---|---|---|\n{rows}"
    );
    // Within HTML a backslash escapes nothing, so the name keeps only what a table's name can hold.
    let name = table.table.replace(|c: char| !c.is_ascii_alphanumeric() && c != '_', "?");
    let summary = table.summary();
    if is_folded {
        format!(
            "\n<details><summary><code>{name}</code>: {summary}</summary>\n\n{body}\n</details>\n"
        )
    } else {
        format!("\n### `{name}`: {summary}\n\n{body}")
    }
}

fn row(cells: [&str; 7]) -> String {
    format!("| {} |\n", cells.map(escape).join(" | "))
}

fn first_of(lines: &[String], most: usize) -> String {
    let (shown, rest) = lines.split_at(lines.len().min(most));
    let more =
        if rest.is_empty() { String::new() } else { format!("\n… and {} more.\n", rest.len()) };
    shown.concat() + &more
}

/// Text on one line that is no markup, and that GitHub turns into no link, mention or reference.
fn escape(text: &str) -> String {
    const WORD_JOINER: &str = "&#8288;";
    let text = printable(&text.split_whitespace().collect::<Vec<_>>().join(" "));
    let mut escaped = String::new();
    for (count, (at, c)) in text.char_indices().enumerate() {
        let (before, after) = (&text[..at], &text[at + c.len_utf8()..]);
        if count == MOST_CHARS_IN_CELL {
            return escaped + "…";
        }
        match c {
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '_' if before.ends_with(char::is_alphanumeric)
                && after.starts_with(char::is_alphanumeric) =>
            {
                escaped.push(c);
            }
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '$' => escaped.extend(['\\', c]),
            '@' | '#' => escaped = format!("{escaped}{c}{WORD_JOINER}"),
            ':' if after.starts_with("//") => escaped = format!("{escaped}{WORD_JOINER}:"),
            '.' if before.to_lowercase().ends_with("www") => {
                escaped = format!("{escaped}{WORD_JOINER}.")
            }
            _ => escaped.push(c),
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::escape;

    #[test]
    fn only_markup_is_escaped() {
        assert_eq!(escape("size=38/45;T_KN 1.5 N·m"), "size=38/45;T_KN 1.5 N·m");
        assert_eq!(escape("<b>[a](b)\n`x` \\| _y_"), r"&lt;b&gt;\[a\](b) \`x\` \\\| \_y\_");
        assert_eq!(escape("@a #1 http://b"), "@&#8288;a #&#8288;1 http&#8288;://b");
    }
}
