//! The couplings that a search may choose from.

use clap::Args;
use katalog_data::Family;
use katalog_data::views::{COUPLINGS, Coupling};

use crate::answer::{Part, Working};
use crate::duty::Duty;
use crate::factor::{folded, unknown};
use crate::figure::Figure;
use crate::search::{Found, smallest};
use crate::stop::{BadInput, Refusal};

/// Narrows a search. Case, spaces and punctuation do not count.
#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Choice", about = None, long_about = None)]
pub struct Choice {
    /// Only this design
    #[arg(long)]
    pub design: Option<String>,
    /// Only this size, to check a part that is already chosen
    #[arg(long)]
    pub size: Option<String>,
    /// Only this spider, such as "98 Sh A" or 98
    #[arg(long)]
    pub spider: Option<String>,
}

/// A name for some rows of the view `couplings`. Rows of one size and spider are alternative hubs.
#[derive(Clone, Copy)]
pub(crate) struct Design {
    pub name: &'static str,
    designs: &'static [&'static str],
    variants: &'static [&'static str],
    by_default: bool,
}

impl Design {
    pub const fn new(name: &'static str, designs: &'static [&'static str]) -> Self {
        Self { name, designs, variants: &[], by_default: true }
    }

    pub const fn variants(self, variants: &'static [&'static str]) -> Self {
        Self { variants, ..self }
    }

    pub const fn on_request(self) -> Self {
        Self { by_default: false, ..self }
    }

    pub fn names(designs: &[Self]) -> Vec<&'static str> {
        designs.iter().map(|design| design.name).collect()
    }

    fn holds(&self, row: &Coupling) -> bool {
        let listed = |variant| self.variants.contains(&variant);
        self.designs.contains(&row.design)
            && (self.variants.is_empty() || row.variant.is_some_and(listed))
    }
}

pub(crate) struct Candidate {
    pub design: &'static str,
    pub row: &'static Coupling,
    pub hubs: Vec<&'static Coupling>,
}

impl Candidate {
    pub fn figure(&self, field: &str, symbol: &'static str) -> Result<Figure, Refusal> {
        Figure::printed(self.row, field, symbol)
    }

    pub fn rated_torque(&self) -> Result<Figure, Refusal> {
        self.figure("rated_torque_nm", "T_KN")
    }

    pub fn max_torque(&self) -> Result<Figure, Refusal> {
        self.figure("max_torque_nm", "T_Kmax")
    }

    pub fn vibratory_torque(&self) -> Result<Figure, Refusal> {
        self.figure("vibratory_torque_nm", "T_KW")
    }

    fn part(&self) -> Part {
        let Coupling { family, size, spider, nominal_size, outer_diameter_mm, length_mm, .. } =
            *self.row;
        let mut name = match self.design {
            "standard" if family == Family::PCoupling => format!("{family} {nominal_size}"),
            "standard" => format!("{family} {size}"),
            design if design.contains(|c: char| c.is_ascii_digit() || c.is_lowercase()) => {
                format!("{family} {size} {design}")
            }
            design => format!("{family} {design} {size}"),
        };
        if let Some(spider) = spider {
            name = format!("{name}, {spider}");
        }
        Part { name, design: self.design, size, nominal_size, spider, outer_diameter_mm, length_mm }
    }
}

impl Choice {
    /// By size, then in the order of `designs`, then from the softest spider.
    pub(crate) fn couplings(
        &self,
        family: Family,
        designs: &[Design],
    ) -> Result<Vec<Candidate>, BadInput> {
        let wanted = |design: &&Design| match &self.design {
            Some(name) => folded(name) == folded(design.name),
            None => design.by_default,
        };
        let mut candidates: Vec<Candidate> = Vec::new();
        for design in designs.iter().filter(wanted) {
            let start = candidates.len();
            for row in COUPLINGS.iter().filter(|row| row.family == family && design.holds(row)) {
                let same = |other: &&mut Candidate| {
                    (other.row.size, other.row.spider) == (row.size, row.spider)
                };
                match candidates[start..].iter_mut().find(same) {
                    Some(candidate) => candidate.hubs.push(row),
                    None => {
                        candidates.push(Candidate { design: design.name, row, hubs: vec![row] })
                    }
                }
            }
            let torque =
                |candidate: &Candidate| candidate.row.rated_torque_nm.unwrap_or(f64::INFINITY);
            candidates[start..].sort_by(|a, b| torque(a).total_cmp(&torque(b)));
        }
        if let Some(name) = self.design.as_deref().filter(|_| candidates.is_empty()) {
            return Err(unknown("--design", name, Design::names(designs).into_iter()));
        }
        candidates.sort_by(|a, b| a.row.nominal_size.total_cmp(&b.row.nominal_size));
        narrow(&mut candidates, "--size", self.size.as_deref(), |candidate| {
            Some(candidate.row.size)
        })?;
        narrow(&mut candidates, "--spider", self.spider.as_deref(), |candidate| {
            candidate.row.spider
        })?;
        Ok(candidates)
    }
}

/// Keeps the candidates whose `label` the user named: in full, or else by its first number.
pub(crate) fn narrow<C>(
    candidates: &mut Vec<C>,
    option: &str,
    name: Option<&str>,
    label: impl Fn(&C) -> Option<&'static str>,
) -> Result<(), BadInput> {
    let Some(name) = name else { return Ok(()) };
    let wanted = folded(name);
    let in_full = |candidate: &C| label(candidate).is_some_and(|label| folded(label) == wanted);
    let by_number = |candidate: &C| label(candidate).and_then(first_number) == Some(&wanted);
    if candidates.iter().any(in_full) {
        candidates.retain(in_full);
    } else if candidates.iter().any(by_number) {
        candidates.retain(by_number);
    } else {
        return Err(unknown(option, name, candidates.iter().filter_map(&label)));
    }
    Ok(())
}

pub(crate) fn first_number(text: &str) -> Option<&str> {
    text.split(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty())
}

/// The smallest coupling that passes `trial`.
pub(crate) fn search(
    candidates: &[Candidate],
    common: &Working,
    trial: impl Fn(&Candidate, &mut Working) -> Result<(), Refusal>,
) -> Found {
    smallest(candidates, Candidate::part, common, |candidate, working| {
        working.use_fields(candidate.row, &["size", "spider", "outer_diameter_mm", "length_mm"]);
        trial(candidate, working)
    })
}

/// The family's rows of this size, in any design.
pub(crate) fn same_size(row: &Coupling) -> impl Iterator<Item = &'static Coupling> {
    let (family, size) = (row.family, row.nominal_size);
    COUPLINGS.iter().filter(move |other| other.family == family && other.nominal_size == size)
}

/// Both bores as an order code writes them, with dots for a bore that is not known yet.
pub(crate) fn bores(duty: &Duty) -> [String; 2] {
    [duty.shafts.first(), duty.shafts.last()]
        .map(|shaft| shaft.map_or("...".into(), |shaft| shaft.to_string().replace('.', ",")))
}
