//! The findings of building views.

use katalog_model::{Code, Severity};

pub const CODES: &[&Code] = &[&VIEW_GAP, &VIEW_UNMATCHED, &VIEW_AMBIGUOUS, &VIEW_CONFLICT];

pub const VIEW_GAP: Code = Code {
    name: "view-gap",
    severity: Severity::Warning,
    summary: "A table gives a view nothing",
    explanation: "A feed names a table that matches none of its rows, or a table or column that is \
        missing while the catalogue has other open findings. The view is built without it. Settle \
        the other findings first. Then compare the keys of the tables: `on` joins columns that \
        have different labels, and `alias` joins keys that are spelled differently.",
};

pub const VIEW_UNMATCHED: Code = Code {
    name: "view-unmatched",
    severity: Severity::Hint,
    summary: "Some rows of a view have no partner in a joined table",
    explanation: "These rows stay in the view, without the joined table's values. That is right \
        where the catalogue prints none. If the key is only spelled differently, add an `alias`.",
};

pub const VIEW_AMBIGUOUS: Code = Code {
    name: "view-ambiguous",
    severity: Severity::Warning,
    summary: "A size matches several sizes of a joined table",
    explanation: "No size of the joined table is spelled the same, and several start with the same \
        number. None is taken. Leave out the wrong ones with `only` or `except`, or name the right \
        one with `alias`.",
};

pub const VIEW_CONFLICT: Code = Code {
    name: "view-conflict",
    severity: Severity::Warning,
    summary: "One catalogue gives a row of a view two values for one column",
    explanation: "Two rows have the same key in the view but different values, so neither value is \
        given out. Usually they are two variants that the feed does not tell apart: put what \
        distinguishes them into `design` or `variant`, or choose one with `only`.",
};
