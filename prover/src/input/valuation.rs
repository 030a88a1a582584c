//! Reads a valuation such as `p = b, q = 1/3`.

use crate::statement::range;
use anyhow::{Context, Result, bail, ensure};
use gsix_check::syntax::statement::Range;
use gsix_check::{Claim, Value};
use std::collections::HashMap;

pub fn value_named(name: &str) -> Result<Value> {
    let plain = name.replace('⅓', "1/3").replace('⅔', "2/3").to_lowercase();
    let value = Value::ALL.into_iter().find(|value| value.name() == plain);
    value.with_context(|| {
        format!("expected one of the values 0, 1/3, n, b, 2/3 and 1, found {name:?}")
    })
}

/// The value of each of `names`, in order.
pub fn parse(names: &[String], range: Range, text: &str) -> Result<Vec<Value>> {
    let places: HashMap<&str, usize> = names.iter().map(String::as_str).zip(0..).collect();
    let mut values = vec![None; names.len()];
    let spaced = text.replace('=', " = ").replace(',', " ");
    for words in Vec::from_iter(spaced.split_whitespace()).chunks(3) {
        let [name, "=", value] = *words else {
            bail!("expected VARIABLE=VALUE, found {:?}", words.join(" "))
        };
        // The parser knows the other spellings of a name.
        let respelled = || {
            places.get(
                &**format!("{name} ⇒").parse::<Claim>().ok()?.sequent.formulas.names().first()?,
            )
        };
        let place = places
            .get(name)
            .or_else(respelled)
            .with_context(|| format!("there is no variable {name:?}"))?;
        let (value, offered) = (value_named(value)?, range::values(range));
        ensure!(
            offered.contains(&value),
            "{name} must have one of the values {}",
            range::listed(offered)
        );
        ensure!(values[*place].replace(value).is_none(), "{name} is given twice");
    }
    let given =
        |(value, name): (Option<Value>, _)| value.with_context(|| format!("{name} has no value"));
    values.into_iter().zip(names).map(given).collect()
}
