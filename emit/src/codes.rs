//! The errors that stop a dataset from being written.

use katalog_model::{Code, Severity};

pub const CODES: &[&Code] = &[&CANNOT_WRITE, &FOREIGN_FILE, &OUTPUT_NAME, &UNFIT_VALUE];

pub const CANNOT_WRITE: Code = Code {
    name: "cannot-write",
    severity: Severity::Error,
    summary: "The output folder could not be written",
    explanation: "The disk is full, the folder is read-only, or a table is too large for the format. \
        The message gives the file and the cause. The earlier output is as it was: remove the cause, \
        or choose another folder with `--out`, and build again.",
};

pub(crate) const FOREIGN_FILE: Code = Code {
    name: "foreign-file",
    severity: Severity::Error,
    summary: "A file that no build wrote stands where an output file belongs",
    explanation: "A build replaces only files that an earlier build listed in `datapackage.json` or \
        `.katalog-files`, and follows no link inside the output folder. Move or delete the file, \
        or choose another folder with `--out`.",
};

pub(crate) const OUTPUT_NAME: Code = Code {
    name: "output-name",
    severity: Severity::Error,
    summary: "A table or column cannot have this name in the output",
    explanation: "A table's name becomes a file name, so it holds only ASCII letters, digits and `_`. \
        Two tables, or two columns of one table, must differ in more than letter case, because SQL \
        and many file systems ignore it. The tables `facts`, `view_facts`, `cells` and `findings` and \
        the column `key` are taken. Give it another name in its recipe or view.",
};

pub(crate) const UNFIT_VALUE: Code = Code {
    name: "unfit-value",
    severity: Severity::Error,
    summary: "A value does not fit the type of its column",
    explanation: "A column's type follows from its recipe and never from its values, so that it is \
        the same in every build. This value could be written only by changing it: a count that is \
        not whole, say. Correct or withhold the cell with an erratum, or give the column another \
        property or kind.",
};
