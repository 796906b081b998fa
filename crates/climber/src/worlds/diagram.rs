//! What a room holds besides its tiles, as a diagram.

use surefoot_chunk_gen::CHUNK_SIDE;
use surefoot_chunk_gen::worlds::{Idea, Room};
use surefoot_game::Overlay;
use surefoot_physics::{Point, Rect, Ticks, TilePos};
use surefoot_sketch::{Area, Ink, Shape, Sketch, Spot, spot};

fn middle(hull: Rect) -> Spot {
    let area = Area::from(hull);
    [0, 1].map(|axis| f64::midpoint(area.min[axis], area.max[axis]))
}

/// Its gems, and each foe with the line of its beat.
pub(crate) fn contents<'a>(rooms: impl IntoIterator<Item = &'a Room>) -> Sketch {
    let mut sketch = Sketch::default();
    for room in rooms {
        for foe in &room.foes {
            let beat = (0..=240).step_by(4).filter_map(|tick| foe.on(Ticks(tick)).hull);
            let (line, first): (Vec<_>, _) =
                (beat.clone().map(middle).collect(), beat.clone().next());
            sketch.add(Shape::Line(line), Ink::Hazard);
            if let Some(hull) = first {
                let radius = f64::from((hull.right - hull.left).pixel()) / 2.0;
                sketch.add(Shape::Disc(middle(hull), radius), Ink::Hazard);
            }
        }
        for [x, y] in room.gems.iter().map(|gem| middle(gem.rect())) {
            let corners = vec![[x - 5.0, y], [x, y - 6.0], [x + 5.0, y], [x, y + 6.0]];
            sketch.add(Shape::Polygon(corners), Ink::Goal);
        }
    }
    sketch
}

pub(crate) fn trail(hulls: &[Rect]) -> Shape {
    Shape::Line(hulls.iter().copied().map(middle).collect())
}

/// A room's lesson and ideas in a few words, such as `combine: ladder and key`.
pub(crate) fn title(room: &Room) -> String {
    let ideas: Vec<_> = room.ideas.iter().map(Idea::to_string).collect();
    format!("{:?}: {}", room.lesson, ideas.join(" and ")).to_lowercase()
}

pub(crate) fn overlays(rooms: &[Room]) -> [Overlay; 2] {
    let mut ideas = Sketch::default();
    for room in rooms {
        let at = TilePos::new(CHUNK_SIDE / 2, *room.rows().end()).rect();
        ideas.add(Shape::Label(spot(Point::new(at.left, at.bottom)), title(room)), Ink::Focus);
    }
    let help = [
        "How each chunk treats the ideas that it cannot be finished without.",
        "The line that each enemy, icicle and missile follows, and the gems.",
    ];
    [
        Overlay { name: "Ideas", help: help[0], ink: Ink::Focus, shown: true, sketch: ideas },
        Overlay {
            name: "Beats",
            help: help[1],
            ink: Ink::Hazard,
            shown: false,
            sketch: contents(rooms),
        },
    ]
}

pub(crate) fn proofs<'a>(trails: impl Iterator<Item = &'a [Rect]>) -> Overlay {
    let sketch = Sketch { shapes: trails.map(|hulls| (trail(hulls), Ink::Path)).collect() };
    let help = "The path of each chunk's proof.";
    Overlay { name: "Proof", help, ink: Ink::Path, shown: true, sketch }
}
