//! Equations and inequalities over column names.

use std::collections::HashMap;
use std::rc::Rc;

use exmex::{BinOp, Express, FlatEx, MakeOperators, Operator};
use katalog_model::{Diagnostic, Limit, Limits, Site};
use katalog_normalize::toml_file::BAD_RECIPE;

type Function = (&'static str, fn(f64) -> f64);

const FUNCTIONS: [Function; 7] = [
    ("sqrt", f64::sqrt),
    ("abs", f64::abs),
    ("ln", f64::ln),
    ("exp", f64::exp),
    ("sin", f64::sin),
    ("cos", f64::cos),
    ("tan", f64::tan),
];

#[derive(Clone, Debug)]
struct Arithmetic;

impl MakeOperators<f64> for Arithmetic {
    fn make<'a>() -> Vec<Operator<'a, f64>> {
        let binary = |prio, apply| BinOp { apply, prio, is_commutative: false };
        let mut operators = vec![
            Operator::make_bin("^", binary(2, f64::powf)),
            Operator::make_bin("*", binary(1, |a, b| a * b)),
            Operator::make_bin("/", binary(1, |a, b| a / b)),
            Operator::make_bin("+", binary(0, |a, b| a + b)),
            Operator::make_bin_unary("-", binary(0, |a, b| a - b), |a| -a),
        ];
        // For a purely unary operator exmex compiles a regex, which outlasts all parsing. So each
        // function has a binary form too, which `brace_names` lets nobody reach.
        let unreachable = || binary(0, |_, _| f64::NAN);
        operators.extend(
            FUNCTIONS.map(|(name, apply)| Operator::make_bin_unary(name, unreachable(), apply)),
        );
        operators
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    Below,
    AtMost,
}

/// `left = right`, `left < right` or `left <= right`; `>` is stored with its sides swapped.
pub struct Comparison {
    pub text: String,
    pub relation: Relation,
    /// The column names in both sides.
    pub names: Vec<String>,
    left: Side,
    right: Side,
}

/// Reads formulas. A parsed expression takes many kilobytes, so equal ones are shared.
pub struct Parser<'l> {
    limits: &'l Limits,
    known: HashMap<String, Rc<FlatEx<f64, Arithmetic>>>,
}

impl<'l> Parser<'l> {
    pub fn new(limits: &'l Limits) -> Self {
        Self { limits, known: HashMap::new() }
    }

    fn expression(&mut self, text: &str) -> Result<Rc<FlatEx<f64, Arithmetic>>, Diagnostic> {
        if let Some(known) = self.known.get(text) {
            return Ok(Rc::clone(known));
        }
        let expression = FlatEx::parse(&brace_names(text)?).map(Rc::new).map_err(|_| {
            fault(format!("cannot read the expression `{text}`")).with_help(
                "use column labels, numbers with a decimal point, brackets and + - * / ^",
            )
        })?;
        self.known.insert(text.to_owned(), Rc::clone(&expression));
        Ok(expression)
    }
}

struct Side {
    expression: Rc<FlatEx<f64, Arithmetic>>,
    /// Where each of its variables stands in the comparison's `names`.
    slots: Vec<usize>,
}

fn fault(message: impl Into<String>) -> Diagnostic {
    Diagnostic::new(&BAD_RECIPE, Site::default(), message)
}

impl Comparison {
    /// `a < b <= c` gives two comparisons.
    pub fn parse_chain(text: &str, parser: &mut Parser) -> Result<Vec<Self>, Diagnostic> {
        let length = text.chars().count() as u64;
        parser.limits.allow(Limit::ExpressionLength, length, "characters in this expression")?;
        parser.limits.allow(Limit::Nesting, depth(text), "nested brackets")?;
        let (mut sides, mut signs, mut rest) = (Vec::new(), Vec::new(), text);
        while let Some(at) = rest.find(['=', '<', '>']) {
            let end = at + if rest[at + 1..].starts_with('=') { 2 } else { 1 };
            sides.push(rest[..at].trim());
            signs.push(&rest[at..end]);
            rest = &rest[end..];
        }
        sides.push(rest.trim());
        if signs.is_empty() {
            return Err(fault("this compares nothing").with_help("write it as `L = 2*l + E`"));
        }
        signs
            .iter()
            .zip(sides.windows(2))
            .map(|(sign, s)| Self::parse(s[0], sign, s[1], parser))
            .collect()
    }

    fn parse(left: &str, sign: &str, right: &str, parser: &mut Parser) -> Result<Self, Diagnostic> {
        let text = format!("{left} {sign} {right}");
        let (left, right) = if sign.starts_with('>') { (right, left) } else { (left, right) };
        let relation = match sign {
            "<" | ">" => Relation::Below,
            "<=" | ">=" => Relation::AtMost,
            _ => Relation::Equal,
        };
        let mut names = Vec::new();
        let (left, right) =
            (Side::parse(left, &mut names, parser)?, Side::parse(right, &mut names, parser)?);
        if names.is_empty() {
            return Err(fault(format!("`{text}` names no column")));
        }
        Ok(Self { text, relation, names, left, right })
    }

    /// Both sides, for a figure per name. `scratch` only saves an allocation.
    pub fn sides(&self, figures: &[f64], scratch: &mut Vec<f64>) -> (f64, f64) {
        (self.left.evaluate(figures, scratch), self.right.evaluate(figures, scratch))
    }

    /// Whether it holds when the left side may be off by `allowance`.
    pub fn accepts(&self, left: f64, right: f64, allowance: f64) -> bool {
        let noise = 1e-9 * left.abs().max(right.abs());
        match self.relation {
            Relation::Equal => (left - right).abs() <= allowance + noise,
            Relation::AtMost => left - right <= allowance + noise,
            Relation::Below => left - right < allowance - noise,
        }
    }
}

impl Side {
    fn parse(text: &str, names: &mut Vec<String>, parser: &mut Parser) -> Result<Self, Diagnostic> {
        let expression = parser.expression(text)?;
        let mut slot = |name: &String| {
            names.iter().position(|known| known == name).unwrap_or_else(|| {
                names.push(name.clone());
                names.len() - 1
            })
        };
        let slots = expression.var_names().iter().map(&mut slot).collect();
        Ok(Self { expression, slots })
    }

    fn evaluate(&self, figures: &[f64], scratch: &mut Vec<f64>) -> f64 {
        scratch.clear();
        scratch.extend(self.slots.iter().map(|&slot| figures[slot]));
        self.expression.eval(scratch).unwrap_or(f64::NAN)
    }
}

fn depth(text: &str) -> u64 {
    let levels = text.chars().scan(0_u64, |level, c| {
        *level = (*level + u64::from(c == '(')).saturating_sub(u64::from(c == ')'));
        Some(*level)
    });
    levels.max().unwrap_or(0)
}

/// Puts each name in braces, so that it may hold dots, or start like a function.
fn brace_names(text: &str) -> Result<String, Diagnostic> {
    let (mut braced, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let end = match first {
            '{' => rest.find('}').ok_or_else(|| fault("a `{` is never closed"))? + 1,
            _ if first.is_alphabetic() => {
                let is_outside = |c: char| !c.is_alphanumeric() && c != '_' && c != '.';
                rest.find(is_outside).unwrap_or(rest.len())
            }
            _ => first.len_utf8(),
        };
        let (word, after) = rest.split_at(end);
        let is_call = after.trim_start().starts_with('(');
        let follows_operand = braced.ends_with(|c: char| c.is_ascii_digit() || ".)}".contains(c));
        match word {
            _ if first.is_whitespace() && !follows_operand => {}
            _ if first.is_whitespace()
                && after.trim_start().starts_with(|c| "+-*/^)".contains(c)) => {}
            _ if first.is_whitespace() || (follows_operand && first.is_alphabetic()) => {
                return Err(fault(format!("an operator is missing before `{}`", rest.trim())));
            }
            "," => return Err(fault("a formula has no commas; write decimals with a point")),
            _ if !first.is_alphabetic() => braced.push_str(word),
            "pi" => braced += &format!("({})", std::f64::consts::PI),
            _ if !is_call => braced.extend(["{", word, "}"]),
            _ if FUNCTIONS.iter().any(|function| function.0 == word) => braced.push_str(word),
            _ => {
                let help = format!("the functions are {}", FUNCTIONS.map(|f| f.0).join(", "));
                return Err(fault(format!("there is no function `{word}`")).with_help(help));
            }
        }
        rest = after;
    }
    Ok(braced)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Result<Vec<Comparison>, Diagnostic> {
        Comparison::parse_chain(text, &mut Parser::new(&Limits::default()))
    }

    #[test]
    fn any_label_can_name_a_column() {
        let links = parse("E = max_torque.hub + 2*sqrt(e) - {l/2}").unwrap();
        assert_eq!(links[0].names, ["E", "e", "l/2", "max_torque.hub"]);
        assert_eq!(links[0].sides(&[1.0, 9.0, 4.0, 10.0], &mut Vec::new()), (1.0, 12.0));
    }

    #[test]
    fn operators_bind_as_in_arithmetic() {
        let links = parse("a = 20 - a - 1 + 12/a/2*3 + 2*a^2 - sqrt(a + 1)*cos(pi)").unwrap();
        assert_eq!(links[0].sides(&[3.0], &mut Vec::new()).1, 42.0);
        for faulty in ["a = 2 sqrt(b)", "a = 2b", "a = 1 2", "a = 0,5*b", "a = f(b)"] {
            assert!(parse(faulty).is_err(), "{faulty}");
        }
    }

    #[test]
    fn a_chain_gives_a_comparison_per_sign() {
        let links = parse("a >= b > 2").unwrap();
        let holds = |link: &Comparison, figures: &[f64]| {
            let (left, right) = link.sides(figures, &mut Vec::new());
            link.accepts(left, right, 0.0)
        };
        assert!(holds(&links[0], &[3.0, 3.0]));
        assert!(holds(&links[1], &[3.0]));
        assert!(!holds(&links[1], &[2.0]));
    }

    #[test]
    fn limits_bound_length_and_nesting() {
        let long = format!("a = {}b", "b + ".repeat(200));
        let deep = format!("a = {}b{}", "(".repeat(101), ")".repeat(101));
        for (text, limit) in [(long, "expression-length"), (deep, "nesting")] {
            assert!(parse(&text).err().unwrap().message.contains(limit));
        }
    }

    proptest::proptest! {
        #[test]
        fn any_text_is_read_or_refused(text in "(pi|sqrt|[abπ12 .,(){}=<>+*/^-]){0,14}") {
            for link in parse(&text).unwrap_or_default() {
                proptest::prop_assert!(!link.names.is_empty());
                link.sides(&vec![1.0; link.names.len()], &mut Vec::new());
            }
        }
    }
}
