//! Takes a parsed line: a setting changes how later lines are read, and a claim gets its terms and its
//! logic.

use super::{Content, Lines};
use crate::claim::condition::{Condition, Written};
use crate::claim::in_six::InSix;
use crate::claim::in_tables::InTables;
use crate::claim::{self, Claim, Unfolded};
use crate::logic::{Logic, named, range};
use crate::matrix::name::Name;
use crate::read::language::{Language, formulas_of};
use crate::syntax::definitions::needed_by;
use crate::syntax::spelling;
use crate::syntax::term::{Definition, Term};
use gsix_check::Formula;
use gsix_check::syntax::condition::{self, Relation, premises_and_conclusion};
use gsix_check::syntax::expansion::{Range, fresh_variables_for};
use gsix_check::syntax::fault::Fault;
use gsix_check::syntax::line::{self, Statement, split_name};
use gsix_check::syntax::reader::{self, Line as Parsed, Reader};
use gsix_check::syntax::six::OfSix;
use gsix_check::syntax::symbols::{Meaning, Symbol};
use gsix_check::syntax::tables::matrix::Matrix as Tables;
use gsix_check::syntax::tables::{meaning, subformulas::Number};
use std::sync::Arc;

/// Where a file with a range has more definitions, only those that a claim uses belong to its logic.
const MOST_DEFINITIONS: usize = 64;

