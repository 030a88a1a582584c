//! The signs in ASCII, spelled so that they are read back as themselves.

use gsix_check::syntax::lexer::is_word_character;
use std::collections::BTreeSet;

/// Each sign with spellings that the claim parser reads, the plainest first. One that ends in a space
/// is a prefix or a command of LaTeX.
#[rustfmt::skip]
const SPELLINGS: [(char, &[&str]); 22] = [
    ('¬', &["~", "!"]), ('∇', &["<>", "nabla "]), ('Δ', &["[]", "delta "]),
    ('∘', &["circ "]), ('•', &["bullet "]),
    ('∧', &["&", r"/\"]), ('∨', &["|", r"\/"]), ('⊤', &["top"]), ('⊥', &["bot"]),
    ('⇒', &["=>", "|-"]), ('⇏', &["=/>"]), ('⇔', &["<=>"]), ('⇎', &["<=/>"]),
    ('≈', &["=="]), ('≉', &["=/="]), ('≤', &["<="]), ('≰', &["</="]),
    ('→', &["->"]), ('↔', &["<->"]), ('∼', &[r"\sim "]), ('⊃', &[r"\supset "]),
    ('…', &["..."]),
];

/// The signs that a spelling looks like, though it stands for another.
pub fn look_alikes(spelling: &str) -> &'static [&'static str] {
    match spelling {
        "[]" => &["□", "◻", "☐"],
        "<>" => &["◇", "◊", "⋄", "♢"],
        "~" => &["∼", "∽"],
        _ => &[],
    }
}

/// The names that a claim and its logic bring along, which no spelling may disturb.
#[derive(Clone, Default)]
pub struct Names {
    /// These must stay as they are, as a value or the name of a claim must.
    pub fixed: Vec<String>,
    /// These are the names of tables. LaTeX cannot stand in their heads.
    pub of_tables: Vec<String>,
    pub of_definitions: Vec<String>,
}

impl Names {
    pub fn union<'a>(all: impl Iterator<Item = &'a Self> + Clone) -> Self {
        let distinct = |list: fn(&Self) -> &Vec<String>| {
            Vec::from_iter(BTreeSet::from_iter(all.clone().flat_map(list).cloned()))
        };
        Self {
            fixed: distinct(|names| &names.fixed),
            of_tables: distinct(|names| &names.of_tables),
            of_definitions: distinct(|names| &names.of_definitions),
        }
    }

    fn of_connectives(&self) -> impl Iterator<Item = &String> {
        self.of_tables.iter().chain(&self.of_definitions)
    }

    /// Whether the sign is a part of some name, which would become another name without it.
    fn need(&self, sign: char) -> bool {
        let is_a_part_of = |name: &String| name.contains(sign) && name.chars().count() > 1;
        self.fixed.iter().any(|name| name.contains(sign)) || self.of_connectives().any(is_a_part_of)
    }

    /// Whether the spelling is read as the sign, and looks like no other connective.
    fn allow(&self, sign: char, spelling: &str) -> bool {
        let spelling = spelling.trim_end();
        let is_latex = |text: &str| text.starts_with('\\');
        let rules_out_latex = |name: &String| is_latex(name) || name.contains(sign);
        if is_latex(spelling) && self.of_tables.iter().any(rules_out_latex) {
            return false;
        }
        let is_taken = self.of_tables.iter().any(|name| name.contains(spelling));
        let misleads = self.of_connectives().any(|name| look_alikes(spelling).contains(&&**name));
        !is_taken && !misleads
    }
}

/// A spelling for each sign that can have one.
#[derive(Clone)]
pub struct Ascii(Vec<(char, &'static str)>);

impl Ascii {
    pub fn among(names: &Names) -> Self {
        let mut chosen = Vec::new();
        for (sign, spellings) in SPELLINGS {
            if !names.need(sign)
                && let Some(spelling) = spellings.iter().find(|one| names.allow(sign, one))
            {
                chosen.push((sign, *spelling));
            }
        }
        Self(chosen)
    }

    /// Spells the signs of the text. A spelling that is a word is kept apart from the words beside it.
    pub fn spell(&self, text: &str) -> String {
        let mut spelled = String::new();
        for (start, character) in text.char_indices() {
            let Some(&(_, spelling)) = self.0.iter().find(|(sign, _)| *sign == character) else {
                spelled.push(character);
                continue;
            };
            let rest = &text[start + character.len_utf8()..];
            if spelling.starts_with(is_word_character) && spelled.ends_with(is_word_character) {
                spelled.push(' ');
            }
            spelled += if rest.starts_with(' ') { spelling.trim_end() } else { spelling };
            if spelled.ends_with(is_word_character) && rest.starts_with(is_word_character) {
                spelled.push(' ');
            }
        }
        spelled
    }
}
