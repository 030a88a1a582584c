//! Reads the JSON form, item for item.

use crate::Certificate;
use crate::error::Wrong;
use crate::proof::document::{Body, Document};
use crate::proof::json::{Node, Step};
use crate::proof::rows::Rows;
use crate::proof::steps::CUTS;
use crate::read::valuation::value_named;
use crate::syntax::excerpt::SHOWN_BYTES;
use anyhow::{Context, Result, anyhow, bail, ensure};
use gsix_check::{Claim, ErrorKind};
use serde::Deserialize;
use serde_json::value::RawValue;

#[derive(Deserialize)]
struct Header {
    format: String,
    version: u64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Form<'a> {
    #[serde(rename = "format")]
    _format: String,
    #[serde(rename = "version")]
    _version: u64,
    claim: Option<String>,
    variables: Vec<String>,
    nodes: Vec<Node>,
    left: Vec<u32>,
    right: Vec<u32>,
    /// The steps are left as text, so that each step's line is known.
    #[serde(borrow)]
    steps: Option<Vec<&'a RawValue>>,
    countermodel: Option<Vec<String>>,
}

pub fn read(text: &str) -> Result<Certificate> {
    let Header { format, version } = serde_json::from_str(text)?;
    ensure!(
        (&*format, version) == ("gsix", 1),
        "expected format \"gsix\", version 1, found {format:?}, version {version}"
    );
    let form: Form = serde_json::from_str(text)?;
    let line_of = |raw: &RawValue| {
        let offset = raw.get().as_ptr() as usize - text.as_ptr() as usize;
        format!("line {}", 1 + text[..offset].matches('\n').count())
    };
    let body = match (&form.steps, &form.countermodel) {
        (Some(steps), None) => {
            let mut rows = Rows::default();
            for raw in steps {
                let step: Step = serde_json::from_str(raw.get())
                    .with_context(|| format!("the step at {}", line_of(raw)))?;
                step.push_to(&mut rows).map_err(|reason| anyhow!("{}: {reason}", line_of(raw)))?;
            }
            Body::Steps(rows)
        }
        (None, Some(values)) => {
            Body::Values(values.iter().map(|name| value_named(name)).collect::<Result<_>>()?)
        }
        _ => bail!("expected either \"steps\" or \"countermodel\""),
    };
    let mut nodes = Rows::default();
    for node in &form.nodes {
        node.push_to(&mut nodes);
    }
    let document =
        Document { variables: form.variables, nodes, sides: [form.left, form.right], body };
    let certificate = Certificate::from_document(&document).map_err(|error| {
        let raw = error.step.and_then(|step| form.steps.as_ref()?.get(row_of(&document, step)?));
        let location = raw.map(|raw| format!("{}: ", line_of(raw))).unwrap_or_default();
        match error.kind {
            ErrorKind::Unchecked => anyhow!(error.message),
            _ => Wrong(location + &error.message).into(),
        }
    })?;
    // A long claim is printed cut short, and cannot be compared.
    if let Some(claim) = form.claim
        && !claim.contains('…')
    {
        check_claim(&claim, &certificate)?;
    }
    Ok(certificate)
}

/// Checks that the text under the key `claim` says what the certificate establishes.
fn check_claim(text: &str, certificate: &Certificate) -> Result<()> {
    let claim: Claim = text.parse().context("\"claim\"")?;
    let verified = certificate.verified();
    if verified.establishes(&claim) {
        return Ok(());
    }
    let stated = claim.sequent.print(claim.valid, SHOWN_BYTES);
    let found = verified.sequent().print(verified.is_valid(), SHOWN_BYTES);
    bail!(Wrong(format!("\"claim\" is `{stated}`, but the evidence is of `{found}`")))
}

/// Finds the row that holds the checker's step of this number. The checker counts each cut of a run
/// as a step.
fn row_of(document: &Document, step: u64) -> Option<usize> {
    let Body::Steps(rows) = &document.body else { return None };
    let mut count = 0;
    rows.iter().position(|row| {
        let operands = row.len() - 1;
        count += if row[0] == CUTS { operands.max(1) } else { 1 };
        count as u64 >= step
    })
}
