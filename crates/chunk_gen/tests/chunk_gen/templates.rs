use surefoot_chunk_gen::{Architect, Event, Recipe, Template};
use surefoot_difficulty::{Rating, Setting};
use surefoot_physics::Hero;

const ROWS: &str = "0000000000\n0000000000\n0000000000\nAA000000AA\n0000000000\n\
                    0000660000\n0000000000\nAAA0000AAA\n0000000000\n0000000000\n";

#[test]
fn a_template_reads_the_same_however_it_was_typed() {
    let clean = Template::parse("t", ROWS).unwrap();
    for form in [
        format!("My template\n\n{ROWS}\n\n"),
        format!("# a comment\n{ROWS}# another"),
        ROWS.replace('\n', "  \n"),
        ROWS.to_lowercase(),
        ROWS.replace("0000660000", "000066"),
    ] {
        assert_eq!(Template::parse("t", &form).unwrap(), clean, "{form}");
    }
}

#[test]
fn a_bad_template_is_refused_with_its_place_and_cause() {
    let error = |text: String| Template::parse("t", &text).unwrap_err().to_string();
    assert!(error(ROWS.replace("66", "6x")).starts_with("line 6, column 6: unknown chance 'x'"));
    assert!(error(ROWS.replacen('0', "O", 1)).starts_with("line 1, column 1: unknown chance 'O'"));
    assert!(
        error(ROWS.replace("66", "666")).starts_with("line 6, column 11: a template is at most")
    );
    assert!(error(ROWS[11..].into()).contains("has 9 rows"));
}

#[test]
fn a_users_template_is_rolled_by_its_chances() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("mine.TXT"), ROWS).unwrap();
    let mut params = Recipe::params();
    params.set("template_share", Setting::Fixed(100.0)).unwrap();
    params.set("tries", Setting::Fixed(20.0)).unwrap();
    params.set("templates", Setting::Choice(folder.path().to_str().unwrap().into())).unwrap();
    let (recipe, architect) =
        (Recipe::new(&params, Rating::new(0)).unwrap(), Architect::new(&Hero::default()));
    let (mut rolls, mut chancy) = (0.0, 0.0);
    for seed in 0..100 {
        let mut count = |report: surefoot_chunk_gen::Report| {
            if let Event::Template(name, tiles) = report.event {
                assert_eq!(name, "mine");
                assert!((10..=12).contains(&tiles.len()));
                (rolls, chancy) = (rolls + 2.0, chancy + (tiles.len() - 10) as f64);
            }
        };
        // Rejected rolls count too, so it does not matter whether a tower comes of them.
        architect.build(seed, &recipe, Some(&mut count)).ok();
    }
    assert!((0.56..0.64).contains(&(chancy / rolls)), "{chancy} of {rolls}");
}
