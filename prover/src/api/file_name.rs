//! Names for files and folders that are safe on every system.

/// The name of a claim's certificate: `NAME.gsix`, or the claim id with that ending if the claim
/// has no name. The id can be costly, so it is asked for only then.
pub fn of_certificate(claim_name: Option<&str>, claim_id: impl FnOnce() -> String) -> String {
    claim_name.map_or_else(claim_id, safe_stem) + ".gsix"
}

/// On Windows some names are devices, whatever follows a dot. They are avoided everywhere, since
/// certificates travel. No claim's name has a `+`, so none can take the new one.
pub fn safe_stem(name: &str) -> String {
    let (first, rest) = name.split_at(name.find('.').unwrap_or(name.len()));
    if is_device(first) { format!("{first}+{rest}") } else { name.into() }
}

fn is_device(name: &str) -> bool {
    let name = name.to_ascii_uppercase();
    match name.strip_prefix("COM").or(name.strip_prefix("LPT")) {
        Some(port) => port.chars().count() == 1 && "0123456789¹²³".contains(port),
        None => ["CON", "PRN", "AUX", "NUL"].contains(&&*name),
    }
}
