//! A pass over the XML before the `tiled` crate sees it. That crate trusts its input: it unpacks
//! without limit, allocates what sizes claim, and recurses as deep as groups and templates go.

use std::str::FromStr;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use surefoot_files::FileError;

use super::Frame;
use super::data::{self, Allowance};

const MAX_DEPTH: usize = 32;
/// In all of a map's tile sets.
const MAX_TILESET_TILES: u64 = 200_000;
/// In pixels; and in tiles, how far a chunk may lie from 0,0.
const MAX_LENGTH: i64 = 1 << 24;
/// The crate keeps an infinite layer in blocks of this side.
const BLOCK: i64 = 16;

/// What is left of the limits, over a map and the files that it refers to.
pub(super) struct Guard {
    allowance: Allowance,
    tileset_tiles: u64,
    /// The number of the first tile of each of the map's tile sets, which the crate does not tell.
    pub(super) first_numbers: Vec<u32>,
}

/// Where the pass is in one file.
#[derive(Default)]
struct Position {
    is_map: bool,
    /// The tags that are open, outermost first.
    open: Vec<Vec<u8>>,
    is_infinite: bool,
    /// Encoding and compression.
    packing: (String, String),
    layer_size: [u32; 2],
    /// The tiles that the text which comes next must hold.
    expected: Option<usize>,
    /// The margin of a tile set whose columns the crate works out from its image.
    margin: Option<i64>,
}

impl Position {
    fn parent(&self) -> &[u8] {
        self.open.last().map_or(&[], |name| name)
    }
}

impl Guard {
    pub(super) fn new() -> Self {
        Self { allowance: Allowance::new(), tileset_tiles: 0, first_numbers: Vec::new() }
    }

    /// Checks a map, or else a tile set or a template.
    pub(super) fn check(&mut self, text: &str, is_map: bool) -> Result<(), FileError> {
        let mut reader = Reader::from_str(text);
        let mut position = Position { is_map, ..Position::default() };
        loop {
            let offset = reader.buffer_position();
            let step = match reader.read_event() {
                Ok(Event::Eof) if position.open.is_empty() => return Ok(()),
                Ok(event) => self.step(event, &mut position),
                Err(fault) => Err(damaged(fault)),
            };
            step.map_err(|error| error.at_offset(text, offset))?;
        }
    }

    fn step(&mut self, event: Event, position: &mut Position) -> Result<(), FileError> {
        match event {
            Event::Start(tag) => {
                let name = tag.local_name().as_ref().to_vec();
                self.open(&Tag(tag), position)?;
                position.open.push(name);
                Ok(())
            }
            Event::Empty(tag) => {
                self.open(&Tag(tag), position)?;
                self.content("", position)
            }
            Event::End(_) => {
                position.open.pop();
                self.content("", position)
            }
            Event::Text(text) => self.content(&text.unescape().map_err(damaged)?, position),
            Event::CData(text) => self.content(&String::from_utf8_lossy(&text), position),
            Event::Eof => Err(FileError::new("the file ends in the middle of its XML")),
            _ => Ok(()),
        }
    }

    fn open(&mut self, tag: &Tag, position: &mut Position) -> Result<(), FileError> {
        if position.open.len() >= MAX_DEPTH {
            return Err(FileError::new(format!(
                "the XML nests deeper than the limit of {MAX_DEPTH}"
            )));
        }
        if position.expected.is_some() {
            return Err(FileError::new("a tag stands where the layer's tiles belong"));
        }
        match tag.0.local_name().as_ref() {
            b"map" if position.open.is_empty() => {
                let frame = tag.frame()?;
                position.is_infinite = frame.is_infinite;
                frame.size()?;
            }
            b"tileset" => self.open_tileset(tag, position)?,
            b"image" if position.parent() == b"tileset" => {
                let width = tag.number::<i64>("width")?.unwrap_or(0);
                if position.margin.is_some_and(|margin| !(margin..MAX_LENGTH).contains(&width)) {
                    return Err(FileError::new("the image's width does not fit its tile set"));
                }
            }
            b"layer" if position.open.iter().any(|name| name == b"layer") => {
                return Err(FileError::new("a layer stands inside another"));
            }
            b"layer" => position.layer_size = tag.size()?,
            b"data" if position.parent() == b"layer" => {
                let text = |key| tag.text(key).map(Option::unwrap_or_default);
                position.packing = (text("encoding")?, text("compression")?);
                data::check_encoding(&position.packing.0)?;
                if !position.is_infinite {
                    let [width, height] = position.layer_size;
                    position.expected = Some(self.allowance.take(width, height)?);
                }
            }
            b"chunk" if position.parent() == b"data" => {
                position.expected = Some(self.open_chunk(tag)?)
            }
            b"object" if !position.is_map && tag.text("template")?.is_some() => {
                return Err(FileError::new("only a map's own objects can have a template"));
            }
            _ => {}
        }
        Ok(())
    }

