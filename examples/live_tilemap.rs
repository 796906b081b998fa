//! Live reachability over a `bevy_ecs_tilemap` map of your own. Click to add or remove a block, and
//! press Tab for another hero: `cargo run --release --example live_tilemap`.

use bevy::asset::RenderAssetUsages;
use bevy::prelude::*;
use bevy::render::render_resource::{Extent3d, TextureDimension, TextureFormat};
use bevy_ecs_tilemap::prelude::*;
use surefoot_reachability::{
    self as surefoot, Goal, Grid, Hero, Level, ReachabilityDebugPlugin, ReachabilityPlugin,
    ReachabilitySet, SurveyLevel, Surveyed, Verdict,
};

const SIZE: TilemapSize = TilemapSize { x: 30, y: 15 };
const TILE: u32 = 40;
const TOP_LEFT: Vec2 = Vec2::new((SIZE.x * TILE) as f32 / -2.0, (SIZE.y * TILE) as f32 / 2.0);
/// The height of the ground in each column.
const HILLS: &[u8] = b"333334455551111555777700088888";

fn main() {
    App::new()
        .add_plugins((DefaultPlugins, TilemapPlugin, ReachabilityPlugin::default()))
        .add_plugins(ReachabilityDebugPlugin::at(TOP_LEFT, TILE as f32))
        .init_resource::<Hero>()
        .add_systems(Startup, spawn_map)
        .add_systems(Update, (click, ask, change_hero).chain().before(ReachabilitySet))
        .add_systems(Update, show_verdict.after(ReachabilitySet))
        .run();
}

/// All that Surefoot needs: the map as a `Level`, whenever it changes.
fn ask(
    tiles: Query<(&TilePos, Ref<TileVisible>)>,
    mut questions: MessageWriter<SurveyLevel>,
) -> Result {
    if tiles.iter().any(|(_, shown)| shown.is_changed()) {
        let mut grid = Grid::new(SIZE.x as usize, SIZE.y as usize)?;
        for (at, _) in tiles.iter().filter(|(_, shown)| shown.0) {
            // The map's rows count up from the bottom, and Surefoot's down from the top.
            let at = surefoot::TilePos::new(at.x as i32, (SIZE.y - 1 - at.y) as i32);
            grid.set(at, surefoot::Tile::Solid);
        }
        let start = surefoot::TilePos::new(1, 11);
        questions.write(SurveyLevel::watch(Level::new(grid, start, Goal::Right)?));
    }
    Ok(())
}

fn show_verdict(mut answers: MessageReader<Surveyed>, mut window: Single<&mut Window>) {
    for Surveyed { survey, prover, .. } in answers.read() {
        let verdict = match survey.verdict {
            Verdict::Beatable(_) => format!("beatable, {} dead ends", survey.dead_ends.len()),
            Verdict::Unbeatable => "unbeatable".into(),
            Verdict::Undecided => "undecided".into(),
        };
        window.title = format!("{}: {verdict}", prover.hero().name);
    }
}

fn change_hero(keys: Res<ButtonInput<KeyCode>>, mut hero: ResMut<Hero>) {
    if keys.just_pressed(KeyCode::Tab) {
        let next = Hero::built_in_names().skip_while(|name| *name != hero.name).nth(1);
        *hero = next.and_then(Hero::built_in).unwrap_or_default();
    }
}

fn click(
    mouse: Res<ButtonInput<MouseButton>>,
    window: Single<&Window>,
    mut tiles: Query<(&TilePos, &mut TileVisible)>,
) {
    let cursor = window.cursor_position().filter(|_| mouse.just_pressed(MouseButton::Left));
    let Some(cursor) = cursor else { return };
    let from_bottom_left = (cursor - window.size() / 2.0) * Vec2::new(1.0, -1.0) + TOP_LEFT.abs();
    let clicked = (from_bottom_left / TILE as f32).floor();
    for (_, mut shown) in tiles.iter_mut().filter(|(at, _)| Vec2::from(*at) == clicked) {
        shown.0 ^= true;
    }
}

fn spawn_map(mut commands: Commands, mut images: ResMut<Assets<Image>>) {
    let (map, mut storage) = (commands.spawn_empty().id(), TileStorage::empty(SIZE));
    for position in (0..SIZE.x).flat_map(|x| (0..SIZE.y).map(move |y| TilePos { x, y })) {
        let visible = TileVisible(position.y < u32::from(HILLS[position.x as usize] - b'0'));
        let tile = TileBundle { position, visible, tilemap_id: TilemapId(map), ..default() };
        storage.set(&position, commands.spawn(tile).id());
    }
    let stone = Image::new_fill(
        Extent3d { width: TILE, height: TILE, depth_or_array_layers: 1 },
        TextureDimension::D2,
        &[96, 104, 120, 255],
        TextureFormat::Rgba8UnormSrgb,
        RenderAssetUsages::default(),
    );
    let tile_size = TilemapTileSize { x: TILE as f32, y: TILE as f32 };
    commands.entity(map).insert(TilemapBundle {
        size: SIZE,
        storage,
        texture: TilemapTexture::Single(images.add(stone)),
        tile_size,
        grid_size: tile_size.into(),
        anchor: TilemapAnchor::Center,
        ..default()
    });
    commands.spawn(Camera2d);
}
