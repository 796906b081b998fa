//! Packs the art into the two textures that everything is drawn from.
//!
//! A texel is not a colour. Red holds the shade, green marks lit ground and blue marks the
//! interface; `screen.wgsl` turns them into the palette's colours.

use std::collections::BTreeSet;
use std::sync::Mutex;

use bevy::asset::RenderAssetUsages;
use bevy::image::ImageSampler;
use bevy::platform::collections::HashMap;
use bevy::prelude::*;
use bevy::render::render_resource::{Extent3d, TextureDimension, TextureFormat};
use surefoot_physics::{TICKS_PER_SECOND, TILE_PIXELS};

use crate::art::{Art, Bitmap, LONGEST_SIDE, Tempo};
use crate::font::Font;
use crate::picture::CANVAS;
use crate::shelves::{STENCIL, Shelves, texel};

#[derive(Resource)]
pub(crate) struct Atlas {
    pub(crate) image: Handle<Image>,
    /// Every frame of the size of a tile, one to a layer.
    pub(crate) tileset: Handle<Image>,
    pub(crate) font: Font,
    /// One stencil pixel.
    pub(crate) dot: IRect,
    /// A stencil of every other pixel of the canvas.
    pub(crate) checkers: IRect,
    reels: HashMap<String, Reel>,
    missing: Mutex<BTreeSet<String>>,
}

/// The names that were asked for and have no sprite. Each has been logged once.
#[derive(bevy::ecs::system::SystemParam)]
pub struct MissingSprites<'w>(Res<'w, Atlas>);

impl MissingSprites<'_> {
    /// The names, in order.
    pub fn names(&self) -> Vec<String> {
        self.0.missing.lock().map(|names| names.iter().cloned().collect()).unwrap_or_default()
    }
}

/// A sprite's frames in the atlas.
pub(crate) struct Reel {
    tempo: Tempo,
    frames: Vec<Frame>,
}

#[derive(Clone, Copy)]
pub(crate) struct Frame {
    pub(crate) plain: IRect,
    /// With every other pixel left out.
    pub(crate) ghostly: IRect,
    /// Its layer of the tileset.
    pub(crate) tile: Option<u32>,
}

impl Atlas {
    pub(crate) fn reel(&self, name: &str) -> Option<&Reel> {
        let reel = self.reels.get(name);
        // A look that has not been posed yet has no name.
        if reel.is_none() && !name.is_empty() {
            self.report_missing(name);
        }
        reel
    }

    pub(crate) fn report_missing(&self, name: &str) {
        if self.missing.lock().is_ok_and(|mut missing| missing.insert(name.to_owned())) {
            warn!("there is no sprite for {name:?}");
        }
    }
}

impl Reel {
    /// The frame shown `age` ticks after frame `first`.
    pub(crate) fn play(&self, first: u16, age: u64) -> Frame {
        let index =
            u64::from(first) + age * u64::from(self.tempo.fps) / u64::from(TICKS_PER_SECOND);
        let count = self.frames.len() as u64;
        self.frames[if self.tempo.once { index.min(count - 1) } else { index % count } as usize]
    }

    /// The `chosen` frame, or else the one that the animation has reached after `age` ticks.
    pub(crate) fn pick(&self, chosen: Option<u16>, age: u64) -> Frame {
        chosen.map_or_else(|| self.play(0, age), |frame| self.play(frame, 0))
    }

    /// Whether an animation that does not loop is over after `age` ticks.
    pub(crate) fn has_ended(&self, age: u64) -> bool {
        let shown = age * u64::from(self.tempo.fps) / u64::from(TICKS_PER_SECOND);
        self.tempo.once && shown >= self.frames.len() as u64
    }
}

/// An image of `texels` as they are, with no gamma and no smoothing.
pub(crate) fn image_of(size: IVec2, texels: Vec<[u8; 4]>) -> Image {
    let mut image = Image::new(
        Extent3d { width: size.x as u32, height: size.y as u32, ..default() },
        TextureDimension::D2,
        texels.into_flattened(),
        TextureFormat::Rgba8Unorm,
        RenderAssetUsages::default(),
    );
    image.sampler = ImageSampler::nearest();
    image
}

pub(crate) fn install(app: &mut App, art: &Art) {
    let tile_size = IVec2::splat(TILE_PIXELS);
    let tile_area = tile_size.element_product() as usize;
    let is_even = |at: IVec2| (at.x + at.y) % 2 == 0;
    let mut shelves = Shelves::default();
    // Two blank layers, since a texture with fewer is not taken for an array.
    let mut tiles = vec![[0; 4]; 2 * tile_area];
    let checkers = shelves.add(&Bitmap::from_fn(CANVAS, |at| is_even(at).then_some(STENCIL)));
    let dot = shelves.add(&Bitmap::from_fn(IVec2::ONE, |_| Some(STENCIL)));
    let mut drawings: Vec<_> = art.0.iter().collect();
    drawings.sort_by_key(|(_, drawing)| -drawing.frames[0].size.y);
    let mut reels = HashMap::new();
    for (name, drawing) in drawings {
        let frames = drawing.frames.iter().map(|bitmap| {
            // The heroes are pale, and would vanish without their outlines.
            let stays = |at, shade| is_even(at) || (shade == 0 && name.starts_with("hero/"));
            let ghost =
                Bitmap::from_fn(bitmap.size, |at| bitmap.get(at).filter(|&shade| stays(at, shade)));
            let tile = (bitmap.size == tile_size).then(|| {
                tiles.extend(bitmap.pixels.iter().map(|&shade| texel(shade, 0)));
                (tiles.len() / tile_area - 1) as u32
            });
            Frame { plain: shelves.add(bitmap), ghostly: shelves.add(&ghost), tile }
        });
        reels.insert(name.clone(), Reel { tempo: drawing.tempo, frames: frames.collect() });
    }
    let font = Font::pack(art, &mut shelves);

    let layers = tiles.len() / tile_area;
    let mut tileset = image_of(tile_size * IVec2::new(1, layers as i32), tiles);
    tileset.reinterpret_stacked_2d_as_array(layers as u32).expect("the tiles stand in one column");
    let sheet = image_of(IVec2::new(LONGEST_SIDE, shelves.height()), shelves.texels);
    if !app.world().contains_resource::<Assets<Image>>() {
        app.init_asset::<Image>();
    }
    let mut images = app.world_mut().resource_mut::<Assets<Image>>();
    let (image, tileset) = (images.add(sheet), images.add(tileset));
    app.insert_resource(Atlas { image, tileset, font, dot, checkers, reels, missing: default() });
}
