//! The signed formulas that the rules can reach from a sequent, each with the one rule it needs.

use crate::Error;
use crate::options::deadline::Deadline;
use crate::proof::steps::RuleCode;
use gsix_check::{Formulas, Node, Rule, Sequent, Signed};
use std::sync::OnceLock;

/// What a rule does to a goal. In GSix a premise adds one or two formulas, and each premise of a
/// branching rule adds exactly one.
#[derive(Clone, Copy, Debug)]
pub enum Expansion {
    /// The formula is outside the closure.
    Unreached,
    /// No rule applies.
    Atomic,
    Axiom(RuleCode),
    /// One premise adds both. They are equal if it adds only one formula.
    Both(RuleCode, [Signed; 2]),
    /// Two premises add one each.
    Either(RuleCode, [Signed; 2]),
}

impl Expansion {
    pub fn children(&self) -> &[Signed] {
        match self {
            Expansion::Both(_, both) | Expansion::Either(_, both) if both[0] == both[1] => {
                &both[..1]
            }
            Expansion::Both(_, both) | Expansion::Either(_, both) => both,
            _ => &[],
        }
    }
}

pub struct Closure<'a> {
    /// The sequent, with the closure's formulas added to its table.
    pub sequent: &'a Sequent,
    pub members: Vec<Signed>,
    expansions: Vec<Expansion>,
}

impl<'a> Closure<'a> {
    pub fn new(sequent: &'a mut Sequent, deadline: &Deadline) -> Result<Self, Error> {
        let mut pending: Vec<Signed> = sequent.signed().collect();
        let mut expansions = Vec::with_capacity(4 * sequent.formulas.nodes().len());
        let mut members = Vec::with_capacity(2 * sequent.formulas.nodes().len());
        loop {
            expansions.resize(2 * sequent.formulas.nodes().len(), Expansion::Unreached);
            let Some(signed) = pending.pop() else { break };
            if let Expansion::Unreached = expansions[signed.index()] {
                let expansion = expand(signed, &mut sequent.formulas).map_err(Error::table_full)?;
                expansions[signed.index()] = expansion;
                pending.extend(expansion.children());
                deadline.check_at_times(members.len())?;
                members.push(signed);
            }
        }
        Ok(Self { sequent, members, expansions })
    }

    pub fn expansion(&self, signed: Signed) -> Expansion {
        self.expansions[signed.index()]
    }

    pub fn contains(&self, signed: Signed) -> bool {
        !matches!(self.expansion(signed), Expansion::Unreached)
    }

    /// The length of a table indexed by signed formula.
    pub fn signed_count(&self) -> usize {
        self.expansions.len()
    }
}

/// No rule looks deeper than three connectives, so the table is searched once for each shape.
static RULE_BY_SHAPE: [OnceLock<Option<RuleCode>>; 1 << 10] = [const { OnceLock::new() }; _];

fn shape(signed: Signed, formulas: &Formulas) -> usize {
    let (mut shape, mut formula) = (signed.side() as usize, signed.formula());
    for _ in 0..3 {
        let connective;
        (connective, formula) = match formulas.node(formula) {
            Node::Variable(_) => (0, formula),
            Node::Bottom => (1, formula),
            Node::Top => (2, formula),
            Node::And(..) => (3, formula),
            Node::Or(..) => (4, formula),
            Node::Not(operand) => (5, operand),
            Node::Nabla(operand) => (6, operand),
        };
        shape = 8 * shape + connective;
    }
    shape
}

/// Takes the first rule that matches. The table lists (⇒∇) after the invertible rules that match
/// the same formulas, and those suffice wherever they apply.
fn expand(signed: Signed, formulas: &mut Formulas) -> Result<Expansion, gsix_check::Error> {
    let formula = signed.formula();
    let matches = |(code, rule): (_, &Rule)| {
        (rule.side() == signed.side() && rule.letters(formulas, formula).is_some()).then_some(code)
    };
    let code =
        *RULE_BY_SHAPE[shape(signed, formulas)].get_or_init(|| RuleCode::all().find_map(matches));
    let matching = code.and_then(|code| Some((code, code.rule().letters(formulas, formula)?)));
    let Some((code, letters)) = matching else { return Ok(Expansion::Atomic) };
    Ok(match &code.rule().instances(letters, |node| formulas.intern(node))?[..] {
        [] => Expansion::Axiom(code),
        [only] => Expansion::Both(code, [only[0], only[only.len() - 1]]),
        [first, .., second] => Expansion::Either(code, [first[0], second[0]]),
    })
}
