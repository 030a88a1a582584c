//! Tells whether a claims file has its logic's header already.

use super::source::Source;
use crate::logic::header::HeaderLine;
use crate::logic::{Logic, value_names_in_file};
use crate::syntax::token::tokens;
use gsix_check::syntax::text;

fn filled_lines(source: &Source) -> impl Iterator<Item = String> {
    text::lines(&source.text).map(text::normalize).filter(|line| !line.trim().is_empty())
}

/// The logic's header, unless the file starts with it already, as `gsix fmt --logic` leaves it.
/// Given twice, a header that redefines ¬ would change every claim id. Of a header with tables, the
/// tables are enough.
pub fn missing_header<'a>(source: &Source, logic: &'a Logic) -> &'a [HeaderLine] {
    let has_it = match logic.tables() {
        Some(_) => starts_with(source, logic.header_of_values(), has_same_pieces),
        None => starts_with(source, logic.header(), has_same_tokens),
    };
    if has_it { &[] } else { logic.header() }
}

fn starts_with(source: &Source, header: &[HeaderLine], is_same: fn(&str, &str) -> bool) -> bool {
    let mut lines = filled_lines(source);
    header.iter().all(|expected| lines.next().is_some_and(|line| is_same(&expected.text, &line)))
}

/// The logic in which the source is to be read. That is the chosen one, but with tables if the source
/// starts with its tables, or names one of its values as only tables can.
pub fn logic_for(source: &Source, chosen: &Logic) -> Logic {
    let is_within_six = !chosen.is_six() && chosen.tables().is_none();
    let may_need_tables = || source.text.contains('"') || source.text.contains("designated");
    if !is_within_six || !may_need_tables() {
        return chosen.clone();
    }
    let in_tables = chosen.in_tables();
    let has_its_tables = missing_header(source, &in_tables).is_empty();
    if has_its_tables || names_a_value(source, &in_tables) { in_tables } else { chosen.clone() }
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
