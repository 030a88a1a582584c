//! The formats, with the one table of their names, file endings and help texts.

use crate::Error;

/// A form in which answers are shown. It parses from its name in lower case.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Numbered lines, or a tree.
    #[default]
    Text,
    /// For the LaTeX package bussproofs.
    Latex,
    /// For the LaTeX package ebproof.
    Ebproof,
    /// For Typst, with no package.
    Typst,
    /// One self-contained page.
    Html,
    /// The proof graph, for Graphviz.
    Dot,
    /// One whole certificate, for other tools.
    Json,
    /// One certificate as a theorem, proved by the verified checker.
    Coq,
}

/// How users name a format, and what `--help` says of it.
pub struct FormatEntry {
    pub format: Format,
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    /// The endings of output files that imply the format, in lower case.
    pub endings: &'static [&'static str],
    pub help: &'static str,
}

/// Every format, in the order in which messages and help list them.
pub const FORMATS: [FormatEntry; 8] = [
    FormatEntry {
        format: Format::Text,
        name: "text",
        aliases: &[],
        endings: &[],
        help: "Numbered lines, or a tree",
    },
    FormatEntry {
        format: Format::Latex,
        name: "latex",
        aliases: &["bussproofs"],
        endings: &["tex"],
        help: "For the LaTeX package bussproofs",
    },
    FormatEntry {
        format: Format::Ebproof,
        name: "ebproof",
        aliases: &[],
        endings: &[],
        help: "For the LaTeX package ebproof",
    },
    FormatEntry {
        format: Format::Typst,
        name: "typst",
        aliases: &[],
        endings: &["typ"],
        help: "For Typst, with no package",
    },
    FormatEntry {
        format: Format::Html,
        name: "html",
        aliases: &[],
        endings: &["html", "htm"],
        help: "One self-contained page",
    },
    FormatEntry {
        format: Format::Dot,
        name: "dot",
        aliases: &[],
        endings: &["dot"],
        help: "The proof graph, for Graphviz",
    },
    FormatEntry {
        format: Format::Json,
        name: "json",
        aliases: &[],
        endings: &["json"],
        help: "The whole certificate, for `gsix import` and other tools",
    },
    FormatEntry {
        format: Format::Coq,
        name: "coq",
        aliases: &[],
        endings: &["v"],
        help: "A theorem, proved by the verified checker",
    },
];

impl Format {
    /// Whether the format holds a whole certificate, so that no sheet is laid out for it.
    pub(crate) fn is_export(self) -> bool {
        matches!(self, Self::Json | Self::Coq)
    }
}

impl std::str::FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        for entry in &FORMATS {
            if entry.name == name || entry.aliases.contains(&name) {
                return Ok(entry.format);
            }
        }
        let [others @ .., last] = FORMATS.map(|entry| entry.name);
        let others = others.join(", ");
        Err(Error::Input(format!("there is no such format; there are {others} and {last}")))
    }
}
