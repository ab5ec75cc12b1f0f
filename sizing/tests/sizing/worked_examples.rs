//! The examples that the catalogues print.

use crate::support::{assert_near, fits};

/// sit-lock:2266-2307
#[test]
fn sit_lock_pulley() {
    let answer = fits(
        "sit-lock --design 1 --shaft 50 --torque 1500 --hub-yield 150 --mounting C --format json",
    );
    assert_eq!(answer.0["part"]["size"], "50 x 80");
    assert_eq!(answer.check("transmissible torque"), (1500.0, 1889.0));
    assert_eq!(answer.result("tightening torque"), 37.0);
    assert_eq!(answer.result("hub pressure"), 125.0);
    assert_eq!(answer.result("K"), 1.74);
    assert_eq!(answer.result("least hub diameter"), 139.2);
    assert_eq!(answer.list("order_codes"), ["CAL 1 F50/80"]);
}

const POSITIONING_DRIVE: &str = "rotex-gs --torque 43 --peak-torque 144 --shaft 32 30 \
                                 --temperature 40 --starts 3600 --application positioning \
                                 --stiffness-factor 4 --drive-inertia 0,0108 --load-inertia \
                                 0,0038 --slide-mass 1030 --lead 10";

/// ktr:385-465
#[test]
fn rotex_gs_positioning_drive() {
    let answer = fits(&format!("{POSITIONING_DRIVE} --hub-inertia 9,6e-4"));
    assert_eq!(answer.name(), "ROTEX GS 38 6.0 light, 98 Sh A");
    assert_eq!(answer.check("rated torque"), (206.4, 325.0));
    assert_near(answer.term("peak torque", "J_slide"), 26e-4, 0.5e-4);
    assert_near(answer.term("peak torque", "m_A"), 0.385, 0.0005);
    assert_near(answer.check("peak torque").0, 266.11, 0.2);
    assert_eq!(answer.check("hub torque, driven side"), (144.0, 452.0));
}

/// The example's half coupling of 9.6 kg·cm² is heavier than the tables' hub and half spider.
#[test]
fn rotex_gs_positioning_drive_with_the_tables_inertia() {
    let answer = fits(POSITIONING_DRIVE);
    assert_eq!(answer.name(), "ROTEX GS 38 6.0 light, 98 Sh A");
    assert_near(answer.check("peak torque").0, 262.6, 0.1);
}

/// sit:2266-2299
#[test]
fn trasco_es_ball_screw() {
    let answer = fits(
        "trasco-es --torque 10 --peak-torque 22 --speed 3000 --shaft 24 20 --temperature 40 \
         --shock light --starts 600 --stiffness-factor 4 --drive-inertia 0,0058 --load-inertia \
         0,0038",
    );
    assert_eq!(answer.name(), "TRASCO ES GESA 24/28, 98 Sh A");
    assert_eq!(answer.check("rated torque"), (48.0, 60.0));
    assert_near(answer.term("peak torque", "T_S"), 13.2, 0.05);
    // The catalogue prints 85,34, but its terms, with m rounded to 1.5, add up to 73.34.
    assert_near(answer.check("peak torque").0, 73.34, 0.1);
    assert_eq!(answer.check("peak torque").1, 120.0);
    assert_eq!(answer.check("hub torque, driving side").1, 113.0);
    assert_eq!(answer.check("hub torque, driven side").1, 92.0);
    assert_eq!(answer.list("order_codes"), ["GESA 24/28 F24", "GESA 24/28 F20", "AES 24/28 R"]);
}

/// sit:7753-7758 and 7775-7780
#[test]
fn cardan_joints() {
    for (duty, factor, torque) in [
        ("--power 0,65 --speed 230 --angle 10", 1.0, 27.0),
        ("--power 0,65 --speed 230 --angle 30", 0.45, 60.0),
        ("--power 5,5 --speed 2300 --angle 10", 1.0, 23.0),
        ("--power 5,5 --speed 2300 --angle 25", 0.7, 33.0),
    ] {
        let answer = fits(&format!("cardan {duty}"));
        assert_eq!(answer.result("F"), factor);
        assert_near(answer.result("torque for the chart"), torque, 0.5);
        assert_eq!(answer.0["outcome"], "chart_needed");
        assert!(answer.says("reason", "charts are missing"));
    }
}
