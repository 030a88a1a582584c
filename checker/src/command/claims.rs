//! The claims that the user asks for, and how certificates meet them.

use crate::report::{Report, Reports};
use crate::{arguments::Options, inputs};
use anyhow::{Context, Result, anyhow, ensure};
use gsix_check::syntax::{strict, text};
use gsix_check::{Claim, parse_claims};
use std::collections::{BTreeSet, HashMap};
use std::io::{self, Read, Write};

const ADVICE: &str = "`gsix fmt` says more, and writes a clean file. A title must start with `#`.";

type Print<'a> = dyn FnMut(&Report) -> Result<()> + 'a;

pub fn read(options: &Options) -> Result<Vec<Claim>> {
    let from_file = |path| {
        let mut bytes = Vec::new();
        inputs::open(path)?.take(text::MAX_TEXT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        let text = text::read_text(&bytes[..])?;
        ensure!(text.as_bytes() == bytes || !options.strict, "--strict: expected UTF-8\n{ADVICE}");
        let advice = |error| anyhow!("{error}\n{ADVICE}");
        let claims = parse_claims(vetted(&text, options.strict)?).map_err(advice)?;
        ensure!(!claims.is_empty(), "nothing to check: the file holds no claim");
        Ok(claims)
    };
    match (&options.claim, &options.claims) {
        (Some(text), _) => Ok(vec![vetted(text, options.strict)?.parse().context("--claim")?]),
        (_, Some(path)) => from_file(path).with_context(|| inputs::shown(path)),
        _ => Ok(Vec::new()),
    }
}

fn vetted(text: &str, strict: bool) -> Result<&str> {
    for (number, line) in (1..).zip(text::lines(text)) {
        if let Some(rule) = strict::broken_rule(line, strict) {
            ensure!(!strict, "line {number}: --strict: expected {rule}\n{ADVICE}");
            let _ = writeln!(io::stderr(), "warning: line {number}: expected {rule}");
        }
    }
    Ok(text)
}

/// Prints each report with the name of the claim that it establishes. Then reports each claim that
/// is not established, beside up to three lines of what is established instead.
pub fn bind(claims: &[Claim], reports: Reports, print: &mut Print) -> Result<()> {
    let facts = Vec::from_iter(claims.iter().map(|claim| (claim.sequent.claim_id(), claim.valid)));
    let mut names: HashMap<_, BTreeSet<&str>> = HashMap::new();
    for (fact, claim) in facts.iter().zip(claims) {
        names.entry(fact).or_default().extend(claim.name.as_deref());
    }
    let mut established = HashMap::new();
    for received in reports {
        let (path, mut report) = received?;
        // Several claims may have one sequent. Then the one that is named like the file is meant.
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let fitting = report.fact.as_ref().and_then(|fact| names.get(fact));
        if let Some(&name) = fitting.and_then(|all| all.get(&*stem).or(all.first())) {
            report.text += &format!("  establishes {name}");
            report.json["name"] = name.into();
        }
        print(&report)?;
        established.extend(report.fact.map(|fact| (fact, report.text)));
    }
    let others = established.iter().filter(|(fact, _)| !names.contains_key(fact));
    let mut others = Vec::from_iter(others.map(|(_, line)| line.as_str()));
    others.sort_unstable();
    others.truncate(3);
    for (fact, claim) in facts.iter().zip(claims) {
        let found = match established.get(&(fact.0.clone(), !claim.valid)) {
            _ if established.contains_key(fact) => continue,
            Some(opposite) => format!("the opposite: {opposite}"),
            None if others.is_empty() => "none".into(),
            None => format!("only others, such as {}", others.join("; ")),
        };
        print(&Report::unmet(claim, &fact.0, &found))?;
    }
    Ok(())
}
