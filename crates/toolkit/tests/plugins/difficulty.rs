use bevy_app::App;
use surefoot_toolkit::difficulty::{DifficultyPlugin, Pacing, Rating, SetRating, StageEnded};

use crate::{app_of, get, ticks};

fn after(app: &mut App, ending: StageEnded) -> i32 {
    app.world_mut().write_message(ending);
    ticks(app, 2);
    get::<Rating>(app).get()
}

#[test]
fn the_rating_follows_how_stages_end_by_the_pacing() {
    let endings = [StageEnded::cleared(0, 0), StageEnded::died(1, 4), StageEnded::died(1, 5)];
    for (pacing, expected) in [
        (Pacing::Ramp, [58, 58, 58]),
        (Pacing::Fixed, [50, 50, 50]),
        (Pacing::Adaptive, [66, 66, 41]),
    ] {
        // Twice, as when another plugin brings it along.
        let mut app = app_of((DifficultyPlugin, DifficultyPlugin));
        app.insert_resource(pacing).world_mut().trigger(SetRating(Rating::new(50)));
        assert_eq!(endings.map(|ending| after(&mut app, ending)), expected, "{pacing:?}");
    }
}
