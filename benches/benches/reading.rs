//! Reading a level as text and as TMX. Equal throughput at both lengths means linear time.
#![allow(missing_docs, reason = "criterion's macros define public items")]

use std::path::Path;
use std::time::Duration;

use criterion::{BenchmarkId, Criterion, Throughput, criterion_group, criterion_main};
use surefoot_levels::{Options, parse, to_tmx};
use surefoot_physics::{Goal, Grid, Level, Tile, TilePos};

const HEIGHT: usize = 16;

fn level(width: usize) -> Level {
    let mut grid = Grid::new(width, HEIGHT).unwrap();
    for at in grid.positions().filter(|at| at.y >= 14 - at.x / 5 % 3) {
        grid.set(at, Tile::Solid);
    }
    Level::new(grid, TilePos::new(0, 0), Goal::Tiles(vec![TilePos::new(9, 0)])).unwrap()
}

fn reading(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("reading");
    group.warm_up_time(Duration::from_millis(200)).measurement_time(Duration::from_secs(1));
    for width in [200, 2000] {
        let (level, options) = (level(width), Options::default());
        group.throughput(Throughput::Elements((width * HEIGHT) as u64));
        for (format, text) in [("text", level.to_string()), ("tmx", to_tmx(&level))] {
            group.bench_function(BenchmarkId::new(format, width), |bencher| {
                bencher.iter(|| {
                    parse(&text, Path::new("level"), &options).unwrap().remove(0).unwrap()
                });
            });
        }
    }
    group.finish();
}

criterion_group!(benches, reading);
criterion_main!(benches);
