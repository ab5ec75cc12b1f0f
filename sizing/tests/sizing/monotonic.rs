//! More load never gives a smaller part.

use katalog_sizing::procedures::{Hub, Mounting, SitLock};
use katalog_sizing::{Answer, Duty, Family, Outcome, Procedure, Shock, compare};
use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;

const SHOCKS: [Shock; 5] =
    [Shock::Uniform, Shock::Uneven, Shock::Light, Shock::Medium, Shock::Heavy];
const SHAFTS: [f64; 12] = [6.0, 10.0, 14.0, 19.0, 20.0, 24.0, 27.0, 30.0, 38.0, 50.0, 65.0, 100.0];

prop_compose! {
    /// Torques that suit the shaft, so that many families have a part.
    fn duty()(
        shaft in select(&SHAFTS[..]),
        stress in 0.02..4.0_f64,
        peak in 1.0..3.0_f64,
        speed in 50.0..4000.0,
        temperature in 0.0..50.0,
        shock in 0..SHOCKS.len(),
        starts in 0.0..500.0,
        vibration in option::weighted(0.2, 0.0..0.3_f64),
        radial in option::weighted(0.2, 0.0..0.2),
        inertias in option::of((1e-4..0.1, 1e-4..0.1)),
    ) -> Duty {
        let torque = stress * shaft.powi(3) / 1000.0;
        Duty {
            torque: Some(torque),
            peak_torque: Some(torque * peak),
            speed: Some(speed),
            shafts: vec![shaft],
            temperature: Some(temperature),
            shock: Some(SHOCKS[shock]),
            starts: Some(starts),
            vibratory_torque: vibration.map(|share| share * torque),
            radial_misalignment: radial,
            drive_inertia: inertias.map(|(drive, _)| drive),
            load_inertia: inertias.map(|(_, load)| load),
            ..Duty::default()
        }
    }
}

/// No part at all counts as the largest.
fn size(answer: &Answer) -> f64 {
    answer.part.as_ref().map_or(f64::INFINITY, |part| part.nominal_size)
}

fn assert_no_smaller(light: &Duty, heavy: &Duty) {
    for (light, heavy) in compare(light).unwrap().iter().zip(&compare(heavy).unwrap()) {
        // A limiter also has a lowest setting, so a load can be too light for any of them.
        if light.family != Family::Safemax || light.part.is_some() {
            assert!(size(heavy) >= size(light), "{:?} after {:?}", heavy.part, light.part);
        }
    }
}

proptest! {
    #![proptest_config(proptest::test_runner::Config {
        cases: 64,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        ..Default::default()
    })]

    #[test]
    fn more_torque(duty in duty(), more in 1.0..4.0) {
        let scaled = |torque: Option<f64>| torque.map(|torque| torque * more);
        let heavy = Duty {
            torque: scaled(duty.torque),
            peak_torque: scaled(duty.peak_torque),
            vibratory_torque: scaled(duty.vibratory_torque),
            ..duty.clone()
        };
        assert_no_smaller(&duty, &heavy);
    }

    #[test]
    fn harsher_conditions(
        duty in duty(),
        heat in 0.0..40.0,
        starts in 1.0..10.0,
        shock in select(&SHOCKS[..]),
        offset in 1.0..2.0,
    ) {
        let harsh = Duty {
            temperature: duty.temperature.map(|degrees| degrees + heat),
            starts: duty.starts.map(|rate| rate * starts),
            shock: duty.shock.max(Some(shock)),
            radial_misalignment: duty.radial_misalignment.map(|radial| radial * offset),
            ..duty.clone()
        };
        assert_no_smaller(&duty, &harsh);
    }

    #[test]
    fn a_part_fits_only_if_every_check_passes(duty in duty()) {
        for answer in compare(&duty).unwrap() {
            let checks = &answer.working.checks;
            let passes = !checks.is_empty() && checks.iter().all(|check| check.passed);
            prop_assert_eq!(answer.part.is_some(), answer.outcome == Outcome::Fits);
            prop_assert!(answer.part.is_none() || passes);
            prop_assert!(checks.iter().all(|check| check.margin.is_finite()));
        }
    }

    #[test]
    fn more_axial_force_or_a_weaker_hub(
        shaft in select(&SHAFTS[4..]),
        force in 0.0..1e5,
        more in 1.0..3.0,
        strength in 150.0..600.0,
        mounting in select(&[Mounting::A, Mounting::B, Mounting::C][..]),
    ) {
        let duty = Duty { torque: Some(100.0), shafts: vec![shaft], ..Duty::default() };
        let lock = |force, strength| {
            let hub = Hub { hub_yield: Some(strength), mounting: Some(mounting), ..Hub::default() };
            SitLock { axial_force: Some(force), hub, ..SitLock::default() }.size(&duty).unwrap()
        };
        let light = lock(force, 600.0);
        prop_assert!(size(&lock(force * more, 600.0)) >= size(&light));

        let weak = lock(force, strength);
        let hub = |answer: &Answer| answer.working.results.last().map(|diameter| diameter.value);
        prop_assert!(weak.part != light.part || weak.part.is_none() || hub(&weak) >= hub(&light));
    }
}
