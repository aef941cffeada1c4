//! A context whose look-ups end when a test says so, and a task that awaits a model with it.

use std::collections::BTreeMap;
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex, MutexGuard};
use std::task::{Context, Poll, Wake, Waker};

/// A name with `taken` in it is taken, and the look-up of one with `down` fails.
pub struct Pool {
    pub size: usize,
    log: Mutex<Log>,
}

#[derive(Default)]
pub struct Log {
    pub asked: Vec<String>,
    /// By the position in `asked`. One without a waker has been told to end.
    running: BTreeMap<usize, Option<Waker>>,
    pub most_at_once: usize,
    pub polls: usize,
}

/// Counts as running until it is dropped.
struct Query<'p>(&'p Pool, usize);

impl Drop for Query<'_> {
    fn drop(&mut self) {
        self.0.log().running.remove(&self.1);
    }
}

impl Pool {
    pub fn new(size: usize) -> Self {
        Self { size, log: Mutex::default() }
    }

    pub fn log(&self) -> MutexGuard<'_, Log> {
        self.log.lock().unwrap()
    }

    pub async fn is_free(&self, name: impl Into<String>) -> std::io::Result<bool> {
        let name = name.into();
        let query = {
            let mut log = self.log();
            let id = log.asked.len();
            log.asked.push(name.clone());
            log.running.insert(id, Some(Waker::noop().clone()));
            log.most_at_once = log.most_at_once.max(log.running.len());
            Query(self, id)
        };
        poll_fn(|task| {
            let mut log = self.log();
            log.polls += 1;
            let Some(Some(waker)) = log.running.get_mut(&query.1) else { return Poll::Ready(()) };
            waker.clone_from(task.waker());
            Poll::Pending
        })
        .await;
        if name.contains("down") {
            Err(std::io::Error::other(name))
        } else {
            Ok(!name.contains("taken"))
        }
    }

    /// The names of the look-ups that are running, oldest first.
    pub fn running(&self) -> Vec<String> {
        let log = self.log();
        log.running.keys().map(|id| log.asked[*id].clone()).collect()
    }

    pub fn end(&self, name: &str) {
        let position = self.running().iter().position(|it| it == name);
        self.end_at(|_| position.unwrap_or_else(|| panic!("{name} is not running")));
    }

    /// Ends the look-up at the position that `choose` gives, from the number that are running.
    fn end_at(&self, choose: impl FnOnce(usize) -> usize) {
        let mut log = self.log();
        let count = log.running.len();
        assert!(count > 0, "the model waits for nothing");
        let (mut wakers, position) = (log.running.values_mut(), choose(count));
        let waker = if position + 1 == count { wakers.next_back() } else { wakers.nth(position) };
        let waker = waker.unwrap().take();
        drop(log);
        waker.into_iter().for_each(Waker::wake);
    }

    /// Awaits `future`, and whenever it waits ends the look-up that `choose` picks.
    pub fn run<F: Future>(&self, future: F, mut choose: impl FnMut(usize) -> usize) -> F::Output {
        let future = pin!(future);
        let mut task = Task::new(future);
        loop {
            if let Some(output) = task.poll() {
                return output;
            }
            self.end_at(&mut choose);
        }
    }
}

struct IsWoken(AtomicBool);

impl Wake for IsWoken {
    fn wake(self: Arc<Self>) {
        self.0.store(true, SeqCst);
    }
}

/// It polls only after a wake, so that a lost one shows.
pub struct Task<'f, F> {
    future: Pin<&'f mut F>,
    is_woken: Arc<IsWoken>,
    waker: Waker,
}

impl<'f, F: Future> Task<'f, F> {
    pub fn new(future: Pin<&'f mut F>) -> Self {
        let is_woken = Arc::new(IsWoken(true.into()));
        Self { future, waker: is_woken.clone().into(), is_woken }
    }

    #[track_caller]
    pub fn poll(&mut self) -> Option<F::Output> {
        assert!(self.is_woken.0.swap(false, SeqCst), "the task was not woken");
        match self.future.as_mut().poll(&mut Context::from_waker(&self.waker)) {
            Poll::Ready(output) => Some(output),
            Poll::Pending => None,
        }
    }
}
