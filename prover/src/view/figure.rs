//! What a view shows, in any calculus and for any format. Each renderer depends on this alone.

use crate::syntax::ascii::Names;
pub use crate::syntax::printed::{Formula, Role, Token, plain, printed};

/// A formula of a line, or the sign between two.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Span {
    pub formula: Formula,
    pub is_principal: bool,
}

impl Span {
    pub fn sign(role: Role, text: impl ToString) -> Self {
        Self { formula: [Token::new(role, text)].into(), is_principal: false }
    }

    pub fn listed(formulas: impl IntoIterator<Item = Span>) -> impl Iterator<Item = Span> {
        let comma = Span::sign(Role::Pause, ',');
        formulas.into_iter().flat_map(move |formula| [comma.clone(), formula]).skip(1)
    }

    pub fn sequent([left, right]: [Vec<Span>; 2], arrow: char) -> Vec<Span> {
        let arrow = [Span::sign(Role::Relation, arrow)];
        Span::listed(left).chain(arrow).chain(Span::listed(right)).collect()
    }

    pub fn joined(spans: &[Span]) -> Formula {
        spans.iter().flat_map(|span| span.formula.iter().cloned()).collect()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// As in the paper, an identity is drawn with no bar.
    Identity,
    Inference,
    Weakening,
    Unfolding,
}

#[derive(Clone)]
pub struct Line {
    /// The number that the reader sees, which stays when other lines are left out.
    pub number: usize,
    pub sequent: Vec<Span>,
    /// The rule's label has its brackets, as in `(⇒∧)`.
    pub rule: String,
    pub kind: Kind,
    /// The premises are indices of earlier lines.
    pub premises: Vec<usize>,
}

impl Line {
    pub fn tokens(&self) -> impl Iterator<Item = &Token> + Clone {
        self.sequent.iter().flat_map(|span| span.formula.iter())
    }
}

/// A derivation. The last line is its conclusion.
#[derive(Clone, Default)]
pub struct Figure {
    pub lines: Vec<Line>,
}

impl Figure {
    /// Adds a line at the end, and returns its index.
    pub fn add(
        &mut self,
        sequent: Vec<Span>,
        rule: &str,
        kind: Kind,
        premises: Vec<usize>,
    ) -> usize {
        let index = self.lines.len();
        self.lines.push(Line {
            number: index + 1,
            sequent,
            rule: format!("({rule})"),
            kind,
            premises,
        });
        index
    }

    /// Whether each line ends a subproof that is used more than once. An axiom is simply repeated.
    pub fn shared(&self) -> Vec<bool> {
        let mut uses = vec![0; self.lines.len()];
        for &premise in self.lines.iter().flat_map(|line| &line.premises) {
            uses[premise] += 1;
        }
        self.lines
            .iter()
            .zip(uses)
            .map(|(line, uses)| uses > 1 && !line.premises.is_empty())
            .collect()
    }

    /// The lines that one line needs. They keep their numbers.
    pub fn ending_at(mut self, root: usize) -> Self {
        self.lines.truncate(root + 1);
        let mut needed = vec![false; root + 1];
        needed[root] = true;
        for (index, line) in self.lines.iter().enumerate().rev() {
            if needed[index] {
                line.premises.iter().for_each(|&premise| needed[premise] = true);
            }
        }
        let mut kept = Vec::new();
        let mut new_indices = vec![0; root + 1];
        for (index, mut line) in self.lines.into_iter().enumerate() {
            if needed[index] {
                line.premises.iter_mut().for_each(|premise| *premise = new_indices[*premise]);
                new_indices[index] = kept.len();
                kept.push(line);
            }
        }
        Self { lines: kept }
    }

