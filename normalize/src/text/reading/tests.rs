use katalog_model::Stored;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::text::units;

fn readings(column: &str, context: &Context) -> Vec<Reading> {
    let entries: Vec<_> = column.split('|').map(|text| Entry { text, stored: None }).collect();
    read_column(&entries, context)
}

/// The cells of `column` as read, with `?` for an ambiguous and `!` for an unreadable one.
fn read_in(column: &str, context: &Context) -> String {
    let spell = |reading: &Reading| match reading {
        Reading::Figures { items, .. } => {
            items.iter().map(|item| item.value.to_string()).collect::<Vec<_>>().join(" ")
        }
        Reading::Ambiguous { .. } => "?".to_owned(),
        Reading::Unreadable(_) => "!".to_owned(),
        other => format!("{other:?}"),
    };
    readings(column, context).iter().map(spell).collect::<Vec<_>>().join("|")
}

fn read_alone(column: &str) -> String {
    read_in(column, &Context::default())
}

fn in_unit(unit: &str) -> Context {
    Context { unit: units::parse(unit), ..Context::default() }
}

fn in_table(cells: &str) -> Context {
    Context { table: SeparatorCounts::of(cells.split('|')), ..Context::default() }
}

#[test]
fn each_form_reads_as_its_value() {
    for (text, expected) in [
        ("-40 – +90", "-40..90"),
        ("- 50 do + 80", "-50..80"),
        ("-30° C do +100° C", "-30..100"),
        ("-30 °C +30 °C", "-30..30"),
        ("- 25 °C < +30°C", "-25..30"),
        ("-20...-5", "-20..-5"),
        ("od 5 do 24", "5..24"),
        ("0÷100", "0..100"),
        ("±0,5", "-0.5..0.5"),
        ("-/+0,5", "-0.5..0.5"),
        ("-0,3/+0,6", "-0.3..0.6"),
        ("+0,2/0", "0..0.2"),
        ("+0,2 -0,1", "-0.1..0.2"),
        ("0 -0,2", "Text"),
        ("801-1,600", "801..1600"),
        ("3 000–3 800", "3000..3800"),
        ("3,8–4,1 GPa", "3800..4100"),
        ("500 W - 2 kW", "0.5..2"),
        ("≥ 10", "10.."),
        ("10 →", "10.."),
        ("≤10", "..10"),
        ("do +1 400", "..1400"),
        ("t ≤ 16", "..16"),
        ("> 16 ≤ 40", "16..40"),
        ("1°30'", "1.5"),
        ("1 1/8\"", "28.575"),
        ("6-1/2\"", "165.1"),
        ("9 10 11 12", "9 10 11 12"),
        ("0,085 x 10^-6", "0.000000085"),
        ("1.121,7 x 10^-6", "0.0011217"),
        ("0,25x10^3", "250"),
        ("1.830E-05", "0.0000183"),
        ("Ø 5,2", "5.2"),
        ("~115,5 m", "115500"),
        ("25 ±0,1", "25"),
        ("−40", "-40"),
        ("3\u{a0}150,5", "3150.5"),
        ("3\u{202f}150,5", "3150.5"),
        ("3\u{2009}150,5", "3150.5"),
        ("1'200.5", "1200.5"),
        (".75", "0.75"),
        ("12.34.5", "!"),
        ("1 23", "!"),
        ("0 085 x 10^-6", "!"),
        ("2,5 x 10-3", "!"),
        ("123456789012345678901234567890", "!"),
        ("0,001 x 10^-28", "!"),
        ("33 x 10", "Text"),
    ] {
        assert_eq!(read_alone(text), expected, "{text}");
    }
}

