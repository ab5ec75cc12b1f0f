//! Gathers all that is known about the values of a row.

use katalog::Citation;
use katalog_model::{
    Action, Column, Dataset, Decimal, Erratum, Excerpt, Fact, FactId, Place, Site, Table, Value,
};
use serde::Serialize;
use serde_json::json;

use super::lookup::{OutputTable, Source};

#[derive(Serialize)]
pub struct Answer<'a> {
    pub table: &'a str,
    pub key: &'a str,
    /// One per column, or per item of a list.
    pub values: Vec<Output<'a>>,
}

#[derive(Serialize)]
pub struct Output<'a> {
    pub column: String,
    pub about: &'a str,
    value: serde_json::Value,
    unit: Option<&'a str>,
    /// The value and its unit, for people.
    #[serde(skip)]
    pub spelled: Option<String>,
    /// A fact's status; `blank`; or `stated`, for what a view says itself.
    pub status: &'static str,
    pub fact: Option<Trace<'a>>,
}

#[derive(Serialize)]
pub struct Trace<'a> {
    pub table: &'a str,
    pub key: &'a str,
    pub column: String,
    pub raw: &'a str,
    pub place: Citation,
    #[serde(skip)]
    pub excerpt: Option<Excerpt>,
    pub header: Vec<Heading<'a>>,
    /// What the printed figure was multiplied by; `None` for text.
    #[serde(serialize_with = "as_number")]
    pub scale: Option<Decimal>,
    #[serde(skip)]
    pub symbol: &'a str,
    pub merged: bool,
    pub settled: Option<&'static str>,
    pub footnote: Option<&'a str>,
    pub errata: Vec<Amendment<'a>>,
    pub guards: Vec<Rule<'a>>,
    pub findings: Vec<Finding<'a>>,
}

#[derive(Serialize)]
pub struct Heading<'a> {
    pub text: &'a str,
    pub place: Citation,
}

#[derive(Serialize)]
pub struct Amendment<'a> {
    pub action: &'static str,
    pub printed: &'a str,
    pub correct: Option<&'a str>,
    pub why: &'a str,
    pub file: &'a str,
    pub line: u32,
}

#[derive(Serialize)]
pub struct Rule<'a> {
    pub name: &'a str,
    kind: &'static str,
    pub why: &'a str,
    strength: &'static str,
    #[serde(skip)]
    pub reach: &'static str,
}

#[derive(Serialize)]
pub struct Finding<'a> {
    pub code: &'static str,
    pub severity: &'static str,
    pub message: &'a str,
    /// False if it only cites the cell as evidence against another.
    pub blames: bool,
}

pub fn answer<'a>(
    dataset: &'a Dataset,
    asked: &OutputTable<'a>,
    row: usize,
    only: Option<usize>,
) -> Answer<'a> {
    let key = asked.keys[row];
    let columns = asked.columns.iter().enumerate();
    let columns = columns.filter(|(at, _)| only.is_none_or(|only| only == *at));
    let mut values = Vec::new();
    match asked.source {
        Source::View(view) => values.extend(columns.map(|(at, column)| {
            let cell = &view.rows[row].cells[at];
            let output = Output::new(Some(column), cell.value.as_ref());
            match cell.source.and_then(|id| Some((id, dataset.fact(id)?))) {
                Some((id, fact)) => output.traced(fact, trace(dataset, id, fact)),
                None => output,
            }
        })),
        Source::Table(index) if row < dataset.tables[index].rows.len() => {
            for (at, column) in columns {
                let facts = &dataset.tables[index].rows[row].cells[at];
                values.extend(facts.is_empty().then(|| Output::new(Some(column), None)));
                values.extend(facts.iter().map(|fact| {
                    let trace = trace(dataset, FactId::new(index, row, at), fact);
                    Output::new(Some(column), fact.value.as_ref()).traced(fact, trace)
                }));
            }
        }
        Source::Table(index) => {
            let table = &dataset.tables[index];
            let fact = &table.strays[row - table.rows.len()].fact;
            values.push(
                Output::new(None, None).traced(fact, Trace::of_cell(dataset, table, key, fact)),
            );
        }
    }
    Answer { table: asked.name, key, values }
}

