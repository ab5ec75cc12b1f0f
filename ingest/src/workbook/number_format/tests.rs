use katalog_model::Stored;

use super::*;

/// The cell's text, `=` and the number that it stores, and `?` if it is in doubt.
fn read(format: &NumberFormat, value: f64) -> String {
    let (cell, doubt) = format.cell(value, Place::default());
    let stored = match cell.stored {
        Some(Stored::Number(number)) => format!("={}", number.normalize()),
        _ => String::new(),
    };
    format!("{}{stored}{}", cell.raw, if doubt.is_some() { "?" } else { "" })
}

#[track_caller]
fn check(cases: &[(&str, f64, &str)]) {
    for (code, value, expected) in cases {
        assert_eq!(read(&NumberFormat::parse(code), *value), *expected, "{code}");
    }
}

#[test]
fn a_code_adds_zeros_and_text_but_rounds_nothing_away() {
    check(&[
        ("General", 0.1 + 0.2, "0.3=0.3"),
        ("0.00", 0.1 + 0.2, "0.30=0.3"),
        ("0.0", f64::from(0.1f32), "0.1=0.1"),
        ("0", 0.085, "0.085=0.085"),
        ("0.0\" kg\"", 1.5, "1.5 kg=1.5"),
        ("0\" mm²\"", 4.0, "4 mm²=4"),
        ("0%", 0.07, "7%=0.07"),
        ("0\"%\"", 7.0, "7%=0.07"),
        ("0.00E+00\" m\"", 8.5e-8, "0.000000085 m=0.000000085"),
        ("# ?/16\" in\"", 1.125, "1.125 in=1.125"),
        ("#\\ ##0", 1587.0, "1587=1587"),
        ("General", 1e40, "1e40"),
        ("\\M0", 6.0, "M6"),
        ("\"±\"0.0", 0.5, "±0.5"),
    ]);
    assert_eq!(NumberFormat::parse("0").cell(0.085, Place::default()).0.text.shown(), "0");
    let (grouped, _) = NumberFormat::parse("#,##0.00").cell(1_234_567.5, Place::default());
    assert_eq!((grouped.text.shown(), &*grouped.text.plain), ("1,234,567.50", "1234567.50"));
    assert_eq!(NumberFormat::parse("0;-0;0;@\" mm\"").text("4-6").unwrap(), "4-6 mm");
}

#[test]
fn a_number_is_stored_in_the_scale_that_is_shown() {
    let by_size = "[>=1000]0.00,\" kg\";0\" g\"";
    check(&[
        ("#,##0,", 15400.0, "15.4=15.4"),
        ("0.0,,\" MN\"", 2_500_000.0, "2.5 MN=2.5"),
        ("0,.0", 1500.0, "1.5=1.5"),
        ("0,\"k\"", 47000.0, "47k"),
        (by_size, 1800.0, "1.80 kg=1.8"),
        (by_size, 620.0, "620 g=620"),
        (by_size, -620.0, "-620 g=-620"),
        ("[<1]0.0\" a\";[<10]0\" b\";0\" c\"", 10.0, "10 c=10"),
    ]);
}

#[test]
fn a_section_decides_the_sign_and_what_a_zero_shows() {
    check(&[
        ("#,##0.0#;[Red]-#,##0.0#", -1587.0, "-1587.0=-1587"),
        ("0;(0)", -30.0, "-30=-30"),
        ("0;0-", -30.0, "-30=-30"),
        ("(0)", 30.0, "(30)"),
        ("\"-\"0\" °C\"", 25.0, "-25 °C=-25"),
        ("\"M-\"0", 25.0, "M-25"),
        ("+0;-0;0", 5.0, "+5=5"),
        ("0;[Red]0", -25.0, "-25=-25?"),
        ("\\-0", -25.0, "-25=-25?"),
        ("0;-0;\"–\"", 0.0, "–"),
        ("0;-0;;@", 0.0, ""),
        ("[=0]\"on request\";0", 0.0, "on request"),
        (";;;", 12.0, "12=12?"),
    ]);
}

#[test]
fn money_keeps_its_currency() {
    let accounting = r#"_-* #,##0.00\ "zł"_-;\-* #,##0.00\ "zł"_-;_-* "-"??\ "zł"_-;_-@_-"#;
    let dollars = r#"_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)"#;
    check(&[
        (accounting, 1234.5, "1234.50 zł=1234.5"),
        (accounting, -2.0, "-2.00 zł=-2"),
        (accounting, 0.0, "-"),
        (dollars, 1.125, "$ 1.125=1.125"),
        (dollars, -5.0, "-$ 5.00=-5"),
        (dollars, 0.0, "-"),
        ("#,##0.00\\ [$€-407]", 9.9, "9.90 €=9.9"),
        ("[$USD]#,##0", 1200.0, "USD 1200=1200"),
        ("\"CHF \"0.00", 12.0, "CHF 12.00=12"),
        ("#,##0\",- Kč\"", 120.0, "120 Kč=120"),
        ("[$-415]0", 3.0, "3=3"),
        ("\"DIN \"0", 912.0, "DIN 912"),
    ]);
}

#[test]
fn a_padded_or_parted_code_is_text() {
    check(&[
        ("000", 7.0, "007"),
        ("000000", 123_456.0, "123456"),
        ("00\\.00\\.000", 1_000_061.0, "10.00.061"),
        ("000\"-\"000", 539.0, "000-539"),
        ("00.0", 7.5, "07.5=7.5"),
    ]);
}

#[test]
fn a_format_is_inferred_in_any_locale() {
    for (value, shown, may_scale, expected) in [
        (0.1 + 0.2, "0,30", false, "0.30=0.3"),
        (1587.0, "1.587", false, "1587=1587"),
        (1250.0, "1.250 kg", true, "1.250 kg=1.25"),
        (620.0, "620 g", true, "620 g=620"),
        (15400.0, "15", false, "15.4=15.4"),
        (-1234.5, "-1 234,50 zł", false, "-1234.50 zł=-1234.5"),
        (-5.0, "($5.00)", false, "-$5.00=-5"),
        (25.0, "-25", false, "-25=-25"),
        (-25.0, "25", false, "-25=-25?"),
        (0.07, "7%", false, "7%=0.07"),
        (7.0, "7%", false, "7%=0.07"),
        (0.5, ".5", false, "0.5=0.5"),
        (8.5e-8, "8,50E-08", false, "0.000000085=0.000000085"),
        (1.125, "1 1/8 in", false, "1.125 in=1.125"),
        (12.0, "###", false, "12=12"),
        (0.0, " -   zł ", false, "-"),
        (539.0, "000539", false, "000539"),
        (40539.0, "40-539", false, "40-539"),
        (12.0, "31", false, "12=12?"),
    ] {
        let format = NumberFormat::infer(value, shown, may_scale, false);
        assert_eq!(read(&format, value), expected, "{shown}");
    }
}
