//! What the usual names mean.

use std::collections::HashMap;
use std::sync::LazyLock;

use surefoot_physics::{Feature, Marker, Tile};

use super::role::{DEADLY, PLATFORM, Role, SOLID, SPIKES, Tint};

/// Words and their roles. The first line that a name matches wins: an "enemy spawn" is no start,
/// "background walls" are no walls, and a "platform end" is no exit.
const WORDS: &[(Role, &str)] = &[
    (
        Role::Scenery,
        "background bg backdrop back decor deco decoration decorative scenery shadow parallax \
         overlay nocollision nocollide nonsolid waterfall",
    ),
    (
        Role::Actor,
        "enemy enemie mob monster boss npc coin item pickup pickupable collectible collectable \
         camera powerup consumable",
    ),
    (Role::Marker(Marker::Walker), "walker"),
    (Role::Marker(Marker::Flyer), "flyer"),
    (Role::Marker(Marker::Checkpoint), "checkpoint"),
    (Role::Feature(Feature::Rope), "rope monkeybar"),
    (Role::Feature(Feature::Ladder), "ladder climbable climb"),
    (DEADLY, "lava acid poison toxic magma drown"),
    (
        SPIKES,
        "hazard hazardou spike deadly death deathzone kill killing killer killzone killplane killbox \
         danger dangerou damage damaging hurt harmful lethal trap donttouch thorn saw sawblade laser bomb",
    ),
    (Role::Lift(None), "lift elevator moving movingplatform mover"),
    (
        Role::Feature(Feature::Spring(0)),
        "spring springboard trampoline bouncer bouncy bounce jumppad",
    ),
    (Role::Belt, "conveyor conveyer treadmill"),
    (
        Role::Feature(Feature::Crumbling),
        "crumbling crumble crumbly collapsing fallingplatform fallingblock",
    ),
    (Role::Terrain(Tile::Cracked), "cracked"),
    (Role::Breakable, "breakable destructible destroyable diggable pushable"),
    (Role::Slope, "slope ramp hill"),
    (PLATFORM, "oneway semisolid solidtop jumpthrough jumpthru passthrough dropthrough"),
    (Role::Feature(Feature::Ice), "ice icy slippery"),
    (Role::Feature(Feature::Water), "water swim swimmable"),
    (Role::Exit, "exit goal finish flagpole levelend endlevel nextlevel"),
    (Role::Start, "start spawn spawnpoint playerstart player hero entrance"),
    (Role::Key(0), "key keycard"),
    (Role::Door(0), "door doorway gate lock openable"),
    (Role::Collision, "collision collider collide collidable"),
    (Role::Front, "foreground forground fg front"),
    (SOLID, "solid wall ground terrain platform block floor obstacle"),
    (Role::Scenery, "sky air empty"),
    (Role::Exit, "end flag"),
    (Role::Unknown, "teleport teleporter portal warp wind fan crusher liquid"),
    (Role::Aid, "trigger switch lever button vine"),
    (
        Role::Actor,
        "gem gold diamond treasure chest heart health potion fruit cherry star ammo weapon bonus \
         loot slime bat fly flie bee snail spider zombie skeleton ghost goblin",
    ),
    (
        Role::Prop,
        "cloud tree bush bushe grass flower plant leaf leave foliage mountain detail prop sign \
         signpost light lamp torch torche candle particle sparkle effect sound music audio ambience text \
         label comment note info hint tutorial dialog dialogue image sprite",
    ),
];

/// Things that a game may ask the player to collect.
pub(crate) const PRIZES: &str =
    "coin gem gold diamond treasure chest star fruit collectible collectable";

/// The colours that pair keys with doors. The first four are the physics' own.
pub(super) const TINTS: [&str; 12] = [
    "gold", "red", "green", "blue", "yellow", "silver", "bronze", "purple", "orange", "pink",
    "white", "black",
];

static LINES: LazyLock<HashMap<&str, usize>> = LazyLock::new(|| {
    let lines = WORDS.iter().enumerate();
    lines
        .flat_map(|(line, (_, known))| known.split_whitespace().map(move |it| (it, line)))
        .collect()
});

impl Role {
    /// The role of a name such as `OneWay_Platforms2`.
    pub(crate) fn of_name(name: &str) -> Option<Self> {
        let words = words(name);
        let role = WORDS[first_line(&words)?].0;
        Some(match role {
            Self::Key(_) | Self::Door(_) => role.tinted(Self::tint_of(name).unwrap_or(0)),
            _ if role.is_deadly() && has_word(name, "moving swinging rotating") => Self::Threat,
            _ => role,
        })
    }

    /// The role that yes-or-no properties such as `collides` give, if they give one.
    pub(crate) fn of_switches<'a>(switches: impl Iterator<Item = (&'a str, bool)>) -> Option<Self> {
        let (mut first, mut is_off) = (None, false);
        for (name, is_on) in switches {
            let (Some(line), role) = (first_line(&words(name)), Self::of_name(name)) else {
                continue;
            };
            // A tile that casts a `shadow` or makes a `sound` is no less a wall for it.
            let tells = |role: &Self| {
                !role.is_picture() && *role != Self::Unknown && *role != Self::Aid
                    || has_word(name, "nocollision nocollide nonsolid decor decorative decoration")
            };
            match role.filter(tells) {
                Some(role) if is_on && first.is_none_or(|(best, _)| line < best) => {
                    first = Some((line, role));
                }
                Some(role) => is_off |= !is_on && role.is_solid(),
                None => {}
            }
        }
        first.map(|(_, role)| role).or(is_off.then_some(Self::Scenery))
    }

    /// The colour that a name mentions.
    pub(crate) fn tint_of(name: &str) -> Option<Tint> {
        let words = words(name);
        (1..).zip(TINTS).find(|(_, tint)| words.iter().any(|it| it == tint)).map(|(tint, _)| tint)
    }
}

fn first_line(words: &[String]) -> Option<usize> {
    let line = |word: &String| LINES.get(&**word).or_else(|| LINES.get(word.strip_suffix('s')?));
    words.iter().filter_map(line).min().copied()
}

/// Whether a name has one of the `known` words, or its plural.
pub(crate) fn has_word(name: &str, known: &str) -> bool {
    let is_known = |word: &String| {
        known.split_whitespace().any(|it| word == it || word.strip_suffix('s') == Some(it))
    };
    words(name).iter().any(is_known)
}

/// The lower-case words of a name, split at anything but a letter and before a capital. After them
/// come their pairs, so that "One way" is also "oneway" and "Don't touch" "donttouch".
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut after_small) = (String::new(), false);
    for letter in name.chars().filter(|letter| !"'’".contains(*letter)) {
        if !letter.is_alphabetic() || after_small && letter.is_uppercase() {
            spaced.push(' ');
        }
        spaced.extend(letter.to_lowercase().filter(|letter| letter.is_alphabetic()));
        after_small = letter.is_lowercase();
    }
    let mut words: Vec<_> = spaced.split_whitespace().map(str::to_owned).collect();
    let pairs: Vec<String> = words.windows(2).map(|pair| pair.concat()).collect();
    words.extend(pairs);
    words
}
