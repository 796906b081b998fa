//! Gives each layer, kind of tile and object its role: by flag, by property, or by its usual name.

use std::collections::{BTreeMap, BTreeSet};

use surefoot_files::FileError;
use surefoot_physics::Tile;

use super::role::SOLID;
use super::{Layer, Map, Names, Object, Role};
use crate::Options;
use crate::import::{count, list};

const MAX_KINDS: usize = 200_000;

pub(super) struct Cast<'a> {
    flags: Vec<Flag<'a>>,
    /// One for each of the map's layers.
    pub(super) parts: Vec<Part<'a>>,
    /// The size of the level's tiles: that of the first solid layer's.
    pub(super) tile_size: [f64; 2],
}

struct Flag<'a> {
    flag: &'static str,
    name: &'a str,
    role: Role,
}

pub(super) struct Part<'a> {
    pub(super) layer: &'a Layer,
    pub(super) role: Option<Role>,
    /// Whether the user gave the role.
    is_flagged: bool,
    /// How many tiles of each number it has.
    pub(super) tally: BTreeMap<u32, usize>,
}

impl<'a> Cast<'a> {
    pub(super) fn of(map: &'a Map, options: &'a Options) -> Result<Self, FileError> {
        let lists = [
            ("--ignore", &options.ignore, Role::Scenery),
            ("--hazard", &options.hazard, Role::Terrain(Tile::Spikes)),
            ("--platform", &options.platform, Role::Terrain(Tile::Platform)),
            ("--solid", &options.solid, SOLID),
        ];
        let flags = lists.into_iter().flat_map(|(flag, names, role)| {
            names.iter().map(move |name| Flag { flag, name, role })
        });
        let mut cast = Self { flags: flags.collect(), parts: Vec::new(), tile_size: [0.0; 2] };
        for layer in &map.layers {
            let tally = tally(layer)?;
            let flagged = cast.flagged(&layer.names, None);
            let role = flagged.or(layer.names.role());
            cast.parts.push(Part { layer, role, is_flagged: flagged.is_some(), tally });
        }
        cast.check_flags(&map.declared)?;
        cast.keep_the_surest_solid_layers();
        cast.tile_size = cast.find_ground(options)?.tile_size;
        Ok(cast)
    }

    /// The role of each tile number that a layer uses.
    pub(super) fn tile_roles(&self, part: &Part) -> BTreeMap<u32, Option<Role>> {
        let unnamed = Names::default();
        let names = |number| part.layer.kinds.get(&number).map_or(&unnamed, |kind| &kind.names);
        // Where some tiles have a `collides` property, its absence means something too.
        let marks_its_solids = !part.is_flagged
            && part
                .tally
                .keys()
                .any(|&number| names(number).by_property.is_some_and(Role::is_solid));
        let role = |number| {
            let usual = part.role.filter(|role| !(marks_its_solids && role.is_solid()));
            part.settle(self.flagged(names(number), Some(number)), names(number).role(), usual)
        };
        part.tally.keys().map(|&number| (number, role(number))).collect()
    }

    pub(super) fn object_role(&self, part: &Part, object: &Object) -> Option<Role> {
        part.settle(self.flagged(&object.names, None), object.names.role(), part.role)
    }

    fn flagged(&self, names: &Names, number: Option<u32>) -> Option<Role> {
        self.flags.iter().find(|flag| flag.fits(names, number)).map(|flag| flag.role)
    }

    fn check_flags(&self, declared: &[Names]) -> Result<(), FileError> {
        for flag in &self.flags {
            let is_in = |part: &Part| {
                let layer = part.layer;
                flag.fits(&layer.names, None)
                    || flag.name.trim().parse().is_ok_and(|number| part.tally.contains_key(&number))
                    || layer
                        .kinds
                        .iter()
                        .any(|(&number, kind)| flag.fits(&kind.names, Some(number)))
                    || layer.objects.iter().any(|object| flag.fits(&object.names, None))
            };
            if !self.parts.iter().any(is_in) && !declared.iter().any(|names| flag.fits(names, None))
            {
                let cause = format!("{} {:?} names nothing in this map", flag.flag, flag.name);
                return Err(FileError::new(cause).help(self.contents()));
            }
        }
        Ok(())
    }

    /// A layer that the user calls solid outranks a collision layer, and that a "Ground" or "Walls".
    fn keep_the_surest_solid_layers(&mut self) {
        let rank = |part: &Part| match part.role {
            Some(SOLID) if part.is_flagged => Some(2),
            _ if part.tally.is_empty() && part.layer.objects.is_empty() => None,
            Some(Role::Collision) => Some(1),
            Some(SOLID) => Some(0),
            _ => None,
        };
        let surest = self.parts.iter().filter_map(rank).max();
        for part in &mut self.parts {
            if rank(part).is_some_and(|rank| Some(rank) < surest) {
                part.role = Some(Role::Scenery);
            }
        }
    }

