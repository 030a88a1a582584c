//! The table of symbols from which a line is parsed.
//!
//! A file that has its header is read as the checker reads it. Under `--logic`, a matrix's
//! connectives also go by the names of the matrix's file, and each becomes the header's symbol.

use crate::logic::Logic;
use crate::logic::symbols::Symbols;
use crate::syntax::token::{Kind, Lexeme, is_word, tokens_among};
use gsix_check::lenient::LATEX;
use gsix_check::syntax::condition::Relation;
use gsix_check::syntax::fault::{Cause, Fault};
use gsix_check::syntax::lexer::{Lexer, set_with_colon};
use gsix_check::syntax::reader::{Line as Parsed, Reader};
use gsix_check::syntax::symbols::{Form, Meaning, Symbol};
use gsix_check::syntax::{formula, tables::names};

/// Until one of these has a meaning, it is a spelling of ¬.
pub const TILDES: [&str; 2] = ["∼", "~"];

/// The formulas of a claim, or the body of a definition.
pub fn formulas_of(line: &mut Parsed) -> Vec<&mut Vec<Symbol>> {
    match line {
        Parsed::Definition(definition) => vec![&mut definition.body],
        Parsed::Claim(statement) => {
            let trees = statement.conditions.iter_mut().flat_map(|one| &mut one.sides);
            trees.flatten().map(|tree| &mut tree.symbols).collect()
        }
        _ => Vec::new(),
    }
}

/// A formula of a line of a derivation.
pub struct Signed<F> {
    /// It is 0 for the left of ⇒, and 1 for its right.
    pub side: usize,
    /// The values in its sign, and the runs of values, if it has a sign.
    pub sign: Option<Vec<String>>,
    pub formula: F,
}

/// The names that a matrix gives its connectives, beside those that its header gives them.
#[derive(Clone)]
pub struct Aliases<'a> {
    pub symbols: &'a Symbols,
    /// The tokens that the lexer must be told of.
    declared: Vec<String>,
    /// The number of the header's definitions. Any later one is the file's.
    header_definitions: usize,
    /// Whether `conj` binds as ∧ does. In the checker's reading it does not.
    binds_by_meaning: bool,
}

impl<'a> Aliases<'a> {
    /// Returns `None` for a logic that has all of Six's grammar or comes from a claims file, since those
    /// have no aliases.
    pub fn of(logic: &'a Logic, reader: &Reader, binds_by_meaning: bool) -> Option<Self> {
        if logic.is_of_a_claims_file() {
            return None;
        }
        let mut aliases = Self {
            symbols: logic.symbols()?,
            declared: Vec::new(),
            header_definitions: logic.definitions().len(),
            binds_by_meaning,
        };
        aliases.declare(reader);
        Some(aliases)
    }

    /// Takes note of the reader's tables. A word is not declared, so that a definition can take it.
    pub fn declare(&mut self, reader: &Reader) {
        let of_tables = reader.declared().iter().filter(|name| !is_word(name));
        self.declared = self.symbols.foreign_names().chain(of_tables).cloned().collect();
    }
}

/// The symbols that a line may use: those that the checker's reader knows, and any aliases.
#[derive(Clone, Copy)]
pub struct Language<'a> {
    pub reader: &'a Reader,
    pub aliases: Option<&'a Aliases<'a>>,
}

impl<'a> Language<'a> {
    pub fn of_checker(reader: &'a Reader) -> Self {
        Self { reader, aliases: None }
    }

