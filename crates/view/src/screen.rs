//! Puts the canvas in the window, at a whole number of physical pixels to each of its own.

use bevy::asset::{load_internal_asset, uuid_handle};
use bevy::camera::visibility::RenderLayers;
use bevy::camera::{RenderTarget, ScalingMode};
use bevy::core_pipeline::tonemapping::{DebandDither, Tonemapping};
use bevy::prelude::*;
use bevy::render::RenderApp;
use bevy::render::render_resource::{AsBindGroup, ShaderType, TextureFormat};
use bevy::shader::ShaderRef;
use bevy::sprite_render::{Material2d, Material2dPlugin};
use bevy::window::PrimaryWindow;
use surefoot_scene::{CANVAS_HEIGHT, CANVAS_WIDTH, Mood, Presentation, Viewport};

use crate::picture::{CANVAS, DrawSet};
use crate::shading::Shading;

const SHADER: Handle<Shader> = uuid_handle!("6f1d2c0a-53b7-4e0c-9a41-7c2e8d5b3f96");
const WINDOW_LAYER: RenderLayers = RenderLayers::layer(1);

/// Marks the camera that draws to the window, at the window's own resolution. It is spawned in
/// `PreStartup`, and is the one for an overlay such as egui.
#[derive(Component, Clone, Copy, Debug)]
pub struct WindowCamera;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Fit>().add_systems(PreUpdate, fit_to_window);
    if app.get_sub_app(RenderApp).is_some() {
        load_internal_asset!(app, SHADER, "screen.wgsl", Shader::from_wgsl);
        app.add_plugins(Material2dPlugin::<Screen>::default())
            .add_systems(PreStartup, spawn_cameras)
            .add_systems(PostUpdate, colour.in_set(DrawSet::Show));
    }
}

/// Where the canvas is in the window, in physical pixels.
#[derive(Resource, Clone, Copy, Default)]
struct Fit {
    corner: IVec2,
    scale: i32,
}

#[derive(Asset, TypePath, AsBindGroup, Clone)]
struct Screen {
    #[uniform(0)]
    settings: Settings,
    #[texture(1)]
    canvas: Handle<Image>,
}

/// Mirrors `Settings` in the shader.
#[derive(ShaderType, Clone, Default, PartialEq)]
struct Settings {
    world: [Vec4; 4],
    menus: [Vec4; 4],
    corner: Vec2,
    scale: f32,
}

impl Material2d for Screen {
    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }
}

fn spawn_cameras(
    mut images: ResMut<Assets<Image>>,
    mut meshes: ResMut<Assets<Mesh>>,
    mut screens: ResMut<Assets<Screen>>,
    mut commands: Commands,
) {
    // Each of these would blend shades into colours that are not in the palette.
    let exact = (Camera2d, Msaa::Off, Tonemapping::None, DebandDither::Disabled);
    let format = TextureFormat::Rgba8UnormSrgb;
    let canvas = images.add(Image::new_target_texture(CANVAS_WIDTH, CANVAS_HEIGHT, format, None));
    let lightest_shade = Color::linear_rgb(1.0, 0.0, 0.0);
    commands.spawn((
        exact.clone(),
        Camera { order: -1, clear_color: lightest_shade.into(), ..default() },
        RenderTarget::Image(canvas.clone().into()),
    ));
    let scaling_mode = ScalingMode::Fixed { width: 1.0, height: 1.0 };
    commands.spawn((
        exact,
        WindowCamera,
        Projection::from(OrthographicProjection {
            scaling_mode,
            ..OrthographicProjection::default_2d()
        }),
        WINDOW_LAYER,
    ));
    commands.spawn((
        Mesh2d(meshes.add(Rectangle::from_length(1.0))),
        MeshMaterial2d(screens.add(Screen { settings: default(), canvas })),
        WINDOW_LAYER,
    ));
}

fn fit_to_window(
    window: Single<&Window, With<PrimaryWindow>>,
    mut fit: ResMut<Fit>,
    mut viewport: ResMut<Viewport>,
) {
    let density = window.scale_factor();
    let reserved = IVec2::X * (viewport.reserved.max(0.0) * density).ceil() as i32;
    let room = window.physical_size().as_ivec2() - reserved;
    let scale = (room / CANVAS).min_element().max(1);
    let corner = (room - CANVAS * scale).max(IVec2::ZERO) / 2;
    *fit = Fit { corner, scale };
    viewport.corner = (corner.as_vec2() / density).into();
    viewport.scale = scale as f32 / density;
    viewport.cursor = window
        .physical_cursor_position()
        .map(|cursor| (cursor.floor().as_ivec2() - corner).div_euclid(IVec2::splat(scale)))
        .filter(|pixel| pixel.cmpge(IVec2::ZERO).all() && pixel.cmplt(CANVAS).all())
        .map(Into::into);
}

fn colour(
    fit: Res<Fit>,
    (presentation, mood): (Res<Presentation>, Res<Mood>),
    shading: Res<Shading>,
    material: Single<&MeshMaterial2d<Screen>>,
    mut screens: ResMut<Assets<Screen>>,
) {
    let palette = mood.colours(presentation.palette).map(|colour| {
        let [_, red, green, blue] = colour.to_be_bytes();
        Color::srgb_u8(red, green, blue).to_linear().to_vec4()
    });
    let settings = Settings {
        world: std::array::from_fn(|shade| palette[shading.apply(shade)]),
        menus: palette,
        corner: fit.corner.as_vec2(),
        scale: fit.scale as f32,
    };
    // Touching the material sends it to the graphics card again.
    if screens.get(&material.0).is_some_and(|screen| screen.settings != settings)
        && let Some(mut screen) = screens.get_mut(&material.0)
    {
        screen.settings = settings;
    }
}