    /// The first layer with anything to stand on. A map's only unexplained layer is taken as solid.
    fn find_ground(&mut self, options: &Options) -> Result<&'a Layer, FileError> {
        let has_floor = |part: &&Part| {
            let objects = part.layer.objects.iter().map(|object| self.object_role(part, object));
            let mut roles = self.tile_roles(part).into_values().chain(objects);
            roles.any(|role| role.and_then(Role::tile).is_some_and(Tile::is_floor))
        };
        let has_solid_layer = self.parts.iter().any(|part| part.role.is_some_and(Role::is_solid));
        let is_unexplained = |part: &Part| {
            let says_solid = |number| {
                let names = part.layer.kinds.get(number).map(|kind| &kind.names);
                names.and_then(|names| names.by_property).is_some_and(Role::is_solid)
            };
            part.role.is_none()
                && !part.tally.keys().any(says_solid)
                && self.tile_roles(part).values().any(Option::is_none)
        };
        let unexplained: Vec<usize> =
            (0..self.parts.len()).filter(|&index| is_unexplained(&self.parts[index])).collect();
        let ground = self.parts.iter().find(has_floor).map(|part| part.layer);
        let solid_layer = self.parts.iter().find(|part| part.role.is_some_and(Role::is_solid));
        match (&unexplained[..], ground.or(solid_layer.map(|part| part.layer))) {
            (&[only], _) if !has_solid_layer && options.solid.is_empty() => {
                self.parts[only].role = Some(SOLID);
                Ok(self.parts[only].layer)
            }
            (_, Some(layer)) => Ok(layer),
            (_, None) => Err(self.which_is_solid(options)),
        }
    }

    fn which_is_solid(&self, options: &Options) -> FileError {
        let fullest = self.parts.iter().rev().max_by_key(|part| part.tally.values().sum::<usize>());
        let Some(example) = fullest.and_then(|part| part.layer.names.quoted()) else {
            return FileError::new("the map has no layer to stand on");
        };
        let objects = || {
            self.parts.iter().flat_map(|part| {
                part.layer.objects.iter().map(|object| self.object_role(part, object))
            })
        };
        let mut help = format!("pass --solid NAME, once for each, such as --solid {example}");
        if options.start.is_none() && !objects().any(|role| role == Some(Role::Start)) {
            help += "\n  it has no start either: pass --start X,Y";
        }
        if options.goal.is_none() && !objects().any(|role| role == Some(Role::Exit)) {
            help += "\n  it has no exit either: pass --goal X,Y|right|top";
        }
        FileError::new("cannot tell which layer is solid")
            .help(format!("{help}\n  {}", self.contents()))
    }

    fn contents(&self) -> String {
        let layers = list(self.parts.iter().map(Part::describe));
        let kinds = self.parts.iter().flat_map(|part| {
            part.tally.keys().filter_map(|number| part.layer.kinds.get(number)?.names.quoted())
        });
        match kinds.collect::<BTreeSet<_>>() {
            kinds if kinds.is_empty() => format!("its layers: {layers}"),
            kinds => format!("its layers: {layers}; its kinds of tile: {}", list(kinds)),
        }
    }
}

fn tally(layer: &Layer) -> Result<BTreeMap<u32, usize>, FileError> {
    let mut tally = BTreeMap::new();
    for &number in
        layer.patches.iter().flat_map(|patch| &patch.numbers).filter(|&&number| number != 0)
    {
        *tally.entry(number).or_insert(0) += 1;
        if tally.len() > MAX_KINDS {
            return Err(FileError::new(
                "a layer has more than the limit of 200,000 different tiles",
            ));
        }
    }
    Ok(tally)
}

impl Flag<'_> {
    fn fits(&self, names: &Names, number: Option<u32>) -> bool {
        names.includes(self.name) || number.is_some() && self.name.trim().parse().ok() == number
    }
}

impl Part<'_> {
    /// The role of one of its tiles or objects, from its flag, its own names and the layer's role.
    fn settle(
        &self,
        flagged: Option<Role>,
        own: Option<Role>,
        usual: Option<Role>,
    ) -> Option<Role> {
        let is_terrain = |role: Option<Role>| role.and_then(Role::tile).is_some();
        match self.role {
            Some(Role::Scenery) if self.is_flagged => self.role,
            _ if flagged.is_some() => flagged,
            // A wall tile in the background, or a platform that moves, is not to be stood on.
            Some(Role::Scenery | Role::Unmodelled) if is_terrain(own) => self.role,
            // "Ground" in a layer of one-way platforms is a one-way platform.
            _ if own.is_some_and(Role::is_solid) && is_terrain(usual) => usual,
            _ => own.or(usual),
        }
    }

    pub(super) fn name(&self) -> String {
        self.layer.names.quoted().unwrap_or_else(|| "\"\"".into())
    }

    fn describe(&self) -> String {
        let contents = match self.layer.objects.len() {
            0 => count(self.tally.values().sum(), "tile"),
            objects => count(objects, "object"),
        };
        format!("{} ({contents})", self.name())
    }
}
