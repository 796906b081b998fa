//! What the usual names mean.

use surefoot_physics::{Marker, Tile};

/// What a layer, a kind of tile or an object is to the hero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Terrain(Tile),
    /// Solid, and as a layer the only solid one: the rest are its pictures.
    Collision,
    /// Taken as a whole block.
    Slope,
    Start,
    Exit,
    Marker(Marker),
    /// It matters to a player, and the physics has no such thing.
    Unmodelled,
    Scenery,
}

pub(super) const SOLID: Role = Role::Terrain(Tile::Solid);

/// Words and their roles. The first line that a name matches wins: a "moving platform" is no floor,
/// an "enemy spawn" no start, and "background walls" no walls.
const WORDS: [(Role, &str); 14] = [
    (
        Role::Scenery,
        "background bg backdrop back foreground fg decor deco decoration scenery shadow sky parallax \
         overlay nocollision nonsolid empty air",
    ),
    (
        Role::Unmodelled,
        "ladder rope vine climbable moving elevator spring water enemy enemie mob monster boss npc \
         coin item pickup collectible collectable camera",
    ),
    (Role::Marker(Marker::Walker), "walker"),
    (Role::Marker(Marker::Flyer), "flyer"),
    (Role::Marker(Marker::Checkpoint), "checkpoint"),
    (Role::Slope, "slope ramp hill"),
    (Role::Terrain(Tile::Platform), "oneway semisolid solidtop jumpthrough jumpthru passthrough"),
    (
        Role::Terrain(Tile::Spikes),
        "hazard spike lava deadly death kill killzone danger damage damaging trap donttouch",
    ),
    (Role::Terrain(Tile::Cracked), "cracked"),
    (Role::Exit, "exit goal finish end flag flagpole"),
    (Role::Start, "start spawn spawnpoint playerstart player hero entrance"),
    (Role::Collision, "collision collider collide collidable"),
    (SOLID, "solid wall ground terrain platform block floor obstacle"),
    (Role::Unmodelled, "door key switch"),
];

impl Role {
    /// The role of a name such as `OneWay_Platforms2`.
    pub(crate) fn of_name(name: &str) -> Option<Self> {
        let mut words = words(name);
        // "One way" is "oneway", and "Don't touch" is "donttouch".
        let pairs: Vec<String> = words.windows(2).map(|pair| pair.concat()).collect();
        words.extend(pairs);
        let is_named = |known: &str| {
            words.iter().any(|word| word == known || word.strip_suffix('s') == Some(known))
        };
        WORDS
            .iter()
            .find(|(_, known)| known.split_whitespace().any(is_named))
            .map(|(role, _)| *role)
    }

    /// The role that yes-or-no properties such as `collides` give.
    pub(crate) fn of_switches<'a>(switches: impl Iterator<Item = (&'a str, bool)>) -> Option<Self> {
        let roles = switches.filter_map(|(name, on)| Some((Self::of_name(name)?, on)));
        let (on, off): (Vec<_>, Vec<_>) = roles.partition(|(_, on)| *on);
        let first = WORDS.iter().map(|(role, _)| *role).find(|role| on.contains(&(*role, true)));
        first.or(off.iter().any(|(role, _)| role.is_solid()).then_some(Self::Scenery))
    }

    pub(super) fn is_solid(self) -> bool {
        matches!(self, SOLID | Self::Collision)
    }

    pub(super) fn tile(self) -> Option<Tile> {
        match self {
            Self::Terrain(tile) => Some(tile),
            Self::Collision | Self::Slope => Some(Tile::Solid),
            _ => None,
        }
    }
}

/// The lower-case words of a name, split at anything but a letter and before a capital.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut after_small) = (String::new(), false);
    for letter in name.chars().filter(|letter| !"'’".contains(*letter)) {
        if !letter.is_alphabetic() || after_small && letter.is_uppercase() {
            spaced.push(' ');
        }
        spaced.extend(letter.to_lowercase().filter(|letter| letter.is_alphabetic()));
        after_small = letter.is_lowercase();
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}
