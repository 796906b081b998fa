//! The grounds and the paths, as an outside checker would see them.

use std::collections::BTreeSet;

use crate::level::{LEVELS, Level, Tile, between, request, tile};

const INSIDE: &str = ".,=To+X";

fn steps(a: Tile, b: Tile) -> i64 {
    (a[0] - b[0]).abs() + (a[1] - b[1]).abs()
}

fn around([x, y]: Tile) -> BTreeSet<Tile> {
    between([[x - 1, y - 1], [x + 1, y + 1]])
}

/// The usual levels, and some with paths closer together and farther apart.
fn for_each_network(check: impl Fn(&Level)) {
    LEVELS.iter().for_each(&check);
    for (seed, distance) in (0..).zip([2.0, 3.0, 5.0, 7.0]) {
        let settings =
            [("min_path_distance", distance), ("min_path_share", 60.0), ("constables", 1.0)];
        let level = Level::of(&request(seed, 50, &settings));
        assert_eq!(level.number("min_path_distance"), distance as i64);
        check(&level);
    }
}

#[test]
fn the_grounds_are_three_overlapping_rectangles() {
    for level in LEVELS.iter() {
        let inside = level.tiles(INSIDE);
        // Any rectangle of a cover can grow to a largest one, so only those need be tried.
        let edges = |axis: usize, step: i64| -> BTreeSet<i64> {
            let is_edge = |at: &&Tile| {
                let mut beyond = **at;
                beyond[axis] += step;
                !inside.contains(&beyond)
            };
            inside.iter().filter(is_edge).map(|at| at[axis]).collect()
        };
        let corners = |step| -> Vec<Tile> {
            let rows = edges(1, step);
            edges(0, step).into_iter().flat_map(|x| rows.iter().map(move |&y| [x, y])).collect()
        };
        let (firsts, lasts) = (corners(-1), corners(1));
        let all =
            firsts.iter().flat_map(|&first| lasts.iter().map(move |&last| between([first, last])));
        let fitting: Vec<_> = all.filter(|rectangle| rectangle.is_subset(&inside)).collect();
        let is_largest = |one: &&BTreeSet<Tile>| {
            !fitting.iter().any(|two| two.len() > one.len() && one.is_subset(two))
        };
        let largest: Vec<_> = fitting.iter().filter(is_largest).collect();
        let covers = |a: &BTreeSet<Tile>, b: &BTreeSet<Tile>, c: &BTreeSet<Tile>| {
            inside.iter().all(|at| a.contains(at) || b.contains(at) || c.contains(at))
                && !(a & b).is_disjoint(c)
        };
        let found =
            largest.iter().any(|a| largest.iter().any(|b| largest.iter().any(|c| covers(a, b, c))));
        assert!(found && largest.len() > 1, "{}", level.name);
    }
}

#[test]
fn a_fence_with_one_gate_goes_all_round() {
    for level in LEVELS.iter() {
        let inside = level.tiles(INSIDE);
        let ring = &inside.iter().copied().flat_map(around).collect::<BTreeSet<_>>() - &inside;
        assert_eq!(ring, level.tiles("#G"), "{}", level.name);
        assert_eq!(level.tiles("G").len(), 1, "{}", level.name);
    }
}

#[test]
fn trees_stand_in_copses_and_graves_along_paths() {
    for level in LEVELS.iter() {
        let (trees, paving) = (level.tiles("T"), level.tiles("="));
        let if_scattered = 8 * trees.len().pow(2) / level.tiles(INSIDE).len();
        let neighbours: usize = trees.iter().map(|&at| (&around(at) & &trees).len() - 1).sum();
        assert!(neighbours > 3 * if_scattered && !level.tiles("o").is_empty(), "{}", level.name);
        let graves = level.tiles("+X");
        assert!(graves.len() >= 20, "{}", level.name);
        for grave in graves {
            assert!(paving.iter().any(|&at| steps(at, grave) <= 3), "{}: {grave:?}", level.name);
        }
    }
}

