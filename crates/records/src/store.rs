//! The saves as the game sees them. The disk is written on Bevy's `IoTaskPool`.

use std::collections::VecDeque;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use bevy_ecs::prelude::*;
use bevy_tasks::{IoTaskPool, TaskPool};
use surefoot_files::FileError;
use surefoot_game::{Modes, Replay, Task};
use surefoot_saves::{Loaded, Record, Records, Saves, Settings};

/// The records, and the way to the disk.
#[derive(Resource)]
pub struct Store {
    pub(crate) records: Records,
    /// Absent if there is no folder to save in.
    desk: Option<Arc<Desk>>,
    news: Mutex<Receiver<News>>,
}

/// Jobs are done in order, by whichever thread holds the writer.
struct Desk {
    jobs: Mutex<VecDeque<Job>>,
    writer: Mutex<Writer>,
}

impl Desk {
    fn work(&self) {
        let mut writer = lock(&self.writer);
        std::iter::from_fn(|| lock(&self.jobs).pop_front()).for_each(|job| job(&mut writer));
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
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

impl Store {
    /// Reads the records and the settings. Without `saves`, nothing outlasts the game.
    pub fn open(saves: Option<Saves>) -> (Self, Settings) {
        let (news, inbox) = channel();
        let mut store = Self { records: Records::default(), desk: None, news: Mutex::new(inbox) };
        let Some(saves) = saves else { return (store, Settings::default()) };
        let mut writer = Writer { saves, settings: Settings::default(), news };
        let settings = writer.report(Ok(writer.saves.settings())).unwrap_or_default();
        store.records = writer.report(Ok(writer.saves.records())).unwrap_or_default();
        writer.settings = settings.clone();
        store.desk = Some(Arc::new(Desk { jobs: Mutex::default(), writer: Mutex::new(writer) }));
        store.queue(|writer| {
            if let Err(problem) = writer.saves.check_writable() {
                writer.tell(News::Problem(problem));
            }
        });
        (store, settings)
    }

    /// The records that stand.
    pub fn records(&self) -> &Records {
        &self.records
    }

    /// Takes in the records set by another copy of the game, and returns the problems met since
    /// the last call.
    pub fn catch_up(&mut self) -> Vec<FileError> {
        let mut problems = Vec::new();
        for news in lock(&self.news).try_iter() {
            match news {
                News::Problem(problem) => problems.push(problem),
                News::Records(saved) => self.records.extend(saved.iter().cloned()),
            }
        }
        problems
    }

    /// Saves what has changed in the settings.
    pub fn save_settings(&self, settings: Settings) {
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

    /// Reads the replay of `record`, after any write of it. A failure becomes a problem.
    pub fn replay(&self, record: Record, modes: Modes) -> Task<Option<Replay>> {
        if self.desk.is_none() {
            return Task::ready(None);
        }
        let (promise, task) = Task::promise();
        self.queue(move |writer| {
            let replay = Replay::load(&writer.saves.replay_path(&record), modes);
            promise.keep(replay.map_err(|problem| writer.tell(News::Problem(problem))).ok());
        });
        task
    }

    /// Blocks until everything so far is on the disk.
    pub fn flush(&self) {
        self.desk.iter().for_each(|desk| desk.work());
    }

    fn queue(&self, job: impl FnOnce(&mut Writer) + Send + 'static) {
        let Some(desk) = self.desk.clone() else { return };
        lock(&desk.jobs).push_back(Box::new(job));
        IoTaskPool::get_or_init(TaskPool::default).spawn(async move { desk.work() }).detach();
    }
}

impl Drop for Store {
    fn drop(&mut self) {
        self.flush();
    }
}
