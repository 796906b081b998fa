use std::fmt::Debug;
use std::io;
use std::path::Path;

use surefoot_files::{
    FileError, MAX_FILE_BYTES, decode, nearest, parse_json, parse_toml, read_bytes, read_text,
    write_atomic,
};

traits! {
    FileError: Clone, Debug, Eq;
}

items! {
    FileError::io: fn(&str, &io::Error) -> FileError;
    FileError::at: fn(FileError, usize, usize) -> FileError;
    FileError::at_offset: fn(FileError, &str, usize) -> FileError;
    FileError::place: fn(&FileError) -> Option<(usize, usize)>;
    FileError::cause: fn(&FileError) -> &str;
    read_bytes: fn(&Path) -> Result<Vec<u8>, FileError>;
    read_text: fn(&Path) -> Result<String, FileError>;
    decode: fn(&[u8]) -> Result<String, FileError>;
    MAX_FILE_BYTES: u64;
    write_atomic: fn(&Path, &[u8]) -> Result<(), FileError>;
}
