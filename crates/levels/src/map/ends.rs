//! Finds the start, the exits and our own markers among a map's objects and tiles.

use std::collections::{BTreeMap, BTreeSet};

use surefoot_files::FileError;
use surefoot_physics::{Goal, Grid, TilePos};

use super::cast::{Cast, Part};
use super::figure::{Area, Figure, plus, tiles_of};
use super::frame::Frame;
use super::model::NUMBER_BITS;
use super::names::Names;
use super::raster::{self, CELLS};
use super::rulebook::fits_tile;
use crate::import::{Draft, MAX_EXITS};
use crate::meaning::{Pattern, Role};
use crate::options::{Options, Start, Target};
use crate::wording::list;

const MAX_SIGHTINGS: usize = 100_000;
/// What a game may well call its exit.
pub(super) const WAYS_OUT: &str =
    "door doorway gate trigger portal teleport teleporter warp transition next";

/// A start, an exit or a marker. Lengths are the level's tiles.
struct Sighting {
    name: String,
    role: Role,
    area: Area,
    outline: Option<Figure>,
}

/// A start or an exit among a layer's things.
#[derive(Clone, Copy)]
enum Which {
    Tile(u32),
    Object(usize),
}

impl Part<'_> {
    fn things(&self) -> impl Iterator<Item = Which> + use<> {
        let tiles: Vec<_> = self.tiles.keys().copied().map(Which::Tile).collect();
        tiles.into_iter().chain((0..self.objects.len()).map(Which::Object))
    }

    fn names_of(&self, which: Which) -> Option<&Names> {
        match which {
            Which::Tile(number) => self.kind(number).map(|kind| &kind.names),
            Which::Object(index) => Some(&self.layer.objects[index].names),
        }
    }

    fn role_of(&mut self, which: Which) -> &mut Option<Role> {
        match which {
            Which::Tile(number) => self.tiles.entry(number).or_default(),
            Which::Object(index) => &mut self.objects[index],
        }
    }

    /// How well a thing fits a name: by its own name, by its class or number, or by its layer's name.
    fn fit(&self, which: Which, pattern: &Pattern) -> Option<u8> {
        let names = self.names_of(which);
        let tile = match which {
            Which::Tile(number) => Some(number),
            Which::Object(index) => self.layer.objects[index].tile,
        };
        let by_tile = tile.is_some_and(|number| fits_tile(pattern, &self.layer.palette, number));
        if by_tile || names.is_some_and(|names| names.is_called(pattern)) {
            Some(1)
        } else {
            self.layer.all_names().any(|names| names.is_called(pattern)).then_some(0)
        }
    }

    /// How surely a thing with this role by its usual name is the level's own start or exit.
    fn sureness(&self, which: Which, role: Role) -> u8 {
        let sure = if role == Role::Start { "player hero start" } else { "exit goal finish" };
        match self.names_of(which).filter(|names| names.role() == Some(role)) {
            Some(names) if names.has_word(sure) || names.by_property().is_some() => 3,
            Some(_) => 1,
            None if self.layer.all_names().any(|names| names.has_word(sure)) => 2,
            None => 0,
        }
    }
}

