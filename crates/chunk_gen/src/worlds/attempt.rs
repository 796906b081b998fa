//! One try at one chunk: lay it out, prove it, then make it as dangerous as its rating asks.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};
use surefoot_difficulty::{Dice, Skill};
use surefoot_physics::{Buttons, Grid, Hero, Physics, Rect, Subpixels, Tile, TilePos};

use super::draft::canvas::{FLOOR, Piece, TOP};
use super::draft::layout::{Layout, Site};
use super::draft::spikes::Trial;
use super::draft::{flood, natives, scenery, spikes};
use super::foe::{Kind, PERIOD};
use super::idea::Lesson;
use super::need::needless;
use super::note::{Listener, Note};
use super::room::Room;
use super::strays::dead_ends;
use super::way::model::{End, Player};
use super::way::moves::Stop;
use super::way::scene::{Moment, Perch, Scene};
use super::way::search::Way;
use super::way::steering::slip;
use crate::Recipe;

/// Goes of the modelled player at each chunk.
const TRIALS: usize = 10;
/// Its goes at the finished chunk.
const RETRIALS: usize = 6;
/// A chunk in which it is lost more often than this, before anything harmful is added, is no fun.
const MOST_BARE_LOSS: f64 = 0.2;

/// What a try starts from.
pub(crate) struct Attempt<'a, 'l> {
    pub(crate) number: u32,
    pub(crate) site: Site<'a>,
    pub(crate) recipe: &'a Recipe,
    pub(crate) hero: &'a Hero,
    pub(crate) physics: &'a Physics,
    pub(crate) start: TilePos,
    pub(crate) arrival: Moment,
    /// The chance of a hit that the chunk should have.
    pub(crate) risk: f64,
    pub(crate) dice: &'a mut Dice,
    pub(crate) listener: &'a mut Option<Listener<'l>>,
}

/// A chunk that has passed, in the tiles of its draft.
pub(crate) struct Passed {
    pub(crate) grid: Grid,
    pub(crate) room: Room,
    pub(crate) way: Way,
    pub(crate) trail: Vec<Rect>,
    /// The first column of the next hatch.
    pub(crate) exit: i32,
    /// The chance of a hit that the modelled player was seen to run.
    pub(crate) risk: f64,
}

/// A few words on why a try was thrown away.
pub(crate) type Fault = &'static str;

impl Attempt<'_, '_> {
    pub(crate) fn run(&mut self) -> Result<Passed, Fault> {
        let layout = self.site.lay_out(self.dice).ok_or("no layout fits")?;
        let Layout { mut canvas, ledges, way_out, guardian, gem } = layout;
        let brief = self.site.brief;
        let mut room = Room {
            world: brief.world,
            lesson: brief.lesson,
            ideas: brief.ideas.clone(),
            start: self.start,
            foes: guardian.into_iter().collect(),
            gems: gem.into_iter().collect(),
            flood: None,
        };
        self.tell(&canvas.grid, &room, "Ledges are laid from hatch to hatch.", &[], &[]);
        let from_template = self.dice.random_bool(self.recipe.template_share);
        let template = self.recipe.templates.choose(self.dice).filter(|_| from_template);
        let rock = scenery::add(
            &mut canvas,
            &ledges,
            template,
            (self.site.temper.stride.step, self.recipe.world.rock),
            self.dice,
        );
        let text = match template {
            Some(_) => "A template adds rock wherever it gives no new foothold.",
            None => "Rock is added at random, wherever it gives no new foothold.",
        };
        self.tell(&canvas.grid, &room, text, &rock, &[]);
        let mut grid = canvas.grid;
        let judged = self.judge(&mut grid, &mut room);
        if let Some(listener) = self.listener {
            let (text, tiles) = match &judged {
                Ok(_) => ("Kept: every standing place has a way on.", &[][..]),
                Err((fault, tiles)) => (*fault, &tiles[..]),
            };
            let (chunk, kept) = (self.number, Some(judged.is_ok()));
            listener(Note { chunk, grid: &grid, room: &room, text, kept, tiles, trails: &[] });
        }
        let (way, risk) = judged.map_err(|(fault, _)| fault)?;
        let trail = self.trail(&grid, &room, &way);
        Ok(Passed { grid, room, way, trail, exit: way_out.left, risk })
    }