#[test]
fn the_column_settles_its_convention() {
    for (column, expected) in [
        ("2.450,00|750,00", "2450|750"),
        ("850|1.200|2.400,5", "850|1200|2400.5"),
        ("0.125|1.200", "0.125|1.2"),
        ("0,253|0,455|2,000|5,900", "0.253|0.455|2|5.9"),
        ("820,000|917,000|1.054.000", "820000|917000|1054000"),
        ("74,5|200,3|400,6|2,246|27,402", "74.5|200.3|400.6|2246|27402"),
        ("700|950|1,180|1,300", "700|950|1180|1300"),
        ("120.5|250.75|80.2|1.125|300.2", "120.5|250.75|80.2|1.125|300.2"),
        ("100.5|200.5|300.5|1.125|2.250|3.5", "100.5|200.5|300.5|1.125|2.25|3.5"),
    ] {
        assert_eq!(read_alone(column), expected, "{column}");
    }
}

#[test]
fn what_evidence_cannot_settle_is_ambiguous() {
    let (thousands, decimals) = (Decimal::from(1200), Decimal::new(12, 1));
    assert_eq!(
        readings("1.200", &Context::default()),
        [Reading::Ambiguous { thousands, decimals }]
    );
    assert_eq!(read_alone("40|1,250"), "40|?");
    assert_eq!(read_in("1,200", &in_table("2.5|0.75|1,5")), "?");
    assert_eq!(read_in("40,000|28,000|8,500", &in_table("0,003|0,48")), "?|?|?");
    let careless = Context {
        document: SeparatorCounts::of(["1,042,991", "0,5"].into_iter()),
        ..in_table("0,5")
    };
    assert_eq!(read_in("1,587", &careless), "?");
}

#[test]
fn outside_evidence_speaks_where_the_column_is_silent() {
    assert_eq!(read_in("1.587", &in_table("31,9")), "1587");
    assert_eq!(read_in("1,587", &in_table("31,9")), "1.587");
    assert_eq!(read_in("850|1,587", &in_table("31,9")), "850|1587");
    let speeds =
        Context { plausible: Some((Decimal::TEN, Decimal::from(200_000))), ..in_table("0,003") };
    assert_eq!(read_in("40,000|28,000|8,500", &speeds), "40000|28000|8500");
    let told = Context { ambiguous: Some(Separator::Decimals), ..Context::default() };
    assert_eq!(read_in("850|1,587", &told), "850|1.587");
}

#[test]
fn the_column_tells_lists_fractions_and_names() {
    assert_eq!(read_alone("11 - 14|11 - 14 - 19"), "11 14|11 14 19");
    assert_eq!(
        read_in("24 - 25|155 160", &Context { lists: true, ..Context::default() }),
        "24 25|155 160"
    );
    assert_eq!(read_alone("150|155 160"), "150|!");
    assert_eq!(read_in("3/8|1/2 - 1 - 1 1/8", &in_unit("in.")), "9.525|12.7 25.4 28.575");
    assert_eq!(read_in("25|1 1/8", &in_unit("mm")), "25|28.575");
    assert_eq!(read_alone("7/8|19/24"), "Text|Text");
    assert_eq!(read_alone("70 A|64 D"), "Text|Text");
    assert_eq!(read_in("30'|1°", &in_unit("°")), "0.5|1");
}

#[test]
fn a_step_is_the_last_printed_digit() {
    let [Reading::Figures { items, .. }] = &readings("31,9", &in_unit("kN"))[..] else { panic!() };
    assert_eq!(items[..], [Figure { value: Value::Number(31_900.into()), step: 100.into() }]);
}

#[test]
fn a_stored_number_needs_no_convention_and_a_date_is_damage() {
    let number = Entry { text: "1.587", stored: Some(Stored::Number(Decimal::new(1587, 3))) };
    let date = Entry { text: "45627", stored: Some(Stored::Date) };
    let read = read_column(&[number, date], &Context::default());
    assert!(
        matches!(&read[0], Reading::Figures { items, settled: None, .. } if items[0].value.to_string() == "1.587")
    );
    assert!(matches!(&read[1], Reading::Unreadable(why) if why.contains("date")));
}

const CONVENTIONS: [(&str, &str); 7] =
    [("", ","), ("", "."), (".", ","), (",", "."), (" ", ","), ("\u{202f}", "."), ("'", ".")];

