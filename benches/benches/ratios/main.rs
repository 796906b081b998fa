//! Prints the table of ratios in docs/performance.md: `cargo bench --bench ratios`.

mod meter;

use meter::{median, peak_bytes, seconds, side_by_side};
use surefoot_benches::{arcs_by_bfs, jump_arcs, obstacle_course, random_chunks, side_scroller};
use surefoot_chunk_gen::{Architect, Recipe};
use surefoot_difficulty::{Rating, Skill};
use surefoot_game::{Request, audit};
use surefoot_physics::Hero;
use surefoot_reachability::{Arcs, Board, MoveTable, Prover, check};

fn time(seconds: f64) -> String {
    match seconds {
        ..1e-3 => format!("{:.2} µs", seconds * 1e6),
        ..1.0 => format!("{:.1} ms", seconds * 1e3),
        _ => format!("{seconds:.1} s"),
    }
}

fn row(work: &str, ours: &str, baseline: &str, ratio: &str) {
    println!("| {work} | {ours} | {baseline} | {ratio} |");
}

fn faster(work: &str, ours: f64, baseline_name: &str, baseline: f64) {
    let ratio = format!("{:.1} times as fast", baseline / ours);
    row(work, &time(ours), &format!("{baseline_name}, {}", time(baseline)), &ratio);
}

fn floods() {
    let table = MoveTable::derive(&Hero::default().physics());
    let chunks = random_chunks(1024);
    let by_queue =
        || chunks.iter().map(|(grid, start)| table.flood_by_queue(grid, *start, |_, _| {}));
    // Turning the grid into bitboards is part of the time.
    let boards = || chunks.iter().map(|(grid, start)| (Board::new(grid).expect("12x12"), *start));
    let singly = || boards().map(|(board, start)| table.flood(&board, start)).collect::<Vec<_>>();
    let batched = || table.flood_batch(&boards().collect::<Vec<_>>());
    assert_eq!(singly(), batched());
    assert_eq!(singly(), by_queue().map(FromIterator::from_iter).collect::<Vec<_>>());
    let [queue, single, batch] = side_by_side(31, |_| {
        let queue = seconds(|| by_queue().map(|places| places.len()).sum::<usize>());
        [queue, seconds(singly), seconds(batched)].map(|all| all / chunks.len() as f64)
    });
    faster("one 12x12 chunk", single, "the classic queue", queue);
    faster("a chunk in a batch of 1,024, one thread", batch, "the classic queue", queue);
}

fn arcs() {
    let levels: Vec<_> = (0..64).map(|seed| side_scroller(seed, 200)).collect();
    let jumps = jump_arcs();
    let arcs = Arcs::new(&jumps).expect("the arcs are short");
    let ours = || levels.iter().map(|level| arcs.check(level)).collect::<Vec<_>>();
    let bfs = || levels.iter().map(|level| arcs_by_bfs(&jumps, level)).collect::<Vec<_>>();
    assert_eq!(ours(), bfs());
    let [ours, bfs] =
        side_by_side(31, |_| [seconds(ours), seconds(bfs)].map(|all| all / levels.len() as f64));
    faster("a 200x16 level with arcs", ours, "`pathfinding`'s BFS", bfs);
}

fn physics() {
    let prover = Prover::new(&Hero::default());
    let [short, long, short_bytes, long_bytes] = side_by_side(41, |seed| {
        let levels = [200, 2000].map(|width| side_scroller(seed, width));
        let prove = |level| assert!(prover.check(level).proof().is_some(), "seed {seed}");
        let [short, long] = [0, 1].map(|which| seconds(|| prove(&levels[which])));
        let [short_bytes, long_bytes] = [0, 1].map(|which| peak_bytes(|| prove(&levels[which])));
        [short, long, short_bytes, long_bytes]
    });
    let size = |seconds, bytes: f64| format!("{}, {:.2} MB", time(seconds), bytes / 1e6);
    row("a 200x16 level, real physics, with proof", &time(short), "", "");
    let ratios = format!(
        "{:.1} times the time, {:.1} times the memory",
        long / short,
        long_bytes / short_bytes
    );
    row(
        "a 2000x16 level",
        &size(long, long_bytes),
        &format!("200x16, {}", size(short, short_bytes)),
        &ratios,
    );
}

fn mechanics() {
    let acrobat = Hero::built_in("acrobat").expect("it is built in");
    let prove = |level| assert!(check(&level, &acrobat).proof().is_some(), "{level}");
    let levels = (0..101).map(obstacle_course);
    let times: Vec<_> =
        levels.map(|level| median((0..3).map(|_| seconds(|| prove(level.clone()))))).collect();
    let worst = format!("the slowest of 101, {}", time(times.iter().copied().fold(0.0, f64::max)));
    let work = "a 200x16 level with ladders, springs, a key and lifts, for `acrobat`";
    row(work, &time(median(times)), &worst, "");
}

fn tables() {
    let times = Hero::built_in_names().map(|name| {
        let physics = Hero::built_in(name).expect("a built-in name").physics();
        (median((0..11).map(|_| seconds(|| MoveTable::derive(&physics)))), name)
    });
    let (slowest, name) = times.max_by(|a, b| a.0.total_cmp(&b.0)).expect("there are heroes");
    row(&format!("deriving a move table (the slowest hero, `{name}`)"), &time(slowest), "", "");
}

fn chunks() {
    let architect = Architect::new(&Hero::default());
    let times = [0, 50, 100].map(|rating| {
        let recipe =
            Recipe::new(&Recipe::params(), Rating::new(rating)).expect("no files are read");
        let tower = |seed| seconds(|| architect.build(seed, &recipe, None).expect("a tower"));
        time(median((0..201).map(tower)) / f64::from(recipe.chunks))
    });
    row(
        "a proven chunk, rejected tries included, at difficulty 0, 50, 100",
        &times.join(", "),
        "",
        "",
    );
}

fn audits() {
    let mode = &surefoot_climber::Climber;
    let request = Request { difficulty: Rating::new(50), ..Request::new(mode, 0) };
    let [one, two] = side_by_side(3, |_| {
        [1, 2].map(|threads| {
            let pool =
                rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("threads");
            seconds(|| pool.install(|| audit(mode, &request, 0..300, Skill::MIDDLING, || {})))
        })
    });
    faster("an audit of 300 towers on 2 cores", two, "1 core", one);
}

fn main() {
    // Any other words on the command line choose rows, as they choose benchmarks in criterion.
    let chosen: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let parts: [(&str, fn()); 7] = [
        ("floods", floods),
        ("arcs", arcs),
        ("physics", physics),
        ("mechanics", mechanics),
        ("tables", tables),
        ("chunks", chunks),
        ("audits", audits),
    ];
    println!("| work | time | beside | ratio |\n| --- | --- | --- | --- |");
    for (name, part) in parts {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            part();
        }
    }
}
