//! One SQLite file with every table, strictly typed and keyed.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use rusqlite::types::ValueRef;
use rusqlite::{Connection, ErrorCode, params, params_from_iter};

use crate::folder::Sink;
use crate::format::FORMAT_VERSION;
use crate::frame::{Datum, Frame, Type, double};

/// SQL has no place for units and descriptions, so a table holds them.
const COLUMNS: &str = r#"CREATE TABLE "_columns" ("table" TEXT NOT NULL, "column" TEXT NOT NULL,
  "unit" TEXT, "property" TEXT, "description" TEXT, PRIMARY KEY ("table", "column")) STRICT"#;

/// SQLite must seek in its file, so that is made at `scratch` and then copied.
pub(crate) fn write(frames: &[Frame], scratch: &Path, sink: &mut Sink) -> io::Result<()> {
    let database = Connection::open(scratch).map_err(cause)?;
    let begin = format!(
        "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA foreign_keys = OFF;
         PRAGMA user_version = {FORMAT_VERSION}; BEGIN; {COLUMNS}"
    );
    database.execute_batch(&begin).map_err(cause)?;
    frames.iter().try_for_each(|frame| add(&database, frame))?;
    database.execute_batch("COMMIT").map_err(cause)?;
    database.close().map_err(|(_, error)| cause(error))?;
    io::copy(&mut File::open(scratch)?, sink)?;
    fs::remove_file(scratch)
}

fn add(database: &Connection, frame: &Frame) -> io::Result<()> {
    database.execute(&definition(frame), []).map_err(cause)?;
    let mut describe =
        database.prepare(r#"INSERT INTO "_columns" VALUES (?, ?, ?, ?, ?)"#).map_err(cause)?;
    for field in &frame.fields {
        let unit = field.unit().map(|unit| unit.code());
        let row = params![frame.name, field.name, unit, field.property(), field.about];
        describe.execute(row).map_err(cause)?;
    }
    let places = vec!["?"; frame.fields.len()].join(", ");
    let insert = format!("INSERT INTO {} VALUES ({places})", quoted(&frame.name));
    let mut insert = database.prepare(&insert).map_err(cause)?;
    frame.each_row(&mut |row| {
        insert.execute(params_from_iter(row.iter().map(value))).map(drop).map_err(cause)
    })
}

fn definition(frame: &Frame) -> String {
    let list = |names: &[&str]| names.iter().map(|n| quoted(n)).collect::<Vec<_>>().join(", ");
    let columns = frame.fields.iter().map(|field| {
        let ty = match field.ty {
            Type::Text => "TEXT",
            Type::Number => "REAL",
            Type::Integer | Type::Boolean => "INTEGER",
        };
        format!("{} {ty}{}", quoted(&field.name), if field.required { " NOT NULL" } else { "" })
    });
    let mut parts: Vec<_> = columns.collect();
    if !frame.primary_key.is_empty() {
        parts.push(format!("PRIMARY KEY ({})", list(&frame.primary_key)));
    }
    if let Some(key) = &frame.foreign_key {
        let (fields, table) = (list(&key.fields), quoted(&key.table));
        parts.push(format!("FOREIGN KEY ({fields}) REFERENCES {table} ({fields})"));
    }
    format!("CREATE TABLE {} (\n  {}\n) STRICT", quoted(&frame.name), parts.join(",\n  "))
}

fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

fn value<'a>(datum: &'a Datum) -> ValueRef<'a> {
    match datum {
        Datum::Null => ValueRef::Null,
        Datum::Text(text) => ValueRef::Text(text.as_bytes()),
        Datum::Number(number) => ValueRef::Real(double(*number)),
        Datum::Integer(count) => ValueRef::Integer(*count),
        Datum::Boolean(mark) => ValueRef::Integer((*mark).into()),
    }
}

fn cause(error: rusqlite::Error) -> io::Error {
    match error.sqlite_error_code() {
        Some(ErrorCode::DiskFull | ErrorCode::SystemIoFailure) => {
            io::Error::new(io::ErrorKind::StorageFull, error)
        }
        _ => io::Error::other(error),
    }
}
