//! Rows of numbers that move to a temporary file once they are many, so that memory stays flat.

use super::temporary_file::TemporaryFile;
use std::io::{self, Read, Write};

/// A chunk holds whole rows, each after its length.
const CHUNK_WORDS: usize = 1 << 16;
/// 8 MiB. Most proofs never touch the disk.
const CHUNKS_IN_MEMORY: usize = 32;

enum Chunk {
    Held(Vec<u32>),
    Written { offset: u64, words: usize },
}

#[derive(Default)]
pub struct Spool {
    full: Vec<Chunk>,
    newest: Vec<u32>,
    file: Option<TemporaryFile>,
    written: u64,
    rows: usize,
    words: u64,
    /// After this error, rows are dropped, and reading fails.
    failure: Option<io::Error>,
}

impl Spool {
    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn bytes(&self) -> u64 {
        4 * self.words
    }

    pub fn is_on_disk(&self) -> bool {
        self.file.is_some()
    }

    pub fn push(&mut self, row: impl IntoIterator<Item = u32>) {
        let start = self.newest.len();
        self.newest.push(0);
        self.newest.extend(row);
        self.newest[start] = (self.newest.len() - start - 1) as u32;
        self.rows += 1;
        self.words += (self.newest.len() - start) as u64;
        if self.newest.len() >= CHUNK_WORDS {
            self.close_chunk();
        }
    }

    fn close_chunk(&mut self) {
        if self.full.len() < CHUNKS_IN_MEMORY || cfg!(target_family = "wasm") {
            return self.full.push(Chunk::Held(std::mem::take(&mut self.newest)));
        }
        if self.failure.is_none() {
            self.failure = self.write_newest().err();
        }
        self.newest.clear();
    }

    fn write_newest(&mut self) -> io::Result<()> {
        let file = match &mut self.file {
            Some(file) => file,
            none => none.insert(TemporaryFile::new()?),
        };
        file.write_all(bytemuck::cast_slice(&self.newest))?;
        self.full.push(Chunk::Written { offset: self.written, words: self.newest.len() });
        self.written += 4 * self.newest.len() as u64;
        Ok(())
    }

    /// Fails if some row could not be kept.
    pub fn check(&self) -> io::Result<()> {
        self.failure
            .as_ref()
            .map_or(Ok(()), |error| Err(io::Error::new(error.kind(), error.to_string())))
    }

    fn chunk<'a>(&'a self, index: usize, buffer: &'a mut Vec<u32>) -> io::Result<&'a [u32]> {
        match (self.full.get(index), self.file.as_ref()) {
            (Some(Chunk::Held(words)), _) => Ok(words),
            (Some(&Chunk::Written { offset, words }), Some(file)) => {
                buffer.resize(words, 0);
                file.reader_at(offset).read_exact(bytemuck::cast_slice_mut(buffer))?;
                Ok(buffer)
            }
            _ => Ok(&self.newest),
        }
    }

    /// No row may be pushed after the first reading.
    pub fn forwards<E: From<io::Error>>(
        &self,
        mut take: impl FnMut(&[u32]) -> Result<(), E>,
    ) -> Result<(), E> {
        self.check()?;
        let mut buffer = Vec::new();
        for index in 0..=self.full.len() {
            rows_of(self.chunk(index, &mut buffer)?).try_for_each(&mut take)?;
        }
        Ok(())
    }

    pub fn backwards(&self, mut take: impl FnMut(&[u32])) -> io::Result<()> {
        self.check()?;
        let mut buffer = Vec::new();
        for index in (0..=self.full.len()).rev() {
            Vec::from_iter(rows_of(self.chunk(index, &mut buffer)?))
                .into_iter()
                .rev()
                .for_each(&mut take);
        }
        Ok(())
    }
}

fn rows_of(mut words: &[u32]) -> impl Iterator<Item = &[u32]> {
    std::iter::from_fn(move || {
        let (&length, rest) = words.split_first()?;
        let row;
        (row, words) = rest.split_at(length as usize);
        Some(row)
    })
}
