//! One claims file in many forms.

pub const ORIGINAL: &str = "# Claims\naño: café ∨ p_1 ⇒ ¬(¬café ∧ ¬p_1)\nx.y-D: •q ⇏ Šœ\n";

pub fn variants() -> Vec<(&'static str, Vec<u8>)> {
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        format!("\u{FEFF}{ORIGINAL}").encode_utf16().flat_map(bytes).collect()
    };
    let replaced = |from: &str, to: &str| ORIGINAL.replace(from, to).into_bytes();
    let latex = r"$café \vee\, p_{1} \Rightarrow \neg\left(\neg café\wedge\lnot p_{1}\right)$";
    vec![
        ("byte-order mark", format!("\u{FEFF}{ORIGINAL}").into()),
        ("UTF-16LE", utf16(u16::to_le_bytes)),
        ("UTF-16BE", utf16(u16::to_be_bytes)),
        (
            "Windows-1252",
            b"a\xF1o: caf\xE9\xA0| p_1 => \xAC(\xACcaf\xE9 & \xACp_1)\nx.y-D: \x95q =/> \x8A\x9C"
                .into(),
        ),
        ("CRLF", replaced("\n", "\r\n")),
        ("CR", replaced("\n", "\r")),
        ("no last newline", ORIGINAL.trim_end().into()),
        ("blank lines", replaced("\n", "\n\n \t\n")),
        ("tabs", replaced(" ", "\t")),
        ("no-break spaces", replaced(" ", "\u{A0}")),
        ("zero-width spaces", replaced("a", "\u{200B}a\u{2060}")),
        ("decomposed", ORIGINAL.replace('é', "e\u{301}").replace('ñ', "n\u{303}").into()),
        ("LaTeX", replaced("café ∨ p_1 ⇒ ¬(¬café ∧ ¬p_1)", latex)),
    ]
}
