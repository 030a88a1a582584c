//! A stored certificate that an update has chosen for a claim, and how the claim takes it.
//!
//! Another run may change the file after the choice, so it is read again. Where the checker's
//! findings are remembered, the digest shows that the bytes are the same, and no second check runs.

use super::stored::accepted;
use gsix_check::Verified;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The checker has accepted a certificate of the claim's sequent.
#[derive(Clone)]
pub struct Kept {
    /// The file that holds it, if that is not the claim's file. The run does not replace it.
    pub(super) elsewhere: Option<PathBuf>,
    /// What the checker found, unless remembering it would take too much memory.
    pub(super) remembered: Option<Arc<Verified>>,
}

/// A stored certificate of a claim, as it is now.
pub struct Taken {
    pub verified: Verified,
    /// The certificate's bytes, if the claim's file does not have them yet.
    pub copy: Option<Vec<u8>>,
}

impl Kept {
    /// Returns `None` if no file holds a certificate with the claim's id any more.
    pub fn take(self, claim_file: &Path, claim_id: &str) -> Option<Taken> {
        if let Some(file) = &self.elsewhere
            && let Some(taken) = self.copy_of(file, claim_id)
        {
            return Some(taken);
        }
        // If it was elsewhere, another run may have moved it to the claim's file already.
        let verified = match self.remembered {
            Some(verified) if file_has_digest(claim_file, verified.digest()) => {
                Arc::unwrap_or_clone(verified)
            }
            _ => with_id(accepted(claim_file)?, claim_id)?,
        };
        Some(Taken { verified, copy: None })
    }

    fn copy_of(&self, file: &Path, claim_id: &str) -> Option<Taken> {
        let bytes = fs::read(file).ok()?;
        let verified = match &self.remembered {
            Some(verified) if has_digest(&bytes, verified.digest()) => Verified::clone(verified),
            _ => with_id(gsix_check::check(&bytes[..]).ok()?, claim_id)?,
        };
        Some(Taken { verified, copy: Some(bytes) })
    }
}

fn with_id(verified: Verified, claim_id: &str) -> Option<Verified> {
    if verified.sequent().claim_id() == claim_id { Some(verified) } else { None }
}

/// Whether these are the very bytes of the certificate with this digest.
pub(super) fn has_digest(bytes: &[u8], digest: &str) -> bool {
    matches_digest(bytes, bytes.len() as u64, digest).unwrap_or(false)
}

fn file_has_digest(file: &Path, digest: &str) -> bool {
    let Ok(metadata) = file.metadata() else { return false };
    let compare = || matches_digest(File::open(file)?, metadata.len(), digest);
    // Opening a named pipe could block.
    metadata.is_file() && compare().unwrap_or(false)
}

/// A certificate ends in its digest, which is the hash of all that comes before.
fn matches_digest(mut content: impl Read, length: u64, digest: &str) -> io::Result<bool> {
    let hashed_length = length.saturating_sub(blake3::OUT_LEN as u64);
    let mut hasher = blake3::Hasher::new();
    io::copy(&mut content.by_ref().take(hashed_length), &mut hasher)?;
    let hash = hasher.finalize();
    let mut ending = Vec::new();
    content.read_to_end(&mut ending)?;
    Ok(ending == hash.as_bytes() && hash.to_hex().as_str() == digest)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Answer, Options, Reading};

    fn answer(claim: &str) -> Answer {
        Reading::default().statement(claim).unwrap().prove(&Options::default()).unwrap()
    }

    #[test]
    fn a_digest_tells_any_change_of_the_bytes() {
        let answer = answer("p & q => p");
        let bytes = answer.certificate().unwrap().to_vec();
        let digest = answer.verified().digest();
        assert!(has_digest(&bytes, digest));
        for index in 0..bytes.len() {
            let mut changed = bytes.clone();
            changed[index] ^= 1;
            assert!(!has_digest(&changed, digest));
            assert!(!has_digest(&bytes[..index], digest));
        }
    }

    #[test]
    fn a_file_that_was_replaced_after_the_choice_is_not_taken() {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("a.gsix");
        let chosen = answer("p & q => p");
        let claim_id = chosen.verified().sequent().claim_id();
        for elsewhere in [None, Some(file.clone())] {
            for remembered in [None, Some(Arc::new(chosen.verified().clone()))] {
                let kept = Kept { elsewhere: elsewhere.clone(), remembered };
                chosen.save(&file).unwrap();
                assert!(kept.clone().take(&file, &claim_id).is_some());
                answer("p => p").save(&file).unwrap();
                assert!(kept.take(&file, &claim_id).is_none());
            }
        }
    }
}
