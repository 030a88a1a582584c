//! Every person groups a formula as the grammar does: rule 11 of SPEC.md.

use crate::syntax::fault::Slip;
use crate::syntax::lexer::Lexer;
use crate::syntax::symbols::Form;
use crate::syntax::token::Token;

/// The infixes that logicians, like the grammar, bind more loosely than ∧ and ∨.
#[derive(Clone, Copy)]
pub enum Arrow {
    Conditional,
    Biconditional,
}

impl Arrow {
    pub fn named(name: &str) -> Option<Self> {
        let name = name.to_lowercase();
        let starts = |words: &[&str]| words.iter().any(|word| name.starts_with(word));
        match &*name {
            "↔" | "≡" | "<=>" | "<-->" | "eq" | "eqv" => Some(Self::Biconditional),
            "→" | "⊃" | "←" | "⇝" | "↠" | "⊸" | "⥽" | "to" | "then" => {
                Some(Self::Conditional)
            }
            _ if starts(&["iff", "equiv", "bicond", "biimp"]) => Some(Self::Biconditional),
            _ if starts(&["imp", "cond", "arrow", "entails"]) => Some(Self::Conditional),
            _ if name.ends_with('>') => Some(Self::Conditional),
            _ => None,
        }
    }
}

/// Whether the infix is an arrow, with or without an index such as the L of `→L`.
fn is_an_arrow(name: &str) -> bool {
    let points_sideways = |c| matches!(c, '←'..='⇿') && !"↑↓↕⇑⇓⇕".contains(c);
    let stems = ["->", "=>", "⊃", "<->", "≡"];
    Arrow::named(name).is_some()
        || name.starts_with(points_sideways)
        || stems.iter().any(|stem| name.starts_with(stem))
}

/// The infixes of one formula that no further bracket holds.
#[derive(Default)]
struct Infixes<'a> {
    has_and_or: bool,
    /// The spelling of an infix that is not ∧, ∨ or an arrow, if there is one.
    other: Option<&'a str>,
}

/// Follows the tokens of a claim, or of a definition's body.
#[derive(Default)]
pub struct Brackets<'a> {
    innermost: Infixes<'a>,
    /// For each open bracket, the infixes of the formula around it.
    around: Vec<Infixes<'a>>,
    follows_an_operand: bool,
}

impl<'a> Brackets<'a> {
    /// Notes the next token. `form` is how it stands among its operands, unless it has no meaning.
    pub fn see(&mut self, token: &Lexer<'a>, form: Option<Form>) -> Result<(), Slip> {
        match token.token {
            Token::Open => self.around.push(std::mem::take(&mut self.innermost)),
            Token::Close => self.innermost = self.around.pop().unwrap_or_default(),
            Token::Word | Token::Declared | Token::Sign(_) => {
                if self.follows_an_operand {
                    self.see_infix(token, form);
                }
            }
            // A comma or a relation, say, ends the formula.
            _ => self.innermost = Infixes::default(),
        }
        self.follows_an_operand = ends_an_operand(token.token, form);
        match self.innermost {
            Infixes { has_and_or: true, other: Some(infix) } => {
                Err(Slip::Unbracketed { infix: infix.into() })
            }
            _ => Ok(()),
        }
    }

    fn see_infix(&mut self, infix: &Lexer<'a>, form: Option<Form>) {
        if matches!(form, Some(Form::And | Form::Or)) {
            self.innermost.has_and_or = true;
        } else if is_an_arrow(&infix.name) {
            // An arrow parts what stands on its two sides.
            self.innermost = Infixes::default();
        } else {
            self.innermost.other = Some(infix.spelled());
        }
    }
}

/// Whether the token is a closing bracket, a constant or a variable.
fn ends_an_operand(token: Token, form: Option<Form>) -> bool {
    match token {
        Token::Close => true,
        // Until it gets a meaning of its own, ∼ is ¬.
        Token::Sign('∼') if form.is_none() => false,
        // What has no form is a variable or a parameter.
        Token::Word | Token::Declared | Token::Sign(_) => matches!(form, None | Some(Form::Alone)),
        _ => false,
    }
}
