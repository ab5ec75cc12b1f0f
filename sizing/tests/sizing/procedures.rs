//! Each procedure against figures worked out from the printed tables.

use crate::support::{assert_near, fits, no_part};

#[test]
fn trasco_checks_three_torques() {
    let answer = fits(
        "trasco --torque 100 --peak-torque 200 --vibratory-torque 50 --temperature 50 --starts \
         150 --shock medium --shaft 42 38",
    );
    assert_eq!(answer.name(), "TRASCO GR 38/45, 98 Sh A");
    assert_eq!(answer.check("rated torque"), (140.0, 325.0));
    assert_eq!(answer.check("peak torque"), (504.0, 650.0));
    assert_eq!(answer.check("vibratory torque").0, 70.0);
    assert_eq!(answer.list("order_codes"), ["GRMP 38/45 B F42", "GRMP 38/45 A F38", "AR 38/45 R"]);
}

#[test]
fn trasco_adds_radial_and_angular_misalignment() {
    // Size 19/24 takes 0.2 mm or 1.5°, and size 28/38 is the first that takes half of each and more.
    let answer = fits(
        "trasco --torque 5 --radial-misalignment 0,125 --angular-misalignment 0,75 \
         --axial-misalignment 1,2",
    );
    assert_eq!(answer.0["part"]["size"], "28/38");
    assert_eq!(answer.check("combined misalignment"), (1.0, 1.0));
}

#[test]
fn trasco_es_judges_resonance() {
    let duty = "trasco-es --torque 5 --stiffness-factor 2 --size 24/28 --spider 98 \
                --vibratory-torque 2 --drive-inertia 0,01 --load-inertia 0,01 --hub-inertia 0";
    // √(8130 / 0.005) is 1275.1 rad/s, or 202.95 Hz.
    let below = fits(&format!("{duty} --frequency 20"));
    assert_near(below.result("n_R"), 12176.8, 0.1);
    assert_near(below.check("vibratory torque").0, 2.0 * 0.5 * 1.00965 * 2.0 * 2.0, 0.001);
    assert_eq!(below.check("vibratory torque").1, 15.0);
    assert!(!below.says("checks", "passing resonance"));

    let above = fits(&format!("{duty} --frequency 1000"));
    assert_eq!(above.check("passing resonance"), (2.0 * 0.5 * 7.9 + 10.0, 120.0));

    no_part(&format!("{duty} --frequency 203"), "nothing_fits", "vibratory torque");
    no_part("trasco-es --torque 5 --vibratory-torque 2", "refused", "--drive-inertia");
}

#[test]
fn a_peak_from_the_load_counts_by_the_inertia_of_the_drive() {
    let duty = "--torque 1 --load-peak-torque 100 --drive-inertia 0,03 --load-inertia 0,01 \
                --hub-inertia 0";
    assert_eq!(fits(&format!("rotex-gs {duty}")).term("peak torque", "T_S"), 75.0);
    assert_eq!(
        fits(&format!("trasco-es {duty} --load-torque 4")).term("peak torque", "T_S"),
        116.5
    );
}

#[test]
fn spidex_multiplies_three_factors_and_mixes_hubs() {
    let answer = fits(
        "spidex --torque 40 --load \"uneven, medium masses\" --starts 101 --temperature 35 \
         --shaft 20 35",
    );
    assert_eq!(answer.name(), "SPIDEX 28/38 iron or steel, 92 Sh A");
    assert_eq!(answer.check("rated torque"), (74.88, 95.0));
}

#[test]
fn spidex_misalignment_falls_with_speed_and_heat() {
    let duty = "spidex --torque 1 --size 15 --radial-misalignment 0,05";
    assert_eq!(fits(&format!("{duty} --speed 1500")).check("radial misalignment").1, 0.16);
    assert_eq!(
        fits(&format!("{duty} --speed 1501 --temperature 35")).check("radial misalignment").1,
        0.088
    );
    no_part(&format!("{duty} --speed 3001"), "refused", "outside the table");
}

#[test]
fn sitex_limits_the_peak() {
    assert_eq!(fits("sitex --torque 45 --peak-torque 135").name(), "SITEX 28");
    assert_eq!(fits("sitex --torque 45 --peak-torque 136").name(), "SITEX 32");
}

#[test]
fn sitex_fl_takes_its_factor_from_the_machine() {
    let answer =
        fits("sitex-fl --torque 500 --machine \"concrete mixers\" --flange 11-1/2 --shaft 50");
    assert_eq!(answer.check("rated torque"), (650.0, 660.0));
    assert_eq!(answer.list("order_codes"), ["GDM 65 F50", "GDF 65 FL11-1/2"]);
    assert_eq!(fits("sitex-fl --torque 500").check("rated torque"), (800.0, 800.0));
}

#[test]
fn sitex_st_needs_the_missing_chart_for_misaligned_shafts() {
    let duty = "sitex-st --torque 400 --shock medium --driver piston";
    assert_eq!(fits(duty).check("rated torque"), (1000.0, 1300.0));
    no_part(&format!("{duty} --angular-misalignment 0,3"), "refused", "k2");
    let answer = fits(&format!("{duty} --angular-misalignment 0,3 --angle-factor 1,2"));
    assert_eq!(answer.check("rated torque"), (1200.0, 1300.0));
}

#[test]
fn metaldrive_classes_the_machine() {
    for (options, torque) in [
        ("--machine winches", 110.0),
        ("--machine piston-pumps", 200.0),
        ("--machine m --driver piston", 170.0),
        ("--shock heavy --driver small-piston", 260.0),
    ] {
        assert_eq!(
            fits(&format!("metaldrive --torque 100 {options}")).check("rated torque").0,
            torque
        );
    }
}

