//! What the inspector shows over a level.

use std::sync::Arc;

use surefoot_designer::{Design, Fate, Layout, Route, dead_ends, way_on};
use surefoot_game::{Overlay, Survey};
use surefoot_physics::{Buttons, Physics, Point, Rect, Subpixels};
use surefoot_sketch::{Ink, Shape, Sketch, Spot, spot};

pub(crate) fn survey(design: Arc<Design>, physics: &Physics) -> Survey {
    let layout = &design.layout;
    let routes = proven_routes(&design, physics);
    let overlay = |name, help, ink, shown, draw: &dyn Fn(&mut Sketch, Ink)| {
        let mut sketch = Sketch::default();
        draw(&mut sketch, ink);
        Overlay { name, help, ink, shown, sketch }
    };
    let draw_route = |nth: usize, sketch: &mut Sketch, ink| {
        routes.get(nth).inspect(|route| route.draw(physics, ink, sketch));
    };
    let overlays = vec![
        overlay("Proof", "The first proven route.", Ink::Path, true, &|sketch, ink| {
            draw_route(0, sketch, ink)
        }),
        overlay(
            "Second route",
            "Another proven route, over other blocks.",
            Ink::OtherPath,
            true,
            &|sketch, ink| draw_route(1, sketch, ink),
        ),
        overlay(
            "Margins",
            "What no hazard enters as the hero on a route passes.",
            Ink::Reach,
            true,
            &|sketch, ink| {
                let boxes = routes.iter().flat_map(|route| &route.moments).map(|moment| {
                    let margin = design.margins.get(moment.body.feet.x.tile() as usize);
                    let margin = margin.copied().unwrap_or_default();
                    physics.hull(&moment.body).grown(margin, margin)
                });
                // Tints that pile up would hide the game.
                let mut boxes: Vec<_> = boxes.collect();
                boxes.dedup_by(|next, kept| next.overlaps(*kept));
                boxes.into_iter().for_each(|area| sketch.area(area, ink));
            },
        ),
        overlay(
            "Jumps",
            "Where the proof presses and lets go of jump.",
            Ink::Press,
            false,
            &|sketch, ink| {
                routes.iter().take(1).for_each(|route| draw_presses(route, sketch, ink));
            },
        ),
        overlay(
            "Tracks",
            "All that each hazard and moving block ever covers.",
            Ink::Hitbox,
            false,
            &|sketch, ink| {
                let moving = layout.blocks().iter().map(|block| (block.sweep(), block.rest()));
                let moving = moving.filter_map(|(sweep, rest)| (sweep != rest).then_some(sweep));
                let hazards = layout.hazards().iter().map(|hazard| hazard.sweep());
                moving.chain(hazards).for_each(|area| sketch.area(area, ink));
            },
        ),
        overlay(
            "Keep out",
            "Where the player AI was not allowed to go.",
            Ink::OutOfReach,
            false,
            &|sketch, ink| {
                design.keep_out.iter().for_each(|&area| sketch.area(area, ink));
            },
        ),
        overlay(
            "Dead ends",
            "Blocks on which a hero would be stuck alive.",
            Ink::DeadEnd,
            true,
            &|sketch, ink| {
                dead_ends(layout, physics)
                    .into_iter()
                    .for_each(|block| sketch.area(layout.blocks()[block].rest(), ink));
            },
        ),
    ];
    let summary = match routes.as_slice() {
        [] => "Undecided: the player AI found no way to the door.".into(),
        [first, others @ ..] => format!(
            "Beatable in {:.1} s, by {}.",
            f64::from(first.inputs.ticks().0) / 60.0,
            if others.is_empty() { "one proven route" } else { "two proven routes" }
        ),
    };
    Survey {
        beatable: (!routes.is_empty()).then_some(true),
        summary,
        overlays,
        explain: Some(Box::new(move |at| explain(&design.layout, &routes, at))),
        stale_at: None,
    }
}

/// The design's routes that work for this hero, or else one found now.
fn proven_routes(design: &Design, physics: &Physics) -> Vec<Route> {
    let layout = &design.layout;
    let routes =
        design.routes.iter().map(|route| Route::follow(layout, physics, route.inputs.iter()));
    let mut routes: Vec<_> = routes.filter(|route| route.fate == Fate::Finished).collect();
    if routes.is_empty() {
        let found = way_on(layout, physics, layout.outset());
        routes.extend(found.map(|inputs| Route::follow(layout, physics, inputs.iter())));
    }
    routes
}

fn draw_presses(route: &Route, sketch: &mut Sketch, ink: Ink) {
    let mut down = false;
    for (buttons, moment) in route.inputs.iter().zip(&route.moments) {
        if std::mem::replace(&mut down, buttons.has(Buttons::JUMP)) != down {
            sketch.add(Shape::Disc(spot(moment.body.feet), if down { 2.5 } else { 1.5 }), ink);
        }
    }
}

fn explain(layout: &Layout, routes: &[Route], at: Spot) -> Option<(String, Sketch)> {
    let [x, y] = at.map(|pixels| Subpixels::pixels(pixels.clamp(-1e6, 1e6) as i32));
    let cursor = Rect::around(Point::new(x, y), Subpixels::pixels(2), Subpixels::pixels(2));
    let housed = |anchor| Rect::around(anchor, Subpixels::TILE, Subpixels::TILE).overlaps(cursor);
    let (words, area) = match layout.hazards().iter().find(|hazard| housed(hazard.anchor())) {
        Some(hazard) => {
            let (name, period) = (hazard.name(), hazard.cycle().period);
            (format!("Here: {name}, repeating every {period} ticks."), hazard.sweep())
        }
        None => {
            let mut blocks = layout.blocks().iter().enumerate();
            let (number, block) = blocks.find(|(_, block)| block.sweep().overlaps(cursor))?;
            let users = routes.iter().filter(|route| route.blocks.contains(&number)).count();
            let users =
                ["no proven route uses", "one proven route uses", "both routes use"][users.min(2)];
            let safe = if block.safe { " It is a safe spot." } else { "" };
            (format!("A {} block that {users}.{safe}", block.name()), block.sweep())
        }
    };
    let mut sketch = Sketch::default();
    sketch.area(area, Ink::Focus);
    Some((words, sketch))
}
