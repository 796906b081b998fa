//! The text of a first project file.

use std::collections::BTreeMap;

use surefoot_files::printable;
use surefoot_levels::Reading;

use super::census::{Census, File, Named};

const WIDTH: usize = 100;

/// Files beside the maps, from the project's folder.
pub(super) struct Companions {
    pub(super) hero: Option<String>,
    pub(super) legend: Option<String>,
}

/// A TOML string on one line, whatever is in it.
fn quoted(text: &str) -> String {
    serde_json::to_string(text).expect("text is valid JSON").replace('\u{7f}', "\\u007f")
}

/// `key = [names]`, wrapped, with `mark` before each line and `remark` after the first.
fn listing<'a>(
    mark: &str,
    key: &str,
    names: impl Iterator<Item = &'a Named>,
    remark: &str,
) -> String {
    let names: Vec<_> = names.map(|named| quoted(&named.name)).collect();
    let key = if key.contains([' ', '.']) { quoted(key) } else { key.into() };
    let line = format!("{mark}{key} = [{}]{remark}\n", names.join(", "));
    if names.is_empty() {
        return String::new();
    } else if line.len() <= WIDTH {
        return line;
    }
    let mut lines = vec![format!("{mark}{key} = [{remark}"), format!("{mark}   ")];
    for name in names {
        if lines.last().is_some_and(|line| line.len() + name.len() + 2 > WIDTH) {
            lines.push(format!("{mark}   "));
        }
        lines.last_mut().into_iter().for_each(|line| *line += &format!(" {name},"));
    }
    format!("{}\n{mark}]\n", lines.join("\n"))
}

pub(super) fn write(census: &Census, companions: &Companions) -> String {
    let mut text = "# Settings for `surefoot-cli check`. Flags win over them.\n\
                    # What is marked \"guess\" was guessed from names: please confirm it.\nversion = 1\n".to_owned();
    if let Some(legend) = &companions.legend {
        text += &format!(
            "\n# What the letters of the text levels mean.\nlegend = {} # guess\n",
            quoted(legend)
        );
    }
    text += "\n# The tile that the hero is measured in, in pixels.\n";
    text += &match census.tile_size() {
        Some([width, height]) if width == height => format!("tile_size = {width}\n"),
        Some([width, height]) => format!("tile_size = [{width}, {height}]\n"),
        None => "# tile_size = 16\n".into(),
    };
    let mut overrides = BTreeMap::<String, Vec<&File>>::new();
    text += &ends(census, &mut overrides);
    text += "\n# sky = \"open\"     # or \"closed\"\n# sides = \"walls\"  # or \"open\", \"wrap\"\n# skip = [\"drafts/*\"]\n";
    text += &meanings(census);
    text += &hero(companions);
    if overrides.is_empty() {
        text += "\n# Other settings for some files:\n# [[override]]\n# files = \"caves/*\"\n# goal = \"top\"\n";
    }
    for (settings, files) in overrides {
        let pattern = |file: &&File| {
            quoted(&glob::Pattern::escape(&file.path.to_string_lossy().replace('\\', "/")))
        };
        let files: Vec<_> = files.iter().map(pattern).collect();
        text += &format!("\n[[override]]\nfiles = [{}]\n{settings}", files.join(", "));
    }
    text
}

