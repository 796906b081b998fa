//! Roles as the user writes them.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use surefoot_files::{FileError, nearest};
use surefoot_physics::{Colour, Feature, Quarters, TILE_PIXELS, Tile};

use super::role::{DEADLY, PLATFORM, Role, SOLID, SPIKES};
use super::vocabulary::TINTS;

/// What a part of a map is to the hero.
///
/// Parses from a word such as `solid`, `ladder` or `ignore`, from the name of a [`Feature`], or from
/// a word with its settings, in tiles: `spring 8`, `slope 0 0.5`, `conveyor -3`, `lift 2`, `key red`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Meaning(pub(crate) Role);

const PLAIN: [(&str, Role); 17] = [
    ("solid", SOLID),
    ("platform", PLATFORM),
    ("hazard", SPIKES),
    ("deadly", DEADLY),
    ("ignore", Role::Scenery),
    ("ladder", Role::Feature(Feature::Ladder)),
    ("rope", Role::Feature(Feature::Rope)),
    ("spring", Role::Feature(Feature::Spring(0))),
    ("slope", Role::Slope),
    ("ice", Role::Feature(Feature::Ice)),
    ("crumbling", Role::Feature(Feature::Crumbling)),
    ("cracked", Role::Terrain(Tile::Cracked)),
    ("water", Role::Feature(Feature::Water)),
    ("key", Role::Key(0)),
    ("door", Role::Door(0)),
    ("lift", Role::Lift(None)),
    ("unknown", Role::Unknown),
];

/// In the order of [`TINTS`].
pub(crate) const COLOURS: [Colour; 4] = [Colour::Gold, Colour::Red, Colour::Green, Colour::Blue];

impl FromStr for Meaning {
    type Err = FileError;

    fn from_str(text: &str) -> Result<Self, FileError> {
        let text = text.to_lowercase();
        let (word, settings) = match &text.split_whitespace().collect::<Vec<_>>()[..] {
            [word, settings @ ..] => (*word, settings.to_vec()),
            [] => return Err(unknown("")),
        };
        let feature = |feature| Role::Feature(feature);
        let pixels = |text| steps(text, TILE_PIXELS.into(), 0.0..=1.0).map(|it| it as _);
        Ok(Self(match (word, &settings[..]) {
            ("spring", [height]) => feature(Feature::Spring(steps(height, 4.0, 0.25..=24.0)? as _)),
            ("conveyor", [speed]) => {
                feature(Feature::Conveyor(steps(speed, 4.0, -30.0..=30.0)? as _))
            }
            ("slope", [left, right]) => {
                feature(Feature::Slope { left: pixels(left)?, right: pixels(right)? })
            }
            ("platform", [depth]) => match steps(depth, 4.0, 0.0..=0.75)? {
                0 => PLATFORM,
                quarters => feature(Feature::Shelf(quarters as _)),
            },
            ("solid", rows @ [_, _, _, _]) => feature(Feature::Part(cells(rows)?)),
            ("deadly", rows @ [_, _, _, _]) => feature(Feature::Hazard(cells(rows)?)),
            ("lift", [width]) => Role::Lift(Some(steps(width, 4.0, 0.25..=64.0)? as u16)),
            ("key", [colour]) => Role::Key(tint(colour, TINTS.len())?),
            ("door", [colour]) => Role::Door(tint(colour, TINTS.len())?),
            ("switch", [colour]) => {
                feature(Feature::Switch(COLOURS[usize::from(tint(colour, COLOURS.len())?) - 1]))
            }
            (_, []) => {
                let plain = PLAIN.iter().find(|(known, _)| *known == word).map(|(_, role)| *role);
                plain.or_else(|| Role::of_feature_name(word)).ok_or_else(|| unknown(&text))?
            }
            _ => return Err(unknown(&text)),
        }))
    }
}