impl<'a> Output<'a> {
    /// A stray cell has no column.
    fn new(column: Option<&'a Column>, value: Option<&Value>) -> Self {
        let unit = column.and_then(|column| column.unit.as_ref());
        let symbol = unit.map_or("", |unit| unit.symbol());
        Self {
            column: column.map_or_else(|| "unplaced".to_owned(), Column::name),
            about: column.map_or("", |column| &column.about),
            value: match value {
                None => json!(null),
                Some(Value::Number(n)) => number(Some(*n)),
                Some(Value::Range(ends)) => {
                    json!({ "min": number(ends.min), "max": number(ends.max) })
                }
                Some(Value::Text(text)) => json!(text.as_str()),
                Some(Value::Mark) => json!(true),
            },
            unit: unit.map(|unit| unit.code()),
            spelled: value.map(|value| format!("{value} {symbol}").trim_end().to_owned()),
            status: if value.is_some() { "stated" } else { "blank" },
            fact: None,
        }
    }

    fn traced(self, fact: &Fact, trace: Trace<'a>) -> Self {
        Self { status: fact.status.as_str(), fact: Some(trace), ..self }
    }
}

fn number(number: Option<Decimal>) -> serde_json::Value {
    number.and_then(|number| number.normalize().to_string().parse().ok()).unwrap_or_default()
}

fn as_number<S: serde::Serializer>(scale: &Option<Decimal>, to: S) -> Result<S::Ok, S::Error> {
    number(*scale).serialize(to)
}

fn trace<'a>(dataset: &'a Dataset, id: FactId, fact: &'a Fact) -> Trace<'a> {
    let table = &dataset.tables[id.table as usize];
    let column = &table.columns[id.column as usize];
    let cite = |place: &Place| Citation::new(&dataset.catalogue_of(table).file, *place);
    let guards = dataset.guards_of(id).map(|guard| Rule {
        name: &guard.name,
        kind: guard.kind,
        why: &guard.why,
        strength: guard.strength.as_str(),
        reach: guard.strength.describe(),
    });
    Trace {
        column: column.name(),
        header: column.header.iter().map(|(text, at)| Heading { text, place: cite(at) }).collect(),
        scale: column.unit.as_ref().map(|_| column.scale.normalize()),
        symbol: column.unit.as_ref().map_or("", |unit| unit.symbol()),
        guards: guards.collect(),
        ..Trace::of_cell(dataset, table, &table.rows[id.row as usize].key, fact)
    }
}

impl<'a> Trace<'a> {
    /// What does not depend on the column.
    fn of_cell(dataset: &'a Dataset, table: &'a Table, key: &'a str, fact: &'a Fact) -> Self {
        let catalogue = dataset.catalogue_of(table);
        let is_here = |site: &Site| site.place == fact.place && site.file == catalogue.file;
        let findings = dataset.findings.iter();
        let findings = findings.filter(|f| is_here(&f.site) || f.related.iter().any(is_here));
        let findings = findings.map(|finding| Finding {
            code: finding.code.name,
            severity: finding.code.severity.as_str(),
            message: &finding.message,
            blames: is_here(&finding.site),
        });
        Self {
            table: &table.name,
            key,
            column: "unplaced".to_owned(),
            raw: &fact.raw,
            place: Citation::new(&catalogue.file, fact.place),
            excerpt: catalogue.document.excerpt(fact.place),
            header: Vec::new(),
            scale: None,
            symbol: "",
            merged: fact.merged,
            settled: fact.settled.map(|settled| settled.describe()),
            footnote: fact.footnote.as_deref(),
            errata: fact
                .errata
                .iter()
                .map(|&at| amendment(&catalogue.errata[at as usize]))
                .collect(),
            guards: Vec::new(),
            findings: findings.collect(),
        }
    }
}

fn amendment(erratum: &Erratum) -> Amendment<'_> {
    Amendment {
        action: erratum.action.as_str(),
        printed: &erratum.printed,
        correct: match &erratum.action {
            Action::Correct(text) | Action::Clarify(text) => Some(text),
            _ => None,
        },
        why: &erratum.why,
        file: &erratum.site.file,
        line: erratum.site.place.line,
    }
}