    fn judge(
        &mut self,
        grid: &mut Grid,
        room: &mut Room,
    ) -> Result<(Way, f64), (Fault, Vec<TilePos>)> {
        let fault = |why: Fault| (why, Vec::new());
        if needless(room, grid, self.hero).is_some() {
            return Err(fault("an idea is not needed"));
        }
        self.tell(grid, room, "With any of its ideas taken away, it is unbeatable.", &[], &[]);
        let mut way = self.way(grid, room).ok_or(fault("exit out of reach"))?;
        let bare = self.trail(grid, room, &way);
        self.tell(grid, room, "A way through is found, and played.", &[], &[&bare]);
        let is_safe = room.lesson == Lesson::Teach;
        if !is_safe {
            way = self.add_foes(grid, room, &bare).unwrap_or(way);
        }
        let mut ways = self.trail(grid, room, &way);
        let mut trials = self.try_out(grid, room, &way).ok_or(fault("too hard without hazards"))?;
        if self.site.brief.flooded {
            room.flood =
                Some(flood::pace(grid, room, &ways, &trials, self.recipe.world.flood_slack));
        }
        let trails: Vec<&[Rect]> = trials.iter().map(|trial| &trial.trail[..]).collect();
        self.tell(grid, room, "The modelled player tries it ten times.", &[], &trails);
        if self.site.wants_gem {
            ways.extend(self.place_gem(grid, room, &way, &ways));
        }
        let amount = match is_safe {
            true => (0, 0.0),
            false => (self.recipe.world.spikes.draw(self.dice), self.risk),
        };
        let spiked =
            spikes::add(grid, room, &ways, &mut trials, amount, slip(self.physics), self.dice);
        self.tell(
            grid,
            room,
            "Spikes go where its slips take it, as the rating asks.",
            &spiked,
            &[],
        );

        // A tick is made in two parts, and spikes can catch the corner between them.
        if self.trail(grid, room, &way).len() < way.buttons.len() {
            return Err(fault("spikes on the way"));
        }
        let calm = room.calm();
        let scene = Scene::new(self.physics, grid, &calm);
        // A way that is found only from where the proof comes in is too fine for a person.
        let again = scene.way_out(scene.fresh_start()).ok_or(fault("no way after a hit"))?;
        room.gems.retain(|&gem| scene.way_to_place(scene.fresh_start(), gem).is_some());
        let stranded = dead_ends(&scene, again.keyless());
        if !stranded.is_empty() {
            return Err(("dead end", stranded));
        }
        // Hazards that were chosen to suit some trials always look safer in those than they are.
        let open = without_the_unknown(grid);
        let scene = Scene::new(self.physics, &open, room);
        let is_lost = |(end, _): &(End, Vec<Rect>)| !matches!(end, End::Out(_));
        let lost =
            if is_safe { 0 } else { self.goes(&scene, &way, RETRIALS).filter(is_lost).count() };
        Ok((way, f64::midpoint(spikes::risk(&trials), lost as f64 / RETRIALS as f64)))
    }

    fn way(&self, grid: &Grid, room: &Room) -> Option<Way> {
        Scene::new(self.physics, grid, room).way_out(self.arrival)
    }

    fn trail(&self, grid: &Grid, room: &Room, way: &Way) -> Vec<Rect> {
        Scene::new(self.physics, grid, room).trail(self.arrival, way)
    }

    /// Adds foes across `trail`, less any that leave no way. Returns the way past them, if any stay.
    fn add_foes(&mut self, grid: &Grid, room: &mut Room, trail: &[Rect]) -> Option<Way> {
        let (before, count) = (room.foes.len(), self.recipe.world.enemies.draw(self.dice));
        match room.foes.first() {
            Some(&it) => natives::add_missiles(room, it, grid, trail, count as u32 + 2, self.dice),
            None => natives::add(room, grid, trail, count, self.dice),
        }
        while room.foes.len() > before {
            if let Some(way) = self.way(grid, room) {
                let past = self.trail(grid, room, &way);
                self.tell(
                    grid,
                    room,
                    "Enemies cross the way, and it is found again.",
                    &[],
                    &[&past],
                );
                return Some(way);
            }
            room.foes.pop();
        }
        None
    }

    /// How the modelled player fares, and its trail, coming at `count` moments of the foes' round.
    fn goes(
        &mut self,
        scene: &Scene,
        way: &Way,
        count: usize,
    ) -> impl Iterator<Item = (End, Vec<Rect>)> {
        let mut now = self.arrival;
        (0..count).map(move |_| {
            let mut player =
                Player { scene, skill: Skill::MIDDLING, dice: self.dice, trail: Vec::new() };
            let end = player.attempt(now, way);
            (0..PERIOD / count as u32).for_each(|_| _ = scene.tick(&mut now, Buttons::NONE));
            (end, player.trail)
        })
    }

