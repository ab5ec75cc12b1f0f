//! TeX notation and Unicode scripts. OCR text has both outside `$…$` too: `T _{KN}`, `10 ⁻⁶`.

use super::runs::{Level, Runs};
use super::symbols;

/// Commands that only choose a font, a size or an accent.
const STYLES: &[&str] = &[
    "bar",
    "bf",
    "big",
    "boldsymbol",
    "displaystyle",
    "hat",
    "it",
    "left",
    "mathbb",
    "mathbf",
    "mathcal",
    "mathit",
    "mathrm",
    "mathsf",
    "mbox",
    "operatorname",
    "overline",
    "right",
    "rm",
    "text",
    "textbf",
    "textit",
    "textrm",
    "underline",
    "vec",
];

/// What an open brace began.
enum Group {
    Script,
    /// Ends with this text.
    Plain(&'static str),
    Numerator(&'static str),
}

struct Reader<'a> {
    rest: &'a str,
    math: bool,
    groups: Vec<Group>,
    runs: &'a mut Runs,
}

/// Outside `math`, what could be ordinary text (`Mass_g`, `{a}`, `d\D`) stays as it is.
pub fn read(text: &str, math: bool, runs: &mut Runs) {
    let mut reader = Reader { rest: text, math, groups: Vec::new(), runs };
    while let Some(c) = reader.rest.chars().next() {
        reader.rest = &reader.rest[c.len_utf8()..];
        reader.character(c);
    }
    while let Some(group) = reader.groups.pop() {
        reader.close(group);
    }
}

impl Reader<'_> {
    fn character(&mut self, c: char) {
        match c {
            '\\' => self.command(),
            '_' => self.script(c, Level::Lowered),
            '^' => self.script(c, Level::Raised),
            '{' if self.math || !self.groups.is_empty() => self.groups.push(Group::Plain("")),
            '}' => match self.groups.pop() {
                Some(group) => self.close(group),
                None => self.runs.push(c),
            },
            '~' if self.math => self.runs.push(' '),
            '[' if self.rest.starts_with('^') => self.note_reference(),
            c => match symbols::from_script(c) {
                Some((level, c)) => self.runs.push_at(level, c.encode_utf8(&mut [0; 4])),
                None => self.runs.push(c),
            },
        }
    }

    fn take(&mut self, prefix: char) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn close(&mut self, group: Group) {
        match group {
            Group::Script => self.runs.close(),
            Group::Plain(end) => self.runs.push_str(end),
            Group::Numerator(end) => {
                self.runs.push_str(end);
                self.runs.push('/');
                self.operand(Group::Plain);
            }
        }
    }

    /// Opens the braces of a fraction or a root, in brackets unless they hold a single term.
    fn operand(&mut self, group: fn(&'static str) -> Group) {
        if self.take('{') {
            let stop = self.rest.chars().find(|c| !c.is_alphanumeric() && !"_.,".contains(*c));
            let single = stop == Some('}');
            self.runs.push_str(if single { "" } else { "(" });
            self.groups.push(group(if single { "" } else { ")" }));
        }
    }

    fn script(&mut self, sign: char, level: Level) {
        if self.take('{') {
            self.runs.open(level);
            return self.groups.push(Group::Script);
        }
        if self.rest.starts_with("\\circ") {
            return;
        }
        let (script, rest) = self.rest.split_at(script_length(self.rest, level));
        let detached = self.runs.last_char() == Some(' ');
        if script.is_empty() || !(self.math || detached || script.starts_with('*')) {
            return self.runs.push(sign);
        }
        self.runs.push_at(level, script);
        self.rest = rest;
    }

    /// Markdown's `[^1]`.
    fn note_reference(&mut self) {
        let label = &self.rest[1..];
        let length = label.bytes().take_while(u8::is_ascii_alphanumeric).count();
        match label[length..].strip_prefix(']').filter(|_| length > 0) {
            Some(rest) => {
                self.runs.push_at(Level::Raised, &format!("{})", &label[..length]));
                self.rest = rest;
            }
            None => self.runs.push('['),
        }
    }

    fn command(&mut self) {
        let length = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let (name, rest) = self.rest.split_at(length);
        self.rest = rest;
        let is_command = self.math || rest.starts_with('{');
        match name {
            "" => self.escape(),
            "frac" | "dfrac" | "tfrac" if rest.starts_with('{') => {
                if self.runs.last_char().is_some_and(char::is_alphanumeric) {
                    self.runs.push(' ');
                }
                self.operand(Group::Numerator);
            }
            "phantom" | "hphantom" if rest.starts_with('{') => {
                self.rest = rest.split_once('}').map_or("", |(_, after)| after);
            }
            "sqrt" => {
                self.runs.push('√');
                self.operand(Group::Plain);
            }
            name if is_command && STYLES.contains(&name) => {
                if self.take('{') {
                    self.groups.push(Group::Plain(""));
                }
            }
            name => match symbols::from_command(name) {
                Some(symbol) => {
                    self.runs.push(symbol);
                    // In `\Delta K` the space only ends the command.
                    let next = rest.strip_prefix(' ').unwrap_or_default();
                    if symbol.is_alphabetic() && next.starts_with(char::is_alphanumeric) {
                        self.rest = next;
                    }
                }
                None => {
                    self.runs.push_str(if self.math { "" } else { "\\" });
                    self.runs.push_str(name);
                }
            },
        }
    }

    fn escape(&mut self) {
        match self.rest.chars().next() {
            Some(',' | ';') => self.runs.push(' '),
            Some(':' | ' ' | '\\') if self.math => self.runs.push(' '),
            Some('!') if self.math => {}
            Some(c) if self.math && c.is_ascii_punctuation() => self.runs.push(c),
            _ => return self.runs.push('\\'),
        }
        self.rest = &self.rest[1..];
    }
}

/// The bytes of a script that has no braces: a word, stars, or a signed number.
fn script_length(text: &str, level: Level) -> usize {
    let span =
        |text: &str, within: fn(char) -> bool| text.len() - text.trim_start_matches(within).len();
    if level == Level::Lowered || text.starts_with(char::is_alphabetic) {
        return span(text, char::is_alphanumeric);
    }
    let unsigned = text.strip_prefix(['-', '+', '−']).unwrap_or(text);
    let number = &unsigned[..span(unsigned, |c| c.is_ascii_digit() || c == '.' || c == ',')];
    match number.trim_end_matches(['.', ',']).len() {
        0 => span(text, |c| c == '*'),
        digits => text.len() - unsigned.len() + digits,
    }
}
