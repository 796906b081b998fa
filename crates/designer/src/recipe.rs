//! The parameters of one level: a style applied, and each number shaped along the way.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use rand::RngExt;
use rand::seq::IndexedRandom;
use surefoot_difficulty::{Dice, Params, Rating, Setting};
use surefoot_files::parse_toml;

use crate::{Order, PERIOD};

/// Tiles from one crest of a swing to the next.
const WAVELENGTH: f64 = 32.0;

/// The numbers that can change along a level. Each gets a parameter `<key>_shape`.
const SHAPED: [&str; 22] = [
    "fixed",
    "moving",
    "bouncy",
    "crumbling",
    "pillars",
    "width",
    "gap",
    "climb",
    "edge_room",
    "needless",
    "ceilings",
    "safe_spacing",
    "hazards",
    "fireballs",
    "lasers",
    "spinners",
    "spikes",
    "tempo",
    "duty",
    "fireball_speed",
    "margin",
    "leeway",
];

static STYLES: LazyLock<BTreeMap<String, BTreeMap<String, Setting>>> =
    LazyLock::new(|| parse_toml(include_str!("../styles.toml")).expect("the styles are valid"));

/// The design AI's parameters, with no overrides.
pub fn params() -> Params {
    static PARAMS: LazyLock<Params> = LazyLock::new(|| {
        let shapes = SHAPED.map(|key| {
            format!(
                "[{key}_shape]\nvalue = 'constant'\nchoices = ['constant', 'rise', 'fall', 'swing']\n\
                 group = 'Along a level'\nhelp = 'How `{key}` changes from the start to the door.'\n"
            )
        });
        Params::declare(&(include_str!("../params.toml").to_owned() + &shapes.concat()))
    });
    PARAMS.clone()
}

pub(crate) struct Recipe {
    pub(crate) style: String,
    /// The one direction of the level's fireballs: whether they rise, and their slant.
    pub(crate) heading: (bool, f64),
    /// The phase of emitters that fire together.
    pub(crate) beat: u32,
    params: Params,
    rating: Rating,
    length: i32,
    /// How far into a swing the level starts, from 0 to 1.
    swing_start: f64,
}

impl Recipe {
    pub(crate) fn new(order: &Order, dice: &mut Dice) -> Self {
        let mut params = order.params.clone();
        let drawn = STYLES.keys().nth(dice.random_range(0..STYLES.len()));
        let named = params.choice("style");
        let style = drawn.filter(|_| named == "any").map_or(named, String::as_str).to_owned();
        for (key, setting) in &STYLES[&style] {
            if !order.params.overrides().contains_key(key) {
                params.set(key, setting.clone()).expect("the styles are valid");
            }
        }
        Self {
            style,
            heading: (dice.random_bool(0.5), f64::from(dice.random_range(-1..=1)) * 0.45),
            beat: dice.random_range(0..PERIOD / 2),
            params,
            rating: order.rating,
            length: order.length as i32,
            swing_start: dice.random_range(0.0..1.0),
        }
    }

    /// A number that holds for the whole level.
    pub(crate) fn number(&self, key: &str) -> f64 {
        self.params.number(key, self.rating)
    }

    pub(crate) fn choice(&self, key: &str) -> &str {
        self.params.choice(key)
    }

    /// A shaped number at `column`, within its range.
    pub(crate) fn along(&self, key: &str, column: i32) -> f64 {
        let progress = f64::from(column) / f64::from(self.length);
        let wave = match self.choice(&format!("{key}_shape")) {
            "rise" => 2.0 * progress - 1.0,
            "fall" => 1.0 - 2.0 * progress,
            "swing" => {
                let turn = (f64::from(column) / WAVELENGTH + self.swing_start).fract();
                (4.0 * turn - 2.0).abs() - 1.0
            }
            _ => return self.number(key),
        };
        let declared = self.params.declared().iter().find(|param| param.key == key);
        let [low, high] = declared.expect("shaped numbers are declared").range;
        let number = self.number(key);
        (number + number.abs() * wave * self.number("sway") / 100.0).clamp(low, high)
    }

    /// One of `options`, as likely as its parameter weighs at `column`; none if all weigh nothing.
    pub(crate) fn pick<'a, T>(
        &self,
        options: &'a [(&'a str, T)],
        column: i32,
        dice: &mut Dice,
    ) -> Option<&'a (&'a str, T)> {
        options.choose_weighted(dice, |(key, _)| self.along(key, column)).ok()
    }
}

/// `number` rounded up or down at random, so that its mean is kept.
pub(crate) fn dither(number: f64, dice: &mut Dice) -> i32 {
    (number + dice.random_range(0.0..1.0)).floor() as i32
}
