//! `surefoot-cli watch`: a proof played through the game's plugins and drawn in the terminal.

mod screen;
mod stamps;

use std::collections::BTreeSet;
use std::io::{self, IsTerminal};
use std::thread;
use std::time::{Duration, Instant};

use bevy_ecs::prelude::*;
use clap::Args;
use console::Term;
use surefoot_climber::Climber;
use surefoot_files::FileError;
use surefoot_flags::RequestArgs;
use surefoot_game::Headless;
use surefoot_physics::{Body, Inputs, Level, TICKS_PER_SECOND, TilePos};
use surefoot_tick::{Avatar, Outcome};

use self::screen::Screen;
use crate::status::Status;
use crate::{generate, output, replay};

const TICKS_PER_FRAME: u32 = 2;
/// The widest piece of a level that a still picture puts on a line.
const STILL_COLUMNS: usize = 96;

#[derive(Args)]
pub(crate) struct Watch {
    #[command(flatten)]
    request: RequestArgs,
}

impl Watch {
    pub(crate) fn run(self) -> Result<Status, FileError> {
        let mode = self.request.recipe.mode()?.unwrap_or(&Climber);
        let (name, request) = (mode.about().name, self.request.request(mode)?);
        let stage = generate::stage(mode, &request)?;
        let (Some(level), Some(proof)) = (stage.course.tiles(), stage.proof) else {
            return Err(FileError::new(format!("{name} cannot be drawn in a terminal"))
                .help(format!("`surefoot {name} --watch` shows it in a window")));
        };
        let mut game = Headless::new(mode, &request.hero).with_audience();
        game.begin(stage.course);

        let heading = format!("{name}, seed {}, difficulty {}", request.seed, request.difficulty);
        let terminal = Term::stdout();
        // Asking about colour also switches escape codes on in a Windows console.
        if io::stdout().is_terminal() && terminal.features().colors_supported() {
            output::print(format!("{heading}\n"))?;
            animate(&mut game, &level, &proof, Screen::new(&level, terminal.size()))?;
        } else {
            let picture = still(&level, &trail(&mut game, &proof));
            output::print(format!("{heading}; * marks the AI's way from S to E\n{picture}"))?;
        }
        let summary = game.summary();
        output::print(format!("{}\n", replay::describe(&summary)))?;
        Ok(Status::of(summary.outcome == Outcome::Finished))
    }
}

fn animate(
    game: &mut Headless,
    level: &Level,
    proof: &Inputs,
    mut screen: Screen,
) -> Result<(), FileError> {
    let began = Instant::now();
    for (tick, buttons) in (0..).zip(proof.iter()) {
        let ended = game.tick(buttons) != Outcome::Unfinished;
        if ended || tick % TICKS_PER_FRAME == 0 {
            let caption = format!("score {:<6} {buttons}", game.summary().score);
            output::print(screen.frame(game.world_mut(), level, &caption))?;
            let due = Duration::from_secs(tick.into()) / TICKS_PER_SECOND;
            thread::sleep(due.saturating_sub(began.elapsed()));
        }
        if ended {
            break;
        }
    }
    Ok(())
}

fn trail(game: &mut Headless, proof: &Inputs) -> BTreeSet<TilePos> {
    let mut heroes = game.world_mut().query_filtered::<&Body, With<Avatar>>();
    let mut trail = BTreeSet::new();
    for buttons in proof.iter() {
        game.tick(buttons);
        trail.extend(heroes.iter(game.world()).map(Body::tile));
    }
    trail
}

/// The level with the trail on it. A tower is cut into pieces that stand side by side, lowest first,
/// and a wide level into pieces one below the other.
fn still(level: &Level, trail: &BTreeSet<TilePos>) -> String {
    let mark = |(y, row): (i32, String)| -> String {
        let visited = |x| trail.contains(&TilePos::new(x, y));
        let letters = (0..).zip(row.chars());
        letters.map(|(x, letter)| if letter == '.' && visited(x) { '*' } else { letter }).collect()
    };
    let rows: Vec<String> = (0..).zip(level.rows()).map(mark).collect();
    let width = level.grid.width() as usize;
    let bands: Vec<Vec<String>> = if rows.len() > width && width < STILL_COLUMNS / 2 {
        let pieces: Vec<&[String]> = rows.rchunks(width).collect();
        let side_by_side = |pieces: &[&[String]]| {
            let line =
                |y| pieces.iter().filter_map(|piece| piece.get(y).cloned()).collect::<Vec<_>>();
            (0..pieces[0].len()).map(|y| line(y).join("  ")).collect()
        };
        pieces.chunks(STILL_COLUMNS / (width + 2)).map(side_by_side).collect()
    } else {
        let band =
            |x: usize| rows.iter().map(move |row| row[x..width.min(x + STILL_COLUMNS)].into());
        (0..width).step_by(STILL_COLUMNS).map(|x| band(x).collect()).collect()
    };
    bands.iter().map(|band| band.join("\n") + "\n").collect::<Vec<_>>().join("\n")
}
