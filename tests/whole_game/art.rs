use std::collections::BTreeSet;

use bevy::ecs::system::RunSystemOnce;
use bevy::prelude::*;
use surefoot_difficulty::Setting;
use surefoot_game::Headless;
use surefoot_modes::MODES;
use surefoot_physics::{Buttons, Feature, Hero, Level, Quarters, TilePos};
use surefoot_scene::{Backdrop, Cue, CueKind, Layer, Look, Place, TileLayer};
use surefoot_view::{Art, MissingSprites};

use crate::session::{Session, climber, one_stage, watched};

fn sprites_in(world: &mut World) -> Vec<String> {
    let mut names: Vec<_> =
        world.query::<&Look>().iter(world).map(|look| look.sprite.to_string()).collect();
    names.extend(world.query::<&TileLayer>().iter(world).flat_map(TileLayer::sprites).cloned());
    names.extend(world.resource::<Backdrop>().0.iter().map(|layer| layer.sprite.to_string()));
    names
}

fn missing_in(session: &mut Session) -> Vec<String> {
    session.world().run_system_once(|missing: MissingSprites| missing.names()).unwrap()
}

#[test]
fn every_sprite_that_a_mode_shows_exists() {
    let art = surefoot::art();
    let requests = MODES.0.iter().flat_map(|&mode| {
        [0, 50, 100].map(|difficulty| (mode, one_stage(mode, 2, difficulty).request))
    });
    let worlds = ["glacier", "mine", "clockwork", "spire"].map(|world| {
        let mut request = one_stage(climber(), 2, 100).request;
        request.params.set("world", Setting::Choice(world.into())).unwrap();
        (climber(), request)
    });
    for (mode, request) in requests.chain(worlds) {
        let stage = mode.generate(&request, None).unwrap();
        let proof = stage.proof.unwrap();
        let careless = (0..600).map(|tick| Buttons::RIGHT.with(Buttons::FIRE, tick % 9 == 0));
        let mut shown = BTreeSet::new();
        for inputs in [proof, careless.collect()] {
            let mut game = Headless::new(mode, &request.hero).with_audience();
            game.begin(stage.course.clone());
            for &(ticks, buttons) in inputs.runs() {
                for _ in 0..ticks.0 {
                    game.tick(buttons);
                    shown.extend(sprites_in(game.world_mut()));
                }
            }
        }
        assert!(shown.len() > 3, "{} shows only {shown:?}", mode.about().name);
        shown.retain(|name| !name.is_empty() && !art.contains(name));
        assert!(shown.is_empty(), "{} shows {shown:?}", mode.about().name);
    }
}

#[test]
fn every_feature_has_a_picture_whatever_its_shape() {
    let art = surefoot::art();
    let odd = [
        Feature::Slope { left: 3, right: 9 },
        Feature::Part(Quarters(0x0660)),
        Feature::Shelf(2),
        Feature::Hazard(Quarters(1)),
        Feature::Spring(9),
        Feature::Conveyor(-3),
    ];
    for &feature in Feature::LETTERED.iter().chain(&odd) {
        let mut level: Level = "S..E\n####".parse().unwrap();
        let plain = shown_on(level.clone());
        level.grid.set_feature(TilePos::new(2, 0), feature);
        let new: Vec<_> = shown_on(level).into_iter().filter(|it| !plain.contains(it)).collect();
        assert!(
            !new.is_empty() && new.iter().all(|name| art.contains(name)),
            "{feature:?}: {new:?}"
        );
    }
}

fn shown_on(level: Level) -> Vec<String> {
    let mut game = Headless::new(climber(), &Hero::default()).with_audience();
    game.begin(surefoot_climber::stage_of(level).course);
    game.tick(Buttons::NONE);
    sprites_in(game.world_mut())
}

#[test]
fn every_hero_has_every_pose() {
    let art = surefoot::art();
    for hero in Hero::built_in_names() {
        let poses = "idle run jump fall glide shoot hurt cheer climb hang swim wall_slide dash";
        for pose in poses.split(' ') {
            assert!(art.contains(&format!("hero/{hero}/{pose}")), "{hero} cannot {pose}");
        }
    }
}

#[test]
fn the_view_finds_all_that_modes_effects_and_the_display_ask_of_it() {
    use CueKind::*;
    let mut session = Session::playing(one_stage(climber(), 1, 0));
    for &mode in MODES.0 {
        session.start(watched(one_stage(mode, 4, 100)));
        session.frames(10);
    }
    let kinds = [
        Break, Dig, Finish, Flap, Jump, KnockOut, Ricochet, Shoot, Splash, Dash, WallJump, Stroke,
        Gem,
    ];
    session.world().write_message_batch(kinds.map(|kind| Cue::new(kind, Place::default())));
    session.frames(2);
    assert_eq!(missing_in(&mut session), [""; 0]);

    session.world().spawn(Look::new("no/such", Layer::Props));
    session.frames(2);
    assert_eq!(missing_in(&mut session), ["no/such"]);
}

#[test]
fn a_bad_sheet_is_refused_with_its_place() {
    let cases = [
        ("00", "a.txt:1:1: expected a header"),
        ("[a] fps=x\n0", "a.txt:1:1: unknown option \"fps=x\""),
        ("// Note\n[a]\n00\n04", "a.txt:4:2: unknown pixel '4'"),
        ("[a]\n00 11\n00 1", "a.txt:3:1: expected 2 frames of 2 pixels"),
        ("[a]\n[b]\n0", "a.txt:1:1: a must be 1 to"),
        ("[a]\n0\n[a]\n1", "a.txt:3:1: there is already a sprite called a"),
    ];
    for (sheet, expected) in cases {
        let message = Art::parse([("a.txt", sheet)]).unwrap_err().to_string();
        assert!(message.starts_with(expected), "{message}");
    }
}

#[test]
fn a_sheet_saved_on_windows_is_read() {
    let art = Art::parse([("a.txt", "\u{feff}[a] fps=2 once\r\n0. .3 \r\n\r\n")]).unwrap();
    assert!(art.contains("a"));
}
