//! Reads one claims file in several logics, of which some may lack a connective.

use super::lines::{Content, Lines};
use super::{Reading, Source, target::refuse_values};
use crate::diagnostic::{Diagnostic, DiagnosticKind, Place, Remarks};
use crate::matrix::dialect::Dialect;
use crate::notation::token::{Kind, Token, first_token, tokens_among};
use crate::statement::{Stated, logic::Logic};
use anyhow::{Result, ensure};
use gsix_check::syntax::{line, symbols::Meaning, text};
use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

/// Each holds a statement, and later its certificate.
const MOST_CELLS: usize = 1 << 21;
const TILDES: [&str; 2] = ["∼", "~"];

/// A line of the file, as one logic reads it.
#[expect(clippy::large_enum_variant, reason = "nearly every line is a claim")]
pub enum Entry {
    /// The logic's header, or a definition.
    Setting(String),
    Claim(Stated),
    /// With the claim's line, and the symbol that has no meaning here.
    Lacking {
        text: String,
        symbol: String,
    },
}

/// For each logic, the lines. Each claim is in every list.
pub fn read(source: &Source, logics: &[Logic], remarks: &mut Remarks) -> Result<Vec<Vec<Entry>>> {
    let chosen = |logic: &Logic| Ok(Reading::of(logic.clone()).logic_for(source)?.into_owned());
    let logics: Vec<Logic> = logics.iter().map(chosen).collect::<Result<_>>()?;
    let mut readers: Vec<_> =
        logics.iter().map(|own| Reader::new(source, own)).collect::<Result<_>>()?;
    let symbols = AllSymbols::of(readers.iter().map(|reader| &*reader.tabled));
    let mut claims = 0;
    for (number, raw) in (1..).zip(text::lines(&source.text)) {
        let place = Place { origin: &source.origin, number, text: &text::normalize(raw) };
        refuse_values(place)?;
        let before = Vec::from_iter(readers.iter().map(|reader| reader.entries.len()));
        readers.iter_mut().try_for_each(|reader| reader.read(place, raw, &symbols))?;
        let added =
            readers.iter().zip(before).filter_map(|(reader, start)| reader.entries.get(start));
        let cells = Vec::from_iter(added.filter(|entry| !matches!(entry, Entry::Setting(_))));
        let Some(first) = cells.first() else { continue };
        ensure!(cells.len() == logics.len(), "line {number} is a claim in only some of the logics");
        claims += 1;
        ensure!(
            claims * logics.len() <= MOST_CELLS,
            "expected at most {MOST_CELLS} cells (a limit)"
        );
        if let Entry::Lacking { symbol, .. } = first
            && cells.iter().all(|entry| matches!(entry, Entry::Lacking { .. }))
        {
            let message = "none of the logics has every connective of this claim".into();
            let help = format!(
                "{} has no `{symbol}`; `gsix logics NAME` shows what it has",
                logics[0].name
            );
            remarks.add(Diagnostic::new(
                DiagnosticKind::Doubt,
                (place, place.text.len()),
                message,
                help,
            ));
        }
    }
    ensure!(claims > 0, "{} holds no claim", source.origin);
    let mut known = HashSet::new();
    for own in readers.iter().map(|reader| &reader.lines.remarks) {
        let new = own.shown.iter().filter(|one| known.insert((one.line, one.message.clone())));
        new.for_each(|remark| remarks.add(remark.clone()));
        remarks.hidden = remarks.hidden.max(own.hidden);
    }
    Ok(readers.into_iter().map(|reader| reader.entries).collect())
}

/// What any of the logics gives a meaning. In another, such a word must not pass for a variable.
struct AllSymbols {
    names: BTreeSet<String>,
    /// Those that are no tokens of Six.
    declared: Vec<String>,
    /// Whether a tilde is some other connective than ¬, and so no spelling of it.
    has_own_tilde: bool,
}

