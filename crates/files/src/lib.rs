//! The one place where Surefoot reads and writes the files that people edit.
//!
//! [`read_text`] undoes what editors do to text, [`FileError`] names the file, the place and the
//! cause, and [`write_atomic`] never leaves half a file.
//!
//! ```
//! assert_eq!(surefoot_files::decode(b"\xEF\xBB\xBFS.E\r\n").unwrap(), "S.E\n");
//! ```

mod error;
mod parse;
mod read;
mod write;

pub use error::{FileError, nearest, printable};
pub use parse::{parse_json, parse_toml};
pub use read::{MAX_FILE_BYTES, decode, read_bytes, read_text};
pub use write::{write_atomic, write_new};
