//! Damages a document or a TOML file as some bytes direct. The fuzz targets share this file.

/// The bytes that make one edit: its kind, two for its line, its cell, and its choice.
pub const EDIT: usize = 5;

/// The files under `tests/fixtures/shapes` that are worth damaging.
pub const SAMPLE_TOML: [&str; 5] = [
    "acme/recipes/tables.toml",
    "acme/errata/tables.toml",
    "acme/rules/tables.toml",
    "acme/views/tables.toml",
    "views.toml",
];

/// What scans make of cells, and the ends of what the number types hold.
const CELLS: &str = "|-|•|?|0|-0|-5|1.587|1,587|1.054.000|12.34.5|±0,5|-40 – +90|90 – 40|+1|1°30'|\
    1 1/8|1/0|9 10 11|20 x 47|x|M6x45|≥ 5|35*|<sup>1)</sup>|2,2 x 10⁻⁶|1 x 10²⁸|1 x 10⁻²⁸|5 kN|[kW]|\
    [10²⁷ Nm]|d x D|Rozmiar|Masa [kg]|## Rings|żółć|\u{301}|$\\frac{|79228162514264337593543950335|\
    -79228162514264337593543950335|0,0000000000000000000000000001|99999999999999999999999999999999";

const TOML_VALUES: &str = "0|1|2|3|7|-1|-2|999|2147483647|-2147483648|4294967295|9223372036854775807|\
    nan|inf|true|false|[]|{}|[[]]|\"\"|\" \"|[\"\"]|\"1-\"|\"2-3\"|\"4294967295\"|\"1, 1\"|\"ż\"|\"end\"|\
    \"size\"|\"section\"|[\"size\", \"size\"]|\"(\"|\".*\"|\"{\"|\"{size}\"|\"$9\"|\"[10^28 mm]\"";

fn choose(choices: &str, choice: usize) -> &str {
    choices.split('|').cycle().nth(choice).unwrap_or_default()
}

fn edits(bytes: &[u8]) -> impl Iterator<Item = [usize; 4]> {
    let edits = bytes.as_chunks::<EDIT>().0.iter().map(|edit| edit.map(usize::from));
    edits.map(|[kind, high, low, at, choice]| [kind, high << 8 | low, at, choice])
}

/// Drops, adds and garbles the cells, rows, columns and headers of tab-separated tables.
pub fn document(text: &str, bytes: &[u8]) -> String {
    let mut rows: Vec<Vec<String>> =
        text.lines().map(|line| line.split('\t').map(str::to_owned).collect()).collect();
    for [kind, line, at, choice] in edits(bytes) {
        let printed: Vec<usize> = (0..rows.len()).filter(|&row| rows[row].len() > 1).collect();
        let Some(&row) = printed.get(line % printed.len().max(1)) else { break };
        let top = rows[..row].iter().rposition(|row| row.len() < 2).map_or(0, |gap| gap + 1);
        let end = row + rows[row..].iter().take_while(|row| row.len() > 1).count();
        let (at, other) = (at % rows[row].len(), choose(CELLS, choice).to_owned());
        match kind % 14 {
            0 => drop(rows[row].remove(at)),
            1 => rows[row].insert(at, other),
            2 | 3 => rows[row][at] = other,
            4 => rows[row][at] += &other,
            5 => rows[row][at..].iter_mut().for_each(String::clear),
            6 => drop(rows.remove(row)),
            7 => rows.insert(row, rows[row].clone()),
            8 => rows.insert(row, vec![other]),
            9 => drop(rows.remove(top)),
            10 => drop(rows.drain(row..end)),
            11 => rows.swap(row, top + choice % (end - top)),
            12 => rows[top..end].iter_mut().for_each(|row| row.truncate(at + 1)),
            _ => {
                let column = rows[row..end].iter_mut().filter_map(|row| row.get_mut(at));
                column.for_each(|cell| cell.clone_from(&other));
            }
        }
    }
    rows.iter().map(|row| row.join("\t") + "\n").collect()
}

/// Drops and moves lines and changes values, mostly so that the text stays TOML.
pub fn toml(text: &str, bytes: &[u8]) -> String {
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    for [kind, line, at, choice] in edits(bytes) {
        let (line, other) = (line % lines.len(), choice % lines.len());
        let values = values(&lines[line]);
        match (kind % 8, values.get(at % values.len().max(1))) {
            (0, _) => lines[line].clear(),
            (1, _) => lines.insert(other, lines[line].clone()),
            (2 | 3, Some(value)) => {
                let theirs = self::values(&lines[other]).pop().unwrap_or_default();
                let theirs = lines[other][theirs].to_owned();
                lines[line].replace_range(value.clone(), &theirs);
            }
            (_, Some(value)) => {
                lines[line].replace_range(value.clone(), choose(TOML_VALUES, choice))
            }
            (_, None) => {}
        }
    }
    lines.join("\n")
}

/// Where the texts and numbers stand that follow an `=`.
fn values(line: &str) -> Vec<std::ops::Range<usize>> {
    let value = |(at, sign): (usize, &str)| {
        let (start, rest) = (at + sign.len(), &line[at + sign.len()..]);
        let length = match rest.chars().next()? {
            quote @ ('"' | '\'') => rest[1..].find(quote)? + 2,
            '[' => rest.find(']')? + 1,
            '{' => return None,
            _ => rest.find([',', ' ']).unwrap_or(rest.len()),
        };
        Some(start..start + length)
    };
    line.match_indices("= ").filter_map(value).collect()
}
