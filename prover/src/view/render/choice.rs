//! Chooses the renderer of a format.

use super::latex::{self, Package};
use super::{Layout, dot, html, text, typst};
use crate::Error;
use crate::view::Format;
use crate::view::figure::Sheet;
use anyhow::{Result, bail};

/// Sets the sheets out as one document.
pub fn render(sheets: &[Sheet], format: Format, layout: &Layout) -> Result<String> {
    for sheet in sheets {
        layout.admit(sheet)?;
    }
    Ok(match format {
        Format::Text => {
            Vec::from_iter(sheets.iter().map(|sheet| text::sheet(sheet, layout))).join("\n")
        }
        Format::Latex => latex::sheets(sheets, Package::Bussproofs, layout),
        Format::Ebproof => latex::sheets(sheets, Package::Ebproof, layout),
        Format::Typst => typst::sheets(sheets, layout),
        Format::Html => html::sheets(sheets, layout),
        Format::Dot => sheets.iter().map(dot::sheet).collect(),
        Format::Json | Format::Coq => bail!(Error::Internal("json and coq have no sheets".into())),
    })
}
