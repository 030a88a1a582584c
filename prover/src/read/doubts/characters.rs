//! Characters and line ends that make a file look other than it is read.

use super::doubt::Doubt;
use super::seen::Seen;
use crate::diagnostic::Diagnostic;
use crate::read::source::Encoding;
use gsix_check::syntax::strict::characters::is_control;

/// Advice quotes at most this many characters of a lost claim.
const QUOTED_CHARACTERS: usize = 60;

/// Reports the first line end that a terminal or an editor may not show as one.
pub fn hiding_line_end(origin: &str, file: &str) -> Option<Diagnostic> {
    let (number, line) = gsix_check::report::hiding_line_end(file)?;
    let cause = "this line ends in neither LF nor CRLF, so the next one may hide it or be hidden";
    let advice = "format the file, which gives it ordinary line ends";
    Some(Doubt::new(line, "", cause, advice).diagnostic(origin, number))
}

pub fn control_character(raw: &str) -> Option<Doubt<'_>> {
    let (start, control) = raw.char_indices().find(|&(_, c)| is_control(c))?;
    let cause = format!(
        "the control character U+{:04X} can make a line look other than it is read",
        u32::from(control)
    );
    let advice = "delete it; everything after `#` is a comment, whatever a terminal shows";
    Some(Doubt::new(raw, &raw[start..], cause, advice))
}

/// Bytes added to a UTF-16 file by a tool that writes UTF-8 pair up into other characters, and
/// their line ends are lost with the rest.
pub fn appended_text<'a>(seen: &Seen<'a>) -> Option<Doubt<'a>> {
    let Encoding::Utf16 { big_endian } = seen.encoding else { return None };
    let comment = &seen.raw[seen.raw.find('#')?..];
    let bytes_of = |unit: u16| if big_endian { unit.to_be_bytes() } else { unit.to_le_bytes() };
    let bytes = Vec::from_iter(comment.encode_utf16().flat_map(bytes_of));
    let lost = bytes.split(|&byte| byte == b'\n').skip(1).find_map(claim_in)?;
    let quoted = lost.chars().filter(|&c| !is_control(c)).take(QUOTED_CHARACTERS);
    let claim = String::from_iter(quoted);
    let cause = "text in another encoding was appended to this UTF-16 file, and is read as comment";
    let advice =
        format!("save the file as UTF-8, and type the lost lines again, from `{claim}` on");
    Some(Doubt::new(seen.raw, comment, cause, advice))
}

/// Returns the text before the first zero byte, if it is UTF-8 and looks like a claim.
fn claim_in(line: &[u8]) -> Option<&str> {
    let before_zero = line.split(|&byte| byte == 0).next()?;
    let text = str::from_utf8(before_zero).ok()?.trim();
    let is_claim = text.contains("=>") || text.parse::<gsix_check::Claim>().is_ok();
    if is_claim { Some(text) } else { None }
}
