//! Examples for any logic: familiar laws in its own connectives, each affirmed or denied by proof.

use gsix::{Error, Logic, Options, Reading, Statement};
use std::collections::HashMap;
use std::time::Duration;

/// The easier ones first. A connective brings its own spaces, and no law leans on precedence.
const LAWS: [(&str, &str); 10] = [
    ("Modus ponens", "p, p→q ⇒ q"),
    ("Double negation", "¬¬p ⇒ p"),
    ("Explosion", "p, ¬p ⇒ q"),
    ("Gentle explosion", "∘p, p, ¬p ⇒ q"),
    ("Excluded middle", "⇒ p∨¬p"),
    ("Simplification", "p∧q ⇒ p"),
    ("Disjunctive syllogism", "p∨q, ¬p ⇒ q"),
    ("Weakening", "⇒ p→(q→p)"),
    ("Contraction", "p→(p→q) ⇒ p→q"),
    ("A De Morgan law", "¬(p∧q) ⇒ ¬p∨¬q"),
];
const FAMILIAR: [(char, usize); 5] = [('¬', 1), ('∘', 1), ('∧', 2), ('∨', 2), ('→', 2)];
/// For any other connective ⋆, by arity. A ternary one brings its opening bracket.
const PROBES: [&str; 4] = ["⇒ ⋆", "⋆p ⇒ p", "p⋆q ⇒ q⋆p", "⋆p, q, q) ⇒ q"];
const MOST_PROBES: usize = 8;
/// The list ends at the first example that takes longer.
const PATIENCE: Duration = Duration::from_secs(3);

/// What stands for each letter and sign of a law.
type Spelling = HashMap<char, String>;

/// A connective with the spaces or the bracket that its operands need.
pub fn as_typed(name: &str, arity: usize) -> String {
    let is_word = name != "Δ" && name.contains(char::is_alphanumeric);
    match arity {
        1 if is_word => format!("{name} "),
        0 | 1 => name.into(),
        2 => format!(" {name} "),
        _ => format!("{name}("),
    }
}

/// Two that name neither a value nor a connective.
pub fn variables(logic: &Logic) -> [String; 2] {
    let mut taken = logic.values();
    taken.extend(logic.connectives().into_iter().map(|(name, _)| name));
    ["p", "q"].map(|letter| {
        let mut name = letter.to_string();
        while taken.contains(&name) {
            name.push('\'');
        }
        name
    })
}

/// Titles and claims. Every claim is true.
pub fn decided(logic: &Logic) -> Vec<(String, String)> {
    let mut options = Options::default();
    options.timeout = Some(PATIENCE);
    let mut examples = Vec::new();
    for (law, claim) in candidates(logic) {
        let (outcome, claim) = match read(logic, &claim).and_then(|read| read.prove(&options)) {
            Ok(answer) if answer.as_claimed() => ("holds", claim),
            Ok(_) => ("fails", claim.replace('⇒', "⇏")),
            Err(Error::Stopped) => break,
            Err(_) => continue,
        };
        examples.push((law.map_or_else(|| claim.clone(), |law| format!("{law} {outcome}")), claim));
    }
    examples
}

fn candidates(logic: &Logic) -> Vec<(Option<&'static str>, String)> {
    let letters = Spelling::from_iter(['p', 'q'].into_iter().zip(variables(logic)));
    let probe = |name: &str, arity: usize| {
        let mut spelling = letters.clone();
        spelling.insert('⋆', as_typed(name, arity));
        spelled(PROBES[arity], &spelling)
    };
    let claim_id = |name: &str, arity: usize| {
        Some(read(logic, &probe(name, arity)).ok()?.claim().sequent.claim_id())
    };
    let (mut spelling, mut others) = (letters.clone(), logic.connectives());
    for (sign, arity) in FAMILIAR {
        // A connective such as `neg` also answers to a sign, and then both make one claim.
        let Some(id) = claim_id(&sign.to_string(), arity) else { continue };
        let named = others.iter().position(|(name, _)| name.chars().eq([sign]));
        let is_alias = |(name, its_arity): &(String, usize)| {
            *its_arity == arity && claim_id(name, arity).as_ref() == Some(&id)
        };
        if let Some(index) = named.or_else(|| others.iter().position(is_alias)) {
            spelling.insert(sign, as_typed(&others.remove(index).0, arity));
        }
    }
    let is_spelled = |law: &str| {
        FAMILIAR.iter().all(|(sign, _)| !law.contains(*sign) || spelling.contains_key(sign))
    };
    let laws = LAWS.into_iter().filter(|(_, law)| is_spelled(law));
    let laws = laws.map(|(title, law)| (Some(title), spelled(law, &spelling)));
    let probes = others.iter().take(MOST_PROBES).map(|(name, arity)| (None, probe(name, *arity)));
    laws.chain(probes).chain([(Some("Reflexivity"), spelled("p ⇒ p", &letters))]).collect()
}

fn spelled(law: &str, spelling: &Spelling) -> String {
    law.chars().map(|sign| spelling.get(&sign).cloned().unwrap_or_else(|| sign.into())).collect()
}

fn read(logic: &Logic, claim: &str) -> Result<Statement, Error> {
    Reading::new(logic.clone())?.statement(claim)
}
