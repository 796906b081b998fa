//! `surefoot-cli generate`.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use serde_json::json;
use surefoot_files::{FileError, write_atomic};
use surefoot_flags::{RecipeArgs, RequestArgs};
use surefoot_game::{Course, Mode, Replay, Request, Stage};
use surefoot_levels::{
    TMX_FEATURES_FILE, TMX_TILESET_FILE, tmx_features, tmx_tileset, to_png, to_tmx,
};
use surefoot_modes::MODES;

use crate::output;
use crate::status::Status;

const JSON_VERSION: u32 = 1;

#[derive(Args)]
pub(crate) struct Generate {
    #[command(flatten)]
    request: RequestArgs,
    /// The form of the level [default: by the extension of --output, or text]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// Writes the level here instead of to standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Writes the inputs that beat it, as a replay
    #[arg(long, value_name = "FILE")]
    proof: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    Text,
    Json,
    Png,
    Tmx,
}

impl Generate {
    pub(crate) fn run(self) -> Result<Status, FileError> {
        if self.output.is_some() && self.output == self.proof {
            return Err(FileError::new("--output and --proof name the same file"));
        }
        let format = self.format();
        if format == Format::Png && self.output.is_none() && io::stdout().is_terminal() {
            return Err(FileError::new("a terminal cannot show a PNG").help("pass --output FILE"));
        }
        let mode = required_mode(&self.request.recipe)?;
        let request = self.request.request(mode)?;
        let stage = stage(mode, &request)?;
        let contents = format.render(mode, &request, &*stage.course)?;
        if let Some(path) = &self.proof {
            let proof = stage.proof.ok_or_else(|| FileError::new("the generator gave no proof"))?;
            Replay::of(mode, request.hero, stage.course, proof).save(path)?;
        }
        match &self.output {
            Some(path) if format == Format::Tmx => write_map(path, &contents)?,
            Some(path) => write_atomic(path, &contents)?,
            None => output::print(contents)?,
        }
        if self.request.seed.is_none() {
            output::remark(format_args!("seed {}", request.seed));
        }
        Ok(Status::Yes)
    }

    fn format(&self) -> Format {
        let extension = self.output.as_ref().and_then(|path| path.extension()?.to_str());
        self.format.or_else(|| Format::from_str(extension?, true).ok()).unwrap_or(Format::Text)
    }
}

impl Format {
    fn render(
        self,
        mode: &dyn Mode,
        request: &Request,
        course: &dyn Course,
    ) -> Result<Vec<u8>, FileError> {
        let name = mode.about().name;
        match self {
            Self::Text => Ok(format!("{}\n", course.text().trim_end_matches('\n')).into()),
            Self::Json => {
                let mut object = course.export();
                object["version"] = json!(JSON_VERSION);
                object["mode"] = json!(name);
                object["seed"] = json!(request.seed);
                Ok(output::json_line(&object).into())
            }
            Self::Png => Ok(to_png(&course.sketch(), &[])),
            Self::Tmx => course.tiles().map(|level| to_tmx(&level).into()).ok_or_else(|| {
                FileError::new(format!(
                    "a {name} level is not a platform map of tiles, so it has no TMX form"
                ))
                .help("use --format json, text or png")
            }),
        }
    }
}

/// Writes a TMX map, and beside it the pictures that Tiled draws it with, unless they are there.
fn write_map(path: &Path, contents: &[u8]) -> Result<(), FileError> {
    write_atomic(path, contents)?;
    // A link such as /dev/stdout has no "beside".
    let is_plain_file = path.symlink_metadata().is_ok_and(|metadata| metadata.is_file());
    for (name, png) in [(TMX_TILESET_FILE, tmx_tileset()), (TMX_FEATURES_FILE, tmx_features())] {
        let picture = path.with_file_name(name);
        if is_plain_file && !picture.exists() && String::from_utf8_lossy(contents).contains(name) {
            write_atomic(&picture, &png)?;
        }
    }
    Ok(())
}

/// The mode, for a command that cannot do without one.
pub(crate) fn required_mode(recipe: &RecipeArgs) -> Result<&'static dyn Mode, FileError> {
    let mode = recipe.mode()?.ok_or_else(|| {
        FileError::new("no MODE is given")
            .help(format!("the modes are {}", MODES.names().collect::<Vec<_>>().join(", ")))
    })?;
    if recipe.hero.is_some() && !mode.about().uses_hero {
        output::remark(format_args!("note: --hero changes nothing in {}", mode.about().name));
    }
    Ok(mode)
}

pub(crate) fn stage(mode: &dyn Mode, request: &Request) -> Result<Stage, FileError> {
    mode.generate(request, None).map_err(|error| {
        FileError::new(format!("no level could be made of seed {}: {error}", request.seed))
    })
}
