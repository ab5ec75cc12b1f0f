//! Errata, which name a cell by its key, and repairs, which name cells by where they are printed.

use indexmap::IndexMap;
use katalog_model::Action;
use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use super::Positions;
use super::scalars::Word;

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ErratumEntry {
    table: Option<String>,
    /// The row's key, or part of it. Left out, all rows.
    row: Option<IndexMap<String, Word>>,
    /// The column's label. Left out, all but the key.
    column: Option<String>,
    /// The cell's text. The erratum is stale when the cell holds anything else.
    printed: Option<String>,
    /// The right text, in the printed unit.
    correct: Option<String>,
    /// The same figure, spelled so that it can be read only one way.
    means: Option<String>,
    action: Option<Verdict>,
    /// The evidence.
    why: Option<String>,
    /// Several errata that share the keys given here.
    #[schemars(with = "Vec<ErratumEntry>")]
    each: Vec<Spanned<ErratumEntry>>,
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Verdict {
    /// Keep the figure, but mark it as doubted.
    Dispute,
    /// Give out no value.
    Withhold,
    /// The figure is right, although a rule objects.
    Confirm,
}

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct RepairEntry {
    table: Option<String>,
    /// The row's first non-empty cells as printed, with `|` between them.
    row: Option<String>,
    /// Look for `row` only past this row.
    after: Option<String>,
    /// Repair every row from `row` to this one, or to the `"end"`.
    through: Option<String>,
    /// Of those rows, only the ones whose first cell is blank.
    sub_rows: Option<bool>,
    /// The printed positions. The default is the whole row.
    cells: Option<Positions>,
    /// What the first of those cells hold in the first row, with `|` between them.
    printed: Option<String>,
    /// Move the cells to the right; negative for left.
    right: Option<i32>,
    /// Move the cells down; negative for up.
    down: Option<i32>,
    /// The right texts, with `|` between them. An empty one clears its cell.
    correct: Option<String>,
    /// Give out no value for the cells.
    withhold: Option<bool>,
    /// The evidence.
    why: Option<String>,
    /// Several repairs that share the keys given here.
    #[schemars(with = "Vec<RepairEntry>")]
    each: Vec<Spanned<RepairEntry>>,
}

#[derive(Clone, Debug)]
pub struct CellErratum {
    pub table: String,
    pub row: Vec<(String, String)>,
    pub column: Option<String>,
    pub printed: Option<String>,
    pub change: Action,
    pub why: String,
}

#[derive(Clone, Debug)]
pub struct Repair {
    pub table: String,
    pub row: String,
    pub after: Option<String>,
    pub through: Option<String>,
    pub sub_rows: bool,
    pub cells: Positions,
    pub printed: Option<String>,
    pub change: RepairChange,
    pub why: String,
}

#[derive(Clone, Debug)]
pub enum RepairChange {
    Move { right: i32, down: i32 },
    Correct(String),
    Withhold,
}

/// An entry that may stand for several.
pub trait Group: Sized {
    type Item;

    fn each(&self) -> &[Spanned<Self>];

    /// One item, taking what it leaves out from `shared`.
    fn complete(&self, shared: &Self) -> Result<Self::Item, String>;
}

fn required(own: &Option<String>, shared: &Option<String>, key: &str) -> Result<String, String> {
    let text = own.as_ref().or(shared.as_ref()).filter(|text| !text.trim().is_empty());
    text.cloned().ok_or_else(|| format!("`{key}` is missing"))
}

impl ErratumEntry {
    fn changes(&self) -> Vec<Action> {
        let verdict = self.action.map(|verdict| match verdict {
            Verdict::Dispute => Action::Dispute,
            Verdict::Withhold => Action::Withhold,
            Verdict::Confirm => Action::Confirm,
        });
        let texts =
            [self.correct.clone().map(Action::Correct), self.means.clone().map(Action::Clarify)];
        texts.into_iter().chain([verdict]).flatten().collect()
    }
}

impl Group for ErratumEntry {
    type Item = CellErratum;

    fn each(&self) -> &[Spanned<Self>] {
        &self.each
    }

    fn complete(&self, shared: &Self) -> Result<CellErratum, String> {
        let changes =
            Some(self.changes()).filter(|own| !own.is_empty()).unwrap_or_else(|| shared.changes());
        let [change] = <[Action; 1]>::try_from(changes)
            .map_err(|_| "give exactly one of `correct`, `means` and `action`")?;
        let mut row = shared.row.clone().unwrap_or_default();
        row.extend(self.row.clone().unwrap_or_default());
        let erratum = CellErratum {
            table: required(&self.table, &shared.table, "table")?,
            row: row.into_iter().map(|(label, value)| (label, value.0)).collect(),
            column: self.column.clone().or(shared.column.clone()),
            printed: self.printed.clone().or(shared.printed.clone()),
            why: required(&self.why, &shared.why, "why")?,
            change,
        };
        let names_a_cell = !erratum.row.is_empty() && erratum.column.is_some();
        if !names_a_cell && !matches!(erratum.change, Action::Dispute | Action::Withhold) {
            return Err("only `dispute` and `withhold` may leave out `row` or `column`".into());
        }
        if names_a_cell && erratum.printed.is_none() {
            return Err("`printed` is missing".into());
        }
        Ok(erratum)
    }
}

impl RepairEntry {
    fn changes(&self) -> Vec<RepairChange> {
        let (right, down) = (self.right.unwrap_or(0), self.down.unwrap_or(0));
        let moved = (right != 0 || down != 0).then_some(RepairChange::Move { right, down });
        let withheld = (self.withhold == Some(true)).then_some(RepairChange::Withhold);
        [moved, self.correct.clone().map(RepairChange::Correct), withheld]
            .into_iter()
            .flatten()
            .collect()
    }
}

/// No printed row is near this wide, and a repair makes room for what it names.
const FURTHEST_CELL: usize = 1000;

impl Group for RepairEntry {
    type Item = Repair;

    fn each(&self) -> &[Spanned<Self>] {
        &self.each
    }

    fn complete(&self, shared: &Self) -> Result<Repair, String> {
        let changes =
            Some(self.changes()).filter(|own| !own.is_empty()).unwrap_or_else(|| shared.changes());
        let [change] = <[RepairChange; 1]>::try_from(changes).map_err(
            |_| "give exactly one of a move (`right`, `down`), `correct` and `withhold`",
        )?;
        let repair = Repair {
            table: required(&self.table, &shared.table, "table")?,
            row: required(&self.row, &shared.row, "row")?,
            after: self.after.clone().or(shared.after.clone()),
            through: self.through.clone().or(shared.through.clone()),
            sub_rows: self.sub_rows.or(shared.sub_rows).unwrap_or(false),
            cells: self.cells.clone().or(shared.cells.clone()).unwrap_or_else(Positions::all),
            printed: self.printed.clone().or(shared.printed.clone()),
            why: required(&self.why, &shared.why, "why")?,
            change,
        };
        if repair.room() > FURTHEST_CELL {
            return Err(format!("a repair reaches no further than cell {FURTHEST_CELL}"));
        }
        let count = |texts: &str| texts.split('|').count();
        match (&repair.change, &repair.printed) {
            (RepairChange::Withhold, _) => Ok(repair),
            (_, None) => Err("`printed` is missing".into()),
            (RepairChange::Correct(correct), Some(printed))
                if count(correct) != count(printed)
                    || count(correct) != repair.cells.indexes(FURTHEST_CELL).count() =>
            {
                Err("`cells`, `printed` and `correct` must name the same number of cells".into())
            }
            (RepairChange::Correct(_), _) if repair.through.is_some() => {
                Err("`correct` mends one row; leave out `through`".into())
            }
            _ => Ok(repair),
        }
    }
}

impl Repair {
    /// How many cells the rows of its table must have.
    pub fn room(&self) -> usize {
        match self.change {
            RepairChange::Move { right, .. } => self.cells.reach() + right.unsigned_abs() as usize,
            _ => self.cells.reach(),
        }
    }
}
