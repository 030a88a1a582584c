//! The one list of the named logics. docs/logics.md has their sources.

use super::embedding::Embedding;
use super::tabulation::{Tabulation, table_of_six};
use super::{Encoding, Logic, Origin, Parts, range};
use crate::Error;
use crate::matrix::{self, Connective, Matrix, file};
use crate::syntax::definitions::Definitions;
use crate::syntax::term::Definition;
use anyhow::{Context, Result, bail, ensure};
use gsix_check::syntax::expansion::Range::{self, Classical, WithBoth, WithNeither};
use gsix_check::syntax::reader::{Line, Reader};
use gsix_check::syntax::six::OfSix;
use gsix_check::syntax::tables::matrix::MAX_VALUES;
use std::sync::{Arc, OnceLock};

struct Named {
    name: &'static str,
    description: &'static str,
    source: Source,
}

/// What gives a named logic its connectives.
enum Source {
    InSix(InSix),
    Toml(&'static str),
}

/// A logic whose connectives are defined in Six.
struct InSix {
    range: Range,
    /// Of the definitions that were tried, these gave the shortest proofs.
    definitions: &'static [&'static str],
    /// These are the signs that have a table in the logic's matrix.
    connectives: &'static [&'static str],
}

const USUAL: &[&str] = &["¬", "∧", "∨", "→", "↔"];
const MATERIAL: &str = "def a → b := ¬a ∨ b";
const IFF: &str = "def a ↔ b := (a → b) ∧ (b → a)";
/// The order matters: in a body, ∧ and ∨ mean what they do in Six until a line has redefined them.
const WEAK_KLEENE: &[&str] = &[
    "def a → b := (¬a ∨ (a ∧ b)) ∧ (b ∨ ¬b)",
    "def a ∧ b := (a ∧ (¬a ∨ b)) ∨ (b ∧ ¬b)",
    "def a ∨ b := ¬a → b",
    IFF,
];

const fn in_six(range: Range, definitions: &'static [&'static str]) -> Source {
    Source::InSix(InSix { range, definitions, connectives: USUAL })
}

/// A list of all the logics has Six, then these, and then the families of [`CHAINS`].
const NAMED: [Named; 15] = [
    Named {
        name: "classical",
        description: "Classical logic",
        source: in_six(Classical, &[MATERIAL, IFF]),
    },
    Named {
        name: "lp",
        description: "Priest's Logic of Paradox",
        source: in_six(WithBoth, &[MATERIAL, IFF]),
    },
    Named {
        name: "k3",
        description: "Strong Kleene logic",
        source: in_six(WithNeither, &[MATERIAL, IFF]),
    },
    Named {
        name: "lfi1",
        description: "The logic of formal inconsistency LFI1",
        source: Source::InSix(InSix {
            range: WithBoth,
            definitions: &["def a → b := ¬∇a ∨ b", IFF],
            connectives: &["¬", "∧", "∨", "→", "↔", "∘"],
        }),
    },
    Named {
        name: "rm3",
        description: "Three-valued R-mingle",
        source: in_six(WithBoth, &["def a → b := (¬∇a ∨ b) ∧ (¬a ∨ Δb)", IFF]),
    },
    Named {
        name: "lukasiewicz3",
        description: "Łukasiewicz's three-valued logic",
        source: in_six(WithNeither, &["def a → b := ¬a ∨ b ∨ (∇¬a ∧ ∇b)", IFF]),
    },
    Named {
        name: "goedel3",
        description: "Gödel's three-valued logic",
        source: in_six(WithNeither, &["def a → b := ¬∇a ∨ b ∨ (∇¬a ∧ ∇b)", IFF, "def ¬a := ¬∇a"]),
    },
    Named {
        name: "pwk",
        description: "Paraconsistent weak Kleene logic",
        source: in_six(WithBoth, WEAK_KLEENE),
    },
    Named {
        name: "weak-kleene",
        description: "Weak Kleene logic",
        source: in_six(WithNeither, WEAK_KLEENE),
    },
    Named {
        name: "fde",
        description: "First-degree entailment",
        source: Source::Toml(include_str!("named/fde.toml")),
    },
    Named {
        name: "st",
        description: "Strict-tolerant logic",
        source: Source::Toml(include_str!("named/st.toml")),
    },
    Named {
        name: "ts",
        description: "Tolerant-strict logic",
        source: Source::Toml(include_str!("named/ts.toml")),
    },
    Named {
        name: "mbc",
        description: "The logic of formal inconsistency mbC",
        source: Source::Toml(include_str!("named/mbc.toml")),
    },
    Named {
        name: "mci",
        description: "The logic of formal inconsistency mCi",
        source: Source::Toml(include_str!("named/mci.toml")),
    },
    Named {
        name: "pp-heyting",
        description: "S6 with ∘ and Heyting's implication",
        source: Source::Toml(include_str!("named/pp-heyting.toml")),
    },
];