impl Cast<'_> {
    /// Leaves the roles of start and exit to the things that the user names, or else to the surest.
    pub(super) fn pick_ends(&mut self, options: &Options) -> Result<(), FileError> {
        let goal_name = options.goal_name().map(|(name, _)| name);
        for (role, name) in [(Role::Exit, goal_name), (Role::Start, options.start_name())] {
            let pattern = name.map(Pattern::new);
            let mut ranked = Vec::new();
            for (index, part) in self.parts.iter_mut().enumerate() {
                for which in part.things() {
                    let has_role = *part.role_of(which) == Some(role);
                    let rank = match &pattern {
                        Some(pattern) => part.fit(which, pattern),
                        None => has_role.then(|| part.sureness(which, role)),
                    };
                    ranked.extend((has_role || rank.is_some()).then_some((index, which, rank)));
                }
            }
            let best = ranked.iter().filter_map(|(.., rank)| *rank).max();
            if let (Some(name), None) = (name, best) {
                let cause = format!("the map has no object called {name:?}");
                return Err(FileError::new(cause).help(self.objects()));
            }
            for (index, which, rank) in ranked {
                let part = &mut self.parts[index];
                // What stands beside the player in a layer called "Player" may be anything.
                let is_stranger =
                    part.names_of(which).is_some_and(|it| !it.is_empty() && it.role().is_none())
                        && !part.layer.names.has_word("spawn");
                // A door called "entrance" that is not the start is still a door.
                let by_class = part.names_of(which).and_then(Names::by_class);
                let otherwise =
                    by_class.filter(|it| matches!(it, Role::Door(_) | Role::Aid | Role::Unknown));
                let slot = part.role_of(which);
                if rank == best {
                    *slot = Some(role);
                } else if *slot == Some(role) {
                    *slot = (!is_stranger).then_some(otherwise.unwrap_or(Role::Actor));
                }
            }
        }
        Ok(())
    }

    fn object_names(&self, fits: impl Fn(&Names) -> bool) -> BTreeSet<String> {
        let objects =
            self.parts.iter().flat_map(|part| part.layer.objects.iter().map(move |it| (part, it)));
        let fitting = objects.filter(|(_, object)| fits(&object.names));
        fitting
            .map(|(part, it)| format!("{:?}", it.names.name().unwrap_or(part.layer.name())))
            .collect()
    }

    fn objects(&self) -> String {
        format!("its objects: {}", list(self.object_names(|_| true)))
    }

    pub(super) fn how_to_mark(&self) -> String {
        let mut how = "or add objects called \"start\" and \"exit\"".to_owned();
        if self.parts.iter().all(|part| part.objects.is_empty()) {
            return how + ", or name tiles by number, as in --start tile:15";
        }
        how += &format!(", or give those flags one of {}", self.objects());
        let ways_out = self.object_names(|names| names.has_word(WAYS_OUT));
        if !ways_out.is_empty() {
            how += &format!("\n  a door or a trigger may be the goal: {}", list(ways_out));
        }
        how
    }

    fn sightings(&self, frame: Frame) -> Result<Vec<Sighting>, FileError> {
        let is_seen = |role: &Role| matches!(role, Role::Start | Role::Exit | Role::Marker(_));
        let mut all = Vec::new();
        for part in &self.parts {
            let layer = part.layer;
            let name = |names: Option<&Names>| {
                names.and_then(Names::name).unwrap_or(layer.name()).to_owned()
            };
            let tiles = part.tiles.values().flatten().any(is_seen).then(|| layer.tiles());
            let tiles = tiles.into_iter().flatten().filter_map(|(square, cell)| {
                let number = cell & NUMBER_BITS;
                let role = part.tiles[&number].filter(is_seen)?;
                let area = frame.area(layer.palette.picture_area(square, cell));
                Some(Sighting {
                    name: name(part.names_of(Which::Tile(number))),
                    role,
                    area,
                    outline: None,
                })
            });
            let objects = layer.objects.iter().zip(&part.objects).filter_map(|(object, role)| {
                let (role, place) =
                    (role.filter(is_seen)?, |spot| frame.spot(plus(spot, layer.offset)));
                let outline = if let [only] = &object.shapes[..] {
                    Some(only.figure.map(place))
                } else {
                    None
                };
                let area = frame.area(object.area.moved(layer.offset));
                Some(Sighting { name: name(Some(&object.names)), role, area, outline })
            });
            all.extend(tiles.chain(objects).take(MAX_SIGHTINGS + 1));
            if all.len() > MAX_SIGHTINGS {
                return Err(FileError::new("the map has more than the limit of 100,000 objects"));
            }
        }
        Ok(all)
    }

    pub(super) fn place_ends(
        &self,
        draft: &mut Draft,
        frame: Frame,
        options: &Options,
    ) -> Result<(), FileError> {
        let all = self.sightings(frame)?;
        let [starts, exits] = [Role::Start, Role::Exit]
            .map(|role| all.iter().filter(|it| it.role == role).collect::<Vec<_>>());
        draft.start = match &options.start {
            Some(Start::Tile(at)) => Some(*at),
            _ => only_start(&starts, &draft.grid)?,
        };
        if let Some(Target::Place(goal)) = &options.goal {
            draft.goal = Some(goal.clone());
        } else {
            let each = tiles_of_each(&exits, &draft.grid)?;
            let edge = if let [only] = exits[..] { edge_of(only.area, &draft.grid) } else { None };
            draft.goal = edge.or((!each.is_empty()).then(|| Goal::Tiles(each.concat())));
            if options.goal_name().is_some_and(|(_, is_all)| is_all) {
                draft.to_collect = each;
            }
        }
        let found =
            [("start", &starts, options.start.is_none()), ("exit", &exits, options.goal.is_none())];
        for (what, sightings, _) in
            found.into_iter().filter(|(.., is_ours_to_find)| *is_ours_to_find)
        {
            let names: BTreeSet<_> = sightings.iter().map(|it| &*it.name).collect();
            if names.iter().any(|name| *name != what) {
                let names = list(names.iter().map(|name| format!("{name:?}")));
                draft.notes.push(format!("the {what} is taken from {names}"));
            }
        }
        for sighting in &all {
            if let Role::Marker(marker) = sighting.role {
                draft.markers.insert(sighting.area.foot(&draft.grid), marker);
            }
        }
        Ok(())
    }
}

