//! Work on Bevy's `AsyncComputeTaskPool` that no frame waits for.
//!
//! Unlike the pool's own tasks, a [`Task`] reports a panic instead of passing it on, and one may wait
//! for another however few threads the pool has.
//!
//! ```
//! use surefoot_task::Task;
//!
//! let inner = Task::spawn(|| 6);
//! assert_eq!(Task::spawn(move || inner.wait() * 7).wait(), 42);
//! ```

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex, PoisonError};

use bevy_tasks::{AsyncComputeTaskPool, TaskPool};

/// A result that may still be computed on another thread. Dropping it abandons the result, and
/// cancels work that has not begun.
pub struct Task<T> {
    unbegun: Arc<Unbegun>,
    answer: Mutex<Receiver<Result<T, Panicked>>>,
}

/// The work of a [`Task`] panicked, with this message.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Panicked(String);

/// The way to answer a [`Task`] by hand. Dropped unkept, it fails the task as a panic would.
pub struct Promise<T>(Option<Sender<Result<T, Panicked>>>);

impl<T> Promise<T> {
    /// Gives the task its result.
    pub fn keep(mut self, value: T) {
        self.answer(Ok(value));
    }

    fn answer(&mut self, answer: Result<T, Panicked>) {
        // A failed send means that nobody wants the result any more.
        self.0.take().and_then(|sender| sender.send(answer).ok());
    }
}

impl<T> Drop for Promise<T> {
    fn drop(&mut self) {
        self.answer(Err(Panicked("no answer was given".into())));
    }
}

/// Work that goes to whoever asks first: the pool, or a thread that waits for it.
#[derive(Default)]
struct Unbegun(Mutex<Option<Box<dyn FnOnce() + Send>>>);

impl Unbegun {
    fn run(&self) {
        let work = self.0.lock().unwrap_or_else(PoisonError::into_inner).take();
        if let Some(work) = work {
            work();
        }
    }
}

impl Panicked {
    fn with(payload: Box<dyn Any + Send>) -> Self {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        Self(formatted.or(payload.downcast_ref().copied()).unwrap_or("no reason given").into())
    }
}

impl<T: Send + 'static> Task<T> {
    /// Runs `work` on the pool, which is started if no app has done so.
    pub fn spawn(work: impl FnOnce() -> T + Send + 'static) -> Self {
        let (mut promise, task) = Self::promise();
        let work =
            move || promise.answer(catch_unwind(AssertUnwindSafe(work)).map_err(Panicked::with));
        let unbegun = Arc::new(Unbegun(Mutex::new(Some(Box::new(work)))));
        let if_wanted = Arc::downgrade(&unbegun);
        AsyncComputeTaskPool::get_or_init(TaskPool::default)
            .spawn(async move { if_wanted.upgrade().iter().for_each(|work| work.run()) })
            .detach();
        Self { unbegun, ..task }
    }

    /// A result that took no time.
    pub fn ready(value: T) -> Self {
        let (promise, task) = Self::promise();
        promise.keep(value);
        task
    }

    /// A result that comes from elsewhere, such as a plugin's message.
    pub fn promise() -> (Promise<T>, Self) {
        let (sender, receiver) = channel();
        (Promise(Some(sender)), Self { unbegun: Arc::default(), answer: Mutex::new(receiver) })
    }

    /// The result or the panic, once, as soon as it is there.
    pub fn try_poll(&mut self) -> Option<Result<T, Panicked>> {
        self.answer.get_mut().ok()?.try_recv().ok()
    }

    /// The result, once, as soon as it is there. Work that panics gives none, so whatever waits on
    /// the answer should use [`try_poll`](Self::try_poll).
    pub fn poll(&mut self) -> Option<T> {
        self.try_poll()?.ok()
    }

    /// Blocks for the result or the panic. Work that has not begun is done on this thread.
    ///
    /// # Panics
    /// If polling has already returned the result.
    pub fn try_wait(self) -> Result<T, Panicked> {
        self.unbegun.run();
        let receiver = self.answer.into_inner().expect("the lock is never taken");
        receiver.recv().expect("the task's result has been taken")
    }

    /// Blocks for the result, as [`try_wait`](Self::try_wait) does.
    ///
    /// # Panics
    /// If the work panicked, or polling has already returned its result.
    pub fn wait(self) -> T {
        self.try_wait().unwrap_or_else(|panic| panic!("{panic}"))
    }
}