/// Logics on chains of values, with a member for each length.
struct Family {
    name: &'static str,
    author: &'static str,
    /// Returns the value of `a → b`, given `a`, `b` and the highest value. Values count from 0.
    implication: fn(usize, usize, usize) -> usize,
}

const CHAINS: [Family; 2] = [
    Family {
        name: "lukasiewicz",
        author: "Łukasiewicz",
        implication: |a, b, top| top.min(top - a + b),
    },
    Family {
        name: "goedel",
        author: "Gödel",
        implication: |a, b, top| if a <= b { top } else { b },
    },
];

/// The families, as a message names them.
pub const FAMILIES: &str = "lukasiewiczN and goedelN for N from 2 to 64";

impl Logic {
    /// Lists the named logics, Six first. Of `lukasiewiczN` and `goedelN`, it has those with 3 and 4
    /// values.
    pub fn all() -> impl Iterator<Item = Logic> {
        // The members with three values are among `NAMED`.
        let members = CHAINS.iter().map(|family| family.member(4));
        let others = NAMED.iter().map(Named::logic).chain(members);
        let others = others.map(|logic| logic.expect("each named logic is well formed"));
        [Logic::default()].into_iter().chain(others)
    }

    /// A named logic such as `lp`, or a built-in matrix such as `l4`. Case does not matter.
    pub fn named(name: &str) -> Result<Self, Error> {
        match find(name).map_err(Error::of)? {
            Some(logic) => Ok(logic),
            None => Err(Error::Input(format!("there is no such logic; {}", names()))),
        }
    }
}

/// The named logic or the built-in matrix with this name, if there is one.
pub fn find(name: &str) -> Result<Option<Logic>> {
    let lower_case = name.to_ascii_lowercase();
    if lower_case == Logic::default().name() {
        return Ok(Some(Logic::default()));
    }
    if let Some(named) = NAMED.iter().find(|named| named.name == lower_case) {
        return named.logic().map(Some);
    }
    for family in &CHAINS {
        if let Some(count) = family.count_in(&lower_case) {
            return family.member(count).map(Some);
        }
    }
    built_in_matrix(name)
}

/// The logic of the subalgebra of S6 with this name, if there is one.
pub fn built_in_matrix(name: &str) -> Result<Option<Logic>> {
    let Some(matrix) = Matrix::built_in(name) else { return Ok(None) };
    if matrix.is_s6() {
        return Ok(Some(Logic::default()));
    }
    let origin = Origin::NamedMatrix(name.to_lowercase().replace('ł', "l"));
    Logic::of_matrix(matrix, name, origin).map(Some)
}

/// The part of a message that lists the names.
pub fn names() -> String {
    let named = Vec::from_iter(NAMED.iter().map(|named| named.name)).join(", ");
    let matrices = matrix::BUILT_IN;
    format!("the names are six, {named}, {FAMILIES}, and those of the matrices {matrices}")
}

/// The named logic of a claims file that has this range, and starts with that logic's definitions.
/// This is the one point at which a logic is known by its text.
pub fn recognize(range: Range, definitions: &[Arc<Definition>]) -> Option<Logic> {
    NAMED.iter().find_map(|named| {
        let Source::InSix(source) = &named.source else { return None };
        let leading = definitions.get(..source.definitions.len())?;
        let lines = leading.iter().map(|definition| &definition.line);
        if source.range != range || !lines.eq(source.definitions) {
            return None;
        }
        Some(named.with_definitions(source, leading.into()))
    })
}