    /// Leaves weakening implicit. The last inference takes the whole conclusion.
    pub fn compact(mut self) -> Self {
        // A weakening is replaced by the line that it weakens, and any other line by itself.
        let mut replacements = Vec::new();
        for (index, line) in self.lines.iter_mut().enumerate() {
            line.premises.iter_mut().for_each(|premise| *premise = replacements[*premise]);
            replacements.push(if line.kind == Kind::Weakening { line.premises[0] } else { index });
        }
        let Some(&last_inference) = replacements.last() else { return self };
        let last_line = self.lines.len() - 1;
        if last_inference != last_line {
            let mut whole = self.lines[last_line].sequent.clone();
            for span in &mut whole {
                let is_marked = |other: &Span| other.is_principal && other.formula == span.formula;
                span.is_principal = self.lines[last_inference].sequent.iter().any(is_marked);
            }
            self.lines[last_inference].sequent = whole;
        }
        self.ending_at(last_inference).renumbered()
    }

    pub fn renumbered(mut self) -> Self {
        for (number, line) in (1..).zip(&mut self.lines) {
            line.number = number;
        }
        self
    }

    /// The numbers of a line's premises, as in `3, 5`.
    pub fn cited_by(&self, line: &Line) -> String {
        Vec::from_iter(line.premises.iter().map(|&one| self.lines[one].number.to_string()))
            .join(", ")
    }

    /// How many lines the figure has if each shared subproof is written out wherever it is used.
    pub fn lines_as_a_tree(&self) -> usize {
        let mut sizes: Vec<usize> = Vec::new();
        for line in &self.lines {
            sizes.push(
                line.premises.iter().map(|&premise| sizes[premise]).fold(1, usize::saturating_add),
            );
        }
        sizes.pop().unwrap_or(0)
    }

    /// Counts the lines, as in `7 lines: 5 inferences, 1 weakening, 1 unfolding`.
    pub fn count(&self) -> String {
        let counted =
            |count: usize, thing| format!("{count} {thing}{}", if count == 1 { "" } else { "s" });
        let of =
            |kinds: &[Kind]| self.lines.iter().filter(|line| kinds.contains(&line.kind)).count();
        let parts = [
            (of(&[Kind::Identity, Kind::Inference]), "inference"),
            (of(&[Kind::Weakening]), "weakening"),
            (of(&[Kind::Unfolding]), "unfolding"),
        ];
        let parts = Vec::from_iter(
            parts.into_iter().filter(|&(count, _)| count > 0).map(|(n, thing)| counted(n, thing)),
        );
        format!("{}: {}", counted(self.lines.len(), "line"), parts.join(", "))
    }
}

#[derive(Clone, PartialEq)]
pub struct Definition {
    /// The equation reads like `a → b := ¬a ∨ b`.
    pub equation: Formula,
    /// This is false for Δ, ∘ and •, which are built in.
    pub is_users: bool,
    /// The symbol that the claim has for this connective, if the proof needs it for another one.
    pub stands_for: Option<Token>,
}

pub struct Evaluated {
    pub formula: Formula,
    pub value: String,
    pub is_designated: bool,
    /// What the formula is in the claim. The text is empty for a mere subformula.
    pub role: &'static str,
    /// Whether it is listed as a subformula or as a choice, and not as a formula of the claim.
    pub is_a_part: bool,
    /// The values of the set before the formula, with which its role ends.
    pub set: Option<Vec<String>>,
}

pub struct TruthValue {
    pub name: String,
    pub is_designated: bool,
}

pub struct Model {
    /// The statement that the countermodel establishes.
    pub denial: Formula,
    pub variables: Vec<(Token, String)>,
    /// All the values that the logic has.
    pub values: Vec<TruthValue>,
    /// If the logic has several designated sets, the values of the one for which the claim fails.
    pub designated: Option<Vec<String>>,
    /// Each pair has a value and one that is just above it. There is no list if ∧ gives no order.
    pub covers: Option<Vec<[usize; 2]>>,
    /// The smallest subalgebra of S6 that has the variables' values. It is empty for a matrix.
    pub subalgebra: Vec<String>,
    /// Each formula comes after its operands.
    pub formulas: Vec<Evaluated>,
    /// The number of formulas that are left out of the list.
    pub omitted: usize,
}

pub enum Body {
    /// The second figure is the same derivation, compact or not, for a format that can switch.
    Derivation(Figure, Option<Figure>),
    Model(Model),
    /// These sentences stand for evidence that is too large, or that was asked for in brief.
    Summary(Vec<String>),
    /// There is no evidence, or none was asked for.
    Nothing,
}

/// What a remark is about. That tells a document of several claims how often to make it.
#[derive(Clone, Copy, PartialEq)]
pub enum About {
    ThisClaim,
    /// It says how to read the lines of a calculus, and so stands once with the rules.
    Lines,
    /// It tells of the logic or of what is certified, which a document says in its own words.
    Standing,
}

pub struct Remark {
    pub about: About,
    pub text: String,
}

/// A rule, with its label.
#[derive(Clone, PartialEq)]
pub struct Schema {
    pub rule: String,
    pub premises: Vec<Formula>,
    pub conclusion: Formula,
    pub rank: Rank,
}

/// Where a rule stands in a list that is gathered from several derivations.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    /// The arity and the name of the connective that the rule takes apart.
    pub connective: Option<(usize, String)>,
    /// The number of symbols in its principal formula.
    pub size: usize,
    /// The side of that formula, or the number of its set.
    pub sign: usize,
}

