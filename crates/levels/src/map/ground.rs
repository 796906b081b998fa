//! Decides among a map's layers which are the ground, and which only its pictures.

use std::collections::{BTreeMap, BTreeSet};

use surefoot_files::FileError;

use super::cast::{Cast, Part};
use super::figure::Spot;
use super::model::{Body, Map};
use super::names::Names;
use crate::meaning::{Role, SOLID};
use crate::options::Options;
use crate::wording::{count, list};

impl Cast<'_> {
    /// Settles the layers' roles. Returns notes on the guesses that it took.
    pub(super) fn find_ground(&mut self, map: &Map) -> Vec<String> {
        self.doubt_the_lowest_floor(map);
        self.keep_the_surest_solid_layers();
        let names_tiles =
            self.rules.iter().any(|(rule, _)| rule.meaning.0 == SOLID && !rule.is_shared)
                || self.parts.iter().any(|part| {
                    let ruled = |&number| self.rules.role_of_tile(&part.layer.palette, number);
                    part.tally.keys().any(|number| ruled(number) == Some(SOLID))
                });
        let has_solid_layer = self
            .parts
            .iter()
            .any(|part| part.role.is_some_and(Role::is_solid) && part.has_ground());
        if names_tiles {
            // The user has said what is solid, and so what is not.
            for part in self.parts.iter_mut().filter(|part| part.layer.objects.is_empty()) {
                part.tiles.values_mut().for_each(|role| *role = role.or(Some(Role::Scenery)));
            }
            return Vec::new();
        }
        let is_unexplained =
            |part: &Part| part.role.is_none() && part.tiles.values().any(Option::is_none);
        let has_ground = self.parts.iter().any(Part::has_ground);
        // Its name is all that speaks against it.
        let is_only_called_picture = |part: &Part| {
            let layer = part.layer;
            part.role.is_some_and(Role::is_picture)
                && !part.is_ruled
                && !part.tally.is_empty()
                && !layer.scrolls()
                && !layer.palette.is_physical
                && layer.all_names().all(|it| it.by_property().is_none())
        };
        let mut candidates = self.layers_where(is_unexplained);
        if candidates.is_empty() && !has_ground {
            candidates = self.layers_where(|it| is_only_called_picture(it) && it.tiles_decide);
        }
        if candidates.is_empty() && !has_ground {
            candidates = self.layers_where(is_only_called_picture);
        }
        let (Some((name, indices)), true, false) =
            (candidates.pop_first(), candidates.is_empty(), has_solid_layer)
        else {
            return Vec::new();
        };
        let was_picture = self.parts[indices[0]].role.is_some();
        indices.into_iter().for_each(|index| self.assign(index, Some(SOLID)));
        let note =
            format!("layer {name:?} is taken as solid in spite of its name: no other could be");
        let numbers =
            "every number that no rule names is taken as solid; --solid 0-8 would pick some";
        let is_bare = name.is_empty()
            && self
                .parts
                .iter()
                .any(|part| part.tiles.values().filter(|it| **it == Some(SOLID)).count() > 1);
        was_picture.then_some(note).into_iter().chain(is_bare.then(|| numbers.into())).collect()
    }

    /// By name, since a layer of a world is one in each of its rooms.
    fn layers_where(&self, fits: impl Fn(&Part) -> bool) -> BTreeMap<String, Vec<usize>> {
        let mut layers = BTreeMap::<_, Vec<_>>::new();
        for (index, part) in self.parts.iter().enumerate().filter(|(_, part)| fits(part)) {
            layers.entry(part.layer.name().to_owned()).or_default().push(index);
        }
        layers
    }

    /// An object called "floor" along the bottom of a map of tiles is as often a kill plane.
    fn doubt_the_lowest_floor(&mut self, map: &Map) {
        let Some(bounds) = map.bounds else { return };
        let holds_tiles = |part: &Part| !part.tally.is_empty() && part.role != Some(Role::Scenery);
        if !self.parts.iter().any(holds_tiles) {
            return;
        }
        for part in self.parts.iter_mut().filter(|part| part.role.is_none()) {
            for (object, role) in part.layer.objects.iter().zip(&mut part.objects) {
                let names = &object.names;
                let is_only_named = object.body == Body::Unsaid
                    && names.by_property().is_none()
                    && self.rules.role_of(names).is_none();
                let is_lowest = object.area.moved(part.layer.offset).end()[1] >= bounds.end()[1];
                if *role == Some(SOLID) && is_only_named && is_lowest && names.has_word("floor") {
                    *role = Some(Role::Unknown);
                }
            }
        }
    }

    /// A layer that a flag calls solid outranks a collision layer, and that a "Ground" or "Walls".
    fn keep_the_surest_solid_layers(&mut self) {
        let flagged =
            |names: &Names| self.rules.iter().any(|(rule, it)| !rule.is_shared && names.fit(it));
        let rank = |part: &Part| match part.role {
            _ if part.layer.palette.is_physical => None,
            Some(SOLID) if part.is_ruled && part.layer.all_names().any(flagged) => Some(2),
            _ if !part.has_ground() => None,
            Some(SOLID) if part.is_ruled => {
                (part.layer.names.role() == Some(Role::Collision)).then_some(1)
            }
            Some(Role::Collision) => Some(1),
            Some(SOLID) => Some(0),
            _ => None,
        };
        let ranks: Vec<_> = self.parts.iter().map(rank).collect();
        let surest = ranks.iter().copied().max().flatten();
        for (index, rank) in ranks.into_iter().enumerate() {
            let part = &mut self.parts[index];
            if rank.is_some() && rank < surest && !part.is_ruled {
                // The picture of the ground may still hold a ladder or spikes.
                let roles = part.tiles.values_mut().chain(&mut part.objects);
                roles
                    .filter(|role| role.is_some_and(|it| it.is_solid() || it == Role::Slope))
                    .for_each(|role| *role = Some(Role::Scenery));
                part.role = Some(Role::Scenery);
            } else if surest >= Some(1) {
                part.tiles.values_mut().for_each(|role| *role = role.or(Some(Role::Scenery)));
            }
        }
    }

    /// The size of the level's tiles: that of the layers that hold most of the ground.
    pub(super) fn tile_size(&self, options: &Options) -> Option<Spot> {
        let mut surfaces = BTreeMap::new();
        for part in self
            .parts
            .iter()
            .filter(|part| part.has_ground() || part.role.is_some_and(Role::is_solid))
        {
            let size = part.layer.tile_size;
            let ground = part
                .tally
                .iter()
                .filter(|(number, _)| part.tiles[number].is_some_and(Role::is_ground));
            let tiles: usize = ground.map(|(_, tiles)| tiles).sum();
            *surfaces.entry(size.map(f64::to_bits)).or_insert(0.0) +=
                tiles as f64 * size[0] * size[1];
        }
        let (size, _) = surfaces.into_iter().max_by(|a, b| a.1.total_cmp(&b.1))?;
        Some(
            options
                .tile_size
                .map_or(size.map(f64::from_bits), |size| size.map(|side| side.max(1).into())),
        )
    }

    /// Editors show a tile's number within its set, and a map counts from 1 across all sets.
    pub(super) fn numbering(&self) -> impl Iterator<Item = String> {
        self.rules.iter().filter_map(|(rule, pattern)| {
            let number = pattern.first_number()?;
            let uses = |part: &&Part| {
                part.tally.keys().any(|&it| pattern.fits_number(part.layer.palette.number(it)))
            };
            let palette = &self.parts.iter().find(uses)?.layer.palette;
            let (set, id) = palette
                .number(number)
                .in_set
                .filter(|_| !palette.is_physical && palette.shift == 0)?;
            let set =
                if set.is_empty() { "its tile set".into() } else { format!("tile set {set:?}") };
            let begins = if pattern.fits(&number.to_string()) { "is" } else { "begins at" };
            Some(format!(
                "{:?} {begins} the tile that the editor shows as {id} in {set}",
                rule.name
            ))
        })
    }

    pub(super) fn which_is_solid(&self, options: &Options) -> FileError {
        let fullest = self.parts.iter().rev().max_by_key(|part| part.tile_count());
        let Some(example) = fullest.map(|part| part.layer.name()).filter(|name| !name.is_empty())
        else {
            return FileError::new("the map has no layer to stand on");
        };
        let has = |role| self.parts.iter().any(|part| part.objects.contains(&Some(role)));
        let mut help = format!("pass --solid NAME, once for each, such as --solid {example:?}");
        if options.start.is_none() && !has(Role::Start) {
            help += "\n  it has no start either: pass --start X,Y";
        }
        if options.goal.is_none() && !has(Role::Exit) {
            help += "\n  it has no exit either: pass --goal X,Y|right|top";
        }
        FileError::new("cannot tell which layer is solid")
            .help(format!("{help}\n  {}", self.contents()))
    }

    pub(super) fn contents(&self) -> String {
        let describe = |part: &Part| {
            let contents = match part.layer.objects.len() {
                0 => count(part.tile_count(), "tile"),
                objects => count(objects, "object"),
            };
            format!("{:?} ({contents})", part.layer.name())
        };
        let layers = list(self.parts.iter().map(describe));
        let kinds = self.parts.iter().flat_map(|part| {
            let kinds = part.tally.keys().filter_map(|&number| part.kind(number)?.names.name());
            kinds.map(|name| format!("{name:?}"))
        });
        match kinds.collect::<BTreeSet<_>>() {
            kinds if kinds.is_empty() => format!("its layers: {layers}"),
            kinds => format!("its layers: {layers}; its kinds of tile: {}", list(kinds)),
        }
    }
}

impl Part<'_> {
    fn has_ground(&self) -> bool {
        self.tiles.values().chain(&self.objects).any(|role| role.is_some_and(Role::is_ground))
    }
}
