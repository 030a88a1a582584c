//! Reads one claims file in several logics, of which some may lack a connective.

use super::header::logic_for;
use super::language::TILDES;
use super::lines::{Content, Lines};
use super::source::{RawLine, Source};
use super::target::refuse_values;
use crate::claim::Claim;
use crate::diagnostic::{Diagnostic, DiagnosticKind, Remarks, SourceLine};
use crate::logic::header::texts;
use crate::logic::vocabulary::Vocabulary;
use crate::logic::{Logic, value_names_in_file};
use crate::syntax::token::{Kind, Lexeme, first_token, is_relation, tokens_among};
use anyhow::{Result, ensure};
use gsix_check::syntax::condition::Relation;
use gsix_check::syntax::{line, symbols::Meaning, text};
use std::collections::{BTreeSet, HashSet};

/// A cell is one claim in one logic. Each holds a statement, and later its certificate.
const MOST_CELLS: usize = 1 << 21;

/// A line of the file, as one logic reads it.
#[expect(clippy::large_enum_variant, reason = "nearly every line is a claim")]
pub enum Entry {
    /// A line of the logic's header, or a definition.
    Setting(String),
    Claim(Claim),
    /// The line of a claim, and a symbol in it that has no meaning in this logic.
    Lacking {
        text: String,
        symbol: String,
    },
}

/// For each logic, the lines of the file. Each claim is in every list.
pub fn read(source: &Source, logics: &[Logic], remarks: &mut Remarks) -> Result<Vec<Vec<Entry>>> {
    let logics = Vec::from_iter(logics.iter().map(|chosen| logic_for(source, chosen)));
    let mut columns: Vec<Column> =
        logics.iter().map(|logic| Column::new(source, logic)).collect::<Result<_>>()?;
    let symbols = AllSymbols::of(columns.iter().map(|column| &column.vocabulary));
    let claim_lines = text::lines(&source.text).filter(|raw| is_a_claim(raw, &symbols.declared));
    check_cells(claim_lines.count(), &logics)?;
    let mut claim_count = 0;
    for raw in RawLine::all_of(&source.text) {
        let number = raw.number;
        let line = SourceLine { origin: &source.origin, number, text: &text::normalize(raw.text) };
        refuse_values(line)?;
        let mut cells = Vec::new();
        for column in &mut columns {
            match column.read(line, raw, &symbols)? {
                None | Some(Entry::Setting(_)) => {}
                Some(cell) => cells.push(cell),
            }
        }
        if cells.is_empty() {
            continue;
        }
        ensure!(cells.len() == logics.len(), "line {number} is a claim in only some of the logics");
        claim_count += 1;
        check_cells(claim_count, &logics)?;
        if let Entry::Lacking { symbol, .. } = cells[0]
            && cells.iter().all(|cell| matches!(cell, Entry::Lacking { .. }))
        {
            remarks.add(lacking_everywhere(line, &logics[0], symbol));
        }
    }
    ensure!(claim_count > 0, "{} holds no claim", source.origin);
    add_each_remark_once(&columns, remarks);
    Ok(columns.into_iter().map(|column| column.entries).collect())
}

fn check_cells(claims: usize, logics: &[Logic]) -> Result<()> {
    ensure!(claims * logics.len() <= MOST_CELLS, "expected at most {MOST_CELLS} cells (a limit)");
    Ok(())
}

/// It tells without a reader, so it may miss a claim that needs a repair.
fn is_a_claim(raw: &str, declared: &[String]) -> bool {
    let text = text::normalize(raw);
    tokens_among(line::split_name(&text).1, declared).any(|token| is_relation(token.token))
}

fn lacking_everywhere(line: SourceLine, first: &Logic, symbol: &str) -> Diagnostic {
    let message = "none of the logics has every connective of this claim".into();
    let help = format!("{} has no `{symbol}`", first.name());
    Diagnostic::new(DiagnosticKind::Doubt, (line, line.text.len()), message, help)
}

fn add_each_remark_once(columns: &[Column], remarks: &mut Remarks) {
    let mut known = HashSet::new();
    for column in columns {
        for remark in &column.lines.remarks.shown {
            if known.insert((remark.line, &remark.message)) {
                remarks.add(remark.clone());
            }
        }
        remarks.hidden = remarks.hidden.max(column.lines.remarks.hidden);
    }
}

/// What any of the logics gives a meaning. In another logic, such a word must not pass for a variable.
struct AllSymbols {
    names: BTreeSet<String>,
    /// These are the names that are no tokens of Six.
    declared: Vec<String>,
    /// Whether some logic has a tilde for another connective than ¬, so that it is no spelling of ¬.
    has_a_second_negation: bool,
}

