//! Hero files.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::path::Path;
use std::sync::LazyLock;

#[cfg(feature = "bevy")]
use bevy_ecs::reflect::ReflectResource;
use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};
use surefoot_files::{nearest, parse_toml, read_text};
use toml::{Spanned, Value};

use crate::{FileError, Physics};

const FORMAT_VERSION: i64 = 1;
/// The fields that every stored hero has. Those after them are stored only where they are not the
/// default hero's, so that a hero who uses none keeps its replays' text and its records.
const ALWAYS_STORED: usize = 17;

const BUILT_IN: [(&str, &str); 6] = [
    ("default", include_str!("../heroes/default.toml")),
    ("leaper", include_str!("../heroes/leaper.toml")),
    ("doubler", include_str!("../heroes/doubler.toml")),
    ("glider", include_str!("../heroes/glider.toml")),
    ("slider", include_str!("../heroes/slider.toml")),
    ("acrobat", include_str!("../heroes/acrobat.toml")),
];

/// One number of a [`Hero`], described for editors and error messages.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct HeroField {
    /// The key in a hero file.
    pub key: &'static str,
    /// The unit of its value.
    pub unit: &'static str,
    /// One line on what it does.
    pub help: &'static str,
    /// The values allowed.
    pub range: RangeInclusive<f64>,
    /// Whether only whole numbers are allowed.
    pub whole: bool,
    /// Whether it is true or false, which `get` and `set` take as 1 and 0.
    pub flag: bool,
    /// Reads it from a hero.
    pub get: fn(&Hero) -> f64,
    /// Writes it to a hero.
    pub set: fn(&mut Hero, f64),
}

/// A type that a field of a hero can have.
trait Number {
    const WHOLE: bool = true;
    const FLAG: bool = false;
    fn of(value: f64) -> Self;
}

impl Number for f64 {
    const WHOLE: bool = false;
    fn of(value: f64) -> Self {
        value
    }
}

impl Number for u8 {
    fn of(value: f64) -> Self {
        value as Self
    }
}

impl Number for bool {
    const FLAG: bool = true;
    fn of(value: f64) -> Self {
        value >= 0.5
    }
}

macro_rules! hero {
    ($($key:ident: $kind:ty, $range:expr, $unit:literal, $help:literal;)*) => {
        /// How a hero moves, in a designer's units. Keys left out take the default hero's value.
        #[derive(Clone, Debug, PartialEq, Deserialize)]
        #[serde(try_from = "BTreeMap<String, Value>")]
        #[cfg_attr(feature = "bevy", derive(bevy_ecs::resource::Resource))]
        #[non_exhaustive]
        #[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect), reflect(Resource))]
        pub struct Hero {
            /// What menus and records call the hero.
            pub name: String,
            /// The built-in hero whose pictures it borrows.
            pub sprite: String,
            $(#[doc = concat!($help, " Unit: ", $unit, ".")] pub $key: $kind,)*
        }

        impl Hero {
            /// Every number of a hero.
            pub const FIELDS: &[HeroField] = &[$(HeroField {
                key: stringify!($key),
                unit: $unit,
                help: $help,
                range: $range,
                whole: <$kind>::WHOLE,
                flag: <$kind>::FLAG,
                get: |hero| hero.$key.into(),
                set: |hero, value| hero.$key = Number::of(value),
            }),*];

            fn blank() -> Self {
                Self { name: String::new(), sprite: String::new(), $($key: Number::of(0.0)),* }
            }
        }

        impl Serialize for Hero {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let keys: Vec<_> = self.stored_fields().map(|field| field.key).collect();
                let mut stored = serializer.serialize_struct("Hero", keys.len() + 2)?;
                stored.serialize_field("name", &self.name)?;
                stored.serialize_field("sprite", &self.sprite)?;
                $(if keys.contains(&stringify!($key)) {
                    stored.serialize_field(stringify!($key), &self.$key)?;
                })*
                stored.end()
            }
        }
    };
}

