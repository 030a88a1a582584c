//! The definitions of a claims file, and the way between terms and the trees of the checker's reader.

use super::printed::{Role, Token, plain};
use super::printer::{self, Brackets, Spelling};
use super::term::{Definition, Head, Kind, Term};
use gsix_check::syntax::line;
use gsix_check::syntax::symbols::{Meaning, Symbol, alone, of_six};
use gsix_check::syntax::tables::matrix::Matrix as Tables;
use std::collections::BTreeMap;
use std::sync::Arc;

/// The definitions that a file has had so far, in its order.
#[derive(Clone, Default)]
pub struct Definitions(pub Vec<Arc<Definition>>);

impl Definitions {
    /// The term of a formula that the checker's reader has parsed under these definitions and tables.
    pub fn term(&self, symbols: &[Symbol], tables: Option<&Tables>) -> Term {
        self.body(symbols, tables, &[])
    }

    /// Builds the definition that the reader has parsed after these, and does not add it. `line` is
    /// its text with the writer's brackets. If there is none, the text is printed from the tree.
    pub fn build_next(
        &self,
        parsed: &line::Definition,
        tables: Option<&Tables>,
        line: Option<String>,
    ) -> Definition {
        let mut definition = Definition {
            index: self.0.len(),
            name: parsed.name.clone(),
            form: parsed.form,
            parameters: parsed.parameters.clone(),
            body: self.body(&parsed.body, tables, &parsed.parameters),
            line: String::new(),
        };
        let printed = || format!("def {}", plain(&definition.equation(Spelling::of)));
        definition.line = line.unwrap_or_else(printed);
        definition
    }

    /// The term of a connective that the reader knows, on these operands.
    pub fn apply(&self, symbol: &Symbol, operands: Vec<Term>, tables: Option<&Tables>) -> Term {
        Term::new(self.head(symbol, tables, &[]), operands)
    }

    fn body(&self, symbols: &[Symbol], tables: Option<&Tables>, parameters: &[String]) -> Term {
        // Each symbol follows its operands, so it finds them at the top of the stack.
        let mut stack: Vec<Term> = Vec::new();
        for symbol in symbols {
            let operands = stack.split_off(stack.len() - symbol.arity);
            stack.push(Term::new(self.head(symbol, tables, parameters), operands));
        }
        stack.pop().expect("the reader parses no empty formula")
    }

    fn head(&self, symbol: &Symbol, tables: Option<&Tables>, parameters: &[String]) -> Head {
        let (name, kind) = match symbol.meaning {
            Meaning::Variable(ref name) => (name.as_str(), Kind::Variable),
            Meaning::Parameter(index) => (parameters[index].as_str(), Kind::Parameter(index)),
            Meaning::BuiltIn(connective) => (connective.name(), Kind::Connective),
            Meaning::Table(index) => {
                let tables = tables.expect("the reader knows a table only under a matrix");
                (tables.tables[index].name.as_str(), Kind::Connective)
            }
            Meaning::Defined(index) => return Head::defined(&self.0[index]),
        };
        Head { name: name.into(), kind, form: symbol.form }
    }
}

impl Definition {
    /// Its tokens without the word `def`, as in `a → b := ¬a ∨ b`. `spell` applies to the body.
    pub fn equation<'a>(&'a self, spell: impl Fn(&'a Term) -> Spelling<'a>) -> Vec<Token> {
        let parameters = self.parameters.iter().map(|name| Term::atom(name)).collect();
        let head =
            Head { name: self.name.as_str().into(), kind: Kind::Connective, form: self.form };
        let mut tokens = Term::new(head, parameters).tokens().to_vec();
        tokens.push(Token::new(Role::Relation, ":="));
        tokens.extend(printer::tokens(&self.body, Brackets::Needed, spell));
        tokens
    }

    /// The definition as the checker's reader takes it, in a file that has these tables.
    pub fn parsed(&self, tables: Option<&Tables>) -> line::Definition {
        let body = symbols_of(&self.body, tables);
        let parameters = self.parameters.clone();
        line::Definition { name: self.name.clone(), form: self.form, parameters, body }
    }
}

/// The term as the checker's reader has it: each symbol follows its operands.
pub fn symbols_of(term: &Term, tables: Option<&Tables>) -> Vec<Symbol> {
    let mut symbols = Vec::new();
    term.fold(|part, _: Vec<()>| symbols.push(symbol(part, tables)));
    symbols
}

/// The outermost symbol of the term, as the checker's reader has it.
fn symbol(term: &Term, tables: Option<&Tables>) -> Symbol {
    let Head { name, kind, form } = term.head();
    let meaning = match (kind, tables) {
        (Kind::Variable, _) => return alone(Meaning::Variable(name.to_string())),
        (Kind::Parameter(index), _) => return alone(Meaning::Parameter(*index)),
        (Kind::Defined(definition), _) => Meaning::Defined(definition.index),
        (Kind::Connective, None) => {
            return of_six(name).expect("without tables, each connective is one of Six");
        }
        (Kind::Connective, Some(tables)) => {
            let index = tables.tables.iter().position(|table| *table.name == **name);
            Meaning::Table(index.expect("under a matrix, each connective has a table"))
        }
    };
    Symbol { meaning, form: *form, arity: term.operands().len() }
}

/// The definitions that these terms need, directly or not, in the order of their file.
pub fn needed_by<'a>(terms: impl IntoIterator<Item = &'a Term>) -> Vec<Arc<Definition>> {
    let mut needed = BTreeMap::new();
    let mut pending = Vec::from_iter(terms);
    while let Some(term) = pending.pop() {
        for definition in term.subterms().filter_map(Term::definition) {
            let is_new = needed.insert(definition.index, definition.clone()).is_none();
            if is_new {
                pending.push(&definition.body);
            }
        }
    }
    needed.into_values().collect()
}
