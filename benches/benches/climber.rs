//! Whole proven towers, counted by the chunk, with every rejected try included.

use std::time::{Duration, Instant};

use criterion::{Criterion, Throughput};
use surefoot_chunk_gen::worlds::{Mason, Note, World};
use surefoot_chunk_gen::{Architect, Recipe};
use surefoot_difficulty::Rating;
use surefoot_physics::Hero;

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(30)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    let architect = Architect::new(&Hero::default());
    let mut group = criterion.benchmark_group("a proven tower");
    for rating in [0, 50, 100] {
        let recipe =
            Recipe::new(&Recipe::params(), Rating::new(rating)).expect("no files are read");
        let mut seeds = 0..;
        group.throughput(Throughput::Elements(recipe.chunks.into()));
        group.bench_function(format!("difficulty {rating}"), |bencher| {
            bencher.iter(|| architect.build(seeds.next().unwrap_or(0), &recipe, None));
        });
    }
    group.finish();
    criterion.final_summary();
    World::EACH.iter().for_each(|&world| time_chunks(world));
}

/// Prints the spread of the time from one kept chunk to the next, which a mean would hide.
fn time_chunks(world: World) {
    for rating in [0, 50, 100] {
        let recipe =
            Recipe::new(&Recipe::params(), Rating::new(rating)).expect("no files are read");
        let mut times = Vec::new();
        for seed in 0..30 {
            let mut since = Instant::now();
            let mut listen = |note: Note| {
                if note.kept == Some(true) {
                    times.push(std::mem::replace(&mut since, Instant::now()).elapsed());
                }
            };
            Mason::stage(world, &Hero::default(), seed, &recipe, Some(&mut listen))
                .expect("it suits");
        }
        times.sort();
        let [median, slow] = [50, 99].map(|percent| times[times.len() * percent / 100]);
        println!(
            "a {} chunk at {rating}: median {median:.1?}, 99% within {slow:.1?}",
            world.name()
        );
    }
}
