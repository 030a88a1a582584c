//! The connectives of a user's rules. A defined symbol is a connective of its own if it has a truth table,
//! since the rules may take it apart in one step.

use crate::calculus::signature::Signature;
use crate::calculus::statement::Unfolder;
use crate::logic::Logic;
use crate::matrix::Connective;
use crate::syntax::definitions::needed_by;
use crate::syntax::schema::LETTERS;
use crate::syntax::size::MOST_SYMBOLS;
use crate::syntax::term::{Head, Kind, Term};
use std::collections::{HashMap, HashSet};

/// Makes the signature for some written terms, with every connective in its matrix. A definition or an
/// abbreviation that is not `wanted` is unfolded.
pub fn signature(
    logic: &Logic,
    terms: &[&Term],
    wanted: impl Fn(&Connective) -> bool,
) -> Signature {
    let mut signature = if logic.is_six() {
        Signature::of_definitions(logic)
    } else {
        Signature::of(logic, terms.iter().copied())
    };
    signature.matrix.connectives.append(&mut signature.extras);
    if logic.is_six() {
        unfold_abbreviations(&mut signature, &wanted);
    }
    let mut seen = HashSet::new();
    for part in terms.iter().flat_map(|term| term.subterms()) {
        let is_new = part.definition().is_some_and(|definition| seen.insert(definition.index));
        if is_new
            && signature.connective_for(part).is_none()
            && let Some(connective) = tabulated(part, &signature)
            && wanted(&connective)
        {
            signature.add_connective(part, connective, logic.spelling(part));
        }
    }
    signature
}

fn unfold_abbreviations(signature: &mut Signature, wanted: impl Fn(&Connective) -> bool) {
    let prefixed = |signs: &[&str], operand: Term| {
        signs.iter().rfold(operand, |inner, sign| Term::apply(sign, &[inner]))
    };
    let letter = Term::letters(1).remove(0);
    let contradiction = Term::apply("∧", &[letter.clone(), prefixed(&["¬"], letter.clone())]);
    let abbreviations = [
        ("Δ", prefixed(&["¬", "∇", "¬"], letter)),
        ("∘", prefixed(&["¬", "∇"], contradiction.clone())),
        ("•", prefixed(&["¬", "¬", "∇"], contradiction)),
    ];
    for (sign, meaning) in abbreviations {
        if !signature.matrix.connective(sign).is_some_and(&wanted) {
            signature.set_meaning(&Term::schematic(sign, 1), meaning);
        }
    }
}

/// Works out the table of a term's outermost symbol, which is defined. There is none if its name is taken,
/// or if it has too many operands, a variable of its own, or a cell that leaves a choice.
fn tabulated(term: &Term, signature: &Signature) -> Option<Connective> {
    let arity = term.operands().len();
    if arity > LETTERS.len() || signature.matrix.connective(term.name()).is_some() {
        return None;
    }
    let schema = term.with_operands(Term::letters(arity));
    let is_a_variable = |part: &Term| matches!(part.head().kind, Kind::Variable);
    if needed_by([&schema]).iter().any(|definition| definition.body.subterms().any(is_a_variable)) {
        return None;
    }
    let unfolded = Unfolder::new(signature, MOST_SYMBOLS).unfold(&schema).ok()?;
    Some(Connective::deterministic(term.name(), arity, signature.matrix.table(&unfolded, arity)?))
}

/// Finds the symbol by which these written terms have each connective.
pub fn heads(terms: &[&Term], signature: &Signature) -> HashMap<String, Head> {
    let mut heads = HashMap::new();
    let mut unfolded = HashSet::new();
    let mut pending = Vec::from_iter(terms.iter().copied().rev());
    while let Some(term) = pending.pop() {
        for part in term.subterms() {
            if let Some(connective) = signature.connective_for(part) {
                heads.entry(connective.into()).or_insert_with(|| part.head().clone());
            } else if let Some(definition) = part.definition()
                && signature.meaning(part).is_none()
                && unfolded.insert(definition.index)
            {
                pending.push(&definition.body);
            }
        }
    }
    heads
}
