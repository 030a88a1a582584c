//! Reads a valuation such as `p = b, q = 1/3`.

use crate::claim::Claim;
use crate::syntax::token::{Kind, first_token};
use anyhow::{Context, Result, bail, ensure};
use gsix_check::Value;
use gsix_check::syntax::text::normalize;
use std::collections::HashMap;

/// The value of S6 with this name, in any of its spellings.
pub fn value_named(name: &str) -> Result<Value> {
    let plain = name.replace('⅓', "1/3").replace('⅔', "2/3").to_lowercase();
    let value = Value::ALL.into_iter().find(|value| value.name() == plain);
    value.with_context(|| {
        format!("expected one of the values 0, 1/3, n, b, 2/3 and 1, found {name:?}")
    })
}

/// The value of each of the claim's variables, from text such as `p = b, q = 0`.
pub fn parse(claim: &Claim, text: &str) -> Result<Vec<usize>> {
    let spaced = text.replace('=', " = ").replace(',', " ");
    let words = Vec::from_iter(spaced.split_whitespace());
    let mut pairs = Vec::new();
    for words in words.chunks(3) {
        let [name, "=", value] = *words else {
            bail!("expected VARIABLE=VALUE, found {:?}", words.join(" "))
        };
        pairs.push((name, value));
    }
    of_pairs(claim, &pairs)
}

/// The value of each of the claim's variables, from the names of variables and of their values.
pub fn of_pairs(claim: &Claim, pairs: &[(&str, &str)]) -> Result<Vec<usize>> {
    let variables = claim.variables();
    let indices: HashMap<&str, usize> = variables.iter().map(String::as_str).zip(0..).collect();
    let names_of_values = &claim.logic.matrix().values;
    let mut valuation = vec![None; variables.len()];
    for &(name, typed_value) in pairs {
        let index = indices.get(name).or_else(|| indices.get(respelled(name)?.as_str()));
        let index = *index.with_context(|| format!("there is no variable {name:?}"))?;
        let wanted = match claim.logic.symbols() {
            Some(_) => without_quotes(typed_value),
            None => value_named(typed_value)?.name(),
        };
        let Some(value) = names_of_values.iter().position(|one| one == wanted) else {
            bail!("{name} must have one of the values {}", names_of_values.join(", "));
        };
        ensure!(valuation[index].is_none(), "{name} is given twice");
        valuation[index] = Some(value);
    }
    let given =
        |(value, name): (Option<usize>, _)| value.with_context(|| format!("{name} has no value"));
    valuation.into_iter().zip(variables).map(given).collect()
}

/// The name that the reader gives a variable which is typed so, as `α` for `\alpha`.
fn respelled(typed: &str) -> Option<String> {
    let normal = normalize(typed);
    let token = first_token(&normal);
    if token.token != Kind::Word || !token.rest.trim().is_empty() {
        return None;
    }
    Some(token.name)
}

/// A claim names a value in quotes, so a valuation may have them too.
fn without_quotes(name: &str) -> &str {
    name.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(name)
}
