use bevy_ecs::prelude::*;
use surefoot_physics::TilePos;
use surefoot_tick::InStage;

use crate::Layer;

/// One drawn tile: a frame of a 16x16 sprite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    /// An index into [`TileLayer::sprites`].
    pub sprite: u8,
    /// The frame; for an animated sprite, the frame that it starts on.
    pub frame: u8,
}

/// A grid of drawn tiles whose top left corner is the world's origin, unless it is given another.
#[derive(Component, Clone, Debug)]
#[require(InStage)]
pub struct TileLayer {
    layer: Layer,
    corner: TilePos,
    size: TilePos,
    sprites: Vec<String>,
    cells: Vec<Option<Cell>>,
}

impl TileLayer {
    /// An empty layer.
    pub fn new(width: i32, height: i32, layer: Layer) -> Self {
        let cells = vec![None; (width * height) as usize];
        let (corner, size) = (TilePos::default(), TilePos::new(width, height));
        Self { layer, corner, size, sprites: Vec::new(), cells }
    }

    /// The same layer with its top left at the tile `corner`: a window on a larger world.
    #[must_use]
    pub fn with_corner(self, corner: TilePos) -> Self {
        Self { corner, ..self }
    }

    /// Where it is drawn in the stack.
    pub fn layer(&self) -> Layer {
        self.layer
    }

    /// The names of the sprites that its cells use.
    pub fn sprites(&self) -> &[String] {
        &self.sprites
    }

    /// What is drawn at `at`.
    pub fn get(&self, at: TilePos) -> Option<Cell> {
        self.cells[self.index(at)?]
    }

    /// Draws a frame of `sprite` at `at`.
    pub fn set(&mut self, at: TilePos, sprite: &str, frame: u8) {
        let Some(index) = self.index(at) else { return };
        let sprite = self.sprites.iter().position(|known| known == sprite).unwrap_or_else(|| {
            self.sprites.push(sprite.to_owned());
            self.sprites.len() - 1
        });
        self.cells[index] = Some(Cell { sprite: sprite as u8, frame });
    }

    /// Draws nothing at `at`.
    pub fn clear(&mut self, at: TilePos) {
        if let Some(index) = self.index(at) {
            self.cells[index] = None;
        }
    }

    fn index(&self, at: TilePos) -> Option<usize> {
        let at = TilePos::new(at.x.checked_sub(self.corner.x)?, at.y.checked_sub(self.corner.y)?);
        let inside = (0..self.size.x).contains(&at.x) && (0..self.size.y).contains(&at.y);
        inside.then(|| (at.y * self.size.x + at.x) as usize)
    }
}

/// The frame of an edge set for `at`: north 1, east 2, south 4 and west 8, where `joins` holds.
pub fn edge_frame(at: TilePos, joins: impl Fn(TilePos) -> bool) -> u8 {
    let sides = [(0, -1), (1, 0), (0, 1), (-1, 0)];
    (0..).zip(sides).map(|(bit, (x, y))| u8::from(joins(at.offset(x, y))) << bit).sum()
}
