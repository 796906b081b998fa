//! Lists what a map has, and what each thing is read as.

use surefoot_files::FileError;

use super::cast::{Cast, Part};
use super::ends::WAYS_OUT;
use super::lifts::Tracks;
use super::model::Map;
use super::names::Names;
use super::rulebook::Rulebook;
use crate::contents::{Contents, Entry, Reading};
use crate::meaning::{Meaning, PRIZES, Role, SOLID};
use crate::options::Options;

impl Map {
    pub(crate) fn contents(&self, options: &Options) -> Result<Contents, FileError> {
        let mut cast = Cast::of(self, Rulebook::new(options))?;
        cast.find_ground(self);
        cast.pick_ends(&Options::default())?;
        let tracks = Tracks::of(self, &cast);
        let mut entries: Vec<_> =
            cast.parts.iter().flat_map(|part| part.entries(&tracks)).collect();
        if cast.parts.iter().any(|part| part.role == Some(Role::Collision)) {
            // Beside a collision layer, pictures need no rule.
            let is_picture = |it: &&mut Entry| matches!(it.reading, Reading::As(Meaning(role)) if role.is_harmless());
            entries.iter_mut().filter(is_picture).for_each(|entry| entry.is_guess = false);
        }
        // A bare grid of numbers has no pixels.
        Ok(Contents {
            tile_size: cast.tile_size(options).filter(|size| *size != [1.0; 2]),
            entries,
        })
    }
}

fn reading(role: Option<Role>, names: &Names) -> Reading {
    match role {
        Some(Role::Start) => Reading::Start,
        Some(Role::Exit) => Reading::Exit,
        _ if names.has_word(WAYS_OUT) && role.is_none_or(|role| !role.is_terrain()) => {
            Reading::WayOut
        }
        Some(Role::Actor) if names.has_word(PRIZES) => Reading::Prize,
        Some(Role::Marker(_)) => Reading::As(Meaning(Role::Scenery)),
        None | Some(Role::Unknown | Role::Aid | Role::Threat | Role::Breakable | Role::Belt) => {
            Reading::Unknown
        }
        Some(role) if role.is_harmless() => Reading::As(Meaning(Role::Scenery)),
        Some(role) if role.is_solid() => Reading::As(Meaning(SOLID)),
        Some(role) => Reading::As(Meaning(role)),
    }
}

impl Part<'_> {
    fn entries(&self, tracks: &Tracks) -> Vec<Entry> {
        let (layer, mut entries) = (self.layer, Vec::new());
        let mut add = |name: &str, reading, is_guess, count| {
            entries.push(Entry { name: name.into(), reading, is_guess, count })
        };
        let mut roles = self.tiles.values().chain(&self.objects);
        let first = roles.next().copied().flatten();
        let is_uniform = roles.all(|role| *role == first);
        let is_shaped =
            self.tally.keys().any(|&it| self.kind(it).is_some_and(|kind| !kind.shapes.is_empty()));
        if layer.name().is_empty() {
            for (&number, &tiles) in &self.tally {
                let role = self.tiles[&number];
                let name = layer.palette.number(number).in_map.to_string();
                add(&name, reading(role, &layer.names), role.is_some(), tiles);
            }
        } else if !self.tally.is_empty() && is_uniform && !is_shaped {
            add(layer.name(), reading(first, &layer.names), true, self.tile_count());
        } else if !self.tally.is_empty() {
            let is_told = self.tiles.values().all(Option::is_some);
            add(
                layer.name(),
                if is_told { Reading::TileByTile } else { Reading::Unknown },
                false,
                self.tile_count(),
            );
        }
        for (&number, &tiles) in
            self.tally.iter().filter(|_| !is_uniform && !layer.palette.is_physical)
        {
            let Some(names) = self.kind(number).map(|kind| &kind.names) else { continue };
            names
                .kind()
                .into_iter()
                .for_each(|name| add(name, reading(self.tiles[&number], names), false, tiles));
        }
        for (object, &role) in
            layer.objects.iter().zip(&self.objects).filter(|(it, _)| !tracks.is_track(it))
        {
            let reading = reading(role, &object.names);
            let is_a_place = matches!(reading, Reading::Start | Reading::Exit | Reading::WayOut);
            let is_by_layer = role == self.role
                && role.is_some_and(Role::is_harmless)
                && reading != Reading::Prize;
            let name = if is_a_place {
                object.names.name()
            } else {
                object.names.kind().filter(|_| !is_by_layer)
            };
            let handle = object.handle().filter(|_| reading == Reading::Unknown);
            add(name.or(handle.as_deref()).unwrap_or(layer.name()), reading, false, 1);
        }
        entries.retain(|entry| !entry.name.is_empty());
        entries
    }
}