impl Named {
    fn logic(&self) -> Result<Logic> {
        match &self.source {
            Source::InSix(source) => Ok(self.with_definitions(source, source.parse()?)),
            Source::Toml(text) => {
                let mut matrix = file::parse(text, false)?;
                matrix.name = self.name.into();
                of_matrix(matrix, self.description)
            }
        }
    }

    /// Makes the logic from the source's definitions, which the caller has parsed.
    fn with_definitions(&self, source: &InSix, definitions: Vec<Arc<Definition>>) -> Logic {
        let mut tabulation = Tabulation::new(source.range);
        let mut tables =
            Vec::from(OfSix::ALL.map(|connective| table_of_six(connective, source.range)));
        for definition in &definitions {
            tables.extend(tabulation.add(definition).cloned());
        }
        let mut matrix = range::matrix(self.name, source.range);
        for name in source.connectives {
            let newest = tables.iter().rfind(|table| table.name == *name);
            matrix.connectives.push(newest.expect("a named logic has its connectives").clone());
        }
        Logic::from(Parts {
            name: self.name.into(),
            description: self.description.into(),
            origin: Origin::NamedDefinitions(self.name.into()),
            matrix,
            symbols: None,
            encoding: Encoding::WithinSix(Embedding::of_range(source.range)),
            definitions,
            has_order: true,
            lines_of_file: None,
            header: OnceLock::new(),
        })
    }
}

impl InSix {
    fn parse(&self) -> Result<Vec<Arc<Definition>>> {
        let mut reader = Reader::default();
        let mut definitions = Definitions::default();
        for &line in self.definitions {
            let parsed = reader.parse(line, None).ok().context("a named logic does not parse")?;
            let Line::Definition(parsed) = parsed else { bail!("`{line}` is no definition") };
            let definition = definitions.build_next(&parsed, None, Some(line.into()));
            definitions.0.push(definition.into());
            reader.define(parsed);
        }
        Ok(definitions.0)
    }
}

/// Makes a named logic of a matrix. The logic takes the matrix's name.
fn of_matrix(matrix: Matrix, description: &str) -> Result<Logic> {
    let name = matrix.name.clone();
    let Logic(parts) = Logic::of_matrix(matrix, &name, Origin::NamedMatrix(name.clone()))?;
    Ok(Parts { description: description.into(), ..Arc::unwrap_or_clone(parts) }.into())
}

impl Family {
    /// The number of values, if this is the name of a member, such as `goedel5`.
    fn count_in(&self, name: &str) -> Option<usize> {
        let digits = name.strip_prefix(self.name)?;
        let count: usize = digits.parse().ok()?;
        let is_written_as_usual = count.to_string() == digits;
        if is_written_as_usual { Some(count) } else { None }
    }

    fn member(&self, count: usize) -> Result<Logic> {
        ensure!((2..=MAX_VALUES).contains(&count), "expected {FAMILIES} (a limit)");
        let top = count - 1;
        let values = (0..count).map(|value| fraction(value, top)).collect();
        let designated = (0..count).map(|value| value == top).collect();
        let mut matrix = Matrix::new(&format!("{}{count}", self.name), values, designated);
        let implies = |a, b| (self.implication)(a, b, top);
        let binary = |name, operation: &dyn Fn(usize, usize) -> usize| {
            let results = matrix.tuples(2).map(|pair| operation(pair[0], pair[1]));
            Connective::deterministic(name, 2, results)
        };
        matrix.connectives = vec![
            Connective::deterministic("¬", 1, (0..count).map(|value| implies(value, 0))),
            binary("∧", &usize::min),
            binary("∨", &usize::max),
            binary("→", &implies),
            binary("↔", &|a, b| implies(a, b).min(implies(b, a))),
        ];
        of_matrix(matrix, &format!("{}'s {count}-valued logic", self.author))
    }
}

/// The fraction in lowest terms, as in `2/3`, `0` and `1`.
fn fraction(numerator: usize, denominator: usize) -> String {
    let mut common = denominator;
    while !numerator.is_multiple_of(common) || !denominator.is_multiple_of(common) {
        common -= 1;
    }
    match denominator / common {
        1 => (numerator / common).to_string(),
        denominator => format!("{}/{denominator}", numerator / common),
    }
}
