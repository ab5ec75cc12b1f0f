//! Equations and inequalities over column names.

use katalog_model::{Diagnostic, Limit, Limits};

use super::expression::{Expression, fault};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Equal,
    Below,
    AtMost,
}

/// `left = right`, `left < right` or `left <= right`; `>` is stored with its sides swapped.
pub struct Comparison {
    pub text: String,
    pub sign: Sign,
    /// The column names in both sides.
    pub names: Vec<String>,
    left: Expression,
    right: Expression,
}

impl Comparison {
    /// `a < b <= c` gives two comparisons.
    pub fn parse_chain(text: &str, limits: &Limits) -> Result<Vec<Self>, Diagnostic> {
        let length = text.chars().count() as u64;
        limits.allow(Limit::ExpressionLength, length, "characters in this expression")?;
        limits.allow(Limit::Nesting, depth(text), "nested brackets")?;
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
        signs.iter().zip(sides.windows(2)).map(|(sign, s)| Self::parse(s[0], sign, s[1])).collect()
    }

    fn parse(left: &str, sign: &str, right: &str) -> Result<Self, Diagnostic> {
        let text = format!("{left} {sign} {right}");
        let (left, right) = if sign.starts_with('>') { (right, left) } else { (left, right) };
        let sign = match sign {
            "<" | ">" => Sign::Below,
            "<=" | ">=" => Sign::AtMost,
            _ => Sign::Equal,
        };
        let mut names = Vec::new();
        let (left, right) =
            (Expression::parse(left, &mut names)?, Expression::parse(right, &mut names)?);
        if names.is_empty() {
            return Err(fault(format!("`{text}` names no column")));
        }
        Ok(Self { text, sign, names, left, right })
    }

    /// Both sides, for a figure per name. `scratch` only saves an allocation.
    pub fn sides(&self, figures: &[f64], scratch: &mut Vec<f64>) -> (f64, f64) {
        (self.left.evaluate(figures, scratch), self.right.evaluate(figures, scratch))
    }

    /// Whether it holds when the left side may be off by `allowance`.
    pub fn accepts(&self, left: f64, right: f64, allowance: f64) -> bool {
        let noise = 1e-9 * left.abs().max(right.abs());
        match self.sign {
            Sign::Equal => (left - right).abs() <= allowance + noise,
            Sign::AtMost => left - right <= allowance + noise,
            Sign::Below => left - right < allowance - noise,
        }
    }
}

fn depth(text: &str) -> u64 {
    let levels = text.chars().scan(0_u64, |level, c| {
        *level = (*level + u64::from(c == '(')).saturating_sub(u64::from(c == ')'));
        Some(*level)
    });
    levels.max().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Result<Vec<Comparison>, Diagnostic> {
        Comparison::parse_chain(text, &Limits::default())
    }

    #[test]
    fn any_label_can_name_a_column() {
        let comparisons = parse("E = max_torque.hub + 2*sqrt(e) - {l/2}").unwrap();
        assert_eq!(comparisons[0].names, ["E", "e", "l/2", "max_torque.hub"]);
        assert_eq!(comparisons[0].sides(&[1.0, 9.0, 4.0, 10.0], &mut Vec::new()), (1.0, 12.0));
    }

    #[test]
    fn a_chain_gives_a_comparison_per_sign() {
        let comparisons = parse("a >= b > 2").unwrap();
        let holds = |comparison: &Comparison, figures: &[f64]| {
            let (left, right) = comparison.sides(figures, &mut Vec::new());
            comparison.accepts(left, right, 0.0)
        };
        assert!(holds(&comparisons[0], &[3.0, 3.0]));
        assert!(holds(&comparisons[1], &[3.0]));
        assert!(!holds(&comparisons[1], &[2.0]));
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
        #![proptest_config(proptest::test_runner::Config {
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            ..Default::default()
        })]

        #[test]
        fn any_text_is_read_or_refused(text in "(pi|sqrt|[abπ12 .,(){}=<>+*/^-]){0,14}") {
            for comparison in parse(&text).unwrap_or_default() {
                proptest::prop_assert!(!comparison.names.is_empty());
                comparison.sides(&vec![1.0; comparison.names.len()], &mut Vec::new());
            }
        }
    }
}
