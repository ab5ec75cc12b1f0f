//! Parquet, through polars' writer. Units and descriptions travel as metadata.

use std::io;
use std::sync::Arc;

use polars_arrow::array::{
    Array, MutableArray, MutableBinaryViewArray, MutableBooleanArray, MutablePrimitiveArray,
};
use polars_arrow::datatypes::{self as arrow, ArrowDataType, ArrowSchema, Metadata};
use polars_arrow::record_batch::RecordBatchT;
use polars_parquet::write::{
    CompressionOptions, Encoding, FileWriter, KeyValue, StatisticsOptions, Version, WriteOptions,
    row_group_iter, schema_to_metadata_key,
};

use crate::FORMAT_VERSION;
use crate::folder::Sink;
use crate::frame::{Datum, Field, Frame, Type, double};
use crate::tables::TableWriter;

/// Bounds the memory that a long table takes.
const ROWS_PER_GROUP: usize = 16 * 1024;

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
    schema: Arc<ArrowSchema>,
    metadata: Vec<KeyValue>,
    columns: Vec<Builder>,
    /// How many the columns hold.
    rows: usize,
}

impl Parquet {
    pub fn new(frame: &Frame, sink: Sink) -> io::Result<Self> {
        let schema: ArrowSchema = frame.fields.iter().map(arrow_field).collect();
        let mut metadata = file_metadata(frame)?;
        metadata.push(schema_to_metadata_key(&schema));
        Ok(Self {
            file: FileWriter::try_new(sink, schema.clone(), OPTIONS)?,
            schema: Arc::new(schema),
            metadata,
            columns: frame.fields.iter().map(|field| Builder::new(field.ty)).collect(),
            rows: 0,
        })
    }

    fn write_group(&mut self) -> io::Result<()> {
        let rows = std::mem::take(&mut self.rows);
        let arrays = self.columns.iter_mut().map(Builder::take).collect();
        let batch = RecordBatchT::try_new(rows, self.schema.clone(), arrays)?;
        let encodings = vec![vec![Encoding::Plain]; self.columns.len()];
        let types = self.file.parquet_schema().fields().to_vec();
        Ok(self.file.write(rows as u64, row_group_iter(batch, encodings.into(), types, OPTIONS))?)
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

enum Builder {
    Text(MutableBinaryViewArray<str>),
    Number(MutablePrimitiveArray<f64>),
    Integer(MutablePrimitiveArray<i64>),
    Boolean(MutableBooleanArray),
}

impl Builder {
    fn new(ty: Type) -> Self {
        match ty {
            Type::Text => Self::Text(MutableBinaryViewArray::new()),
            Type::Number => Self::Number(MutablePrimitiveArray::new()),
            Type::Integer => Self::Integer(MutablePrimitiveArray::new()),
            Type::Boolean => Self::Boolean(MutableBooleanArray::new()),
        }
    }

    fn push(&mut self, datum: &Datum) {
        match (self, datum) {
            (Self::Text(array), Datum::Text(text)) => array.push_value(text),
            (Self::Number(array), Datum::Number(number)) => array.push(Some(double(*number))),
            (Self::Integer(array), Datum::Integer(count)) => array.push(Some(*count)),
            (Self::Boolean(array), Datum::Boolean(mark)) => array.push(Some(*mark)),
            (Self::Text(array), _) => array.push_null(),
            (Self::Number(array), _) => array.push_null(),
            (Self::Integer(array), _) => array.push_null(),
            (Self::Boolean(array), _) => array.push_null(),
        }
    }

    fn take(&mut self) -> Box<dyn Array> {
        match self {
            Self::Text(array) => std::mem::take(array).freeze().boxed(),
            Self::Number(array) => std::mem::take(array).freeze().boxed(),
            Self::Integer(array) => std::mem::take(array).freeze().boxed(),
            Self::Boolean(array) => std::mem::take(array).freeze().boxed(),
        }
    }
}
