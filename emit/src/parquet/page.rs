//! A column's values, gathered as a plain-encoded page. An Arrow array in between would copy
//! each text twice more.

use std::io;

use polars_arrow::bitmap::MutableBitmap;
use polars_parquet::parquet::CowBuffer;
use polars_parquet::parquet::page::{DataPage, DataPageHeader, DataPageHeaderV1};
use polars_parquet::write::{Descriptor, Encoding, Page, Version, write_def_levels};

use crate::frame::{Datum, Type, double};
use crate::spelling::push_bytes;

pub(super) struct PageBuilder {
    ty: Type,
    descriptor: Descriptor,
    /// For each row, whether it has a value.
    present: MutableBitmap,
    /// Little-endian numbers, or texts each after its length. Nulls take no room.
    values: Vec<u8>,
    /// A boolean column's values instead, which are packed as bits.
    marks: MutableBitmap,
}

impl PageBuilder {
    pub fn new(ty: Type, descriptor: Descriptor) -> Self {
        let (present, marks) = (MutableBitmap::new(), MutableBitmap::new());
        Self { ty, descriptor, present, values: Vec::new(), marks }
    }

    #[inline]
    pub fn push(&mut self, datum: &Datum) {
        let values = &mut self.values;
        match (self.ty, datum) {
            (Type::Text, Datum::Text(text)) => {
                // The writer refuses a page long before a length could overflow.
                values.extend_from_slice(&(text.len() as u32).to_le_bytes());
                push_bytes(values, text.as_bytes());
            }
            (Type::Number, Datum::Number(number)) => {
                values.extend_from_slice(&double(*number).to_le_bytes());
            }
            (Type::Integer, Datum::Integer(count)) => {
                values.extend_from_slice(&count.to_le_bytes());
            }
            (Type::Boolean, Datum::Boolean(mark)) => self.marks.push(*mark),
            _ => return self.present.push(false),
        }
        self.present.push(true);
    }

    /// The rows pushed since the last page.
    pub fn take(&mut self) -> io::Result<Page> {
        let present = std::mem::take(&mut self.present).freeze();
        let (rows, validity) = (present.len(), (present.unset_bits() > 0).then_some(&present));
        let mut bytes = Vec::with_capacity(self.values.len() + rows / 4 + 16);
        write_def_levels(&mut bytes, true, validity, rows, Version::V1)?;
        bytes.append(&mut self.values);
        bytes.extend_from_slice(std::mem::take(&mut self.marks).as_slice());
        let header = DataPageHeader::V1(DataPageHeaderV1 {
            num_values: rows.try_into().map_err(io::Error::other)?,
            encoding: Encoding::Plain.into(),
            definition_level_encoding: Encoding::Rle.into(),
            repetition_level_encoding: Encoding::Rle.into(),
            statistics: None,
        });
        let descriptor = self.descriptor.clone();
        Ok(Page::Data(DataPage::new(header, CowBuffer::Owned(bytes), descriptor, rows)))
    }
}

#[cfg(test)]
mod tests {
    use polars_parquet::parquet::schema::types::{PhysicalType, PrimitiveType};

    use super::*;

    fn builder(ty: Type, physical: PhysicalType) -> PageBuilder {
        let primitive_type = PrimitiveType::from_physical("column".into(), physical);
        PageBuilder::new(ty, Descriptor { primitive_type, max_def_level: 1, max_rep_level: 0 })
    }

    fn page(builder: &mut PageBuilder, data: &[Datum]) -> Vec<u8> {
        data.iter().for_each(|datum| builder.push(datum));
        let Page::Data(page) = builder.take().unwrap() else { panic!("a dictionary") };
        assert_eq!(page.num_values(), data.len());
        page.buffer().to_vec()
    }

    /// The levels are their length, then a run (count × 2, level) or a byte of bits (3, bits).
    #[test]
    fn a_page_holds_its_levels_and_then_the_values_that_are_present() {
        let mut texts = builder(Type::Text, PhysicalType::ByteArray);
        let data = [Datum::text("ab"), Datum::Null, Datum::text("c")];
        assert_eq!(page(&mut texts, &data), b"\x02\0\0\0\x03\x05\x02\0\0\0ab\x01\0\0\0c");
        assert_eq!(page(&mut texts, &data[2..]), b"\x02\0\0\0\x02\x01\x01\0\0\0c");
        let mut marks = builder(Type::Boolean, PhysicalType::Boolean);
        let data = [true, false, true].map(Datum::Boolean);
        assert_eq!(page(&mut marks, &data), [2, 0, 0, 0, 6, 1, 0b101]);
    }
}
