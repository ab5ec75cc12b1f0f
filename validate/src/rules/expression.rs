//! Arithmetic over column names: one side of a formula.
//!
//! An expression crate would compile its own patterns at every start, and recurse. This reads
//! without recursion, so no limit that a user raises can overflow the stack.

use katalog_model::{Diagnostic, Site};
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

/// The steps of a stack machine, in order.
pub struct Expression(Vec<Step>);

#[derive(Clone, Copy)]
enum Step {
    Number(f64),
    /// An index into the names.
    Name(usize),
    Apply(fn(f64) -> f64),
    Combine(Operator),
}

#[derive(Clone, Copy, PartialEq)]
enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

/// What waits for its right side to end.
#[derive(Clone, Copy)]
enum Pending {
    Bracket(Option<fn(f64) -> f64>),
    Minus,
    Operator(Operator),
}

enum Token<'t> {
    Number(f64),
    Name(&'t str),
    /// With the function whose bracket it is.
    Open(Option<fn(f64) -> f64>),
    Close,
    Operator(Operator),
}

pub fn fault(message: impl Into<String>) -> Diagnostic {
    Diagnostic::new(&BAD_RECIPE, Site::default(), message)
}

impl Pending {
    /// As in arithmetic, `-a^2` is `-(a^2)`.
    fn precedence(self) -> u8 {
        match self {
            Self::Bracket(_) => 0,
            Self::Operator(Operator::Add | Operator::Subtract) => 1,
            Self::Operator(Operator::Multiply | Operator::Divide) => 2,
            Self::Minus => 3,
            Self::Operator(Operator::Power) => 4,
        }
    }

    fn step(self) -> Option<Step> {
        match self {
            Self::Bracket(function) => function.map(Step::Apply),
            Self::Minus => Some(Step::Apply(|figure| -figure)),
            Self::Operator(operator) => Some(Step::Combine(operator)),
        }
    }
}

impl Expression {
    /// Adds the names that it has and `names` lacks, in alphabetical order.
    pub fn parse(text: &str, names: &mut Vec<String>) -> Result<Self, Diagnostic> {
        let unreadable = || {
            fault(format!("cannot read the expression `{text}`")).with_help(
                "use column labels, numbers with a decimal point, brackets and + - * / ^",
            )
        };
        let (mut tokens, mut rest) = (Vec::new(), text.trim_start());
        while !rest.is_empty() {
            let (token, after) = token(rest)?.ok_or_else(unreadable)?;
            tokens.push((token, rest));
            rest = after.trim_start();
        }
        let known = names.len();
        for (token, _) in &tokens {
            if let Token::Name(name) = token
                && !names.iter().any(|other| other == name)
            {
                names.push((*name).to_owned());
            }
        }
        names[known..].sort();

        let (mut steps, mut pending, mut has_operand) = (Vec::new(), Vec::<Pending>::new(), false);
        for (token, from_here) in tokens {
            let ends_operand = !matches!(token, Token::Open(_) | Token::Operator(_));
            match (token, has_operand) {
                (Token::Number(number), false) => steps.push(Step::Number(number)),
                (Token::Name(name), false) => {
                    steps.extend(names.iter().position(|other| other == name).map(Step::Name));
                }
                (Token::Open(function), false) => pending.push(Pending::Bracket(function)),
                (Token::Operator(Operator::Subtract), false) => pending.push(Pending::Minus),
                (Token::Operator(_) | Token::Close, false) => return Err(unreadable()),
                (Token::Operator(operator), true) => {
                    let next = Pending::Operator(operator);
                    // Powers go from right to left.
                    let least = next.precedence() + u8::from(operator == Operator::Power);
                    finish(&mut pending, least, &mut steps);
                    pending.push(next);
                }
                (Token::Close, true) => {
                    finish(&mut pending, 1, &mut steps);
                    steps.extend(pending.pop().ok_or_else(unreadable)?.step());
                }
                (_, true) => {
                    return Err(fault(format!("an operator is missing before `{from_here}`")));
                }
            }
            has_operand = ends_operand;
        }
        finish(&mut pending, 1, &mut steps);
        if has_operand && pending.is_empty() { Ok(Self(steps)) } else { Err(unreadable()) }
    }

