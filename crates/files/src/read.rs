use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::FileError;

/// The largest file that is read: 64 MB.
pub const MAX_FILE_BYTES: u64 = 64 << 20;

/// Reads a whole file of at most [`MAX_FILE_BYTES`].
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, FileError> {
    let unreadable = |error| FileError::io("read it", &error).in_file(path);
    let too_large = || FileError::new("the file is larger than the limit of 64 MB").in_file(path);
    let file = File::open(path).map_err(unreadable)?;
    if file.metadata().map_err(unreadable)?.len() > MAX_FILE_BYTES {
        return Err(too_large());
    }
    // A pipe or a device reports no length, so the read itself is bounded too.
    let mut bytes = Vec::new();
    file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > MAX_FILE_BYTES { Err(too_large()) } else { Ok(bytes) }
}

/// Reads a text file; see [`decode`].
pub fn read_text(path: &Path) -> Result<String, FileError> {
    decode(&read_bytes(path)?).map_err(|error| error.in_file(path))
}

/// Decodes UTF-8, UTF-16 or Windows-1252 into text with `\n` line ends and no byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<String, FileError> {
    let (text, _, _) = guess_encoding(bytes).decode(bytes);
    if text.contains('\0') {
        return Err(FileError::new("this is not a text file").help("save it as UTF-8 text"));
    }
    // Some tools add a second mark, and old DOS ones a closing Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

/// The encoding of a file without a byte-order mark; a mark overrides this.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(4096)];
    let mostly_zero_from = |first: usize| {
        sample.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() * 4 > sample.len()
    };
    if mostly_zero_from(1) {
        UTF_16LE
    } else if mostly_zero_from(0) {
        UTF_16BE
    } else if std::str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}
