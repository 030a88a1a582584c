//! There is one renderer for each format. Each reads sheets, and nothing else.

mod choice;
mod diagram;
mod dot;
pub mod html;
pub mod latex;
pub mod latex_math;
mod layout;
pub mod markup;
pub mod page_trees;
mod phrases;
pub mod report;
pub mod text;
mod typst;

pub use choice::render;
pub use layout::Layout;
