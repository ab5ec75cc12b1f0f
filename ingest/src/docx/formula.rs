//! Word's equations, as the TeX that [`crate::markup`] reads.

/// What stands before and after the content of an element of an equation.
pub fn brackets(name: &str) -> Option<(&'static str, &'static str)> {
    Some(match name {
        "sup" => ("^{", "}"),
        "sub" => ("_{", "}"),
        "num" => ("\\frac{", "}"),
        "den" => ("{", "}"),
        "rad" => ("\\sqrt{", "}"),
        "d" => ("(", ")"),
        _ => return None,
    })
}