#[test]
fn metaldrive_needs_two_disc_packs_for_an_offset() {
    assert_eq!(
        fits("metaldrive --torque 10 --radial-misalignment 0,1").name(),
        "METALDRIVE DCL 32"
    );
}

#[test]
fn servoplus_takes_the_mass_factor_that_physics_gives() {
    let answer = fits(
        "servoplus --torque 10 --shock uneven --drive-inertia 0,01 --load-inertia 0,03 \
         --hub-inertia 0",
    );
    assert_eq!(answer.check("rated torque"), (20.0, 35.0));
    assert_eq!(answer.check("acceleration torque").0, 15.0);
    assert_near(
        answer.result("wind-up angle"),
        180.0 * 10.0 / (std::f64::consts::PI * 14800.0),
        1e-9,
    );
}

#[test]
fn servoplus_adds_all_three_misalignments() {
    // Size 16 takes 0.5 mm, 0.2 mm and 1.5°.
    let duty =
        "servoplus --torque 1 --size 16 --axial-misalignment 0,25 --radial-misalignment 0,05";
    assert_eq!(fits(duty).check("combined misalignment").0, 0.75);
    no_part(
        &format!("{duty} --angular-misalignment 0,375"),
        "nothing_fits",
        "combined misalignment",
    );
}

#[test]
fn toolflex_finds_a_stiffer_bellows_for_less_wind_up() {
    let duty = "toolflex --torque 10 --shock uniform";
    assert_eq!(fits(duty).name(), "TOOLFLEX M 20");
    assert_eq!(fits(&format!("{duty} --max-wind-up 0,07")).name(), "TOOLFLEX S 20");
}

#[test]
fn toolflex_miniatures_are_limited_by_their_rim() {
    let answer = fits("toolflex --torque 0,2 --speed 1000 --shaft 4");
    let diameter = answer.0["part"]["outer_diameter_mm"].as_f64().unwrap();
    assert_near(answer.check("speed").1 * diameter * std::f64::consts::PI / 60_000.0, 20.0, 1e-6);
}

#[test]
fn radex_nc_keeps_twice_the_exciting_frequency() {
    // √(1200 / 0.001) is 174.35 Hz with two disc packs, and one pack is twice as stiff.
    let duty = "radex-nc --torque 1 --drive-inertia 0,002 --load-inertia 0,002 --hub-inertia 0";
    let answer = fits(&format!("{duty} --frequency 87"));
    assert_eq!(answer.name(), "RADEX-NC DK 5");
    assert_near(answer.check("natural frequency").0, 174.35, 0.01);
    assert_eq!(fits(&format!("{duty} --frequency 88")).name(), "RADEX-NC EK 5");
}

#[test]
fn sit_lock_combines_torque_and_force_over_several_rings() {
    let duty = "sit-lock --design 1 --shaft 50 --torque 1600 --axial-force 48000";
    let answer = no_part(duty, "nothing_fits", "transmissible torque");
    assert_eq!(answer.check("transmissible torque"), (2000.0, 1889.0));
    assert_eq!(fits(&format!("{duty} --rings 2")).check("transmissible torque"), (2000.0, 3589.1));
    no_part(&format!("{duty} --rings 5"), "refused", "outside the table");
    no_part("sit-lock --design 4 --shaft 50 --torque 100 --rings 2", "refused", "designs 1 and 2");
    no_part("sit-lock --design 1 --shaft 51 --torque 100", "nothing_fits", "50 mm and 55 mm");
}

#[test]
fn sit_lock_checks_a_given_hub() {
    let duty = "sit-lock --design 1 --shaft 50 --torque 1500 --hub-yield 150 --mounting C";
    assert_eq!(fits(&format!("{duty} --hub-diameter 140")).check("hub diameter"), (140.0, 139.2));
    no_part(&format!("{duty} --hub-diameter 139"), "nothing_fits", "hub diameter");
}

#[test]
fn families_without_a_procedure_say_so() {
    for (line, name) in [
        ("juboflex --torque 41", "JUBOFLEX GJ9"),
        ("juboflex --torque 30 --service-factor 1,5", "JUBOFLEX GJ9"),
        ("p-coupling --torque 4 --peak-torque 11", "P coupling 45"),
        ("bolt-coupling --torque 30 --shaft 25", "Bolt coupling 25 with keyway"),
        ("sitex-nylex --torque 4 --shaft 18", "SITEX Nylex C 19"),
        ("servomate --torque 21", "SERVOMATE GSM 20"),
        ("countex --torque 0,2 --shaft 8", "COUNTEX 14"),
        ("safemax --torque 5 --trip-torque 10", "SAFEMAX GLS/SG/N 17 keyway, springs 2N"),
        ("serlock --torque 200 --shaft 14", "SERLOCK SL1210F14"),
    ] {
        let answer = fits(line);
        assert_eq!((answer.name(), answer.0["basis"].as_str()), (name, Some("ratings")));
    }
}

#[test]
fn a_comparison_has_every_family_as_its_own_command_gives_it() {
    let duty = "--power 2,2 --speed 1450 --shaft 28 24 --temperature 35 --shock medium";
    let all = fits(&format!("compare {duty}")).0;
    let of =
        |family: &str| all.as_array().unwrap().iter().find(|answer| answer["family"] == family);
    for family in katalog_sizing::Family::ALL {
        assert!(of(family.as_str()).is_some(), "{family}");
    }
    assert_eq!(of("ROTEX GS"), Some(&fits(&format!("rotex-gs {duty}")).0));
    assert_eq!(of("COUNTEX").unwrap()["outcome"], "nothing_fits");
}
