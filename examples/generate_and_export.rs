//! Writes a proven tower as a Tiled map and a picture, and its proof as a replay:
//! `cargo run --release --example generate_and_export -- FOLDER`.

use std::error::Error;
use std::fs;
use std::path::PathBuf;

use surefoot_climber::Climber;
use surefoot_difficulty::Rating;
use surefoot_game::{Mode, Replay, Request};
use surefoot_levels::{TMX_TILESET_FILE, tmx_tileset, to_png, to_tmx};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(std::env::args_os().nth(1).ok_or("name a folder to write to")?);
    let request = Request { difficulty: Rating::new(60), ..Request::new(&Climber, 7) };
    let stage = Climber.generate(&request, None)?;
    let level = stage.course.tiles().expect("a tower is made of tiles");
    let proof = stage.proof.expect("a generated stage has a proof");

    fs::create_dir_all(&folder)?;
    fs::write(folder.join("tower.tmx"), to_tmx(&level))?;
    fs::write(folder.join(TMX_TILESET_FILE), tmx_tileset())?;
    fs::write(folder.join("tower.png"), to_png(&stage.course.sketch(), &[]))?;
    let replay = Replay::of(&Climber, request.hero, stage.course, proof);
    fs::write(folder.join("proof.json"), replay.to_json())?;
    println!("watch it with: surefoot --replay {}", folder.join("proof.json").display());
    Ok(())
}
