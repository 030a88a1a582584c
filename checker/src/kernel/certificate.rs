//! The certificate format: what each item must be, in the order of the file.

use super::cbor::{ARRAY, BYTES, INTEGER, Reader, TEXT};
use super::replay::Replay;
use crate::error::{Error, ErrorKind, Result, require};
use crate::syntax::lexer::MAX_NAME_BYTES;
use crate::{Formula, Formulas, Node, Rule, Sequent, Signed, Step, Value};
use std::collections::HashSet;

/// What a certificate was found to hold.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    pub sequent: Sequent,
    pub countermodel: Option<Vec<Value>>,
    pub steps: u64,
    pub uses_cut: bool,
    pub uses_constant_axioms: bool,
    pub digest: String,
}

type Done = Result<()>;

/// Sees each correct step and, for a cut, the formula that the goal gained.
pub trait Observer: FnMut(Step, Option<Signed>) {}
impl<F: FnMut(Step, Option<Signed>)> Observer for F {}

pub fn read(source: &mut dyn std::io::Read, observer: &mut impl Observer) -> Result<Findings> {
    let reader = &mut Reader::new(source);
    // Another version may change anything after its number, and the length of this array.
    let items = reader.head(ARRAY)?;
    let is_ours = reader.head(TEXT)? == 4 && reader.take(4)? == b"gsix";
    require(is_ours, || Error::expected("the format name `gsix`", "another").at(1))?;
    let content = match reader.head(INTEGER)? {
        1 if items == 7 => read_content(reader, observer).map_err(|e| e.at(reader.offset())),
        1 => Err(Error::expected("a certificate of 7 items", items).at(0)),
        n => Err(Error { kind: ErrorKind::Unchecked, ..Error::expected("format version 1", n) }),
    };
    if let Err(Error { kind: ErrorKind::Unchecked, .. }) = content {
        return content;
    }
    // Damage explains whatever else went wrong, so it is reported first.
    let Some(digest) = reader.digest()? else {
        let fault = content.err().map(|error| format!(" ({error})")).unwrap_or_default();
        let error = Error::expected("a matching digest", format!("a damaged file{fault}"));
        return Err(Error { kind: ErrorKind::Damaged, ..error });
    };
    Ok(Findings { digest, ..content? })
}

fn read_content(reader: &mut Reader, observer: &mut impl Observer) -> Result<Findings> {
    let formulas = read_formulas(reader)?;
    reader.read(ARRAY, "a sequent of 2 sides", is(2))?;
    let (left, right) = (read_side(reader, &formulas)?, read_side(reader, &formulas)?);
    let mut found = Findings { sequent: Sequent { formulas, left, right }, ..Findings::default() };
    reader.read(ARRAY, "evidence of 2 items", is(2))?;
    match reader.head(INTEGER)? {
        0 => read_steps(reader, &mut found, observer)?,
        1 => found.countermodel = Some(read_countermodel(reader, &found.sequent)?),
        code => return Err(Error::expected("evidence code 0 or 1", code)),
    }
    reader.read(BYTES, "a digest of 32 bytes", is(32))?;
    reader.take(32)?;
    if reader.refill(1)? { Err(Error::expected("the end", "trailing bytes")) } else { Ok(found) }
}

/// The variables are the first formulas, and the nodes follow.
fn read_formulas(reader: &mut Reader) -> Result<Formulas> {
    let mut formulas = Formulas::default();
    for read_entry in [read_variable, read_node] {
        for _ in 0..reader.head(ARRAY)? {
            let start = reader.offset();
            let next = formulas.nodes().len();
            let index = read_entry(reader, &mut formulas).map_err(|error| error.at(start))?.index();
            let repeated = || Error::expected("a new formula", format!("{index} again")).at(start);
            require(index == next, repeated)?;
        }
    }
    Ok(formulas)
}

fn read_variable(reader: &mut Reader, formulas: &mut Formulas) -> Result<Formula> {
    let length = usize::try_from(reader.head(TEXT)?).ok().filter(|&n| n <= MAX_NAME_BYTES);
    let bytes = reader.take(length.ok_or_else(|| Error::limit(MAX_NAME_BYTES, "bytes a name"))?)?;
    formulas.variable(str::from_utf8(bytes).map_err(|error| Error::expected("a name", error))?)
}

