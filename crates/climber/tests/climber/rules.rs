use surefoot_physics::{Grid, Tile, TilePos, Tiles};
use surefoot_scoring::Lives;
use surefoot_tick::Outcome;

use crate::{body, game, hold};

#[test]
fn a_hit_costs_a_life_and_returns_the_hero_and_the_third_ends_the_game() {
    let mut game = game("S....^.E\n########");
    game.play(&hold(50, "R"));
    game.play(&hold(40, ""));
    assert_eq!(*game.world().resource::<Lives>(), Lives(Some(2)));
    assert_eq!(body(&mut game).tile(), TilePos::new(0, 0));
    assert_eq!(game.play(&hold(600, "R")), Outcome::Died);
    assert_eq!(game.summary().hits, 3);
}

#[test]
fn the_hero_returns_to_the_last_checkpoint_passed() {
    let mut game = game("S......c...^E\n#############");
    game.play(&hold(110, "R"));
    game.play(&hold(40, ""));
    assert_eq!((game.summary().hits, body(&mut game).tile()), (1, TilePos::new(7, 0)));
}

#[test]
fn walkers_and_flyers_hurt_unless_they_are_shot_first() {
    for level in
        ["############\nS......w...E\n############", "############\nS......f...E\n############"]
    {
        let (mut unarmed, mut armed) = (game(level), game(level));
        unarmed.play(&hold(100, "R"));
        assert_eq!(unarmed.summary().hits, 1);
        assert_eq!(armed.play(&hold(200, "RF")), Outcome::Finished);
        assert_eq!(armed.summary().hits, 0);
    }
}

#[test]
fn a_shot_stops_at_a_wall() {
    let mut game = game("S.#%.E\n######");
    game.play(&hold(100, "RF"));
    assert_eq!(game.world().resource::<Grid>().tile(TilePos::new(3, 0)), Tile::Cracked);
}

#[test]
fn a_cracked_block_breaks_and_grows_back_but_never_onto_the_hero() {
    let block =
        |game: &surefoot_game::Headless| game.world().resource::<Grid>().tile(TilePos::new(2, 1));
    let mut game = game("####E\nS.%##\n#####");
    game.play(&hold(1, "F"));
    game.play(&hold(400, "R"));
    assert_eq!((block(&game), body(&mut game).tile().x), (Tile::Empty, 2));
    game.play(&hold(40, "L"));
    assert_eq!(block(&game), Tile::Cracked);
}

#[test]
fn holding_up_aims_upward() {
    let mut game = game("%E\n..\nS%\n##");
    game.play(&hold(12, "UF"));
    let grid = game.world().resource::<Grid>();
    assert_eq!(
        [(0, 0), (1, 2)].map(|(x, y)| grid.tile(TilePos::new(x, y))),
        [Tile::Empty, Tile::Cracked]
    );
}
