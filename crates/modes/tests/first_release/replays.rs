//! Stored replays end as they did, with the same hash.

use std::path::Path;

use surefoot_game::{Headless, Replay, Summary};
use surefoot_modes::MODES;
use surefoot_physics::{Grid, Tile};

use crate::{assert_golden, here};

#[test]
fn stored_replays_keep_their_hashes() {
    let proofs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../saves/tests/fixtures");
    let proofs = MODES.names().take(5).map(|mode| proofs.join(format!("replay-{mode}-v1.json")));
    let played = ["shots", "mishaps"].map(|name| here(&format!("stored/{name}.json")));
    let describe = |path: &Path| {
        let replay = Replay::load(path, MODES).unwrap();
        let summary = Headless::replay(&replay);
        let saved_again = Replay::from_json(&replay.to_json(), MODES).unwrap();
        assert_eq!(Headless::replay(&saved_again), summary);
        let Summary { outcome, ticks, score, hits, state_hash, .. } = summary;
        let name = path.file_name().unwrap().display();
        format!("{name}: {outcome:?} in {} with {score} points, {hits} hits, {state_hash}", ticks.0)
    };
    let lines: Vec<_> = proofs.chain(played).map(|path| describe(&path)).collect();
    assert_golden("replays.txt", &lines);
}

/// The hash leaves the tiles out.
#[test]
fn cracked_blocks_break_and_grow_back_on_the_same_ticks() {
    let replay = Replay::load(&here("stored/shots.json"), MODES).unwrap();
    let mut game = Headless::new(replay.mode, &replay.hero);
    game.begin(replay.attempts[0].course.clone());
    let (mut lines, mut before) = (Vec::new(), Vec::new());
    for (tick, buttons) in (1..).zip(replay.attempts[0].inputs.iter()) {
        game.tick(buttons);
        let tiles = game.world().resource::<Grid>().as_slice();
        let whole: Vec<_> = (0..tiles.len()).filter(|&at| tiles[at] == Tile::Cracked).collect();
        if whole != before {
            lines.push(format!("tick {tick}: {whole:?}"));
        }
        before = whole;
    }
    assert_golden("cracked.txt", &lines);
}
