//! Tiled's `.world` files, which lay maps side by side.

use std::path::{Path, PathBuf};

use regex_lite::Regex;
use serde::Deserialize;
use surefoot_files::{FileError, parse_json};

use super::convert;
use super::data::Allowance;
use crate::map::figure::{Area, Spot};
use crate::map::rooms::Room;
use crate::paths::{folder_of, names_beside, read_linked};

const MAX_MAPS: usize = 4096;

#[derive(Default, Deserialize)]
#[serde(default)]
struct World {
    maps: Vec<Placed>,
    patterns: Vec<Pattern>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Placed {
    file_name: String,
    #[serde(default)]
    x: f64,
    #[serde(default)]
    y: f64,
    width: Option<f64>,
    height: Option<f64>,
}

/// Places every file whose name holds two numbers.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Pattern {
    regexp: String,
    multiplier_x: Option<f64>,
    multiplier_y: Option<f64>,
    #[serde(default)]
    offset_x: f64,
    #[serde(default)]
    offset_y: f64,
    map_width: Option<f64>,
    map_height: Option<f64>,
}

fn placed(text: &str, path: &Path) -> Result<Vec<Placed>, FileError> {
    let World { mut maps, patterns } = parse_json(text)?;
    let files = if patterns.is_empty() { Vec::new() } else { names_beside(path) };
    for pattern in patterns.iter().take(MAX_MAPS) {
        let regex = Regex::new(&pattern.regexp).map_err(|fault| {
            FileError::new(format!("the pattern {:?} is not valid: {fault}", pattern.regexp))
        })?;
        let place = |file: &String| {
            let found = regex.captures(file)?;
            let [x, y] =
                [1, 2].map(|group| found.get(group)?.as_str().parse::<i32>().ok().map(f64::from));
            Some(Placed {
                file_name: file.clone(),
                x: x? * pattern.multiplier_x.unwrap_or(1.0) + pattern.offset_x,
                y: y? * pattern.multiplier_y.unwrap_or(1.0) + pattern.offset_y,
                width: pattern.map_width.or(pattern.multiplier_x),
                height: pattern.map_height.or(pattern.multiplier_y),
            })
        };
        maps.extend(files.iter().filter_map(place).take(MAX_MAPS + 1 - maps.len().min(MAX_MAPS)));
    }
    match maps.len() {
        0 => Err(FileError::new("the world has no maps")),
        1..=MAX_MAPS => Ok(maps),
        _ => Err(FileError::new(format!("the world has more than the limit of {MAX_MAPS} maps"))),
    }
}

/// The files of a world's maps.
pub(crate) fn maps_of(text: &str, path: &Path) -> Vec<PathBuf> {
    placed(text, path)
        .into_iter()
        .flatten()
        .map(|map| folder_of(path).join(map.file_name))
        .collect()
}

pub(crate) fn read_world(text: &str, path: &Path) -> Result<Vec<Room>, FileError> {
    let mut allowance = Allowance::new();
    let room = |(order, placed): (usize, Placed)| {
        let file = folder_of(path).join(&placed.file_name);
        let map = read_linked(&file).and_then(|text| convert::read(&text, &file, &mut allowance));
        let stated: Spot = [placed.width, placed.height].map(Option::unwrap_or_default);
        let size =
            map.as_ref().ok().and_then(|map| map.bounds).map_or(stated, |bounds| bounds.size);
        let (area, map) =
            (Area { corner: [placed.x, placed.y], size }, map.map_err(|it| it.in_file(file)));
        Room { name: placed.file_name, order, plane: Some(String::new()), area, map }
    };
    Ok(placed(text, path)?.into_iter().enumerate().map(room).collect())
}
