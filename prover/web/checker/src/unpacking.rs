//! Unpacks a ZIP file. That is done here, so that no code of the prover stands between a file and its check.

use std::io::{Cursor, Read};
use wasm_bindgen::prelude::*;
use zip::ZipArchive;

const MOST_BYTES: u64 = 1 << 28;
const MOST_FILES: usize = 100_000;

#[wasm_bindgen(getter_with_clone)]
pub struct Unpacked {
    pub path: String,
    pub content: Vec<u8>,
}

#[wasm_bindgen]
pub fn unpack(content: Vec<u8>) -> Result<Vec<Unpacked>, JsError> {
    let mut archive = ZipArchive::new(Cursor::new(content))?;
    if archive.len() > MOST_FILES {
        return Err(JsError::new(&format!(
            "the page unpacks at most {MOST_FILES} files (a limit)"
        )));
    }
    let mut files = Vec::new();
    let mut bytes_left = MOST_BYTES;
    for index in 0..archive.len() {
        let entry = archive.by_index(index)?;
        if entry.is_dir() {
            continue;
        }
        let path = String::from_utf8_lossy(entry.name_raw()).into();
        let mut content = Vec::new();
        // An archive may lie about its sizes, so the bytes themselves are counted.
        let length = entry.take(bytes_left + 1).read_to_end(&mut content)? as u64;
        if length > bytes_left {
            let limit = format!("the page unpacks at most {MOST_BYTES} bytes (a limit)");
            return Err(JsError::new(&limit));
        }
        bytes_left -= length;
        files.push(Unpacked { path, content });
    }
    Ok(files)
}
