use katalog_model::Place;

use super::{footnotes, is_plain, pieces, read, spelling};

#[track_caller]
fn spelled(plain: &str, spellings: &[&str]) {
    for raw in spellings {
        let text = read(raw);
        assert_eq!((text.plain.as_str(), text.marks.len()), (plain, 0), "{raw}");
    }
}

#[test]
fn a_symbol_has_one_spelling() {
    spelled("M_T", &["M<sub>T</sub>", "M <sub>T</sub>", "M _T", "M _{T}", "$M_T$", "M_T"]);
    spelled("H_1", &["H ₁", "H₁", "H<SUB>1</SUB>", "$H_{1}$"]);
    spelled("T_Kmax [Nm]", &["T <sub>K max</sub> [Nm]", "$T_{K \\max}$ [Nm]", "T _{Kmax} [Nm]"]);
    spelled("d_1/d_2", &["d <sub>1</sub> /d <sub>2</sub>", "$d_1/d_2$"]);
    spelled("l_1; l_2", &["l <sub>1</sub> ; l <sub>2</sub>", "$l_1; l_2$"]);
    spelled("(L_R)", &["( $L_R$ )", "(L <sub>R</sub> )"]);
    spelled("ΔK_a", &["$\\Delta K_a$", "ΔK _a", "∆K<sub>a</sub>"]);
}

#[test]
fn a_power_has_one_spelling() {
    spelled("10^-6", &["10 ⁻⁶", "10 <sup>-6</sup>", "$10^{-6}$", "10<sup>−</sup><sup>6</sup>"]);
    spelled("[kgm^2]", &["[kgm ²]", "[kgm <sup>2</sup> ]", "[kgm^2]", "$[\\text{kgm}^2]$"]);
    spelled("0,11x10^3", &["0,11x10 ³"]);
    spelled("d^+0,05", &["d <sup>+0,05</sup>"]);
}

#[test]
fn signs_and_spaces_have_one_spelling() {
    spelled("Ød", &["$\\varnothing d$", "∅d", "ød", "&Oslash;d", "\\varnothing d"]);
    spelled("Ø ≤ 40", &["$\\varnothing \\leq 40$"]);
    spelled("16 µm", &["16 $\\mu$ m", "16  $\\mu\\text{m}$", "16 μm"]);
    spelled("+40°C", &["$+40^\\circ\\text{C}$", "+40<sup>o</sup>C", "$+40^{\\circ}C$"]);
    spelled("3 150,5", &["3\u{a0}150,5", "3\u{202f}150,5", "$3\\,150{,}5$", "3\\,150,5"]);
    spelled("1 1/2", &["1<sup>1</sup>/<sub>2</sub>", "$1\\frac{1}{2}$", "1¹⁄₂", "1¹₂"]);
    spelled("(a + b)/2", &["$$\\frac{a + b}{2}$$"]);
    spelled("Średnica", &["S\u{301}rednica", "**Średnica**", "<b>Średnica</b>", "*Średnica*"]);
    spelled("475", &["$\\phantom{1}475$"]);
    spelled("sheet", &["[sheet](https://example.org)", "`sheet`", "<p>sheet</p>"]);
}

#[test]
fn what_only_looks_like_markup_survives() {
    let texts = [
        "Mass_g",
        "Kt_Nm_A",
        "2*3",
        "2*3*4",
        "2 * 3",
        "kg*m*s",
        "a < b",
        "a <b and c> d",
        "- 25",
        "> 10",
        "# 5",
        "*",
        "[mm](max)",
        "$5-$10",
        "d\\D",
        "rør",
        "R&D",
        "👩\u{200d}🔧",
        "1.",
        "(max. 5)",
        "m^0.5",
        "<d>",
        "{a}",
        "---",
        "5)",
    ];
    for raw in texts {
        assert_eq!(read(raw), katalog_model::Text::plain(raw));
    }
}

