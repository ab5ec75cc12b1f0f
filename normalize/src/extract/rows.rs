//! Units that hold along a row: from a unit column, a row label or a section; and which way series run.

use katalog_model::Unit;

use super::band::{Band, is_figure};
use super::columns::Column;
use super::stated::{self, Reach, Stated};
use crate::cell::{self, Form, Printed};
use crate::units::{self, Quantity};
use crate::vocabulary::Vocabulary;

/// A unit that a row gives to some of its columns.
#[derive(Clone)]
struct Claim {
    /// The column of the cell that states it.
    from: usize,
    over: std::ops::Range<usize>,
    /// `None` where a unit is stated that is not known.
    unit: Option<Stated>,
    /// The cell holds nothing but the unit.
    is_bare: bool,
}

pub(super) struct Units<'b> {
    pub columns: Vec<Column<'b>>,
    claims: Vec<Vec<Claim>>,
    /// Each row holds one quantity, as in a transposed or key-value table.
    pub along_rows: bool,
}

impl<'b> Units<'b> {
    pub(super) fn of(band: &Band, columns: Vec<Column<'b>>, vocabulary: &Vocabulary) -> Self {
        let unit_columns = unit_columns(band, &columns);
        let mut claims: Vec<Vec<Claim>> = Vec::with_capacity(band.forms.len());
        let mut section: Option<&str> = None;
        for row in 0..band.forms.len() {
            let mut own = claims_of(band, row, &unit_columns);
            let first = band.forms[row].iter().position(|form| *form != Form::Empty).unwrap_or(0);
            let is_label_alone =
                band.forms[row][first + 1..].iter().all(|form| *form == Form::Empty);
            if row < band.depth {
                own.retain(|claim| claim.from == 0 || claim.is_bare);
            } else if is_label_alone && band.forms[row][first] == Form::Text {
                section = Some(band.text(row, first));
            } else if let Some(claim) = own.first() {
                // A row in another unit shows that the section's unit has run out.
                section = section.filter(|text| stated::one(text) == claim.unit);
            } else if row > band.depth
                && continues(band, row - 1, first)
                && !claims[row - 1].is_empty()
            {
                own = claims[row - 1]
                    .iter()
                    .filter(|claim| {
                        claim.from >= first || !band.sheet.rows[row][claim.from].is_own()
                    })
                    .cloned()
                    .collect();
            } else if let Some(section) = section.filter(|_| band.forms[row][first] == Form::Text) {
                let unit =
                    stated::inherited(section, &[band.text(row, first)], Reach::Span, vocabulary);
                own.extend(unit.map(|unit| Claim {
                    from: first,
                    over: first + 1..columns.len(),
                    unit: Some(unit),
                    is_bare: false,
                }));
            }
            claims.push(own);
        }
        let along_rows = runs_along_rows(band, &columns, &claims);
        Self { columns, claims, along_rows }
    }

    pub(super) fn at(&self, band: &Band, row: usize, column: usize) -> Option<&Stated> {
        let claims = self.claims[row].iter().filter(|claim| claim.over.contains(&column));
        let claim = claims.max_by_key(|claim| (claim.is_bare, claim.from));
        let Column { unit, is_own, headings } = &self.columns[column];
        if row < band.depth {
            return claim.filter(|_| self.along_rows)?.unit.as_ref();
        }
        let is_other = || {
            headings.iter().any(|text| {
                Quantity::named_in(text).contains(&Quantity::Price)
                    || stated::has_unknown_unit(text)
            })
        };
        match (claim, unit) {
            (None, _) => unit
                .as_ref()
                .filter(|_| *is_own || !self.along_rows || !self.names_another(band, row, unit)),
            (Some(claim), _) if claim.is_bare && claim.from + 1 == column && !is_own => {
                claim.unit.as_ref().filter(|_| !is_other())
            }
            (Some(_), Some(_)) if *is_own || !self.along_rows => unit.as_ref(),
            (Some(claim), _) => {
                claim.unit.as_ref().filter(|_| (self.along_rows || claim.is_bare) && !is_other())
            }
        }
    }

