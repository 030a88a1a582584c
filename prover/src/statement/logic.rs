//! The named logics. Each is only a header: lines that a claims file could hold itself.

use std::borrow::Cow;

#[derive(Clone, Debug)]
pub struct Logic {
    pub name: Cow<'static, str>,
    pub description: Cow<'static, str>,
    /// As `gsix fmt` writes them.
    pub header: Vec<String>,
}

const TWO: &str = "values 0, 1";
const WITH_B: &str = "values 0, b, 1";
const WITH_N: &str = "values 0, n, 1";
const MATERIAL: &str = "def a → b := ¬a ∨ b";
const IFF: &str = "def a ↔ b := (a → b) ∧ (b → a)";
const RM3: &str = "def a → b := (¬∇a ∨ b) ∧ (¬a ∨ Δb)";
const LUKASIEWICZ: &str = "def a → b := ¬a ∨ b ∨ (∇¬a ∧ ∇b)";
const GOEDEL: &str = "def a → b := ¬∇a ∨ b ∨ (∇¬a ∧ ∇b)";
/// Each body has Six's own ∧ and ∨ until that one is defined.
const WEAK: [&str; 3] = [
    "def a → b := (¬a ∨ (a ∧ b)) ∧ (b ∨ ¬b)",
    "def a ∧ b := (a ∧ (¬a ∨ b)) ∨ (b ∧ ¬b)",
    "def a ∨ b := ¬a → b",
];

/// Name, description and header. Of the definitions tried, these gave the shortest proofs.
#[rustfmt::skip]
const NAMED: [(&str, &str, &[&str]); 10] = [
    ("six", "The logic of involutive Stone algebras; the default", &[]),
    ("classical", "Classical logic", &[TWO, MATERIAL, IFF]),
    ("lp", "Priest's Logic of Paradox", &[WITH_B, MATERIAL, IFF]),
    ("k3", "Strong Kleene logic", &[WITH_N, MATERIAL, IFF]),
    ("lfi1", "The logic of formal inconsistency LFI1", &[WITH_B, "def a → b := ¬∇a ∨ b", IFF]),
    ("rm3", "Three-valued R-mingle", &[WITH_B, RM3, IFF]),
    ("lukasiewicz3", "Łukasiewicz's three-valued logic", &[WITH_N, LUKASIEWICZ, IFF]),
    ("goedel3", "Gödel's three-valued logic", &[WITH_N, GOEDEL, IFF, "def ¬a := ¬∇a"]),
    ("pwk", "Paraconsistent weak Kleene logic", &[WITH_B, WEAK[0], WEAK[1], WEAK[2], IFF]),
    ("weak-kleene", "Weak Kleene logic", &[WITH_N, WEAK[0], WEAK[1], WEAK[2], IFF]),
];

impl Logic {
    pub fn all() -> impl Iterator<Item = Logic> {
        NAMED.into_iter().map(|(name, description, header)| Logic {
            name: name.into(),
            description: description.into(),
            header: header.iter().map(|&line| line.into()).collect(),
        })
    }
}

impl Default for Logic {
    fn default() -> Self {
        Logic { name: NAMED[0].0.into(), description: NAMED[0].1.into(), header: Vec::new() }
    }
}

impl std::str::FromStr for Logic {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let names = || NAMED.map(|(name, ..)| name).join(", ");
        let found = Self::all().find(|logic| logic.name.eq_ignore_ascii_case(name));
        found.ok_or_else(|| format!("there is no such logic; the names are {}", names()))
    }
}
