//! Takes the verdict out of what `gsix prove --show` printed, and leaves the text form.

use crate::read::split_lines;
use anyhow::{Result, ensure};
use regex_lite::Regex;

const VERDICT: &str =
    r"^(?:[^\s:]+: )?(valid|invalid)(?:, NOT AS CLAIMED)?: (.*?)(?:  \[.*|  -> .*)?$";

/// Returns the text form within what `gsix prove --show` printed, or `None` for any other text.
pub fn text_form(text: &str) -> Result<Option<String>> {
    let verdict = Regex::new(VERDICT)?;
    let lines = Vec::from_iter(split_lines(text));
    let Some(first) = lines.iter().position(|line| !line.trim().is_empty()) else {
        return Ok(None);
    };
    let Some(parts) = verdict.captures(lines[first]) else { return Ok(None) };
    if is_bare_countermodel(&lines) {
        return Ok(None);
    }
    let rest = &lines[first + 1..];
    ensure!(
        !rest.iter().any(|line| verdict.is_match(line)),
        "expected the output for one claim, found several"
    );
    let kept = match lines.iter().find(|line| line.starts_with("  countermodel:")) {
        Some(values) => countermodel_form(&parts[2], values, rest),
        None => derivation_form(first + 1, rest),
    };
    Ok(Some(kept.join("\n")))
}

/// Tells whether the lines are already the text form of a countermodel. Its claim may have the name
/// `valid` or `invalid`, and then looks like a verdict.
fn is_bare_countermodel(lines: &[&str]) -> bool {
    let follows_a_verdict = |line: &&str| {
        ["  subalgebra:", "values ", "logic "].iter().any(|start| line.starts_with(start))
    };
    !lines.iter().any(follows_a_verdict)
        && lines.iter().any(|line| line.trim_start().starts_with("countermodel:"))
}

/// Puts the header first, which was printed after what is indented under the verdict.
fn countermodel_form<'a>(claim: &'a str, values: &'a str, rest: &[&'a str]) -> Vec<&'a str> {
    let values = values.strip_suffix(" there are no variables").unwrap_or(values);
    let header = rest.iter().copied().skip_while(|line| line.is_empty() || line.starts_with(' '));
    header.chain([claim, values]).collect()
}

/// Leaves an empty line for each one that is dropped, so that the steps keep their line numbers.
fn derivation_form<'a>(lines_before: usize, rest: &[&'a str]) -> Vec<&'a str> {
    let is_prose =
        |line: &str| line.starts_with("  claimed: ") || line.starts_with("  stands for: ");
    let steps = rest.iter().map(|&line| if is_prose(line) { "" } else { line });
    std::iter::repeat_n("", lines_before).chain(steps).collect()
}
