//! Lines that do not say what their writer meant, and lines that were pasted.

use crate::support::oracle::{WITH_CONSTANTS, random_claims};
use crate::support::{claim, programs::Scratch};

#[test]
fn a_doubtful_line_keeps_its_meaning_and_gets_place_cause_and_spelling() {
    let appended = [
        "\u{FEFF}r => r # x".encode_utf16().flat_map(u16::to_be_bytes).collect(),
        b"\nr => s\n".to_vec(),
    ]
    .concat();
    let texts = [
        (r"$r \nvdash~r$", "1:11", r"for ¬ write `\neg`"),
        (r"r \vdash s & no \\", "1:12", "starts a column"),
        (r"$r \vdash s$ or so", "1:14", "outside `$…$`"),
        (r"r \vdash s \\ \lor r", "1:15", "a new row"),
        (r"r, \neg r \nvdash_{LP}", "1:18", "looks like a subscript"),
        (r"\sim r \vdash \neg r", "1:1", "`def ∼a := ¬∇a`"),
        ("r => _|_", "1:6", "write `⊥`"),
        ("=> TRUE", "1:4", "write `⊤`"),
        ("r & F => s", "1:5", "write `⊥`"),
        ("falsum => s", "1:1", "write `⊥`"),
        ("◦ r => r", "1:1", "a list's bullet"),
        ("rain => rainvsnow, snow", "1:9", "write `rain ∨ snow`"),
        ("AΛB => A", "1:1", "write `A ∧ B`"),
        ("rʌs => r", "1:1", "write `r ∧ s`"),
        ("r, notr => s", "1:4", "write `¬r`"),
        ("os, r => s", "1:1", "write `∘s`"),
        ("𝚫𝑟 => r", "1:1", "write `Δr`"),
        ("c => с", "1:6", "it has U+0063, not U+0441"),
        ("def c := r\nr => с", "2:6", "it has U+0063, not U+0441"),
        ("ǃǃr => r", "1:1", "write `¬¬r`"),
        ("values 0, 1\r# So\nr => r", "1:12", "ordinary line ends"),
        ("r_1 => r1", "1:8", "write `r_1` each time"),
        ("def c := ϑ\nc => θ", "2:6", "write `ϑ` each time"),
        (r"\varphi_1 \vdash \phi_1", "1:18", "the one variable φ"),
        ("r => s,yes", "1:8", "next column"),
        ("r => s,true", "1:8", "next column"),
        ("~x = x // x = n", "1:15", "not as the truth value"),
        ("def ~a := ¬∇a\nr => r", "1:5", "redefines both"),
        ("def a & b := ¬(¬a ∨ b)\nr ∧ s => r", "2:3", "redefines both"),
        ("def a ∨ b := ∇a\nr ∨ s = r | s", "2:11", "redefines both"),
        ("def A -> B := ~a | b\nr => s -> r", "1:16", "write `A`"),
        ("def nand a b := ~(a & b)\nr => r", "1:19", "the parameter `nand` is unused"),
        ("def f(a) := a & A\nr => r", "1:17", "write `a`"),
        ("def a * b := a & b\nr <= r * s | r", "2:8", "write `(r * s) ∨ r`"),
        ("def a o b := a & b\nr => r & s o r", "2:12", "write `r ∧ (s o r)`"),
        ("r => r #\u{1B}[4D", "1:9", "U+001B"),
    ];
    let files = [
        (&b"\xAAr => r"[..], "1:1", "write `¬r`"),
        (b"\xC2r => r", "1:1", "write `¬r`"),
        (&appended, "1:8", "`r => s`"),
    ];
    for (bytes, place, advice) in
        texts.map(|(text, a, b)| (text.as_bytes(), a, b)).into_iter().chain(files)
    {
        let scratch = Scratch::new();
        scratch.write("a.six", bytes);
        let run = scratch
            .gsix(&["prove", "a.six", "--json"])
            .says(&format!("a.six:{place}\n"))
            .says(advice);
        assert!(run.err.starts_with("warning: ") && run.exit < 2, "{}", run.err);
        let read = claim(&gsix_check::read_text(bytes).unwrap());
        assert_eq!(run.json()[0]["claim_id"], read.sequent.claim_id());
        assert_eq!(scratch.gsix(&["fmt", "a.six"]).exits(0).err, run.err);
        for command in ["prove", "fmt"] {
            assert_eq!(
                scratch.gsix(&[command, "a.six", "--strict"]).exits(2).says("--strict refuses").out,
                ""
            );
        }
    }
}

#[test]
fn an_ordinary_file_gets_no_warning_and_formats_to_a_strict_one() {
    let file = r"año: café, Größe, niño => café, œuf
α, β_1, φ' => α, ϕ_2 # ~ & $ are harmless here
$\neg \alpha \land \varphi \vdash \varphi$ \\
\[ \epsilon, \vartheta \models \epsilon \]
дождь, 雨, eve, avg, note, port, order => eve
T, F, G => T
•p, ~p /\ q => •p
a & b <= b
def nand(a, b) := not (a and b)
def a -> b := nand(a, ~b)
p1, p2, p1 -> p3 => p1
";
    let scratch = Scratch::new();
    scratch.write("a.six", file);
    assert_eq!(scratch.gsix(&["prove", "a.six", "--strict", "--out-dir", "out"]).exits(0).err, "");
    scratch.gsix(&["fmt", "--write", "a.six"]).exits(0);
    assert_eq!(scratch.check(&["out", "--claims", "a.six", "--strict"]).exits(0).err, "");
}

#[test]
fn words_that_look_alike_are_found_however_far_apart() {
    let file = format!("rope => rope\n{}rоpe => rоpe\n", "r => r\n".repeat(3000));
    let run = Scratch::new().run("gsix", &["prove", "-"], file.as_bytes()).exits(0);
    run.says("standard input:3002:1").says("look alike");
}

