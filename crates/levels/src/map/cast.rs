//! Gives each layer, kind of tile and object its role.
//!
//! The evidence counts in this order: the user's rules, properties, classes, collision shapes, and
//! last the name of the layer.

use std::collections::{BTreeMap, BTreeSet};

use surefoot_files::FileError;
use surefoot_physics::Feature;

use super::model::{Body, Kind, Layer, Map, NUMBER_BITS, Object};
use super::names::{Names, Value};
use super::rulebook::Rulebook;
use crate::meaning::{PLATFORM, Role, SOLID};

const MAX_KINDS: usize = 200_000;
const MAX_OBJECTS: usize = 100_000;

/// A layer with the roles of all that is in it. `None` is "nothing tells".
pub(super) struct Part<'a> {
    pub(super) layer: &'a Layer,
    pub(super) role: Option<Role>,
    /// Whether the user gave the role.
    pub(super) is_ruled: bool,
    /// How many tiles of each number it has.
    pub(super) tally: BTreeMap<u32, usize>,
    pub(super) tiles: BTreeMap<u32, Option<Role>>,
    /// What a rule could call each tile that has properties but no name.
    pub(super) handles: BTreeMap<u32, String>,
    pub(super) objects: Vec<Option<Role>>,
    /// Whether its tiles collide by their own shapes or properties, so that one with neither does not.
    pub(super) tiles_decide: bool,
}

pub(super) struct Cast<'a> {
    pub(super) rules: Rulebook,
    /// One for each of the map's layers.
    pub(super) parts: Vec<Part<'a>>,
    /// The tile sets in which plain blocks have a collision shape, and so every tile that collides.
    shaped_sets: BTreeSet<&'a str>,
}

impl<'a> Cast<'a> {
    pub(super) fn of(map: &'a Map, rules: Rulebook) -> Result<Self, FileError> {
        if map.layers.iter().map(|layer| layer.objects.len()).sum::<usize>() > MAX_OBJECTS {
            return Err(FileError::new("the map has more than the limit of 100,000 objects"));
        }
        let parts = map.layers.iter().map(|layer| Part::new(layer, &rules));
        let parts: Vec<_> = parts.collect::<Result<_, _>>()?;
        let shaped_sets = parts.iter().flat_map(Part::shaped_sets).collect();
        let mut cast = Self { rules, parts, shaped_sets };
        (0..cast.parts.len()).for_each(|index| cast.assign(index, cast.parts[index].role));
        Ok(cast)
    }

    /// Gives a layer a role, and works out what that makes of its tiles and objects.
    pub(super) fn assign(&mut self, index: usize, role: Option<Role>) {
        self.parts[index].role = role;
        let part = &self.parts[index];
        let tiles =
            part.tally.keys().map(|&number| (number, self.tile_role(part, number))).collect();
        let objects = part.layer.objects.iter().map(|it| self.object_role(part, it)).collect();
        (self.parts[index].tiles, self.parts[index].objects) = (tiles, objects);
    }

    fn tile_role(&self, part: &Part, number: u32) -> Option<Role> {
        let (palette, kind) = (&part.layer.palette, part.kind(number));
        // What scrolls at another speed is a picture, whatever tiles it is drawn with.
        let ruled = self
            .rules
            .role_of_tile(palette, number)
            .filter(|_| part.is_ruled || !part.layer.scrolls());
        let is_shaped = kind.is_some_and(|kind| !kind.shapes.is_empty());
        let set = palette.set_of(number).map(|(_, set)| &*set.name);
        let set_decides = part.role != Some(Role::Collision)
            && set.is_some_and(|set| self.shaped_sets.contains(set));
        let tiles_decide = !part.is_ruled && (part.tiles_decide || set_decides);
        let mut own = kind.and_then(|kind| kind.names.role());
        // Many a tile set calls the last tile of a platform its "end".
        let is_named_end = matches!(own, Some(Role::Exit | Role::Start))
            && kind.is_some_and(|it| it.names.has_word(PIECES))
            && part.role.is_some_and(Role::is_ground);
        let says_nothing =
            |own: Role| own == Role::Prop || own == Role::Front && is_shaped || is_named_end;
        if is_shaped || part.role.is_some_and(Role::is_terrain) {
            own = own.filter(|&own| !says_nothing(own));
        }
        own = own
            .filter(|own| !(own.is_deadly() && kind.is_some_and(|kind| kind.names.denies_harm())));
        if palette.is_physical && !part.is_ruled {
            return ruled.or(Some(part.physical_role(own, is_shaped)));
        }
        let usual = match part.role {
            None | Some(Role::Prop | Role::Front) if is_shaped => Some(SOLID),
            None if tiles_decide => Some(Role::Scenery),
            Some(usual) if usual.is_solid() && tiles_decide && !is_shaped => Some(Role::Scenery),
            usual => usual,
        };
        part.settle(ruled, own, usual)
    }

