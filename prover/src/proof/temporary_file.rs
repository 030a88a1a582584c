//! A temporary file with no name, so that nothing is left of it however the process ends.

use std::fs::File;
use std::io::{self, Read, Write};

/// A file without a name. Each read gives its offset, as threads and forked processes share a
/// file's position.
pub struct TemporaryFile(File);

impl TemporaryFile {
    pub fn new() -> io::Result<Self> {
        apart_from_standard_streams(tempfile::tempfile()?).map(Self)
    }

    pub fn reader_at(&self, offset: u64) -> impl Read + use<'_> {
        Reader { file: &self.0, offset }
    }
}

/// Nothing may be written after the first reading.
impl Write for TemporaryFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// In a process that has closed a standard stream, a new file takes its descriptor, and would get
/// what is printed. A duplicate never has one of those three.
pub fn apart_from_standard_streams(file: File) -> io::Result<File> {
    #[cfg(unix)]
    if std::os::fd::AsRawFd::as_raw_fd(&file) <= libc::STDERR_FILENO {
        return file.try_clone();
    }
    Ok(file)
}

struct Reader<'a> {
    file: &'a File,
    offset: u64,
}

impl Read for Reader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        read_at(self.file, buffer, self.offset).inspect(|&count| self.offset += count as u64)
    }
}

#[cfg(unix)]
fn read_at(file: &File, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
    std::os::unix::fs::FileExt::read_at(file, buffer, offset)
}

#[cfg(windows)]
fn read_at(file: &File, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
    std::os::windows::fs::FileExt::seek_read(file, buffer, offset)
}

#[cfg(not(any(unix, windows)))]
fn read_at(_: &File, _: &mut [u8], _: u64) -> io::Result<usize> {
    Err(io::ErrorKind::Unsupported.into())
}