    /// Whether the row's label names something that a title's unit cannot measure.
    fn names_another(&self, band: &Band, row: usize, unit: &Option<Stated>) -> bool {
        let quantity = unit.as_ref().and_then(|stated| Quantity::of(&stated.unit.unit));
        Quantity::named_in(band.text(row, 0)).iter().any(|named| Some(*named) != quantity)
    }
}

/// Whether a row whose first cell stands in `first` goes on under the labels of the row above.
fn continues(band: &Band, above: usize, first: usize) -> bool {
    let own_first = band.forms[above].iter().position(|form| *form != Form::Empty);
    first > 0
        && own_first
            .is_some_and(|own| own < first || own == first && is_a_sub_label(band, above, first))
}

/// Whether the label in `column` has no unit of its own, so that the row only passed one on.
fn is_a_sub_label(band: &Band, row: usize, column: usize) -> bool {
    let texts = (column..band.sheet.width()).filter(|&at| band.forms[row][at] == Form::Text);
    texts.into_iter().all(|at| {
        units::in_heading(band.text(row, at)).is_none()
            && stated::bare(band.text(row, at)).is_none()
    })
}

/// The columns that hold units, each with the columns that it speaks for.
fn unit_columns(band: &Band, columns: &[Column]) -> Vec<(usize, std::ops::Range<usize>)> {
    let found: Vec<usize> = (0..columns.len())
        .filter(|&column| is_unit_column(band, column, &columns[column]))
        .collect();
    let is_value = |column: usize| {
        column > 0
            && !found.contains(&column)
            && band.tally(column).0 > 0
            && !says_unit(&columns[column])
    };
    let with_reach = |(index, &column): (usize, &usize)| {
        let next = found.get(index + 1).copied().unwrap_or(columns.len());
        let is_last_value_on_the_left = || {
            found
                .last()
                .is_some_and(|last| !(last + 1..columns.len()).any(|at| band.holds_figures(at)))
        };
        let previous = index.checked_sub(1).map_or(0, |previous| found[previous] + 1);
        let follows_values = column > 0
            && is_value(column - 1)
            && (band.holds_figures(column - 1) && index == 0 || is_last_value_on_the_left());
        if !follows_values && !is_last_value_on_the_left() {
            return (column, column + 1..next);
        }
        let labels = (previous..column).find(|&at| !band.holds_figures(at)).unwrap_or(previous);
        (column, (labels + usize::from(index == 0)).min(column)..column)
    };
    found.iter().enumerate().map(with_reach).collect()
}

fn says_unit(column: &Column) -> bool {
    const WORDS: &[&str] = &[
        "unit",
        "jedn",
        "j.m",
        "jm",
        "j. m",
        "einheit",
        "maßeinheit",
        "unid",
        "uom",
        "u.m",
        "ед",
        "eenheid",
    ];
    let says = |text: &&str| {
        let text = text.to_lowercase();
        WORDS.iter().any(|word| text.starts_with(word)) && Quantity::named_in(&text).is_empty()
    };
    column.headings.iter().any(says)
}

fn is_unit_column(band: &Band, at: usize, column: &Column) -> bool {
    const SAMPLE: usize = 200;
    let (figures, texts) = band.tally(at);
    if texts == 0 || figures > texts {
        return false;
    }
    let texts =
        band.body().filter(|&row| band.forms[row][at] == Form::Text).map(|row| band.text(row, at));
    let texts: Vec<&str> = texts.take(SAMPLE).collect();
    let bare: Vec<&str> =
        texts.iter().copied().filter(|text| stated::bare(text).is_some()).collect();
    let is_sure = || bare.iter().any(|text| units::in_heading(text).is_some());
    !bare.is_empty() && says_unit(column) || 2 * bare.len() > texts.len() && is_sure()
}

