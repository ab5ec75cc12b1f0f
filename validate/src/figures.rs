//! A table as rules see it: columns of plain numbers, without those that errata doubt.

use foldhash::HashSet;
use katalog_model::{
    Action, Catalogue, Decimal, Fact, FactId, Kind, Place, Site, Status, Table, Value,
};

use crate::keys::{self, Key};
use crate::lanes::{self, Lane};

pub struct Figures<'d> {
    /// The table's index in the dataset.
    pub index: usize,
    pub table: &'d Table,
    pub catalogue: &'d Catalogue,
    /// For each key column, each row's key.
    pub keys: Vec<Vec<Key>>,
    pub fields: Vec<Field>,
    pub lanes: Vec<Lane>,
    /// The rows and columns of the cells that an erratum confirms.
    confirmed: HashSet<(usize, usize)>,
}

/// The numbers of one column, or of one end of its ranges.
pub struct Field {
    pub column: usize,
    pub end: End,
    /// For each row; NaN where there is none to go by.
    pub values: Vec<f64>,
    /// The logarithm of each one's magnitude.
    pub logs: Vec<f64>,
    /// How far rounding may have moved each: half a step of its last digit.
    pub slack: Vec<f64>,
    /// The page, line and cell of each, by which the repeats of a merged cell are known.
    pub places: Vec<[u32; 3]>,
    /// What the whole column is rounded to, where that is more than its digits show: 5, 10, 100.
    grain: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Whole,
    Low,
    High,
}

/// Equal decimals give equal floats, however many trailing zeros they have.
#[inline]
pub fn float(number: Decimal) -> f64 {
    const POWERS: [f64; Decimal::MAX_SCALE as usize + 1] = {
        let (mut powers, mut at) = ([1.0; _], 1);
        while at < powers.len() {
            (powers[at], at) = (powers[at - 1] * 10.0, at + 1);
        }
        powers
    };
    let parts = number.unpack();
    let digits = match (parts.hi, parts.mid, parts.negative) {
        (0, 0, false) => f64::from(parts.lo),
        _ => long(number),
    };
    digits / POWERS[parts.scale as usize]
}

#[cold]
fn long(number: Decimal) -> f64 {
    number.mantissa() as f64
}

/// The value of a fact that no erratum doubts.
pub fn trusted(fact: &Fact) -> Option<&Value> {
    fact.value.as_ref().filter(|_| fact.status != Status::Disputed)
}

/// The first number in a text, as printed: `38` in `38/45`, `2,5` in `M2,5`.
pub fn first_numeral(text: &str) -> Option<&str> {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let rest = &text[text.find(|c: char| c.is_ascii_digit())?..];
    let whole = digits(rest);
    let fraction = rest[whole..].strip_prefix([',', '.']).map_or(0, digits);
    Some(&rest[..whole + fraction + usize::from(fraction > 0)])
}

/// What a value counts as in a formula: a range's upper end, a text's first number.
pub fn as_number(value: &Value) -> Option<f64> {
    match value {
        Value::Text(text) => {
            let numeral = first_numeral(text)?;
            numeral.parse().or_else(|_| numeral.replace(',', ".").parse()).ok()
        }
        _ => value.ends().1.map(float),
    }
}

/// No rule asks for more different figures than this.
const MOST_DISTINCT: usize = 8;

/// Whether there are at least `enough` different figures.
pub fn has_distinct(mut figures: impl Iterator<Item = f64>, enough: usize) -> bool {
    let (mut seen, mut count) = ([f64::NAN; MOST_DISTINCT], 0);
    figures.any(|figure| {
        if !seen[..count].contains(&figure) {
            (seen[count], count) = (figure, count + 1);
        }
        count >= enough.min(MOST_DISTINCT)
    })
}

impl Field {
    fn new(table: &Table, column: usize, end: End) -> Self {
        let count = table.rows.len();
        let (mut values, mut slack) = (vec![f64::NAN; count], vec![0.0; count]);
        let mut places = vec![[0; 3]; count];
        for (row, fact) in
            table.rows.iter().enumerate().filter_map(|(at, row)| Some((at, row.fact(column)?)))
        {
            let (low, high) = trusted(fact).map_or((None, None), Value::ends);
            values[row] = if end == End::Low { low } else { high }.map_or(f64::NAN, float);
            // A key names its row, so it is nominal.
            slack[row] = if table.columns[column].is_key { 0.0 } else { float(fact.step) / 2.0 };
            places[row] = [fact.place.page.unwrap_or(0), fact.place.line, fact.place.cell];
        }
        let figures = || values.iter().filter(|value| !value.is_nan());
        let is_rounded = !table.columns[column].is_key && figures().count() >= 5;
        let is_multiple = |value: f64, grain: f64| (value / grain) as i64 as f64 * grain == value;
        let divides = |grain: &f64| is_rounded && figures().all(|&it| is_multiple(it, *grain));
        let grain = [100.0, 50.0, 10.0, 5.0].into_iter().find(divides).unwrap_or(0.0);
        // Merged cells and the keys of a matrix repeat their figure.
        let mut last = (f64::NAN, f64::NAN);
        let log = |&value: &f64| {
            if value != last.0 {
                last = (value, value.abs().ln());
            }
            last.1
        };
        let logs = values.iter().map(log).collect();
        Self { column, end, values, logs, slack, places, grain }
    }

