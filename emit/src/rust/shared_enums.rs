//! The crate's `names.rs`: the enums `Catalogue` and `Family`, which all its modules use.

use std::io::{self, Write};

use katalog_model::{Catalogue, Dataset};

use super::text_enum::TextEnum;

pub(super) struct SharedEnums {
    pub catalogues: TextEnum,
    pub families: TextEnum,
}

impl SharedEnums {
    pub fn of(dataset: &Dataset) -> Self {
        let mut catalogues = TextEnum::new("Catalogue", "A printed catalogue, spelled as its id.");
        dataset.catalogues.iter().for_each(|catalogue| catalogues.add(&catalogue.id));
        let mut families = TextEnum::new("Family", "A product family.");
        dataset.tables.iter().for_each(|table| families.add(&table.family));
        Self { catalogues, families }
    }

    pub fn write(&self, dataset: &Dataset, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "//! The catalogues and their product families.")?;
        self.catalogues.write(out)?;
        let mut getter = |opening: &str, of: fn(&Catalogue) -> &str| {
            writeln!(out, "{opening}(self) -> &'static str {{\n        match self {{")?;
            for catalogue in &dataset.catalogues {
                let variant = self.catalogues.path(&catalogue.id);
                writeln!(out, "            {variant} => {:?},", of(catalogue))?;
            }
            writeln!(out, "        }}\n    }}")
        };
        getter(
            "\n#[rustfmt::skip]\nimpl Catalogue {\n    /// Its title.\n    pub const fn title",
            |catalogue| &catalogue.title,
        )?;
        getter(
            "\n    /// Its document, relative to the sources folder.\n    pub const fn file",
            |catalogue| &catalogue.file,
        )?;
        writeln!(out, "}}")?;
        self.families.write(out)
    }
}