fn claims_of(
    band: &Band,
    row: usize,
    unit_columns: &[(usize, std::ops::Range<usize>)],
) -> Vec<Claim> {
    let forms = &band.forms[row];
    let slots = &band.sheet.rows[row];
    let is_text = |column: usize| {
        forms[column] == Form::Text || slots[column].covered && is_from_above(band, row, column)
    };
    let mut claims = Vec::new();
    let last_value = forms.iter().rposition(|form| *form != Form::Empty).unwrap_or(0);
    for from in (0..forms.len()).filter(|&column| is_text(column)) {
        let text = slots[from].text();
        if let Some((_, over)) = unit_columns.iter().find(|(column, _)| *column == from) {
            let unit = stated::bare(text)
                .or_else(|| stated::one(text))
                .filter(|stated| stated.unit.unit != Unit::ONE);
            claims.push(Claim { from, over: over.clone(), unit, is_bare: true });
        } else if from < last_value && !text.starts_with(char::is_numeric) {
            let unit = stated::one(text);
            if unit.is_some() || stated::has_unknown_unit(text) {
                // In pairs set side by side, a label speaks up to the next one.
                let first_value = (from + 1..forms.len()).find(|&at| {
                    is_figure(forms[at]) || at > from + 1 && starts_a_pair(band, row, at)
                });
                let end = first_value.and_then(|value| {
                    (value..forms.len()).find(|&at| starts_a_pair(band, row, at))
                });
                let is_bare = text.starts_with('[') && stated::bare(text).is_some();
                claims.push(Claim {
                    from,
                    over: from + 1..end.unwrap_or(forms.len()),
                    unit,
                    is_bare,
                });
            }
        }
    }
    claims
}

/// Whether the slot is the left edge of a merged label that starts in a row above.
fn is_from_above(band: &Band, row: usize, column: usize) -> bool {
    let slot = &band.sheet.rows[row][column];
    let is_left_edge = column == 0 || band.sheet.rows[row][column - 1].place != slot.place;
    is_left_edge && cell::form(slot.text()) == Form::Text
}

/// Whether the cell is the label of a further key-value pair: words, in a column of words.
fn starts_a_pair(band: &Band, row: usize, column: usize) -> bool {
    const SAMPLE: usize = 12;
    let is_label = |row: usize| {
        band.forms[row][column] == Form::Text
            && band.text(row, column).starts_with(char::is_alphabetic)
    };
    column > 1
        && is_label(row)
        && band
            .body()
            .take(SAMPLE)
            .all(|row| is_label(row) || band.forms[row][column] == Form::Empty)
}

fn runs_along_rows(band: &Band, columns: &[Column], claims: &[Vec<Claim>]) -> bool {
    const SAMPLE: usize = 200;
    let rows: Vec<usize> = band
        .body()
        .filter(|&row| band.forms[row].iter().any(|form| is_figure(*form)))
        .take(SAMPLE)
        .collect();
    let claimed = rows.iter().filter(|&&row| !claims[row].is_empty()).count();
    let headed = columns.iter().skip(1).filter(|column| column.is_own).count();
    let holding = (1..columns.len()).filter(|&column| band.holds_figures(column)).count();
    if headed > 0 && 2 * headed >= holding {
        return false;
    }
    let mixes_units = |column: usize| {
        let unit = |&row: &usize| match cell::parse(band.text(row, column)) {
            Printed::Text => None,
            printed => printed.terms().find_map(|term| Some(term.unit.as_ref()?.unit.clone())),
        };
        let mut units = rows.iter().filter_map(unit);
        units.next().is_some_and(|first| units.any(|other| other != first))
    };
    let names_quantities = || {
        let mut named =
            rows.iter().filter_map(|&row| Quantity::named_in(band.text(row, 0)).first().copied());
        named.next().is_some_and(|first| named.any(|other| other != first))
    };
    claimed > 0 && (4 * claimed >= rows.len() || headed == 0 && !band.holds_figures(0))
        || headed == 0 && (names_quantities() || (1..columns.len()).any(mixes_units))
}
