//! A connective looks like no other, and ≤ looks like an order: rules 9 and 10 of SPEC.md.

use crate::syntax::condition::Relation;
use crate::syntax::fault::Slip;
use crate::syntax::lexer::{Lexer, is_word_character, starts_word};
use crate::syntax::reader::Reader;
use crate::syntax::symbols::{Meaning, of_six};
use crate::syntax::tables::matrix::{Head, Matrix};
use crate::syntax::token::{Token, is_printed_sign, longest_spelling, spelling};
use std::collections::{HashMap, HashSet};

/// Each spelling, with the one that it looks like.
#[rustfmt::skip]
const LOOK_ALIKES: [(&str, &str); 18] = [
    ("<->", "↔"), ("⟷", "↔"), ("->", "→"), ("⟶", "→"),
    (r"/\", "∧"), (r"\/", "∨"), ("&&", "&"), ("||", "|"),
    ("~", "∼"), ("∽", "∼"), ("[]", "□"), ("<>", "◇"), ("⟂", "⊥"),
    ("◦", "∘"), ("○", "∘"), ("∆", "Δ"), ("∙", "·"), ("⋅", "·"),
];

/// A spelling in the head of a table or of a definition.
#[derive(Clone)]
struct Given {
    spelled: String,
    /// The name of the symbol that has got a meaning there.
    symbol: String,
    line: usize,
}

#[derive(Clone, Default)]
pub struct Spellings {
    /// The spellings in the heads since the newest matrix line, by their looks.
    by_look: HashMap<String, Given>,
    /// The spellings in the heads above that line, by their own text. They have lost their meaning, but a
    /// person recalls it.
    ended: HashMap<String, Given>,
    /// For each symbol, the newest head that has given it a meaning.
    by_symbol: HashMap<String, Given>,
    /// The symbols for which a person may take two spellings to be two connectives. Each is to be
    /// written as its newest head spells it.
    told_apart: HashSet<String>,
}

impl Spellings {
    pub fn see_matrix(&mut self) {
        // All else starts afresh.
        let Self { by_look, mut ended, .. } = std::mem::take(self);
        ended.extend(by_look.into_values().map(|given| (given.spelled.clone(), given)));
        self.ended = ended;
    }

    /// Notes a head that the reader has not taken yet.
    pub fn see_head(&mut self, head: &Head, reader: &Reader, line: usize) -> Result<(), Slip> {
        // After `&` and then `and`, a person cannot tell which of the two tables ∧ means.
        if let Some(Token::Sign(sign)) = spelling(&head.name)
            && let Some(first) = self.by_symbol.get(&sign.to_string())
            && !first.is_printed()
        {
            self.told_apart.insert(sign.into());
        }
        self.give(Given { spelled: head.name.clone(), symbol: head.symbol.clone(), line })?;
        if looks_like_a_formula(head, reader) {
            return Err(Slip::FormulaAsName { name: head.name.clone() });
        }
        Ok(())
    }

    /// Notes a definition that the reader has not taken yet. `defined` is the token that gets a meaning,
    /// and `in_body` has each spelling with which the body writes that same symbol.
    pub fn see_definition(
        &mut self,
        defined: &Lexer,
        in_body: &[&str],
        reader: &Reader,
        line: usize,
    ) -> Result<(), Slip> {
        let given = Given { spelled: defined.spelled().into(), symbol: defined.name.clone(), line };
        // In `def a ∧ b := a & (a → b)`, the writer means to keep `&` as it was.
        let differs = |spelled: &str| look(spelled) != look(&given.spelled);
        let replaces_another_spelling = match self.by_symbol.get(&given.symbol) {
            Some(earlier) => differs(&earlier.spelled),
            None => reader.symbol(&given.symbol).is_some() && !given.is_printed(),
        };
        if replaces_another_spelling || in_body.iter().any(|spelled| differs(spelled)) {
            self.told_apart.insert(given.symbol.clone());
        }
        self.give(given)
    }

    /// Checks a token of a claim or of a definition's body.
    pub fn check_use(&self, token: &Lexer, reader: &Reader) -> Result<(), Slip> {
        let spelled = token.spelled();
        let symbol = match token.token {
            Token::Sign('∼') if reader.symbol("∼").is_none() => "¬",
            Token::Sign(_) | Token::Declared => &token.name,
            // In a matrix, ≤ is read by ∧.
            Token::Affirmed(Relation::Below) | Token::Denied(Relation::Below)
                if reader.matrix().is_some() =>
            {
                return self.check_told_apart("∧", "∧");
            }
            _ => return Ok(()),
        };
        let recalled = self.by_look.get(&look(spelled)).or(self.ended.get(spelled));
        match recalled {
            Some(given) if given.symbol != symbol => Err(given.mistaken_for(spelled)),
            _ => self.check_told_apart(spelled, symbol),
        }
    }

    /// If two spellings of the symbol are told apart, it must be written as its newest head spells it.
    fn check_told_apart(&self, spelled: &str, symbol: &str) -> Result<(), Slip> {
        if self.told_apart.contains(symbol)
            && let Some(head) = self.by_symbol.get(symbol)
            && look(&head.spelled) != look(spelled)
        {
            let other = head.spelled.clone();
            return Err(Slip::SecondSpelling { spelled: spelled.into(), other, line: head.line });
        }
        Ok(())
    }

    /// Notes the spelling of a head, which must not look like one that stands for another symbol.
    fn give(&mut self, given: Given) -> Result<(), Slip> {
        self.by_symbol.insert(given.symbol.clone(), given.clone());
        // A head such as `&` gives a meaning to the printed symbol too.
        for spelled in [&given.spelled, &given.symbol] {
            let entry = Given { spelled: spelled.clone(), ..given.clone() };
            if let Some(earlier) = self.by_look.insert(look(spelled), entry)
                && earlier.symbol != given.symbol
            {
                return Err(earlier.mistaken_for(spelled));
            }
        }
        Ok(())
    }
}

impl Given {
    /// Whether the spelling looks like the symbol as it is printed, as `/\` does and `&` does not.
    fn is_printed(&self) -> bool {
        look(&self.spelled) == look(&self.symbol)
    }

    /// The slip of a spelling that looks like this one, and stands for another symbol.
    fn mistaken_for(&self, spelled: &str) -> Slip {
        Slip::TwoMeanings { spelled: spelled.into(), other: self.spelled.clone(), line: self.line }
    }
}

/// Names that look alike have the same look, also with an index as in `->1` and `→1`.
fn look(name: &str) -> String {
    let signs = name.trim_end_matches(is_word_character);
    match LOOK_ALIKES.iter().find(|(listed, _)| *listed == signs) {
        Some((_, alike)) => [alike, &name[signs.len()..]].concat(),
        None => name.into(),
    }
}

/// Whether a person would take the name of the table for several tokens, or for a relation.
fn looks_like_a_formula(head: &Head, reader: &Reader) -> bool {
    match spelling(&head.name) {
        // Many matrix files name a conditional so.
        Some(Token::Affirmed(_) | Token::Denied(_)) => !matches!(&*head.name, "=>" | "<=>"),
        Some(_) => false,
        None => has_a_letter_and_a_symbol(head) || ends_in_an_operands_start(&head.name, reader),
    }
}

/// Whether the name has both a letter and a sign, as `p∧q` and the constant `¬p` do. A connective with
/// operands may still end in an index, as `→L` does.
fn has_a_letter_and_a_symbol(head: &Head) -> bool {
    let stem = match head.arity {
        0 => &head.name,
        _ => head.name.trim_end_matches(is_word_character),
    };
    let mut signs = stem.match_indices(|c| !is_word_character(c));
    stem.contains(starts_word) && signs.any(|(start, _)| longest_spelling(&stem[start..]).is_some())
}

/// Whether the name is one sign followed by a prefix or a constant, as `¬¬`, `∧¬` and `¬⊤` are.
fn ends_in_an_operands_start(name: &str, reader: &Reader) -> bool {
    let Some((Token::Sign(_), rest)) = longest_spelling(name) else { return false };
    let Some((Token::Sign(second), _)) = longest_spelling(rest) else { return false };
    let second = second.to_string();
    let symbol = reader.symbol(&second).or_else(|| of_six(&second));
    !rest.starts_with(is_word_character) && symbol.is_some_and(|symbol| symbol.arity < 2)
}

/// α ≤ β is read as α ∧ β ≈ α. Where a head such as `&` has given ∧ its table, a person may not see
/// that, and takes ≤ for an order. In an order each value is ≤ itself.
pub fn check_order(matrix: &Matrix, meet: &Meaning) -> Result<(), Slip> {
    let &Meaning::Table(index) = meet else { return Ok(()) };
    let table = &matrix.tables[index];
    if is_printed_sign(&table.name) {
        return Ok(());
    }
    for (value, name) in matrix.values.iter().enumerate() {
        let on_the_diagonal = table.cells[value * matrix.values.len() + value];
        if on_the_diagonal != 1 << value {
            return Err(Slip::NoOrder { meet: table.name.clone(), value: name.clone() });
        }
    }
    Ok(())
}
