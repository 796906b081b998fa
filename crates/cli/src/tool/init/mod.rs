//! `surefoot-cli init`: a first project file for a game's folder.

mod census;
mod draft;

use std::path::{Path, PathBuf};

use clap::Args;
use surefoot_files::{FileError, printable, write_new};
use surefoot_levels::{Legend, Options, Reading, contents, whole_levels};
use surefoot_physics::Hero;
use walkdir::WalkDir;

use self::census::{Census, File};
use self::draft::Companions;
use crate::output::{self, count};
use crate::status::Status;
use crate::{inputs, project};

#[derive(Args)]
pub(crate) struct Init {
    /// The folder with the game's levels
    #[arg(default_value = ".")]
    folder: PathBuf,
}

impl Init {
    pub(crate) fn run(self) -> Result<Status, FileError> {
        let (folder, target) = (&self.folder, self.folder.join(project::FILE_NAME));
        if !folder.is_dir() {
            return Err(FileError::new("this is not a folder")
                .in_file(folder)
                .help("give the folder with your levels"));
        } else if target.symlink_metadata().is_ok() {
            return Err(FileError::new("this file exists, and is left as it is")
                .in_file(target)
                .help("edit it, or move it away first"));
        }
        let companions = Companions {
            hero: self.companion("toml", |path| {
                path.to_string_lossy().contains("hero") && Hero::load(folder.join(path)).is_ok()
            }),
            legend: self.companion("json", |path| Legend::load(&folder.join(path)).is_ok()),
        };
        let mut options = Options::default();
        options.legend =
            companions.legend.as_ref().map(|it| Legend::load(&folder.join(it))).transpose()?;
        let found =
            inputs::gather(std::slice::from_ref(folder)).into_iter().collect::<Result<_, _>>()?;
        let read = |path: PathBuf| {
            let maps = contents(&path, &options)
                .inspect_err(|error| output::remark(format_args!("warning: {error}")));
            File {
                path: path.strip_prefix(folder).unwrap_or(&path).to_owned(),
                maps: maps.unwrap_or_default(),
            }
        };
        let census = Census::of(whole_levels(found, &options).into_iter().map(read).collect());
        let text = draft::write(&census, &companions);
        write_new(&target, text.as_bytes())?;

        let [target, folder] = [&target, folder].map(|path| printable(&path.to_string_lossy()));
        let guesses =
            text.lines().filter(|line| !line.starts_with('#') && line.contains("# guess")).count();
        let unknown = census.read_as(Reading::Unknown).count();
        let files = count(census.files.len(), "level file");
        output::print(format!(
            "wrote {target} for {files}\n  lines to confirm, marked \"guess\": {guesses}; names that it could not place: {unknown}\n  \
             then run: surefoot-cli check {folder} --image report/\n"
        ))?;
        Ok(Status::Yes)
    }

    /// The only file near the top of the folder that has this extension and fits.
    fn companion(&self, extension: &str, fits: impl Fn(&Path) -> bool) -> Option<String> {
        let paths = WalkDir::new(&self.folder)
            .max_depth(2)
            .into_iter()
            .flatten()
            .map(|entry| entry.into_path());
        let paths = paths
            .filter(|path| path.is_file() && path.extension().is_some_and(|it| it == extension));
        let mut found = paths
            .filter_map(|path| Some(path.strip_prefix(&self.folder).ok()?.to_owned()))
            .filter(|it| fits(it));
        let only = found.next().filter(|_| found.next().is_none())?;
        Some(only.to_string_lossy().replace('\\', "/"))
    }
}
