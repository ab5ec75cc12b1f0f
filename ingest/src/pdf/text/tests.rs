use super::*;
use crate::pdf::graphics::sketch::glyphs;
use crate::pdf::graphics::{Glyph, Graphics, Rules};

fn read(lines: &[&str]) -> Vec<Phrase> {
    let page = Graphics::sketch(100.0, lines);
    phrases(&page.glyphs, 0, &page.rules)
}

fn texts(line: &str) -> Vec<String> {
    read(&[line]).into_iter().map(|phrase| phrase.text).collect()
}

#[test]
fn a_space_joins_and_a_gap_parts() {
    assert_eq!(texts("Rated torque   12 400   40"), ["Rated torque", "12 400", "40"]);
}

#[test]
fn a_rule_parts_figures_that_are_one_space_apart() {
    let rules = Rules::new([kurbo::Rect::new(58.5, 80.0, 58.5, 95.0)]);
    assert_eq!(phrases(&glyphs("12 400", 50.0, 90.0), 0, &rules).len(), 2);
}

#[test]
fn small_text_off_the_baseline_is_a_script() {
    for (base, level) in [(86.0, Level::Raised), (92.0, Level::Lowered)] {
        let mut all = glyphs("480", 50.0, 90.0);
        all.extend(glyphs("2", 60.5, base).into_iter().map(|it| Glyph { size: 6.0, ..it }));
        let [phrase] = &phrases(&all, 0, &Rules::default())[..] else { panic!("one phrase") };
        assert_eq!((phrase.text.as_str(), phrase.words[1].level), ("480", level));
    }
}

#[test]
fn lines_go_down_and_phrases_right_however_they_are_drawn() {
    let mut all = read(&["d   L", "20   66"]);
    all.reverse();
    let lines = text_lines(all);
    let texts: Vec<_> = lines.iter().flat_map(|it| &it.phrases).map(|it| &it.text).collect();
    assert_eq!(lines.len(), 2);
    assert_eq!(texts, ["d", "L", "20", "66"]);
}

#[test]
fn wording_tells_what_a_phrase_is() {
    let check = |is: fn(&Phrase) -> bool, yes: &str, no: &str| {
        assert!(is(&read(&[yes])[0]) && !is(&read(&[no])[0]), "{yes}");
    };
    check(Phrase::is_caption, "Tabela 3", "Table top");
    check(Phrase::is_note, "Uwaga: stal", "Hub: steel");
    check(Phrase::is_page_number, "Page 7 of 12", "2.0 / 2.1");
    check(Phrase::says_continued, "Table 2 (continued)", "Table 2");
    check(Phrase::is_list_label, "(a)", "(mm)");
}

#[test]
fn a_falling_scale_is_a_chart_unless_it_has_rows() {
    let rules = Rules::new([kurbo::Rect::new(60.0, 148.0, 200.0, 148.0)]);
    assert_eq!(charts(&read(&["40", "30", "20", "10"]), &rules).len(), 1);
    assert!(charts(&read(&["40   7", "30   2", "20   9", "10   4"]), &rules).is_empty());
}
