//! The options of every command that prints derivations.

use super::chosen_calculus::ChosenCalculus;
use super::reading::ReadingOptions;
use crate::api::style::LONGEST_PREFIX;
use crate::{Calculus, Rules, Style};

/// An average character of a 10 pt formula is this many points wide.
const CHARACTER: f64 = 5.25;
/// Each unit of `--width` with its length in points. A bare number counts characters.
const UNITS: [(&str, f64); 5] =
    [("pt", 1.0), ("mm", 2.845), ("cm", 28.45), ("in", 72.27), ("", CHARACTER)];

#[derive(clap::Args)]
pub struct LayoutOptions {
    /// For text: spell connectives in ASCII
    #[arg(long)]
    ascii: bool,
    /// Fit trees to N characters, or to a length such as 8cm or 300pt [default: for text the
    /// terminal's width, or 0 in a pipe, which gives numbered lines; for a page 345pt]
    #[arg(long, value_name = "N", value_parser = points)]
    width: Option<f64>,
    /// Draw one tree, however large, with each shared subproof repeated
    #[arg(long)]
    one_tree: bool,
    /// For latex, ebproof and typst: put TEXT before the number of each subproof
    #[arg(long, value_name = "TEXT", value_parser = prefix)]
    label_prefix: Option<String>,
}

fn prefix(text: &str) -> Result<String, String> {
    if text.len() > LONGEST_PREFIX {
        return Err(format!("expected at most {LONGEST_PREFIX} bytes (a limit)"));
    }
    Ok(text.into())
}

fn points(text: &str) -> Result<f64, &'static str> {
    let length = |(unit, points): (&str, f64)| {
        let number: f64 = text.strip_suffix(unit)?.trim().parse().ok()?;
        Some(number * points)
    };
    match UNITS.into_iter().find_map(length) {
        Some(points) if points.is_finite() && points >= 0.0 => Ok(points),
        _ => Err("expected a number of characters, or a length in pt, mm, cm or in"),
    }
}

impl LayoutOptions {
    pub fn style(&self, on_terminal: bool) -> Style {
        Style {
            columns: self.columns(on_terminal),
            // A width of 0 asks for numbered lines, and leaves a page as wide as it was.
            points: if self.width == Some(0.0) { None } else { self.width },
            ascii: self.ascii,
            one_tree: self.one_tree,
            label_prefix: self.label_prefix.clone().unwrap_or_default(),
            ..Style::default()
        }
    }

    fn columns(&self, on_terminal: bool) -> usize {
        if let Some(points) = self.width {
            return (points / CHARACTER).round() as usize;
        }
        if on_terminal && let Some((width, _)) = terminal_size::terminal_size() {
            return width.0.into();
        }
        0
    }
}

#[derive(clap::Args)]
pub struct ProofOptions {
    /// Leave weakening implicit, and repeat no line
    #[arg(long)]
    pub compact: bool,
    /// Unfold every definition, and write out Δ, ∘ and •
    #[arg(long)]
    expand: bool,
    /// Which derivation to show: own for the logic's calculus, gsix for the certificate's, or a file of rules
    #[arg(long, value_name = "own|gsix|FILE", default_value = "own", value_parser = calculus)]
    calculus: ChosenCalculus<Calculus>,
}

fn calculus(argument: &str) -> Result<ChosenCalculus<Calculus>, String> {
    ChosenCalculus::parse(argument, argument.parse().ok(), "own and gsix")
}

impl ProofOptions {
    /// Reads the file of rules, if one is given. That may choose the logic of `reading`.
    pub fn rules(&self, reading: &mut ReadingOptions) -> anyhow::Result<Option<Rules>> {
        match &self.calculus {
            ChosenCalculus::Named(_) => Ok(None),
            ChosenCalculus::File(path) => reading.take_calculus(path).map(Some),
        }
    }

    pub fn style(&self, layout: &LayoutOptions, rules: Option<Rules>, on_terminal: bool) -> Style {
        Style {
            on_screen: on_terminal,
            compact: self.compact,
            expand: self.expand,
            calculus: match self.calculus {
                ChosenCalculus::Named(calculus) => calculus,
                ChosenCalculus::File(_) => Calculus::Own,
            },
            rules,
            ..layout.style(on_terminal)
        }
    }
}
