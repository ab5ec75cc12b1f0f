//! Money and article numbers.

use super::doubts::codes;
use super::{check, check_rows};

#[test]
fn money_is_a_figure_with_its_currency() {
    check_rows(
        "Item|A|B|C|D|E\nX|$24.73|1 234,50 zł|12,- €|CHF 7.50|£3.20/m\nY|-$5.10|9,99 zł|14,- €|CHF 9.00|£4.00/m",
        "$24.73 => 24.73 USD; -$5.10 => -5.1 USD; 1 234,50 zł => 1234.5 PLN; 12,- € => 12 EUR; \
         CHF 7.50 => 7.5 CHF; £3.20/m => 3.2 GBP/m",
    );
    check_rows(
        "Kód|Cena bez DPH Kč|Preis [€/100 Stk]|COP\nA|120|4,5|3,1\nB|140|5,5|3,4",
        "120 => 120 CZK; 4,5 => 4.5 EUR/100; 3,1 => 3.1",
    );
}

#[test]
fn a_currency_in_a_column_or_a_note_reaches_prices_alone() {
    check_rows(
        "Item|Length|Price|Curr.\nA|30|5.25|PLN\nB|40|7.18|EUR",
        "30 => 30; 5.25 => 5.25 PLN; 7.18 => 7.18 EUR",
    );
    check(
        "a.md",
        "All prices in EUR\n\n|Item|A|Price|\n|-|-|-|\n|X|3|9.5|\n|Y|4|8.5|",
        "3 => 3; 9.5 => 9.5 EUR",
    );
}

#[test]
fn the_unit_that_a_thing_is_sold_in_reaches_neither_price_nor_tax() {
    check_rows(
        "Nazwa|J.m.|Cena|VAT\nWąż|m|14,02|23\nSmar|kg|27,61|8",
        "14,02 => 14.02; 23 => 23; 8 => 8",
    );
}

#[test]
fn a_field_of_units_speaks_for_its_namesake() {
    check(
        "a.csv",
        "name,size,weight,weight_unit,depth,depth_unit\na,7,152,g,8.1,CENTIMETER\nb,9,2,kg,10,CENTIMETER",
        "152 => 0.152 kg; 2 => 2 kg; 8.1 => 81 mm",
    );
}

#[test]
fn article_numbers_are_text() {
    check_rows(
        "Name|Art.-Nr.|X|Y|L [mm]\nA|2760.1129|00412|24138830|30\nB|1005.1961|10736|24138831|40",
        "2760.1129 => text; 10736 => text; 24138830 => text; 30 => 30 mm",
    );
}

#[test]
fn an_ean_is_checked() {
    let findings = check_rows(
        "EAN|L [mm]\n4006381333931|30\n4006381333932|40\n5,90123E+12|50",
        "4006381333931 => text; 5,90123E+12 => unreadable",
    );
    assert_eq!(codes(&findings), ["bad-article-number", "unreadable-cell"]);
}
