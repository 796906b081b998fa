use std::sync::Mutex;
use std::sync::mpsc::{Receiver, channel};

/// A result that may still be computed on another thread. Dropping it abandons the result.
pub struct Task<T>(Mutex<Receiver<T>>);

impl<T: Send + 'static> Task<T> {
    /// Runs `work` on a thread of its own.
    pub fn spawn(work: impl FnOnce() -> T + Send + 'static) -> Self {
        let (sender, receiver) = channel();
        // A failed send means that nobody wants the result any more.
        std::thread::spawn(move || sender.send(work()).ok());
        Self(Mutex::new(receiver))
    }

    /// A result that took no time.
    pub fn ready(value: T) -> Self {
        let (sender, receiver) = channel();
        sender.send(value).ok();
        Self(Mutex::new(receiver))
    }

    /// The result, once, as soon as it is there.
    pub fn poll(&mut self) -> Option<T> {
        self.0.get_mut().ok()?.try_recv().ok()
    }

    /// Blocks for the result.
    ///
    /// # Panics
    /// If the work panicked, or [`poll`](Self::poll) has already returned its result.
    pub fn wait(self) -> T {
        let receiver = self.0.into_inner().expect("the lock is never taken");
        receiver.recv().expect("the task ended without a result")
    }
}