/// The start and the goal of most files. Those that need others are added to `overrides`.
fn ends<'a>(census: &'a Census, overrides: &mut BTreeMap<String, Vec<&'a File>>) -> String {
    let mut text = "\n# The start and the goal: an object's name or class, \"tile:NUMBER\" or \"X,Y\". The goal may also\n\
                    # be \"right\", \"top\", or \"all:NAME\" to ask that each such thing can be collected.\n".to_owned();
    let mut own = vec![String::new(); census.files.len()];
    let kinds = [
        ("start", Reading::Start, Census::start_for as fn(_, _) -> _, "0,0"),
        ("goal", Reading::Exit, Census::goal_for, "right"),
    ];
    for (key, reading, guess, example) in kinds {
        let guesses: Vec<Option<String>> =
            census.files.iter().map(|file| guess(census, file)).collect();
        let mut tally = BTreeMap::new();
        guesses.iter().for_each(|guess| *tally.entry(guess).or_insert(0) += 1);
        let usual = tally
            .into_iter()
            .rev()
            .max_by_key(|(_, files)| *files)
            .and_then(|(guess, _)| guess.as_deref());
        // A file with no guess and no mark of its own would be given a name that it lacks.
        let is_bare = |(file, guess): (&File, &Option<String>)| {
            guess.is_none() && file.own(reading).is_none()
        };
        let usual = usual.filter(|_| !census.files.iter().zip(&guesses).any(is_bare));
        text += &match (usual, census.read_as(reading).next()) {
            (Some(name), _) => format!("{key} = {} # guess\n", quoted(name)),
            (None, Some(found)) => {
                format!("# {key} = {} # found by its name\n", quoted(&found.name))
            }
            (None, None) => {
                format!("# {key} = \"{example}\" # needed wherever a level does not mark it\n")
            }
        };
        for ((file, guess), own) in census.files.iter().zip(&guesses).zip(&mut own) {
            let name = guess.as_deref().or(file.own(reading)).filter(|_| guess.as_deref() != usual);
            own.extend(name.map(|name| format!("{key} = {} # guess\n", quoted(name))));
        }
    }
    for (file, settings) in
        census.files.iter().zip(own).filter(|(_, settings)| !settings.is_empty())
    {
        overrides.entry(settings).or_default().push(file);
    }
    let doors = census.read_as(Reading::WayOut).map(|door| quoted(&door.name));
    let prizes = census.read_as(Reading::Prize).map(|prize| quoted(&format!("all:{}", prize.name)));
    let offers: Vec<_> = doors.take(8).chain(prizes.take(4)).collect();
    if !offers.is_empty() {
        text += &format!("# These could be the goal: {}\n", offers.join(", "));
    }
    text
}

fn meanings(census: &Census) -> String {
    let mut text = "\n# What each layer, class and tile is: solid, platform, hazard, ladder, rope, spring, slope, ice,\n\
                    # crumbling, water, key, door, lift or ignore. Names may have a *; tiles go by 17, \"0-8\" or \"SET:0-8\".\n".to_owned();
    let mut by_meaning = BTreeMap::<_, Vec<_>>::new();
    for named in &census.names {
        if let Some(Reading::As(meaning)) = named.reading {
            by_meaning.entry((!named.is_guess, meaning.to_string())).or_default().push(named);
        }
    }
    let mut told = String::new();
    for ((is_told, meaning), names) in by_meaning {
        if is_told {
            told += &listing("#   ", &meaning, names.into_iter(), "");
        } else {
            text += &listing("", &meaning, names.into_iter(), " # guess");
        }
    }
    if !told.is_empty() {
        text += &format!(
            "\n# These are known by their names or properties. Add one to a list above to change it.\n{told}"
        );
    }
    for layer in census.read_as(Reading::TileByTile) {
        text += &format!(
            "# In {} each tile has its own class or collision shape.\n",
            quoted(&layer.name)
        );
    }
    let unknown = census
        .read_as(Reading::Unknown)
        .map(|it| format!("#   {} ({})\n", printable(&quoted(&it.name)), it.count));
    let unknown: String = unknown.collect();
    if !unknown.is_empty() {
        text += &format!(
            "\n# Nothing tells what these are. A verdict that depends on one is undecided until it is in a list.\n{unknown}"
        );
    }
    text
}

fn hero(companions: &Companions) -> String {
    let base = match &companions.hero {
        Some(file) => format!("base = {} # guess", quoted(file)),
        None => "base = \"default\" # guess: give your game's own numbers below".into(),
    };
    format!(
        r#"
# A bare number is in tiles and seconds. `surefoot-cli hero` lists every key.
[hero]
{base}
# frame_rate = 60
# width = "12 px"
# height = "14 px"
# run_speed = "2 px/frame"
# gravity = "900 px/s2"
# jump_speed = "320 px/s"  # or jump_height
# drop_through = true
"#
    )
}
