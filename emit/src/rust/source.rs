//! A row's `source`: its line, and the fields that stand apart from it.

use std::borrow::Cow;
use std::io::{self, Write};

use katalog_model::Status;

use super::record::Record;
use super::set::Set;
use crate::frame::Datum;
use crate::spelling::push_integer;

/// Compared in this order, the cheapest first.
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
    catalogues: &Set,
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
            Origin::Stated => push_call(out, "stated", fields),
            Origin::Printed(line) | Origin::Marked(line, ..) => {
                write_line(*line, catalogues, out)?;
                push_call(out, ".has", fields);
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

/// `function("first second")`.
fn push_call(out: &mut Vec<u8>, function: &str, fields: &[&str]) {
    out.extend_from_slice(function.as_bytes());
    out.extend_from_slice(b"(\"");
    for (index, field) in fields.iter().enumerate() {
        out.extend((index > 0).then_some(b' '));
        out.extend_from_slice(field.as_bytes());
    }
    out.extend_from_slice(b"\")");
}

fn write_line(line: Line, catalogues: &Set, out: &mut Vec<u8>) -> io::Result<()> {
    out.extend_from_slice(b"at(");
    out.extend_from_slice(catalogues.path(line.catalogue).as_bytes());
    out.extend_from_slice(b", ");
    push_integer(out, line.line.into());
    out.push(b')');
    line.page.map_or(Ok(()), |page| write!(out, ".page({page})"))
}