fn only_start(starts: &[&Sighting], grid: &Grid) -> Result<Option<TilePos>, FileError> {
    let places: BTreeMap<_, _> =
        starts.iter().map(|start| (start.area.foot(grid), start)).collect();
    if places.len() > 1 {
        let found = list(places.iter().map(|(at, start)| format!("{:?} at {at}", start.name)));
        return Err(FileError::new(format!("the map has {} starts: {found}", places.len()))
            .help("pass --start X,Y or --start NAME"));
    }
    Ok(places.into_keys().next())
}

fn edge_of(exit: Area, grid: &Grid) -> Option<Goal> {
    let (width, height, spans) = (grid.width(), grid.height(), exit.spans(grid));
    let right = (height > 1 && spans == [width - 1..width, 0..height]).then_some(Goal::Right);
    right.or((width > 1 && spans == [0..width, 0..1]).then_some(Goal::Top))
}

fn tiles_of_each(exits: &[&Sighting], grid: &Grid) -> Result<Vec<Vec<TilePos>>, FileError> {
    let (mut each, mut room) = (Vec::new(), MAX_EXITS + 1);
    for exit in exits {
        let spans = exit.area.spans(grid);
        let mut tiles = match &exit.outline {
            _ if exit.area.size == [0.0; 2] => vec![exit.area.foot(grid)],
            _ if spans.iter().any(|span| span.is_empty()) => {
                return Err(FileError::new(format!("the exit {:?} is outside the map", exit.name))
                    .help("pass --goal X,Y|right|top"));
            }
            Some(outline)
                if outline.as_box().is_none()
                    && spans[0].len() * spans[1].len() <= 16 * MAX_EXITS
                    && outline.points.len() <= MAX_EXITS =>
            {
                covered(outline, grid)
            }
            _ => Vec::new(),
        };
        if tiles.is_empty() {
            // One past the limit is enough to be refused.
            tiles.extend(tiles_of(spans).take(room));
        }
        room = room.saturating_sub(tiles.len());
        each.push(tiles);
        if room == 0 {
            break;
        }
    }
    Ok(each)
}

/// The tiles that a figure covers a good part of: half, or as much as of any.
fn covered(figure: &Figure, grid: &Grid) -> Vec<TilePos> {
    let mut masks = BTreeMap::<_, u16>::new();
    for [x, y] in raster::runs(figure, [grid.width() * CELLS, grid.height() * CELLS])
        .into_iter()
        .flat_map(raster::Run::cells)
    {
        *masks.entry(TilePos::new(x / CELLS, y / CELLS)).or_default() |= raster::bit([x, y]);
    }
    let enough = masks.values().map(|mask| mask.count_ones()).max().unwrap_or(0).min(8);
    masks.into_iter().filter(|(_, mask)| mask.count_ones() * 2 > enough).map(|(at, _)| at).collect()
}
