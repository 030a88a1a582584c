//! Claims files that do not read as they look, and ordinary ones that come close to them.

const VALUES: &str = "values lo, m, hi; designated hi\n";

/// The rows fit [`VALUES`].
fn unary(name: &str) -> String {
    format!("table {name} a\nlo | hi\nm | m\nhi | lo\n")
}

/// The minimum.
fn binary(name: &str) -> String {
    format!("table a {name} b | lo m hi\nlo | lo lo lo\nm | lo m m\nhi | lo m hi\n")
}

fn constant(name: &str) -> String {
    format!("table {name}\n| m\n")
}

/// Marks the head as the line that is refused.
fn here(table: String) -> String {
    table.replacen('\n', " # here\n", 1)
}

fn matrix(tables: &[String], claims: &str) -> String {
    format!("{VALUES}{}{claims}", tables.concat())
}

/// Each with the start of the reason. The line that is refused ends in `# here`.
#[rustfmt::skip]
pub fn refused() -> Vec<(String, &'static str)> {
    let strong = binary("&").replace("lo m m", "lo lo m");
    let other_matrix = "values 0, 1; designated 1\n";
    vec![
        // Variables.
        (matrix(&[], "p ≉ hi # here"), "`hi` is read as a variable, not as the truth value"),
        (matrix(&[], "m, n ⇒ m # here"), "`m` is read as a variable, not as"),
        (matrix(&[], "def c := lo # here\np ⇒ c"), "`lo` is read as a variable, not as"),
        (matrix(&[], &format!("p ⇒ p\n{other_matrix}p ≉ hi # here")), "`hi` is read as a variable"),
        ("values 0, b, 1\nx ∧ ¬x ≉ b # here".into(), "`b` is read as a variable, not as"),
        ("x ∧ ¬x ≉ n # here".into(), "`n` is read as a variable, not as"),
        ("values 0, n, 1\n¬n ≰ n # here".into(), "`n` is read as a variable, not as"),
        (format!("def all := ⊤\n{VALUES}⇏ all # here"), "`all` is read as a variable, since a matrix line has ended the meaning that line 1"),
        (matrix(&[constant("half")], &format!("{other_matrix}⇏ half # here")), "`half` is read as a variable, since"),
        ("⇏ all\ndef all := ⊤ # here\n⇒ all".into(), "`all` gets a meaning here, but line 1 has it as a variable"),
        (format!("{VALUES}⇏ half\n{}⇏ half", here(constant("half"))), "`half` gets a meaning here"),
        (matrix(&[unary("N")], "Nu ⇏ p # here"), "`Nu` is read as one variable"),
        (matrix(&[unary("N"), unary("box")], "Nboxx_1' ⇏ # here"), "`Nboxx_1'` is read as one variable"),
        (matrix(&[unary("N")], "rain ⇒ rain\n⇏ Nrain # here"), "`Nrain` is read as one variable"),
        (matrix(&[unary("N"), constant("half")], "⇏ Nhalf # here"), "`Nhalf` is read as one variable"),
        (matrix(&[unary("□"), unary("□_1")], "□_1p ⇏ p # here"), "`_1p` is read as one variable"),
        (matrix(&[binary("→"), binary("→G")], "⇏ p →Gp # here"), "`Gp` is read as one variable"),
        (matrix(&[unary("N"), constant("⊤")], "⇏ Ntop # here"), "`Ntop` is read as one variable"),
        ("def K(a) := Δa\nKp ⇏ p # here".into(), "`Kp` is read as one variable"),
        ("notnotq ⇏ # here".into(), "`notnotq` is read as one variable"),
        ("rain ⇏ nablarain # here".into(), "`nablarain` is read as one variable"),
        // Connectives.
        (matrix(&[unary("¬"), unary("∼")], "⇒ ~p # here"), "`~` looks like the `∼` of line 6"),
        (matrix(&[unary("¬"), unary("∼")], "def c := ~p # here\n⇒ c"), "`~` looks like the `∼`"),
        (matrix(&[unary("~"), here(unary("∼"))], "⇒ p"), "`∼` looks like the `~` of line 2"),
        (matrix(&[unary("¬"), unary("~")], "⇒ ∼p # here"), "`∼` looks like the `~`"),
        (matrix(&[binary("&"), here(binary(r"/\"))], "⇒ p"), r"`/\` looks like the `∧` of line 2"),
        (matrix(&[binary("→"), here(binary("->"))], "⇒ p"), "`->` looks like the `→`"),
        (matrix(&[binary("→1"), here(binary("->1"))], "⇒ p"), "`->1` looks like the `→1`"),
        (matrix(&[binary("∧"), binary("&")], "⇒ p && q # here"), "`&&` looks like the `&`"),
        ("def ∼a := ¬∇a\np, ~p ⇏ # here".into(), "`~` looks like the `∼` of line 1"),
        ("def □a := a\np ⇏ []p # here".into(), "`[]` looks like the `□`"),
        (format!("def ∼a := ¬∇a\n{}", matrix(&[unary("¬")], "⇒ ∼p # here")), "`∼` looks like the `∼` of line 1"),
        (matrix(&[binary("&"), binary("and")], "p ≤ q # here"), "`∧` is read as the `&` of line 2"),
        (matrix(&[unary("~"), unary("!")], "⇒ not p # here"), "`not` is read as the `~` of line 2"),
        (matrix(&[binary("&")], "def a ∧ b := b\n⇒ p & q # here"), "`&` is read as the `∧` of line 6"),
        ("values 0, b, 1\ndef ~a := ¬∇a\np, ¬p ⇒ # here".into(), "`¬` is read as the `~` of line 2"),
        ("def not a := ∇a\n⇒ ¬p # here".into(), "`¬` is read as the `not` of line 1"),
        ("def ¬a := ~∇a\np, ~p ⇒ # here".into(), "`~` is read as the `¬` of line 1"),
        (matrix(&[here(binary("="))], "⇏ p = p"), "`=` looks like a formula or a claim"),
        (matrix(&[here(unary("¬¬")), unary("¬")], "¬¬p ⇏ p"), "`¬¬` looks like a formula"),
        (matrix(&[unary("□"), here(binary("∧□"))], "p∧□p ⇏ p"), "`∧□` looks like a formula"),
        (matrix(&[here(constant("¬⊤"))], "⇒ ¬⊤"), "`¬⊤` looks like a formula"),
        (matrix(&[here(constant("p⊢q"))], "p⊢q ⇒ q"), "`p⊢q` looks like a formula or a claim"),
        (matrix(&[here(constant("¬p"))], "p, ¬p ⇏"), "`¬p` looks like a formula"),
        (matrix(&[here(unary("q∧"))], "q∧ p ⇏ q"), "`q∧` looks like a formula"),
        (matrix(&[strong, binary("min")], "p min q ≰ p # here"), "≤ is read by the table of `&`, by which `m` is not"),
        // Brackets.
        (matrix(&[binary("∧"), binary("&"), binary("∨")], "p & q ∨ r ⇒ p # here"), "`&` binds more loosely"),
        (matrix(&[binary("∨"), binary("conj"), unary("¬")], "⇒ ¬(p ∨ ∼q conj (r)) # here"), "`conj` binds more loosely"),
        ("def a * b := a\ndef c := p ∧ (q) * r # here\n⇒ c".into(), "`*` binds more loosely"),
        ("def a + b := a\ndef g(a) := a\ndef h(g, q) := g + q & q # here\n⇒ p".into(), "`+` binds more loosely"),
        (matrix(&[constant("∼"), binary("∧"), binary("*")], "∼ * q ∧ r ⇒ p # here"), "`*` binds more loosely"),
        // Lines.
        ("values x, ⊨; designated x\ntable |a\nx | x\n⊨ | x # here\nx' ⇒".into(), "this looks like a claim"),
        ("values 0, -; designated 0\ntable a + b | 0 -\n- | - -\n0 |- 0 # here\np ⇒".into(), "this looks like a claim"),
        (format!("⇏ p ∨ ¬p\n{}{}", here(VALUES.into()), unary("¬")), "this line has no claim after it"),
        ("⇏ p ∨ ¬p\nvalues 0, 1 # here".into(), "this line has no claim after it"),
        ("p, ∼p ⇏\ndef ∼a := ¬∇a # here".into(), "this line has no claim after it"),
        ("p, ¬p ⇏\ndef ¬a := ¬∇a # here".into(), "this line has no claim after it"),
        (format!("{VALUES}Np ⇏ p\n{}", here(unary("N"))), "this line has no claim after it"),
        ("\u{3AC}: p ⇒ p\n\u{1FBB}: q ⇒ q # here".into(), "this name is the earlier `\u{3AC}` in another encoding"),
        ("\u{F900}: p ⇒ p # here".into(), "this name has a letter in a compatibility form"),
    ]
}

pub fn ordinary() -> Vec<String> {
    let lattice = [binary("∧"), binary("∨"), unary("¬")];
    let with = |more: &[String], claims: &str| matrix(&[&lattice[..], more].concat(), claims);
    vec![
        with(&[], "p ≈ \"hi\"\np & q | ~r ∧ ∼s ≤ p"),
        with(&[], "def f(m, hi) := m ∧ hi\nf(p, q) ⇒ p"),
        with(&[unary("~")], "~p, ¬p, !p ⇒"),
        with(&[binary("&")], "(p & q) ∨ r ⇒ p & (q ∧ r), p ∧ &(q, r)\np & q ≤ p; p ∧ q ⇒ // ⇒"),
        with(&[binary("→"), binary("→G"), binary("imp")], "p ∧ q → r, p ∨ q →G r ⇒ p imp q ∧ r"),
        with(&[binary("eq"), binary("to")], "p ∧ q eq r ⇒ p ∧ q to r"),
        with(&[binary("iff"), binary("~>")], "p ∧ q iff r ⇒ p ∧ q ~> r"),
        // An infix that is a whole word is not taken for the start of a variable.
        with(&[binary("min")], "minx ⇒ p min q"),
        // No operand starts with ∧, so this name is not read as two signs.
        with(&[binary("∧∧")], "p ∧∧ q ⇒ p"),
        // A table for ∧ need not give an order, unless a claim has ≤.
        matrix(&[binary("&").replace("lo m m", "lo lo m")], "p & q ≈ q & p"),
        with(&[unary("N"), unary("neg")], "N p, N(p), neg p, Never ⇒ negation, N1"),
        with(&[constant("1/2"), binary("if-then"), unary("¬k")], "1/2 if-then ¬k p ⇒"),
        format!("{}{}", with(&[unary("~")], "~p ⇒\n"), matrix(&[unary("~")], "~p ⇒ ¬p")),
        format!("def c := p ∨ ¬p\n⇏ c, m\n{}", with(&[], "def c := p ∨ ¬p\n⇏ c")),
        format!("{}{}", matrix(&[unary("∼")], "∼p ⇒\n"), matrix(&[unary("¬"), unary("∼")], "∼p ⇒")),
        "values <, =, >; designated =\ntable -a\n< | >\n= | =\n> | <\n-p ⇒ p".into(),
        "a ∧ b ≤ b\nb ∨ c ≈ c ∨ b\nm ∧ n ≤ n\nb ⇒ b\nvalues 0, n, 1\nb ≈ b\nvalues 0, 1\nn ≈ n"
            .into(),
        with(
            &[binary("=>"), binary("**"), binary("↣"), binary("→1")],
            "⇒ p ∧ q => r, p ∨ q ↣ p ∧ r",
        ),
        matrix(&[binary(r"/\"), binary("&"), unary("~"), unary("!")], "~p ∧ (p & q) ≤ !p"),
        format!("def ∼a := ¬∇a\n∼p ⇒\n{}", matrix(&[unary("¬")], "~~p ⇒ p")),
        matrix(&[unary("M")], "M p ⇒\nvalues 0, 1; designated 1\nMP, m ⇒ m"),
        "def ¬a := ¬∇a\ndef a & b := a & a\n~p & q ⇒ ¬p\n¬¬b ≈ b\nx | y ≤ x".into(),
        "def con(a) := ∘a\ndef f(a) := a\ncon(cond), f(fa) ⇒".into(),
        with(&[], "n: table ⟹ p"),
        "note, circa, deltas, nota ⇒ p, bullets".into(),
        "f ⇒ f\ndef f(a) := a\nf(p) ⇒ p\ndef unused := p".into(),
        "def ∼a := ~∇a\ndef a * b := a ∧ b\n∼p ∧ ¬p, p * q ⇒ (p * q) ∨ r".into(),
        "\u{1F71}: \u{1F71} ⇒ \u{1F71}\n\u{3B1}: p ⇒ p".into(),
    ]
}