    /// Lets the modelled player try, and takes away the foes that catch it more than the rating asks.
    fn try_out(&mut self, grid: &Grid, room: &mut Room, way: &Way) -> Option<Vec<Trial>> {
        let (open, risk) = (without_the_unknown(grid), self.risk);
        let scene = Scene::new(self.physics, &open, room);
        let (mut ends, mut trials) = (Vec::new(), Vec::new());
        for (end, trail) in self.goes(&scene, way, TRIALS) {
            trials.push(Trial { trail, loss: f64::from(u8::from(!matches!(end, End::Out(_)))) });
            ends.push(end);
            let lost = ends.iter().filter(|end| matches!(end, End::Lost)).count();
            (lost as f64 <= MOST_BARE_LOSS.min(risk.max(0.0) + 0.11) * TRIALS as f64)
                .then_some(())?;
        }
        let mut gone = Vec::new();
        while spikes::risk(&trials) > self.risk + 0.5 / TRIALS as f64 {
            let is_by = |end: &End, foe| matches!(end, End::Caught(by) if *by == foe);
            let catches = |foe: usize| ends.iter().filter(|end| is_by(end, foe)).count();
            let may_go =
                |foe: &usize| !gone.contains(foe) && room.foes[*foe].kind != Kind::Guardian;
            let worst = (0..room.foes.len()).filter(may_go).max_by_key(|&foe| catches(foe));
            let Some(worst) = worst.filter(|&foe| catches(foe) > 0) else { break };
            trials
                .iter_mut()
                .zip(&ends)
                .filter(|(_, end)| is_by(end, worst))
                .for_each(|(it, _)| it.loss = 0.0);
            gone.push(worst);
        }
        let staying = room.foes.iter().enumerate().filter(|(foe, _)| !gone.contains(foe));
        room.foes = staying.map(|(_, foe)| *foe).collect();
        Some(trials)
    }

    /// Puts a gem on a ledge that `trail` keeps clear of, the one laid for it if that will do.
    /// Returns the trail from `way` to it and back.
    fn place_gem(&mut self, grid: &Grid, room: &mut Room, way: &Way, trail: &[Rect]) -> Vec<Rect> {
        let (laid, before) = (room.gems.pop(), room.clone());
        let scene = Scene::new(self.physics, grid, &before);
        let stops = way.steps.iter().map(|(_, stop)| stop);
        let is_aside = |at: &TilePos| {
            let around = at.rect().grown(Subpixels::pixels(10), Subpixels::ZERO);
            let is_underfoot = |side: i32| {
                let along = (0..).map(|steps| at.offset(side * steps, 0));
                let mut ledge = along.take_while(|&at| scene.perches.contains(&Perch::Floor(at)));
                ledge.any(|at| stops.clone().any(|stop| stop.perch == Perch::Floor(at)))
            };
            (TOP..FLOOR - 1).contains(&at.y)
                && Piece::at(grid, *at).is_air()
                && !trail.iter().any(|hull| hull.overlaps(around))
                && !is_underfoot(-1)
                && !is_underfoot(1)
        };
        let mut others: Vec<_> = scene.standing_places().collect();
        others.shuffle(self.dice);
        let detour = |gem: TilePos| {
            let is_level = |stop: &&Stop| matches!(stop.perch, Perch::Floor(at) if at.y >= gem.y);
            let fork = stops.clone().rfind(is_level).map_or(self.arrival, |stop| stop.moment);
            let there = scene.way_to_place(fork, gem)?;
            let turn = there.steps.last()?.1.moment;
            let is_back = |here: &Stop| stops.clone().any(|stop| stop.perch == here.perch);
            let back = scene.way_to(turn, fork.actor.body.feet, is_back)?;
            Some((gem, [scene.trail(fork, &there), scene.trail(turn, &back)].concat()))
        };
        let places = laid.into_iter().chain(others).filter(is_aside).take(2);
        let Some((gem, trail)) = { places }.find_map(detour) else { return Vec::new() };
        room.gems.push(gem);
        self.tell(grid, room, "A gem is fetched, with a way back.", &[gem], &[&trail]);
        trail
    }

    fn tell(
        &mut self,
        grid: &Grid,
        room: &Room,
        text: &str,
        tiles: &[TilePos],
        trails: &[&[Rect]],
    ) {
        if let Some(listener) = self.listener {
            listener(Note { chunk: self.number, grid, room, text, kept: None, tiles, trails });
        }
    }
}

/// The proof must keep out of what is not known of the next chunk, but a slip into it is no hit.
fn without_the_unknown(draft: &Grid) -> Grid {
    let mut open = draft.clone();
    draft.features().filter(|(at, _)| at.y < TOP).for_each(|(at, _)| open.set(at, Tile::Empty));
    open
}
