//! Compiles and checks a changed copy of the catalogue that has every shape of table.

use std::fs;
use std::path::Path;

use katalog_model::{Diagnostic, Limits};

#[allow(dead_code)]
#[path = "../../tests/cli/limits/damage.rs"]
pub mod damage;

const SOURCES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/fixtures/shapes");

pub fn check(change: impl Fn(&str, String) -> String) -> Result<(), Vec<Diagnostic>> {
    let folder = tempfile::tempdir().unwrap();
    for name in ["acme/acme.txt", "acme/catalogue.toml"].iter().chain(&damage::SAMPLE_TOML) {
        let text = fs::read_to_string(Path::new(SOURCES).join(name)).unwrap();
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, change(name, text)).unwrap();
    }
    let limits = Limits::default();
    let mut dataset = katalog_normalize::compile(folder.path(), &[], &limits, &|_, _| {})?;
    katalog_validate::check(&mut dataset, folder.path(), &limits)
}
