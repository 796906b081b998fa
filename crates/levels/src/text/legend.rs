//! What letters mean.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use surefoot_files::{FileError, parse_json, read_text};
use surefoot_physics::{Marker, Tile};

/// The meaning of each letter of a text level, as the Video Game Level Corpus gives it:
/// `{"tiles": {"X": ["solid", "ground"]}}`.
///
/// `damaging` without `enemy` kills; otherwise `solid` blocks and `solidtop` is a platform. `start`
/// and `exit` (or `goal`) mark those places. The rest is empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Legend {
    letters: BTreeMap<char, Letter>,
    pub(super) origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    Ours,
    File,
    /// Only the solid letters are listed.
    SolidLetters,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Letter {
    pub(super) tile: Tile,
    pub(super) mark: Option<Mark>,
    /// What it is beyond its tile, in the plural.
    pub(super) left_out: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Start,
    Exit,
    Marker(Marker),
}

#[derive(Deserialize)]
#[serde(expecting = r#"a legend such as {"tiles": {"X": ["solid"]}}"#)]
struct Stored {
    tiles: BTreeMap<String, Vec<String>>,
}

impl Legend {
    /// Reads a legend file.
    pub fn load(path: &Path) -> Result<Self, FileError> {
        Self::from_json(&read_text(path)?).map_err(|error| error.in_file(path))
    }

    /// Reads the text of a legend file.
    pub fn from_json(text: &str) -> Result<Self, FileError> {
        let mut letters = BTreeMap::new();
        for (key, tags) in parse_json::<Stored>(text)?.tiles {
            let letter = key.parse().map_err(|_| {
                FileError::new(format!("the key {key:?} is not a single letter"))
                    .at_offset(text, text.find(&format!("\"{key}\"")).unwrap_or(0))
            })?;
            letters.insert(letter, Letter::tagged(&tags));
        }
        if !letters.values().any(|letter| letter.tile.is_floor()) {
            let error =
                FileError::new("no letter is tagged solid or solidtop, so nothing is a floor");
            return Err(error.help(r#"check the spelling of the tags, as in "X": ["solid"]"#));
        }
        Ok(Self { letters, origin: Origin::File })
    }

    /// These letters are solid and all others empty, as a file of arcs has it.
    ///
    /// A level drawn wholly in our own letters keeps their meaning.
    pub fn of_solid_letters(letters: impl IntoIterator<Item = char>) -> Self {
        let solid = |letter| (letter, Letter { tile: Tile::Solid, ..Letter::default() });
        Self { letters: letters.into_iter().map(solid).collect(), origin: Origin::SolidLetters }
    }

    pub(super) fn ours() -> Self {
        let tiles = Tile::EACH.map(|tile| (tile.letter(), Letter { tile, ..Letter::default() }));
        let markers = Marker::EACH.map(|marker| (marker.letter(), Mark::Marker(marker)));
        let marks = [('S', Mark::Start), ('E', Mark::Exit)].into_iter().chain(markers);
        let marks =
            marks.map(|(letter, mark)| (letter, Letter { mark: Some(mark), ..Letter::default() }));
        Self { letters: tiles.into_iter().chain(marks).collect(), origin: Origin::Ours }
    }

    pub(super) fn get(&self, letter: char) -> Option<Letter> {
        let is_open = self.origin == Origin::SolidLetters && !letter.is_whitespace();
        self.letters.get(&letter).copied().or(is_open.then(Letter::default))
    }

    pub(super) fn listed(&self) -> impl Iterator<Item = char> {
        self.letters.keys().copied()
    }

    pub(super) fn unknown(&self, letter: char) -> FileError {
        let known: String = self.listed().flat_map(|letter| [' ', letter]).collect();
        FileError::new(format!("unknown tile {letter:?}")).help(match self.origin {
            Origin::Ours if letter.is_whitespace() => {
                "draw empty tiles as . or pass a --legend FILE that lists the space".into()
            }
            Origin::Ours => {
                "known tiles are # . = ^ % S E w f c; pass --legend FILE to use others".into()
            }
            Origin::File => format!("the legend has{known}; add this letter to it"),
            Origin::SolidLetters => "pass a --legend FILE that lists the space".into(),
        })
    }
}

impl Letter {
    fn tagged(tags: &[String]) -> Self {
        let word = |tag: &String| tag.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
        let words: Vec<_> = tags.iter().map(word).collect();
        let has = |names: &[&str]| words.iter().any(|word| names.contains(&word.as_str()));
        let tile = if has(&["damaging"]) && !has(&["enemy"]) {
            Tile::Spikes
        } else if has(&["solid"]) {
            Tile::Solid
        } else if has(&["solidtop"]) {
            Tile::Platform
        } else {
            Tile::Empty
        };
        let marks = [(has(&["start"]), Mark::Start), (has(&["exit", "goal"]), Mark::Exit)];
        let extras = [
            (has(&["enemy"]), "enemies"),
            (has(&["climbable", "ladder", "rope"]), "ladders and ropes"),
            (has(&["slope"]), "slopes"),
            (has(&["moving"]), "the motion of moving tiles"),
            (has(&["breakable", "diggable"]), "the breaking of blocks"),
            (has(&["openable", "door"]), "the opening of doors"),
            (has(&["spring", "bouncy"]), "springs"),
            (has(&["cannon"]), "cannon fire"),
        ];
        Self {
            tile,
            mark: marks.into_iter().find_map(|(has, mark)| has.then_some(mark)),
            left_out: extras.into_iter().find_map(|(has, what)| has.then_some(what)),
        }
    }
}
