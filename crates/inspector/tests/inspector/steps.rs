use surefoot_modes::MODES;
use surefoot_sketch::{Ink, Sketch, StepKind, Trace};

use crate::desk::Desk;

fn trace_of(desk: &Desk) -> Trace {
    let mut trace = Trace::default();
    desk.run().spec.mode.generate(&desk.run().request(), Some(&mut trace)).unwrap();
    trace
}

fn shown(desk: &Desk) -> &Sketch {
    &desk.inspector().shown_step().unwrap().sketch
}

#[test]
fn the_steps_end_in_the_very_level_being_played() {
    let terrain = |sketch: &Sketch| {
        let is_terrain = |ink| matches!(ink, Ink::Solid | Ink::Soft | Ink::Hazard);
        sketch.shapes.iter().filter(|(_, ink)| is_terrain(*ink)).cloned().collect::<Vec<_>>()
    };
    for mode in MODES.names() {
        let mut desk = Desk::playing(mode);
        desk.click("Pause");
        desk.click("Next");
        desk.click("Steps");
        let level = terrain(&desk.course().sketch());
        assert_ne!(terrain(shown(&desk)), level, "{mode} starts with the finished level");
        desk.click("Last");
        assert!(!level.is_empty() && terrain(shown(&desk)) == level, "{mode}");
    }
}

#[test]
fn the_buttons_walk_through_the_generators_own_steps() {
    let mut desk = Desk::playing("climber");
    let steps = trace_of(&desk).steps;
    desk.click("Steps");
    for (button, index) in [("Forward", 1), ("Forward", 2), ("Back", 1), ("First", 0)] {
        desk.click(button);
        assert!(*shown(&desk) == steps[index].sketch && desk.says(&steps[index].caption));
    }
    desk.click("Next kept");
    assert_eq!(desk.inspector().shown_step().unwrap().kind, StepKind::Accepted);
    desk.click("First");
    desk.click("Play");
    desk.until(|desk| desk.says("step 4 of"));
    desk.click("Stop");
    let stopped_at = shown(&desk).clone();
    desk.frames(70);
    assert_eq!(*shown(&desk), stopped_at);
}

#[test]
fn the_figures_count_the_rejections_of_the_trace() {
    let mut desk = Desk::playing("climber");
    let reasons = trace_of(&desk).steps.into_iter().filter_map(|step| match step.kind {
        StepKind::Rejected(reason) => Some(reason),
        _ => None,
    });
    let reasons: Vec<_> = reasons.collect();
    desk.click("Figures");
    assert!(desk.says(&format!("kept, {} rejected", reasons.len())));
    let alike = reasons.iter().filter(|reason| **reason == reasons[0]).count();
    assert!(desk.says(&format!("{alike} × {}", reasons[0])));
}
