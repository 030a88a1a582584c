//! The connectives for which the calculus of a logic has rules, and what its symbols mean in them.
//!
//! The names and the order of these connectives decide which rules are found. A shown derivation must
//! lead to the same rules again when it is imported, so both follow the lines that announce its logic.

use crate::logic::symbols::Symbols;
use crate::logic::tabulation::{OF_EVERY_RANGE, Tabulation, table_of_six};
use crate::logic::{Encoding, Logic, range};
use crate::matrix::{Connective, Matrix, order::Order};
use crate::syntax::printer::Spelling;
use crate::syntax::term::{Kind, Term};
use gsix_check::syntax::six::OfSix;
use gsix_check::syntax::symbols::Form;
use gsix_check::syntax::token::is_printed_sign;
use std::collections::HashMap;

pub struct Signature {
    pub matrix: Matrix,
    /// The named values, and the rest of Six's connectives. A calculus has one only if its claim does.
    pub extras: Vec<Connective>,
    /// The order of ≤ within Six. With tables it is that of ∧, or else of any connective that gives one.
    pub order: Option<Order>,
    pub spellings: Spellings,
    /// What each symbol means, as a term in the connectives and the letters. A definition that has no
    /// entry is unfolded.
    meanings: HashMap<Key, Term>,
    /// The name of the connective that a claim writes as ∧.
    meet: String,
}

/// A symbol of a claim.
#[derive(PartialEq, Eq, Hash)]
enum Key {
    Connective(String),
    /// The definition with this index in its file.
    Defined(usize),
}

impl Key {
    /// The outermost symbol of a term, unless that is an atom.
    fn of(term: &Term) -> Option<Self> {
        match &term.head().kind {
            Kind::Connective => Some(Self::Connective(term.name().into())),
            Kind::Defined(definition) => Some(Self::Defined(definition.index)),
            Kind::Variable | Kind::Parameter(_) => None,
        }
    }
}

/// How a claim writes the connectives, so that its derivation can write them alike. It may have ¬ for
/// `neg`, call a connective as in `f(a, b)`, or chain one as in `a & b & c`.
#[derive(Default)]
pub struct Spellings(HashMap<String, (String, Form)>);

impl Spellings {
    pub fn of<'a>(&'a self, term: &'a Term) -> Spelling<'a> {
        match self.0.get(term.name()) {
            Some((name, form)) if !term.is_atom() => Spelling { name, form: *form },
            _ => Spelling::of(term),
        }
    }

    fn insert(&mut self, connective: &str, Spelling { name, form }: Spelling) {
        self.0.insert(connective.into(), (name.into(), form));
    }
}

