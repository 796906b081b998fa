//! Kills, full disks and second copies. Each child is this test program, running [`saver`].

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, fs, thread};

use surefoot_saves::{Saves, Settings, Within};
use tempfile::tempdir;

use crate::{add, record, replay_of, scores};

/// Saves ever better records in `SAVER_MODES` modes, printing each score once it is saved.
#[test]
#[ignore = "the other tests run it as a child process"]
fn saver() {
    let Ok(folder) = env::var("SAVER_FOLDER") else { return };
    let number = |name| env::var(name).unwrap().parse::<i64>().unwrap();
    let saves = Saves::in_folder(Path::new(&folder));
    for score in number("SAVER_FROM")..number("SAVER_TO") {
        add(&saves, &record(&format!("mode{}", score % number("SAVER_MODES")), score));
        println!("\nsaved {score}");
    }
}

fn saver_command(mut command: Command, folder: &Path, [from, to, modes]: [i64; 3]) -> Command {
    let numbers = [("SAVER_FROM", from), ("SAVER_TO", to), ("SAVER_MODES", modes)];
    command
        .args(["--ignored", "--nocapture", "--exact", "processes::saver"])
        .env("SAVER_FOLDER", folder)
        .envs(numbers.map(|(name, number)| (name, number.to_string())))
        .stdout(Stdio::piped());
    command
}

fn this_program() -> Command {
    Command::new(env::current_exe().unwrap())
}

#[test]
fn a_kill_at_any_moment_loses_no_earlier_record() {
    let folder = tempdir().unwrap();
    let saves = Saves::in_folder(folder.path());
    add(&saves, &record("older", -1));
    for round in 0..40 {
        let range = [round * 1_000_000, i64::MAX, 1];
        let mut child = saver_command(this_program(), folder.path(), range).spawn().unwrap();
        let lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
        let mut saved = lines.filter_map(|line| line.strip_prefix("saved ")?.parse::<i64>().ok());
        let first = saved.next().unwrap();
        thread::sleep(Duration::from_micros(round as u64 * 173));
        child.kill().unwrap();
        child.wait().unwrap();

        let loaded = saves.records();
        assert_eq!(loaded.problems, []);
        let [best, older] = scores(&saves)[..] else { panic!("two records") };
        assert!(best >= saved.last().unwrap_or(first) && older == -1);
        for record in loaded.value.iter() {
            assert_eq!(fs::read_to_string(saves.replay_path(record)).unwrap(), replay_of(record));
        }
    }
}

#[test]
fn copies_that_save_at_once_lose_none_of_each_others_records() {
    let folder = tempdir().unwrap();
    let start = |from| saver_command(this_program(), folder.path(), [from, from + 20, 60]).spawn();
    for child in [0, 20, 40].map(start) {
        assert!(child.unwrap().wait_with_output().unwrap().status.success());
    }
    assert_eq!(scores(&Saves::in_folder(folder.path())), Vec::from_iter((0..60).rev()));
}

#[cfg(unix)]
#[test]
fn a_full_disk_loses_no_earlier_record() {
    let folder = tempdir().unwrap();
    let saves = Saves::in_folder(folder.path());
    let earlier: Vec<_> = (0..8).map(|score| record(&format!("mode{score}"), score)).collect();
    earlier.iter().for_each(|record| add(&saves, record));

    // Writes fail after their first block, as they would when the disk fills.
    let mut limited = Command::new("sh");
    limited
        .args(["-c", "trap '' XFSZ; ulimit -f 1; exec \"$@\"", "sh"])
        .arg(env::current_exe().unwrap());
    let output = saver_command(limited, folder.path(), [100, 101, 1]).output().unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write it: file too large"));
    assert_eq!(scores(&saves), Vec::from_iter((0..8).rev()));
    assert!(earlier.iter().all(|record| saves.replay_path(record).exists()));
}

#[test]
fn two_copies_keep_each_others_settings() {
    let folder = tempdir().unwrap();
    let (saves, start) = (Saves::in_folder(folder.path()), Settings::default());
    let (mut one, mut other) = (start.clone(), start.clone());
    one.music_volume = Within::new(10);
    one.modes.insert("climber".into(), Default::default());
    other.shake = false;
    other.modes.insert("runner".into(), Default::default());
    saves.change_settings(&start, &one).unwrap();
    saves.change_settings(&start, &other).unwrap();
    let both = saves.settings().value;
    assert_eq!((both.music_volume.get(), both.shake, both.modes.len()), (10, false, 2));
}