    fn open_tileset(&mut self, tag: &Tag, position: &mut Position) -> Result<(), FileError> {
        self.tileset_tiles += u64::from(tag.number::<u32>("tilecount")?.unwrap_or(0));
        if self.tileset_tiles > MAX_TILESET_TILES {
            return Err(FileError::new("the tile sets have more than the limit of 200,000 tiles"));
        }
        for key in ["tilewidth", "spacing", "margin"] {
            if tag.number::<u32>(key)?.is_some_and(|pixels| i64::from(pixels) > MAX_LENGTH) {
                return Err(FileError::new(format!("the tile set's {key} is too large")));
            }
        }
        let margin = tag.number("margin")?.unwrap_or(0);
        position.margin = tag.text("columns")?.is_none().then_some(margin);
        if position.is_map && position.open.len() == 1 {
            self.first_numbers.extend(tag.number::<u32>("firstgid")?);
        }
        Ok(())
    }

    fn open_chunk(&mut self, tag: &Tag) -> Result<usize, FileError> {
        let [width, height] = tag.size()?;
        let blocks = |key, length: u32| {
            let start = i64::from(tag.number::<i32>(key)?.unwrap_or(0));
            if start.abs() > MAX_LENGTH || i64::from(length) > MAX_LENGTH {
                return Err(FileError::new("the chunk is too large or too far from 0,0"));
            }
            Ok(((start.rem_euclid(BLOCK) + i64::from(length)) as u32)
                .next_multiple_of(BLOCK as u32))
        };
        self.allowance.take(blocks("x", width)?, blocks("y", height)?)?;
        Ok(width as usize * height as usize)
    }

    fn content(&self, text: &str, position: &mut Position) -> Result<(), FileError> {
        let Some(tiles) = position.expected.take() else { return Ok(()) };
        let numbers = data::decode(text, &position.packing.0, &position.packing.1, tiles)?;
        // The crate would take such a tile for none.
        let least = self.first_numbers.iter().min().copied().unwrap_or(u32::MAX);
        match numbers.into_iter().find(|number| (1..least).contains(number)) {
            Some(stray) => {
                Err(FileError::new(format!("tile {stray} is in none of the tile sets above")))
            }
            None => Ok(()),
        }
    }
}

struct Tag<'a>(BytesStart<'a>);

impl Tag<'_> {
    /// As in the crate, prefixes mean nothing and the last of a name counts.
    fn text(&self, key: &str) -> Result<Option<String>, FileError> {
        let mut found = None;
        for attribute in self.0.attributes() {
            let attribute = attribute.map_err(|fault| damaged(fault.into()))?;
            if attribute.key.local_name().as_ref() == key.as_bytes() {
                found = Some(attribute.unescape_value().map_err(damaged)?.into_owned());
            }
        }
        Ok(found)
    }

    fn number<T: FromStr>(&self, key: &str) -> Result<Option<T>, FileError> {
        let parse = |text: String| {
            text.parse().map_err(|_| {
                FileError::new(format!("{key} is \"{text:.20}\", not a whole number within range"))
            })
        };
        self.text(key)?.map(parse).transpose()
    }

    fn pair(&self, keys: [&str; 2]) -> Result<[u32; 2], FileError> {
        let required =
            |key| self.number(key)?.ok_or_else(|| FileError::new(format!("{key} is missing")));
        Ok([required(keys[0])?, required(keys[1])?])
    }

    fn size(&self) -> Result<[u32; 2], FileError> {
        self.pair(["width", "height"])
    }

    fn frame(&self) -> Result<Frame, FileError> {
        Ok(Frame {
            is_orthogonal: self.text("orientation")?.is_none_or(|kind| kind == "orthogonal"),
            is_infinite: self.text("infinite")?.is_some_and(|flag| flag == "1"),
            tiles: self.size()?,
            tile_size: self.pair(["tilewidth", "tileheight"])?,
        })
    }
}

fn damaged(fault: quick_xml::Error) -> FileError {
    FileError::new(format!("the XML is damaged: {fault}"))
}
