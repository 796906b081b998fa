use surefoot_physics::{
    Colour, Feature, Level, Lift, Point, Sides, Sky, Stance, Subpixels, Ticks, TilePos,
};

use crate::play::Play;

const TOWER: &str = "
    ....E
    ##H##
    ..H..
    ..H..
    S.H..
    #####";

#[test]
fn a_ladder_is_climbed_to_its_top_stood_on_and_climbed_down() {
    let mut play = Play::new("", TOWER);
    play.until("RU", |play| play.y() == 1.0);
    assert!(play.grounded() && play.stance() == Stance::Free, "it stands at once");
    assert_eq!((play.hold("U", 30).y(), play.highest()), (1.0, 1.0));
    play.until("D", |play| play.grounded() && play.y() > 1.0);
    assert_eq!((play.x(), play.y()), (2.5, 5.0));
}

#[test]
fn a_climber_stays_where_it_stops_and_can_jump_off_or_let_go() {
    let mut play = Play::new("", TOWER);
    play.until("RU", |play| play.y() < 4.5);
    let height = play.y();
    assert_eq!(play.hold("", 60).y(), height);
    let mut dropping = Play { log: Vec::new(), level: play.level.clone(), ..play };
    assert!(play.hold("RJ", 14).highest() < height - 1.0 && play.x() > 3.0, "{:?}", play.actor);
    assert_eq!(dropping.hold("DJ", 10).hold("", 20).y(), 5.0);
    assert!(dropping.highest() >= height);
}

#[test]
fn a_hero_that_cannot_climb_passes_a_ladder_by() {
    let mut play = Play::new("climb_speed = 0", TOWER);
    assert_eq!((play.hold("RU", 60).y(), play.highest()), (5.0, 5.0));
}

#[test]
fn a_hero_as_big_as_the_holes_is_lined_up_with_them() {
    let level = "
        ##H##
        ##H.E
        ##H##
        S.H##
        #####";
    let mut play = Play::new("width = 1\nheight = 1\njump_height = 0", level);
    play.until("RU", |play| play.y() < 2.4);
    play.until("R", Play::finished);
}

#[test]
fn a_rope_is_walked_on_to_followed_and_let_go_of() {
    let level = "S____.E\n#....##\n#######";
    let mut play = Play::new("jump_height = 0", level);
    play.until("R", Play::finished);
    assert!(play.log.iter().all(|(actor, ..)| actor.body.feet.y == Subpixels::TILE));

    let mut play = Play::new("", level);
    play.until("R", |play| play.x() > 3.0);
    assert_eq!(play.hold("", 30).stance(), Stance::Hanging);
    assert!(play.hold("J", 20).y() < -1.0);
    assert_eq!((play.hold("", 60).stance(), play.y()), (Stance::Hanging, 1.0));
    assert_eq!(play.hold("D", 2).hold("", 30).y(), 2.0);
}

#[test]
fn hills_take_no_longer_than_the_flat_and_the_feet_never_leave_them() {
    let hills = r"
        ............/\.............
        .../\....uU####Nn..........
        S./##\../########\/#\uUNn.E
        ###########################";
    let flat = "S.........................E\n###########################";
    for hero in
        ["", "run_speed = 30", "width = 0.25\nrun_speed = 20", "width = 2", "run_speed = 1.5"]
    {
        let run = |level: &str, buttons, from: f64, to: f64| {
            let mut level: Level = level.parse().unwrap();
            level.start.x = from as i32;
            let mut play = Play::of(hero, level);
            let ticks = play.until(buttons, |play| (play.x() - to) * (to - from) >= 0.0);
            assert!(play.log.iter().all(|(actor, ..)| actor.body.grounded), "{hero}");
            ticks
        };
        assert_eq!(run(hills, "R", 0.0, 25.0), run(flat, "R", 0.0, 25.0), "{hero}");
        assert_eq!(run(hills, "L", 26.0, 2.0), run(flat, "L", 26.0, 2.0), "{hero}");
    }
}

#[test]
fn a_slope_ends_cleanly_at_a_wall_and_its_back_is_one() {
    let mut play = Play::new("", "..#E\nS/##\n####");
    assert_eq!((play.hold("R", 60).y(), play.grounded()), (1.0, true));
    assert_eq!((play.hold("L", 60).y(), play.x()), (2.0, 0.3125));
    let mut play = Play::new("", "S.\\E\n####");
    assert_eq!((play.hold("R", 60).y(), play.x()), (1.0, 2.0 - 0.3125));
}

