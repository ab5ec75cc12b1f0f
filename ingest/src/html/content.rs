//! The content of an element, as the inline markup that [`crate::markup`] reads.

use ego_tree::iter::Edge;
use scraper::{ElementRef, Node};

const UNSEEN: &[&str] = &["head", "script", "select", "style", "svg", "template"];
const BREAKING: &[&str] = &[
    "article",
    "blockquote",
    "br",
    "caption",
    "center",
    "dd",
    "div",
    "dt",
    "figcaption",
    "footer",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
    "header",
    "hr",
    "li",
    "p",
    "pre",
    "section",
    "table",
    "td",
    "th",
    "tr",
];

fn has_style(element: ElementRef, declaration: &str) -> bool {
    let style = element.attr("style");
    style.is_some_and(|style| style.replace(' ', "").to_ascii_lowercase().contains(declaration))
}

pub fn is_hidden(element: ElementRef) -> bool {
    element.attr("hidden").is_some() || has_style(element, "display:none")
}

/// A hidden `<span>` is often a sort key, which would join the figure beside it. A hidden block
/// is a closed tab of the page, and is read.
pub fn is_unseen(element: ElementRef) -> bool {
    UNSEEN.contains(&element.value().name()) || (!breaks(element) && is_hidden(element))
}

pub fn breaks(element: ElementRef) -> bool {
    BREAKING.contains(&element.value().name())
}

/// Writes the tag that `element` is in inline markup, if it is one that changes the meaning.
pub fn push_tag(element: ElementRef, opens: bool, markup: &mut String) {
    let name = match element.value().name() {
        name @ ("sup" | "sub") => name,
        "s" | "del" | "strike" => "s",
        "span" | "font" if has_style(element, "vertical-align:super") => "sup",
        "span" | "font" if has_style(element, "vertical-align:sub") => "sub",
        _ => return,
    };
    markup.extend([if opens { "<" } else { "</" }, name, ">"]);
}

pub fn push_text(text: &str, markup: &mut String) {
    for c in text.chars() {
        if !c.is_ascii_whitespace() {
            markup.push(c);
        } else if !markup.ends_with([' ', '\n']) {
            markup.push(' ');
        }
    }
}

/// The markup of a cell or a caption. Tables inside it go to `nested` instead.
pub fn of<'a>(element: ElementRef<'a>, nested: &mut Vec<ElementRef<'a>>) -> String {
    let mut markup = String::new();
    let mut skipped = None;
    for edge in element.children().flat_map(|child| child.traverse()) {
        let (Edge::Open(node) | Edge::Close(node)) = edge;
        let opens = matches!(edge, Edge::Open(_));
        if skipped.is_some() {
            skipped = skipped.filter(|id| *id != node.id());
        } else if let (Node::Text(text), true) = (node.value(), opens) {
            push_text(text, &mut markup);
        } else if let Some(inner) = ElementRef::wrap(node) {
            if breaks(inner) && !markup.ends_with('\n') {
                markup.truncate(markup.trim_end_matches(' ').len());
                markup.push('\n');
            }
            if inner.value().name() == "table" {
                nested.push(inner);
                skipped = Some(node.id());
            } else if is_unseen(inner) || is_hidden(inner) {
                skipped = Some(node.id());
            } else {
                push_tag(inner, opens, &mut markup);
            }
        }
    }
    markup
}
