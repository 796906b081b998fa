use std::collections::BTreeSet;

use surefoot_chunk_gen::worlds::{Idea, Lesson, Mason, PARTS, Room, World};
use surefoot_chunk_gen::{Recipe, Tower};
use surefoot_difficulty::{Rating, Setting};
use surefoot_physics::{Hero, Level, Tile, TilePos, Tiles};

fn tower(world: World, seed: u64, rating: i32, part: u32) -> Tower {
    let mut params = Recipe::params();
    params.set("part", Setting::Fixed(part.into())).unwrap();
    let recipe = Recipe::new(&params, Rating::new(rating)).unwrap();
    Mason::stage(world, &Hero::default(), seed, &recipe, None).unwrap()
}

fn inside(room: &Room) -> impl Iterator<Item = TilePos> {
    (room.rows().start() + 1..*room.rows().end())
        .flat_map(|y| (1..11).map(move |x| TilePos::new(x, y)))
}

#[test]
fn a_journey_teaches_each_idea_safely_then_twists_it_then_combines_it() {
    for &world in World::EACH {
        let towers: Vec<_> = (1..=PARTS).map(|part| tower(world, 5, 100, part)).collect();
        let rooms = towers.iter().flat_map(|it| it.rooms.iter().map(|room| (room, &it.level.grid)));
        let is_set_piece = |room: &Room| matches!(room.lesson, Lesson::Chase | Lesson::Guardian);
        assert!(is_set_piece(rooms.clone().last().unwrap().0));
        let taught = rooms.clone().filter(|(room, _)| room.lesson == Lesson::Teach);
        assert!(taught.clone().count() >= 3);
        for (first, grid) in taught {
            assert!(first.foes.is_empty() && inside(first).all(|at| grid.tile(at) != Tile::Spikes));
            let uses = rooms.clone().filter(|(room, _)| room.ideas.contains(&first.ideas[0]));
            let lessons: Vec<_> = uses.map(|(room, _)| room.lesson).collect();
            assert_eq!(lessons[..2], [Lesson::Teach, Lesson::Twist], "{:?}", first.ideas);
            assert!(lessons.contains(&Lesson::Combine), "{:?}", first.ideas);
        }
    }
}

#[test]
fn every_stage_needs_a_shot_and_offers_a_gem() {
    for (seed, &world) in (0..8).zip(World::EACH.iter().cycle()) {
        let rooms = tower(world, seed, 50, 0).rooms;
        let mut ideas = rooms.iter().flat_map(|room| &room.ideas);
        assert!(ideas.any(|idea| matches!(idea, Idea::Shot | Idea::Switch)));
        assert!(rooms.iter().any(|room| !room.gems.is_empty()));
    }
}

#[test]
fn the_rows_of_a_world_without_lifts_hold_all_of_its_tiles() {
    for world in [World::Mine, World::Spire] {
        let level = tower(world, 1, 70, 0).level;
        assert_eq!(level.to_string().parse::<Level>().unwrap(), level);
    }
}

#[test]
fn under_one_chunk_in_twenty_has_a_near_twin() {
    for &world in World::EACH {
        let solids = (0..).map(|seed| tower(world, seed, 50, 0)).flat_map(|tower| {
            let of_room = |room: &Room| -> BTreeSet<_> {
                let solid = inside(room).filter(|&at| tower.level.grid.tile(at).is_solid());
                solid.map(|at| (at.x, at.y - room.start.y)).collect()
            };
            tower.rooms.iter().map(of_room).collect::<Vec<_>>()
        });
        let chunks: Vec<_> = solids.take(100).enumerate().collect();
        let twins = chunks.iter().filter(|(index, one)| {
            let mut others = chunks.iter().filter(|(other, _)| other != index);
            others.any(|(_, other)| {
                10 * one.intersection(other).count() > 6 * one.union(other).count()
            })
        });
        assert!(twins.clone().count() < 5, "{world:?}: {}", twins.count());
    }
}
