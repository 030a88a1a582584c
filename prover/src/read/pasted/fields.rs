//! Cuts a line of a table into fields, at whatever parts its columns.

use super::markup;
use crate::read::repair::pattern::pattern;

const BOX_BARS: [char; 5] = ['│', '┃', '║', '┆', '∣'];

/// What parts the columns of a line, besides white space.
#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    BoxBar,
    Tab,
    Ampersand,
    Bar,
    Semicolon,
    Comma,
}

/// A part of a line.
#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub text: &'a str,
    /// The byte of the line at which it starts.
    pub start: usize,
}

impl<'a> Field<'a> {
    pub fn whole(line: &'a str) -> Self {
        Self { text: line, start: 0 }.trimmed()
    }

    pub fn end(self) -> usize {
        self.start + self.text.len()
    }

    pub fn trimmed(self) -> Self {
        let text = self.text.trim_start();
        Self { start: self.end() - text.len(), text: text.trim_end() }
    }

    /// Its part from the start of one field within it to the end of another.
    pub fn spanning(self, first: Self, last: Self) -> Self {
        Self {
            text: &self.text[first.start - self.start..last.end() - self.start],
            start: first.start,
        }
    }

    /// The rest of the field after a word at its start, if it starts with that word.
    pub fn after_word(self, word: &str) -> Option<Self> {
        let rest = self.text.strip_prefix(word)?;
        let is_whole_word = rest.is_empty() || rest.starts_with(char::is_whitespace);
        let after = Self { text: rest, start: self.end() - rest.len() };
        if is_whole_word { Some(after.trimmed()) } else { None }
    }

    /// Cuts it at each character that `parts`, but not within brackets or after a backslash. Empty parts
    /// are left out.
    pub fn split(self, parts: impl Fn(char) -> bool) -> Vec<Self> {
        let mut fields = Vec::new();
        let mut start = 0;
        let mut depth = 0_usize;
        let mut is_escaped = false;
        for (index, character) in self.text.char_indices() {
            match character {
                '{' | '(' => depth += 1,
                '}' | ')' => depth = depth.saturating_sub(1),
                _ if depth == 0 && !is_escaped && parts(character) => {
                    fields.push(Self { text: &self.text[start..index], start: self.start + start });
                    start = index + character.len_utf8();
                }
                _ => {}
            }
            is_escaped = character == '\\' && !is_escaped;
        }
        fields.push(Self { text: &self.text[start..], start: self.start + start });
        fields.into_iter().map(Self::trimmed).filter(|field| !field.text.is_empty()).collect()
    }

    pub fn columns(self, separator: Option<Separator>) -> Vec<Self> {
        self.split(|character| match separator {
            Some(Separator::BoxBar) => BOX_BARS.contains(&character),
            Some(Separator::Tab) => character == '\t',
            Some(Separator::Ampersand) => character == '&',
            Some(Separator::Bar) => character == '|',
            Some(Separator::Semicolon) => character == ';',
            Some(Separator::Comma) => character == ',',
            None => false,
        })
    }

    pub fn pieces(self) -> Vec<Self> {
        self.split(char::is_whitespace)
    }

    /// Finds what parts the columns. `|` and `&` may also name a connective, so they count only where
    /// nothing plainer does.
    pub fn separator(self) -> Option<Separator> {
        let count = |separator| self.columns(Some(separator)).len();
        let has = |character| self.text.contains(character);
        if self.text.contains(BOX_BARS) {
            Some(Separator::BoxBar)
        } else if has('|') && !(has('\t') && count(Separator::Tab) > count(Separator::Bar)) {
            Some(Separator::Bar)
        } else if has('&') && (has('\\') || has('$') || self.text.matches('&').count() > 1) {
            Some(Separator::Ampersand)
        } else if has('\t') {
            Some(Separator::Tab)
        } else {
            [Separator::Semicolon, Separator::Comma].into_iter().find(|&one| count(one) > 1)
        }
    }
}

/// A line without what only lays it out. Each other character stays where the line has it.
pub struct BareLine {
    /// In LaTeX one line may hold several rows. Here line feeds part them.
    pub text: String,
    /// Whether LaTeX's `\\` ends a row, which shows that `&` parts its columns.
    pub is_latex: bool,
}

impl BareLine {
    pub fn of(line: &str) -> Self {
        let bare = markup::without_layout(line);
        let row_end = pattern!(r"\\\\(?:\[[^\]]*\])?|\\cr\b|\\tabularnewline\b");
        let is_latex = row_end.is_match(&bare);
        let line_feeds = |found: &regex_lite::Captures| "\n".repeat(found[0].len());
        Self { text: row_end.replace_all(&bare, line_feeds).into(), is_latex }
    }

    pub fn rows(&self) -> Vec<Field<'_>> {
        let mut rows = Vec::new();
        let mut start = 0;
        for text in self.text.split('\n') {
            rows.push(Field { text, start }.trimmed());
            start += text.len() + 1;
        }
        // A formula may open or close around the rows.
        rows.retain(|row| !matches!(row.text, "" | "$" | "$$" | r"\[" | r"\]"));
        rows
    }
}

/// Whether the text is a horizontal rule of Markdown, of ASCII art or of box drawing.
pub fn is_a_rule(text: &str) -> bool {
    let is_box_drawing = |c| ('\u{2500}'..='\u{257F}').contains(&c);
    let is_a_stroke = |c| "-=_—–".contains(c) || (is_box_drawing(c) && !BOX_BARS.contains(&c));
    let is_in_a_rule = |c: char| is_a_stroke(c) || is_box_drawing(c) || "+|: \t".contains(c);
    text.contains(is_a_stroke) && text.chars().all(is_in_a_rule)
}
