//! A row's `source`: its line, and the fields that stand apart from it.

use std::borrow::Cow;
use std::io::{self, Write};

use katalog_model::Status;

use super::record::Record;
use super::set::Set;
use crate::frame::Datum;

#[derive(Clone, Copy, PartialEq)]
struct Line<'a> {
    catalogue: &'a str,
    page: Option<u32>,
    line: u32,
}

#[derive(PartialEq)]
enum Origin<'a> {
    /// A view's own value.
    Stated,
    Printed(Line<'a>),
    /// With the printed text and the reason.
    Marked(Line<'a>, Status, &'a str, Cow<'a, str>),
}

/// Names each reason `WHY_n`, by its position in the table's `reasons`.
pub(super) fn write(
    record: &Record,
    row: usize,
    catalogues: &Set,
    reasons: &mut Vec<String>,
    out: &mut impl Write,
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
        write!(out, "{}", if index == 0 { ".but(&[" } else { ", " })?;
        match origin {
            Origin::Stated => write!(out, "stated(\"{}\")", fields.join(" "))?,
            Origin::Printed(line) | Origin::Marked(line, ..) => {
                write_line(*line, catalogues, out)?;
                write!(out, ".has(\"{}\")", fields.join(" "))?;
            }
        }
        if let Origin::Marked(_, status, raw, why) = origin {
            let known = reasons.iter().rposition(|other| other == why);
            let number = 1 + known.unwrap_or_else(|| {
                reasons.push(why.to_string());
                reasons.len() - 1
            });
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

fn write_line(line: Line, catalogues: &Set, out: &mut impl Write) -> io::Result<()> {
    write!(out, "at({}, {})", catalogues.path(line.catalogue), line.line)?;
    line.page.map_or(Ok(()), |page| write!(out, ".page({page})"))
}