impl AllSymbols {
    fn of<'a>(dialects: impl Iterator<Item = &'a Dialect>) -> Self {
        let (mut names, mut declared) = (BTreeSet::new(), BTreeSet::new());
        let mut has_own_tilde = false;
        for dialect in dialects {
            let meaning =
                |name| dialect.place_of(name).map(|place| &dialect.symbols[place].meaning);
            has_own_tilde |=
                TILDES.into_iter().filter_map(meaning).any(|own| Some(own) != meaning("¬"));
            names.extend(dialect.symbols.iter().map(|symbol| symbol.name.clone()));
            let values = dialect.matrix.values_in_file().into_iter();
            declared.extend(
                dialect.own_names().cloned().chain(values.map(|name| format!("\"{name}\""))),
            );
        }
        Self { names, declared: declared.into_iter().collect(), has_own_tilde }
    }
}

struct Reader<'a> {
    lines: Lines<'a>,
    /// A logic within S6 could read all of Six's connectives, but only those with tables are its own.
    tabled: Arc<Dialect>,
    has_order: bool,
    /// What a definition was to give a meaning, and could not.
    lost: HashSet<String>,
    entries: Vec<Entry>,
}

impl<'a> Reader<'a> {
    fn new(source: &'a Source, logic: &'a Logic) -> Result<Self> {
        Ok(Self {
            lines: Lines::new(source, logic)?,
            tabled: logic.vocabulary()?.dialect,
            has_order: logic.dialect.as_ref().is_none_or(|own| own.has_order()),
            lost: HashSet::new(),
            entries: logic.header.iter().cloned().map(Entry::Setting).collect(),
        })
    }

    fn read(&mut self, place: Place, raw: &str, symbols: &AllSymbols) -> Result<()> {
        let (name, rest) = line::split_name(place.text);
        let tokens = Vec::from_iter(tokens_among(rest, &symbols.declared));
        let is_definition = name.is_none() && line::keyword(&first_token(rest)) == Some("def");
        let body = tokens.iter().position(|token| is_definition && token.token == Kind::Defines);
        let (head, body) = tokens.split_at(body.unwrap_or(0));
        let defined = match head {
            [_, _, infix, _] if infix.token != Kind::Open => Some(&infix.name),
            _ => head.get(1).map(|first| &first.name),
        };
        let is_parameter =
            |name: &String| Some(name) != defined && head.iter().any(|own| own.name == *name);
        let lacking =
            body.iter().find(|token| !is_parameter(&token.name) && self.lacks(token, symbols));
        match (lacking, defined) {
            (Some(_), Some(defined)) => _ = self.lost.insert(defined.clone()),
            (Some(token), None) => {
                self.entries.push(Entry::Lacking {
                    text: place.text.trim().into(),
                    symbol: token.name.clone(),
                });
            }
            (None, _) => {
                self.lost.retain(|name| Some(name) != defined);
                match self.lines.read(place.number, raw)?.content {
                    Content::Empty => {}
                    Content::Setting(text) => self.entries.push(Entry::Setting(text)),
                    Content::Claim(stated) => {
                        self.entries.push(Entry::Claim(stated.with_verdict(true)))
                    }
                }
            }
        }
        Ok(())
    }

    fn lacks(&self, token: &Token, symbols: &AllSymbols) -> bool {
        let has = |name: &str| {
            let is_own = || self.tabled.place_of(name).is_some();
            let meaning = self.lines.language().symbol(name).map(|symbol| symbol.meaning);
            !self.lost.contains(name)
                && meaning.is_some_and(|own| !matches!(own, Meaning::BuiltIn(_)) || is_own())
        };
        let spells_negation = |name: &str| {
            let has_other_meaning = symbols.has_own_tilde || self.lost.contains(name);
            TILDES.contains(&name) && !has_other_meaning && !has(name)
        };
        match token.token {
            Kind::Affirmed('≤') | Kind::Denied('≤') => {
                !self.has_order || !self.lines.reader.matrix.is_six() && !has("∧")
            }
            Kind::Sign(_) | Kind::Declared if spells_negation(&token.name) => !has("¬"),
            Kind::Sign(_) | Kind::Declared => !has(&token.name),
            Kind::Word => {
                (symbols.names.contains(&token.name) || self.lost.contains(&token.name))
                    && !has(&token.name)
            }
            _ => false,
        }
    }
}
