//! The order of the queue, and what goals and constraints are told.

use surefoot_growth::{Constraints, Goals, Growth, Proposals, Turn};

/// Each entry: after this word, with this delay, propose that one.
struct Script(&'static [(&'static str, u32, &'static str)]);

impl Goals<String> for Script {
    fn propose(&mut self, accepted: &String, network: &[String], next: &mut Proposals<String>) {
        assert_eq!(network.last(), Some(accepted));
        for (_, delay, word) in self.0.iter().filter(|(parent, ..)| parent == accepted) {
            next.after(*delay, word.to_string());
        }
    }
}

/// Lowers a word's case, and refuses one that is already there.
struct NoRepeats;

impl Constraints<String> for NoRepeats {
    type Refusal = &'static str;

    fn review(&mut self, proposed: &String, network: &[String]) -> Result<String, &'static str> {
        Some(proposed.to_lowercase()).filter(|word| !network.contains(word)).ok_or("a repeat")
    }
}

fn grow(script: Script) -> Growth<String, Script, NoRepeats> {
    Growth::new(["root".to_owned()], script, NoRepeats)
}

#[test]
fn the_earliest_proposal_goes_first_and_delays_add_up() {
    let growth = grow(Script(&[("root", 5, "slow"), ("root", 3, "quick"), ("quick", 3, "leaf")]));
    let turns: Vec<_> = growth.map(|turn| format!("{} {}", turn.time, turn.proposed)).collect();
    assert_eq!(turns, ["0 root", "3 quick", "5 slow", "6 leaf"]);
}

#[test]
fn ties_keep_the_order_of_proposal() {
    let growth = grow(Script(&[("root", 1, "m"), ("root", 1, "z"), ("root", 1, "a")]));
    assert_eq!(growth.finish(), ["root", "m", "z", "a"]);
}

#[test]
fn goals_follow_the_adjusted_segment() {
    let growth = grow(Script(&[("root", 1, "BENT"), ("BENT", 1, "wrong"), ("bent", 1, "right")]));
    assert_eq!(growth.finish(), ["root", "bent", "right"]);
}

#[test]
fn a_refused_segment_is_reported_and_proposes_nothing() {
    let mut growth = grow(Script(&[("root", 2, "root")]));
    growth.next();
    assert_eq!(growth.pending().collect::<Vec<_>>(), ["root"]);
    let refused = Turn { time: 2, proposed: "root".to_owned(), outcome: Err("a repeat") };
    assert_eq!(growth.next(), Some(refused));
    assert_eq!(growth.next(), None);
    assert_eq!(growth.network(), ["root"]);
}
