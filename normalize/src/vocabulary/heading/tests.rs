use std::sync::LazyLock;

use proptest::prelude::*;

use super::*;

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(Vocabulary::built_in);

/// Each case is the levels, parted by `>`, and `property.qualifier symbol [unit]`.
fn check(cases: &[(&str, &str)]) {
    let shown = |text: &str| {
        let heading = read(&text.split(" > ").collect::<Vec<_>>(), &VOCABULARY);
        let parts = [
            heading.property,
            heading.qualifier.map(|qualifier| format!(".{qualifier}")),
            heading.symbol.map(|symbol| format!(" {symbol}")),
            heading.unit.map(|printed| format!(" [{}]", printed.unit.code())),
        ];
        parts.into_iter().flatten().collect::<String>().trim().to_owned()
    };
    let wrong = cases.iter().map(|&(text, expected)| (text, expected, shown(text)));
    let wrong: Vec<_> = wrong.filter(|(_, expected, found)| expected != found).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn words_and_symbols_name_a_property_in_three_languages() {
    check(&[
        ("moment obrotowy [Nm] > T_K max", "max_torque T_K [N.m]"),
        ("Moment obrotowy [Nm] > znam.", "rated_torque [N.m]"),
        ("Rated Torque (N-m)", "rated_torque [N.m]"),
        ("moment obrotowy [Nm] > T_KN", "rated_torque T_KN [N.m]"),
        ("Średnica maks.", ".max"),
        ("Nenndrehmoment [Nm]", "rated_torque [N.m]"),
        ("Tkn [Nm]", "rated_torque Tkn [N.m]"),
        ("Nacisk [N/mm^2] > Na piastę P_n", "hub_pressure P_n [MPa]"),
        ("Bore (mm) > Max.", "bore_max [mm]"),
        ("wymiary [mm] > otwory gotowe > d_min.", "bore_min d [mm]"),
        ("max. Drehzahl [1/min]", "max_speed [/min]"),
        ("[stopnie] kątowa α", "angular_misalignment α [deg]"),
    ]);
}

#[test]
fn misread_and_broken_words_are_recognised() {
    check(&[
        ("Szywność osiowa sprężyny [N/mm]", "axial_stiffness [N/mm]"),
        ("Sztwność skrętna [Nm/rad]", "torsional_stiffness [N.m/rad]"),
        ("statyczna sztyw- ność skrętna [Nm/rad]", "static_torsional_stiffness [N.m/rad]"),
        ("łącz- nik", "spider"),
    ]);
}

#[test]
fn the_unit_and_the_parent_choose_between_lookalikes() {
    check(&[
        ("M_s [Nm]", "tightening_torque M_s [N.m]"),
        ("M [mm]", "M [mm]"),
        ("W [kg]", "mass W [kg]"),
        ("W [mm]", "W [mm]"),
        ("W", "W"),
        ("TA", "TA"),
        ("Typ", "type"),
        ("Śruby mocujące (DIN 912 - 12,9) > Typ", "screw_thread"),
        ("Śruby mocujące (DIN 912 - 12,9) > Ilość", "screw_count"),
        ("wymiar [mm] > śruba zaciskająca > M_1", "screw_thread M_1"),
        ("wymiar [mm] > śruba zaciskająca > t_1", "t_1 [mm]"),
        ("wymiar [mm] > śruba zaciskająca > T_A", "tightening_torque T_A"),
        ("Przenoszony moment obrotowy i siła osiowa > F_ax [kN]", "axial_force F_ax [N]"),
        ("otwory gotowe [mm] > L", "L [mm]"),
        ("Roller d1 (max)", ".max d_1"),
        ("Max load weight (kg)", "payload.max [kg]"),
        ("Masa [kg/m]", "[kg/m]"),
    ]);
}

#[test]
fn a_condition_is_not_the_quantity() {
    check(&[
        ("Obroty silnika n=750 obr/min > Typ", "type.n750"),
        ("0,25 T_KN", ".0_25_tkn"),
        ("Masa > otwór z rowkiem", "mass.with_keyway"),
        ("Kąt skręc. > T_N", "twist_angle.tn"),
        (
            "Sztywność skrętna C_dyn [Nm/rad] > 0,75 T_KN",
            "dynamic_torsional_stiffness.0_75_tkn C_dyn [N.m/rad]",
        ),
        ("Obroty maks. n [1/min] > V=30m/s", "max_speed.v30 n [/min]"),
        ("[kW] > n = 500 [min^-1] > maks.", "power.n500_max [kW]"),
        ("Przesunięcie promien. [mm] > Prędkość n [obr/min] > 750", "radial_misalignment.750 [mm]"),
    ]);
}

#[test]
fn qualifiers_tell_columns_of_one_property_apart() {
    check(&[
        ("masa [kg] > piasta", "mass.hub [kg]"),
        ("masa piasty z maks. otworem [kg]", "mass.hub [kg]"),
        ("Wkręty ustalające > Gwint", "screw_thread.set_screw"),
        ("momenty bezwładności > DK [kgm^2]", "inertia.dk [kg.m2]"),
        ("Odchyłki GSM > Promieniowa [mm]", "radial_misalignment.gsm [mm]"),
        ("Wykonanie „AL” [mm] > H", ".al H [mm]"),
        ("sztywność skrętna [Nm/rad] > wykonanie EK", "torsional_stiffness.ek [N.m/rad]"),
        ("Otwory gotowe > Piasta A", ".hub_a"),
        ("d1 [mm] > maks.", "bore_max.d1 d_1 [mm]"),
        ("Otwory [mm] i przenoszone momenty [Nm] > Ø8", "transmissible_torque.8 [N.m]"),
        ("L [mm] > A-B", ".a_b L [mm]"),
        ("Lmin [mm]", ".min L [mm]"),
    ]);
}

#[test]
fn drawing_letters_keep_their_case_and_get_no_meaning() {
    check(&[
        ("Wymiary [mm] > H1", "H_1 [mm]"),
        ("Wymiary [mm] > d_w", "d_w [mm]"),
        ("l_1 ; l_2", "l_1"),
        ("DBSE [mm]", "DBSE [mm]"),
        ("ØD_K", "D_K"),
        ("b JS9", "b"),
        ("t2+0,1", "t_2"),
        ("a", "a"),
        ("Wymiary [mm] > d x D", "d x D [mm]"),
    ]);
}

#[test]
fn two_properties_with_equal_evidence_give_none() {
    check(&[("Odchyłka osiowa lub promieniowa [mm]", "[mm]")]);
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_gives_a_known_property_or_none(
        levels in prop::collection::vec("([ _=^+(),.'„Ø∆ż1aM-]|max|masa|sztywn|\\[kg\\]){0,12}", 0..4),
    ) {
        let heading = read(&levels.iter().map(String::as_str).collect::<Vec<_>>(), &VOCABULARY);
        prop_assert!(heading.property.is_none_or(|name| VOCABULARY.property(&name).is_some()));
        prop_assert!(heading.symbol.is_none_or(|symbol| !symbol.is_empty()));
    }
}
