//! What the user says that a thing is.

use std::ops::RangeInclusive;
use std::str::FromStr;

use surefoot_files::FileError;

use super::spelling::Meaning;

/// Gives a meaning to whatever has a name. Parses from `NAME=MEANING`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// A layer, group, class, property, IntGrid value, legend tag or object, in any case and with `*`
    /// for any letters. Or tiles by number: `17`, `0-8`, or `SET:0-8` within a tile set. Or
    /// an object by its id: `#12`.
    pub name: String,
    /// What that is.
    pub meaning: Meaning,
    /// Whether it is one of a whole game's rules. Such a rule need not name anything in this map, and
    /// yields to the others.
    pub is_shared: bool,
}

impl Rule {
    /// A rule that must name something.
    pub fn new(name: impl Into<String>, meaning: Meaning) -> Self {
        Self { name: name.into(), meaning, is_shared: false }
    }

    /// How much it could name. Of two rules that fit, the narrower is usually the one meant.
    pub fn breadth(&self) -> u32 {
        match Pattern::new(&self.name) {
            Pattern { numbers: Some((_, range)), .. } => range.end() - range.start(),
            Pattern { wildcard: Some(_), .. } => u32::MAX - self.name.len().min(1000) as u32,
            Pattern { .. } => 0,
        }
    }
}

impl FromStr for Rule {
    type Err = FileError;

    fn from_str(text: &str) -> Result<Self, FileError> {
        let parts = text.rsplit_once('=').filter(|(name, _)| !name.trim().is_empty());
        let (name, meaning) = parts
            .ok_or_else(|| FileError::new("write it as NAME=MEANING, such as vines=ladder"))?;
        Ok(Self::new(name.trim(), meaning.parse()?))
    }
}

/// A name that the user gave, ready to match.
pub(crate) struct Pattern {
    lower: String,
    wildcard: Option<glob::Pattern>,
    /// With the tile set that they count within, if they are not the map's own.
    numbers: Option<(Option<String>, RangeInclusive<u32>)>,
}

/// The numbers that a tile goes by.
#[derive(Clone, Copy)]
pub(crate) struct Number<'a> {
    pub(crate) in_map: u32,
    pub(crate) in_set: Option<(&'a str, u32)>,
}

impl Pattern {
    pub(crate) fn new(text: &str) -> Self {
        let lower = text.trim().to_lowercase();
        let (set, numbers) = match lower.rsplit_once(':') {
            Some(("tile", numbers)) => (None, numbers),
            Some((set, numbers)) => (Some(set.trim().to_owned()), numbers),
            None => (None, &*lower),
        };
        let (low, high) = numbers.split_once('-').unwrap_or((numbers, numbers));
        let ends = low.trim().parse().ok().zip(high.trim().parse().ok());
        let numbers = ends.filter(|(low, high)| low <= high).map(|(low, high)| (set, low..=high));
        let wildcard = lower.contains('*').then(|| {
            let parts: Vec<_> = lower.split('*').map(glob::Pattern::escape).collect();
            glob::Pattern::new(&parts.join("*")).ok()
        });
        Self { wildcard: wildcard.flatten(), numbers, lower }
    }

    pub(crate) fn fits(&self, name: &str) -> bool {
        let name = name.to_lowercase();
        name == self.lower || self.wildcard.as_ref().is_some_and(|it| it.matches(&name))
    }

    pub(crate) fn fits_number(&self, number: Number) -> bool {
        match (&self.numbers, number.in_set) {
            (Some((None, range)), _) => range.contains(&number.in_map),
            (Some((Some(wanted), range)), Some((set, id))) => {
                range.contains(&id) && set.to_lowercase() == *wanted
            }
            _ => false,
        }
    }

    pub(crate) fn fits_id(&self, id: u32) -> bool {
        self.lower.strip_prefix('#').is_some_and(|number| number.parse() == Ok(id))
    }

    pub(crate) fn has_numbers(&self) -> bool {
        self.numbers.is_some()
    }

    /// The lowest number that it names, if it counts tiles across the whole map.
    pub(crate) fn first_number(&self) -> Option<u32> {
        self.numbers.as_ref().filter(|(set, _)| set.is_none()).map(|(_, range)| *range.start())
    }

    /// The letter of `tile:X`, for text levels.
    pub(crate) fn letter(text: &str) -> Option<char> {
        text.trim().strip_prefix("tile:")?.parse().ok()
    }
}
