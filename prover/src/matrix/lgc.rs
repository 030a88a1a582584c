//! Reads the `.lgc` files of MUltlog.

use super::checks::{Designated, check_name, check_shape, value_named, without_connectives};
use super::ordering::{Bound, Ordering};
use super::{Connective, Matrix, name::Name};
use anyhow::{Context, Result, bail, ensure};
use regex_lite::Regex;
use std::collections::HashMap;

/// This matches space or a comment, or else captures a token: a string, a word, a run of symbols or
/// one other character.
const TOKEN: &str = r#"\s+|%[^\n]*|/\*(?s:.*?)\*/|("(?:[^"]|"")*"|\w+|[-+*^<>=~?@#$&]+|(?s:.))"#;
const MOST_BYTES: usize = 1 << 20;

/// The tokens before a full stop. There is at least one.
struct Statement<'a> {
    /// The first token stands on this line, counting from 1.
    line: usize,
    tokens: Vec<&'a str>,
}

impl Statement<'_> {
    fn location(&self) -> String {
        format!("line {}", self.line)
    }
}

/// The parts of a statement `operator(name/arity, body)`.
struct Operator<'a> {
    line: usize,
    name: &'a str,
    arity: &'a str,
    body: &'a [&'a str],
}

/// One cell of an operator's table.
struct Entry {
    operands: Vec<usize>,
    result: usize,
}

type Orderings<'a> = HashMap<&'a str, Ordering>;

pub fn parse(text: &str) -> Result<Matrix> {
    ensure!(text.len() <= MOST_BYTES, "expected at most {MOST_BYTES} bytes (a limit)");
    let statements = statements(text)?;
    let values = only_set("truth_values", &statements)?;
    let designated = only_set("designated_truth_values", &statements)?;
    let mut matrix = without_connectives(values, &Designated::one_set(designated))?;
    let mut orderings = Orderings::new();
    // An operator may come before the ordering that it names, so the operators wait.
    let mut operators = Vec::new();
    let mut quantifiers = Vec::new();
    for statement in &statements {
        match statement.tokens[..] {
            ["logic", title] => matrix.given_name = Name::borrowed(&unquoted(title)),
            ["truth_values" | "designated_truth_values", ..] => {}
            ["ordering", "(", name, ",", quoted, ")"] => {
                let ordering = Ordering::parse(quoted.trim_matches('"'), &matrix.values)
                    .with_context(|| statement.location())?;
                if orderings.insert(name, ordering).is_some() {
                    bail!("{}: the ordering {name:?} is given twice", statement.location());
                }
            }
            ["operator", "(", name, "/", arity, ",", ref body @ .., ")"] => {
                operators.push(Operator { line: statement.line, name, arity, body });
            }
            ["quantifier", "(", name, ",", .., ")"] => {
                quantifiers.push(name.escape_debug().to_string());
            }
            _ => bail!(
                "{}: expected a statement such as `operator(neg/1, mapping {{…}}).`, found a faulty {:?}",
                statement.location(),
                statement.tokens[0]
            ),
        }
    }
    for operator in &operators {
        add_operator(&mut matrix, operator, &orderings)
            .with_context(|| format!("line {}: operator {:?}", operator.line, operator.name))?;
    }
    if !quantifiers.is_empty() {
        matrix.notes.push(format!("the quantifiers are skipped: {}", quantifiers.join(", ")));
    }
    Ok(matrix)
}

fn statements(text: &str) -> Result<Vec<Statement<'_>>> {
    let pattern = Regex::new(TOKEN)?;
    let tokens = Vec::from_iter(pattern.captures_iter(text).filter_map(|found| found.get(1)));
    let mut statements = Vec::new();
    let mut line = 1;
    let mut counted_bytes = 0;
    for run in tokens.split(|token| token.as_str() == ".") {
        let Some(first) = run.first() else { continue };
        line += text[counted_bytes..first.start()].matches('\n').count();
        counted_bytes = first.start();
        statements.push(Statement { line, tokens: run.iter().map(|one| one.as_str()).collect() });
    }
    Ok(statements)
}

/// In a string, two quotes stand for one.
fn unquoted(token: &str) -> String {
    let inner = token.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.unwrap_or(token).replace("\"\"", "\"")
}

/// Returns the names in the one statement that starts with this keyword.
fn only_set(keyword: &str, statements: &[Statement]) -> Result<Vec<String>> {
    let found = Vec::from_iter(statements.iter().filter(|one| one.tokens[0] == keyword));
    let [only] = found[..] else {
        bail!("expected one statement `{keyword}`, found {}", found.len());
    };
    listed_names(&only.tokens[1..], ["{", "}"]).with_context(|| only.location())
}

/// Reads names that stand in brackets, with commas between them.
fn listed_names(tokens: &[&str], [open, close]: [&str; 2]) -> Result<Vec<String>> {
    let inner = tokens.strip_prefix(&[open]).and_then(|rest| rest.strip_suffix(&[close]));
    let inner = inner.with_context(|| format!("expected a list in `{open}` and `{close}`"))?;
    let mut names = Vec::new();
    for item in inner.split(|&token| token == ",") {
        let &[name] = item else {
            bail!("expected one value between commas, found {:?}", item.join(" "));
        };
        check_name(name)?;
        names.push(name.to_string());
    }
    Ok(names)
}

