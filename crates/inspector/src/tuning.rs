//! The request being edited, and the runs that follow from it.

use std::sync::Arc;

use bevy::prelude::*;
use surefoot_game::{
    Course, CurrentStage, Mode, Phase, Pilot, Request, Run, RunSpec, Source, Stage, Task,
};

use crate::mark_inspected;
use crate::newest::Newest;

/// What the sliders of one mode show. The game catches up as soon as a level for it exists.
pub(crate) struct Tuning {
    pub(crate) mode: &'static dyn Mode,
    pub(crate) draft: Request,
    /// Why the draft gives no level.
    pub(crate) failure: Option<String>,
    /// The run's own request when last seen. If that moves, someone else has changed the level.
    seen: Request,
    order: Option<Order>,
    tasks: Newest<Result<Made, String>>,
}

enum Order {
    Generate,
    Keep(Arc<dyn Course>),
}

struct Made {
    request: Request,
    stage: Stage,
    generated: bool,
}

impl Tuning {
    pub(crate) fn of(run: &Run) -> Self {
        let request = run.request();
        Self {
            mode: run.spec.mode,
            draft: request.clone(),
            failure: None,
            seen: request,
            order: None,
            tasks: Newest::default(),
        }
    }

    /// Whether `run` is still at the level that this was made for or has made.
    pub(crate) fn follows(&self, run: &Run) -> bool {
        self.mode.about().name == run.spec.mode.about().name && self.seen == run.request()
    }

    /// Asks for the level of the draft.
    pub(crate) fn regenerate(&mut self) {
        self.order = Some(Order::Generate);
    }

    /// Asks for the level being played, with the draft's hero in it.
    pub(crate) fn keep_level(&mut self, world: &World) {
        self.order = Some(whole_course(world).map_or(Order::Generate, Order::Keep));
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.order.is_some() || self.tasks.is_busy()
    }

    /// Begins what has been asked for, and plays what has been made if it `may_play`.
    pub(crate) fn update(&mut self, world: &mut World, may_play: bool) {
        if let Some(order) = self.order.take_if(|_| self.tasks.has_room()) {
            let (mode, request) = (self.mode, self.draft.clone());
            self.tasks.start(Task::spawn(move || make(mode, request, order)));
        }
        match may_play.then(|| self.tasks.poll()).flatten() {
            Some(Ok(Ok(made))) => self.play(made, world),
            Some(Ok(Err(reason))) => self.failure = Some(reason),
            Some(Err(panic)) => self.failure = Some(format!("the generator crashed: {panic}")),
            None => {}
        }
    }

    fn play(&mut self, Made { request, stage, generated }: Made, world: &mut World) {
        let source = if generated { Source::Generator } else { Source::Single(stage.clone()) };
        let spec = RunSpec { request, source, ..world.resource::<Run>().spec.clone() };
        start_run(world, spec, stage);
        self.seen = world.resource::<Run>().request();
        self.failure = None;
    }
}

fn make(mode: &dyn Mode, request: Request, order: Order) -> Result<Made, String> {
    let stage = match &order {
        Order::Generate => mode.generate(&request, None).map_err(|error| error.0)?,
        Order::Keep(course) => refit(mode, &**course, &request)?,
    };
    Ok(Made { request, stage, generated: matches!(order, Order::Generate) })
}

/// `course` for the hero of `request`, for whom its old proof means nothing.
pub(crate) fn refit(
    mode: &dyn Mode,
    course: &dyn Course,
    request: &Request,
) -> Result<Stage, String> {
    Ok(Stage { course: mode.load(&course.geometry(), &request.hero)?, proof: None })
}

/// The course being played, with all that it has grown.
pub(crate) fn whole_course(world: &World) -> Option<Arc<dyn Course>> {
    let course = &world.get_resource::<CurrentStage>()?.stage.course;
    Some(course.so_far(world).unwrap_or_else(|| course.clone()))
}

/// Plays an edited `stage` in place of the current one.
pub(crate) fn replace_stage(world: &mut World, stage: Stage) {
    let mut run = world.resource_mut::<Run>();
    if !matches!(run.spec.source, Source::Generator) {
        run.spec.source = Source::Single(stage.clone());
    }
    if *run.phase() == Phase::Playing {
        Run::restart_with(world, stage);
        mark_inspected(world);
    } else {
        // Its lives may be spent.
        let spec = RunSpec { request: run.request(), ..run.spec.clone() };
        start_run(world, spec, stage);
    }
}

fn start_run(world: &mut World, spec: RunSpec, stage: Stage) {
    let piloted = world.resource::<Pilot>().is_engaged();
    Run::start_with(world, spec, stage);
    world.resource_mut::<Pilot>().engage(piloted);
    mark_inspected(world);
}
