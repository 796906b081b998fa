//! Tasks on a pool of one thread.

use std::sync::mpsc::channel;

use bevy_tasks::{AsyncComputeTaskPool, TaskPoolBuilder};
use surefoot_task::Task;

fn one_thread() {
    AsyncComputeTaskPool::get_or_init(|| TaskPoolBuilder::new().num_threads(1).build());
}

#[test]
fn a_panic_is_reported_with_its_message() {
    one_thread();
    let mut task = Task::<()>::spawn(|| panic!("out of {}", "luck"));
    let answer = std::iter::repeat_with(|| task.try_poll()).flatten().next().unwrap();
    assert_eq!(answer.unwrap_err().to_string(), "out of luck");
    let literal = Task::<()>::spawn(|| panic!("plain")).try_wait();
    assert_eq!(literal.unwrap_err().to_string(), "plain");
}

#[test]
fn behind_a_busy_pool_a_task_can_be_waited_for_or_cancelled() {
    one_thread();
    let ((release, released), (begin, begun)) = (channel::<()>(), channel());
    let _hog = Task::spawn(move || (begin.send(()), released.recv()));
    begun.recv().unwrap();

    let (tell, told) = channel();
    drop(Task::spawn(move || tell.send("it ran")));
    assert_eq!(Task::spawn(|| 7).wait(), 7);
    drop(release);
    assert!(told.recv().is_err());
}

#[test]
fn a_promise_answers_once_whether_it_is_kept_or_dropped() {
    let (promise, mut task) = Task::promise();
    assert_eq!(task.try_poll(), None);
    promise.keep(3);
    assert_eq!([task.try_poll(), task.try_poll()], [Some(Ok(3)), None]);
    let (_, broken) = Task::<()>::promise();
    assert!(broken.try_wait().is_err());
}