impl Role {
    /// The role of exactly such a name as `slope_up_low`.
    pub(crate) fn of_feature_name(name: &str) -> Option<Self> {
        let tint = |colour| (1..).zip(COLOURS).find(|(_, it)| *it == colour).map(|(tint, _)| tint);
        match *Feature::LETTERED.iter().find(|feature| feature.name() == name)? {
            // In other people's maps that word has always meant spikes.
            Feature::Hazard(_) => None,
            Feature::Key(colour) => tint(colour).map(Self::Key),
            Feature::Door(colour) => tint(colour).map(Self::Door),
            feature => Some(Self::Feature(feature)),
        }
    }
}

/// A number of tiles, in steps of which a tile has `a_tile`.
fn steps(text: &str, a_tile: f64, range: RangeInclusive<f64>) -> Result<i32, FileError> {
    let tiles = text.parse().ok().filter(|tiles| range.contains(tiles));
    tiles.map(|tiles: f64| (tiles * a_tile).round() as i32).ok_or_else(|| {
        FileError::new(format!(
            "{text:?} is not a number from {} to {}",
            range.start(),
            range.end()
        ))
    })
}

fn cells(rows: &[&str]) -> Result<Quarters, FileError> {
    if rows.iter().any(|row| row.len() != 4 || row.contains(|it| it != '#' && it != '.')) {
        return Err(FileError::new("draw a tile's quarters as four rows of four # or .")
            .help("such as: solid .... .... ##.. ##.."));
    }
    Ok(Quarters::from_fn(|column, row| rows[row as usize].as_bytes()[column as usize] == b'#'))
}

/// One of the first `known` tints.
fn tint(colour: &str, known: usize) -> Result<u8, FileError> {
    Role::tint_of(colour).filter(|&tint| usize::from(tint) <= known).ok_or_else(|| {
        FileError::new(format!("unknown colour {colour:?}"))
            .help(format!("the colours are {}", TINTS[..known].join(", ")))
    })
}

fn unknown(text: &str) -> FileError {
    let plain = PLAIN.map(|(word, _)| word);
    let likely = nearest(text, plain).filter(|word| !text.starts_with(&format!("{word} ")));
    FileError::new(format!("unknown meaning {text:?}")).help(match likely {
        Some(likely) => format!("did you mean `{likely}`?"),
        None => format!(
            "the meanings are {}, and in tiles: spring HEIGHT, slope LEFT RIGHT, platform DEPTH, \
             conveyor SPEED, lift WIDTH",
            plain.join(", ")
        ),
    })
}

impl fmt::Display for Meaning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let role = match self.0 {
            Role::Collision => SOLID,
            role if role.is_harmless() => Role::Scenery,
            role => role,
        };
        if let Some((word, _)) = PLAIN.iter().find(|(_, known)| *known == role) {
            return f.write_str(word);
        }
        let drawn = |cells: Quarters| {
            let row =
                |row| (0..4).map(move |column| if cells.has(column, row) { '#' } else { '.' });
            (0..4).flat_map(|y| [' '].into_iter().chain(row(y))).collect::<String>()
        };
        let tiles = |quarters: f64| quarters / 4.0;
        let share = |pixels: f64| pixels / f64::from(TILE_PIXELS);
        match role {
            Role::Key(tint) => write!(f, "key {}", TINTS[usize::from(tint) - 1]),
            Role::Door(tint) => write!(f, "door {}", TINTS[usize::from(tint) - 1]),
            Role::Lift(Some(width)) => write!(f, "lift {}", tiles(width.into())),
            Role::Feature(feature) => match feature {
                Feature::Spring(height) => write!(f, "spring {}", tiles(height.into())),
                Feature::Conveyor(speed) => write!(f, "conveyor {}", tiles(speed.into())),
                Feature::Shelf(depth) => write!(f, "platform {}", tiles(depth.into())),
                Feature::Slope { left, right } => {
                    write!(f, "slope {} {}", share(left.into()), share(right.into()))
                }
                Feature::Part(cells) => write!(f, "solid{}", drawn(cells)),
                Feature::Hazard(cells) => write!(f, "deadly{}", drawn(cells)),
                Feature::Switch(_) => f.write_str(&feature.name().replace('_', " ")),
                _ => f.write_str(feature.name()),
            },
            _ => f.write_str("unknown"),
        }
    }
}
