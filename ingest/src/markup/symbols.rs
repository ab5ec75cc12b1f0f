//! The characters behind TeX commands and Unicode scripts.

use super::runs::Level;

const ON_THE_LINE: &str = "0123456789+-=()";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎";

/// Each level's characters, and what they are on the line.
const SCRIPTS: [(Level, &str, &str); 4] = [
    (Level::Raised, RAISED, ON_THE_LINE),
    (Level::Lowered, LOWERED, ON_THE_LINE),
    (Level::Raised, "ᵃᵇᶜᵈᵉⁱⁿᵒ", "abcdeino"),
    (Level::Lowered, "ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "aehijklmnoprstuvx"),
];

#[rustfmt::skip]
const COMMANDS: &[(&str, char)] = &[
    ("Delta", 'Δ'), ("Gamma", 'Γ'), ("Lambda", 'Λ'), ("Omega", 'Ω'), ("Phi", 'Φ'),
    ("Pi", 'Π'), ("Psi", 'Ψ'), ("Rightarrow", '⇒'), ("Sigma", 'Σ'), ("Theta", 'Θ'),
    ("alpha", 'α'), ("approx", '≈'), ("ast", '*'), ("beta", 'β'), ("bullet", '•'),
    ("cdot", '·'), ("checkmark", '✓'), ("chi", 'χ'), ("circ", '°'), ("cong", '≅'),
    ("degree", '°'), ("delta", 'δ'), ("diameter", 'Ø'), ("div", '÷'), ("dots", '…'),
    ("emptyset", 'Ø'), ("epsilon", 'ε'), ("eta", 'η'), ("gamma", 'γ'), ("ge", '≥'),
    ("geq", '≥'), ("geqslant", '≥'), ("gt", '>'), ("infty", '∞'), ("kappa", 'κ'),
    ("lambda", 'λ'), ("ldots", '…'), ("le", '≤'), ("leq", '≤'), ("leqslant", '≤'),
    ("lt", '<'), ("mp", '∓'), ("mu", 'µ'), ("ne", '≠'), ("neq", '≠'),
    ("nu", 'ν'), ("omega", 'ω'), ("oslash", 'Ø'), ("otimes", '⊗'), ("phi", 'φ'),
    ("pi", 'π'), ("pm", '±'), ("prime", '′'), ("psi", 'ψ'), ("qquad", ' '),
    ("quad", ' '), ("rho", 'ρ'), ("rightarrow", '→'), ("sigma", 'σ'), ("sim", '~'),
    ("sum", 'Σ'), ("tau", 'τ'), ("theta", 'θ'), ("times", '×'), ("to", '→'),
    ("varepsilon", 'ε'), ("varnothing", 'Ø'), ("varphi", 'φ'), ("vartheta", 'ϑ'), ("xi", 'ξ'),
    ("zeta", 'ζ'),
];

pub fn from_command(name: &str) -> Option<char> {
    COMMANDS.iter().find(|(command, _)| *command == name).map(|(_, symbol)| *symbol)
}

pub fn from_script(c: char) -> Option<(Level, char)> {
    if !matches!(c, '¹' | '²' | '³' | 'ᵃ'..='ᶜ' | '⁰'..='ₜ' | 'ⱼ') {
        return None;
    }
    SCRIPTS.iter().find_map(|(level, from, to)| Some((*level, translate(c, from, to)?)))
}

/// `text` in Unicode's small digits and signs, if it holds nothing else.
pub fn to_script(text: &str, level: Level) -> Option<String> {
    let script = if level == Level::Raised { RAISED } else { LOWERED };
    text.chars().map(|c| translate(c, ON_THE_LINE, script)).collect()
}

fn translate(c: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find(|(from, _)| *from == c).map(|(_, to)| to)
}
