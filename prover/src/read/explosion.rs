//! Foresees that a claim passes the limit on unfolding, before its formulas fill the memory.
//!
//! It counts as the checker's reader does, but keeps only a 64-bit mark for each formula and for each
//! use of a definition. The reader itself keeps all operands, and so takes several times the memory.

use gsix_check::syntax::fault::{Cause, Fault};
use gsix_check::syntax::line::Statement;
use gsix_check::syntax::six::OfSix;
use gsix_check::syntax::symbols::{Meaning, Symbol};
use gsix_check::syntax::unfolding::{Definitions, MAX_UNFOLDED};
use rustc_hash::FxHashMap;

/// Up to this size, written out as trees, definitions are unfolded with no forecast.
const HARMLESS_SYMBOLS: usize = 1 << 18;

/// Equal formulas have equal marks.
type Mark = u64;

/// The mark of a connective of Six starts from a lower number than this, and that of a definition from a
/// higher one.
const VARIABLE: u64 = OfSix::ALL.len() as u64;

#[derive(Clone, Default)]
pub struct Forecast {
    /// The size of each definition, with every use in it written out.
    sizes: Vec<usize>,
    is_needed: bool,
}

impl Forecast {
    pub fn check(&mut self, definitions: &Definitions, parsed: &Statement) -> Result<(), Fault> {
        for body in &definitions.bodies[self.sizes.len()..] {
            let size = |symbol: &Symbol| match symbol.meaning {
                Meaning::Defined(index) => self.sizes[index],
                _ => 1,
            };
            let size = body.iter().map(size).fold(0, usize::saturating_add);
            self.is_needed |= size > HARMLESS_SYMBOLS;
            self.sizes.push(size);
        }
        if !self.is_needed {
            return Ok(());
        }
        let mut count =
            Count { definitions, unfolded: definitions.unfolded, known: FxHashMap::default() };
        for tree in parsed.conditions.iter().flat_map(|one| &one.sides).flatten() {
            if count.passes_the_limit_with(&tree.symbols) {
                return Err(Cause::TooMuchUnfolded.at(tree.rest));
            }
        }
        Ok(())
    }
}

/// The unfolding of one claim.
struct Count<'a> {
    definitions: &'a Definitions,
    /// How many symbols of bodies the file's claims have gone through.
    unfolded: usize,
    /// Leads from the mark of a use to the mark of its result.
    known: FxHashMap<Mark, Mark>,
}

/// A formula or a body whose unfolding is under way.
struct Frame<'a> {
    symbols: std::slice::Iter<'a, Symbol>,
    /// For a body, the mark of the use that it serves.
    serves: Option<Mark>,
    /// The operands of that use start here on the stack.
    start: usize,
}

impl Count<'_> {
    fn passes_the_limit_with(&mut self, formula: &[Symbol]) -> bool {
        let mut stack: Vec<Mark> = Vec::new();
        let mut frames = vec![Frame { symbols: formula.iter(), serves: None, start: 0 }];
        while let Some(frame) = frames.last_mut() {
            let Some(symbol) = frame.symbols.next() else {
                if let Some(finished) = frame.serves {
                    let result = stack[stack.len() - 1];
                    self.known.insert(finished, result);
                    stack.truncate(frame.start);
                    stack.push(result);
                }
                frames.pop();
                continue;
            };
            let start = stack.len() - symbol.arity;
            let operands = &stack[start..];
            let result = match symbol.meaning {
                Meaning::Variable(ref name) => mark(VARIABLE, name.bytes().map(u64::from)),
                Meaning::Parameter(index) => stack[frame.start + index],
                Meaning::BuiltIn(connective) => applied(connective, operands),
                Meaning::Table(index) => mark(u64::MAX - index as u64, operands.iter().copied()),
                Meaning::Defined(index) => {
                    let this_use = mark(VARIABLE + 1 + index as u64, operands.iter().copied());
                    let Some(&result) = self.known.get(&this_use) else {
                        let body = &self.definitions.bodies[index];
                        self.unfolded += body.len();
                        if self.unfolded > MAX_UNFOLDED {
                            return true;
                        }
                        frames.push(Frame { symbols: body.iter(), serves: Some(this_use), start });
                        continue;
                    };
                    result
                }
            };
            stack.truncate(start);
            stack.push(result);
        }
        false
    }
}

/// An abbreviation has the mark of the formula that it stands for.
fn applied(connective: OfSix, operands: &[Mark]) -> Mark {
    let not = |operand| applied(OfSix::Not, &[operand]);
    let nabla = |operand| applied(OfSix::Nabla, &[operand]);
    match (connective, operands) {
        (OfSix::Zero, _) => applied(OfSix::Bottom, operands),
        (OfSix::One, _) => applied(OfSix::Top, operands),
        (OfSix::Delta, &[a]) => not(nabla(not(a))),
        (OfSix::Circle, &[a]) => not(nabla(applied(OfSix::And, &[a, not(a)]))),
        (OfSix::Bullet, _) => not(applied(OfSix::Circle, operands)),
        _ => mark(connective as u64, operands.iter().copied()),
    }
}

/// Mixes the head and the parts as SplitMix64 does.
fn mark(head: u64, parts: impl Iterator<Item = u64>) -> Mark {
    let mix = |state: u64| {
        let state = (state ^ state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let state = (state ^ state >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        state ^ state >> 31
    };
    parts.fold(mix(head), |state, part| mix(state.rotate_left(1) ^ part))
}
