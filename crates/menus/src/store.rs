//! The saves as the game sees them. The disk is written on a thread of its own.

use std::sync::Mutex;
use std::sync::mpsc::{Receiver, Sender, channel};

use bevy_ecs::prelude::*;
use surefoot_files::FileError;
use surefoot_game::{Modes, Replay, Task};
use surefoot_saves::{Loaded, Record, Records, Saves, Settings};

use crate::display::Notices;
use crate::preferences::Preferences;

/// The records, and the way to the disk.
#[derive(Resource)]
pub(crate) struct Store {
    pub(crate) records: Records,
    jobs: Sender<Job>,
    news: Mutex<Receiver<News>>,
}

type Job = Box<dyn FnOnce(&mut Writer) + Send>;

enum News {
    Problem(FileError),
    Records(Records),
}

struct Writer {
    saves: Saves,
    /// As last saved, so that a change whose write failed is tried again with the next.
    settings: Settings,
    news: Sender<News>,
}

impl Writer {
    fn report<T>(&self, result: Result<Loaded<T>, FileError>) -> Option<T> {
        let (value, problems) = match result {
            Ok(loaded) => (Some(loaded.value), loaded.problems),
            Err(problem) => (None, vec![problem]),
        };
        problems.into_iter().for_each(|problem| self.tell(News::Problem(problem)));
        value
    }

    fn tell(&self, news: News) {
        // Nobody listens once the game has ended.
        self.news.send(news).ok();
    }
}

pub(crate) fn open(world: &mut World, saves: Option<Saves>) {
    let ((jobs, queue), (news, inbox)) = (channel::<Job>(), channel());
    let mut store = Store { records: Records::default(), jobs, news: Mutex::new(inbox) };
    let mut settings = Settings::default();
    if let Some(saves) = saves {
        let mut writer = Writer { saves, settings, news };
        settings = writer.report(Ok(writer.saves.settings())).unwrap_or_default();
        store.records = writer.report(Ok(writer.saves.records())).unwrap_or_default();
        writer.settings = settings.clone();
        std::thread::spawn(move || queue.into_iter().for_each(|job| job(&mut writer)));
        store.queue(|writer| {
            if let Err(problem) = writer.saves.check_writable() {
                writer.tell(News::Problem(problem));
            }
        });
    } else {
        let problem = "There is no home folder, so nothing is saved. Name one with --data-dir.";
        world.resource_mut::<Notices>().warn(problem);
    }
    world.insert_resource(store);
    world.insert_resource(Preferences(settings));
}

impl Store {
    pub(crate) fn save_settings(&self, settings: Settings) {
        self.queue(move |writer| {
            if writer.report(writer.saves.change_settings(&writer.settings, &settings)).is_some() {
                writer.settings = settings;
            }
        });
    }

    /// Saves the records, and the replay of `newest`.
    pub(crate) fn save_records(&self, newest: Record, replay: Option<Replay>) {
        let records = self.records.clone();
        self.queue(move |writer| {
            let text = replay.as_ref().map(Replay::to_json);
            let replay = text.as_deref().map(|text| (&newest, text));
            if let Some(all) = writer.report(writer.saves.add_records(&records, replay)) {
                writer.tell(News::Records(all));
            }
        });
    }

    /// Reads the replay of `record`, after any write of it. A failure becomes a notice.
    pub(crate) fn replay(&self, record: Record, modes: Modes) -> Task<Option<Replay>> {
        let (answer, answered) = channel();
        self.queue(move |writer| match Replay::load(&writer.saves.replay_path(&record), modes) {
            Ok(replay) => drop(answer.send(replay)),
            Err(problem) => writer.tell(News::Problem(problem)),
        });
        Task::spawn(move || answered.recv().ok())
    }

    /// Blocks until everything so far is on the disk.
    pub(crate) fn flush(&self) {
        let (done, wait) = channel::<()>();
        self.queue(move |_| drop(done));
        wait.recv().ok();
    }

    fn queue(&self, job: impl FnOnce(&mut Writer) + Send + 'static) {
        // With no folder there is no writer, and the job is dropped.
        self.jobs.send(Box::new(job)).ok();
    }
}

impl Drop for Store {
    fn drop(&mut self) {
        self.flush();
    }
}

/// Takes in what the writer has to tell: problems, and records set by another copy of the game.
pub(crate) fn exchange(store: ResMut<Store>, mut notices: ResMut<Notices>) {
    let Store { records, news, .. } = store.into_inner();
    for news in news.get_mut().into_iter().flat_map(|inbox| inbox.try_iter()) {
        match news {
            News::Problem(problem) => notices.warn(problem.to_string()),
            News::Records(saved) => records.extend(saved.iter().cloned()),
        }
    }
}
