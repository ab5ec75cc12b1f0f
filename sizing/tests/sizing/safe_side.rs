//! Where a table has no entry, or a doubtful one.

use crate::support::{fits, no_part};

#[test]
fn a_duty_outside_a_table_is_refused() {
    for line in [
        "trasco --torque 10 --temperature 81",
        "trasco --torque 10 --temperature -31",
        "trasco --torque 10 --starts 801",
        "trasco-es --torque 10 --starts 1601",
        "trasco-es --torque 10 --stiffness-factor 1,9",
        "spidex --torque 10 --starts 801",
        "rotex-gs --torque 10 --temperature 85",
        "rotex-gs --torque 1 --application encoder --stiffness-factor 8",
        "sit-lock --shaft 50 --torque 10 --hub-yield 140",
        "cardan --torque 10 --angle 46",
    ] {
        no_part(line, "refused", "outside the table at ");
    }
}

#[test]
fn a_withheld_value_is_never_used() {
    let duty = "trasco --torque 100 --shaft 90 --vibratory-torque 510";
    no_part(&format!("{duty} --size 75/90"), "refused", "is withheld");
    let larger = fits(duty);
    assert_eq!(larger.0["part"]["size"], "90/100");
    assert!(larger.says("passed_over", "75/90, 64 Sh D cannot be judged"));
}

#[test]
fn a_disputed_value_is_named_when_it_is_used() {
    let answer = fits("trasco-es --torque 10 --design GESA --size 55 --shaft 38");
    assert!(answer.list("caveats").iter().any(|caveat| {
        caveat["field"] == "transmissible_torque_nm" && caveat["status"] == "disputed"
    }));
    let without_shafts = fits("trasco-es --torque 10 --design GESA --size 55");
    assert!(!without_shafts.says("caveats", "transmissible_torque_nm"));
}

#[test]
fn between_two_bores_the_lesser_hub_torque_counts() {
    // ktr:818 prints 609, 669 and 629 N·m for 40, 42 and 45 mm.
    let holds = |shaft| {
        fits(&format!("rotex-gs --torque 10 --design \"6.0 light\" --size 38 --shaft {shaft}"))
            .check("hub torque")
            .1
    };
    assert_eq!([41, 42, 43].map(holds), [609.0, 669.0, 629.0]);
}

#[test]
fn a_printed_torque_does_not_make_a_bore_available() {
    for row in katalog_data::trasco_es::TRASCO_ES_GESM_TORQUES {
        let hub = katalog_data::trasco_es::TrascoEsGesm::get(row.size).unwrap();
        if row.bore_mm < hub.bore_min_mm {
            let line = format!(
                "trasco-es --torque 0,01 --design GESM --size {} --shaft {}",
                row.size, row.bore_mm
            );
            no_part(&line, "nothing_fits", "least bore");
            return;
        }
    }
    panic!("no torque is printed below a least bore any more");
}

#[test]
fn the_hub_factor_is_read_towards_more_pressure_and_less_strength() {
    // 20 x 47 presses with 96 MPa.
    let answer = fits("sit-lock --design 1 --shaft 20 --torque 100 --hub-yield 240 --mounting B");
    assert_eq!(answer.result("K"), 1.47);
    assert_eq!(
        fits("sit-lock --design 1 --shaft 50 --torque 100 --hub-yield 150").result("K"),
        3.33
    );
}

#[test]
fn the_hub_factor_never_falls_with_more_pressure() {
    // 74 MPa is read at 75, where sit-lock:2206 prints less than the 1.35 of 70 MPa.
    let answer = fits("sit-lock --design 5B --shaft 20 --torque 100 --hub-yield 150 --mounting C");
    assert_eq!(answer.result("K"), 1.4);
}

#[test]
fn hard_rotex_spiders_have_their_own_rules() {
    let answer = fits("rotex-gs --torque 10 --stiffness-factor 2 --spider 64");
    assert_eq!(answer.check("rated torque").0, 40.0);
    no_part("rotex-gs --torque 10 --size 28 --spider 72", "refused", "steel hubs");
}

#[test]
fn rotex_takes_the_worse_of_shocks_and_starts() {
    let factor =
        |options| fits(&format!("rotex-gs --torque 10 {options}")).term("peak torque", "S_A");
    let options = ["--starts 3600", "--starts 3601", "--starts 18000", "--starts 1 --shock heavy"];
    assert_eq!(options.map(factor), [1.0, 1.4, 1.8, 1.8]);
}

#[test]
fn frequent_starts_cost_metaldrive_its_peak_rating() {
    let duty = "metaldrive --torque 50 --peak-torque 140";
    assert_eq!(fits(&format!("{duty} --starts 5")).name(), "METALDRIVE S 32");
    assert_eq!(fits(&format!("{duty} --starts 6")).name(), "METALDRIVE S 38");
}

#[test]
fn misalignment_printed_for_1500_rpm_shrinks_above_it() {
    let answer = fits("trasco --torque 1 --speed 3000 --radial-misalignment 0,1");
    assert_eq!(answer.check("radial misalignment"), (0.1, 0.1));
    assert!(answer.says("assumptions", "1500 /min"));
}

#[test]
fn what_is_not_printed_is_not_taken_for_granted() {
    no_part("juboflex --torque 10 --temperature 90", "refused", "no highest temperature");
    no_part("p-coupling --torque 1 --shaft 8", "refused", "no bore");
    no_part(
        "bolt-coupling --torque 10 --angular-misalignment 0,1",
        "nothing_fits",
        "angular misalignment",
    );
    assert!(fits("countex --torque 0,1 --speed 3000").says("unchecked", "speed"));
    assert!(fits("sitex --torque 10 --starts 50").says("unchecked", "number of starts"));
}
