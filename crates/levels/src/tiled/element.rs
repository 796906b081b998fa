//! XML as a tree of bounded size, whose errors know their place.

use std::str::FromStr;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use surefoot_files::FileError;

const MAX_DEPTH: usize = 32;
const MAX_ELEMENTS: usize = 2_000_000;

#[derive(Default)]
pub(super) struct Element {
    pub(super) name: String,
    attributes: Vec<(String, String)>,
    pub(super) children: Vec<Element>,
    pub(super) text: String,
    /// The numbers of the `<tile>` tags in a layer's data, which are too many to keep as elements.
    pub(super) tiles: Vec<u32>,
    pub(super) place: (usize, usize),
}

/// Counts lines and columns in one pass.
struct Places<'a> {
    text: &'a str,
    offset: usize,
    place: (usize, usize),
}

impl Places<'_> {
    fn at(&mut self, offset: usize) -> (usize, usize) {
        let offset = self.text.floor_char_boundary(offset).max(self.offset);
        for letter in self.text[self.offset..offset].chars() {
            let (line, column) = self.place;
            self.place = if letter == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        self.offset = offset;
        self.place
    }
}

fn damaged(fault: impl Into<quick_xml::Error>) -> FileError {
    FileError::new(format!("the XML is damaged: {}", fault.into()))
}

impl Element {
    /// The outermost element, which must be a `root`.
    pub(super) fn parse(text: &str, root: &str) -> Result<Self, FileError> {
        let (mut reader, mut places) =
            (Reader::from_str(text), Places { text, offset: 0, place: (1, 1) });
        reader.expand_empty_elements(true);
        let (mut open, mut elements) = (Vec::new(), 0);
        loop {
            let (line, column) = places.at(reader.buffer_position());
            let event = reader.read_event().map_err(damaged);
            let step =
                event.and_then(|event| Self::step(event, &mut open, &mut elements, (line, column)));
            match step.map_err(|error| error.at(line, column))? {
                Some(whole) if whole.name == root => return Ok(whole),
                Some(whole) => {
                    let what = match &*whole.name {
                        "tileset" => "a tile set".into(),
                        "template" => "an object's template".into(),
                        name => format!("XML that begins with <{name:.40}>"),
                    };
                    return Err(whole.error(format!("this is {what}, not a Tiled {root}")));
                }
                None => {}
            }
        }
    }

    fn step(
        event: Event,
        open: &mut Vec<Self>,
        elements: &mut usize,
        place: (usize, usize),
    ) -> Result<Option<Self>, FileError> {
        let depth = open.len();
        match (event, open.last_mut()) {
            (Event::Start(_), _) if depth >= MAX_DEPTH => {
                return Err(FileError::new(format!(
                    "the XML nests deeper than the limit of {MAX_DEPTH}"
                )));
            }
            (Event::Start(tag), _) => open.push(Self { place, ..Self::of_tag(&tag)? }),
            (Event::Text(text), Some(parent)) => {
                parent.text += text.unescape().map_err(damaged)?.trim()
            }
            (Event::CData(text), Some(parent)) => parent.text += &String::from_utf8_lossy(&text),
            (Event::End(_), _) => match (open.pop(), open.last_mut()) {
                (Some(tile), Some(data))
                    if tile.name == "tile" && matches!(&*data.name, "data" | "chunk") =>
                {
                    data.tiles.push(tile.whole("gid")?.unwrap_or(0));
                }
                (Some(_), Some(_)) if *elements == MAX_ELEMENTS => {
                    return Err(FileError::new(
                        "the XML has more than the limit of 2 million tags",
                    ));
                }
                (Some(child), Some(parent)) => {
                    *elements += 1;
                    parent.children.push(child);
                }
                (whole, _) => return Ok(whole),
            },
            (Event::Eof, _) => {
                return Err(FileError::new("the file ends in the middle of its XML"));
            }
            _ => {}
        }
        Ok(None)
    }

    fn of_tag(tag: &BytesStart) -> Result<Self, FileError> {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        let mut element = Self { name: text(tag.local_name().as_ref()), ..Self::default() };
        // The check for a repeated attribute takes quadratic time.
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(damaged)?;
            let value = attribute.unescape_value().map_err(damaged)?.into_owned();
            element.attributes.push((text(attribute.key.local_name().as_ref()), value));
        }
        Ok(element)
    }

    pub(super) fn error(&self, cause: impl Into<String>) -> FileError {
        FileError::new(cause).at(self.place.0, self.place.1)
    }

    pub(super) fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    pub(super) fn child<'a>(&'a self, name: &'a str) -> Option<&'a Self> {
        self.all(name).next()
    }

    pub(super) fn attribute(&self, key: &str) -> Option<String> {
        self.attributes.iter().find(|(name, _)| name == key).map(|(_, value)| value.clone())
    }

    pub(super) fn string(&self, key: &str) -> String {
        self.attribute(key).unwrap_or_default()
    }

    fn parsed<T: FromStr>(
        &self,
        key: &str,
        kind: &str,
        is_fit: fn(&T) -> bool,
    ) -> Result<Option<T>, FileError> {
        let parse = |text: String| {
            let number = text.trim().parse().ok().filter(is_fit);
            number.ok_or_else(|| {
                self.error(format!("{key} is \"{text:.20}\", not {kind} within range"))
            })
        };
        self.attribute(key).map(parse).transpose()
    }

    pub(super) fn whole(&self, key: &str) -> Result<Option<u32>, FileError> {
        self.parsed(key, "a whole number", |_| true)
    }

    pub(super) fn required(&self, key: &str) -> Result<u32, FileError> {
        self.whole(key)?.ok_or_else(|| self.error(format!("{key} is missing")))
    }

    pub(super) fn number(&self, key: &str) -> Result<Option<f64>, FileError> {
        self.parsed(key, "a number", |number: &f64| number.is_finite())
    }

    pub(super) fn or_zero(&self, key: &str) -> Result<f64, FileError> {
        self.number(key).map(Option::unwrap_or_default)
    }
}
