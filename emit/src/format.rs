//! The formats that a build can write.

use std::fmt;
use std::str::FromStr;

/// The version of the output's layout. It rises when a reader of the old one would go wrong.
pub const FORMAT_VERSION: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Format {
    Csv,
    Json,
    Parquet,
    /// The crate `katalog-data`.
    Rust,
    Report,
    Sqlite,
    Xlsx,
}

impl Format {
    pub const ALL: [Self; 7] =
        [Self::Csv, Self::Json, Self::Parquet, Self::Rust, Self::Report, Self::Sqlite, Self::Xlsx];

    /// What a build writes unless told otherwise.
    pub const DEFAULT: &[Self] = &[Self::Csv, Self::Json, Self::Parquet, Self::Rust, Self::Report];

    pub fn name(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Json => "json",
            Self::Parquet => "parquet",
            Self::Rust => "rust",
            Self::Report => "report",
            Self::Sqlite => "sqlite",
            Self::Xlsx => "xlsx",
        }
    }

    /// Where a table lands, in the formats that have a file for each.
    pub(crate) fn path_of(self, table: &str) -> String {
        format!("{self}/{table}.{self}")
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Format {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let found = Self::ALL.into_iter().find(|format| format.name().eq_ignore_ascii_case(name));
        found.ok_or_else(|| format!("the formats are {}", Self::ALL.map(Self::name).join(", ")))
    }
}
