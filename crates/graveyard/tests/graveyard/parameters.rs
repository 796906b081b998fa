//! Parameters at the ends of their ranges.

use surefoot_game::{Findings, Mode};
use surefoot_graveyard::Graveyard;

use crate::level::request;

#[test]
fn each_end_of_each_range_gives_a_fair_level_or_advice() {
    let mut made = 0;
    let params = Graveyard.params();
    for param in params.declared() {
        for end in param.range {
            let request = request(3, 0, &[(&param.key, end)]);
            match Graveyard.generate(&request, None) {
                Ok(stage) => {
                    let course = Graveyard.load(&stage.course.geometry(), &request.hero).unwrap();
                    let findings = course.examine(&request.hero, &stage.proof.unwrap());
                    assert_eq!(findings, Findings::default(), "{} = {end}", param.key);
                    made += 1;
                }
                Err(error) => {
                    assert!(error.0.contains("; lower "), "{} = {end}: {error}", param.key)
                }
            }
        }
    }
    assert!(made >= 2 * params.declared().len() - 5, "{made}");
}

#[test]
fn paths_that_cannot_cover_the_ground_say_which_parameters_to_change() {
    let settings = [("min_path_distance", 10.0), ("path_reach", 2.0), ("min_path_share", 95.0)];
    let error = Graveyard.generate(&request(0, 0, &settings), None).err().unwrap();
    assert!(error.0.contains("near 95% of the ground; lower min_path_share"), "{error}");
}
