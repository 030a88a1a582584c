//! Definitions, and uses of them, that may not give the connective that was meant.

use super::doubt::Doubt;
use super::seen::Seen;
use crate::syntax::excerpt::{SHOWN_BYTES, shortened};
use crate::syntax::grouping::{Infix, Level, stretches};
use crate::syntax::spelling::{bracketed, spaced};
use crate::syntax::token::{Kind, Lexeme, is_punctuation};
use gsix_check::syntax::symbols::{Form, Meaning};
use rustc_hash::FxHashMap;

const SECOND_CONNECTIVE: &str =
    "for a second connective, define a free symbol such as `∼` or `⊗`, or a function";

/// Those of ¬, ∧ and ∨ that the file has redefined, each with the spelling in its definition.
#[derive(Clone, Default)]
pub struct Redefined(FxHashMap<String, String>);

impl Redefined {
    /// Notes a definition, given its tokens after `def`.
    pub fn add(&mut self, definition: &[Lexeme]) {
        let (head, _) = split_definition(definition);
        if let Some(symbol) = redefined_in(head) {
            self.0.insert(symbol.name.clone(), symbol.spelled().into());
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Finds a redefined connective in another spelling, which may be meant as the original one.
    ///
    /// `gsix fmt` writes a definition with the printed symbol, and claims may be typed under it in
    /// any spelling. So after such a definition only two spellings in one line are doubtful.
    pub fn second_spelling<'a>(&self, seen: &Seen<'a>, tokens: &[Lexeme<'a>]) -> Option<Doubt<'a>> {
        let mut first_in_line = FxHashMap::default();
        for token in tokens {
            let Some(in_definition) = self.0.get(&token.name) else { continue };
            let first = *first_in_line.entry(&token.name).or_insert(token.spelled());
            let expected = if *in_definition == token.name { first } else { in_definition };
            if token.spelled() != expected {
                return Some(two_spellings(seen, token, expected, token.spelled()));
            }
        }
        None
    }
}

/// Splits the tokens after `def` into the head, and the body with its `:=`. Without `:=` there is
/// no head, and so nothing to doubt.
fn split_definition<'t, 'a>(tokens: &'t [Lexeme<'a>]) -> (&'t [Lexeme<'a>], &'t [Lexeme<'a>]) {
    match tokens.iter().position(|token| token.token == Kind::Defines) {
        Some(index) => tokens.split_at(index),
        None => (&[], tokens),
    }
}

fn redefined_in<'t, 'a>(head: &'t [Lexeme<'a>]) -> Option<&'t Lexeme<'a>> {
    head.iter().find(|token| matches!(token.token, Kind::Sign('¬' | '∧' | '∨')))
}

fn two_spellings<'a>(seen: &Seen<'a>, at: &Lexeme<'a>, first: &str, second: &str) -> Doubt<'a> {
    let cause =
        format!("`{first}` and `{second}` spell one connective, so its `def` redefines both");
    let mut doubt = seen.doubt(at, cause, SECOND_CONNECTIVE);
    doubt.concerns_file = true;
    doubt
}

/// Returns the first doubt about the newest definition, given its tokens after `def`.
pub fn in_definition<'a>(seen: &Seen<'a>, definition: &[Lexeme<'a>]) -> Option<Doubt<'a>> {
    let (head, body) = split_definition(definition);
    respelled_in_body(seen, head, body).or_else(|| stray_variable(seen, head, body))
}

fn respelled_in_body<'a>(
    seen: &Seen<'a>,
    head: &[Lexeme<'a>],
    body: &[Lexeme<'a>],
) -> Option<Doubt<'a>> {
    let symbol = redefined_in(head)?;
    let mut uses = body.iter().filter(|token| token.token == symbol.token);
    let other = uses.find(|token| token.spelled() != symbol.spelled())?;
    Some(two_spellings(seen, symbol, symbol.spelled(), other.spelled()))
}

/// Finds a variable in a body that was likely meant as a parameter: it differs from one only by
/// case, or some parameter is unused.
fn stray_variable<'a>(
    seen: &Seen<'a>,
    head: &[Lexeme<'a>],
    body: &[Lexeme<'a>],
) -> Option<Doubt<'a>> {
    let parameters = parameters_of_newest(seen, head)?;
    let mut is_used = vec![false; parameters.len()];
    let mut variables = Vec::new();
    for symbol in seen.language.reader.definitions.bodies.last()? {
        match &symbol.meaning {
            &Meaning::Parameter(index) => is_used[index] = true,
            Meaning::Variable(name) => variables.push(name),
            _ => {}
        }
    }
    let unused = is_used.iter().position(|&is_used| !is_used).map(|index| parameters[index]);
    let by_case = FxHashMap::from_iter(parameters.iter().map(|&name| (name.to_lowercase(), name)));
    let alike =
        variables.iter().find_map(|&name| Some((name, *by_case.get(&name.to_lowercase())?)));
    let (variable, meant) = match alike {
        Some(pair) => pair,
        None => (*variables.first()?, unused?),
    };
    let mut cause =
        format!("`{variable}` is no parameter, and is read as a variable of each claim");
    if let Some(unused) = unused {
        cause += &format!("; the parameter `{unused}` is unused");
    }
    let advice = format!("if you meant the parameter, write `{meant}`");
    let at = body.iter().find(|token| token.token == Kind::Word && token.name == *variable)?;
    Some(seen.doubt(at, cause, advice))
}

/// Returns the names of the parameters in the head of the reader's newest definition.
fn parameters_of_newest<'t>(seen: &Seen, head: &'t [Lexeme]) -> Option<Vec<&'t str>> {
    let reader = seen.language.reader;
    let newest = Meaning::Defined(reader.definitions.bodies.len().checked_sub(1)?);
    let words = head.iter().filter(|token| !is_punctuation(token.token));
    let mut names = Vec::from_iter(words.map(|token| token.name.as_str()));
    let mut symbols = names.iter().filter_map(|&name| reader.symbols.get(name));
    let defined = symbols.find(|symbol| symbol.meaning == newest)?;
    let is_infix = matches!(defined.form, Form::Infix | Form::Or | Form::And);
    let index_of_defined = if is_infix { 1 } else { 0 };
    names.remove(index_of_defined);
    Some(names)
}

/// Finds an infix that a reader may bind more tightly than the grammar does, as `*` in `x * y ∨ z`.
/// An arrow is loose for every reader.
pub fn loose_infix<'a>(seen: &Seen<'a>, tokens: &[Lexeme<'a>]) -> Option<Doubt<'a>> {
    let name_of = |infix: &Infix| seen.spelling_of(&tokens[infix.index].name);
    let is_unclear =
        |infix: &Infix| infix.level == Level::Other && Level::of(name_of(infix)) == Level::Other;
    for stretch in stretches(tokens) {
        let Some(position) = stretch.infixes.iter().position(is_unclear) else { continue };
        let infix = &stretch.infixes[position];
        let before = stretch.infixes[..position].last();
        let tight = stretch.between(before, stretch.infixes.get(position + 1));
        let offset = stretch.span.start;
        let within_stretch = tight.start - offset..tight.end - offset;
        let regrouped = bracketed(&tokens[stretch.span.clone()], &[within_stretch]);
        let meant = shortened(&spaced(&regrouped), SHOWN_BYTES);
        let name = name_of(infix);
        let cause = format!("`{name}` binds more loosely than ∧ and ∨, so it is read last");
        let advice =
            format!("to read it first, write `{meant}`; else put brackets around its sides");
        return Some(seen.doubt(&tokens[infix.index], cause, advice));
    }
    None
}
