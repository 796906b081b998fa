//! What the inspector shows over a graveyard.

use std::sync::Arc;

use surefoot_game::{Overlay, Survey};
use surefoot_physics::{TICKS_PER_SECOND, Ticks};
use surefoot_sketch::{Ink, Sketch, Spot};

use crate::map::{Ground, TileSet};
use crate::network::near_paths;
use crate::pixel::Pixel;
use crate::prover::{Escape, Safety, Timetable};
use crate::{Digger, Yard, picture};

pub(super) fn survey(yard: Arc<Yard>) -> Survey {
    let timetable = Timetable::of(&yard, 0);
    let safety = Safety::of(&yard, &timetable);
    let escape = Escape::find(&yard, Digger::entering(&yard), Ticks::ZERO);
    let walled_in = yard.mounds.iter().find(|&&mound| !timetable.open.contains(mound));
    let (beatable, verdict) = match (&escape, walled_in) {
        (Some(escape), _) => {
            let seconds = escape.inputs.ticks().0.div_ceil(TICKS_PER_SECOND);
            (Some(true), format!("Beatable: every part and out unseen in {seconds} seconds."))
        }
        (None, Some(mound)) => {
            (Some(false), format!("Unbeatable: the grave at {mound} is walled in."))
        }
        (None, None) => (None, "Undecided: no way past the guards was found.".into()),
    };
    let summary = match safety.first_flaw().filter(|_| beatable != Some(false)) {
        Some((why, at)) => format!("{verdict} It is unfair: {why} at {at}."),
        None => verdict,
    };
    let overlays = overlays(&yard, &timetable, &safety, escape.as_ref());
    let explain = Box::new(move |spot| explain(&yard, &timetable, spot));
    Survey { beatable, summary, overlays, explain: Some(explain), stale_at: None }
}

fn overlays(
    yard: &Yard,
    timetable: &Timetable,
    safety: &Safety,
    escape: Option<&Escape>,
) -> Vec<Overlay> {
    let tiles = |name, help, ink, shown, tiles: TileSet| {
        let mut sketch = Sketch::default();
        sketch.tiles(tiles.iter(), ink);
        Overlay { name, help, ink, shown, sketch }
    };
    let shelters = timetable.shelters();
    let cut_off = yard.map.select(Ground::is_walkable) - timetable.open;
    let near = near_paths(&yard.map, &yard.paths, yard.path_rules.reach);
    vec![
        tiles(
            "Watched",
            "Tiles that a guard lights or crosses at some time",
            Ink::Reach,
            true,
            timetable.open - shelters,
        ),
        tiles(
            "Hiding places",
            "Tiles where the hero can wait for ever",
            Ink::Stand,
            false,
            shelters,
        ),
        tiles(
            "Dead ends",
            "Hiding places with no way to the gate",
            Ink::DeadEnd,
            true,
            safety.dead_ends,
        ),
        tiles(
            "Out of reach",
            "Open ground that cannot be walked to",
            Ink::OutOfReach,
            false,
            cut_off,
        ),
        tiles(
            "Near a path",
            "The ground that counts toward min_path_share",
            Ink::Envelope,
            false,
            near,
        ),
        Overlay {
            name: "Rounds",
            help: "Where each guard walks",
            ink: Ink::Hazard,
            shown: true,
            sketch: picture::rounds(yard),
        },
        Overlay {
            name: "Proof",
            help: "A way to every part and out, with the graves in order",
            ink: Ink::Path,
            shown: true,
            sketch: escape.map(picture::trail).unwrap_or_default(),
        },
    ]
}

fn explain(yard: &Yard, timetable: &Timetable, [x, y]: Spot) -> Option<(String, Sketch)> {
    let at = Pixel::new(x.floor() as i32, y.floor() as i32).tile();
    let sentence = match yard.map.get(at) {
        Ground::Outside => return None,
        Ground::Headstone => "A headstone blocks the way, but light passes over it.".into(),
        ground if ground.blocks_sight() => "This blocks both the way and the light.".into(),
        _ if !timetable.open.contains(at) => "This cannot be walked to from the gate.".into(),
        _ => match timetable.danger(at) {
            0 => "A hiding place: no guard ever threatens the middle of this tile.".into(),
            percent => format!("A hero standing here is caught {percent}% of the time."),
        },
    };
    let mut sketch = Sketch::default();
    sketch.tile(at, Ink::Focus);
    Some((format!("{at}: {sentence}"), sketch))
}
