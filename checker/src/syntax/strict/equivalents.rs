//! Letters that Unicode encodes in two ways. Both look the same, and name one file on macOS.

/// Word characters in order, each with the word characters to which it is canonically equivalent.
/// Only those below U+F900 are listed, which leaves out historic scripts and compatibility forms.
#[rustfmt::skip]
const EQUIVALENTS: [(char, &str); 78] = [
    ('\u{374}', "\u{2B9}"), ('\u{622}', "\u{627}\u{653}"), ('\u{623}', "\u{627}\u{654}"),
    ('\u{624}', "\u{648}\u{654}"), ('\u{625}', "\u{627}\u{655}"), ('\u{626}', "\u{64A}\u{654}"),
    ('\u{6C0}', "\u{6D5}\u{654}"), ('\u{6C2}', "\u{6C1}\u{654}"), ('\u{6D3}', "\u{6D2}\u{654}"),
    ('\u{9CB}', "\u{9C7}\u{9BE}"), ('\u{9CC}', "\u{9C7}\u{9D7}"), ('\u{B48}', "\u{B47}\u{B56}"),
    ('\u{B4B}', "\u{B47}\u{B3E}"), ('\u{B4C}', "\u{B47}\u{B57}"), ('\u{B94}', "\u{B92}\u{BD7}"),
    ('\u{BCA}', "\u{BC6}\u{BBE}"), ('\u{BCB}', "\u{BC7}\u{BBE}"), ('\u{BCC}', "\u{BC6}\u{BD7}"),
    ('\u{C48}', "\u{C46}\u{C56}"), ('\u{CC0}', "\u{CBF}\u{CD5}"), ('\u{CC7}', "\u{CC6}\u{CD5}"),
    ('\u{CC8}', "\u{CC6}\u{CD6}"), ('\u{CCA}', "\u{CC6}\u{CC2}"),
    ('\u{CCB}', "\u{CC6}\u{CC2}\u{CD5}"), ('\u{D4A}', "\u{D46}\u{D3E}"),
    ('\u{D4B}', "\u{D47}\u{D3E}"), ('\u{D4C}', "\u{D46}\u{D57}"), ('\u{DDC}', "\u{DD9}\u{DCF}"),
    ('\u{DDE}', "\u{DD9}\u{DDF}"), ('\u{F43}', "\u{F42}\u{FB7}"), ('\u{F4D}', "\u{F4C}\u{FB7}"),
    ('\u{F52}', "\u{F51}\u{FB7}"), ('\u{F57}', "\u{F56}\u{FB7}"), ('\u{F5C}', "\u{F5B}\u{FB7}"),
    ('\u{F69}', "\u{F40}\u{FB5}"), ('\u{F73}', "\u{F71}\u{F72}"), ('\u{F75}', "\u{F71}\u{F74}"),
    ('\u{F76}', "\u{FB2}\u{F80}"), ('\u{F78}', "\u{FB3}\u{F80}"), ('\u{F81}', "\u{F71}\u{F80}"),
    ('\u{F93}', "\u{F92}\u{FB7}"), ('\u{F9D}', "\u{F9C}\u{FB7}"), ('\u{FA2}', "\u{FA1}\u{FB7}"),
    ('\u{FA7}', "\u{FA6}\u{FB7}"), ('\u{FAC}', "\u{FAB}\u{FB7}"), ('\u{FB9}', "\u{F90}\u{FB5}"),
    ('\u{1026}', "\u{1025}\u{102E}"), ('\u{1B06}', "\u{1B05}\u{1B35}"),
    ('\u{1B08}', "\u{1B07}\u{1B35}"), ('\u{1B0A}', "\u{1B09}\u{1B35}"),
    ('\u{1B0C}', "\u{1B0B}\u{1B35}"), ('\u{1B0E}', "\u{1B0D}\u{1B35}"),
    ('\u{1B12}', "\u{1B11}\u{1B35}"), ('\u{1B3B}', "\u{1B3A}\u{1B35}"),
    ('\u{1B3D}', "\u{1B3C}\u{1B35}"), ('\u{1B40}', "\u{1B3E}\u{1B35}"),
    ('\u{1B41}', "\u{1B3F}\u{1B35}"), ('\u{1B43}', "\u{1B42}\u{1B35}"), ('\u{1F71}', "\u{3AC}"),
    ('\u{1F73}', "\u{3AD}"), ('\u{1F75}', "\u{3AE}"), ('\u{1F77}', "\u{3AF}"),
    ('\u{1F79}', "\u{3CC}"), ('\u{1F7B}', "\u{3CD}"), ('\u{1F7D}', "\u{3CE}"),
    ('\u{1FBB}', "\u{386}"), ('\u{1FBE}', "\u{3B9}"), ('\u{1FC9}', "\u{388}"),
    ('\u{1FCB}', "\u{389}"), ('\u{1FD3}', "\u{390}"), ('\u{1FDB}', "\u{38A}"),
    ('\u{1FE3}', "\u{3B0}"), ('\u{1FEB}', "\u{38E}"), ('\u{1FF9}', "\u{38C}"),
    ('\u{1FFB}', "\u{38F}"), ('\u{2126}', "\u{3A9}"), ('\u{212A}', "\u{4B}"),
    ('\u{212B}', "\u{C5}"),
];

/// The word, with each listed character replaced by its equivalent.
pub fn decomposed(word: &str) -> String {
    let mut result = String::new();
    for letter in word.chars() {
        match EQUIVALENTS.binary_search_by_key(&letter, |&(listed, _)| listed) {
            Ok(index) => result += EQUIVALENTS[index].1,
            Err(_) => result.push(letter),
        }
    }
    result
}

/// Whether it is one of the ideographs or Hebrew letters that Unicode repeats for compatibility.
pub fn is_compatibility_form(letter: char) -> bool {
    let is_an_ideograph = matches!(letter, '\u{F900}'..='\u{FAFF}' | '\u{2F800}'..='\u{2FA1F}');
    is_an_ideograph || matches!(letter, '\u{FB1D}'..='\u{FB4F}')
}
