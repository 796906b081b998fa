//! An editor's map, whichever editor saved it, and its reading as a level.
//!
//! A reader fills in the [`model`]. [`cast`] gives everything in it a role, [`paint`] puts that into
//! a grid, and [`ends`] finds the start and the goal.

mod canvas;
mod cast;
mod ends;
pub(crate) mod figure;
mod fittings;
mod frame;
mod ground;
mod inventory;
mod lifts;
pub(crate) mod model;
pub(crate) mod names;
mod paint;
mod raster;
pub(crate) mod rooms;
mod rulebook;
mod thing;

use surefoot_files::FileError;

use self::cast::Cast;
pub(crate) use self::fittings::place_fittings;
use self::frame::Frame;
use self::model::Map;
use self::paint::Painter;
use self::rulebook::Rulebook;
use crate::import::Import;
use crate::options::Options;

impl Map {
    pub(crate) fn import(&self, options: &Options) -> Result<Import, FileError> {
        let mut rules = Rulebook::new(options);
        let idle = rules.remove_idle(self);
        let mut cast = Cast::of(self, rules)?;
        if let Some(rule) = idle.iter().find(|rule| !rule.is_shared && !options.is_for_several) {
            let flag = match &*rule.meaning.to_string() {
                flag @ ("solid" | "platform" | "hazard" | "ignore" | "ladder" | "spring") => {
                    flag.to_owned()
                }
                _ => "treat".into(),
            };
            let cause = format!("--{flag} {:?} names nothing in this map", rule.name);
            return Err(FileError::new(cause).help(cast.contents()));
        }

        // A tile that marks the start is no ground, and what is wrong with the ground comes first.
        let picked = cast.pick_ends(options);
        let guesses = cast.find_ground(self);
        let tile_size = cast.tile_size(options).ok_or_else(|| cast.which_is_solid(options))?;
        picked.and_then(|()| cast.pick_ends(options))?;

        let (frame, grid) = Frame::of(self, tile_size)?;
        let mut draft = Painter::paint(self, &cast, frame, grid)?;
        cast.place_ends(&mut draft, frame, options)?;
        self.sky.into_iter().for_each(|sky| draft.grid.set_sky(sky));
        self.sides.into_iter().for_each(|sides| draft.grid.set_sides(sides));
        draft
            .notes
            .extend(guesses.into_iter().chain(cast.numbering()).chain(self.notes.iter().cloned()));
        draft.left_out.extend(self.left_out.iter().cloned());
        draft.rules_used = cast.rules.iter().map(|(rule, _)| rule.name.clone()).collect();
        draft.rules_idle = idle.into_iter().map(|rule| rule.name).collect();
        let mut advice = cast.how_to_mark();
        if self.is_one_of_several {
            advice +=
                "\n  flags apply to every level of the project unless --level-name NAME picks one";
        }
        if !self.neighbours.is_empty() {
            advice += "\n  --rooms joined checks it as one level with its neighbours";
        }
        draft.finish(options, &advice)
    }
}
