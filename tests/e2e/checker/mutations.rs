//! A quick, seeded, structure-aware fuzzer: whatever is accepted is true in S6.

use crate::support::{accepted, forge::Forge, oracle, programs::file_names, repository, stored};
use fastrand::Rng;

fn mutate(forge: &mut Forge, others: &[Forge], rng: &mut Rng) {
    let formulas = (forge.names.len() + forge.nodes.len()) as u64;
    let (place, other) = (rng.usize(..=forge.steps.len()), &others[rng.usize(..others.len())]);
    let change = |row: &mut Vec<u64>, rng: &mut Rng| match rng.u8(..8) {
        0 => row.push(rng.u64(..=formulas)),
        1 => drop(row.pop()),
        _ if row.is_empty() => {}
        choice => {
            let at = rng.usize(..row.len());
            row[at] = if choice < 5 { row[at] ^ 1 } else { rng.u64(..=2 * formulas) };
        }
    };
    match rng.u8(..10) {
        0..3 => change(&mut forge.sides[rng.usize(..2)], rng),
        3..5 if !forge.nodes.is_empty() => change(rng.choice(&mut forge.nodes).unwrap(), rng),
        5..7 if place < forge.steps.len() => change(&mut forge.steps[place], rng),
        7 if place < forge.steps.len() => drop(forge.steps.remove(place)),
        8 => forge.steps.insert(place, rng.choice(&other.steps).unwrap().clone()),
        _ => forge.steps.insert(place, vec![rng.u64(2..5), rng.u64(..3)]),
    }
}

#[test]
fn whatever_is_accepted_after_steps_and_formulas_are_altered_is_true() {
    let names = file_names(&repository().join("certs"));
    let papers = names.iter().filter_map(|name| name.strip_suffix(".gsix")).map(stored);
    let all = accepted().into_iter().map(|(_, bytes)| bytes).chain(papers);
    let seeds = Vec::from_iter(
        all.map(|bytes| Forge::decode(&bytes)).filter(|f| f.names.len() < 4 && f.nodes.len() < 30),
    );
    let (mut rng, mut pool, mut accepted) = (Rng::with_seed(9), seeds.clone(), 0);
    for _ in 0..40_000 {
        let mut forge = rng.choice(&pool).unwrap().clone();
        (0..rng.u8(1..4)).for_each(|_| mutate(&mut forge, &seeds, &mut rng));
        if let Ok(verified) = gsix_check::check(&forge.bytes()[..]) {
            assert_eq!(verified.is_valid(), oracle::is_valid(verified.sequent()), "{forge:?}");
            accepted += 1;
            pool.extend((!forge.is_countermodel).then_some(forge));
        }
    }
    assert!(accepted > 1000, "only {accepted} reached the oracle");
}
