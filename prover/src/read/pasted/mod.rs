//! Reads a matrix as people write or paste it, where the checker refuses the lines.
//!
//! A table (`table`) may come from Markdown, LaTeX, a spreadsheet or box drawing. Its rows are cut into *fields*
//! (`fields`), whose markup is dropped (`markup`). The fields of its head tell its layout (`head`), and
//! those of its rows fill it (`filling`). Nothing here changes what a line that the checker accepts means.

mod fields;
mod filling;
mod formula;
mod head;
mod markup;
pub mod matrix_line;
mod rows;
pub mod sets;
pub mod table;
mod values;
