//! Small files that each stand for a way to misread a map. `expected.tsv` has the right answers.

use std::fs;
use std::path::Path;

use crate::Desk;

fn desk() -> Desk {
    let (desk, folder) = (Desk::new(), Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/faults"));
    for entry in folder.read_dir().unwrap().map(Result::unwrap) {
        fs::copy(entry.path(), desk.0.path().join(entry.file_name())).unwrap();
    }
    desk
}

#[test]
fn each_file_gets_its_right_answer() {
    let desk = desk();
    let table = String::from_utf8(desk.read("expected.tsv")).unwrap();
    for row in table.lines().skip(1) {
        let [file, flags, answers, why] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let ran = desk.command(&format!("check {file} {flags} --quick")).output().unwrap();
        let answer =
            ["beatable", "unbeatable", "refused", "undecided"][ran.status.code().unwrap() as usize];
        assert!(answers.split('|').any(|it| it == answer), "{file} is {answer}. {why}. {ran:?}");
    }
}

#[test]
fn a_reading_that_may_surprise_is_said() {
    let desk = desk();
    desk.run("check underlined-title.txt", 0).says("line 2 is read as a row of tiles");
    desk.run("check hidden-layer.tmx", 0).says("\"Ground old\" is hidden");
    desk.run("check tile-number.ldtk --hazard 2", 0).says("the editor shows as 1");
    desk.run("check tile-number.ldtk --hazard 3", 1).says("the editor shows as 2");
}

#[test]
fn levels_with_like_names_get_an_image_each() {
    let desk = desk();
    desk.run("check worlds.ldtk --image out/", 1);
    let [first, second] =
        ["", "-2"].map(|copy| desk.path(&format!("out/worlds.ldtk.Cave_Boss_Room{copy}.png")));
    assert!(first.exists() && second.exists());
}

#[test]
fn a_name_with_control_characters_stays_on_its_line() {
    let ran = desk().run("check polygon-exit.tmx --hero control-name.toml", 0);
    assert!(
        ran.out.lines().next().unwrap().contains(r"A\u{1b}[31m\n::warning::from a name"),
        "{ran:?}"
    );
}
