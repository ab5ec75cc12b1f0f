use super::*;
use crate::infer::header::tests::grid;

#[test]
fn figures_and_marks_make_a_table_of_figures() {
    let vocabulary = Vocabulary::built_in();
    for text in [
        "Rozmiar|d [mm]; 14|6",
        "Typ|Ms [Nm]; GJ4|21",
        "Typ|Ms [Nm]; A|21; B|41; C|72; D|113; E|200",
        "Walce|1,6; Wózki|1,4",
        "Typ|A|B; CJ|●|●",
        "Obrabiarki|Enkodery; 2-5|3-8",
    ] {
        assert!(holds_figures(&grid(text), &vocabulary), "{text}");
    }
}

#[test]
fn legends_contents_and_ordering_examples_do_not() {
    let vocabulary = Vocabulary::built_in();
    for text in [
        "M_s|Moment dokręcania|Nm; W|Masa|[kg]",
        "W|Masa|[kg]; J|Moment bezwładności|2 kgm",
        "Sprzęgła|Str.; Opis|3; Wymiary|5",
        "Sprzęgła|; Opis|3; Dobór|3; Montaż|4; Piasty|6; Wymiary|9",
        "Sposób zamawiania:|24|1.0|Ø 24; |rozmiar|piasta|otwór",
        "Piasty||; GST|82|40; Seria|Rozmiar|Otwór [mm]",
        "",
    ] {
        assert!(!holds_figures(&grid(text), &vocabulary), "{text}");
    }
}
