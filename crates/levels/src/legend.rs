//! What letters mean.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use surefoot_files::{FileError, parse_json, read_text};
use surefoot_physics::{Feature, Level, Marker, Tile};

use crate::meaning::{Meaning, PLATFORM, Role, SOLID, SPIKES, has_word};
use crate::unknown::{Doubt, Might};

/// Tags that say nothing more about a letter's part in the physics.
const PLAIN_TAGS: &str = "passable ground platform empty pipe brick question cannon bullet stone rock dirt \
    wood metal tile top bottom left right middle edge corner hidden invisible used full mushroom life";

/// The meaning of each letter of a text level, as the Video Game Level Corpus gives it:
/// `{"tiles": {"X": ["solid", "ground"]}}`.
///
/// `damaging` without `enemy` kills; otherwise `solid` blocks and `solidtop` is a platform. `start`
/// and `exit` (or `goal`) mark those places. Other tags mean what they do as names in a map, and one
/// that is not known makes its letter an [`Unknown`](crate::Unknown).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Legend {
    letters: BTreeMap<char, Letter>,
    pub(crate) origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Ours,
    File,
    /// Only the solid letters are listed.
    SolidLetters,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Letter {
    /// What is painted, if anything.
    pub(crate) role: Option<Role>,
    /// A start, an exit or a marker.
    pub(crate) mark: Option<Role>,
    /// What harmless thing it is beyond its tile, in the plural.
    pub(crate) left_out: Option<&'static str>,
    pub(crate) doubt: Option<Doubt>,
    /// In lower case, and without punctuation.
    pub(crate) tags: Vec<String>,
    /// The tag or the rule that gave it a role beyond solid, one-way or deadly.
    pub(crate) named_by: String,
}

#[derive(Deserialize)]
#[serde(expecting = r#"a legend such as {"tiles": {"X": ["solid"]}}"#)]
struct Stored {
    tiles: Tags,
}

/// Read by hand, since a map would keep the last of two entries for a letter in silence.
struct Tags(BTreeMap<String, Vec<String>>);

impl<'de> Deserialize<'de> for Tags {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(BTreeMap::new()))
    }
}

impl<'de> Visitor<'de> for Tags {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(r#"letters with their tags, such as {"X": ["solid"]}"#)
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut entries: A) -> Result<Self, A::Error> {
        while let Some((key, tags)) = entries.next_entry::<String, Vec<String>>()? {
            if self.0.insert(key.clone(), tags.clone()).is_some_and(|first| first != tags) {
                return Err(de::Error::custom(format!("the legend gives {key:?} twice")));
            }
        }
        Ok(self)
    }
}

impl Legend {
    /// Reads a legend file.
    pub fn load(path: &Path) -> Result<Self, FileError> {
        Self::from_json(&read_text(path)?).map_err(|error| error.in_file(path))
    }

    /// Reads the text of a legend file.
    pub fn from_json(text: &str) -> Result<Self, FileError> {
        let mut letters = BTreeMap::new();
        let Tags(stored) = parse_json::<Stored>(text)?.tiles;
        let any_has = |word: &str| stored.values().flatten().any(|tag| squeezed(tag) == word);
        let (has_start, has_key) =
            (any_has("start"), stored.values().flatten().any(|it| has_word(it, "key")));
        for (key, tags) in &stored {
            let letter = key.parse().map_err(|_| {
                FileError::new(format!("the key {key:?} is not a single letter"))
                    .at_offset(text, text.find(&format!("\"{key}\"")).unwrap_or(0))
            })?;
            letters.insert(letter, Letter::tagged(tags, has_start, has_key));
        }
        if !letters.values().any(|letter| letter.role.is_some_and(Role::is_ground)) {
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
        let solid = |letter| (letter, Letter::of(Some(SOLID), None));
        Self { letters: letters.into_iter().map(solid).collect(), origin: Origin::SolidLetters }
    }

    /// Our letters for a level without features.
    pub(crate) fn plain() -> Self {
        let role = |tile| Some(Role::Terrain(tile)).filter(|_| tile != Tile::Empty);
        let tiles = Tile::EACH.map(|tile| (tile.letter(), Letter::of(role(tile), None)));
        let markers = Marker::EACH.map(|marker| (marker.letter(), Role::Marker(marker)));
        let marks = [('S', Role::Start), ('E', Role::Exit)].into_iter().chain(markers);
        let marks = marks.map(|(letter, mark)| (letter, Letter::of(None, Some(mark))));
        Self { letters: tiles.into_iter().chain(marks).collect(), origin: Origin::Ours }
    }

    /// All our letters. [`Level::from_rows`] paints those that are not plain.
    pub(crate) fn ours() -> Self {
        let mut legend = Self::plain();
        for letter in ('!'..='~').filter(|&letter| Level::is_letter(letter)) {
            let role = Feature::from_letter(letter).map_or(Role::Lift(None), Role::Feature);
            legend.letters.entry(letter).or_insert(Letter::of(Some(role), None));
        }
        legend
    }

    pub(crate) fn get(&self, letter: char) -> Option<&Letter> {
        static BLANK: Letter = Letter::of(None, None);
        let is_open = self.origin == Origin::SolidLetters && !letter.is_whitespace();
        self.letters.get(&letter).or(is_open.then_some(&BLANK))
    }

    pub(crate) fn listed(&self) -> impl Iterator<Item = char> {
        self.letters.keys().copied()
    }

    pub(crate) fn letters_mut(&mut self) -> impl Iterator<Item = (&char, &mut Letter)> {
        self.letters.iter_mut()
    }

    pub(crate) fn unknown(&self, letter: char) -> FileError {
        let known: String = self.listed().flat_map(|letter| [' ', letter]).collect();
        FileError::new(format!("unknown tile {letter:?}")).help(match self.origin {
            Origin::Ours if letter.is_whitespace() => {
                "draw empty tiles as . or pass a --legend FILE that lists the space".into()
            }
            Origin::Ours => {
                let plain = Self::plain();
                let features = self.listed().filter(|&it| plain.get(it).is_none());
                let features: String = features.flat_map(|letter| [' ', letter]).collect();
                format!("known tiles are # . = ^ % S E w f c and{features}; pass --legend FILE to use others")
            }
            Origin::File => format!("the legend has{known}; add this letter to it"),
            Origin::SolidLetters => "pass a --legend FILE that lists the space".into(),
        })
    }
}

pub(crate) fn squeezed(tag: &str) -> String {
    tag.to_lowercase().replace(|it: char| !it.is_alphanumeric(), "")
}

impl Letter {
    const fn of(role: Option<Role>, mark: Option<Role>) -> Self {
        Self { role, mark, left_out: None, doubt: None, tags: Vec::new(), named_by: String::new() }
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.role.is_none()
            && self.mark.is_none()
            && self.left_out.is_none()
            && self.doubt.is_none()
    }

