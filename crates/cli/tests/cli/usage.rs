use std::io;

use crate::Desk;

#[test]
fn bad_flags_and_files_end_in_status_2_with_the_cause() {
    let desk = Desk::new();
    desk.write("hero.toml", "\njump_hieght = 3").write("cut.json", "{\"version\": 1, \"mo");
    desk.write("pasted.toml", "jump_height\u{a0}= 3").write("noted.json", "// Mine\n{}");
    let cases = [
        ("hero pasted.toml", "no-break space"),
        ("check cut.json --legend noted.json", "JSON has no comments"),
        ("generate", "no MODE"),
        ("generate golf", "golf"),
        ("generate climber --difficulty 101", "0 to 100"),
        ("generate climber --difficulty -1", "0 to 100"),
        ("generate climber --seed -1", "whole number"),
        ("generate climber --length 0", "--length is 0"),
        ("generate hopper --length 3", "no --length"),
        ("generate climber --hero nobody", "leaper"),
        ("generate climber --hero hero.toml", "hero.toml:2:1"),
        ("generate climber --set nothing=1", "unknown parameter"),
        ("generate climber --set nothing", "KEY=VALUE"),
        ("generate hopper --output no/such/folder.txt", "cannot write"),
        ("audit climber --seeds 5..5", "empty"),
        ("audit climber --seeds 5", "A..B"),
        ("audit climber --skill divine", "middling"),
        ("replay cut.json", "cut.json:1:"),
        ("check cut.json --start 1", "X,Y"),
        ("check cut.json --arcs cut.json", "cut.json:1:"),
    ];
    for (line, cause) in cases {
        assert_eq!(desk.run(line, 2).complains(cause).out, "", "{line}");
    }
}

#[test]
fn a_closed_pipe_changes_no_exit_status() {
    let desk = Desk::new();
    desk.write("wall.txt", "S#E\n###").write("bad.txt", "?");
    for (line, status) in [
        ("hero", 0),
        ("completions bash", 0),
        ("check wall.txt --hero low.toml", 1),
        ("check bad.txt", 2),
    ] {
        desk.write("low.toml", "jump_height = 0.5");
        let (reader, writer) = io::pipe().unwrap();
        drop(reader);
        let mut command = desk.command(line);
        let exit = command.stdout(writer.try_clone().unwrap()).stderr(writer).status().unwrap();
        assert_eq!(exit.code(), Some(status), "{line}");
    }
}

#[test]
fn the_version_and_completions_are_printed() {
    let desk = Desk::new();
    desk.run("--version", 0).says(env!("CARGO_PKG_VERSION"));
    desk.run("completions zsh", 0).says("--deny-dead-ends").says("climber");
}
