//! The drive as two masses with the coupling between them.

use std::f64::consts::TAU;

use katalog_data::views::Coupling;

use crate::answer::Working;
use crate::coupling::same_size;
use crate::duty::Duty;
use crate::figure::{Figure, KGM2, MM};
use crate::stop::Refusal;

pub(crate) struct Masses {
    drive: Figure,
    load: Figure,
}

/// The share of each side's peak torque that passes through the coupling.
pub(crate) struct Shares {
    pub drive: Figure,
    pub load: Figure,
}

impl Masses {
    /// `None` if the duty has no inertias. Each side gets half the coupling (ktr:449, sit:2293).
    pub fn of(duty: &Duty, row: &Coupling, working: &mut Working) -> Result<Option<Self>, Refusal> {
        let Some(drive) = duty.drive_inertia else { return Ok(None) };
        let half = match duty.hub_inertia {
            Some(inertia) => Figure::given("J_hub", inertia, KGM2),
            None => half_coupling(row, working)?,
        };
        let mut load = Figure::given("J_load", duty.load_inertia.unwrap_or_default(), KGM2);
        if let (Some(mass), Some(lead)) = (duty.slide_mass, duty.lead) {
            let slide = Figure::given("m_slide", mass, "kg")
                .with(&Figure::given("s", lead, MM), |mass, lead| {
                    mass * (lead / 1000.0 / TAU).powi(2)
                });
            load = load + &slide.named("J_slide", KGM2, "ktr:425");
        }
        Ok(Some(Self {
            drive: (Figure::given("J_drive", drive, KGM2) + &half).named("J_A", KGM2, ""),
            load: (load + &half).named("J_L", KGM2, ""),
        }))
    }

    /// In Hz.
    pub fn natural_frequency(&self, stiffness: &Figure) -> Figure {
        let reduced = self.drive.with(&self.load, |drive, load| drive * load / (drive + load));
        (stiffness / &reduced).map(|square| square.sqrt() / TAU)
    }
}

impl Shares {
    /// A peak from one side reaches the coupling only as far as it accelerates the other side.
    pub fn of(masses: Option<&Masses>, line: &str, working: &mut Working) -> Self {
        let Some(Masses { drive, load }) = masses else {
            working.assume(
                "The whole peak torque reaches the coupling (--drive-inertia, --load-inertia).",
            );
            return Self {
                drive: Figure::given("m_A", 1.0, ""),
                load: Figure::given("m_L", 1.0, ""),
            };
        };
        let total = drive + load;
        Self {
            drive: (load / &total).named("m_A", "", line),
            load: (drive / &total).named("m_L", "", line),
        }
    }
}

fn half_coupling(row: &Coupling, working: &mut Working) -> Result<Figure, Refusal> {
    if let Some(whole) = Figure::if_printed(row, "inertia_kgm2", "J_K")? {
        return Ok(whole.map(|inertia| inertia / 2.0));
    }
    let hub = |row| Figure::if_printed(row, "inertia_hub_kgm2", "J_hub");
    let hub = match hub(row)? {
        Some(hub) => hub,
        None => {
            let heaviest = same_size(row).filter_map(|other| hub(other).ok()?).reduce(Figure::max);
            let stand_in =
                if heaviest.is_some() { "that of the heaviest hub of its size" } else { "zero" };
            working.assume(format!(
                "This hub's inertia is not printed, and is taken as {stand_in} (--hub-inertia)."
            ));
            heaviest.unwrap_or(Figure::bare(0.0))
        }
    };
    let spider = Figure::if_printed(row, "inertia_spider_kgm2", "J_spider")?;
    Ok(hub + &spider.unwrap_or(Figure::bare(0.0)).map(|inertia| inertia / 2.0))
}