fn read_node(reader: &mut Reader, formulas: &mut Formulas) -> Result<Formula> {
    let (items, code) = (reader.head(ARRAY)?, reader.head(INTEGER)?);
    let mut operand = || reader.read(INTEGER, "an earlier formula", |index| formulas.get(index));
    formulas.intern(match (code, items) {
        (0, 1) => Node::Bottom,
        (1, 1) => Node::Top,
        (2, 2) => Node::Not(operand()?),
        (3, 2) => Node::Nabla(operand()?),
        (4, 3) => Node::And(operand()?, operand()?),
        (5, 3) => Node::Or(operand()?, operand()?),
        _ => return Err(Error::expected("a node", format!("code {code} in {items} items"))),
    })
}

fn read_side(reader: &mut Reader, formulas: &Formulas) -> Result<Vec<Formula>> {
    let length = reader.head(ARRAY)?;
    let mut known = HashSet::new();
    let mut new = |index| formulas.get(index).filter(|&formula| known.insert(formula));
    (0..length).map(|_| reader.read(INTEGER, "a formula, once on a side", &mut new)).collect()
}

fn read_countermodel(reader: &mut Reader, sequent: &Sequent) -> Result<Vec<Value>> {
    let formulas = &sequent.formulas;
    let variables = formulas.names().len() as u64;
    reader.read(ARRAY, "as many values as variables", is(variables))?;
    let value = |_| reader.read(INTEGER, "a truth value", one_of(&Value::ALL)).copied();
    let valuation: Vec<_> = (0..variables).map(value).collect::<Result<_>>()?;
    let values = formulas.evaluate(&valuation);
    match sequent.signed().find(|signed| signed.holds(&values)) {
        Some(s) => Err(Error::expected("a countermodel", formulas.quote(&[s]) + " to hold")),
        None => Ok(valuation),
    }
}

fn read_steps(reader: &mut Reader, found: &mut Findings, see: &mut impl Observer) -> Result<()> {
    let table = &found.sequent.formulas;
    let mut replay = Replay::new(&found.sequent);
    for _ in 0..reader.head(ARRAY)? {
        let start = reader.offset();
        let applied = read_row(reader, table, |step| {
            see(step, replay.apply(table, step)?);
            found.steps += 1;
            found.uses_cut |= matches!(step, Step::Cut(_));
            found.uses_constant_axioms |= matches!(step, Step::Rule(r, _) if r.premises.is_empty());
            Ok(())
        });
        applied.map_err(|error| Error { step: Some(found.steps + 1), ..error.at(start) })?;
    }
    replay.finish(table)
}

/// Reads one array of the derivation, which is one step or a run of cuts.
fn read_row(reader: &mut Reader, table: &Formulas, mut apply: impl FnMut(Step) -> Done) -> Done {
    let (items, code) = (reader.head(ARRAY)?, reader.head(INTEGER)?);
    let formula = |reader: &mut Reader| reader.read(INTEGER, "a formula", |index| table.get(index));
    let rule = |reader: &mut Reader| reader.read(INTEGER, "a rule code", one_of(Rule::all()));
    match (code, items) {
        (0, 2) => apply(Step::Identity(formula(reader)?)),
        (1, 3) => apply(Step::Rule(rule(reader)?, formula(reader)?)),
        (2, 1..) => apply(Step::Lemma(&read_lemma(reader, table, items - 1)?)),
        (3, 2) => apply(Step::Weaken(reader.head(INTEGER)?)),
        (4, 2..) => (1..items).try_for_each(|_| apply(Step::Cut(reader.head(INTEGER)?))),
        _ => Err(Error::expected("a step", format!("code {code} in {items} items"))),
    }
}

fn read_lemma(reader: &mut Reader, table: &Formulas, length: u64) -> Result<Vec<Signed>> {
    let mut lemma = Vec::with_capacity(32);
    for _ in 0..length {
        let next = |index| Signed::from_index(index, table).filter(|s| Some(s) > lemma.last());
        lemma.push(reader.read(INTEGER, "signed formulas in increasing order", next)?);
    }
    Ok(lemma)
}

fn is(expected: u64) -> impl Fn(u64) -> Option<()> {
    move |found| (found == expected).then_some(())
}

fn one_of<T>(list: &'static [T]) -> impl Fn(u64) -> Option<&'static T> {
    |code| list.get(usize::try_from(code).ok()?)
}
