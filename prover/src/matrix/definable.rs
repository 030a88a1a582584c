//! Finds a short formula of Six for a truth table over 0, a middle value and 1.

use std::collections::HashSet;

/// The parameters of a definition.
pub const PARAMETERS: [&str; 3] = ["a", "b", "c"];
/// Every binary table that has a formula has a cheaper one.
const HIGHEST_COST: usize = 60;

/// A bit for each row: whether the value is above 0, and whether it is 1.
type Table = [u32; 2];

#[derive(Clone, Copy)]
enum Formula {
    Parameter(&'static str),
    Prefix(char, usize),
    Infix(char, usize, usize),
}

/// A level is 0, 1 for the middle value, or 2. `levels` are those that an operand can have, and
/// `results` has one for each row. There is a formula if classical operands give a classical result.
pub fn formula(levels: &[u8], arity: usize, results: &[u8]) -> Option<String> {
    match (arity, results) {
        (0, [level]) => return [Some("⊥"), None, Some("⊤")][usize::from(*level)].map(String::from),
        (3, _) if levels.len() == 3 => {}
        _ => return search(levels, &PARAMETERS[..arity], results),
    }
    // There are too many such tables to go through, so this splits on the first operand.
    let part = |level: u8, change: fn(u8) -> u8| {
        let value = levels.iter().position(|&own| own == level)?;
        let rows = Vec::from_iter(results[9 * value..][..9].iter().copied().map(change));
        search(levels, &PARAMETERS[1..], &rows)
    };
    let [low, high] = [part(0, |level| level)?, part(2, |level| level)?];
    let [above_zero, at_one] =
        [part(1, |level| level.min(1) * 2)?, part(1, |level| level / 2 * 2)?];
    Some(format!("(¬∇a ∧ ({low})) ∨ (Δa ∧ ({high})) ∨ (•a ∧ ((a ∧ ({above_zero})) ∨ ({at_one})))"))
}

/// Makes every table in turn, each by its cheapest formula.
fn search(levels: &[u8], parameters: &[&'static str], results: &[u8]) -> Option<String> {
    let table = |level: &dyn Fn(usize) -> u8| -> Table {
        [1, 2]
            .map(|least| (0..results.len()).map(|row| u32::from(level(row) >= least) << row).sum())
    };
    let (wanted, all) = (table(&|row| results[row]), (1 << results.len()) - 1);
    let (mut made, mut seen) =
        (Vec::<(Table, Formula)>::new(), HashSet::<_, rustc_hash::FxBuildHasher>::default());
    // Where the formulas of each cost stand in `made`.
    let mut by_cost = Vec::from_iter(std::iter::once(0..0));
    for cost in 1..=HIGHEST_COST {
        let mut new = Vec::new();
        let mut offer =
            |table: Table, formula| new.extend(seen.insert(table).then_some((table, formula)));
        for (place, name) in parameters.iter().enumerate() {
            let period = levels.len().pow((parameters.len() - 1 - place) as u32);
            offer(table(&|row| levels[row / period % levels.len()]), Formula::Parameter(name));
        }
        for first_cost in (1..cost - 1).rev().filter(|own| 2 * own >= cost - 1) {
            for (a, b) in by_cost[first_cost]
                .clone()
                .flat_map(|a| by_cost[cost - 1 - first_cost].clone().map(move |b| (a, b)))
            {
                let ([a_low, a_high], [b_low, b_high]) = (made[a].0, made[b].0);
                offer([a_low & b_low, a_high & b_high], Formula::Infix('∧', a, b));
                offer([a_low | b_low, a_high | b_high], Formula::Infix('∨', a, b));
            }
        }
        for a in by_cost[cost - 1].clone() {
            let [low, high] = made[a].0;
            offer([all ^ high, all ^ low], Formula::Prefix('¬', a));
            offer([low, low], Formula::Prefix('∇', a));
        }
        by_cost.push(made.len()..made.len() + new.len());
        made.extend(new);
        if seen.contains(&wanted) {
            return made
                .iter()
                .position(|entry| entry.0 == wanted)
                .map(|place| printed(&made, place, None));
        }
    }
    None
}

/// `within` is the connective around it. The recursion is bounded by the cost.
fn printed(made: &[(Table, Formula)], place: usize, within: Option<char>) -> String {
    match made[place].1 {
        Formula::Parameter(name) => name.into(),
        Formula::Prefix(symbol, a) => {
            format!("{symbol}{}", printed(made, a, Some(symbol))).replace("¬∇¬", "Δ")
        }
        Formula::Infix(symbol, a, b) => {
            let text = format!(
                "{} {symbol} {}",
                printed(made, a, Some(symbol)),
                printed(made, b, Some(symbol))
            );
            if within.is_none_or(|outer| outer == symbol) { text } else { format!("({text})") }
        }
    }
}
