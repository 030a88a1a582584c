//! A ZIP file, since a page can offer only one download at a time.

use std::collections::HashMap;
use std::io::{Cursor, Write};
use wasm_bindgen::prelude::*;
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

#[wasm_bindgen]
pub struct Archive {
    writer: ZipWriter<Cursor<Vec<u8>>>,
    /// The content of each file, by its name.
    files: HashMap<String, Vec<u8>>,
}

#[wasm_bindgen]
impl Archive {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self { writer: ZipWriter::new(Cursor::default()), files: HashMap::new() }
    }

    /// Unnamed claims of one sequent have one file name, and the first certificate serves them all.
    pub fn add(&mut self, name: &str, content: &[u8]) -> Result<(), JsError> {
        if !self.files.contains_key(name) {
            self.files.insert(name.into(), content.into());
            let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
            self.writer.start_file(name, stored)?;
            self.writer.write_all(content)?;
        }
        Ok(())
    }

    pub fn finish(self) -> Result<Vec<u8>, JsError> {
        Ok(self.writer.finish()?.into_inner())
    }
}

impl Archive {
    pub fn content_of(&self, name: &str) -> Option<&[u8]> {
        self.files.get(name).map(Vec::as_slice)
    }
}