    /// Its value, for a figure per name. `stack` only saves an allocation.
    pub fn evaluate(&self, figures: &[f64], stack: &mut Vec<f64>) -> f64 {
        stack.clear();
        let mut top = f64::NAN;
        for step in &self.0 {
            match *step {
                Step::Number(number) => stack.push(std::mem::replace(&mut top, number)),
                Step::Name(at) => stack.push(std::mem::replace(&mut top, figures[at])),
                Step::Apply(function) => top = function(top),
                Step::Combine(operator) => {
                    let left = stack.pop().unwrap_or(f64::NAN);
                    top = match operator {
                        Operator::Add => left + top,
                        Operator::Subtract => left - top,
                        Operator::Multiply => left * top,
                        Operator::Divide => left / top,
                        Operator::Power => left.powf(top),
                    };
                }
            }
        }
        top
    }
}

/// Turns what is pending into steps, down to the first that binds less than `least`.
fn finish(pending: &mut Vec<Pending>, least: u8, steps: &mut Vec<Step>) {
    while let Some(last) = pending.pop_if(|last| last.precedence() >= least) {
        steps.extend(last.step());
    }
}

/// The token that `text` starts with, and the rest. `None` for what no formula holds.
fn token(text: &str) -> Result<Option<(Token<'_>, &str)>, Diagnostic> {
    let split = |is_inside: fn(char) -> bool| {
        text.split_at(text.find(|c| !is_inside(c)).unwrap_or(text.len()))
    };
    let mut chars = text.chars();
    let token = match chars.next() {
        Some('+') => Token::Operator(Operator::Add),
        Some('-') => Token::Operator(Operator::Subtract),
        Some('*') => Token::Operator(Operator::Multiply),
        Some('/') => Token::Operator(Operator::Divide),
        Some('^') => Token::Operator(Operator::Power),
        Some('(') => Token::Open(None),
        Some(')') => Token::Close,
        Some(',') => return Err(fault("a formula has no commas; write decimals with a point")),
        Some('{') => {
            let braced = chars.as_str().split_once('}');
            let (name, rest) = braced.ok_or_else(|| fault("a `{` is never closed"))?;
            return Ok(Some((Token::Name(name), rest)));
        }
        Some('0'..='9' | '.') => {
            let (digits, rest) = split(|c| c.is_ascii_digit() || c == '.');
            return Ok(digits.parse().ok().map(|number| (Token::Number(number), rest)));
        }
        Some(first) if first.is_alphabetic() => {
            let (word, rest) = split(|c| c.is_alphanumeric() || c == '_' || c == '.');
            return Ok(Some(match rest.trim_start().strip_prefix('(') {
                _ if word == "pi" => (Token::Number(std::f64::consts::PI), rest),
                Some(rest) => (Token::Open(Some(function(word)?)), rest),
                None => (Token::Name(word), rest),
            }));
        }
        _ => return Ok(None),
    };
    Ok(Some((token, chars.as_str())))
}

fn function(name: &str) -> Result<fn(f64) -> f64, Diagnostic> {
    let known = FUNCTIONS.iter().find(|function| function.0 == name);
    known.map(|function| function.1).ok_or_else(|| {
        let help = format!("the functions are {}", FUNCTIONS.map(|f| f.0).join(", "));
        fault(format!("there is no function `{name}`")).with_help(help)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn value(text: &str) -> Result<f64, String> {
        let expression = Expression::parse(text, &mut Vec::new()).map_err(|error| error.message)?;
        Ok(expression.evaluate(&[3.0], &mut Vec::new()))
    }

    #[test]
    fn operators_bind_as_in_arithmetic() {
        for (text, expected) in [
            ("20 - a - 1 + 12/a/2*3 + 2*a^2 - sqrt(a + 1)*cos(pi)", 42.0),
            ("-a^2", -9.0),
            ("2^a^2", 512.0),
            ("2^-1*a", 1.5),
            ("a*-(a - -1)", -12.0),
            ("-a + .5", -2.5),
        ] {
            assert_eq!(value(text), Ok(expected), "{text}");
        }
    }

    #[test]
    fn a_fault_is_named() {
        for (texts, fault) in [
            ("2 sqrt(a)|2a|1 2|(a)(a)", "an operator is missing"),
            ("0,5*a", "no commas"),
            ("f(a)", "no function `f`"),
            ("{a", "never closed"),
            ("|a +|(a|a)|()|*a|1.2.3|a % 2", "cannot read"),
        ] {
            texts.split('|').for_each(|text| assert!(value(text).unwrap_err().contains(fault)));
        }
    }
}
