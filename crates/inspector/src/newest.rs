use std::time::{Duration, Instant};

use surefoot_game::Task;

/// So that a dragged slider does not start a task on every frame.
const MOST_AT_ONCE: usize = 2;
/// A task this old no longer holds up a newer one.
const PATIENCE: Duration = Duration::from_secs(2);

/// Tasks that answer the same question. An answer is never followed by that of an older task.
pub(crate) struct Newest<T> {
    running: Vec<(Instant, Task<T>)>,
}

impl<T> Default for Newest<T> {
    fn default() -> Self {
        Self { running: Vec::new() }
    }
}

impl<T: Send + 'static> Newest<T> {
    pub(crate) fn has_room(&self) -> bool {
        self.running.iter().filter(|(began, _)| began.elapsed() < PATIENCE).count() < MOST_AT_ONCE
    }

    pub(crate) fn is_busy(&self) -> bool {
        !self.running.is_empty()
    }

    pub(crate) fn start(&mut self, task: Task<T>) {
        self.running.push((Instant::now(), task));
    }

    /// The newest answer that has come in, or its panic. Tasks older than it are abandoned.
    pub(crate) fn poll(&mut self) -> Option<Result<T, String>> {
        let mut newest_first = self.running.iter_mut().enumerate().rev();
        let (index, answer) =
            newest_first.find_map(|(i, (_, task))| Some((i, task.try_poll()?)))?;
        self.running.drain(..=index);
        Some(answer.map_err(|panic| panic.to_string()))
    }
}

/// A value worked out off the main thread from a key, and again whenever the key changes.
pub(crate) struct Derived<K, V> {
    asked: Option<K>,
    behind: bool,
    tasks: Newest<V>,
    value: Option<V>,
}

impl<K, V> Default for Derived<K, V> {
    fn default() -> Self {
        Self { asked: None, behind: false, tasks: Newest::default(), value: None }
    }
}

impl<K: Clone + PartialEq + Send + 'static, V: Send + 'static> Derived<K, V> {
    /// Asks for the value of `key`, and tells whether a new value has come in.
    pub(crate) fn follow(&mut self, key: &K, work: impl FnOnce(K) -> V + Send + 'static) -> bool {
        self.behind = self.asked.as_ref() != Some(key);
        if self.behind && self.tasks.has_room() {
            let key = self.asked.insert(key.clone()).clone();
            self.tasks.start(Task::spawn(move || work(key)));
        }
        self.tasks.poll().map(|value| self.value = value.ok()).is_some()
    }

    /// The latest value, which is that of an older key while [`is_busy`](Self::is_busy).
    pub(crate) fn value(&self) -> Option<&V> {
        self.value.as_ref()
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.behind || self.tasks.is_busy()
    }
}
