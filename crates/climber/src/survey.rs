//! The prover's findings as overlays.

use std::collections::BTreeSet;
use std::sync::Arc;

use bevy_ecs::world::World;
use surefoot_game::{Overlay, Survey, Task};
use surefoot_physics::{
    Actor, Body, Buttons, Goal, Hero, Inputs, Level, Physics, Subpixels, TILE_PIXELS, TilePos,
};
use surefoot_reachability::{HeroProver, LatestSurvey, Prover, Verdict};
use surefoot_sketch::{Ink, Shape, Sketch, spot};

/// In a level of more tiles than this, finding a route is too slow to do under the cursor.
const MOST_TILES_TO_ROUTE: i32 = 8000;

/// What a course knows beyond its tiles.
pub(crate) struct Extras {
    /// If it has enemies, the way past them, if one was found.
    pub(crate) past_enemies: Option<Option<Inputs>>,
    pub(crate) overlays: Vec<Overlay>,
}

/// Draws what the reachability plugin has found, or else finds it with `prover`.
pub(crate) fn begin(
    level: Arc<Level>,
    prover: HeroProver,
    world: &World,
    extras: impl FnOnce(&Prover) -> Extras + Send + 'static,
) -> Task<Survey> {
    let is_the_same_hero = world.get_resource::<Hero>() == Some(prover.hero());
    let known = LatestSurvey::of(world, &level).filter(|_| is_the_same_hero);
    Task::spawn(move || {
        let found = known.unwrap_or_else(|| Arc::new(prover.get().survey(&level)));
        let Extras { past_enemies, overlays } = extras(prover.get());
        let mut survey = survey(level, prover, found, past_enemies);
        survey.overlays.extend(overlays);
        survey
    })
}

fn survey(
    level: Arc<Level>,
    shared: HeroProver,
    found: Arc<surefoot_reachability::Survey>,
    past_enemies: Option<Option<Inputs>>,
) -> Survey {
    let prover = shared.get();
    let proof = past_enemies.as_ref().and_then(Option::as_ref).or(found.verdict.proof());

    let broken = found.way_breaks.map(|at| format!(" The hero gets as far as tile {}.", at.from));
    let mut summary = match (&found.verdict, proof) {
        (_, Some(proof)) => {
            format!("The proof reaches the exit in {:.1} s.", f64::from(proof.ticks().0) / 60.0)
        }
        (Verdict::Unbeatable, _) => "No input reaches the exit.".to_owned(),
        _ => "The search ran out of budget.".to_owned(),
    } + broken.as_deref().unwrap_or_default();
    if matches!(past_enemies, Some(None)) && proof.is_some() {
        summary += " No way past the enemies was found without shooting them.";
    }
    match found.dead_ends.len() {
        0 if proof.is_some() => summary += " No dead ends.",
        0 => {}
        count => summary += &format!(" Standing places with no way on: {count}."),
    }

    let of_tiles = |name, help, ink, shown, tiles: &[TilePos]| {
        let mut sketch = Sketch::default();
        sketch.tiles(tiles.iter().copied(), ink);
        Overlay { name, help, ink, shown, sketch }
    };
    let envelope: Vec<_> = found.envelope.tiles().filter(|&at| level.grid.contains(at)).collect();
    let overlays = vec![
        of_tiles(
            "Reachable",
            "Tiles that the hero can run, jump or fall through.",
            Ink::Reach,
            true,
            &found.reached,
        ),
        of_tiles(
            "Standing places",
            "Floors that the hero can get to from the start.",
            Ink::Stand,
            true,
            &found.standing,
        ),
        of_tiles(
            "Out of reach",
            "Floors that no input gets to.",
            Ink::OutOfReach,
            true,
            &found.out_of_reach,
        ),
        of_tiles(
            "Dead ends",
            "Floors that may be reached and have no proven way on.",
            Ink::DeadEnd,
            true,
            &found.dead_ends,
        ),
        of_tiles(
            "Envelope",
            "A generous bound. An exit outside it is out of reach.",
            Ink::Envelope,
            false,
            &envelope,
        ),
        Overlay {
            name: "Proof",
            help: "The path of the proof, with a dot wherever it jumps, dashes or shoots.",
            ink: Ink::Path,
            shown: true,
            sketch: proof.map(|proof| path_of(&level, prover.motion(), proof)).unwrap_or_default(),
        },
    ];
    let beatable =
        (proof.is_some() || found.verdict != Verdict::Undecided).then_some(proof.is_some());
    let explain = move |place: [f64; 2]| {
        let [x, y] = place.map(|pixels| (pixels / f64::from(TILE_PIXELS)).floor() as i32);
        explain(shared.get(), &level, &found, TilePos::new(x, y))
    };
    Survey { beatable, summary, overlays, explain: Some(Box::new(explain)), stale_at: None }
}