#[test]
fn a_hero_stands_still_on_a_slope_and_jumps_as_high_from_it() {
    let mut play = Play::new("", "../E\nS/##\n####");
    play.until("R", |play| play.y() < 1.8);
    let (x, y) = (play.hold("", 20).x(), play.y());
    assert_eq!((play.hold("", 60).x(), play.y()), (x, y));
    assert!((y - play.hold("J", 40).highest() - 3.4).abs() < 0.03);
}

#[test]
fn a_start_within_a_slope_is_on_top_of_it() {
    let mut level: Level = "..E\nS..\n###".parse().unwrap();
    level.grid.set_feature(level.start, Feature::Slope { left: 0, right: 16 });
    assert_eq!(Play::of("", level).y(), 2.0 - 0.8125);
}

#[test]
fn part_tiles_block_only_where_they_are_solid() {
    assert_eq!(Play::new("", "SE\n..\nh.\n##").hold("", 40).y(), 2.5);
    assert_eq!(Play::new("", "SE\n..\nt.\n##").hold("", 40).y(), 2.0);
    assert_eq!(Play::new("", "mE\n..\nS.\n##").hold("J", 40).highest(), 0.5 + 0.875);
    Play::new("height = 0.75", "S.t.E\n#####").until("R", Play::finished);
    assert!(Play::new("", "S.t.E\n#####").hold("R", 60).x() < 2.0);
}

#[test]
fn spikes_kill_from_their_own_side_of_the_tile() {
    assert!(Play::new("", "vE\n..\nS.\n##").hold("J", 30).harmed());
    assert!(!Play::new("height = 0.625", "S.v.E\n#####").hold("R", 60).harmed());
    for (level, touched_at) in [("S.<E\n####", 2.625), ("S.>E\n####", 2.0), ("S.!E\n####", 2.0)] {
        let mut play = Play::new("", level);
        play.until("R", Play::harmed);
        assert!((0.0..0.13).contains(&(play.x() + 0.3125 - touched_at)), "{level}");
    }
}

#[test]
fn a_spring_throws_to_one_height_however_it_is_touched() {
    for (level, buttons) in
        [("SJ#E\n####", "R"), ("S..E\n....\nJ...\n####", ""), ("S..E\n#J##", "R")]
    {
        let mut play = Play::new("spring_height = 9\njump_height = 0", level);
        let base = f64::from(play.level.grid.features().next().unwrap().0.y + 1);
        play.until(buttons, |play| play.count(|feats| feats.sprang) > 0);
        let rise = base - play.hold("", 50).highest();
        assert!((9.0..9.05).contains(&rise), "{rise} in {level}");
        assert_eq!(play.count(|feats| feats.sprang), 1);
    }
    let mut level: Level = "S.E\n...\n###".parse().unwrap();
    level.grid.set_feature(TilePos::new(0, 1), Feature::Spring(4 * 40));
    let mut play = Play::of("gravity = 400", level);
    assert!((-38.1..=-38.0).contains(&play.hold("", 40).highest()));
}

#[test]
fn ice_is_slow_to_stop_on_and_a_conveyor_carries() {
    let skid = |floor: &str| {
        let mut play = Play::new("", &format!("S{}E\n{}", ".".repeat(20), floor.repeat(22)));
        let from = play.hold("R", 60).x();
        play.hold("", 120).x() - from
    };
    assert!(skid("I") > 8.0 * skid("#"));
    let carried = Play::new("", "S.......E\n)))))))))").hold("", 60).x() - 0.5;
    assert!((carried - 3.0).abs() < 0.1, "{carried}");
}

#[test]
fn a_block_crumbles_under_a_hero_who_stays_and_comes_back_when_it_is_clear() {
    let mut play = Play::new("", "S.E\nC##\n..#\n###");
    assert_eq!(play.until("", |play| !play.grounded()), 30);
    play.until("", Play::grounded);
    let block = TilePos::new(0, 1);
    let ticks = play.until("", |play| !play.actor.kit.is_gone(&play.level.grid, block));
    assert!((150..180).contains(&ticks), "{ticks}");

    let mut play = Play::new("", "S.E\nC##\n###");
    play.hold("", 600);
    assert!(play.actor.kit.is_gone(&play.level.grid, block), "the hero is in it");
    let bridge = format!("S{}E\n#{}#", ".".repeat(40), "C".repeat(40));
    Play::new("", &bridge).until("R", Play::finished);
}

