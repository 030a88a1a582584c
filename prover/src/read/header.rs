//! Tells whether a claims file has its logic's header already.

use super::source::Source;
use crate::logic::header::HeaderLine;
use crate::logic::{Logic, value_names_in_file};
use crate::syntax::token::{first_token, tokens};
use gsix_check::syntax::line::{Keyword, keyword, split_name};
use gsix_check::syntax::{lexer::set_with_colon, text};

fn filled_lines(source: &Source) -> impl Iterator<Item = String> {
    text::lines(&source.text).map(text::normalize).filter(|line| !line.trim().is_empty())
}

/// The logic's header, unless the file starts with it already, as `gsix fmt --logic` leaves it.
/// Given twice, a header that redefines ¬ would change every claim id. Of a header with tables, the
/// tables are enough. A file that has the lines of a claims file's logic is not read in that logic.
pub fn missing_header<'a>(source: &Source, logic: &'a Logic) -> &'a [HeaderLine] {
    let has_it = match logic.tables() {
        _ if logic.is_of_a_claims_file() => false,
        Some(_) => starts_with(source, logic.header_of_values(), has_same_pieces),
        None => starts_with(source, logic.header(), has_same_tokens),
    };
    if has_it { &[] } else { logic.header() }
}

fn starts_with(source: &Source, header: &[HeaderLine], is_same: fn(&str, &str) -> bool) -> bool {
    let mut lines = filled_lines(source);
    header.iter().all(|expected| lines.next().is_some_and(|line| is_same(expected.code(), &line)))
}

/// The logic in which the source is to be read. That is the chosen one, but with tables if the source
/// starts with its tables, or speaks of its values as only tables can.
pub fn logic_for(source: &Source, chosen: &Logic) -> Logic {
    if chosen.tables().is_some() || chosen.definition_without_a_table().is_some() {
        return chosen.clone();
    }
    if has_sets_and_no_values(source) {
        return chosen.in_tables();
    }
    let may_need_tables = || source.text.contains('"') || source.text.contains("designated");
    if chosen.is_six() || !may_need_tables() {
        return chosen.clone();
    }
    let in_tables = chosen.in_tables();
    let has_its_tables = missing_header(source, &in_tables).is_empty();
    if has_its_tables || names_a_value(source, &in_tables) { in_tables } else { chosen.clone() }
}

/// Whether a claim has a set of values, as in `{0, 1}: p`, and no line of the source gives values.
fn has_sets_and_no_values(source: &Source) -> bool {
    if !source.text.contains('}') {
        return false;
    }
    let gives_values = |line: &str| keyword(&first_token(line)) == Some(Keyword::Values);
    // The lexer would stop at a connective that only the logic's tables declare.
    let has_a_set = |line: &str| {
        line.match_indices('{').any(|(start, _)| set_with_colon(&line[start..]).is_some())
    };
    let mut has_found_one = false;
    for line in filled_lines(source) {
        if gives_values(&line) && split_name(&line).0.is_none() {
            return false;
        }
        has_found_one |= has_a_set(&line) && keyword(&first_token(&line)).is_none();
    }
    has_found_one
}

fn names_a_value(source: &Source, logic: &Logic) -> bool {
    let values = value_names_in_file(logic.matrix());
    let constants = Vec::from_iter(values.iter().map(|name| format!("\"{name}\"")));
    filled_lines(source).any(|line| constants.iter().any(|constant| line.contains(constant)))
}

/// Whether a line of a file is this line of a header, in whatever spelling.
pub fn has_same_tokens(of_header: &str, line: &str) -> bool {
    let names = |text| tokens(text).map(|token| token.name);
    // The lexer stops at what it does not know, such as the `/` of `1/3`.
    let is_read_to_its_end = || tokens(line).last().is_some_and(|last| last.rest.trim().is_empty());
    names(of_header).eq(names(line)) && is_read_to_its_end()
}

fn has_same_pieces(of_header: &str, line: &str) -> bool {
    of_header.split_whitespace().eq(line.split_whitespace())
}
