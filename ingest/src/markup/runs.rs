//! Text cut where it leaves or rejoins the line.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Base,
    Lowered,
    Raised,
}

#[derive(Debug)]
pub struct Run {
    pub level: Level,
    /// A script inside a script is a run of its own, so that their digits stay apart.
    depth: usize,
    /// White space is ` `, or `\n` for a line break.
    pub text: String,
}

#[derive(Default)]
pub struct Runs {
    runs: Vec<Run>,
    open: Vec<Level>,
}

impl Runs {
    pub fn open(&mut self, level: Level) {
        self.open.push(level);
    }

    pub fn close(&mut self) {
        self.open.pop();
    }

    pub fn push(&mut self, c: char) {
        let c = match c {
            '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => return,
            '\n' | '\r' => '\n',
            c if c.is_whitespace() || c.is_control() => ' ',
            c => c,
        };
        let (level, depth) = (self.open.last().copied().unwrap_or(Level::Base), self.open.len());
        match self.runs.last_mut() {
            Some(run) if (run.level, run.depth) == (level, depth) => run.text.push(c),
            _ => self.runs.push(Run { level, depth, text: c.into() }),
        }
    }

    pub fn push_str(&mut self, text: &str) {
        text.chars().for_each(|c| self.push(c));
    }

    /// Writes a script of its own. Inside one of the same level it adds to that.
    pub fn push_at(&mut self, level: Level, text: &str) {
        if self.open.last() == Some(&level) {
            return self.push_str(text);
        }
        self.open(level);
        self.push_str(text);
        self.close();
    }

    pub fn last_char(&self) -> Option<char> {
        self.runs.last()?.text.chars().next_back()
    }

    pub fn finish(self) -> Vec<Run> {
        self.runs
    }
}
