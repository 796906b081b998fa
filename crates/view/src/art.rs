//! Sprite sheets: text files with one digit a pixel.

use std::collections::BTreeMap;

use bevy::math::IVec2;
use surefoot_files::FileError;

/// Every sprite, by name.
#[derive(Clone, Debug, Default)]
pub struct Art(pub(crate) BTreeMap<String, Drawing>);

/// One sprite as it was drawn.
#[derive(Clone, Debug, Default)]
pub(crate) struct Drawing {
    pub(crate) tempo: Tempo,
    pub(crate) frames: Vec<Bitmap>,
}

/// How a sprite's frames follow each other.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tempo {
    /// 0 for a still.
    pub(crate) fps: u16,
    pub(crate) once: bool,
}

/// Shades from 0 to 3, row by row. `None` is transparent.
#[derive(Clone, Debug, Default)]
pub(crate) struct Bitmap {
    pub(crate) size: IVec2,
    pub(crate) pixels: Vec<Option<u8>>,
}

impl Bitmap {
    pub(crate) fn from_fn(size: IVec2, shade: impl Fn(IVec2) -> Option<u8>) -> Self {
        let places = (0..size.y).flat_map(|y| (0..size.x).map(move |x| IVec2::new(x, y)));
        Self { size, pixels: places.map(shade).collect() }
    }

    pub(crate) fn get(&self, at: IVec2) -> Option<u8> {
        let inside = (0..self.size.x).contains(&at.x) && (0..self.size.y).contains(&at.y);
        inside.then(|| self.pixels[(at.y * self.size.x + at.x) as usize])?
    }
}

/// The longest side of a frame, which must fit across the atlas.
pub(crate) const LONGEST_SIDE: i32 = 1024;

impl Art {
    /// Reads sheets, each given as its file's name and its text.
    pub fn parse<'a>(
        sheets: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self, FileError> {
        let mut art = Self::default();
        for (file, text) in sheets {
            art.read_sheet(text).map_err(|error| error.in_file(file))?;
        }
        Ok(art)
    }

    /// Whether there is a sprite called `name`.
    pub fn contains(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    fn read_sheet(&mut self, text: &str) -> Result<(), FileError> {
        let mut lines = (1..)
            .zip(text.trim_start_matches('\u{feff}').lines().map(str::trim))
            .filter(|(_, line)| !line.is_empty() && !line.starts_with("//"))
            .peekable();
        while let Some((number, header)) = lines.next() {
            let at_header = |cause| FileError::new(cause).at(number, 1);
            let (name, tempo) = read_header(header).map_err(at_header)?;
            let mut frames = Vec::new();
            while let Some((number, row)) = lines.next_if(|(_, line)| !line.starts_with('[')) {
                read_row(row, number, &mut frames)?;
            }
            if frames.first().is_none_or(|frame| frame.size.max_element() > LONGEST_SIDE) {
                return Err(at_header(format!("{name} must be 1 to {LONGEST_SIDE} pixels a side")));
            }
            if self.0.insert(name.to_owned(), Drawing { tempo, frames }).is_some() {
                return Err(at_header(format!("there is already a sprite called {name}")));
            }
        }
        Ok(())
    }
}

fn read_header(line: &str) -> Result<(&str, Tempo), String> {
    let (name, options) = line
        .strip_prefix('[')
        .and_then(|rest| rest.split_once(']'))
        .ok_or("expected a header such as [walker/walk]")?;
    let mut tempo = Tempo::default();
    for option in options.split_whitespace() {
        match option.strip_prefix("fps=").map(str::parse) {
            Some(Ok(fps)) => tempo.fps = fps,
            None if option == "once" => tempo.once = true,
            _ => return Err(format!("unknown option {option:?}; the options are fps=N and once")),
        }
    }
    Ok((name, tempo))
}

fn read_row(row: &str, number: usize, frames: &mut Vec<Bitmap>) -> Result<(), FileError> {
    if let Some((column, odd)) = (1..).zip(row.chars()).find(|(_, c)| !" .0123".contains(*c)) {
        let error = FileError::new(format!("unknown pixel {odd:?}")).at(number, column);
        return Err(error.help("pixels are . 0 1 2 3"));
    }
    let parts: Vec<_> = row.split_whitespace().collect();
    if frames.is_empty() {
        let size = IVec2::new(parts[0].len() as i32, 0);
        frames.resize(parts.len(), Bitmap { size, pixels: Vec::new() });
    }
    let (count, width) = (frames.len(), frames[0].size.x as usize);
    if parts.len() != count || parts.iter().any(|part| part.len() != width) {
        let cause = format!("expected {count} frames of {width} pixels in this row");
        return Err(FileError::new(cause).at(number, 1));
    }
    for (frame, part) in frames.iter_mut().zip(parts) {
        frame.pixels.extend(part.bytes().map(|pixel| pixel.checked_sub(b'0')));
        frame.size.y += 1;
    }
    Ok(())
}