/// The path that `inputs` take from the start, through the middle of the hull, with its presses.
pub(crate) fn path_of(level: &Level, physics: &Physics, inputs: &Inputs) -> Sketch {
    let mut actor = Actor::at(level.start);
    let middle = |body: &Body| {
        let [x, y] = spot(body.feet);
        [x, y - f64::from(physics.height.pixel()) / 2.0]
    };
    let (mut line, mut presses) = (vec![middle(&actor.body)], Vec::new());
    let (mut sketch, mut held) = (Sketch::default(), Buttons::NONE);
    for buttons in inputs.iter() {
        if buttons.without(held).has(Buttons::JUMP | Buttons::DASH | Buttons::FIRE) {
            presses.push((Shape::Disc(middle(&actor.body), 2.0), Ink::Press));
        }
        let before = actor.body.feet.x;
        physics.act(&mut actor, buttons, &level.grid);
        // Through wrapping sides the line ends at one and begins again at the other.
        if (actor.body.feet.x - before).abs() > Subpixels::tiles(2) {
            sketch.add(Shape::Line(std::mem::take(&mut line)), Ink::Path);
        }
        line.push(middle(&actor.body));
        held = buttons;
    }
    sketch.add(Shape::Line(line), Ink::Path);
    sketch.shapes.extend(presses);
    sketch
}

fn explain(
    prover: &Prover,
    level: &Level,
    found: &surefoot_reachability::Survey,
    pointed: TilePos,
) -> Option<(String, Sketch)> {
    let (table, grid) = (prover.table(), &level.grid);
    if !(prover.motion().is_plain() && grid.is_plain()) {
        return grid.contains(pointed).then(|| explain_without_a_table(level, found, pointed));
    }
    let mut sketch = Sketch::default();
    // Pointing at a floor means the place on top of it.
    let place = [pointed, pointed.offset(0, -1)].into_iter().find(|&at| table.can_stand(grid, at));
    let Some(at) = place.filter(|&at| grid.contains(at)) else {
        let state = if found.reached.binary_search(&pointed).is_ok() {
            "moves pass through it, but there is nothing to stand on"
        } else if found.envelope.contains(pointed) {
            "inside the envelope, but no move in the table passes through it"
        } else {
            "no input gets here"
        };
        return grid.contains(pointed).then(|| (format!("Tile {pointed}: {state}."), sketch));
    };
    let mut moves = table.moves_from(grid, at);
    moves.sort_by_key(|each| each.script().ticks());
    let mut landings = BTreeSet::new();
    for each in moves.into_iter().filter(|each| landings.insert(each.landing())) {
        sketch.path(each.path(at), Ink::OtherPath);
        sketch.add(
            Shape::Disc(spot(at.offset(each.landing().x, each.landing().y).feet()), 2.0),
            Ink::OtherPath,
        );
    }
    sketch.tile(at, Ink::Focus);
    let is_reached = found.standing.binary_search(&at).is_ok();
    if is_reached && grid.width() * grid.height() <= MOST_TILES_TO_ROUTE {
        let mut to_here = level.clone();
        to_here.goal = Goal::Tiles(vec![at]);
        let guide = prover.guide(&to_here);
        if let Some(route) = guide.route(&guide.trip()) {
            sketch.append(path_of(level, prover.motion(), &route.inputs()));
        }
    }
    let state = match (is_reached, found.dead_ends.binary_search(&at).is_ok()) {
        (_, true) => "a dead end",
        (true, _) => "reached from the start",
        _ if found.envelope.can_stand(at) => "inside the envelope, but not reached by the table",
        _ => "out of reach",
    };
    let moves = match landings.len() {
        0 => "No move leads on from here.".into(),
        1 => "The thin line is the only move from here.".into(),
        count => format!("Thin lines are moves from here to {count} other places."),
    };
    let is_routed = sketch.shapes.iter().any(|(_, ink)| *ink == Ink::Path);
    let route = if is_routed { " The bold line is the way here." } else { "" };
    Some((format!("Standing place {at}: {state}. {moves}{route}"), sketch))
}

/// A move table knows nothing of features, so here there are no moves to draw.
fn explain_without_a_table(
    level: &Level,
    found: &surefoot_reachability::Survey,
    pointed: TilePos,
) -> (String, Sketch) {
    let is_in = |places: &[TilePos]| {
        [pointed, pointed.offset(0, -1)].into_iter().find(|at| places.binary_search(at).is_ok())
    };
    let places = [
        (&found.dead_ends, "a dead end"),
        (&found.standing, "a standing place, reached from the start"),
        (&found.out_of_reach, "a standing place out of reach"),
    ];
    let place = places.into_iter().find_map(|(places, state)| Some((is_in(places)?, state)));
    let (at, state) = place.unwrap_or(match found.reached.binary_search(&pointed) {
        Ok(_) => (pointed, "moves pass through it"),
        Err(_) if found.envelope.contains(pointed) => {
            (pointed, "inside the envelope, but no usual move passes through it")
        }
        Err(_) => (pointed, "no input gets here"),
    });
    let feature =
        level.grid.feature(pointed).map(|it| format!(" ({})", it.name().replace('_', " ")));
    let mut sketch = Sketch::default();
    sketch.tile(at, Ink::Focus);
    (format!("Tile {at}{}: {state}.", feature.unwrap_or_default()), sketch)
}