impl Signature {
    /// Makes the signature of a logic. `terms` are those of a claim in it, whose derivation is to write
    /// each connective as they do.
    pub fn of<'a>(logic: &Logic, terms: impl Iterator<Item = &'a Term>) -> Self {
        let mut signature = match (logic.encoding(), logic.symbols()) {
            (Encoding::Six, _) => return Self::of_six(),
            (_, Some(symbols)) if logic.is_given_by_a_matrix() => Self::of_matrix(logic, symbols),
            _ => Self::of_definitions(logic),
        };
        for part in terms.flat_map(Term::subterms) {
            let Some(connective) = signature.connective_for(part) else { continue };
            // `import` must know the name from the announced tables, and it knows each familiar sign.
            let spelling = logic.spelling(part);
            let is_a_familiar_sign = spelling.name == part.name() && is_printed_sign(spelling.name);
            if is_a_familiar_sign || spelling.name == connective {
                let connective = connective.to_string();
                signature.spellings.insert(&connective, spelling);
            }
        }
        signature
    }

    /// Makes the signature of Six. Its claims reach a calculus as sequents of the kernel, so their
    /// symbols need no meanings.
    pub fn of_six() -> Self {
        let matrix = Matrix::s6();
        Self { extras: matrix.constants().into(), ..Self::new(matrix) }
    }

    fn new(matrix: Matrix) -> Self {
        Self {
            matrix,
            extras: Vec::new(),
            order: None,
            spellings: Spellings::default(),
            meanings: HashMap::new(),
            meet: "∧".into(),
        }
    }

    /// Makes the signature of a matrix's logic. The connectives have the names and the order of their
    /// tables in a claims file.
    fn of_matrix(logic: &Logic, symbols: &Symbols) -> Self {
        let in_tables = logic.in_tables();
        let (Some(tables), Some(symbols_in_tables)) = (in_tables.tables(), in_tables.symbols())
        else {
            unreachable!("a logic with tables has them, and has symbols for them");
        };
        let (constants, of_connectives) = tables.tables.split_at(tables.values.len());
        // This map takes the matrix's name for a connective to the name of its table.
        let mut heads = HashMap::new();
        for table in of_connectives {
            heads.insert(symbols_in_tables.connective_of_table(&table.name), table.name.as_str());
        }
        let mut matrix = logic.matrix().clone();
        matrix.connectives = Matrix::of_tables(&matrix.name, tables).connectives;
        for separator in matrix.separators.iter_mut().flatten() {
            *separator = separator.with_connectives(&heads);
        }
        // With tables, a matrix within Six gets ⊥ and ⊤ too.
        let is_of_the_logic = |table: &Connective| {
            logic
                .matrix()
                .connectives
                .iter()
                .any(|one| heads.get(&*one.name) == Some(&&*table.name))
        };
        let extras = matrix.connectives.extract_if(.., |table| !is_of_the_logic(table)).collect();
        let mut signature = Self { extras, ..Self::new(matrix) };
        let meaning_of = |name: &str| Some(symbols.get(name)?.meaning.with_connectives(&heads));
        if let Some(meet) = meaning_of("∧") {
            signature.meet = meet.name().into();
        }
        for definition in logic.definitions() {
            signature.add_meaning(Key::Defined(definition.index), meaning_of(&definition.name));
        }
        if let Encoding::WithinSix(embedding) = logic.encoding() {
            signature.order = Some(Order::of_levels(&embedding.levels()));
            for connective in OfSix::ALL {
                let meaning = meaning_of(without_digits(connective).name());
                signature.add_meaning(Key::Connective(connective.name().into()), meaning);
            }
            return signature;
        }
        signature.order = signature.order_of_a_connective();
        for table in &tables.tables {
            let meaning = Term::schematic(&table.name, table.arity);
            signature.meanings.insert(Key::Connective(table.name.clone()), meaning);
        }
        for constant in constants {
            signature.extras.push(Connective::new(&constant.name, 0, constant.cells.clone()));
        }
        signature
    }

    /// Makes the signature of a logic that is defined in Six. Each of its definitions is a connective,
    /// with the table that it has within the range.
    pub fn of_definitions(logic: &Logic) -> Self {
        let range = logic.embedding().range;
        let mut signature = Self::new(range::matrix(&logic.matrix().name, range));
        signature.order = Some(Order::of_levels(&logic.embedding().levels()));
        let mut tabulation = Tabulation::new(range);
        for connective in OfSix::ALL {
            let table = table_of_six(without_digits(connective), range);
            let meaning = Term::schematic(&table.name, table.arity);
            signature.meanings.insert(Key::Connective(connective.name().into()), meaning);
            if OF_EVERY_RANGE.contains(&connective) {
                signature.matrix.connectives.push(table);
            } else if !signature.extras.contains(&table) {
                signature.extras.push(table);
            }
        }
        for definition in logic.definitions() {
            signature.forget(&definition.name);
            let Some(table) = tabulation.add(definition) else { continue };
            let meaning = Term::schematic(&table.name, table.arity);
            signature.meanings.insert(Key::Defined(definition.index), meaning);
            signature.matrix.connectives.push(table.clone());
            let spelling = Spelling { name: &definition.name, form: definition.form };
            signature.spellings.insert(&definition.name, spelling);
        }
        signature
    }

    /// Makes the outermost symbol of a claim's term stand for a further connective.
    pub fn add_connective(&mut self, term: &Term, connective: Connective, spelling: Spelling) {
        self.set_meaning(term, Term::schematic(&connective.name, connective.arity));
        self.spellings.insert(&connective.name, spelling);
        self.matrix.connectives.push(connective);
    }

    /// Gives the outermost symbol of a claim's term another meaning.
    pub fn set_meaning(&mut self, term: &Term, meaning: Term) {
        self.meanings.extend(Key::of(term).map(|key| (key, meaning)));
    }

    /// Records what a symbol means, if it has a meaning.
    fn add_meaning(&mut self, key: Key, meaning: Option<Term>) {
        if let Some(meaning) = meaning {
            self.meanings.insert(key, meaning);
        }
    }

    /// Drops the connective with this name, which a later definition has taken.
    fn forget(&mut self, name: &str) {
        self.matrix.connectives.retain(|connective| connective.name != name);
        self.meanings.retain(|_, meaning| meaning.name() != name);
        self.spellings.0.remove(name);
    }

    /// What the outermost symbol of a claim's term means, as a term in the connectives and the letters.
    /// A variable has no such meaning, nor has a definition that must be unfolded.
    pub fn meaning(&self, term: &Term) -> Option<&Term> {
        self.meanings.get(&Key::of(term)?)
    }

    /// The connective for which the outermost symbol of a claim's term stands, if it stands for just one.
    pub fn connective_for(&self, term: &Term) -> Option<&str> {
        let meaning = self.meaning(term)?;
        let is_an_abbreviation = meaning.size() > term.operands().len() + 1;
        if is_an_abbreviation { None } else { Some(meaning.name()) }
    }

    /// The order of which the claims' ∧ is the meet, if there is one.
    pub fn order_of_the_meet(&self) -> Option<Order> {
        self.matrix.order_with_meet(self.matrix.connective(&self.meet)?)
    }

    /// The order of ∧, or else that of any connective that gives one.
    pub fn order_of_a_connective(&self) -> Option<Order> {
        self.order_of_the_meet().or_else(|| self.matrix.order())
    }
}

/// The digits 0 and 1 are only spellings of ⊥ and ⊤.
fn without_digits(connective: OfSix) -> OfSix {
    match connective {
        OfSix::Zero => OfSix::Bottom,
        OfSix::One => OfSix::Top,
        other => other,
    }
}