#[test]
fn rewriting_leaves_a_doubtful_line_to_its_writer() {
    let scratch = Scratch::new();
    scratch.write("a.six", "p=>p\n$r \\nvdash~r$\n");
    scratch.gsix(&["fmt", "--write", "a.six"]).exits(0).says("warning");
    assert_eq!(scratch.read("a.six"), "p ⇒ p\n$r \\nvdash~r$\n".as_bytes());
    scratch.write("a.six", b"\xAAr => r\n");
    scratch.gsix(&["fmt", "--write", "a.six"]).exits(2).says("could lose text");
    assert_eq!(scratch.read("a.six"), b"\xAAr => r\n");
    let many = scratch.run("gsix", &["fmt", "-"], "True => p\n".repeat(50).as_bytes());
    assert_eq!(many.exits(0).says("30 more lines").err.matches("warning").count(), 20);
}

#[test]
fn a_pasted_line_is_repaired_aloud_and_only_by_the_prover() {
    for (pasted, clean) in [
        (r"r \land s &\vdash s \\", "r ∧ s ⇒ s"),
        (r"n: & r & \not\models & s \nonumber \\[2pt]", "n: r ⇏ s"),
        ("\\begin{align*}\nr &\\vdash r, \\label{x} % why\n\\end{align*}", "r ⇒ r"),
        ("\\[\nr \\vdash r.\n\\]", "r ⇒ r"),
        (r"$\left\{r, s\right\} \vdash \{ r \}$.", "r, s ⇒ r"),
        ("{} ⊬ {r, s}", "⇏ r, s"),
        ("12. r & s => r.", "r ∧ s ⇒ r"),
        (r"\item $\neg{r}, \neg{(s \lor r)} \vdash_{\mathbf{Six}} {\neg}r$", "¬r, ¬(s ∨ r) ⇒ ¬r"),
        (r"\bigl[ r \lor s \bigr] \land []r \vdash r", "(r ∨ s) ∧ Δr ⇒ r"),
        (r"\mathsf{r}_1 \land \text{rain} \vdash \mathsf{r}_{1}", "r_1 ∧ rain ⇒ r_1"),
        (r"\mathop{\triangledown} r^\prime \approx \nabla r'", "∇r' ≈ ∇r'"),
        (r"\Gamma \vdash \Gamma", "Γ ⇒ Γ"),
    ] {
        let scratch = Scratch::new();
        scratch.write("a.six", pasted);
        scratch.gsix(&["prove", "a.six", "-o", "a.gsix"]).exits(0).says("note: repaired");
        scratch.gsix(&["prove", "a.six", "--strict"]).exits(2).says("--strict refuses");
        assert_eq!(scratch.gsix(&["fmt", "a.six"]).exits(0).out.trim_end(), clean);
        scratch.check(&["a.gsix", "--claims", "a.six"]).exits(2).says("`gsix fmt`");
        scratch.gsix(&["fmt", "--write", "a.six"]).exits(0);
        scratch.check(&["a.gsix", "--claims", "a.six", "--strict"]).exits(0);
    }
}

#[test]
fn what_has_two_readings_is_not_repaired() {
    for (text, reason) in [
        (r"\neg{r \land s} \vdash r", "found `{r`"),
        (r"\mathbf{r} \vdash r", r"found `\mathbf{r}`"),
        (r"r \vdash_{LP} r", "found `r`"),
        ("r & => r", "a formula is missing"),
        ("r => r,", "ends too early"),
        ("r => r, ...", "found `...`"),
        ("(r] => r", "found `]`"),
        ("o(r) => r", "for consistency write"),
        ("°r => r", "for consistency write"),
        ("My claims", "a title or note must start with `#`"),
        ("n=20.cnf", "cannot read n=20.cnf"),
        ("runs/n=20", "cannot read runs/n=20"),
    ] {
        Scratch::new().gsix(&["prove", text]).exits(2).says(reason);
    }
}

#[test]
fn every_formula_that_the_latex_view_prints_reads_back() {
    let names = "αorβ notα x_1 x_αβ p1 lluvia_fuerte' a_b_c _x x_ ε ϕ ο Γ Λx é niño 雨 p₁ top_1 α' \
                 abcdefghijklmnopqrstuvwxyz abcdefghijklm αβγδεζηθικλμνξπ x_abcdefghijklmn p'q";
    let names = Vec::from_iter(names.split_whitespace());
    let named = names.iter().map(|name| format!("¬{name}, ∘{name} ∧ m ⇏ {name}"));
    let long = format!("{}p, q ⇏ r", "¬∇•∘Δ".repeat(8));
    let random = random_claims(8, 4, WITH_CONSTANTS).filter(|text| text.contains('⇏')).take(30);
    for text in named.chain([long]).chain(random) {
        let scratch = Scratch::new();
        let certificate = scratch.gsix(&["prove", &text, "-o", "-"]).exits(0).bytes;
        let latex =
            scratch.run("gsix", &["show", "-", "--format", "latex"], &certificate).exits(0).out;
        let printed = latex.split('$').find(|part| part.contains(r"\nRightarrow")).unwrap();
        let read = scratch.gsix(&["fmt", printed]).exits(0).out;
        assert_eq!(claim(&read).sequent.claim_id(), claim(&text).sequent.claim_id(), "{printed}");
    }
}

#[test]
fn a_variable_that_only_contains_a_keyword_stops_no_repair() {
    let run = Scratch::new().gsix(&["prove", "undesignated => [undesignated]"]);
    run.exits(0).says("valid: undesignated ⇒ undesignated");
}
