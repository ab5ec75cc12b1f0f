//! Parquet, through polars' writer. Units and descriptions travel as metadata.

use std::io;

use polars_arrow::array::{
    MutableArray, MutableBinaryArray, MutableBooleanArray, MutablePrimitiveArray,
};
use polars_arrow::datatypes::{self as arrow, ArrowDataType, ArrowSchema, Metadata};
use polars_parquet::write::{
    CompressionOptions, Compressor, DynIter, DynStreamingIterator, Encoding,
    FallibleStreamingIterator, FileWriter, KeyValue, StatisticsOptions, Version, WriteOptions,
    array_to_page_simple, schema_to_metadata_key,
};

use super::writer::TableWriter;
use crate::folder::Sink;
use crate::format::FORMAT_VERSION;
use crate::frame::{Datum, Field, Frame, Type, double};

/// Bounds the memory that a long table takes.
const ROWS_PER_GROUP: usize = 8 * 1024;

const OPTIONS: WriteOptions = WriteOptions {
    // Finding each column's minimum and maximum costs more than a reader saves on such small files.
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

pub(super) struct Parquet {
    file: FileWriter<Sink>,
    metadata: Vec<KeyValue>,
    /// The rows that are not yet written, by column.
    columns: Vec<Values>,
    rows: usize,
}

enum Values {
    /// As bytes, which is what polars would first cast text to.
    Text(MutableBinaryArray<i64>),
    Number(MutablePrimitiveArray<f64>),
    Integer(MutablePrimitiveArray<i64>),
    Boolean(MutableBooleanArray),
}

impl Values {
    fn new(ty: Type) -> Self {
        match ty {
            Type::Text => Self::Text(Default::default()),
            Type::Number => Self::Number(Default::default()),
            Type::Integer => Self::Integer(Default::default()),
            Type::Boolean => Self::Boolean(Default::default()),
        }
    }

    fn array(&mut self) -> &mut dyn MutableArray {
        match self {
            Self::Text(array) => array,
            Self::Number(array) => array,
            Self::Integer(array) => array,
            Self::Boolean(array) => array,
        }
    }

    /// Returns false, and adds nothing, for a datum of another type.
    #[must_use]
    fn push(&mut self, datum: &Datum) -> bool {
        match (self, datum) {
            (values, Datum::Null) => values.array().push_null(),
            (Self::Text(array), Datum::Text(text)) => array.push(Some(text.as_bytes())),
            (Self::Number(array), Datum::Number(number)) => array.push(Some(double(*number))),
            (Self::Integer(array), Datum::Integer(count)) => array.push(Some(*count)),
            (Self::Boolean(array), Datum::Boolean(mark)) => array.push(Some(*mark)),
            _ => return false,
        }
        true
    }
}

impl Parquet {
    pub fn new(frame: &Frame, sink: Sink) -> io::Result<Self> {
        let schema: ArrowSchema = frame.fields.iter().map(arrow_field).collect();
        let mut metadata = file_metadata(frame)?;
        metadata.push(schema_to_metadata_key(&schema));
        let file = FileWriter::try_new(sink, schema, OPTIONS)?;
        let columns = frame.fields.iter().map(|field| Values::new(field.ty)).collect();
        Ok(Self { file, metadata, columns, rows: 0 })
    }

    /// Empties the columns into a row group, with one page for each.
    fn write_group(&mut self) -> io::Result<()> {
        let rows = std::mem::take(&mut self.rows);
        let schema = self.file.parquet_schema().columns().iter();
        let types: Vec<_> = schema.map(|column| column.descriptor.primitive_type.clone()).collect();
        let chunks = self.columns.iter_mut().zip(types).map(|(values, ty)| {
            let page =
                array_to_page_simple(&*values.array().as_box(), ty, OPTIONS, Encoding::Plain)?;
            let compressed =
                Compressor::new(std::iter::once(Ok(page)), OPTIONS.compression, Vec::new());
            Ok(DynStreamingIterator::new(compressed.map_err(Into::into)))
        });
        Ok(self.file.write(rows as u64, DynIter::new(chunks))?)
    }
}

impl TableWriter for Parquet {
    fn push(&mut self, row: &[Datum]) -> io::Result<()> {
        for (at, (values, datum)) in self.columns.iter_mut().zip(row).enumerate() {
            if !values.push(datum) {
                let name = self.file.parquet_schema().fields()[at].name();
                return Err(io::Error::other(format!(
                    "{datum:?} does not fit the column `{name}`"
                )));
            }
        }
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