impl AllSymbols {
    fn of<'a>(vocabularies: impl Iterator<Item = &'a Vocabulary>) -> Self {
        let mut names = BTreeSet::new();
        let mut declared = BTreeSet::new();
        let mut has_a_second_negation = false;
        for vocabulary in vocabularies {
            let symbols = vocabulary.symbols();
            let meaning = |name| symbols.typed(name).map(|symbol| &symbol.meaning);
            for tilde in TILDES {
                has_a_second_negation |= meaning(tilde).is_some() && meaning(tilde) != meaning("¬");
            }
            names.extend(symbols.all.iter().map(|symbol| symbol.name.clone()));
            declared.extend(symbols.foreign_names().cloned());
            let values = value_names_in_file(vocabulary.matrix());
            declared.extend(values.iter().map(|name| format!("\"{name}\"")));
        }
        Self { names, declared: declared.into_iter().collect(), has_a_second_negation }
    }
}

/// The file as one logic reads it.
struct Column<'a> {
    logic: &'a Logic,
    lines: Lines<'a>,
    vocabulary: Vocabulary,
    /// The names to which a definition was to give a meaning, and could not in this logic.
    lost: HashSet<String>,
    entries: Vec<Entry>,
}

impl<'a> Column<'a> {
    fn new(source: &'a Source, logic: &'a Logic) -> Result<Self> {
        Ok(Self {
            logic,
            lines: Lines::new(source, logic)?,
            vocabulary: Vocabulary::of(logic),
            lost: HashSet::new(),
            entries: texts(logic.header()).into_iter().map(Entry::Setting).collect(),
        })
    }

    /// Returns the entry that the line adds, if any.
    fn read(
        &mut self,
        line: SourceLine,
        raw: RawLine,
        symbols: &AllSymbols,
    ) -> Result<Option<&Entry>> {
        let (name, rest) = line::split_name(line.text);
        let tokens = Vec::from_iter(tokens_among(rest, &symbols.declared));
        let is_definition =
            name.is_none() && line::keyword(&first_token(rest)) == Some(line::Keyword::Def);
        let (head, body) = match tokens.iter().position(|token| token.token == Kind::Defines) {
            Some(start_of_body) if is_definition => tokens.split_at(start_of_body),
            _ => (&[][..], &tokens[..]),
        };
        let defined = name_defined_by(head);
        let is_parameter =
            |name: &String| Some(name) != defined && head.iter().any(|token| token.name == *name);
        let lacking =
            body.iter().find(|token| !is_parameter(&token.name) && self.lacks(token, symbols));
        let entry = match (lacking, defined) {
            (Some(_), Some(defined)) => {
                self.lost.insert(defined.clone());
                return Ok(None);
            }
            (Some(token), None) => {
                Entry::Lacking { text: line.text.trim().into(), symbol: token.name.clone() }
            }
            (None, _) => {
                self.lost.retain(|name| Some(name) != defined);
                match self.lines.read(raw)?.content {
                    Content::Empty | Content::Absorbed => return Ok(None),
                    Content::Setting(text) => Entry::Setting(text),
                    Content::Claim(claim) => Entry::Claim(claim.with_verdict(true)),
                }
            }
        };
        self.entries.push(entry);
        Ok(self.entries.last())
    }

    /// Whether the token means something in another logic or by a definition, and nothing in this one.
    fn lacks(&self, token: &Lexeme, symbols: &AllSymbols) -> bool {
        let name = &token.name;
        match token.token {
            Kind::Affirmed(Relation::Below) | Kind::Denied(Relation::Below) => {
                let is_read_by_its_meet = self.logic.tables().is_some();
                !self.logic.has_order() || (is_read_by_its_meet && !self.has("∧"))
            }
            Kind::Sign(_) | Kind::Declared if self.spells_negation(name, symbols) => !self.has("¬"),
            Kind::Sign(_) | Kind::Declared => !self.has(name),
            Kind::Word => {
                let is_no_variable = symbols.names.contains(name) || self.lost.contains(name);
                is_no_variable && !self.has(name)
            }
            _ => false,
        }
    }

    fn has(&self, name: &str) -> bool {
        if self.lost.contains(name) {
            return false;
        }
        match self.lines.language().symbol(name).map(|symbol| symbol.meaning) {
            // A logic within Six can read all of Six's connectives, but not all are its own.
            Some(Meaning::BuiltIn(_)) => self.vocabulary.symbols().typed(name).is_some(),
            meaning => meaning.is_some(),
        }
    }

    fn spells_negation(&self, name: &str, symbols: &AllSymbols) -> bool {
        let has_another_meaning = symbols.has_a_second_negation || self.lost.contains(name);
        !has_another_meaning && self.lines.language().falls_back_to_negation(name)
    }
}

/// The head starts with `def`. Three more tokens without a bracket are an infix between its parameters.
fn name_defined_by<'a>(head: &'a [Lexeme]) -> Option<&'a String> {
    match head {
        [_def, _, infix, _] if infix.token != Kind::Open => Some(&infix.name),
        [_def, first, ..] => Some(&first.name),
        _ => None,
    }
}