fn print(number: Decimal, (thousands, point): (&str, &str)) -> String {
    let digits = number.abs().to_string();
    let (whole, decimals) = digits.split_once('.').unwrap_or((&digits, ""));
    let groups: Vec<_> = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    let sign = if number.is_sign_negative() { "−" } else { "" };
    let point = if decimals.is_empty() { "" } else { point };
    format!("{sign}{}{point}{decimals}", groups.join(thousands))
}

fn number() -> impl Strategy<Value = Decimal> {
    (-99_999_999i64..99_999_999, 0u32..8, 0u32..6)
        .prop_map(|(digits, dropped, scale)| Decimal::new(digits / 10i64.pow(dropped), scale))
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1587), failure_persistence: None, cases: 1024, ..ProptestConfig::default() })]

    #[test]
    fn a_lone_figure_reads_back_or_is_ambiguous(number in number(), convention in 0..CONVENTIONS.len()) {
        let read = read_alone(&print(number, CONVENTIONS[convention]));
        prop_assert!(read == "?" || read == number.normalize().to_string(), "{read}");
    }

    #[test]
    fn a_range_reads_back_in_a_table_of_its_convention(
        (a, b) in (number(), number()).prop_filter("two ends", |(a, b)| a != b),
        convention in 0..CONVENTIONS.len(),
        joiner in prop::sample::select(&[" – ", "-", " do ", "÷", "...", " to "][..]),
    ) {
        let convention = CONVENTIONS[convention];
        let (min, max) = (a.min(b), a.max(b));
        let text = format!("{}{joiner}{}", print(min, convention), print(max, convention));
        let read = read_in(&text, &in_table(&print(Decimal::new(12_345_675, 1), convention)));
        let expected = Value::range(Some(min), Some(max)).to_string();
        prop_assert!(read == "?" || read == expected, "{text} read as {read}");
    }

    #[test]
    fn a_series_reads_back_even_with_one_sign_for_both_roles(
        start in 1i64..200,
        growth in prop::collection::vec(105i64..250, 4..12),
        convention in prop::sample::select([&CONVENTIONS[..], &[(",", ",")]].concat()),
    ) {
        let mut tenths = start;
        let series: Vec<Decimal> = growth.iter().map(|percent| {
            tenths = tenths * percent / 100 + 1;
            if tenths < 10_000 { Decimal::new(tenths, 1) } else { Decimal::from(tenths / 10) }
        }).collect();
        let printed: Vec<_> = series.iter().map(|number| print(*number, convention)).collect();
        let expected: Vec<_> = series.iter().map(|number| number.normalize().to_string()).collect();
        prop_assert_eq!(read_alone(&printed.join("|")), expected.join("|"));
    }

    #[test]
    fn no_text_panics(text in "[-0-9 ,./x^°'\"±≤<()\\[\\]eEmNk_½–|]{0,24}") {
        prop_assert_eq!(readings(&text, &in_unit("x10^-6 kgm^2")).len(), text.split('|').count());
        if let Some((_, rest)) = units::in_heading(&text) {
            prop_assert!(rest.len() <= text.len());
        }
    }
}

proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        ..Default::default()
    })]

    #[test]
    fn the_short_cut_reads_as_the_long_way_does(
        texts in proptest::collection::vec("[0-9]{1,4}([,.][0-9]{1,4})?|[-–—]?", 1..5),
    ) {
        let entries: Vec<_> = texts.iter().map(|text| Entry { text, stored: None }).collect();
        let plain: Option<Vec<_>> = texts.iter().map(|text| read_plain(text)).collect();
        let readings = read_column(&entries, &Context::default());
        for (plain, reading) in plain.into_iter().flatten().zip(readings) {
            match reading {
                Reading::Figures { items, settled: None, .. } => {
                    assert_eq!(format!("{:?}", plain.as_slice()), format!("{items:?}"));
                }
                Reading::Empty | Reading::Dash => assert_eq!(plain, None),
                other => panic!("{other:?} in {texts:?}"),
            }
        }
    }
}

#[test]
fn a_stored_number_with_an_unknown_word_is_no_figure() {
    let entry = Entry { text: "15 tys.", stored: Some(Stored::Number(15.into())) };
    assert_eq!(read_column(&[entry], &Context::default()), [Reading::Text]);
}