#[test]
fn marks_leave_the_text() {
    for (raw, plain, marks, shown) in [
        ("6350 <sup>4)</sup>", "6350", "4", "6350⁴⁾"),
        ("6350 4)", "6350", "4", "6350 4)"),
        ("typ <sup>1)2)</sup>", "typ", "1 2", "typ¹⁾²⁾"),
        ("16 ⁽¹⁾", "16", "1", "16⁽¹⁾"),
        ("35*", "35", "*", "35*"),
        ("90/100 *", "90/100", "*", "90/100 *"),
        ("*Ta [Nm]", "Ta [Nm]", "*", "*Ta [Nm]"),
        ("Sprzęgło**", "Sprzęgło", "**", "Sprzęgło**"),
        ("J* [kg · m ²]", "J [kg · m^2]", "*", "J* [kg · m²]"),
        ("$d_{max.}^{1)}$", "d_max.", "1", "d_max.¹⁾"),
        ("ΔK_w^* [°]", "ΔK_w [°]", "*", "ΔK_w* [°]"),
        ("T <sub>A1</sub> <sup>4)</sup> [Nm]", "T_A1 [Nm]", "4", "T_A1⁴⁾ [Nm]"),
        ("Otwór gotowy ¹", "Otwór gotowy", "1", "Otwór gotowy¹"),
        ("maks ²", "maks", "2", "maks²"),
        ("12[^3]", "12", "3", "12³⁾"),
    ] {
        let text = read(raw);
        assert_eq!((&*text.plain, &*text.marks.join(" "), text.shown()), (plain, marks, shown));
    }
}

#[test]
fn figures_never_fuse() {
    for (raw, plain) in [
        ("480²", "480^2"),
        ("480<sup>2)</sup>5", "480 5"),
        ("10<sup>3</sup>5", "10^3 5"),
        ("10<sup>2<sup>3</sup></sup>", "10^2^3"),
        ("12<br>345", "12; 345"),
        ("12\n345", "12; 345"),
    ] {
        assert_eq!(read(raw).plain, plain);
    }
}

#[test]
fn struck_text_gives_way_only_to_what_replaces_it() {
    spelled("31", &["<s>40</s>31", "~~40~~ 31", "31 <del>40</del>", "<s>40</s> → <ins>31</ins>"]);
    spelled("~~40~~", &["<s>40</s>", "~~40~~", "<s><del>40</del></s>", "<strike>40"]);
    spelled("~~40~~ kg", &["<s>40</s> kg"]);
    spelled("1~~2~~5", &["1<s>2</s>5"]);
    spelled("0~40, 0~60", &["0~40, 0~60"]);
    assert_eq!(read("~~KB16~~").shown(), "KB16");
}

#[test]
fn raised_digits_are_cents_where_a_sign_says_so() {
    spelled("$16.23", &["$16<sup>23</sup>", "$16.²³", "$16<sup>.23</sup>"]);
    spelled("1.299,00 €", &["1.299<sup>00</sup> €", "1.299,<sup>00</sup> €"]);
    spelled("16^23", &["16<sup>23</sup>"]);
    spelled("$12.50^23", &["$12.50²³"]);
}

#[test]
fn a_soft_hyphen_before_a_digit_is_a_dash() {
    spelled("10-24", &["10\u{ad}24", "10&shy;24"]);
    spelled("10 - 24", &["10 \u{ad} 24"]);
    spelled("-25", &["\u{ad}25"]);
    spelled("Drehmoment", &["Dreh\u{ad}moment"]);
}

#[test]
fn the_fast_path_agrees_with_the_parsers() {
    for raw in ["d [mm]", "(a) b", "1°30'", "Ø 20 – 30", "Łącznik", "1,5", "a) b", "( a )"] {
        assert_eq!(read(raw), spelling::spell(&pieces(raw)), "{raw}");
    }
    assert!(is_plain("Moment obrotowy [N·m]"));
}

#[test]
fn a_line_may_hold_several_notes() {
    for (line, notes) in [
        ("<sup>1)</sup> dla d<sub>max</sub> <sup>2)</sup> stal", "1=dla d_max|2=stal"),
        ("<sup>1)</sup> \\* norma - <sup>2)</sup> dobór", "1=norma|*=norma|2=dobór"),
        ("1) otwory (JS9) 2) stal", "1=otwory (JS9)|2=stal"),
        ("*= dla otworu maks.", "*=dla otworu maks."),
        ("*: AC = stal", "*=AC = stal"),
        (" ** = bez otworu", "**=bez otworu"),
        ("\\*uruchomień/minutę", "*=uruchomień/minutę"),
        ("⁽¹⁾ Rozmiar 14", "1=Rozmiar 14"),
        ("H* - wymiar minimalny", "*=H - wymiar minimalny"),
        ("[^1]: steel", "1=steel"),
        ("*Uwaga: nie smarować*", ""),
        ("**Typ M**", ""),
        ("Masa* [kg]", ""),
    ] {
        let found = footnotes(line, Place::default());
        let found: Vec<_> = found.iter().map(|n| format!("{}={}", n.mark, n.text)).collect();
        assert_eq!(found.join("|"), notes, "{line}");
    }
}
