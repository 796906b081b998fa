//! A hero in a project file, whose numbers may be in the game's own units.

use std::collections::BTreeMap;
use std::path::Path;

use surefoot_files::{FileError, parse_toml};
use surefoot_physics::{Hero, TILE_PIXELS};

use super::value::Value;

/// Keys that give a jump by its first speed, and the heights that they stand for.
const SPEEDS: [(&str, &str); 4] = [
    ("jump_speed", "jump_height"),
    ("air_jump_speed", "air_jump_height"),
    ("wall_jump_speed", "wall_jump_height"),
    ("spring_speed", "spring_height"),
];
/// The keys that are measured in a tile's width. The others take its height.
const SIDEWAYS: [&str; 5] = ["width", "run_speed", "acceleration", "friction", "dash_distance"];

struct Units {
    tile_size: Option<[u32; 2]>,
    frames_a_second: f64,
}

/// A built-in hero, a hero file, or a table of changes to `inherited`.
pub(super) fn read(
    value: Value,
    inherited: &Hero,
    folder: &Path,
    tile_size: Option<[u32; 2]>,
) -> Result<Hero, FileError> {
    let load = |value: Value| {
        let name = value.text()?;
        Hero::built_in(&name).map_or_else(|| Hero::load(folder.join(name)), Ok)
    };
    let Some(entries) = value.entries() else { return load(value) };
    let find = |key| entries.iter().copied().find(|entry| entry.key == key);
    let mut hero = find("base").map_or_else(|| Ok(inherited.clone()), load)?;
    if hero == Hero::default() {
        hero.name = "custom".into();
    }
    let rate = |it: Value| {
        it.number()
            .filter(|it| (1.0..=1000.0).contains(it))
            .ok_or_else(|| it.must_be("a number from 1 to 1000"))
    };
    let units = Units { tile_size, frames_a_second: find("frame_rate").map_or(Ok(60.0), rate)? };
    let height_for =
        |entry: &Value| SPEEDS.iter().find(|(key, _)| *key == entry.key).map(|(_, height)| *height);
    let (speeds, others): (Vec<Value>, Vec<Value>) =
        entries.iter().partition(|entry| height_for(entry).is_some());
    for entry in others.into_iter().filter(|entry| !matches!(entry.key, "base" | "frame_rate")) {
        let field = Hero::FIELDS.iter().find(|field| field.key == entry.key);
        let stored = match (field, entry.inner.get_ref().as_bool()) {
            (_, Some(is_on)) => is_on.into(),
            (Some(field), _) => units.convert(entry, field.unit)?.into(),
            (None, _) => entry.text().unwrap_or_default().into(),
        };
        hero = with(&hero, entry.key, stored).map_err(|error| entry.place(error))?;
    }
    // These wait for gravity.
    for (entry, height) in speeds.into_iter().filter_map(|it: Value| Some((it, height_for(&it)?))) {
        if find(height).is_some() {
            return Err(
                entry.place(FileError::new(format!("give {} or {height}, not both", entry.key)))
            );
        }
        let speed = units.convert(entry, "tiles/s")?;
        let rise = (speed * speed / (2.0 * hero.gravity) * 1e4).round() / 1e4;
        hero = with(&hero, height, rise.into())
            .map_err(|error| entry.place(error.within(entry.key)))?;
    }
    Ok(hero)
}

/// The hero with one key changed, and checked as in a hero file.
fn with(hero: &Hero, key: &str, value: toml::Value) -> Result<Hero, FileError> {
    let mut keys: BTreeMap<String, toml::Value> = parse_toml(&hero.to_toml())?;
    keys.insert(key.into(), value);
    keys.try_into()
}

impl Units {
    /// A number in `wanted` units, or text such as `"0.5 px/frame2"`, in `wanted` units.
    fn convert(&self, value: Value, wanted: &str) -> Result<f64, FileError> {
        if let Some(number) = value.number() {
            return Ok(number);
        }
        let text = value.text()?.to_lowercase().replace(' ', "").replace('²', "2").replace('^', "");
        let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
        let (length, time) = unit.split_once('/').unwrap_or((unit, ""));
        let pixel = || {
            let size = self.tile_size.ok_or_else(|| {
                let error = FileError::new(format!(
                    "{} is in pixels, but no tile_size is given",
                    value.key
                ));
                value.place(error.help("add a line such as tile_size = 16 above [hero]"))
            });
            size.map(|size| 1.0 / f64::from(size[usize::from(!SIDEWAYS.contains(&value.key))]))
        };
        let rate = self.frames_a_second;
        let factor = match (wanted, length, time) {
            (_, "", "") | ("s", "s", "") => Some(1.0),
            ("s", "frame" | "frames", "") => Some(1.0 / rate),
            ("s", "ms", "") => Some(0.001),
            // These are pixels of our own tiles.
            ("pixels", "px" | "pixel" | "pixels", "") => {
                return Ok((number.parse().unwrap_or(f64::NAN)
                    * pixel()?
                    * f64::from(TILE_PIXELS))
                .round());
            }
            (_, "tile" | "tiles" | "px" | "pixel" | "pixels", _) => {
                let per = match (wanted, time) {
                    ("tiles", "") | ("tiles/s", "s") | ("tiles/s²", "s2" | "s/s") => Some(1.0),
                    ("tiles/s", "frame") => Some(rate),
                    ("tiles/s²", "frame2" | "frame/frame") => Some(rate * rate),
                    _ => None,
                };
                let length = if length.starts_with('p') { pixel()? } else { 1.0 };
                per.map(|per| per * length)
            }
            _ => None,
        };
        let example = match wanted {
            "tiles" => r#", or such as "24 px""#,
            "tiles/s" => r#", or such as "120 px/s" or "2 px/frame""#,
            "tiles/s²" => r#", or such as "900 px/s2" or "0.25 px/frame2""#,
            "s" => r#", or such as "6 frames" or "100 ms""#,
            _ => "",
        };
        // Games whose y points down give a jump a negative speed.
        let converted = number
            .parse()
            .ok()
            .zip(factor)
            .map(|(number, factor): (f64, f64)| number.abs() * factor);
        converted
            .map(|it| (it * 1e6).round() / 1e6)
            .ok_or_else(|| value.must_be(&format!("a number ({wanted}){example}")))
    }
}