    fn object_role(&self, part: &Part, object: &Object) -> Option<Role> {
        let names = &object.names;
        let by_tile = || self.rules.role_of_tile(&part.layer.palette, object.tile?);
        let by_id = || self.rules.role_of_id(object.id?);
        let ruled = by_id().or_else(|| self.rules.role_of(names)).or_else(by_tile);
        let in_terrain = part.role.is_some_and(Role::is_terrain);
        let mut own =
            names.role().filter(|own| !(in_terrain && matches!(own, Role::Prop | Role::Front)));
        let mut usual = part.role;
        match object.body {
            Body::Shaped => {
                let tells = |role: &Role| !matches!(role, Role::Prop | Role::Front);
                (own, usual) = (own.filter(tells), usual.filter(tells).or(Some(SOLID)));
            }
            Body::Blocks if !part.is_ruled => {
                let can_block = |role: &Role| {
                    role.is_ground()
                        || role.is_deadly()
                        || matches!(
                            role,
                            Role::Door(_) | Role::Lift(_) | Role::Feature(Feature::Spring(_))
                        )
                };
                (own, usual) = (own.filter(can_block), usual.filter(can_block).or(Some(SOLID)));
            }
            Body::Senses if !part.is_ruled => {
                own = own.filter(|own| !own.is_ground());
                usual = usual.filter(|usual| !usual.is_ground());
            }
            Body::Absent if !part.is_ruled => {
                let is_place =
                    |role: &Role| matches!(role, Role::Start | Role::Exit | Role::Marker(_));
                return ruled.or(own.filter(is_place)).or(Some(Role::Scenery));
            }
            _ => {}
        }
        let is_moving = object.route.is_some() || matches!(part.role, Some(Role::Lift(_)));
        let lift =
            part.role.filter(|role| matches!(role, Role::Lift(_))).unwrap_or(Role::Lift(None));
        let settled = part.settle(ruled, own, usual);
        if ruled.is_none() && settled.is_none_or(Role::is_deadly) && names.denies_harm() {
            return Some(if object.body == Body::Blocks { SOLID } else { Role::Scenery });
        }
        Some(match settled? {
            role if ruled.is_some() => role,
            role if is_moving && role.is_deadly() => Role::Threat,
            role if is_moving && (role.is_solid() || role == PLATFORM) => lift,
            // `platform = false` among things that move: it moves, and is not for riding.
            Role::Scenery
                if is_moving && names.by_name().is_none() && object.body == Body::Unsaid =>
            {
                Role::Threat
            }
            Role::Door(_) if names.property("locked") == Some(&Value::Switch(false)) => Role::Actor,
            role if (role.is_solid() || role == PLATFORM)
                && names.property(MOVES).is_some_and(is_set) =>
            {
                lift
            }
            role => role,
        })
    }
}

/// Words beside which "start" or "end" names a piece of the ground.
const PIECES: &str =
    "platform ground floor wall ledge bridge block grass pipe left right top bottom cap";

/// Properties that only something that moves has.
const MOVES: &str = "path speed dx dy movex movey changex changey";

fn is_set(value: &Value) -> bool {
    !matches!(value, Value::Number(0.0) | Value::Switch(false)) && *value != Value::Text("".into())
}