/// One claim with its evidence.
pub struct Sheet {
    pub name: Option<String>,
    /// The verdict is a word such as `valid`.
    pub verdict: String,
    /// Whether the claim is not established as it was stated.
    pub fails: bool,
    /// Whether the evidence is a countermodel, even one that is too large to be shown.
    pub is_refuted: bool,
    pub statement: Formula,
    /// The sequent that the statement stands for, if that is another.
    pub expansion: Option<Formula>,
    /// The evidence in a few words, such as `6 steps, cut-free`.
    pub evidence: String,
    /// The digest and the claim id of a certificate.
    pub hashes: Option<[String; 2]>,
    /// Sentences that say what is shown.
    pub remarks: Vec<Remark>,
    /// The calculus of the derivation, as a sentence calls it.
    pub calculus: Option<&'static str>,
    pub definitions: Vec<Definition>,
    pub schemas: Vec<Schema>,
    /// Whether the sheet is meant for a derivation in the calculus of another logic than Six. No reader
    /// knows those rules, so every format lists them.
    pub is_outside_six: bool,
    /// Lines that give the statement its meaning, for a text that is to be imported.
    pub preamble: Vec<String>,
    /// The names that text in ASCII must not disturb.
    pub names: Names,
    pub body: Body,
}

impl Sheet {
    /// Makes a sheet with no definitions, remarks or hashes.
    pub fn bare(
        name: Option<String>,
        verdict: &str,
        statement: Formula,
        evidence: String,
        body: Body,
    ) -> Self {
        Self {
            name,
            verdict: verdict.into(),
            fails: false,
            is_refuted: false,
            calculus: None,
            statement,
            expansion: None,
            evidence,
            hashes: None,
            remarks: Vec::new(),
            definitions: Vec::new(),
            schemas: Vec::new(),
            is_outside_six: false,
            preamble: Vec::new(),
            names: Names::default(),
            body,
        }
    }

    pub fn remark(&mut self, about: About, text: impl Into<String>) {
        self.remarks.push(Remark { about, text: text.into() });
    }

    pub fn remarks(&self) -> impl Iterator<Item = &str> {
        self.remarks.iter().map(|remark| &*remark.text)
    }

    /// Whether the statement and the digest are shown, where a figure could stand by itself.
    pub fn needs_a_heading(&self) -> bool {
        let is_certified_outside_six = self.is_outside_six && self.hashes.is_some();
        matches!(self.body, Body::Summary(_) | Body::Nothing) || is_certified_outside_six
    }

    pub fn symbols(&self) -> usize {
        let lines =
            if let Body::Derivation(figure, _) = &self.body { &figure.lines[..] } else { &[] };
        let spans = lines.iter().flat_map(|line| &line.sequent).map(|span| &span.formula);
        let equations = self.definitions.iter().map(|definition| &definition.equation);
        spans.chain(equations).chain([&self.statement]).map(|formula| formula.len()).sum()
    }
}
