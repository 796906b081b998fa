//! Which of a game's files are its levels.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde::de::IgnoredAny;
use surefoot_files::{parse_json, read_text};

use crate::format::Format;
use crate::options::Options;
use crate::paths::{extension, resolved};
use crate::reading::maps;
use crate::{csv, godot, tiled};

/// Whether a file met in a folder is meant as a level, and is not a tile set, a legend or a read-me.
pub fn is_level_file(path: &Path) -> bool {
    const PAPERS: [&str; 8] =
        ["readme", "license", "licence", "copying", "notice", "credits", "changelog", "cmakelists"];
    let stem = path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    // A damaged map must be reported, not passed over.
    let by_text =
        |is_level: &dyn Fn(&str) -> bool| read_text(path).ok().is_none_or(|text| is_level(&text));
    match &*extension(path) {
        "txt" => !PAPERS.iter().any(|paper| stem.split(['-', '.']).next() == Some(paper)),
        "lvl" | "tmx" | "tmj" | "ldtk" | "world" => true,
        "json" => by_text(&|text| {
            Format::of_json(text).is_ok() || parse_json::<IgnoredAny>(text).is_err()
        }),
        "csv" | "tsv" => by_text(&csv::is_grid),
        "tscn" => by_text(&|text| godot::is_level(text, path)),
        _ => false,
    }
}

/// Leaves out the files that are read as a part of another of them: the layers of a CSV level, the
/// maps of a world that is one level, and a scene without a start that another scene instances.
pub fn whole_levels(files: Vec<PathBuf>, options: &Options) -> Vec<PathBuf> {
    let given: BTreeSet<_> = files.iter().map(|file| resolved(file)).collect();
    let has_start = |format, path: &Path| {
        let maps = read_text(path).and_then(|text| maps(format, &text, path, options));
        maps.into_iter().flatten().any(|(_, map)| map.is_ok_and(|map| map.has_start(options)))
    };
    let parts_of = |file: &PathBuf| {
        let text = || read_text(file).unwrap_or_default();
        match &*extension(file) {
            "csv" | "tsv" => {
                let layers = csv::layer_files(file, options).into_iter().map(|(_, layer)| layer);
                layers.filter(|layer| given.contains(&resolved(layer))).skip(1).collect()
            }
            "tscn" => {
                let scenes = godot::scenes_of(&text(), file).into_iter();
                let is_part =
                    |scene: &PathBuf| *scene != resolved(file) && !has_start(Format::Godot, scene);
                scenes.filter(|scene| given.contains(scene)).filter(is_part).collect()
            }
            "world" => {
                let (text, members) = (text(), tiled::maps_of(&text(), file));
                let levels =
                    maps(Format::World, &text, file, options).map_or(0, |levels| levels.len());
                // A world of levels that stand alone adds nothing to its maps.
                let is_redundant = levels == members.len()
                    && levels > 0
                    && members.iter().all(|it| given.contains(&resolved(it)));
                if is_redundant { vec![file.clone()] } else { members }
            }
            _ => Vec::new(),
        }
    };
    let parts: BTreeSet<_> = files.iter().flat_map(parts_of).map(|part| resolved(&part)).collect();
    let wholes: Vec<_> =
        files.iter().filter(|file| !parts.contains(&resolved(file))).cloned().collect();
    // Scenes that instance one another are all parts, and must be reported all the same.
    if wholes.is_empty() { files } else { wholes }
}
