//! The real program in a real window.

use std::collections::BTreeSet;
use std::fs::{self, File};

use bevy::prelude::With;
use surefoot_game::{Headless, Replay};
use surefoot_modes::MODES;
use surefoot_physics::Body;
use surefoot_tick::Avatar;
use tempfile::TempDir;

use crate::command_line::{assert_refused, surefoot};
use crate::virtual_screen::{Running, VirtualScreen, wait_for};

const GAME_BOY_GREENS: [u32; 4] = [0x0f380f, 0x306230, 0x8bac0f, 0x9bbc0f];

/// It fits on the canvas, so the camera stands still. The hero cannot leave the lower room.
const ROOM: &str = "\
############
#....E.....#
############
#..........#
#..........#
#S.........#
############
";
/// The canvas rows just above the floor, with [`ROOM`] standing on the canvas's bottom edge.
const HERO_ROWS: std::ops::Range<usize> = 185..199;

/// The canvas, if the window shows it enlarged `scale` times from `corner` in exactly four shades.
fn canvas_of(pixels: &[u32], width: usize, corner: [usize; 2], scale: usize) -> Option<Vec<u32>> {
    if pixels.iter().copied().collect::<BTreeSet<_>>() != GAME_BOY_GREENS.into() {
        return None;
    }
    let at = |x: usize, y: usize| pixels.get((corner[1] + y) * width + corner[0] + x).copied();
    let places = |scale| (0..216 * scale).flat_map(move |y| (0..384 * scale).map(move |x| (x, y)));
    let square = places(scale).all(|(x, y)| at(x, y) == at(x / scale * scale, y / scale * scale));
    square.then(|| places(1).map(|(x, y)| at(x * scale, y * scale)).collect())?
}

/// The column of the room, from 1 to 10, that holds the hero: the only dark thing in it.
fn hero_column(canvas: &[u32]) -> Option<usize> {
    let mut occupied = (1..=10).filter(|column| {
        let left = 96 + 16 * column;
        let tile = HERO_ROWS.flat_map(|y| &canvas[y * 384 + left..][..16]);
        tile.filter(|&&pixel| pixel == GAME_BOY_GREENS[0]).count() > 30
    });
    occupied.next().filter(|_| occupied.next().is_none())
}

#[test]
fn real_keys_move_the_hero_in_a_picture_of_four_shades() {
    let (screen, folder) = (VirtualScreen::start(), TempDir::new().unwrap());
    let file = |name| folder.path().join(name);
    fs::write(file("room.txt"), ROOM).unwrap();
    let mut game = surefoot(folder.path(), "--level room.txt --record run.json --data-dir data")
        .env("DISPLAY", &screen.display)
        .env("WINIT_X11_SCALE_FACTOR", "1")
        .env("XDG_RUNTIME_DIR", folder.path())
        .stderr(File::create(file("log")).unwrap())
        .spawn()
        .map(Running)
        .unwrap();
    let window = screen.focus(&mut game);
    let hero = |width, corner, scale| {
        hero_column(&canvas_of(&screen.photograph(&window)?, width, corner, scale)?)
    };

    wait_for("the hero at the start", || hero(1152, [0, 0], 3).filter(|&column| column == 1));
    screen.run("xdotool keydown Right").unwrap();
    wait_for("the hero at the far wall", || hero(1152, [0, 0], 3).filter(|&column| column == 10));
    screen.run("xdotool keyup Right").unwrap();

    for _ in 0..2 {
        screen.run("xdotool key F1").unwrap();
        wait_for("the inspector", || {
            screen
                .photograph(&window)?
                .iter()
                .any(|pixel| !GAME_BOY_GREENS.contains(pixel))
                .then_some(())
        });
        screen.run("xdotool key F1").unwrap();
        wait_for("the game alone again", || hero(1152, [0, 0], 3));
    }

    screen.run(&format!("xdotool windowsize {window} 901 700")).unwrap();
    wait_for("square pixels in an odd window", || hero(901, [66, 134], 2));

    game.signal("INT");
    wait_for("the game to quit", || game.0.try_wait().unwrap());
    let replay = Replay::load(&file("run.json"), MODES).unwrap();
    let mut replayed = Headless::new(replay.mode, &replay.hero);
    replayed.begin(replay.attempts[0].course.clone());
    replayed.play(&replay.attempts[0].inputs);
    let world = replayed.world_mut();
    let body = world.query_filtered::<&Body, With<Avatar>>().single(world).unwrap();
    assert_eq!(body.feet.x.tile(), 10);

    let log = fs::read_to_string(file("log")).unwrap();
    assert!(["WARN", "ERROR", "ALSA"].iter().all(|noise| !log.contains(noise)), "{log}");
}

#[test]
fn with_no_graphics_adapter_the_game_says_so() {
    let (screen, folder) = (VirtualScreen::start(), TempDir::new().unwrap());
    let mut game = surefoot(folder.path(), "--data-dir data");
    // A way of drawing that Linux never has.
    game.env("DISPLAY", &screen.display).env("WGPU_BACKEND", "metal");
    assert_refused(&game.output().unwrap(), 1, "no graphics adapter");
}

#[test]
fn saving_the_level_or_the_hero_gives_a_new_verdict_and_a_broken_save_keeps_the_last() {
    let (screen, folder) = (VirtualScreen::start(), TempDir::new().unwrap());
    let file = |name| folder.path().join(name);
    let wall = |height: usize| format!("....E\n{}S..##\n#####\n", "...##\n".repeat(height - 1));
    fs::write(file("wall.txt"), wall(2)).unwrap();
    fs::write(file("moth.toml"), "").unwrap();
    let flags = "--level wall.txt --hero moth.toml --sides wrap --record run.json --data-dir data";
    let mut game = surefoot(folder.path(), flags)
        .env("DISPLAY", &screen.display)
        .env("XDG_RUNTIME_DIR", folder.path())
        .stderr(File::create(file("log")).unwrap())
        .spawn()
        .map(Running)
        .unwrap();
    let mut read = 0;
    let mut expect = |words: &str| {
        let log = || fs::read_to_string(file("log")).unwrap();
        read += wait_for(words, || log()[read..].find(words)) + words.len();
    };
    // As many editors do it.
    let save = |name, text: &str| {
        fs::write(file("draft"), text).unwrap();
        fs::rename(file("draft"), file(name)).unwrap();
    };

    expect("Beatable");
    save("wall.txt", &format!("{}.E#S.\n#####", "..#..\n".repeat(7)));
    expect("Beatable");
    save("wall.txt", &wall(5));
    expect("Unbeatable");
    save("moth.toml", "jump_hight = 6");
    expect("moth.toml:1:1: unknown hero key");
    save("moth.toml", "jump_height = 6");
    expect("Beatable");
    fs::remove_file(file("wall.txt")).unwrap();
    expect("wall.txt: cannot read it");
    save("wall.txt", "S.§E\n####");
    expect("wall.txt:1:3: unknown tile");

    game.signal("INT");
    wait_for("the game to quit", || game.0.try_wait().unwrap());
    let last = (2..9)
        .rev()
        .map(|run| folder.path().join(format!("run-{run}.json")))
        .find(|it| it.exists());
    let last = Replay::load(&last.unwrap(), MODES).unwrap();
    assert_eq!((last.attempts[0].course.text(), last.hero.jump_height), (wall(5), 6.0));
}
