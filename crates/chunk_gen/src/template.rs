use std::path::Path;

use rand::RngExt;
use surefoot_difficulty::Dice;
use surefoot_files::{FileError, read_text};
use surefoot_physics::TilePos;

use crate::CHUNK_SIDE;

const SIDE: usize = CHUNK_SIDE as usize - 2;

const BUILT_IN: [(&str, &str); 6] = [
    ("arch", include_str!("../templates/arch.txt")),
    ("chimney", include_str!("../templates/chimney.txt")),
    ("islands", include_str!("../templates/islands.txt")),
    ("spine", include_str!("../templates/spine.txt")),
    ("stairs", include_str!("../templates/stairs.txt")),
    ("zigzag", include_str!("../templates/zigzag.txt")),
];

/// The 10x10 inside of a chunk as each tile's chance of being solid: `A` always, `6` for 60%, `0`
/// never.
///
/// Titles and comments may stand above the grid, and `#` comments anywhere. A short row ends in `0`s.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Template {
    name: String,
    tenths: [[u8; SIDE]; SIDE],
}

fn tenths(letter: char) -> Option<u8> {
    letter.to_digit(11).map(|digit| digit as u8)
}

impl Template {
    /// The templates that ship with the game.
    pub fn built_in() -> Vec<Self> {
        let parse = |(name, text)| Self::parse(name, text).expect("built-in templates are valid");
        BUILT_IN.map(parse).into()
    }

    /// Reads one template file, or every `.txt` file of a folder in the order of their names.
    pub fn load(path: &Path) -> Result<Vec<Self>, FileError> {
        let mut files = vec![path.to_owned()];
        if path.is_dir() {
            let entries =
                path.read_dir().map_err(|error| FileError::io("list it", &error).in_file(path))?;
            files = entries.flatten().map(|entry| entry.path()).collect();
            files
                .retain(|file| file.extension().is_some_and(|end| end.eq_ignore_ascii_case("txt")));
            files.sort();
        }
        if files.is_empty() {
            return Err(FileError::new("the folder holds no .txt templates").in_file(path));
        }
        let read = |file: &std::path::PathBuf| {
            let name = file.file_stem().unwrap_or_default().to_string_lossy();
            Self::parse(&name, &read_text(file)?).map_err(|error| error.in_file(file))
        };
        files.iter().map(read).collect()
    }

    /// Reads the text of a template.
    pub fn parse(name: &str, text: &str) -> Result<Self, FileError> {
        let lines = (1..).zip(text.lines());
        let mut rows: Vec<_> = lines
            .filter(|(_, line)| !line.trim().is_empty() && !line.trim().starts_with('#'))
            .collect();
        // A line above a whole grid is a title. In a grid that lacks a row it is a mistyped row.
        let is_row = |line: &str| line.trim().chars().all(|letter| tenths(letter).is_some());
        let titles = rows.iter().take_while(|(_, line)| !is_row(line)).count();
        rows.drain(..titles.min(rows.len().saturating_sub(SIDE)));

        let mut template = Self { name: name.to_owned(), tenths: [[0; SIDE]; SIDE] };
        for (y, &(number, line)) in rows.iter().enumerate() {
            let indent = line.chars().take_while(|letter| letter.is_whitespace()).count();
            for (x, letter) in line.trim().chars().enumerate() {
                let fault = |cause: String| FileError::new(cause).at(number, indent + x + 1);
                let chance = tenths(letter).ok_or_else(|| {
                    fault(format!("unknown chance {letter:?}"))
                        .help("write 0 for never, 1 to 9 for tenths, and A for always")
                })?;
                let cell = template.tenths.get_mut(y).and_then(|row| row.get_mut(x));
                *cell.ok_or_else(|| fault("a template is at most 10 tiles each way".into()))? =
                    chance;
            }
        }
        if rows.len() < SIDE {
            let last = rows.last().map_or(1, |(number, _)| *number);
            let cause = format!("the template has {} rows, and needs 10", rows.len());
            return Err(FileError::new(cause).at(last, 1));
        }
        Ok(template)
    }

    /// Its file's name, without the extension.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Rolls each tile, and returns the solid ones as tiles of a chunk. Half the time it mirrors.
    pub(crate) fn roll(&self, dice: &mut Dice) -> Vec<TilePos> {
        let mirrored = dice.random_bool(0.5);
        let mut solid = Vec::new();
        for (y, row) in (1..).zip(&self.tenths) {
            for (x, &tenths) in (1..).zip(row) {
                if tenths > 0 && dice.random_range(0..10) < tenths {
                    solid.push(TilePos::new(if mirrored { CHUNK_SIDE - 1 - x } else { x }, y));
                }
            }
        }
        solid
    }
}
