//! The grammar of a claim, of a definition and of a range. The functions have the names that SPEC.md
//! gives to the parts of a line.

use super::condition::{Condition, Relation};
use super::expansion::Range;
use super::fault::{Cause, Fault, Result};
use super::formula::{self, Tree};
use super::lexer::{Lexer, is_word_character, set_with_colon, split_while};
use super::symbols::{Form, Meaning, Scope, Symbol, alone, of_six};
use super::tables::{self, matrix::Matrix, matrix::Set};
use super::token::{FREE, Token};
use std::collections::HashMap;

#[derive(Clone, PartialEq)]
pub struct Definition {
    /// The word or the sign that is defined.
    pub name: String,
    pub form: Form,
    pub parameters: Vec<String>,
    /// Each symbol follows its operands.
    pub body: Vec<Symbol>,
}

/// A claim without its name.
#[derive(Clone)]
pub struct Statement {
    /// The premises, and then the conclusion.
    pub conditions: Vec<Condition<Tree>>,
    pub is_denied: bool,
}

impl Statement {
    /// The symbols of all its formulas, in order.
    pub fn symbols(&self) -> impl Iterator<Item = &Symbol> {
        self.formulas().flat_map(|tree| &tree.symbols)
    }

    pub fn formulas(&self) -> impl Iterator<Item = &Tree> {
        self.conditions.iter().flat_map(|condition| &condition.sides).flatten()
    }

    pub fn has(&self, relation: Relation) -> bool {
        self.conditions.iter().any(|condition| condition.relation == relation)
    }
}

/// Splits a line into the name before its colon, if it has one, and the rest.
pub fn split_name(line: &str) -> (Option<&str>, &str) {
    let is_allowed = |c| is_word_character(c) || "-.Δ".contains(c);
    let (name, after) = split_while(line.trim_start(), is_allowed);
    match after.trim_start().strip_prefix(':') {
        Some(rest) => (Some(name), rest),
        None => (None, line),
    }
}

/// A word that starts a line which is no claim.
#[derive(Clone, Copy, PartialEq)]
pub enum Keyword {
    Def,
    Values,
}

/// The keyword that starts the line, at whose first token the lexer stands. The words `def` and `values`
/// are variables instead, if ∧, ∨, a relation, punctuation or the end of the line follows.
pub fn keyword(lexer: &Lexer) -> Option<Keyword> {
    let keyword = match &*lexer.name {
        "def" => Keyword::Def,
        "values" => Keyword::Values,
        _ => return None,
    };
    let mut next = lexer.clone();
    next.advance();
    let is_a_variable = match next.token {
        Token::Sign(sign) => matches!(sign, '∧' | '∨'),
        Token::Affirmed(_) | Token::Denied(_) | Token::Open | Token::Close | Token::Comma => true,
        Token::Semicolon | Token::Therefore | Token::Defines | Token::End => true,
        Token::Word | Token::Declared | Token::EmptySet | Token::Set | Token::Unknown => false,
    };
    if is_a_variable { None } else { Some(keyword) }
}

/// Reads a range. The lexer stands at the word `values`.
pub fn range(lexer: &mut Lexer) -> Result<Range> {
    lexer.advance();
    // No range has a seventh value, so the rest of a longer list need not be split.
    let mut values = Vec::from_iter(lexer.here.splitn(7, ',').map(str::trim));
    values.sort_unstable();
    match values[..] {
        ["0", "1", "1/3", "2/3", "b", "n"] => Ok(Range::Six),
        ["0", "1"] => Ok(Range::Classical),
        ["0", "1", "b"] => Ok(Range::WithBoth),
        ["0", "1", "n"] => Ok(Range::WithNeither),
        _ => Err(lexer.fault(Cause::UnknownRange)),
    }
}

/// Reads a definition. The lexer stands at the word `def`.
pub fn definition(lexer: &mut Lexer, scope: Scope) -> Result<Definition> {
    lexer.advance();
    let Head { name, form, parameters } = head(lexer, scope)?;
    lexer.expect(Token::Defines, Cause::NoBody)?;
    let mut indices = HashMap::new();
    for (index, parameter) in parameters.iter().enumerate() {
        if indices.insert(parameter.name.as_str(), index).is_some() {
            return Err(parameter.fault(Cause::RepeatedParameter));
        }
    }
    let scope_of_body = |name: &str| match indices.get(name) {
        Some(&index) => Some(alone(Meaning::Parameter(index))),
        None => scope(name),
    };
    let body = formula::parse(lexer, &scope_of_body)?.symbols;
    lexer.expect(Token::End, Cause::TextAfterDefinition)?;
    let parameters = parameters.into_iter().map(|parameter| parameter.name).collect();
    Ok(Definition { name, form, parameters, body })
}

/// What stands between `def` and `:=`.
struct Head<'a> {
    name: String,
    form: Form,
    /// Each parameter is kept as a lexer that stands at it, so that a fault can point there.
    parameters: Vec<Lexer<'a>>,
}

