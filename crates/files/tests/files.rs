//! Reading and writing files.

use std::fs;

use surefoot_files::{MAX_FILE_BYTES, decode, parse_json, parse_toml, read_text, write_atomic};

const TEXT: &str = "café\nS..E\n";

#[test]
fn every_common_encoding_reads_as_the_same_text() {
    let utf16 = |bytes: fn(u16) -> [u8; 2], mark: &str| -> Vec<u8> {
        format!("{mark}{TEXT}").encode_utf16().flat_map(bytes).collect()
    };
    let forms = [
        format!("\u{feff}{TEXT}").into_bytes(),
        TEXT.replace('\n', "\r\n").into_bytes(),
        TEXT.replace('\n', "\r").into_bytes(),
        b"caf\xE9\nS..E\n".to_vec(),
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
        utf16(u16::to_be_bytes, ""),
    ];
    for form in forms {
        assert_eq!(decode(&form).unwrap(), TEXT, "{form:?}");
    }
}

#[test]
fn binary_and_oversized_files_are_refused_by_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("level.txt");
    fs::write(&path, b"\x89PNG\r\n\x1a\n\0IHDR and more").unwrap();
    assert!(
        read_text(&path).unwrap_err().to_string().contains("level.txt: this is not a text file")
    );
    fs::File::create(&path).unwrap().set_len(MAX_FILE_BYTES + 1).unwrap();
    assert!(read_text(&path).unwrap_err().to_string().contains("limit of 64 MB"));
}

#[test]
fn parse_errors_name_the_line_and_the_column() {
    let toml =
        parse_toml::<std::collections::BTreeMap<String, f64>>("a = 1\nb = 'two'").unwrap_err();
    assert_eq!(toml.place(), Some((2, 5)));
    assert!(toml.cause().contains("expected a number"), "{toml}");
    assert_eq!(parse_json::<Vec<u8>>("[1,\n x]").unwrap_err().place(), Some((2, 2)));
}

#[test]
fn a_write_replaces_the_file_and_leaves_no_draft() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("save");
    write_atomic(&path, b"old").unwrap();
    write_atomic(&path, b"new").unwrap();
    assert_eq!(fs::read(&path).unwrap(), b"new");
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    let error = write_atomic(&folder.path().join("missing/save"), b"").unwrap_err();
    assert!(error.to_string().contains("save: cannot write it"), "{error}");
}
