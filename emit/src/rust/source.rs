//! A row's `source`: the line that most of its values are on, and the fields that are not plainly
//! printed there, as in `at(Catalogue::Acme, 11).but(&[at(Catalogue::Acme, 10).has("size")])`.

use std::borrow::Cow;
use std::io::{self, Write};

use katalog_model::Status;

use super::record::Record;
use super::text_enum::TextEnum;
use crate::frame::Datum;

#[derive(Clone, Copy, PartialEq)]
struct Line<'a> {
    line: u32,
    page: Option<u32>,
    catalogue: &'a str,
}

#[derive(PartialEq)]
enum Origin<'a> {
    /// A view's own value.
    Stated,
    Printed(Line<'a>),
    /// With the printed text and the reason.
    Marked(Line<'a>, Status, &'a str, Cow<'a, str>),
}

/// Why the table's values are marked, in order of first appearance.
pub(super) fn reasons<'a>(record: &Record<'a>) -> Vec<Cow<'a, str>> {
    let mut reasons = Vec::new();
    for row in record.rows.indexes() {
        let facts = record.members.iter().filter_map(|member| record.fact(row, member));
        for (catalogue, fact) in facts.filter(|(_, fact)| fact.status != Status::Printed) {
            let why = catalogue.note(fact).unwrap_or_default();
            if !reasons.iter().rev().any(|other| *other == why) {
                reasons.push(why);
            }
        }
    }
    reasons
}

/// Names each reason `WHY_n`, by its position in the table's `reasons`.
pub(super) fn write(
    record: &Record,
    row: usize,
    catalogues: &TextEnum,
    reasons: &[Cow<str>],
    out: &mut Vec<u8>,
) -> io::Result<()> {
    let mut groups = origins(record, row);
    let printed = groups.iter().rev().filter_map(|(origin, fields)| match origin {
        Origin::Printed(line) => Some((fields.len(), *line)),
        Origin::Marked(line, ..) => Some((0, *line)),
        Origin::Stated => None,
    });
    let main = printed.max_by_key(|(fields, _)| *fields).map_or_else(
        || Line { catalogue: record.home().map_or("", |home| &home.id), page: None, line: 0 },
        |(_, line)| line,
    );
    groups.retain(|(origin, _)| *origin != Origin::Printed(main));
    write_line(main, catalogues, out)?;
    if groups.is_empty() {
        return write!(out, ".whole()");
    }
    for (index, (origin, fields)) in groups.iter().enumerate() {
        out.write_all(if index == 0 { b".but(&[" } else { b", " })?;
        match origin {
            Origin::Stated => write!(out, "stated(\"{}\")", fields.join(" "))?,
            Origin::Printed(line) | Origin::Marked(line, ..) => {
                write_line(*line, catalogues, out)?;
                write!(out, ".has(\"{}\")", fields.join(" "))?;
            }
        }
        if let Origin::Marked(_, status, raw, why) = origin {
            let number = 1 + reasons.iter().take_while(|other| *other != why).count();
            write!(out, ".is(Status::{status:?}, {raw:?}, WHY_{number})")?;
        }
    }
    write!(out, "])")
}

/// The row's fields, grouped by where they come from.
fn origins<'a>(record: &'a Record, row: usize) -> Vec<(Origin<'a>, Vec<&'a str>)> {
    let mut groups: Vec<(Origin, Vec<&str>)> = Vec::new();
    for member in record.members.iter().filter(|member| member.is_printed) {
        let origin = match record.fact(row, member) {
            Some((catalogue, fact)) => {
                let (page, line) = (fact.place.page, fact.place.line);
                let line = Line { catalogue: &catalogue.id, page, line };
                match fact.status {
                    Status::Printed => Origin::Printed(line),
                    status => {
                        let why = catalogue.note(fact).unwrap_or_default();
                        Origin::Marked(line, status, &fact.raw, why)
                    }
                }
            }
            None => match record.datum(row, member) {
                Datum::Null | Datum::Boolean(false) => continue,
                _ => Origin::Stated,
            },
        };
        match groups.iter_mut().find(|(other, _)| *other == origin) {
            Some((_, fields)) => fields.push(&member.ident),
            None => groups.push((origin, vec![&member.ident])),
        }
    }
    groups
}

fn write_line(line: Line, catalogues: &TextEnum, out: &mut Vec<u8>) -> io::Result<()> {
    write!(out, "at({}, {})", catalogues.path(line.catalogue), line.line)?;
    line.page.map_or(Ok(()), |page| write!(out, ".page({page})"))
}