    /// How far the figure may be from the one that its author computed.
    pub fn rounding(&self, row: usize) -> f64 {
        // Nobody rounds away much of a figure, so small round ones are meant as they stand.
        self.slack[row].max((self.grain / 2.0).min(0.04 * self.values[row].abs()))
    }

    pub fn has(&self, row: usize) -> bool {
        !self.values[row].is_nan()
    }
}

impl<'d> Figures<'d> {
    pub fn new(index: usize, table: &'d Table, catalogue: &'d Catalogue) -> Self {
        let confirms = |&erratum: &u32| {
            catalogue.errata.get(erratum as usize).is_some_and(|e| e.action == Action::Confirm)
        };
        let mut confirmed = HashSet::default();
        for (at, row) in table.rows.iter().enumerate() {
            for (column, facts) in row.cells.iter().enumerate() {
                if facts.iter().any(|fact| fact.errata.iter().any(confirms)) {
                    confirmed.insert((at, column));
                }
            }
        }
        let mut fields = Vec::new();
        for (at, column) in table.columns.iter().enumerate() {
            let ends: &[End] = match column.kind {
                // A list is known by its first item.
                Kind::Number | Kind::List => &[End::Whole],
                Kind::Range => &[End::High, End::Low],
                Kind::Text | Kind::Mark => &[],
            };
            fields.extend(ends.iter().map(|&end| Field::new(table, at, end)));
        }
        let keys = keys::of(table);
        let lanes = lanes::of(table, &keys, &fields);
        Self { index, table, catalogue, keys, fields, lanes, confirmed }
    }

    pub fn id(&self, row: usize, column: usize) -> FactId {
        FactId::new(self.index, row, column)
    }

    pub fn fact(&self, row: usize, column: usize) -> Option<&'d Fact> {
        self.table.rows[row].fact(column)
    }

    pub fn label(&self, column: usize) -> &'d str {
        &self.table.columns[column].label
    }

    pub fn field(&self, column: usize) -> Option<&Field> {
        self.fields.iter().find(|field| field.column == column)
    }

    pub fn is_confirmed(&self, row: usize, column: usize) -> bool {
        !self.confirmed.is_empty() && self.confirmed.contains(&(row, column))
    }

    /// Where the cell is printed or left blank; failing that, where its row starts.
    pub fn place(&self, row: usize, column: usize) -> Place {
        let row = &self.table.rows[row];
        let blank = || row.blanks.iter().find(|blank| blank.0 == column).map(|blank| blank.1);
        let first = || row.cells.iter().flatten().next().map(|fact| fact.place);
        row.fact(column).map(|fact| fact.place).or_else(blank).or_else(first).unwrap_or_default()
    }

    pub fn site(&self, id: FactId) -> Site {
        self.catalogue.site(self.place(id.row as usize, id.column as usize))
    }

    /// Fills `rows` with those of a lane in which the field has a figure, each printed cell once.
    pub fn series(&self, lane: &Lane, field: &Field, rows: &mut Vec<usize>) {
        let is_admitted = lane.only.as_ref().is_none_or(|only| only.contains(&field.column));
        // Along any other key, a key is one and the same figure.
        let is_fixed =
            field.column < self.keys.len() && lane.along.is_some_and(|key| key != field.column);
        rows.clear();
        if is_admitted && !is_fixed {
            let mut above = None;
            for &row in &lane.rows {
                if field.has(row) && above.replace(field.places[row]) != Some(field.places[row]) {
                    rows.push(row);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_counts_as_its_first_number() {
        let number = |text: &str| as_number(&Value::Text(text.into()));
        let found = ["M2,5 x 10", "38/45", "CJ19.", "steel"].map(number);
        assert_eq!(found, [Some(2.5), Some(38.0), Some(19.0), None]);
    }
}