// The top speed keeps a run under a tile a tick; the least height keeps spikes unskippable.
hero! {
    width: f64, 0.25..=6.0, "tiles", "The width of the box that collides.";
    height: f64, 0.625..=8.0, "tiles", "The height of the box that collides.";
    run_speed: f64, 1.0..=30.0, "tiles/s", "The top speed sideways.";
    acceleration: f64, 5.0..=2000.0, "tiles/s²", "How fast steering gains speed.";
    friction: f64, 2.0..=2000.0, "tiles/s²", "How fast speed is lost without steering.";
    air_control: f64, 0.0..=1.0, "share", "How much acceleration and friction remain in the air.";
    jump_height: f64, 0.0..=20.0, "tiles", "How high a held jump rises; 0 for no jump.";
    gravity: f64, 10.0..=400.0, "tiles/s²", "The pull while rising; more makes a jump quicker.";
    release_gravity: f64, 1.0..=10.0, "times", "Extra gravity once jump is let go on the way up.";
    fall_gravity: f64, 0.5..=4.0, "times", "Extra gravity on the way down.";
    max_fall_speed: f64, 4.0..=120.0, "tiles/s", "The top speed downward.";
    coyote_time: f64, 0.0..=0.3, "s", "How long after a ledge a jump still counts.";
    jump_buffer: f64, 0.0..=0.3, "s", "How long before landing a press still counts.";
    corner_correction: u8, 0.0..=7.0, "pixels", "How far a rising head is nudged round a corner.";
    air_jumps: u8, 0.0..=3.0, "jumps", "Extra jumps before the next landing.";
    air_jump_height: f64, 0.25..=20.0, "tiles", "How high a held jump in the air rises.";
    glide_speed: f64, 0.0..=20.0, "tiles/s", "The sink rate with jump held; 0 for no glide.";
    climb_speed: f64, 0.0..=30.0, "tiles/s", "The speed on a ladder or a rope; 0 for no climbing.";
    spring_height: f64, 0.0..=60.0, "tiles", "How high a spring throws, unless it has its own height.";
    drop_through: bool, 0.0..=1.0, "true or false", "Whether down with jump falls through a platform.";
    wall_slide_speed: f64, 0.0..=30.0, "tiles/s", "The sink rate against a wall; 0 for no slide.";
    wall_jump_height: f64, 0.0..=20.0, "tiles", "How high a held jump off a wall rises; 0 for none.";
    dash_distance: f64, 0.0..=20.0, "tiles", "How far a dash goes, once between floors; 0 for none.";
}

impl Default for Hero {
    fn default() -> Self {
        static DEFAULT: LazyLock<Hero> = LazyLock::new(|| {
            Hero::blank().with_toml(BUILT_IN[0].1).expect("the default hero file is valid")
        });
        DEFAULT.clone()
    }
}

