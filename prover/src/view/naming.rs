//! One name for each definition in a proof.
//!
//! A claims file may define a symbol twice, or redefine ¬, ∧ or ∨. A proof shows the bodies too, so
//! there each meaning needs a different symbol.

use super::figure::{Role, Token};
use crate::syntax::printer::Spelling;
use crate::syntax::term::{Definition, Kind, Term};
use gsix_check::Formulas;
use gsix_check::syntax::symbols::Form;
use gsix_check::syntax::token::FREE;
use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

/// A reader takes these free signs for a negation and an implication, so they are no last resort.
const TELLING_SIGNS: [char; 2] = ['∼', '→'];

/// The definitions by their index in the file, each with the symbol that shows it.
pub struct Names(BTreeMap<usize, (Arc<Definition>, Name)>);

struct Name {
    text: String,
    form: Form,
}

impl Names {
    /// The newest definition of a name keeps it.
    pub fn new(definitions: &[Arc<Definition>], table: &Formulas) -> Self {
        let mut namer = Namer::new(definitions, table);
        let mut names = BTreeMap::new();
        for definition in definitions.iter().rev() {
            names.insert(definition.index, (definition.clone(), namer.name(definition)));
        }
        Self(names)
    }

    /// The definitions, in the order of their file.
    pub fn definitions(&self) -> Vec<Arc<Definition>> {
        self.0.values().map(|(definition, _)| definition.clone()).collect()
    }

    pub fn spelling<'a>(&'a self, term: &'a Term) -> Spelling<'a> {
        let Some(definition) = term.definition() else { return Spelling::of(term) };
        let (_, name) = &self.0[&definition.index];
        Spelling { name: &name.text, form: name.form }
    }

    /// The name that the user has given a definition, if it is shown under another.
    pub fn replaced_name(&self, definition: &Definition) -> Option<Token> {
        let (_, name) = &self.0[&definition.index];
        if name.text == definition.name {
            return None;
        }
        let role = match definition.form {
            Form::Alone | Form::Function => Role::Word,
            Form::Prefix => Role::Tight,
            Form::Infix | Form::Or | Form::And => Role::Infix,
        };
        Some(Token::new(role, &definition.name))
    }
}

struct Namer<'a> {
    /// The variables, Six's own ¬, ∧ and ∨, and the names that have been given.
    taken: HashSet<String>,
    /// The names of the definitions and of their parameters, which no other definition should get.
    wished: HashSet<&'a str>,
    /// The words `d1`, `d2` and so on have been tried up to this number.
    last_number: usize,
}

impl<'a> Namer<'a> {
    fn new(definitions: &'a [Arc<Definition>], table: &Formulas) -> Self {
        let mut taken = HashSet::from(["¬", "∧", "∨"].map(String::from));
        taken.extend(table.names().iter().cloned());
        let mut wished = HashSet::new();
        for definition in definitions {
            for part in definition.body.subterms() {
                if let Kind::Variable = part.head().kind {
                    taken.insert(part.name().into());
                }
            }
            wished.insert(definition.name.as_str());
            wished.extend(definition.parameters.iter().map(String::as_str));
        }
        Self { taken, wished, last_number: 0 }
    }

    fn name(&mut self, definition: &Definition) -> Name {
        let name = if self.taken.contains(&definition.name) {
            self.free_sign(definition.form).unwrap_or_else(|| self.free_word(definition.form))
        } else {
            Name { text: definition.name.clone(), form: definition.form }
        };
        self.taken.insert(name.text.clone());
        name
    }

    fn is_free(&self, name: &str) -> bool {
        !self.taken.contains(name) && !self.wished.contains(name)
    }

    /// A sign for a prefix or an infix, and if possible one that looks like the sign which it replaces.
    fn free_sign(&self, form: Form) -> Option<Name> {
        let (preferred, form) = match form {
            Form::Prefix => ("∼□◇", Form::Prefix),
            Form::And => ("⊓⊗", Form::Infix),
            Form::Or => ("⊔⊕", Form::Infix),
            Form::Infix => ("⊃⇝", Form::Infix),
            Form::Alone | Form::Function => return None,
        };
        let others = FREE.chars().filter(|sign| !TELLING_SIGNS.contains(sign));
        let text =
            preferred.chars().chain(others).map(String::from).find(|sign| self.is_free(sign))?;
        Some(Name { text, form })
    }

    fn free_word(&mut self, form: Form) -> Name {
        let form = if form == Form::Alone { Form::Alone } else { Form::Function };
        loop {
            self.last_number += 1;
            let text = format!("d{}", self.last_number);
            if self.is_free(&text) {
                return Name { text, form };
            }
        }
    }
}
