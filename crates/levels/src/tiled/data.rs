//! A layer's tile numbers, unpacked within the limits.

use std::io::{self, Read};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use surefoot_files::FileError;
use surefoot_physics::{MAX_SIDE, MAX_TILES};

/// The tiles that a map's layers may still have. At four bytes each, all of them unpack to 64 MB.
pub(super) struct Allowance(usize);

impl Allowance {
    pub(super) fn new() -> Self {
        Self(MAX_TILES)
    }

    /// Takes a rectangle's tiles, before any memory is spent on them.
    pub(super) fn take(&mut self, width: u32, height: u32) -> Result<usize, FileError> {
        let tiles = (width as usize).saturating_mul(height as usize);
        let left = self.0.checked_sub(tiles).filter(|_| width.max(height) as usize <= MAX_SIDE);
        self.0 = left.ok_or_else(|| {
            FileError::new(format!(
                "with {width}x{height} more, the layers are past the limit of 16 million tiles \
                 (64 MB unpacked) and 250,000 a side"
            ))
        })?;
        Ok(tiles)
    }
}

fn check_encoding(encoding: &str) -> Result<(), FileError> {
    if matches!(encoding, "csv" | "base64") {
        return Ok(());
    }
    Err(FileError::new("the layer's encoding is neither CSV nor Base64")
        .help("in Tiled, set Map Properties > Tile Layer Format to CSV"))
}

/// Decodes exactly `tiles` numbers, unpacking no more than that takes.
pub(super) fn decode(
    text: &str,
    encoding: &str,
    compression: &str,
    tiles: usize,
) -> Result<Vec<u32>, FileError> {
    check_encoding(encoding)?;
    if encoding == "csv" {
        return exactly(csv(text, tiles)?, tiles);
    }
    let packed = BASE64_STANDARD
        .decode(text.split_whitespace().collect::<String>())
        .map_err(|fault| FileError::new(format!("the layer's base64 is damaged: {fault}")))?;
    let bytes = unpack(&packed, compression, 4 * (tiles + 1)).map_err(|fault| {
        FileError::io(&format!("unpack the layer's {compression} data"), &fault)
    })?;
    let numbers = bytes.as_chunks().0.iter().map(|&bytes| u32::from_le_bytes(bytes)).collect();
    exactly(numbers, tiles)
}

/// The numbers, if there are as many as the layer's size says.
pub(super) fn exactly(numbers: Vec<u32>, tiles: usize) -> Result<Vec<u32>, FileError> {
    if numbers.len() != tiles {
        let found = if numbers.len() > tiles { "more".into() } else { numbers.len().to_string() };
        return Err(FileError::new(format!(
            "the layer's size is {tiles} tiles, but its data has {found}"
        )));
    }
    Ok(numbers)
}

fn csv(text: &str, tiles: usize) -> Result<Vec<u32>, FileError> {
    let number = |(index, word): (usize, &str)| {
        word.trim().parse().map_err(|_| {
            FileError::new(format!(
                "the layer's entry {} is {:?}, not a tile number",
                index + 1,
                word.trim().chars().take(20).collect::<String>()
            ))
        })
    };
    text.trim().trim_end_matches(',').split(',').take(tiles + 1).enumerate().map(number).collect()
}

fn unpack(packed: &[u8], compression: &str, most: usize) -> io::Result<Vec<u8>> {
    let reader: Box<dyn Read> = match compression {
        "" => Box::new(packed),
        "zlib" => Box::new(flate2::bufread::ZlibDecoder::new(packed)),
        "gzip" => Box::new(flate2::bufread::GzDecoder::new(packed)),
        "zstd" => Box::new(zstd::Decoder::with_buffer(packed)?),
        _ => return Err(io::Error::other("only zlib, gzip and zstd are known")),
    };
    let mut bytes = Vec::new();
    reader.take(most as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}