    /// The tokens that are no words or signs of Six.
    pub fn declared(self) -> &'a [String] {
        match self.aliases {
            Some(aliases) => &aliases.declared,
            None => self.reader.declared(),
        }
    }

    /// What a word or a sign means here. An alias may bind otherwise than the symbol that it stands
    /// for. So it is parsed as a stand-in, a table whose index lies past the reader's tables, and
    /// [`Self::resolve`] replaces it afterwards.
    pub fn symbol(self, name: &str) -> Option<Symbol> {
        let Some(aliases) = self.aliases else { return self.reader.symbol(name) };
        let Some(index) = aliases.symbols.index_of_typed(name) else {
            // Six's connectives are not the matrix's, so only the file can give the name a meaning.
            return self.reader.symbols.get(name).cloned();
        };
        let symbol = &aliases.symbols.all[index];
        let in_file = self.reader.symbol(&symbol.key)?;
        match (name, &in_file.meaning) {
            // The file has defined the name anew, so it no longer stands for the matrix's connective.
            (_, &Meaning::Defined(later)) if later >= aliases.header_definitions => {
                return Some(in_file);
            }
            // A digit is printed as it was typed.
            ("0" | "1", Meaning::BuiltIn(_)) => return self.reader.symbol(name),
            _ => {}
        }
        let form = match aliases.symbols.familiar_infix_for(symbol) {
            Some(sign) if aliases.binds_by_meaning => names::form(sign, symbol.arity),
            _ => names::form(&symbol.name, symbol.arity),
        };
        let meaning = Meaning::Table(self.table_count() + index);
        Some(Symbol { meaning, form, arity: symbol.arity })
    }

    /// Whether the name is a tilde that has no meaning of its own, and so stands for ¬.
    pub fn falls_back_to_negation(self, name: &str) -> bool {
        TILDES.contains(&name) && self.symbol(name).is_none()
    }

    /// Whether the file, its header or its matrix has given the name a meaning.
    pub fn is_defined(self, name: &str) -> bool {
        match self.aliases {
            Some(_) => self.symbol(name).is_some(),
            None => self.reader.symbols.contains_key(name),
        }
    }

    /// Whether the matrix's file gives a connective this very name.
    pub fn has_a_connective_named(self, name: &str) -> bool {
        let Some(aliases) = self.aliases else { return false };
        aliases.symbols.all.iter().any(|symbol| symbol.meaning.name() == name)
    }

    /// Whether both names stand for one connective of the matrix, as ¬ may for `∼`.
    pub fn are_one_connective(self, first: &str, second: &str) -> bool {
        let Some(aliases) = self.aliases else { return false };
        let meaning = |name| match self.symbol(name)?.meaning {
            Meaning::Table(_) => Some(&aliases.symbols.typed(name)?.meaning),
            _ => None,
        };
        meaning(first).is_some() && meaning(first) == meaning(second)
    }

    /// Parses a normalized line. Every symbol of the result is the reader's.
    pub fn parse(self, text: &str) -> Result<Parsed, Fault> {
        let scope = &|name: &str| self.symbol(name);
        let mut parsed = self.reader.parse_in(text, LATEX, self.declared(), scope)?;
        if self.aliases.is_some() {
            for formula in formulas_of(&mut parsed) {
                self.resolve(formula);
            }
        }
        Ok(parsed)
    }

    /// Parses a normalized sequent in which a formula may follow a sign, as in `{t, u}: p`.
    pub fn signed_sequent(self, text: &str) -> Result<Vec<Signed<Vec<Symbol>>>, Fault> {
        let mut lexer = Lexer::new(text, LATEX, self.declared());
        let mut formulas = Vec::new();
        let ends = [
            (Kind::Affirmed(Relation::Entails), Cause::NoRelation),
            (Kind::End, Cause::TextAfterClaim),
        ];
        // Each side has the token that ends it, and the fault to report if that is missing.
        for (side, (end, cause)) in ends.into_iter().enumerate() {
            let mut has_more = lexer.token != end && !lexer.accept(Kind::EmptySet);
            while has_more {
                let mut sign = None;
                if let Some((values, rest)) = set_with_colon(lexer.here) {
                    sign = Some(values.split(',').map(String::from).collect());
                    lexer = Lexer::new(rest, LATEX, self.declared());
                }
                let mut formula = formula::parse(&mut lexer, &|name| self.symbol(name))?.symbols;
                self.resolve(&mut formula);
                formulas.push(Signed { side, sign, formula });
                has_more = lexer.accept(Kind::Comma);
            }
            lexer.expect(end, cause)?;
        }
        Ok(formulas)
    }

    fn table_count(self) -> usize {
        self.reader.matrix().map_or(0, |matrix| matrix.tables.len())
    }

    /// Replaces each stand-in for an alias by the reader's symbol.
    pub fn resolve(self, formula: &mut [Symbol]) {
        let Some(aliases) = self.aliases else { return };
        for symbol in formula {
            if let Meaning::Table(index) = symbol.meaning
                && let Some(alias) = index.checked_sub(self.table_count())
                && let Some(in_file) = self.reader.symbol(&aliases.symbols.all[alias].key)
            {
                *symbol = in_file;
            }
        }
    }

    /// The tokens of a line for doubts and repairs, which go by a token's kind. So a connective of a
    /// matrix gets the kind of a sign that has its form, whatever its name is.
    pub fn tokens(self, text: &'a str) -> impl Iterator<Item = Lexeme<'a>> {
        let is_in_a_matrix = self.aliases.is_some() || self.reader.matrix().is_some();
        tokens_among(text, self.declared()).map(move |mut token| {
            if is_in_a_matrix
                && matches!(token.token, Kind::Word | Kind::Declared)
                && let Some(Symbol { meaning: Meaning::Table(_), form, .. }) =
                    self.symbol(&token.name)
            {
                disguise_as_a_sign(&mut token, form);
            }
            token
        })
    }
}

fn disguise_as_a_sign(token: &mut Lexeme, form: Form) {
    let sign = match form {
        Form::Alone => '⊤',
        Form::And => '∧',
        Form::Or => '∨',
        Form::Prefix | Form::Infix | Form::Function => '□',
    };
    token.token = Kind::Sign(sign);
    match form {
        Form::And | Form::Or => token.name = sign.into(),
        // When a message respells the line, the operand must not run into the name.
        Form::Prefix => token.name.push(' '),
        Form::Alone | Form::Infix | Form::Function => {}
    }
}