    /// `has_start` and `has_key` tell whether any letter of the legend has that tag.
    fn tagged(tags: &[String], has_start: bool, has_key: bool) -> Self {
        let words: Vec<_> = tags.iter().map(|tag| squeezed(tag)).collect();
        let has = |names: &[&str]| words.iter().any(|word| names.contains(&word.as_str()));
        let is_enemy = has(&["enemy"]);
        let base = match () {
            () if has(&["damaging"]) && !is_enemy => Some(SPIKES),
            () if has(&["solid"]) => Some(SOLID),
            () => has(&["solidtop"]).then_some(PLATFORM),
        };
        let is_start =
            has(&["start"]) || has(&["spawn", "player", "hero"]) && !has_start && !is_enemy;
        let mark =
            if is_start { Some(Role::Start) } else { has(&["exit", "goal"]).then_some(Role::Exit) };
        let mut letter = Self { tags: words.clone(), ..Self::of(base, mark) };
        if is_enemy || has(&["cannon"]) {
            letter.left_out = Some(if is_enemy { "enemies" } else { "cannon fire" });
            return letter;
        }
        // A rope is climbable too, and its own tag says more.
        let tags =
            tags.iter().zip(&words).filter(|(_, word)| !(*word == "climbable" && has(&["rope"])));
        for (tag, word) in
            tags.filter(|(_, word)| !matches!(&***word, "solid" | "solidtop" | "damaging" | ""))
        {
            let stated = tag
                .parse()
                .ok()
                .map(|Meaning(role)| role)
                .filter(|it| !matches!(*it, PLATFORM | SPIKES));
            let doubt = |might, what: &str, likely| {
                Some(Doubt::about(might, format!("tiles tagged {tag:?}, {what}"), tag, likely))
            };
            let role = stated.or_else(|| Role::of_name(tag)).or_else(|| Role::of_name(word));
            let found = match role {
                _ if base == Some(SPIKES) => None,
                Some(Role::Door(_)) if mark == Some(Role::Exit) => None,
                Some(Role::Door(_)) if !has_key && base == Some(SOLID) => {
                    doubt(Might::Help, "which may open", "solid")
                }
                Some(Role::Door(_)) if !has_key => {
                    doubt(Might::DoAnything, "for which no key is known", "solid")
                }
                Some(Role::Breakable) => {
                    doubt(Might::Help, "which can be broken or moved", "solid")
                }
                Some(Role::Lift(_)) => doubt(
                    Might::Carry,
                    "which move along no known path and are taken to stand still",
                    "platform",
                ),
                Some(Role::Aid) => doubt(Might::Help, "which may open a way", "ignore"),
                Some(Role::Belt) => {
                    doubt(Might::DoAnything, "whose direction is not known", "conveyor 3")
                }
                Some(Role::Feature(Feature::Spring(_))) if base == Some(SOLID) => {
                    doubt(Might::Help, "which are taken as plain blocks", "spring")
                }
                Some(role)
                    if role.is_solid()
                        && base.is_none()
                        && !has(&["passable"])
                        && mark.is_none() =>
                {
                    doubt(Might::DoAnything, "which is not quite \"solid\"", "solid")
                }
                Some(role) if role.is_solid() => None,
                Some(role) if role.is_terrain() || matches!(role, Role::Key(_) | Role::Door(_)) => {
                    letter.named_by.clone_from(tag);
                    // Of "door" and "red door", the second says more.
                    let is_vaguer = matches!(
                        (role, letter.role),
                        (Role::Key(0), Some(Role::Key(_))) | (Role::Door(0), Some(Role::Door(_)))
                    );
                    letter.role = if is_vaguer || letter.role.is_some_and(Role::is_deadly) {
                        letter.role
                    } else {
                        Some(role)
                    };
                    None
                }
                Some(Role::Unknown | Role::Threat) => {
                    doubt(Might::DoAnything, "which is not understood", "ignore")
                }
                None if !has_word(tag, PLAIN_TAGS) && Role::tint_of(tag).is_none() => doubt(
                    Might::DoAnything,
                    "which is not understood",
                    if base == Some(SOLID) { "solid" } else { "ignore" },
                ),
                _ => None,
            };
            letter.doubt = letter.doubt.or(found);
        }
        let tint = words.iter().find_map(|word| Role::tint_of(word)).unwrap_or(0);
        letter.role = letter.role.map(|role| role.tinted(tint));
        letter
    }
}
