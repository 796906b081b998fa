//! The reports that are written at the end: `--junit`, and the index of a folder of images.

use std::fmt::Write;
use std::path::Path;

use surefoot_files::{FileError, printable, read_text, write_atomic};

use super::checked::Checked;

/// Tells our index from somebody else's.
const GENERATOR: &str = r#"<meta name="generator" content="surefoot-cli">"#;
const STYLE: &str = "body{font:16px/1.4 system-ui,sans-serif;margin:2em;background:#f4f2ea;color:#223}\
    h2{font-size:1.1em;margin:2em 0 0}pre{white-space:pre-wrap;margin:.4em 0}\
    img{max-width:100%;max-height:80vh;image-rendering:pixelated}td{padding-right:2em}\
    .pass{color:#0050c8}.fail{color:#b0006a;font-weight:bold}";

type Results = [Result<Checked, FileError>];

/// Text that stays text in XML and in HTML, in an attribute or between tags.
fn escaped(text: &str) -> String {
    let lines: Vec<_> = text.lines().map(printable).collect();
    let plain = lines.join("\n").replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    plain.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn name_of(error: &FileError) -> String {
    error.path().map_or("check".into(), |path| printable(&path.to_string_lossy()))
}

pub(super) fn junit(results: &Results) -> String {
    let failures = results.iter().flatten().filter_map(Checked::failure).count();
    let errors = results.iter().filter(|result| result.is_err()).count();
    let totals = format!(r#"tests="{}" failures="{failures}" errors="{errors}""#, results.len());
    let mut xml = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {totals}>\n <testsuite name=\"levels\" {totals}>\n"
    );
    for result in results {
        let (name, body) = match result {
            Ok(level) => {
                let (message, text) = (escaped(&level.lines[0]), escaped(&level.lines.join("\n")));
                let body = match level.failure() {
                    Some(kind) => {
                        format!(r#"<failure type="{kind}" message="{message}">{text}</failure>"#)
                    }
                    None => format!("<system-out>{text}</system-out>"),
                };
                (level.name.clone(), body)
            }
            Err(error) => {
                let (message, text) =
                    (escaped(&printable(error.cause())), escaped(&error.to_string()));
                (name_of(error), format!(r#"<error message="{message}">{text}</error>"#))
            }
        };
        writeln!(
            xml,
            "  <testcase classname=\"levels\" name=\"{}\">\n   {body}\n  </testcase>",
            escaped(&name)
        )
        .ok();
    }
    xml + " </testsuite>\n</testsuites>\n"
}

/// Writes `index.html`, with the failures first, unless that would replace a page that is not ours.
pub(super) fn write_index(folder: &Path, results: &Results) -> Result<(), FileError> {
    let path = folder.join("index.html");
    if path.exists() && !read_text(&path).is_ok_and(|text| text.contains(GENERATOR)) {
        return Err(FileError::new("this page is not ours, and is left as it is").in_file(path));
    }
    let passes =
        |result: &Result<Checked, _>| result.as_ref().is_ok_and(|it| it.failure().is_none());
    let mut sorted: Vec<_> = results.iter().collect();
    sorted.sort_by_key(|result| passes(result));
    let (mut rows, mut sections) = (String::new(), String::new());
    for (number, result) in sorted.into_iter().enumerate() {
        let (name, verdict, text, image) = match result {
            Ok(level) => (
                level.name.clone(),
                level.failure().unwrap_or("beatable"),
                level.lines.join("\n"),
                level.image.as_deref(),
            ),
            Err(error) => (name_of(error), "error", error.to_string(), None),
        };
        let (name, class) = (escaped(&name), if passes(result) { "pass" } else { "fail" });
        writeln!(rows, r##"<tr><td><a href="#l{number}">{name}</a><td class="{class}">{verdict}"##)
            .ok();
        writeln!(
            sections,
            r#"<h2 id="l{number}" class="{class}">{name}</h2><pre>{}</pre>"#,
            escaped(&text)
        )
        .ok();
        if let Some(link) = image.and_then(|image| image.strip_prefix(folder).ok()).map(link_to) {
            writeln!(
                sections,
                r#"<a href="{link}"><img src="{link}" alt="{name}" loading="lazy"></a>"#
            )
            .ok();
        }
    }
    let title = format!(
        "{} of {} levels pass",
        results.iter().filter(|it| passes(it)).count(),
        results.len()
    );
    let page = format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n{GENERATOR}\n<title>{title}</title>\n\
         <style>{STYLE}</style>\n<h1>{title}</h1>\n<table>\n{rows}</table>\n{sections}</html>\n"
    );
    write_atomic(&path, page.as_bytes())
}

/// A relative path as a URL, which nothing in a file's name can turn into anything else.
fn link_to(path: &Path) -> String {
    let encoded = |byte: &u8| match byte {
        b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b'.' | b'-' | b'_' => {
            char::from(*byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    let parts =
        path.iter().map(|part| part.as_encoded_bytes().iter().map(encoded).collect::<String>());
    parts.collect::<Vec<_>>().join("/")
}
