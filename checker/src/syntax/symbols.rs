//! What each word and sign means in a formula, and how it is written.

use super::six::OfSix;
use std::collections::HashMap;

#[derive(Clone, Debug, PartialEq)]
pub struct Symbol {
    pub meaning: Meaning,
    pub form: Form,
    /// The number of its operands.
    pub arity: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Meaning {
    Variable(String),
    /// In a definition's body, the parameter with this index in the head.
    Parameter(usize),
    BuiltIn(OfSix),
    /// The definition with this index among those of the file.
    Defined(usize),
    /// The table with this index among those of the matrix.
    Table(usize),
}

/// How a symbol stands among its operands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    /// `p`
    Alone,
    /// `f(α, β)`
    Function,
    /// `¬α`
    Prefix,
    /// `α ∧ β`, with the precedence of ∧.
    And,
    /// `α ∨ β`, with the precedence of ∨.
    Or,
    /// `α → β`, which binds more loosely than ∧ and ∨.
    Infix,
}

impl Form {
    pub fn is_between_operands(self) -> bool {
        matches!(self, Self::And | Self::Or | Self::Infix)
    }
}

/// The symbols to which definitions and tables have given a meaning, by their names.
pub type Symbols = HashMap<String, Symbol>;

/// Gives the symbol that a word or a sign stands for at some line, unless it has no meaning there.
pub type Scope<'a> = &'a dyn Fn(&str) -> Option<Symbol>;

/// A symbol that has no operands.
pub fn alone(meaning: Meaning) -> Symbol {
    Symbol { meaning, form: Form::Alone, arity: 0 }
}

/// The connective or the constant of Six that is printed with this name.
pub fn of_six(name: &str) -> Option<Symbol> {
    let connective = OfSix::named(name)?;
    let (form, arity) = match connective {
        OfSix::Bottom | OfSix::Top | OfSix::Zero | OfSix::One => (Form::Alone, 0),
        OfSix::Not | OfSix::Nabla | OfSix::Delta | OfSix::Circle | OfSix::Bullet => {
            (Form::Prefix, 1)
        }
        OfSix::And => (Form::And, 2),
        OfSix::Or => (Form::Or, 2),
    };
    Some(Symbol { meaning: Meaning::BuiltIn(connective), form, arity })
}
