//! Under `gsix-check --strict`, a word or a symbol has one meaning in a file.

use crate::support::programs::{Run, Scratch};
use crate::support::{misleading, stored};

/// The certificate is of some other claim, so a file that is read gives exit 1.
fn check(file: &str, options: &[&str]) -> Run {
    let scratch = Scratch::new();
    scratch.write("a.gsix", stored("section_6"));
    scratch.write("a.six", file);
    scratch.check(&[&["a.gsix", "--claims", "a.six"], options].concat())
}

#[test]
fn a_misleading_file_is_refused_at_its_line_and_opens_without_the_option() {
    for (file, reason) in misleading::refused() {
        let line = 1 + file.lines().position(|line| line.ends_with("# here")).unwrap();
        check(&file, &["--strict"]).exits(2).says(&format!("line {line}: --strict: {reason}"));
        assert_eq!(check(&file, &[]).exits(1).says("not established").err, "", "{file}");
    }
}

#[test]
fn an_ordinary_file_is_allowed() {
    for file in misleading::ordinary() {
        assert_eq!(check(&file, &["--strict"]).exits(1).err, "", "{file}");
    }
}

#[test]
fn a_line_that_does_not_parse_keeps_its_own_reason() {
    check("p ⇒ p\np ⇒ ∧", &["--strict"]).exits(2).says("line 2, column 5: expected a formula");
    check("Ab: p ⇒ p\naB: p ⇒ p", &["--strict"]).exits(2).says("duplicate `aB`");
}

#[test]
fn a_long_word_that_no_claim_uses_is_not_searched_for_prefixes() {
    let file = |letters| format!("def L(a) := a\ndef c := {}p\np ⇒ p", "L".repeat(letters));
    check(&file(199), &["--strict"]).exits(2).says("is read as one variable");
    check(&file(200), &["--strict"]).exits(1).says("not established");
}

#[test]
fn two_encodings_of_a_letter_are_not_two_variables_or_two_names() {
    let pairs = [("\u{3AC}", "\u{1F71}"), ("\u{622}", "\u{627}\u{653}"), ("\u{38F}", "\u{1FFB}")];
    for (usual, other) in pairs {
        check(&format!("x{usual} ⇏ x{other}"), &["--strict"])
            .exits(2)
            .says("plain words that look like nothing else in the file");
    }
}

/// Each pair is found by Unicode's own data, which the checker does not have.
#[test]
fn no_two_names_that_macos_takes_for_one_are_allowed() {
    use gsix_check::syntax::{lexer::is_word_character, strict::file};
    use unicode_normalization::UnicodeNormalization;
    let mut count = 0;
    for letter in ('\0'..='\u{FFFF}').chain('\u{20000}'..='\u{2FFFF}') {
        let forms = [String::from_iter([letter].into_iter().nfc()), letter.nfd().collect()];
        for form in forms.iter().filter(|form| **form != letter.to_string()) {
            if is_word_character(letter) && form.chars().all(is_word_character) {
                let text = format!("n{letter}: p ⇒ p\nn{form}: p ⇒ p");
                let is_refused =
                    file::check(&text).is_err() || gsix_check::parse_claims(&text).is_err();
                assert!(is_refused, "U+{:X}", u32::from(letter));
                count += 1;
            }
        }
    }
    assert!(count > 1000, "{count}");
}
