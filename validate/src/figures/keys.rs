//! A table's keys, read once.

use std::hash::{DefaultHasher, Hash, Hasher};

use foldhash::HashMap;
use katalog_model::{Table, Value};

use super::number::{as_number, first_numeral};

/// One key cell.
#[derive(Clone, Copy, Default)]
pub struct Key {
    /// The same for equal values of one column.
    pub id: usize,
    /// How many rows have it.
    pub rows: usize,
    /// Its figure, or the first number in its text.
    pub number: Option<f64>,
    /// Matches a size across tables: `38/45`, `38 FR` and `CJ38` have the same.
    pub fingerprint: u64,
}

/// For each key column, each row's key.
pub fn read_keys(table: &Table) -> Vec<Vec<Key>> {
    let of_column = |column: usize| {
        let mut known: HashMap<&Value, Key> = HashMap::default();
        let mut last: Option<(&Value, Key)> = None;
        let values = table.rows.iter().map(|row| row.fact(column)?.value.as_ref());
        let key = |value| {
            let value: &Value = Option::as_ref(&value).copied()?;
            let id = known.len() + 1;
            let repeated = last.filter(|last| last.0 == value).map(|last| last.1);
            let key =
                repeated.unwrap_or_else(|| *known.entry(value).or_insert_with(|| read(id, value)));
            last = Some((value, key));
            Some(key)
        };
        let mut keys: Vec<Key> = values.map(key).map(Option::unwrap_or_default).collect();
        let mut rows = vec![0; known.len() + 1];
        keys.iter().for_each(|key| rows[key.id] += 1);
        keys.iter_mut().for_each(|key| key.rows = rows[key.id]);
        keys
    };
    (0..table.key_len()).map(of_column).collect()
}

fn read(id: usize, value: &Value) -> Key {
    let number = as_number(value);
    // `03` and `3` are different sizes.
    let has_leading_zero = value.text().and_then(first_numeral).is_some_and(|n| n.starts_with('0'));
    let fingerprint = number.map(|number| number.to_bits() ^ u64::from(has_leading_zero));
    let fingerprint = fingerprint.unwrap_or_else(|| {
        let mut hasher = DefaultHasher::new();
        value.hash(&mut hasher);
        hasher.finish()
    });
    Key { id, rows: 0, number, fingerprint }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_size_is_known_by_its_first_number() {
        let fingerprint = |text: &str| read(0, &Value::Text(text.into())).fingerprint;
        assert_eq!(fingerprint("38/45"), fingerprint("CJ38"));
        assert_eq!(fingerprint("38 FR"), read(0, &Value::Number(38.into())).fingerprint);
        assert_ne!(fingerprint("GU03E"), fingerprint("GU3E"));
        assert_ne!(fingerprint("S"), fingerprint("M"));
    }
}
