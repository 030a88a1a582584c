//! Drops the markup of LaTeX and Markdown around a value or a connective.

use crate::read::repair::latex::printed_symbol;
use crate::read::repair::pattern::pattern;
use regex_lite::Captures;
use std::borrow::Cow;
use unicode_normalization::UnicodeNormalization;

/// Fonts and fractions nest, but not deeply.
const MOST_NESTED: usize = 4;

/// Puts spaces in the place of what only lays a table out, so that every other character stays where it is.
pub fn without_layout(line: &str) -> String {
    let layout = pattern!(concat!(
        r"\\begin\{(?:tabular|array|longtable)\*?\}(?:\[\w*\])?\s*\{(?:[^{}]|\{[^{}]*\})*\}",
        r"|\\(?:begin|end)\{[^{}]*\}(?:\[[!\w]*\])?",
        r"|\\(?:cline|hhline|label|[hv]space\*?|cmidrule(?:\(\w*\))?)\{[^{}]*\}",
        r"|\\caption\{.*\}",
        r"|\\(?:hline|toprule|midrule|bottomrule|centering|small|footnotesize|noindent|q?quad)\b",
        r"|^\* designated(?: in every set)?\s*$",
        r"|^\s*(?:```\w*|\$\$?|\\\[|\\\]|%.*)\s*$",
    ));
    let blank = |found: &Captures| " ".repeat(found[0].len());
    let mut bare = layout.replace_all(line, blank).into_owned();
    if line.contains('\\')
        && let Some(comment) = pattern!(r"(?:^|[^\\])(%.*)").captures(&bare)
        && let Some(comment) = comment.get(1)
    {
        bare.truncate(comment.start());
    }
    bare
}

/// The caption of a table in LaTeX, if the line has one.
pub fn caption(line: &str) -> Option<&str> {
    Some(pattern!(r"\\caption\{(.*)\}").captures(line)?.get(1)?.as_str())
}

/// The text that the markup prints, as far as that is known.
pub fn printed(text: &str) -> String {
    let mut text = without_emphasis(text.trim()).replace(['$', '"'], "");
    if text.contains('\\') {
        text = latex_printed(&text);
    }
    let text = pattern!(r"_\{(\w+)\}").replace_all(&text, "_$1");
    text.chars().flat_map(plain_character).collect::<String>().trim().into()
}

fn without_emphasis(text: &str) -> &str {
    let within =
        |mark| text.strip_prefix(mark)?.strip_suffix(mark).filter(|inner| !inner.is_empty());
    ["**", "__", "`", "*", "_"].into_iter().find_map(within).unwrap_or(text)
}

/// A fraction such as ½ is spelled out, and a minus sign is a hyphen.
fn plain_character(character: char) -> Vec<char> {
    match character {
        '¼'..='¾' | '⅐'..='⅞' => {
            character.nfkc().map(|part| if part == '⁄' { '/' } else { part }).collect()
        }
        '−' => vec!['-'],
        _ => vec![character],
    }
}

fn latex_printed(text: &str) -> String {
    let wrapper = pattern!(concat!(
        r"\\(?:math(?:it|sf|rm|tt|bf|cal|frak|bb|op|bin|rel)|text(?:it|sf|rm|tt|bf|sc)?|mbox|emph",
        r"|boldsymbol|bm|operatorname|ensuremath|underline|tilde|widetilde|multicolumn\{1\}\{[^{}]*\})",
        r"\s*\{([^{}]*)\}|\{\\(?:bf|it|sf|rm)\s([^{}]*)\}",
    ));
    let fraction = pattern!(r"\\(?:[tds]|nice)?frac\s*(?:\{(\w+)\}|(\d))\s*(?:\{(\w+)\}|(\d))");
    let mut text = text.to_string();
    for _ in 0..MOST_NESTED {
        text = fraction.replace_all(&text, "$1$2/$3$4").into();
        // No file has a NUL. It keeps a command such as `\neg` apart from the word that follows it.
        text = wrapper.replace_all(&text, "\u{0}$1$2\u{0}").into();
    }
    let command = pattern!(r"\\([A-Za-z]+)|\\([{}&|_])|\\[,;:! ()]");
    let text = command.replace_all(&text, |found: &Captures| match (found.get(1), found.get(2)) {
        (Some(name), _) => printed_symbol(name.as_str()).unwrap_or_else(|| found[0].into()),
        (_, Some(escaped)) => escaped.as_str().into(),
        _ => " ".to_string(),
    });
    without_idle_braces(&text.replace('\u{0}', "")).into()
}

/// Braces around one sign only keep LaTeX from spacing it, as in `{\sim}p` and `f_{\to}`.
fn without_idle_braces(text: &str) -> Cow<'_, str> {
    pattern!(r"\{([^\w\s{},])\}").replace_all(text, "$1")
}