impl<'a> Part<'a> {
    fn new(layer: &'a Layer, rules: &Rulebook) -> Result<Self, FileError> {
        let mut tally = BTreeMap::new();
        let numbers = layer.patches.iter().flat_map(|it| &it.cells).map(|cell| cell & NUMBER_BITS);
        for number in numbers.filter(|&number| number != 0) {
            *tally.entry(number).or_insert(0) += 1;
            if tally.len() > MAX_KINDS {
                return Err(FileError::new(
                    "a layer has more than the limit of 200,000 different tiles",
                ));
            }
        }
        let ruled = layer.all_names().find_map(|names| rules.role_of(names));
        let (tiles, objects) = (BTreeMap::new(), Vec::new());
        let is_nameless = |number: &&u32| {
            layer.palette.kinds.get(number).is_some_and(|it| it.names.kind().is_none())
        };
        let handles =
            tally.keys().filter(is_nameless).map(|&number| (number, number.to_string())).collect();
        let role = ruled.or_else(|| named_role(layer));
        let mut part = Self {
            layer,
            role,
            is_ruled: ruled.is_some(),
            tally,
            tiles,
            handles,
            objects,
            tiles_decide: false,
        };
        let (mut shaped, mut says_solid) = (0, false);
        for (&number, tiles) in &part.tally {
            let Some(kind) = part.kind(number) else { continue };
            shaped += if kind.shapes.is_empty() { 0 } else { *tiles };
            says_solid |=
                is_shaped_block(kind) || kind.names.by_property().is_some_and(Role::is_solid);
        }
        // Where only the slopes have shapes, the blocks are solid without.
        part.tiles_decide = says_solid || shaped * 2 > part.tile_count();
        Ok(part)
    }

    pub(super) fn kind(&self, number: u32) -> Option<&'a Kind> {
        self.layer.palette.kinds.get(&number)
    }

    pub(super) fn tile_count(&self) -> usize {
        self.tally.values().sum()
    }

    fn shaped_sets(&self) -> impl Iterator<Item = &'a str> {
        let blocks =
            self.tally.keys().filter(|&&number| self.kind(number).is_some_and(is_shaped_block));
        blocks.filter_map(|&number| Some(&*self.layer.palette.set_of(number)?.1.name))
    }

    /// In an engine's own scene a tile is ground if and only if it collides, whatever it is called.
    fn physical_role(&self, own: Option<Role>, collides: bool) -> Role {
        let own = own.filter(|own| if collides { !own.is_harmless() } else { !own.is_ground() });
        let usual = self.role.filter(|&usual| match usual {
            // Its polygons say that themselves.
            PLATFORM => false,
            Role::Unknown => collides,
            _ => usual.is_deadly() || usual.is_terrain() && usual.is_ground() == collides,
        });
        let plain = if collides { SOLID } else { Role::Scenery };
        if self.layer.is_backdrop { Role::Scenery } else { own.or(usual).unwrap_or(plain) }
    }

    /// The role of one of its tiles or objects: by a rule, by its own names, or as is usual here.
    fn settle(&self, ruled: Option<Role>, own: Option<Role>, usual: Option<Role>) -> Option<Role> {
        let is_terrain = |role: Option<Role>| role.is_some_and(Role::is_terrain);
        let is_end = matches!(own, Some(Role::Start | Role::Exit | Role::Marker(_)));
        match self.role {
            Some(Role::Scenery) if self.is_ruled => self.role,
            _ if ruled.is_some() => ruled,
            // A wall tile in the background is not to be stood on, nor is an enemy called "spike".
            Some(Role::Scenery) if usual == self.role && !is_end => self.role,
            Some(Role::Actor) if usual == self.role && own.is_some_and(Role::is_ground) => {
                self.role
            }
            // "Ground" in a layer of one-way platforms is a one-way platform.
            _ if own.is_some_and(Role::is_solid) && is_terrain(usual) => usual,
            _ => own.or(usual),
        }
    }
}

/// What a layer's properties and names, or its groups', say that it is.
fn named_role(layer: &Layer) -> Option<Role> {
    if layer.scrolls() {
        return Some(Role::Scenery);
    }
    let role = layer.all_names().find_map(Names::role)?;
    let is_sure = role == Role::Collision || layer.names.by_property().is_some();
    let is_behind = layer.groups.iter().any(|group| group.role() == Some(Role::Scenery));
    match role {
        _ if is_behind && !is_sure => Some(Role::Scenery),
        // As likely a picture as a layer of slopes.
        Role::Slope if layer.names.has_word("hill") => None,
        role => Some(role),
    }
}

/// Whether its collision shape is a plain box over most of it.
fn is_shaped_block(kind: &Kind) -> bool {
    let is_block = kind
        .shapes
        .iter()
        .filter_map(|shape| shape.figure.as_box())
        .any(|it| it.size[0] * it.size[1] >= 0.7);
    is_block && kind.names.role().is_none_or(|role| role.is_solid() || role.is_picture())
}