#[test]
fn a_swimmer_sinks_slowly_rests_at_the_surface_and_leaps_out() {
    let level = "S..E\n~~##\n~~##\n~~##\n~~##\n~~##\n####";
    for hero in ["", "jump_height = 0", "height = 2"] {
        let mut play = Play::new(hero, level);
        assert!(play.until("", Play::grounded) > 90);
        assert_eq!(play.hold("U", 200).stance(), Stance::Swimming);
        assert_eq!(play.count(|feats| feats.splashed), 1);
        play.until("RJ", Play::finished);
    }
}

#[test]
fn a_door_opens_to_its_own_key_only() {
    assert!(Play::new("", "SrD.E\n#####").hold("R", 90).x() < 2.0);
    let mut play = Play::new("", "SkD.E\n#####");
    play.until("R", Play::finished);
    assert_eq!(play.count(|feats| feats.key == Some(Colour::Gold)), 1);
}

#[test]
fn shots_throw_switches_and_break_cracked_blocks() {
    Play::new("", "s..S.B.E\n########").hold("LF", 1).until("R", Play::finished);
    Play::new("", "S.%%%%.E\n########").until("RF", Play::finished);
    assert!(Play::new("", "S.h%.E\n######").hold("F", 60).actor.kit.has_shot_in_flight());
}

#[test]
fn a_lift_keeps_its_rider_through_every_turn() {
    let level = "
        ...::::E
        ...:....
        S..:....
        L:::....";
    let mut play = Play::new("", level);
    let lift = play.level.grid.lifts()[0].clone();
    let offset = |play: &Play| play.actor.body.feet.x - lift.rect(play.actor.kit.clock()).left;
    let first = offset(&play);
    for _ in 0..2 * lift.period().0 {
        assert!(play.hold("", 1).grounded());
        assert_eq!(offset(&play), first);
    }
    assert_eq!(play.highest(), 0.0);
}

#[test]
fn a_wall_or_a_ceiling_takes_the_rider_off_a_lift_unhurt() {
    for (level, to) in
        [("..#E\nS.#.\n....\n####", (3, 2)), ("#..E\n....\nS...\n....\n####", (0, -1))]
    {
        let mut level: Level = level.parse().unwrap();
        let tile = |x, y| Point::new(Subpixels::tiles(x), Subpixels::tiles(y));
        let path = vec![tile(0, level.start.y + 1), tile(to.0, to.1)];
        level.grid.add_lift(Lift::new(Subpixels::TILE, path, Ticks(600)).unwrap());
        let floor = f64::from(level.grid.height() - 1);
        let mut play = Play::of("", level);
        play.until("", |play| play.y() == floor);
        assert!(!play.harmed() && play.x() < 2.0 && play.highest() > 1.8);
    }
}

#[test]
fn a_rising_lift_picks_up_a_hero_on_the_floor_that_it_comes_through() {
    let mut level: Level = "..E\n...\nS..\n===\n...".parse().unwrap();
    let path = [4, 1].map(|y| Point::new(Subpixels::ZERO, Subpixels::tiles(y)));
    level.grid.add_lift(Lift::new(Subpixels::TILE, path.to_vec(), Ticks(200)).unwrap());
    let mut play = Play::of("", level);
    assert_eq!((play.hold("", 195).highest(), play.y()), (1.0, 3.0));
}

#[test]
fn the_edges_are_what_they_are_set_to() {
    let with = |sky, sides| {
        let mut level: Level = "S.#.E\n#####".parse().unwrap();
        level.grid.set_sky(sky);
        level.grid.set_sides(sides);
        Play::of("", level)
    };
    assert_eq!(with(Sky::Closed, Sides::Walls).hold("J", 30).highest(), 0.875);
    assert!(with(Sky::Open, Sides::Open).hold("L", 60).harmed());
    with(Sky::Closed, Sides::Wrap).until("L", Play::finished);
}
