use bevy::prelude::*;
use surefoot_game::Run;
use surefoot_modes::MODES;

use crate::session::{Session, one_stage, watched};

#[test]
fn restarts_and_changes_of_mode_leave_no_entity_or_image_behind() {
    let specs: Vec<_> = MODES.0.iter().map(|&mode| watched(one_stage(mode, 5, 60))).collect();
    let mut session = Session::playing(specs[0].clone());
    session.set_frame_rate(20);
    let mut round = || {
        for spec in specs.iter().flat_map(|spec| [spec, spec]) {
            session.start(spec.clone());
            session.frames(25);
        }
        Run::stop(session.world());
        session.frames(2);
        let entities = session.world().query::<Entity>().iter(session.world()).count();
        (entities, session.get::<Assets<Image>>().len())
    };
    // The view makes its tile maps in the first round, and keeps them.
    let settled = round();
    assert_eq!([round(), round()], [settled; 2]);
}
