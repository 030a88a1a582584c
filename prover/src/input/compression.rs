//! Undoes the compressions that SAT solvers read. The first bytes announce each.

use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};
use std::io::{self, BufRead, BufReader, Cursor, Read};

const LONGEST_SIGNATURE: u64 = 10;
/// The most memory that a header may ask for, in KiB. `xz -9` needs 65 MiB.
const MOST_DICTIONARY: u32 = 1 << 20;

pub fn decompressed<'a>(mut source: impl Read + 'a) -> io::Result<Box<dyn Read + 'a>> {
    // A pipe may hand over its first bytes one at a time.
    let mut start = Vec::new();
    source.by_ref().take(LONGEST_SIGNATURE).read_to_end(&mut start)?;
    let source = BufReader::with_capacity(1 << 16, Cursor::new(start.clone()).chain(source));
    Ok(match method(&start) {
        Some(Method::Gzip) => Box::new(Members(Some(flate2::bufread::GzDecoder::new(source)))),
        Some(Method::Bzip2) => Box::new(Members(Some(bzip2::bufread::BzDecoder::new(source)))),
        Some(Method::Xz) => Box::new(lzma_rust2::XzReader::new(source, true)),
        Some(Method::Lzma) => {
            Box::new(lzma_rust2::LzmaReader::new_mem_limit(source, MOST_DICTIONARY, None)?)
        }
        Some(Method::Zstd) => Box::new(Zstd { source, frame: None }),
        None => Box::new(source),
    })
}

enum Method {
    Gzip,
    Bzip2,
    Xz,
    Lzma,
    Zstd,
}

fn method(start: &[u8]) -> Option<Method> {
    Some(match start {
        [0x1F, 0x8B, ..] => Method::Gzip,
        // A claim could start with `BZh1`, so the signature of the first block counts too.
        [b'B', b'Z', b'h', _, block @ ..] if block == b"1AY&SY" || block.starts_with(b"\x17r") => {
            Method::Bzip2
        }
        [0xFD, b'7', b'z', ..] => Method::Xz,
        // The usual parameters, and a dictionary of whole pages: the format has no signature.
        [0x5D, 0, ..] => Method::Lzma,
        [0x28, 0xB5, 0x2F, 0xFD, ..] | [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..] => Method::Zstd,
        _ => return None,
    })
}

/// Whether the content is not compressed.
pub fn is_plain(mut source: impl Read) -> bool {
    let mut start = Vec::new();
    source.by_ref().take(LONGEST_SIGNATURE).read_to_end(&mut start).is_ok()
        && method(&start).is_none()
}

/// A decoder of one stream, of which a file may have several in a row.
trait Member: Read {
    type Source: BufRead;
    fn start(source: Self::Source) -> Self;
    fn finish(self) -> Self::Source;
}

impl<R: BufRead> Member for flate2::bufread::GzDecoder<R> {
    type Source = R;
    fn start(source: R) -> Self {
        Self::new(source)
    }
    fn finish(self) -> R {
        self.into_inner()
    }
}

impl<R: BufRead> Member for bzip2::bufread::BzDecoder<R> {
    type Source = R;
    fn start(source: R) -> Self {
        Self::new(source)
    }
    fn finish(self) -> R {
        self.into_inner()
    }
}

/// The libraries' own readers of several streams refuse the zeros that tapes and archives add.
struct Members<M>(Option<M>);

impl<M: Member> Read for Members<M> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let count = member.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            if let Some(mut source) = self.0.take().map(M::finish) {
                self.0 = has_more_than_padding(&mut source)?.then(|| M::start(source));
            }
        }
        Ok(0)
    }
}

fn has_more_than_padding(source: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let waiting = source.fill_buf()?;
        match waiting.iter().take_while(|&&byte| byte == 0).count() {
            0 => return Ok(!waiting.is_empty()),
            zeros => source.consume(zeros),
        }
    }
}

/// The library's reader stops after one frame, and does not compare checksums.
struct Zstd<R> {
    source: R,
    frame: Option<FrameDecoder>,
}

impl<R: BufRead> Zstd<R> {
    fn next_frame(&mut self) -> io::Result<Option<FrameDecoder>> {
        while has_more_than_padding(&mut self.source)? {
            let mut frame = FrameDecoder::new();
            match frame.reset(&mut self.source) {
                Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                    length,
                    ..
                })) => io::copy(&mut self.source.by_ref().take(length.into()), &mut io::sink())?,
                started => return started.map(|()| Some(frame)).map_err(damaged),
            };
        }
        Ok(None)
    }
}

impl<R: BufRead> Read for Zstd<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let Some(frame) = &mut self.frame else {
                self.frame = self.next_frame()?;
                if self.frame.is_none() {
                    return Ok(0);
                }
                continue;
            };
            if frame.can_collect() > 0 {
                return frame.read(buffer);
            } else if !frame.is_finished() {
                let one_block = BlockDecodingStrategy::UptoBlocks(1);
                frame.decode_blocks(&mut self.source, one_block).map_err(damaged)?;
            } else {
                let stated = frame.get_checksum_from_data();
                if stated.is_some() && stated != frame.get_calculated_checksum() {
                    return Err(damaged("its checksum does not match"));
                }
                self.frame = None;
            }
        }
    }
}

fn damaged(cause: impl std::fmt::Display) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, format!("a damaged zstd file: {cause}"))
}
