//! The definitions of a claims file, with the names that the checker's reader has no need to keep.

use super::spelling;
use gsix_check::syntax::definitions::{Definitions, Form, Meaning, Symbol};
use std::collections::BTreeSet;
use std::sync::{Arc, PoisonError, RwLock, RwLockReadGuard};

pub struct Definition {
    pub name: String,
    pub form: Form,
    pub parameters: Vec<String>,
    pub body: Vec<Symbol>,
    /// As `gsix fmt` writes it.
    pub line: String,
}

/// In the order of the file.
pub type Library = [Definition];

/// It grows as a file is read, and each of the file's claims shares it.
#[derive(Clone, Default)]
pub struct SharedLibrary(Arc<RwLock<Vec<Definition>>>);

impl SharedLibrary {
    /// Adds the reader's newest definition, which came from this line.
    pub fn add(&self, read: &Definitions, line: &str) {
        let place = read.bodies.len() - 1;
        let head = spelling::tokens(line).skip(1).take_while(|token| token.token != '≔');
        let mut parameters = Vec::from_iter(
            head.filter(|token| !"(,)".contains(token.token)).map(|token| token.name),
        );
        let is_new = |name: &String| {
            read.by_name.get(name).is_some_and(|own| own.meaning == Meaning::Defined(place))
        };
        let Some(form) =
            parameters.iter().find(|name| is_new(name)).map(|name| read.by_name[name].form)
        else {
            return;
        };
        let name =
            parameters.remove(usize::from(matches!(form, Form::NewInfix | Form::And | Form::Or)));
        let mut all = self.0.write().unwrap_or_else(PoisonError::into_inner);
        // A reading in parallel that was given up may have added some.
        all.truncate(place);
        all.push(Definition {
            name,
            form,
            parameters,
            body: read.bodies[place].clone(),
            line: line.into(),
        });
    }

    pub fn read(&self) -> RwLockReadGuard<'_, Vec<Definition>> {
        self.0.read().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The places of the definitions that these symbols need, directly or not, in order.
pub fn needed<'a>(library: &'a Library, symbols: impl Iterator<Item = &'a Symbol>) -> Vec<usize> {
    let (mut pending, mut places) = (Vec::from_iter(symbols), BTreeSet::new());
    while let Some(symbol) = pending.pop() {
        match symbol.meaning {
            Meaning::Defined(place) if places.insert(place) => pending.extend(&library[place].body),
            _ => {}
        }
    }
    places.into_iter().collect()
}
