//! The floods, the arcs and the prover, each beside its baseline.

use std::time::Duration;

use criterion::{Criterion, Throughput};
use surefoot_benches::{arcs_by_bfs, jump_arcs, random_chunks, side_scroller};
use surefoot_physics::Hero;
use surefoot_reachability::{Arcs, Board, MoveTable, Prover};

fn floods(criterion: &mut Criterion) {
    let table = MoveTable::derive(&Hero::default().physics());
    let chunks = random_chunks(1024);
    let boards = || chunks.iter().map(|(grid, start)| (Board::new(grid).expect("12x12"), *start));
    let mut group = criterion.benchmark_group("flood 1024 chunks");
    group.throughput(Throughput::Elements(chunks.len() as u64));
    group.bench_function("queue", |bencher| {
        let flood = |(grid, start): &_| table.flood_by_queue(grid, *start, |_, _| {}).len();
        bencher.iter(|| chunks.iter().map(flood).sum::<usize>());
    });
    group.bench_function("bitboard", |bencher| {
        bencher
            .iter(|| boards().map(|(board, start)| table.flood(&board, start)).collect::<Vec<_>>());
    });
    group.bench_function("batch", |bencher| {
        bencher.iter(|| table.flood_batch(&boards().collect::<Vec<_>>()));
    });
}

fn levels(criterion: &mut Criterion) {
    let levels: Vec<_> = (0..64).map(|seed| side_scroller(seed, 200)).collect();
    let mut next = levels.iter().cycle();
    let mut level = || next.next().expect("a cycle has no end");
    let jumps = jump_arcs();
    let arcs = Arcs::new(&jumps).expect("the arcs are short");
    let prover = Prover::new(&Hero::default());
    let mut group = criterion.benchmark_group("200x16 level");
    group.bench_function("arcs, pathfinding bfs", |bencher| {
        bencher.iter(|| arcs_by_bfs(&jumps, level()))
    });
    group.bench_function("arcs", |bencher| bencher.iter(|| arcs.check(level())));
    group.bench_function("physics, with proof", |bencher| bencher.iter(|| prover.check(level())));
    group.bench_function("physics, survey", |bencher| bencher.iter(|| prover.survey(level())));
}

fn tables(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("derive a move table");
    for name in Hero::built_in_names() {
        let physics = Hero::built_in(name).expect("a built-in name").physics();
        group.bench_function(name, |bencher| bencher.iter(|| MoveTable::derive(&physics)));
    }
}

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    floods(&mut criterion);
    levels(&mut criterion);
    tables(&mut criterion);
    criterion.final_summary();
}
