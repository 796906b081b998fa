//! Asks whether two heroes can finish a level, and why not: `cargo run --release --example check_a_level`.

use surefoot_reachability::{FileError, Hero, Level, Prover, Verdict};

const LEVEL: &str = "
    S...............E
    ####.........####
    ####^^^^^^^^^####";

fn main() -> Result<(), FileError> {
    let level: Level = LEVEL.parse()?;
    let sprinter = Hero::from_toml("name = 'sprinter'\nrun_speed = 14")?;
    for hero in [Hero::default(), sprinter] {
        let survey = Prover::new(&hero).survey(&level);
        match survey.verdict {
            Verdict::Beatable(proof) => {
                println!("{} finishes in {} ticks", hero.name, proof.ticks().0)
            }
            Verdict::Unbeatable => println!("{} cannot finish", hero.name),
            Verdict::Undecided => println!("the search for {} ran out of budget", hero.name),
        }
        if let Some(gap) = survey.way_breaks {
            println!("  the way breaks after {}", gap.from);
        }
    }
    Ok(())
}
