//! Chooses the renderer of a sheet that stands by itself.

use super::latex::{self, Package};
use super::{Layout, dot, html, text, typst};
use crate::Error;
use crate::view::Format;
use crate::view::figure::Sheet;
use anyhow::{Result, bail};

pub fn render(sheet: &Sheet, format: Format, layout: &Layout) -> Result<String> {
    Ok(match format {
        Format::Text => text::sheet(sheet, layout),
        Format::Latex => latex::sheet(sheet, Package::Bussproofs, layout),
        Format::Ebproof => latex::sheet(sheet, Package::Ebproof, layout),
        Format::Typst => typst::sheet(sheet, layout),
        Format::Html => html::sheet(sheet, layout),
        Format::Dot => dot::sheet(sheet),
        Format::Json | Format::Coq => bail!(Error::Internal("json and coq have no sheets".into())),
    })
}
