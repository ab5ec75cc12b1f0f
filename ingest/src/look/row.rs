//! Is this row a header? Does a new table start with it?

use std::borrow::Cow;
use std::ops::Range;

use super::cell::{Look, is_bare_figure};

/// What a matrix of available sizes prints for "yes", besides `x`.
const TICKS: [&str; 5] = ["●", "•", "■", "○", "✓"];
/// In a narrower table, a row of two cells is an ordinary row.
const WIDE_TABLE: usize = 6;

/// What parts a row from the rows above it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Break {
    /// An empty row or a line of text. The row starts a table unless it is like those above.
    Deliberate,
    /// A page break or wider spacing. The row starts a table only if it is a header.
    Incidental,
}

/// The filled cells of a row, from left to right.
pub struct RowLook<'a>(Vec<Entry<'a>>);

struct Entry<'a> {
    text: Cow<'a, str>,
    look: Look,
    across: Range<f64>,
}

impl<'a> RowLook<'a> {
    /// Each cell with the stretch that it takes across the page.
    pub fn placed<T: Into<Cow<'a, str>>>(cells: impl IntoIterator<Item = (Range<f64>, T)>) -> Self {
        let entry = |(across, text): (Range<f64>, T)| {
            let text = text.into();
            Entry { look: Look::of(&text), text, across }
        };
        Self(cells.into_iter().map(entry).collect())
    }

    /// Each filled cell with the index of its column.
    pub fn in_columns(cells: impl IntoIterator<Item = (usize, &'a str)>) -> Self {
        Self::placed(cells.into_iter().map(|(at, text)| (at as f64..at as f64 + 1.0, text)))
    }

    /// Whether it has words where `body`, a row above or below it, has figures: `d | L [mm]`
    /// against `20 | 66`. The first column is left out, since keys may be either.
    pub fn is_header(&self, body: &Self) -> bool {
        let figures = || body.0.iter().skip(1).filter(|it| it.look == Look::Figure);
        let titles = || self.0.iter().filter(|own| figures().any(|it| it.meets(&own.across)));
        let words = titles().filter(|it| matches!(it.look, Look::Word | Look::Code)).count();
        words * 3 > titles().count() * 2
    }

    /// Whether it names the rows from `next` on, in a table that is `width` columns wide. It has
    /// one cell, or one for each half of a wide table: `Steel hubs | Aluminium hubs`.
    pub fn is_section(&self, next: Option<&Self>, width: usize) -> bool {
        let is_figure = |entry: &Entry| is_bare_figure(&entry.text);
        self.0.len() < 2
            || self.0.len() == 2
                && width >= WIDE_TABLE
                && !self.0.iter().any(is_figure)
                && next.and_then(|row| row.0.first()).is_some_and(is_figure)
    }

    /// Whether it opens another table than the one above, which has the first row `header` and
    /// ends in the rows `body`.
    pub fn starts_table(&self, header: Option<&Self>, body: &[Self], after: Break) -> bool {
        let fullest = body.iter().filter(|row| row.is_mostly_figures()).max_by_key(|it| it.0.len());
        header.is_some_and(|header| self.repeats(header))
            || match after {
                Break::Deliberate => !(self.has_values() && self.fits(header, body)),
                Break::Incidental => fullest.is_some_and(|row| self.is_header(row)),
            }
    }

    /// Whether it opens with the same word as `header`: `Size` again.
    pub fn repeats(&self, header: &Self) -> bool {
        self.0.first().zip(header.0.first()).is_some_and(|(own, title)| {
            title.look == Look::Word && own.text.to_lowercase() == title.text.to_lowercase()
        })
    }

    /// Whether it holds a figure, or the marks of a matrix. One `x` alone may be a dimension.
    pub fn has_values(&self) -> bool {
        let count = |marks: &[&str]| self.0.iter().filter(|it| marks.contains(&&*it.text)).count();
        let has_key = self.0.first().is_some_and(|it| it.look == Look::Code);
        self.figures() > 0 || count(&TICKS) > 0 || count(&["x", "X"]) > usize::from(!has_key)
    }

    fn figures(&self) -> usize {
        self.0.iter().filter(|it| it.look == Look::Figure).count()
    }

    fn is_mostly_figures(&self) -> bool {
        self.0.len() > 1 && self.figures() * 2 >= self.0.len()
    }

    fn look_at(&self, column: &Range<f64>) -> Look {
        self.0.iter().find(|it| it.meets(column)).map_or(Look::Blank, |it| it.look)
    }

    /// Whether its key, and three in four of its cells, look like some cell of `body` above them.
    fn fits(&self, header: Option<&Self>, body: &[Self]) -> bool {
        let firsts = header.into_iter().chain(body).filter_map(|row| row.0.first());
        let Some(key) = firsts.min_by(|a, b| a.across.start.total_cmp(&b.across.start)) else {
            return false;
        };
        let is_full = self.0.windows(2).all(|it| it[0].across.end >= it[1].across.start);
        let is_strange = |column: &Range<f64>, look: Look| {
            let seen = |looks: &[Look]| body.iter().any(|row| looks.contains(&row.look_at(column)));
            match look {
                // Under an empty corner, a full row is the header of a matrix; a sub-row has
                // blanks.
                Look::Blank => key.meets(column) && !seen(&[Look::Blank]) && is_full,
                Look::Figure => seen(&[Look::Word]) && !seen(&[Look::Figure, Look::Code]),
                Look::Code => !key.meets(column) && !seen(&[Look::Code, Look::Word]),
                Look::Word => !seen(&[Look::Word]),
            }
        };
        let strange = self.0.iter().filter(|it| is_strange(&it.across, it.look)).count();
        !is_strange(&key.across, self.look_at(&key.across)) && strange * 4 <= self.0.len()
    }
}

impl Entry<'_> {
    fn meets(&self, column: &Range<f64>) -> bool {
        self.across.start < column.end && column.start < self.across.end
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn row(text: &str) -> RowLook<'_> {
        RowLook::in_columns(text.split('|').enumerate().filter(|(_, cell)| !cell.is_empty()))
    }

    #[test]
    fn a_header_has_words_where_the_body_has_figures() {
        let body = row("19|20|66|1,5|steel");
        assert!(row("Size|d1|L [mm]|Mass|Hub").is_header(&body));
        assert!(!row("GS 24|28|on request|2,5|cast iron").is_header(&body));
        assert!(!row("Size|-|-|-|Hub").is_header(&body));
    }

    #[test]
    fn only_a_wide_table_has_sections_of_two_cells() {
        let (halves, next) = (row("Steel hubs|||Aluminium hubs"), row("19|20|66|19|20|66"));
        assert!(row("Steel hubs").is_section(None, 3));
        assert!(halves.is_section(Some(&next), 6));
        assert!(!halves.is_section(Some(&next), 4));
        assert!(!row("24|||28").is_section(Some(&next), 6));
    }

    #[test]
    fn a_doubtful_row_starts_a_table_only_after_a_deliberate_break() {
        let (header, body) = (row("Size|d|L"), [row("19|20|66"), row("24|28|78")]);
        let starts = |text| {
            [Break::Deliberate, Break::Incidental]
                .map(|after| row(text).starts_table(Some(&header), &body, after))
        };
        assert_eq!(starts("28|38|90"), [false, false]);
        assert_eq!(starts("Torque|10|35"), [true, false]);
        assert_eq!(starts("Hub|D|B"), [true, true]);
        assert_eq!(starts("size|14|19"), [true, true]);
    }
}
