//! Parquet, through polars' writer. Units and descriptions travel as metadata.

mod page;

use std::io;

use polars_arrow::datatypes::{self as arrow, ArrowDataType, ArrowSchema, Metadata};
use polars_parquet::write::{
    CompressionOptions, Compressor, DynIter, DynStreamingIterator, FallibleStreamingIterator,
    FileWriter, KeyValue, StatisticsOptions, Version, WriteOptions, schema_to_metadata_key,
};

use crate::FORMAT_VERSION;
use crate::folder::Sink;
use crate::frame::{Datum, Field, Frame, Type};
use crate::tables::TableWriter;
use page::PageBuilder;

/// Bounds the memory that a long table takes.
const ROWS_PER_GROUP: usize = 8 * 1024;

const OPTIONS: WriteOptions = WriteOptions {
    // Least and greatest values cost more to find than a reader saves on files this small.
    statistics: StatisticsOptions {
        min_value: false,
        max_value: false,
        distinct_count: false,
        null_count: false,
        binary_statistics_truncate_length: None,
    },
    version: Version::V1,
    compression: CompressionOptions::Snappy,
    data_page_size: None,
};

pub(crate) struct Parquet {
    file: FileWriter<Sink>,
    metadata: Vec<KeyValue>,
    columns: Vec<PageBuilder>,
    /// How many the columns hold.
    rows: usize,
}

impl Parquet {
    pub fn new(frame: &Frame, sink: Sink) -> io::Result<Self> {
        let schema: ArrowSchema = frame.fields.iter().map(arrow_field).collect();
        let mut metadata = file_metadata(frame)?;
        metadata.push(schema_to_metadata_key(&schema));
        let file = FileWriter::try_new(sink, schema, OPTIONS)?;
        let columns = frame.fields.iter().zip(file.parquet_schema().columns());
        let columns = columns
            .map(|(field, column)| PageBuilder::new(field.ty, column.descriptor.clone()))
            .collect();
        Ok(Self { file, metadata, columns, rows: 0 })
    }

    fn write_group(&mut self) -> io::Result<()> {
        let rows = std::mem::take(&mut self.rows);
        let chunks = self.columns.iter_mut().map(|column| {
            let pages = std::iter::once(Ok(column.take()?));
            let compressed = Compressor::new(pages, OPTIONS.compression, Vec::new());
            Ok(DynStreamingIterator::new(compressed.map_err(Into::into)))
        });
        Ok(self.file.write(rows as u64, DynIter::new(chunks))?)
    }
}

impl TableWriter for Parquet {
    fn push(&mut self, row: &[Datum]) -> io::Result<()> {
        self.columns.iter_mut().zip(row).for_each(|(column, datum)| column.push(datum));
        self.rows += 1;
        if self.rows == ROWS_PER_GROUP { self.write_group() } else { Ok(()) }
    }

    fn finish(mut self: Box<Self>) -> io::Result<Sink> {
        if self.rows > 0 {
            self.write_group()?;
        }
        self.file.end(Some(self.metadata))?;
        Ok(self.file.into_inner())
    }
}

fn arrow_field(field: &Field) -> arrow::Field {
    let ty = match field.ty {
        Type::Text => ArrowDataType::LargeUtf8,
        Type::Number => ArrowDataType::Float64,
        Type::Integer => ArrowDataType::Int64,
        Type::Boolean => ArrowDataType::Boolean,
    };
    let metadata = [
        ("description", Some(&*field.about)),
        ("unit", field.unit().map(|unit| unit.code())),
        ("property", field.property()),
    ];
    let metadata: Metadata =
        metadata.into_iter().filter_map(|(key, text)| Some((key.into(), text?.into()))).collect();
    arrow::Field::new(field.name.as_str().into(), ty, true).with_metadata(metadata)
}

/// For readers such as DuckDB and Spark, which do not show Arrow's field metadata.
fn file_metadata(frame: &Frame) -> io::Result<Vec<KeyValue>> {
    let by_field = |of: for<'f> fn(&'f Field) -> Option<&'f str>| {
        let pairs = frame.fields.iter().filter_map(|field| Some((&field.name, of(field)?)));
        serde_json::to_string(&pairs.collect::<std::collections::BTreeMap<_, _>>())
    };
    let entries = [
        ("katalog.format", Some(FORMAT_VERSION.to_string())),
        ("katalog.table", Some(frame.name.clone())),
        ("katalog.description", Some(frame.about.clone())),
        ("katalog.catalogue", frame.catalogue().map(|catalogue| catalogue.id.clone())),
        ("katalog.family", frame.table().map(|table| table.family.clone())),
        ("katalog.units", Some(by_field(|field| field.unit().map(|unit| unit.code()))?)),
        ("katalog.descriptions", Some(by_field(|field| Some(&field.about))?)),
    ];
    let given = entries.into_iter().filter(|(_, value)| value.is_some());
    Ok(given.map(|(key, value)| KeyValue { key: key.to_owned(), value }).collect())
}
