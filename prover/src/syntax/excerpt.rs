//! Cuts long text short for a verdict or a message.

/// A verdict or a message shows at most this much of a side.
pub const SHOWN_BYTES: usize = 200;

/// Text past `limit` bytes is replaced by `…`.
pub fn shortened(text: &str, limit: usize) -> String {
    joined([text].into_iter(), "", limit)
}

/// Joins the parts with `between`, and replaces whatever passes `limit` bytes by `…`.
pub fn joined(parts: impl Iterator<Item = impl AsRef<str>>, between: &str, limit: usize) -> String {
    let mut text = String::new();
    for (index, part) in parts.enumerate() {
        if index > 0 {
            text += between;
        }
        text += part.as_ref();
        if text.len() > limit {
            text.truncate(text.floor_char_boundary(limit));
            return text + "…";
        }
    }
    text
}
