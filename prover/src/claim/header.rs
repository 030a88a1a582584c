//! The lines that stand before a claim, in a claims file and in a shown answer.

use super::Claim;
use crate::logic::Origin;
use crate::logic::header::texts;
use crate::syntax::ascii::Names;
use crate::syntax::definitions::needed_by;
use crate::syntax::term::Definition;
use std::sync::Arc;

impl Claim {
    /// The definitions that it needs, directly or not, in the order of their file.
    pub fn definitions(&self) -> Vec<Arc<Definition>> {
        if self.is_plain() {
            return Vec::new();
        }
        let meet = self.in_tables().and_then(|in_tables| in_tables.meet.as_ref());
        needed_by(self.terms().chain(meet))
    }

    /// Those of its definitions that its writer has made, and that no name or matrix brings along.
    pub fn users_definitions(&self) -> Vec<Arc<Definition>> {
        let mut definitions = self.definitions();
        if *self.logic.origin() != Origin::UsersDefinitions {
            definitions.retain(|definition| !self.logic.has_definition(definition));
        }
        definitions
    }

    /// The lines of a claims file under which it has its meaning.
    pub fn header(&self) -> Vec<String> {
        let mut lines = texts(self.logic.header_of_values());
        lines.extend(lines_of(&self.definitions()));
        lines
    }

    /// The lines before a shown answer, from which `import` knows its logic and its definitions. The
    /// tables of a user's matrix are long, so `is_brief` leaves them out.
    pub fn preamble(&self, is_brief: bool) -> Vec<String> {
        let logic = &self.logic;
        let (mut lines, definitions) = match logic.origin() {
            Origin::UsersMatrix if is_brief => (Vec::new(), self.users_definitions()),
            // `import` reads these tables as a claims file, where a sign such as ¬ for `neg` has no
            // meaning until it is defined. So the logic's own definitions are given too.
            Origin::UsersMatrix if logic.tables().is_some() => return self.header(),
            Origin::UsersDefinitions => (logic.announcement(), logic.definitions().into()),
            _ => (logic.announcement(), self.users_definitions()),
        };
        lines.extend(lines_of(&definitions));
        lines
    }

    /// Its name, and those of the values and the connectives that a shown answer may have.
    pub fn names(&self) -> Names {
        let matrix = self.logic.matrix();
        let mut names = Names { fixed: matrix.values.clone(), ..Names::default() };
        names.fixed.extend(self.name.clone());
        for symbol in self.logic.symbols().iter().flat_map(|symbols| &symbols.all) {
            // Such a name is no sign, whatever it looks like.
            names.fixed.extend(symbol.foreign_name.clone());
            // In the head of a table, no space may part a function from its bracket.
            if symbol.arity > 2 {
                names.fixed.push(symbol.name.clone());
            }
            names.of_tables.push(symbol.foreign_name.as_ref().unwrap_or(&symbol.name).clone());
        }
        names.of_definitions.extend(self.definitions().iter().map(|one| one.name.clone()));
        names
    }
}

fn lines_of(definitions: &[Arc<Definition>]) -> impl Iterator<Item = String> {
    definitions.iter().map(|definition| definition.line.clone())
}