impl Hero {
    /// The names of the built-in heroes.
    pub fn built_in_names() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(|(name, _)| *name)
    }

    /// The built-in hero called `name`.
    pub fn built_in(name: &str) -> Option<Self> {
        let (_, text) = BUILT_IN.iter().find(|(known, _)| known.eq_ignore_ascii_case(name))?;
        Some(Self::from_toml(text).expect("built-in hero files are valid"))
    }

    /// The built-in hero of that name, or else the hero file at that path.
    pub fn load(name_or_path: impl AsRef<Path>) -> Result<Self, FileError> {
        let path = name_or_path.as_ref();
        if let Some(hero) = path.to_str().and_then(Self::built_in) {
            return Ok(hero);
        }
        if !path.exists() {
            let names = Self::built_in_names().collect::<Vec<_>>().join(", ");
            return Err(FileError::new("no such hero or hero file")
                .in_file(path)
                .help(format!("the built-in heroes are {names}")));
        }
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let text = read_text(path)?;
        Self { name, ..Self::default() }.with_toml(&text).map_err(|error| error.in_file(path))
    }

    /// Reads the text of a hero file.
    pub fn from_toml(text: &str) -> Result<Self, FileError> {
        Self { name: "custom".into(), ..Self::default() }.with_toml(text)
    }

    /// The text of a hero file with every key.
    pub fn to_toml(&self) -> String {
        self.text_of(Self::FIELDS.iter())
    }

    /// A text that tells this hero from any other, and stays the same when a release adds keys.
    pub fn signature(&self) -> String {
        self.text_of(self.stored_fields())
    }

    fn stored_fields(&self) -> impl Iterator<Item = &'static HeroField> {
        let (usual, (always, later)) = (Self::default(), Self::FIELDS.split_at(ALWAYS_STORED));
        always
            .iter()
            .chain(later.iter().filter(move |field| (field.get)(self) != (field.get)(&usual)))
    }

    fn text_of(&self, fields: impl Iterator<Item = &'static HeroField>) -> String {
        let (name, sprite) = (Value::from(&*self.name), Value::from(&*self.sprite));
        let mut text = format!("version = {FORMAT_VERSION}\nname = {name}\nsprite = {sprite}\n");
        for field in fields {
            let value = (field.get)(self);
            let value = if field.flag { (value > 0.0).to_string() } else { value.to_string() };
            text += &format!("{} = {value} # {}\n", field.key, field.unit);
        }
        text
    }

    /// Compiles the hero to integers. A number set out of its range counts as the nearest in it.
    pub fn physics(&self) -> Physics {
        let mut hero = self.clone();
        for field in Self::FIELDS {
            let value = (field.get)(self).max(*field.range.start()).min(*field.range.end());
            (field.set)(&mut hero, value);
        }
        Physics::of(&hero)
    }

    fn with_toml(mut self, text: &str) -> Result<Self, FileError> {
        let table: BTreeMap<Spanned<String>, Value> = parse_toml(text)?;
        let mut entries: Vec<_> = table.iter().collect();
        entries.sort_by_key(|(key, _)| (key.get_ref() != "version", key.span().start));
        for (key, value) in entries {
            self.set(key.get_ref(), value)
                .map_err(|error| error.at_offset(text, key.span().start))?;
        }
        Ok(self)
    }

    fn set(&mut self, key: &str, value: &Value) -> Result<(), FileError> {
        match (key, value) {
            ("version", Value::Integer(FORMAT_VERSION)) => {}
            ("version", _) => {
                return Err(FileError::new(format!(
                    "this hero is of version {value}, and this Surefoot reads {FORMAT_VERSION}"
                )));
            }
            ("name", Value::String(text)) => self.name.clone_from(text),
            ("sprite", Value::String(text)) => self.sprite.clone_from(text),
            ("name" | "sprite", _) => {
                return Err(FileError::new(format!("{key} must be text in quotes")));
            }
            _ => {
                let field = Self::FIELDS.iter().find(|field| field.key == key);
                let field = field.ok_or_else(|| unknown_key(key))?;
                (field.set)(self, field.number(value)?);
            }
        }
        Ok(())
    }
}

impl HeroField {
    fn number(&self, value: &Value) -> Result<f64, FileError> {
        if self.flag {
            let wrong = || format!("{} is {value}, but must be true or false", self.key);
            return value.as_bool().map(f64::from).ok_or_else(|| FileError::new(wrong()));
        }
        let number = value.as_float().or(value.as_integer().map(|whole| whole as f64));
        number.filter(|n| self.range.contains(n) && (!self.whole || n.fract() == 0.0)).ok_or_else(
            || {
                let kind = if self.whole { "a whole number" } else { "a number" };
                let (low, high) = (self.range.start(), self.range.end());
                FileError::new(format!(
                    "{} is {value}, but must be {kind} from {low} to {high} ({})",
                    self.key, self.unit
                ))
            },
        )
    }
}

fn unknown_key(key: &str) -> FileError {
    let keys = || ["name", "sprite"].into_iter().chain(Hero::FIELDS.iter().map(|field| field.key));
    FileError::new(format!("unknown hero key `{key}`")).help(match nearest(key, keys()) {
        Some(likely) => format!("did you mean `{likely}`?"),
        None => format!("the keys are {}", keys().collect::<Vec<_>>().join(", ")),
    })
}

impl TryFrom<BTreeMap<String, Value>> for Hero {
    type Error = FileError;

    fn try_from(entries: BTreeMap<String, Value>) -> Result<Self, FileError> {
        let mut hero = Self::default();
        entries.iter().try_for_each(|(key, value)| hero.set(key, value))?;
        Ok(hero)
    }
}
