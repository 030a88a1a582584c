//! There is one renderer of documents for each format. Each reads blocks, and sets formulas, rules and
//! evidence as the renderer of sheets does.

mod html;
mod latex;
mod text;
mod typst;

use super::Layout;
use super::latex::Package;
use crate::Error;
use crate::view::Format;
use crate::view::report::blocks::Block;
use anyhow::{Result, bail};

pub fn render(blocks: &[Block], format: Format, layout: &Layout) -> Result<String> {
    Ok(match format {
        Format::Text => text::document(blocks, layout),
        Format::Latex => latex::document(blocks, Package::Bussproofs, layout),
        Format::Ebproof => latex::document(blocks, Package::Ebproof, layout),
        Format::Typst => typst::document(blocks, layout),
        Format::Html => html::document(blocks, layout),
        Format::Dot | Format::Json | Format::Coq => {
            bail!(Error::Internal("this format has no documents".into()))
        }
    })
}
