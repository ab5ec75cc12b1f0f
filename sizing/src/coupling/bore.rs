//! Whether the hubs take the shafts, and whether a friction hub holds on its shaft.

use katalog_data::views::{Coupling, HUB_TORQUES, HubTorque};

use super::candidate::Candidate;
use crate::answer::Working;
use crate::check::Rule;
use crate::duty::Duty;
use crate::figure::{Figure, MM};
use crate::stop::Refusal;

impl Candidate {
    /// The first hub that takes the shaft, or else the one that comes closest.
    pub fn hub_for(&self, shaft: Option<&f64>) -> &'static Coupling {
        let miss = |hub: &Coupling| {
            let Some(shaft) = shaft else { return 0.0 };
            let too_thick = shaft - hub.bore_max_mm.unwrap_or_default();
            let too_thin = hub.bore_min_mm.unwrap_or_default() - shaft;
            too_thick.max(too_thin).max(0.0)
        };
        self.hubs.iter().copied().min_by(|a, b| miss(a).total_cmp(&miss(b))).unwrap_or(self.row)
    }

    /// For hubs with a key, whose strength no catalogue here gives.
    pub fn check_bores(&self, duty: &Duty, working: &mut Working) {
        working.leave("The joint of hub and shaft: the catalogue gives no torque for it.");
        self.check_range(duty, &[], working);
    }

    /// Checks the bores and, where the hubs hold by friction, that each holds `torque`.
    pub fn check_hubs(
        &self,
        duty: &Duty,
        torque: &Figure,
        rule: impl Fn(String) -> Rule,
        working: &mut Working,
    ) {
        let Some(design) = self.row.hub_design else { return self.check_bores(duty, working) };
        let key = (self.row.family, design, self.row.nominal_size);
        let mut table: Vec<_> = HUB_TORQUES
            .iter()
            .filter(|hub| (hub.family, hub.design, hub.nominal_size) == key)
            .collect();
        table.sort_by(|a, b| a.bore_mm.total_cmp(&b.bore_mm));
        if table.is_empty() && !duty.shafts.is_empty() {
            working.gaps.push(Refusal("no torque is printed for its hubs".into()));
        }
        for (side, shaft) in sides(duty) {
            let below = table.iter().rfind(|hub| hub.bore_mm <= shaft);
            let above = table.iter().find(|hub| hub.bore_mm >= shaft);
            // Beyond the table's ends, the check of the bore fails.
            if let (Some(below), Some(above)) = (below, above) {
                let holds = lesser_torque(below, above, shaft, working);
                working.require(rule(format!("hub torque{side}")), torque, holds);
            }
        }
        self.check_range(duty, &table, working);
    }

    fn check_range(&self, duty: &Duty, table: &[&HubTorque], working: &mut Working) {
        if duty.shafts.is_empty() {
            working.leave("The bores, and what the hubs hold on them (--shaft).");
        }
        for (side, shaft) in sides(duty) {
            let hub = self.hub_for(Some(&shaft));
            let shaft = Figure::given("d", shaft, MM);
            let limit =
                |field, symbol, end: Option<&&HubTorque>, tighter: fn(Figure, Figure) -> Figure| {
                    let listed =
                        end.map(|hub| Figure::printed(*hub, "bore_mm", symbol)).transpose()?;
                    Ok(Figure::if_printed(hub, field, symbol)?
                        .into_iter()
                        .chain(listed)
                        .reduce(tighter))
                };
            let largest = limit("bore_max_mm", "d_max", table.last(), Figure::min)
                .and_then(|bore| bore.ok_or_else(|| Refusal("no bore is printed for it".into())));
            working.require(
                Rule::new(format!("largest bore{side}"), "d ≤ d_max", MM),
                &shaft,
                largest,
            );
            match limit("bore_min_mm", "d_min", table.first(), Figure::max).transpose() {
                Some(least) => working.require(
                    Rule::new(format!("least bore{side}"), "d ≥ d_min", MM).lower(),
                    &shaft,
                    least,
                ),
                None => working.leave("The least bore, which the data does not give."),
            }
        }
    }
}

fn sides(duty: &Duty) -> Vec<(&'static str, f64)> {
    match duty.shafts[..] {
        [driving, driven] if driving != driven => {
            vec![(", driving side", driving), (", driven side", driven)]
        }
        [shaft, ..] => vec![("", shaft)],
        [] => Vec::new(),
    }
}

/// The torque does not always rise with the bore, so it is never interpolated.
fn lesser_torque(
    below: &HubTorque,
    above: &HubTorque,
    shaft: f64,
    working: &mut Working,
) -> Result<Figure, Refusal> {
    if below.bore_mm != above.bore_mm {
        working.assume(format!(
            "No hub torque is printed for a bore of {shaft} mm: the lesser of those for {} and {} \
             mm counts.",
            below.bore_mm, above.bore_mm
        ));
    }
    working.use_fields(below, &["bore_mm"]);
    working.use_fields(above, &["bore_mm"]);
    let torque = |hub| Figure::printed(hub, "transmissible_torque_nm", "T_R");
    Ok(torque(below)?.min(torque(above)?))
}
