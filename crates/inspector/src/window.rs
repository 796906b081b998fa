//! Puts the panel in the game's window, and switches all of egui off while it is closed.

use bevy::prelude::*;
use bevy::render::{Extract, RenderApp};
use bevy::window::{CursorIcon, PrimaryWindow};
use bevy_egui::egui::{LayerId, Ui, UiBuilder};
use bevy_egui::input::ModifierKeysState;
use bevy_egui::render::EguiCameraView;
use bevy_egui::{
    EguiContext, EguiGlobalSettings, EguiInputSet, EguiPlugin, EguiPostUpdateSet, EguiPreUpdateSet,
    EguiPrimaryContextPass, EguiRenderOutput, PrimaryEguiContext,
};
use surefoot_player::{DeviceSet, Diverted};
use surefoot_scene::Viewport;
use surefoot_view::WindowCamera;

use crate::{Inspector, InspectorSet, is_open};

pub(crate) fn install(app: &mut App) {
    use EguiPostUpdateSet::{EndPass, PostProcessOutput, ProcessOutput};
    use EguiPreUpdateSet::{BeginPass, InitContexts, ProcessInput};
    app.add_plugins(EguiPlugin::default())
        .insert_resource(EguiGlobalSettings {
            // The first camera is the small canvas's.
            auto_create_primary_context: false,
            enable_ime: false,
            ..default()
        })
        .configure_sets(PreUpdate, (InitContexts, ProcessInput, BeginPass).run_if(is_open))
        .configure_sets(
            PostUpdate,
            (EndPass, ProcessOutput, PostProcessOutput)
                .run_if(is_open)
                // By then the view has placed the camera that the overlays must line up with.
                .after(TransformSystems::Propagate),
        )
        .add_systems(
            PreUpdate,
            (
                attach.run_if(is_open).before(InitContexts).before(EguiInputSet::InitReading),
                detach.run_if(resource_changed::<Inspector>.and_then(not(is_open))),
                claim_pointer.run_if(is_open).before(DeviceSet),
            )
                .after(InspectorSet),
        )
        .add_systems(EguiPrimaryContextPass, draw);
    if let Some(renderer) = app.get_sub_app_mut(RenderApp) {
        renderer.add_systems(ExtractSchedule, unlink_view);
    }
}

fn attach(
    camera: Single<Entity, (With<WindowCamera>, Without<EguiRenderOutput>)>,
    mut commands: Commands,
) {
    commands.entity(*camera).insert_if_new((PrimaryEguiContext, EguiRenderOutput::default()));
    // A key that was let go while the panel was closed went unseen.
    commands.insert_resource(ModifierKeysState::default());
}

/// The renderer runs egui's pass for every camera with an output, even an empty one.
fn detach(
    camera: Single<Entity, (With<WindowCamera>, With<EguiRenderOutput>)>,
    window: Single<Entity, With<PrimaryWindow>>,
    mut commands: Commands,
) {
    commands.entity(*camera).remove::<EguiRenderOutput>();
    commands.entity(*window).insert(CursorIcon::default());
}

/// A detached camera keeps its link to last frame's egui view, which the renderer would panic on.
fn unlink_view(
    inspector: Extract<Res<Inspector>>,
    cameras: Query<Entity, With<EguiCameraView>>,
    mut commands: Commands,
) {
    for camera in cameras.iter().filter(|_| !inspector.is_open()) {
        commands.entity(camera).remove::<EguiCameraView>();
    }
}

/// A touch or a quick click arrives in the same frame as its position, before egui has seen either.
fn claim_pointer(
    window: Single<&Window, With<PrimaryWindow>>,
    touches: Res<Touches>,
    viewport: Res<Viewport>,
    mut diverted: ResMut<Diverted>,
) {
    let mut pointers = touches.iter().map(|touch| touch.position()).chain(window.cursor_position());
    diverted.pointer |= pointers.any(|at| at.x >= window.width() - viewport.reserved);
}

fn draw(world: &mut World, contexts: &mut QueryState<&mut EguiContext, With<WindowCamera>>) {
    let Ok(mut context) = contexts.single_mut(world) else { return };
    let context = context.get_mut().clone();
    let whole = UiBuilder::new().layer_id(LayerId::background()).max_rect(context.viewport_rect());
    Inspector::show(&mut Ui::new(context, "window".into(), whole), world);
}
