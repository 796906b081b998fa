//! Draws a level in half-block characters: four by four dots to a tile.

use std::fmt::Write;

use bevy_ecs::prelude::*;
use surefoot_physics::{Goal, Grid, Kit, Level, Subpixels, TilePos};
use surefoot_scene::{Hitbox, Layer, Look, Place};
use surefoot_tick::Avatar;

use super::stamps::{self, DOOR, HERO, Stamp};

const TILE_DOTS: i32 = 4;
const DOT: i64 = (Subpixels::TILE.0 / TILE_DOTS) as i64;
/// The lines left for the heading, the caption and the result.
const SPARE_LINES: i32 = 4;
const MOST_LINES: i32 = 36;

const SKY: u8 = b'3';

/// A shade in the 256 colours that nearly every terminal has.
fn colour(shade: u8) -> u8 {
    match shade {
        b'0' => 233,
        b'1' => 65,
        b'2' => 107,
        _ => 149,
    }
}

pub(super) struct Screen {
    /// In dots; the height is even, since a character shows two.
    size: [i32; 2],
    /// The level's dot at the top left.
    corner: [i32; 2],
    dots: Vec<u8>,
    drawn_before: bool,
}

impl Screen {
    pub(super) fn new(level: &Level, (lines, columns): (u16, u16)) -> Self {
        let lines = (i32::from(lines) - SPARE_LINES).clamp(1, MOST_LINES);
        let size = [
            (level.grid.width() * TILE_DOTS).min(i32::from(columns) - 1).max(1),
            (level.grid.height() * TILE_DOTS).min(lines * 2),
        ];
        let dots = vec![SKY; (size[0] * size[1]) as usize];
        Self { size, corner: [0, 0], dots, drawn_before: false }
    }

    /// The text that draws the world over the frame before.
    pub(super) fn frame(&mut self, world: &mut World, level: &Level, caption: &str) -> String {
        let hero = world.query_filtered::<&Place, With<Avatar>>().iter(world).next().copied();
        let feet = dot_of(hero.unwrap_or(level.start.feet().into()));
        self.follow(feet, &level.grid);
        // Shots change the world's own grid.
        let kit = world.query_filtered::<&Kit, With<Avatar>>().iter(world).next().copied();
        self.draw_tiles(world.get_resource().unwrap_or(&level.grid), &kit.unwrap_or_default());
        if let Goal::Tiles(exits) = &level.goal {
            exits.iter().for_each(|exit| self.press(DOOR, [exit.x, exit.y].map(|n| n * TILE_DOTS)));
        }
        let mut things = world.query_filtered::<(&Place, &Hitbox, &Look), Without<Avatar>>();
        for (place, hitbox, look) in things.iter(world).filter(|(_, _, look)| !look.hidden) {
            self.draw_box(*place, hitbox, if look.layer < Layer::Hazards { b'1' } else { b'0' });
        }
        self.press(HERO, [feet[0] - TILE_DOTS / 2, feet[1] - TILE_DOTS]);
        self.text(caption)
    }

    /// Scrolls only when the hero leaves the middle third.
    fn follow(&mut self, feet: [i32; 2], grid: &Grid) {
        for (axis, tiles) in [grid.width(), grid.height()].into_iter().enumerate() {
            let (at, size) = (feet[axis], self.size[axis]);
            let near = self.corner[axis].clamp(at - size * 2 / 3, at - size / 3);
            self.corner[axis] = near.clamp(0, tiles * TILE_DOTS - size);
        }
    }

    fn draw_tiles(&mut self, grid: &Grid, kit: &Kit) {
        self.dots.fill(SKY);
        let [columns, rows] = [0, 1].map(|axis| {
            self.corner[axis] / TILE_DOTS..=(self.corner[axis] + self.size[axis]) / TILE_DOTS
        });
        for y in rows {
            for x in columns.clone() {
                self.press(
                    stamps::of(grid, kit, TilePos::new(x, y)),
                    [x * TILE_DOTS, y * TILE_DOTS],
                );
            }
        }
        for deck in grid.lifts().iter().map(|lift| lift.rect(kit.clock())) {
            let [left, right, top] = [deck.left, deck.right, deck.top]
                .map(|it| (it.0 + DOT as i32 / 2).div_euclid(DOT as i32));
            (left..right).for_each(|x| self.plot(x, top, b'0'));
        }
    }

    fn draw_box(&mut self, place: Place, Hitbox(hull): &Hitbox, shade: u8) {
        let corner = |x: Subpixels, y: Subpixels| {
            dot_of(Place { x: place.x + i64::from(x.0), y: place.y + i64::from(y.0) })
        };
        let ([left, top], [right, bottom]) =
            (corner(hull.left, hull.top), corner(hull.right, hull.bottom));
        for y in top..bottom.max(top + 1) {
            (left..right.max(left + 1)).for_each(|x| self.plot(x, y, shade));
        }
    }

    fn press(&mut self, stamp: Stamp, [left, top]: [i32; 2]) {
        for (y, row) in (top..).zip(stamp) {
            for (x, shade) in (left..).zip(row).filter(|(_, shade)| *shade != b'.') {
                self.plot(x, y, shade);
            }
        }
    }

    fn plot(&mut self, x: i32, y: i32, shade: u8) {
        let (x, y) = (x - self.corner[0], y - self.corner[1]);
        if (0..self.size[0]).contains(&x) && (0..self.size[1]).contains(&y) {
            self.dots[(y * self.size[0] + x) as usize] = shade;
        }
    }

    /// Every line resets the colours and the cursor stays visible, so Ctrl-C leaves nothing to mend.
    fn text(&mut self, caption: &str) -> String {
        let mut text = String::new();
        if std::mem::replace(&mut self.drawn_before, true) {
            write!(text, "\x1b[{}F", self.size[1] / 2 + 1).ok();
        }
        let width = self.size[0] as usize;
        for pair in self.dots.chunks_exact(width * 2) {
            let mut pen = None;
            for (&upper, &lower) in pair[..width].iter().zip(&pair[width..]) {
                if pen.replace((upper, lower)) != Some((upper, lower)) {
                    write!(text, "\x1b[38;5;{};48;5;{}m", colour(upper), colour(lower)).ok();
                }
                text.push(if upper == lower { ' ' } else { '▀' });
            }
            text += "\x1b[0m\n";
        }
        format!("{text}{caption:.width$}\x1b[K\n")
    }
}

/// The nearest corner between dots.
fn dot_of(place: Place) -> [i32; 2] {
    [place.x, place.y].map(|length| (length + DOT / 2).div_euclid(DOT) as i32)
}
