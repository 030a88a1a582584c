//! What is said of a claims file even without `--strict`.

use super::claims::wanted_by;
use crate::syntax::fault::CharacterRule;
use crate::syntax::strict::characters::{is_control, is_latex};
use crate::syntax::{line::split_name, text};

pub const NO_TIE: &str = "no `~` in LaTeX, where it is a space";

pub fn warnings(text: &str) -> Vec<String> {
    let has_tie = |statement: &str| statement.contains('~') && is_latex(statement);
    let of_line = |(number, line): (usize, &str)| match line.contains(['$', '\\']) {
        _ if line.contains(is_control) => Some((number, wanted_by(CharacterRule::NoControl))),
        true if has_tie(split_name(&text::normalize(line)).1) => Some((number, NO_TIE)),
        _ => None,
    };
    let of_end =
        hiding_line_end(text).map(|(number, _)| (number, wanted_by(CharacterRule::UsualLineEnds)));
    let all = of_end.into_iter().chain((1..).zip(text::lines(text)).filter_map(of_line));
    all.map(|(number, rule)| format!("line {number}: expected {rule}")).collect()
}

/// The first line, with its number, that a terminal or an editor may show as one with the next.
pub fn hiding_line_end(text: &str) -> Option<(usize, &str)> {
    let mut numbers = 1..;
    text.lines().find_map(|joined| {
        let lines = joined.split(text::OTHER_LINE_ENDS).zip(&mut numbers);
        let mut filled = lines.filter(|(line, _)| !line.trim().is_empty());
        let (line, number) = filled.next()?;
        filled.next().map(|_| (number, line))
    })
}
