use surefoot_physics::{Body, Buttons, Hero, Level, Subpixels};

/// The body after each tick of `script`, until it is harmed.
fn play(hero: &Hero, level: &str, script: &[(usize, &str)]) -> Vec<Body> {
    let (level, physics): (Level, _) = (level.parse().unwrap(), hero.physics());
    let mut body = Body::at(level.start);
    let ticks = script
        .iter()
        .flat_map(|(ticks, letters)| vec![letters.parse::<Buttons>().unwrap(); *ticks]);
    ticks
        .map_while(|buttons| {
            (!physics.step(&mut body, buttons, &level.grid).harmed).then_some(body)
        })
        .collect()
}

fn peak(bodies: &[Body]) -> f64 {
    let highest = bodies.iter().map(|body| body.feet.y).min().unwrap();
    f64::from((bodies[0].feet.y - highest).0) / f64::from(Subpixels::TILE.0)
}

fn jumps(bodies: &[Body]) -> usize {
    bodies.windows(2).filter(|pair| pair[1].jumping && !pair[0].jumping).count()
}

const FLAT: &str = "S..........E\n############";

#[test]
fn a_held_jump_is_as_high_as_the_hero_file_says() {
    for height in [1.0, 2.4, 3.4, 7.0] {
        let hero = Hero::from_toml(&format!("jump_height = {height}")).unwrap();
        let reached = peak(&play(&hero, FLAT, &[(1, ""), (90, "J")]));
        assert!((height..height + 0.02).contains(&reached), "{reached} for {height}");
    }
}

#[test]
fn a_longer_hold_jumps_higher() {
    let peaks = [1, 5, 10, 20]
        .map(|hold| peak(&play(&Hero::default(), FLAT, &[(1, ""), (hold, "J"), (40, "")])));
    assert!(peaks.is_sorted_by(|low, high| low + 0.3 < *high), "{peaks:?}");
}

#[test]
fn speed_builds_up_and_friction_takes_it_away() {
    let bodies = play(&Hero::default(), FLAT, &[(1, ""), (20, "R"), (20, "")]);
    let speeds: Vec<_> = bodies.iter().map(|body| body.velocity.x).collect();
    assert!(Subpixels::ZERO < speeds[1] && speeds[1] < speeds[3] && speeds[3] < speeds[20]);
    assert_eq!(speeds[20], Hero::default().physics().run_speed);
    assert!(speeds[22] > Subpixels::ZERO && speeds[40] == Subpixels::ZERO);
}

#[test]
fn a_jump_counts_for_six_ticks_after_a_ledge_and_not_seven() {
    let ledge = format!("S..........E\n#...........{}", "\n.".repeat(8));
    let run = play(&Hero::default(), &ledge, &[(1, ""), (30, "R")]);
    let off = run.iter().position(|body| !body.grounded).unwrap();
    let late = |ticks: usize| {
        jumps(&play(&Hero::default(), &ledge, &[(1, ""), (off + ticks - 1, "R"), (3, "RJ")]))
    };
    assert_eq!((late(6), late(7)), (1, 0));
}

#[test]
fn a_press_waits_six_ticks_for_a_floor_and_not_seven() {
    let drop = "SE\n..\n..\n##";
    let lands =
        play(&Hero::default(), drop, &[(60, "")]).iter().position(|body| body.grounded).unwrap();
    let early =
        |ticks: usize| jumps(&play(&Hero::default(), drop, &[(lands + 1 - ticks, ""), (20, "J")]));
    assert_eq!((early(6), early(7)), (1, 0));
}

#[test]
fn a_clipped_corner_is_slipped_round_only_with_corner_correction() {
    let overhang = "E.\n.#\n..\nS.\n##";
    let script = [(1, ""), (6, "R"), (10, ""), (40, "J")];
    assert!(
        peak(&play(&Hero::from_toml("corner_correction = 7").unwrap(), overhang, &script)) > 3.0
    );
    assert!(
        peak(&play(&Hero::from_toml("corner_correction = 0").unwrap(), overhang, &script)) < 1.2
    );
}

#[test]
fn a_platform_is_passed_from_below_and_stood_on_from_above() {
    let last = *play(&Hero::default(), "E\n.\n.\n=\nS\n#", &[(1, ""), (80, "J")]).last().unwrap();
    assert!(last.grounded);
    assert_eq!(last.tile().y, 2);
}

#[test]
fn spikes_and_the_pit_kill_and_the_sides_are_walls() {
    let survives = |level, letters| play(&Hero::default(), level, &[(90, letters)]).len() == 90;
    assert!(!survives("S.^E\n####", "R"));
    assert!(!survives("S..E\n#..#", "R"));
    assert!(survives("S.^E\n####", "L"));
}

#[test]
fn only_a_double_jumper_jumps_in_the_air_and_only_a_glider_glides() {
    let hero = |name| Hero::built_in(name).unwrap();
    let twice = [(1, ""), (16, "J"), (1, ""), (16, "J"), (1, ""), (16, "J")];
    assert!((4.3..4.5).contains(&peak(&play(&hero("doubler"), FLAT, &twice))));
    assert!(peak(&play(&hero("default"), FLAT, &twice[..4])) < 3.5);
    let airtime = |name| {
        play(&hero(name), FLAT, &[(1, ""), (200, "J")]).iter().filter(|body| !body.grounded).count()
    };
    assert!(airtime("glider") > airtime("default") * 3 / 2);
}

#[test]
fn the_fastest_hero_does_not_pass_through_a_wall_or_a_floor() {
    let hero = Hero::from_toml(
        "run_speed = 30\nacceleration = 2000\nmax_fall_speed = 50\ngravity = 140\nwidth = 0.25",
    )
    .unwrap();
    let shaft = format!("S..#E{}\n=====", "\n...#.".repeat(30));
    let last = *play(&hero, &shaft, &[(120, "R")]).last().unwrap();
    assert_eq!((last.tile().x, last.tile().y, last.grounded), (2, 30, true));
}
