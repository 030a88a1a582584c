//! Undoes the compressions that SAT solvers read. The first bytes announce each.

use lzma_rust2::{LzmaReader, XzReader};
use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};
use std::io::{self, BufRead, BufReader, Cursor, Read};

const LONGEST_SIGNATURE: u64 = 10;
/// An xz or lzma header may ask for this many KiB of memory. `xz -9` needs 65 MiB. Their decoders
/// take it only as the content grows.
const MOST_DICTIONARY: u32 = (1 << 20) + (1 << 10);
/// A zstd window may have this many bytes, as `zstd` itself allows unless it is told otherwise.
const MOST_WINDOW: u64 = 1 << 27;

/// Returns a reader of the plain content. It fails on a file that is damaged or cut short.
pub fn decompressed<'a>(mut source: impl Read + 'a) -> io::Result<Box<dyn Read + 'a>> {
    // A pipe may hand over its first bytes one at a time.
    let mut start = Vec::new();
    source.by_ref().take(LONGEST_SIGNATURE).read_to_end(&mut start)?;
    let source = BufReader::with_capacity(1 << 16, Cursor::new(start.clone()).chain(source));
    Ok(match method(&start) {
        Some(Method::Gzip) => Box::new(Members(Some(flate2::bufread::GzDecoder::new(source)))),
        Some(Method::Bzip2) => Box::new(Members(Some(bzip2::bufread::BzDecoder::new(source)))),
        Some(Method::Xz) => Box::new(XzReader::new_mem_limit(source, true, MOST_DICTIONARY)),
        Some(Method::Lzma) => {
            Box::new(Lzma(Some(LzmaReader::new_mem_limit(source, MOST_DICTIONARY, None)?)))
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
        // The format has no signature, so this tests for the usual parameters, and a dictionary of
        // whole pages.
        [0x5D, 0, ..] => Method::Lzma,
        [0x28, 0xB5, 0x2F, 0xFD, ..] | [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..] => Method::Zstd,
        _ => return None,
    })
}

/// Tells whether the content is not compressed.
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
            if let Some(mut source) = self.0.take().map(M::finish)
                && has_more_than_padding(&mut source)?
            {
                self.0 = Some(M::start(source));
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

/// The format holds one stream, and the library's reader ignores whatever follows it.
struct Lzma<R>(Option<LzmaReader<R>>);

impl<R: BufRead> Read for Lzma<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(stream) = &mut self.0 else { return Ok(0) };
        let count = stream.read(buffer)?;
        let has_ended = count == 0 && !buffer.is_empty();
        if has_ended && let Some(stream) = self.0.take() {
            let (source, read_ahead) = stream.into_parts();
            if has_more_than_padding(&mut read_ahead.chain(source))? {
                let cause = "bytes follow the end of the lzma stream, and would be lost; \
                             compress the parts as one file, or with xz";
                return Err(io::Error::new(io::ErrorKind::InvalidData, cause));
            }
        }
        Ok(count)
    }
}

/// The library's reader stops after one frame, and compares neither checksums nor sizes.
struct Zstd<R> {
    source: R,
    frame: Option<Frame>,
}

struct Frame {
    decoder: FrameDecoder,
    given_bytes: u64,
}

impl<R: BufRead> Zstd<R> {
    fn next_frame(&mut self) -> io::Result<Option<FrameDecoder>> {
        while has_more_than_padding(&mut self.source)? {
            let mut frame = FrameDecoder::new();
            frame.set_max_window_size(MOST_WINDOW);
            match frame.reset(&mut self.source) {
                Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                    length,
                    ..
                })) => self.skip(length.into())?,
                Err(FrameDecoderError::WindowSizeTooBig { requested, .. }) => {
                    return Err(io::Error::other(format!(
                        "expected a zstd window of at most {MOST_WINDOW} bytes (a limit), found \
                         {requested}; decompress the file with `zstd -d --long=31` first"
                    )));
                }
                started => return started.map(|()| Some(frame)).map_err(damaged),
            }
        }
        Ok(None)
    }

    fn skip(&mut self, length: u64) -> io::Result<()> {
        let skipped = io::copy(&mut self.source.by_ref().take(length), &mut io::sink())?;
        if skipped == length { Ok(()) } else { Err(damaged("it ends inside a skippable frame")) }
    }
}

impl<R: BufRead> Read for Zstd<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let Some(Frame { decoder, given_bytes }) = &mut self.frame else {
                let Some(decoder) = self.next_frame()? else { return Ok(0) };
                self.frame = Some(Frame { decoder, given_bytes: 0 });
                continue;
            };
            if decoder.can_collect() > 0 {
                let count = decoder.read(buffer)?;
                *given_bytes += count as u64;
                return Ok(count);
            }
            if !decoder.is_finished() {
                let one_block = BlockDecodingStrategy::UptoBlocks(1);
                decoder.decode_blocks(&mut self.source, one_block).map_err(damaged)?;
            } else {
                check_whole(decoder, *given_bytes)?;
                self.frame = None;
            }
        }
    }
}

fn check_whole(frame: &FrameDecoder, size: u64) -> io::Result<()> {
    let stated = frame.get_checksum_from_data();
    if stated.is_some() && stated != frame.get_calculated_checksum() {
        return Err(damaged("its checksum does not match"));
    }
    // A frame that states no size has 0.
    if ![0, size].contains(&frame.content_size()) {
        return Err(damaged("its content has another size than it states"));
    }
    Ok(())
}

fn damaged(cause: impl std::fmt::Display) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, format!("a damaged zstd file: {cause}"))
}