fn head<'a>(lexer: &mut Lexer<'a>, scope: Scope) -> Result<Head<'a>> {
    let mut parts = Vec::new();
    while !matches!(lexer.token, Token::Defines | Token::End | Token::Unknown) {
        parts.push(lexer.clone());
        lexer.advance();
    }
    let tokens = Vec::from_iter(parts.iter().map(|part| part.token));
    let form = form_of_head(&tokens, scope).ok_or_else(|| lexer.fault(Cause::MalformedHead))?;
    // An infix follows its first parameter. Any other name comes first.
    let index_of_name = if form.is_between_operands() { 1 } else { 0 };
    let name = parts.remove(index_of_name).name;
    // The words that are left are the parameters.
    parts.retain(|part| part.token == Token::Word);
    Ok(Head { name, form, parameters: parts })
}

fn form_of_head(tokens: &[Token], scope: Scope) -> Option<Form> {
    use Token::{Close, Comma, Open, Sign, Word};
    let are_words_with_commas = |list: &[Token]| list.chunks(2).all(|pair| pair == [Word, Comma]);
    match *tokens {
        [Word] => Some(Form::Alone),
        [Word, Open, ref all_but_last @ .., Word, Close] if are_words_with_commas(all_but_last) => {
            Some(Form::Function)
        }
        [Sign(sign), Word] if may_become_a_prefix(sign, scope) => Some(Form::Prefix),
        [Word, Sign('∧'), Word] => Some(Form::And),
        [Word, Sign('∨'), Word] => Some(Form::Or),
        [Word, Sign(sign), Word] if FREE.contains(sign) => Some(Form::Infix),
        [Word, Word, Word] => Some(Form::Infix),
        _ => None,
    }
}

fn may_become_a_prefix(sign: char, scope: Scope) -> bool {
    // Only a matrix line can take Six's meaning away from ∇.
    let is_under_a_matrix = scope("∇") != of_six("∇");
    match sign {
        '¬' => true,
        '∇' | 'Δ' | '∘' | '•' => is_under_a_matrix,
        _ => FREE.contains(sign),
    }
}

/// Reads a claim after its name, up to the end of the line. A claim in Six has no matrix.
pub fn statement(lexer: &mut Lexer, scope: Scope, matrix: Option<&Matrix>) -> Result<Statement> {
    let mut statement = Statement { conditions: Vec::new(), is_denied: false };
    condition(lexer, scope, matrix, &mut statement)?;
    while lexer.accept(Token::Semicolon) {
        condition(lexer, scope, matrix, &mut statement)?;
    }
    let has_premises = lexer.token == Token::Therefore || statement.conditions.len() > 1;
    if has_premises {
        lexer.expect(Token::Therefore, Cause::NoConclusion)?;
        condition(lexer, scope, matrix, &mut statement)?;
    }
    lexer.expect(Token::End, Cause::TextAfterClaim)?;
    Ok(statement)
}

/// Reads a condition, and adds it to the statement.
fn condition(
    lexer: &mut Lexer,
    scope: Scope,
    matrix: Option<&Matrix>,
    statement: &mut Statement,
) -> Result<()> {
    // Since another condition follows, the one that was denied is a premise.
    if statement.is_denied {
        return Err(lexer.fault(Cause::DeniedPremise));
    }
    let start = lexer.here.len();
    let left = side(lexer, scope, matrix)?;
    let (relation, is_denied) = match lexer.token {
        Token::Affirmed(relation) => (relation, false),
        Token::Denied(relation) => (relation, true),
        _ => return Err(lexer.fault(Cause::NoRelation)),
    };
    lexer.advance();
    let right = side(lexer, scope, matrix)?;
    let has_one_formula_a_side = left.len() == 1 && right.len() == 1;
    if relation != Relation::Entails && !has_one_formula_a_side {
        return Err(lexer.fault(Cause::ListBesideRelation(relation)));
    }
    if relation.compares_values() && left.iter().chain(&right).any(|tree| tree.set.is_some()) {
        return Err(Cause::MisplacedSet.at(start));
    }
    statement.conditions.push(Condition { sides: [left, right], relation });
    statement.is_denied = is_denied;
    Ok(())
}

fn side(lexer: &mut Lexer, scope: Scope, matrix: Option<&Matrix>) -> Result<Vec<Tree>> {
    use Token::{Affirmed, Denied, End, Semicolon, Therefore};
    let is_at_an_arrow =
        matches!(lexer.token, Affirmed(Relation::Entails) | Denied(Relation::Entails));
    let is_empty = is_at_an_arrow || matches!(lexer.token, Semicolon | Therefore | End);
    if is_empty || lexer.accept(Token::EmptySet) {
        return Ok(Vec::new());
    }
    let mut formulas = Vec::with_capacity(1);
    loop {
        let set = set(lexer, matrix)?;
        formulas.push(Tree { set, ..formula::parse(lexer, scope)? });
        if !lexer.accept(Token::Comma) {
            return Ok(formulas);
        }
    }
}

/// Reads the set of values before a formula, if there is one.
fn set(lexer: &mut Lexer, matrix: Option<&Matrix>) -> Result<Option<Set>> {
    let Some((list, _)) = set_with_colon(lexer.here) else { return Ok(None) };
    let Some(matrix) = matrix else { return Err(lexer.fault(Cause::SetWithoutMatrix)) };
    let at_the_set = |fault: Fault| lexer.fault(fault.cause);
    let set = tables::lines::set(list, &matrix.values).map_err(at_the_set)?;
    lexer.advance();
    Ok(Some(set))
}