#[test]
fn paths_are_straight_and_meet_only_end_to_end() {
    for_each_network(|level| {
        let paths = level.paths();
        for (index, &one) in paths.iter().enumerate() {
            assert!((one[0][0] == one[1][0]) != (one[0][1] == one[1][1]), "{}", level.name);
            for &two in &paths[..index] {
                let shared = &between(one) & &between(two);
                let at_ends = shared.iter().all(|at| one.contains(at) && two.contains(at));
                assert!(at_ends && shared.len() <= 1, "{}: {one:?} {two:?}", level.name);
            }
        }
        let paved: BTreeSet<_> = paths.into_iter().flat_map(between).collect();
        assert_eq!(paved, level.tiles("=G"), "{}", level.name);
    });
}

#[test]
fn paths_are_one_network_with_the_gate() {
    for_each_network(|level| {
        let (mut joined, mut apart) = (level.tiles("G"), level.paths());
        while let Some(index) =
            apart.iter().position(|ends| ends.iter().any(|end| joined.contains(end)))
        {
            joined.extend(apart.remove(index));
        }
        assert!(apart.is_empty() && joined.len() > 2, "{}: {apart:?}", level.name);
    });
}

#[test]
fn parallel_paths_keep_their_distance() {
    for_each_network(|level| {
        let (paths, least) = (level.paths(), level.number("min_path_distance"));
        for (one, two) in paths.iter().flat_map(|one| paths.iter().map(move |two| (one, two))) {
            let across = usize::from(one[0][1] == one[1][1]);
            if two[0][across] == two[1][across] && two[0][across] != one[0][across] {
                let others = between(*two);
                let near = |a| others.iter().any(|&b| steps(a, b) < least);
                assert!(!between(*one).into_iter().any(near), "{}: {one:?} {two:?}", level.name);
            }
        }
    });
}

#[test]
fn enough_of_the_ground_is_near_a_path() {
    for_each_network(|level| {
        let (inside, paving, reach) =
            (level.tiles(INSIDE), level.tiles("=G"), level.number("path_reach"));
        let near = inside.iter().filter(|&&at| paving.iter().any(|&path| steps(at, path) <= reach));
        let share = (near.count() * 100 / inside.len()) as i64;
        assert!(share >= level.number("min_path_share").max(60), "{}: {share}%", level.name);
    });
}

#[test]
fn another_path_seed_keeps_the_grounds_and_changes_the_paths() {
    for seed in 0..4 {
        let [one, two] =
            [0.0, 1.0].map(|paths| Level::of(&request(seed, 30, &[("path_seed", paths)])));
        assert_ne!(one.paths(), two.paths());
        let paved = &one.tiles("=") | &two.tiles("=");
        for letters in ["_", "#", "G", "T", "o", ","] {
            assert_eq!(&one.tiles(letters) - &paved, &two.tiles(letters) - &paved, "{letters}");
        }
    }
}

#[test]
fn constables_keep_to_paths_and_zombies_to_open_ground() {
    for level in LEVELS.iter() {
        for guard in level.list("guards") {
            let allowed = match guard["kind"].as_str().unwrap() {
                "constable" => level.tiles("="),
                "zombie" => level.tiles(".,=X"),
                _ => continue,
            };
            let route: Vec<_> = guard["route"].as_array().unwrap().iter().map(tile).collect();
            for (&from, &to) in route.iter().zip(route.iter().cycle().skip(1)) {
                assert!(between([from, to]).is_subset(&allowed), "{}: {guard}", level.name);
            }
        }
    }
}

#[test]
fn difficulty_sets_the_size_the_parts_and_the_guards() {
    let measures: [fn(&Level) -> usize; 3] = [
        |level| level.tiles(INSIDE).len(),
        |level| level.tiles("X").len(),
        |level| level.list("guards").len(),
    ];
    for measure in measures {
        let at = |difficulty| {
            LEVELS.iter().filter(move |level| level.difficulty == difficulty).map(measure)
        };
        assert!(at(0).max() < at(50).min() && at(50).max() < at(100).min());
    }
}
