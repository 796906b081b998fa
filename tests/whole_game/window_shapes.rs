use bevy::math::DVec2;
use bevy::prelude::*;
use bevy::window::WindowResolution;
use surefoot_scene::Viewport;

use crate::session::{Session, climber, one_stage};

#[test]
fn the_canvas_grows_by_whole_physical_pixels_in_any_window() {
    // Physical size and scale factor; then the canvas's physical corner and scale.
    let cases = [
        ([1152, 648], 1.0, [0.0, 0.0], 3.0),
        ([1151, 648], 1.0, [191.0, 108.0], 2.0),
        ([3440, 1440], 1.0, [568.0, 72.0], 6.0),
        ([800, 1281], 1.0, [16.0, 424.0], 2.0),
        ([1920, 1080], 1.25, [0.0, 0.0], 5.0),
        ([2560, 1600], 2.0, [128.0, 152.0], 6.0),
        ([100, 1], 1.0, [0.0, 0.0], 1.0),
    ];
    let mut session = Session::playing(one_stage(climber(), 1, 0));
    for ([width, height], density, corner, scale) in cases {
        let world = session.world();
        let mut window = world.query::<&mut Window>().single_mut(world).unwrap();
        window.resolution =
            WindowResolution::new(width, height).with_scale_factor_override(density);
        window.set_physical_cursor_position(Some(DVec2::new(
            f64::from(corner[0] + 11.0 * scale - 0.5),
            f64::from(corner[1]),
        )));
        session.frames(1);
        let viewport = session.get::<Viewport>();
        assert_eq!(viewport.corner.map(|length| length * density), corner, "{width}x{height}");
        assert_eq!(viewport.scale * density, scale, "{width}x{height}");
        assert_eq!(viewport.cursor, Some([10, 0]), "{width}x{height}");
    }
}

#[test]
fn the_canvas_keeps_clear_of_a_panel() {
    let mut session = Session::playing(one_stage(climber(), 1, 0));
    let world = session.world();
    let mut window = world.query::<&mut Window>().single_mut(world).unwrap();
    window.resolution = WindowResolution::new(1152, 648);
    window.set_cursor_position(Some(Vec2::new(900.0, 300.0)));
    world.resource_mut::<Viewport>().reserved = 340.0;
    world.run_schedule(PreUpdate);
    let viewport = session.get::<Viewport>();
    assert_eq!((viewport.corner, viewport.scale, viewport.cursor), ([22.0, 108.0], 2.0, None));
}
