//! Styled text to what a person sees of it. Workbooks, DOCX and HTML all describe their text as
//! runs with a [`Style`], and get back the inline markup that [`crate::markup`] reads.

mod fonts;
mod style;

use crate::look::Look;
pub use fonts::Face;
pub use style::{Colour, Style};

/// Digits whose sizes differ by more than this ratio are not plainly one figure.
const SAME_SIZE: f32 = 1.15;

#[derive(Default)]
pub struct Styled {
    runs: Vec<Run>,
    seam: bool,
}

struct Run {
    text: String,
    style: Style,
    after_seam: bool,
}

pub struct Seen {
    pub markup: String,
    /// Why a figure in it cannot be trusted.
    pub doubt: Option<&'static str>,
}

impl Styled {
    pub fn push(&mut self, text: &str, style: &Style) {
        if text.is_empty() || style.hidden {
            return;
        }
        let after_seam = std::mem::take(&mut self.seam);
        match self.runs.last_mut() {
            Some(run) if run.style == *style && !after_seam => run.text.push_str(text),
            _ => self.runs.push(Run { text: text.into(), style: *style, after_seam }),
        }
    }

    /// Marks the edge of a box whose place on the page is not known.
    pub fn seam(&mut self) {
        self.seam = true;
    }

    pub fn break_line(&mut self) {
        if let Some(run) = self.runs.last_mut().filter(|run| !run.text.ends_with('\n')) {
            run.text.truncate(run.text.trim_end_matches(' ').len());
            run.text.push('\n');
        }
    }

    pub fn append(&mut self, mut other: Self) {
        self.runs.append(&mut other.runs);
    }

    pub fn ends_in_space(&self) -> bool {
        self.runs.last().is_some_and(|run| run.text.ends_with([' ', '\n']))
    }

    pub fn seen(&self) -> Seen {
        let mut inked = self.runs.iter().filter(|run| !run.text.trim().is_empty());
        // All of it may stand on a picture or a table's own shading, as white headers do.
        let is_all_veiled = inked.all(|run| run.style.is_veiled());
        let (mut markup, mut doubt, mut last) = (String::new(), None, None::<&Run>);
        let mut open = (false, 0);
        for run in &self.runs {
            if run.style.is_speck() && !is_all_veiled && !run.text.contains(char::is_whitespace) {
                continue;
            }
            if run.style.is_veiled() && !is_all_veiled {
                markup.push(if run.text.contains('\n') { '\n' } else { ' ' });
                last = None;
                continue;
            }
            if last.replace(run).is_some_and(|last| run.may_not_continue(last)) {
                doubt = Some("digits in different type touch, and may be one figure or two");
            }
            retag(&mut markup, &mut open, (run.style.struck, run.style.shift));
            run.style.face.write(&run.text, &mut markup);
        }
        if open != (false, 0) {
            markup.truncate(markup.trim_end().len());
        }
        retag(&mut markup, &mut open, (false, 0));
        if is_all_veiled
            && !markup.contains('[')
            && markup.split(' ').any(|it| Look::of(it) == Look::Figure)
        {
            doubt =
                Some("this figure cannot be seen: it is tiny, or has the colour of its background");
        }
        Seen { markup, doubt }
    }
}

impl Run {
    /// `16` and a small `23` may be 16.23.
    fn may_not_continue(&self, last: &Self) -> bool {
        let (own, other) = (&self.style, &last.style);
        let sizes = own.size.zip(other.size);
        self.text.starts_with(char::is_numeric)
            && last.text.ends_with(char::is_numeric)
            && (own.shift, own.struck) == (other.shift, other.struck)
            && (self.after_seam
                || sizes.is_some_and(|(a, b)| a.max(b) > a.min(b) * SAME_SIZE)
                || (own.paper == Colour::Unknown && own.ink != other.ink))
    }
}

/// Closes the tags that are `open`, and opens those that are `wanted`: struck out, and shifted.
fn retag(markup: &mut String, open: &mut (bool, i8), wanted: (bool, i8)) {
    let was = std::mem::replace(open, wanted);
    if was == wanted {
        return;
    }
    let script = |shift: i8, tags: [&'static str; 3]| tags[(shift.signum() + 1) as usize];
    markup.push_str(script(was.1, ["</sub>", "", "</sup>"]));
    if was.0 != wanted.0 {
        markup.push_str(if wanted.0 { "<s>" } else { "</s>" });
    }
    markup.push_str(script(wanted.1, ["<sub>", "", "<sup>"]));
}