fn listed_values(tokens: &[&str], brackets: [&str; 2], matrix: &Matrix) -> Result<Vec<usize>> {
    listed_names(tokens, brackets)?.iter().map(|name| value_named(name, &matrix.values)).collect()
}

fn add_operator(matrix: &mut Matrix, operator: &Operator, orderings: &Orderings) -> Result<()> {
    let name = operator.name;
    let arity: usize = operator.arity.parse().context("expected its arity after `/`")?;
    check_shape(name, arity, matrix)?;
    let entries = match *operator.body {
        ["mapping", "{", value, "}"] => {
            vec![Entry { operands: Vec::new(), result: value_named(value, &matrix.values)? }]
        }
        ["mapping", "{", ref entries @ .., "}"] => mapping_entries(entries, matrix)?,
        ["table", ref cells @ ..] => table_entries(cells, matrix)?,
        [keyword @ ("inf" | "sup"), "(", name, ")"] => {
            let ordering =
                orderings.get(name).with_context(|| format!("there is no ordering {name:?}"))?;
            bound_entries(keyword, ordering, arity, matrix)?
        }
        _ => bail!("expected `mapping`, `table`, `inf` or `sup`"),
    };
    let results = results_in_order(entries, arity, matrix)?;
    // MUltlog tells operators apart by arity too, and keeps no name for variables.
    let is_taken = name == "p" || matrix.connective(name).is_some_and(|other| other.arity != arity);
    let new_name = if is_taken { format!("{name}_op{arity}") } else { name.into() };
    ensure!(matrix.connective(&new_name).is_none(), "it is given twice");
    if is_taken {
        let note = format!("the operator {name}/{arity} is named {new_name}, as its name is taken");
        matrix.notes.push(note);
    }
    matrix.connectives.push(Connective::deterministic(&new_name, arity, results));
    Ok(())
}

/// Reads entries such as `(t, f): f`. The commas between them may be missing.
fn mapping_entries(mut tokens: &[&str], matrix: &Matrix) -> Result<Vec<Entry>> {
    let mut entries = Vec::new();
    while !tokens.is_empty() {
        let colon = tokens.iter().position(|&token| token == ":").unwrap_or(tokens.len());
        let (tuple, after) = tokens.split_at(colon);
        let ([":", value, ",", rest @ ..] | [":", value, rest @ ..]) = after else {
            bail!("expected entries such as `(t, f): f`")
        };
        let operands = listed_values(tuple, ["(", ")"], matrix)?;
        entries.push(Entry { operands, result: value_named(value, &matrix.values)? });
        tokens = rest;
    }
    Ok(entries)
}

/// Reads a binary table: first the heads of its columns, and then each row after its head.
fn table_entries(tokens: &[&str], matrix: &Matrix) -> Result<Vec<Entry>> {
    let cells = listed_values(tokens, ["[", "]"], matrix)?;
    let count = matrix.values.len();
    let row_length = 1 + count;
    let expected = count + count * row_length;
    ensure!(cells.len() == expected, "expected a table of {expected} cells, found {}", cells.len());
    let (columns, rows) = cells.split_at(count);
    let mut entries = Vec::new();
    for row in rows.chunks(row_length) {
        for (&column, &result) in columns.iter().zip(&row[1..]) {
            entries.push(Entry { operands: vec![row[0], column], result });
        }
    }
    Ok(entries)
}

/// Tabulates the bound that the keyword names, which is `inf` or `sup`.
fn bound_entries(
    keyword: &str,
    ordering: &Ordering,
    arity: usize,
    matrix: &Matrix,
) -> Result<Vec<Entry>> {
    let bound = if keyword == "sup" { Bound::Supremum } else { Bound::Infimum };
    let mut entries = Vec::new();
    for operands in matrix.tuples(arity) {
        let Some(result) = ordering.bound(bound, &operands) else {
            bail!("{} have no {keyword}", printed_tuple(&operands, matrix));
        };
        entries.push(Entry { operands, result });
    }
    Ok(entries)
}

/// Returns the result for each tuple of operands, which must have exactly one entry.
fn results_in_order(entries: Vec<Entry>, arity: usize, matrix: &Matrix) -> Result<Vec<usize>> {
    let mut results = HashMap::<_, Vec<usize>>::new();
    for Entry { operands, result } in entries {
        ensure!(operands.len() == arity, "expected {arity} operands in each entry");
        results.entry(operands).or_default().push(result);
    }
    let mut in_order = Vec::new();
    for operands in matrix.tuples(arity) {
        let found = results.remove(&operands).unwrap_or_default();
        let [result] = found[..] else {
            let tuple = printed_tuple(&operands, matrix);
            bail!("expected one entry for {tuple}, found {}", found.len());
        };
        in_order.push(result);
    }
    Ok(in_order)
}

fn printed_tuple(tuple: &[usize], matrix: &Matrix) -> String {
    format!("({})", Vec::from_iter(tuple.iter().map(|&value| &*matrix.values[value])).join(", "))
}