impl Lines<'_> {
    pub(super) fn take(&mut self, mut parsed: Parsed, text: &str) -> Result<Content, Fault> {
        let keeps_brackets = self.keeps_brackets(&mut parsed, text);
        Ok(match parsed {
            Parsed::Empty => Content::Empty,
            Parsed::Range(range) => {
                self.change_values(parsed, text)?;
                Content::Setting(range::line(range))
            }
            Parsed::Matrix(_) => {
                self.change_values(parsed, text)?;
                // The proved checker reads no other white space than plain spaces.
                Content::Setting(Vec::from_iter(text.split_whitespace()).join(" "))
            }
            Parsed::Table(_) => {
                self.change_values(parsed, text)?;
                // The indent of a row aligns its bar.
                Content::Setting(text.trim_end().into())
            }
            Parsed::Definition(definition) => {
                let line = if keeps_brackets { Some(spelling::definition(text)) } else { None };
                Content::Setting(self.define(definition, line))
            }
            Parsed::Claim(statement) => {
                let typed = if keeps_brackets { Some(split_name(text).1) } else { None };
                Content::Claim(self.claim(&statement, text, typed)?)
            }
        })
    }

    /// Tells whether the line is to be printed with its writer's brackets. That is so if it has no
    /// tables, and the checker's grammar gives it the same trees. Any other is printed from its trees.
    fn keeps_brackets(&self, parsed: &mut Parsed, text: &str) -> bool {
        if self.reader.matrix().is_some() {
            return false;
        }
        if self.aliases.is_none() {
            return true;
        }
        match Language::of_checker(&self.reader).parse(text) {
            Ok(mut by_checker) => formulas_of(&mut by_checker) == formulas_of(parsed),
            Err(_) => false,
        }
    }

    /// Takes a range, a matrix line or a line of a table.
    fn change_values(&mut self, parsed: Parsed, text: &str) -> Result<(), Fault> {
        if let Parsed::Matrix(_) = parsed {
            self.heads.finish(&self.reader, self.origin, &mut self.remarks);
        }
        self.values_line_count += usize::from(!matches!(parsed, Parsed::Table(_)));
        self.reader.take(text, parsed)?;
        self.current = None;
        if let Some(aliases) = &mut self.aliases {
            aliases.declare(&self.reader);
        }
        Ok(())
    }

    /// Takes a definition, and returns its line as `gsix fmt` writes it.
    fn define(&mut self, parsed: line::Definition, line: Option<String>) -> String {
        let definition = self.definitions.build_next(&parsed, self.reader.matrix(), line);
        let line = definition.line.clone();
        let definition = self.of_chosen_logic(&parsed).unwrap_or_else(|| Arc::new(definition));
        self.definitions.0.push(definition);
        self.reader.define(parsed);
        // Within a range, the file's definitions make up its logic.
        if self.reader.matrix().is_none() {
            self.current = None;
        }
        line
    }

    /// Returns the chosen logic's next definition, if the file has just repeated it and all before it.
    /// The file then shares that definition, so that [`Logic::has_definition`] knows it in a term.
    fn of_chosen_logic(&self, parsed: &line::Definition) -> Option<Arc<Definition>> {
        let next = self.chosen.definitions().get(self.definitions.0.len())?;
        let follows_the_others =
            self.definitions.0.last().is_none_or(|last| self.chosen.has_definition(last));
        if follows_the_others && next.parsed(self.reader.matrix()) == *parsed {
            return Some(next.clone());
        }
        None
    }

    /// The claim of a parsed statement. `text` is its line, which gives the name. `typed` is the text
    /// of the statement, if its writer's brackets are to be kept.
    pub fn claim(
        &mut self,
        statement: &Statement,
        text: &str,
        typed: Option<&str>,
    ) -> Result<Claim, Fault> {
        self.forecast.check(&self.reader.definitions, statement)?;
        if self.is_a_plain_sequent(statement) {
            return Ok(self.reader.claim(text, statement)?.into());
        }
        let name = self.reader.count_claim(text)?;
        let valid = !statement.is_denied;
        let (logic, conditions, unfolded) = match &self.reader.logic {
            &reader::Logic::Six(range) => {
                let (sequent, unfolded) = self.reader.expand_in_six(statement, range)?;
                let conditions = self.conditions(statement, &unfolded, Formula::index);
                let (premises, _) = premises_and_conclusion(&conditions);
                let fresh_variables =
                    premises.iter().map(|one| fresh_variables_for(one.relation, range)).sum();
                let expanded = gsix_check::Claim { name: name.clone(), sequent, valid };
                let in_six = InSix::new(expanded, fresh_variables);
                (self.logic_in_range(range, &conditions), conditions, Unfolded::InSix(in_six))
            }
            reader::Logic::Tables(of_file) => {
                let logic = self
                    .current
                    .get_or_insert_with(|| logic_in_tables(self.chosen, of_file, &self.name));
                let logic = logic.clone();
                let tables = logic.tables().expect("the logic of tables has them").clone();
                let Reader { symbols, definitions, .. } = &mut self.reader;
                let unfolded = meaning::unfold(statement, symbols, definitions)?;
                let conditions =
                    self.conditions(statement, &unfolded.written, |Number(index)| index);
                let in_tables = InTables::new(unfolded, tables, self.meet_for(statement)?)?;
                (logic, conditions, Unfolded::InTables(in_tables.into()))
            }
        };
        let parsed = claim::Parsed { name, valid, conditions, typed: typed.map(Box::from) };
        Ok(Claim::new(logic, parsed, unfolded))
    }

    /// The term of a formula that was parsed at this line.
    pub fn term(&self, symbols: &[Symbol]) -> Term {
        self.definitions.term(symbols, self.reader.matrix())
    }

    /// A plain sequent says just what its kernel sequent does, so its terms need not be kept.
    fn is_a_plain_sequent(&self, statement: &Statement) -> bool {
        let is_a_digit =
            |symbol: &Symbol| matches!(symbol.meaning, Meaning::BuiltIn(OfSix::Zero | OfSix::One));
        !self.keeps_terms
            && self.range() == Some(Range::Six)
            && self.definitions.0.is_empty()
            && matches!(&statement.conditions[..], [only] if only.relation == Relation::Entails)
            && !statement.symbols().any(is_a_digit)
    }

    /// Pairs the term of each parsed formula with the index that unfolding has given it.
    fn conditions<Index: Copy>(
        &self,
        statement: &Statement,
        unfolded: &[condition::Condition<Index>],
        index_of: impl Fn(Index) -> usize,
    ) -> Vec<Condition> {
        let mut conditions = Vec::new();
        for (parsed, unfolded) in statement.conditions.iter().zip(unfolded) {
            let sides = [0, 1].map(|side| {
                let mut formulas = Vec::new();
                for (tree, &index) in parsed.sides[side].iter().zip(&unfolded.sides[side]) {
                    let term = self.term(&tree.symbols);
                    formulas.push(Written { term, index: index_of(index), set: tree.set });
                }
                formulas
            });
            conditions.push(Condition { sides, relation: parsed.relation });
        }
        conditions
    }

    /// Under tables, the term `α ∧ β` by which ≤ is read, if the statement has ≤.
    fn meet_for(&self, statement: &Statement) -> Result<Option<Term>, Fault> {
        if !statement.has(Relation::Below) {
            return Ok(None);
        }
        let meet = meaning::meet(&self.reader.symbols)?;
        Ok(Some(self.definitions.apply(meet, Term::letters(2), self.reader.matrix())))
    }

    /// Finds the logic of a claim that has these conditions, and whose variables have this range.
    fn logic_in_range(&mut self, range: Range, conditions: &[Condition]) -> Logic {
        if range == Range::Six {
            return Logic::default();
        }
        if self.chosen.range() == Some(range) && !self.chosen.is_of_a_claims_file() {
            return self.chosen.clone();
        }
        if let Some(current) = &self.current {
            return current.clone();
        }
        let definitions = &self.definitions.0;
        // A logic that its user has named is shown with its definitions, whichever they are.
        let named = if self.name.is_none() { named::recognize(range, definitions) } else { None };
        let logic = match named {
            Some(named) => named,
            None if definitions.len() <= MOST_DEFINITIONS => {
                Logic::of_definitions(range, definitions.clone()).called(self.name.clone())
            }
            // This logic is the claim's alone, so it is not kept for the next one.
            None => {
                let formulas = conditions.iter().flat_map(claim::condition::formulas);
                let needed = needed_by(formulas.map(|one| &one.term));
                return Logic::of_definitions(range, needed).called(self.name.clone());
            }
        };
        self.current.insert(logic).clone()
    }
}

/// A file may only add tables to those of a chosen logic. If it adds none, the logic is that one. But
/// under the logic of a claims file, a claim gets the logic that it would have in that file.
fn logic_in_tables(chosen: &Logic, of_file: &Tables, name: &Option<Name>) -> Logic {
    let adds_none = chosen.tables().is_some_and(|one| one.tables.len() == of_file.tables.len());
    if adds_none && !chosen.is_of_a_claims_file() {
        return chosen.clone();
    }
    Logic::of_tables(of_file).called(name.clone())
}
