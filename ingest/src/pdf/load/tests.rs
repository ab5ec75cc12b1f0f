use katalog_model::Diagnostic;

use super::*;
use crate::options::Options;

/// One page. It has no table of objects, which the parser rebuilds.
fn pdf(stream_keys: &str, content: &str) -> Vec<u8> {
    let length = content.len();
    let file = format!(
        "%PDF-1.4\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n\
        2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj\n\
        3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]/Contents 4 0 R>> endobj\n\
        4 0 obj <<{stream_keys}/Length {length}>> stream\n{content}\nendstream endobj\n\
        trailer <</Root 1 0 R>>\n%%EOF"
    );
    file.into_bytes()
}

fn cause<T>(result: Result<T, Diagnostic>) -> String {
    result.err().unwrap().message.to_string()
}

#[test]
fn a_file_that_cannot_be_opened_says_why() {
    let whole = pdf("", "q Q");
    assert!(cause(open(b"<html>")).contains("not a PDF"));
    assert!(cause(open(&whole[..whole.len() - 5])).contains("truncated"));
}

#[test]
fn a_page_past_the_last_is_refused() {
    let pdf = open(&pdf("", "q Q")).unwrap();
    let choose = |pages| chosen_pages(&pdf, &Options { pages: vec![pages], ..Options::default() });
    assert_eq!(choose(1..=9).unwrap(), [1]);
    assert_eq!(cause(choose(2..=3)), "there is no page 2: the last page is 1");
}

#[test]
fn content_is_checked_before_it_is_drawn() {
    let check = |keys, limit| {
        let pdf = open(&pdf(keys, "0 0 m 9 9 l S")).unwrap();
        check_streams(&pdf.pages()[0], &mut FontSizes::default(), limit).0
    };
    assert_eq!(check("", 100), Condition::Sound);
    assert_eq!(check("", 5), Condition::TooLarge);
    assert_eq!(check("/Filter/FlateDecode", 100), Condition::Corrupt);
}
