//! `gsix-check --strict`, and the warnings without it.

use crate::support::{programs::Scratch, stored};

/// The first line is established, so that only the second decides between exits 0, 1 and 2.
fn check(line: impl AsRef<[u8]>, options: &[&str]) -> crate::support::programs::Run {
    let scratch = Scratch::new();
    scratch.write("a.gsix", stored("not_trivial"));
    scratch.write("a.six", ["p =/> q\n".as_bytes(), line.as_ref()].concat());
    scratch.check(&[&["a.gsix", "--claims", "a.six"], options].concat())
}

#[test]
fn a_doubtful_line_is_refused_with_its_rule() {
    let words = "plain words that look like nothing else";
    for (line, rule) in [
        ("p => p # \u{1B}[2K", "no control character"),
        ("# \u{202E}", "no control character"),
        ("# \u{2067}", "no control character"),
        (r"r \vdash~r", "no `~` in LaTeX"),
        ("$r => ~r$", "no `~` in LaTeX"),
        (r"r \vdash r & ok \\", "no LaTeX"),
        ("n: ◦ r => r", "no list's bullet"),
        ("TRUE => r", words),
        ("values & designated => True", words),
        ("r => _|_", words),
        ("r => r1vs2", words),
        ("AΛB => A", words),
        ("rʌs => r", words),
        ("ｒ => ｒ", words),
        ("r² => r", words),
        ("o => о", words),
        ("ϵ => ε", words),
        ("ǃǃr => r", words),
        ("rǀs => r", words),
        ("rɅs => r", words),
        ("ㄱr => r", words),
        ("フr => r", words),
        ("rاs => r", words),
        ("Ͽフ => r", words),
        ("丄 => r", words),
        ("р => r", "plain words that look like nothing else in the file"),
        ("def ԛ := r", "plain words that look like nothing else in the file"),
    ] {
        check(line, &["--strict"])
            .exits(2)
            .says(&format!("a.six: line 2: --strict: expected {rule}"));
    }
    check(b"\xE9 => \xE9", &["--strict"]).exits(2).says("--strict: expected UTF-8");
    Scratch::new().check(&["-", "--strict", "--claim", "Top => p"]).exits(2).says(words);
}

#[test]
fn an_ordinary_line_is_allowed() {
    for line in [
        "año_1.v2: café, α', Γ, дождь, 雨, フルーツ, 사과, שלום, việt, p₁, _x => eve, avg, v, ϕ # $\\neg~ªˆ\t",
        r"•r, ~r /\ s \/ true => ◦s, 1",
        "def a → b := ¬a ∨ b\nvalues 0, b, 1\nx ≈ y // x → y ≈ 1",
    ] {
        assert_eq!(check(line, &["--strict"]).exits(1).err, "", "{line}");
    }
}

#[test]
fn without_it_only_a_tie_or_a_control_character_gets_a_warning() {
    check(r"$r \nvdash~r$", &[]).exits(1).says("warning: line 2: expected no `~` in LaTeX");
    check("#\u{8}", &[]).exits(0).says("warning: line 2: expected no control character");
    for line in [r"\neg r \vdash pvq & False", "~r => r # $"] {
        assert_eq!(check(line, &[]).exits(1).err, "", "{line}");
    }
}

#[test]
fn only_lf_and_crlf_end_a_line_and_without_it_a_hidden_line_gets_a_warning() {
    for end in ["\r", "\u{B}", "\u{C}", "\u{85}", "\u{2028}", "\u{2029}"] {
        let hidden = format!("values 0, 1{end}# A comment");
        check(&hidden, &["--strict"]).exits(2).says("line 2: --strict: expected no line end but");
        check(&hidden, &[]).exits(0).says("warning: line 2: expected no line end but LF and CRLF");
        assert_eq!(check(format!("{end}\n# A comment"), &[]).exits(0).err, "");
    }
    assert_eq!(check("# A comment\r\n", &["--strict"]).exits(0).err, "");
}

#[test]
fn it_reads_no_latex_even_where_that_looks_like_a_connective() {
    let line = r"r => r //\neg r => r";
    check(line, &[]).exits(1).says("not established");
    check(line, &["--strict"]).exits(2).says(r"expected a formula, found `\neg`");
}

#[test]
fn a_refused_file_is_pointed_to_the_formatter() {
    check(r"r &\vdash r", &[]).exits(2).says("line 2, column 4").says("`gsix fmt`");
    check("My claims", &[]).exits(2).says("A title must start with `#`");
}
