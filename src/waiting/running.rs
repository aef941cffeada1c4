//! Polls futures side by side, without a runtime.
//!
//! Each future has a waker of its own, so that only those which were woken are polled. The wakers
//! share no lock, since there is none without `std`: they link themselves into a list by their slots.

use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::task::Wake;
use alloc::vec::Vec;
use core::pin::Pin;
use core::sync::atomic::Ordering::SeqCst;
use core::sync::atomic::{AtomicBool, AtomicUsize};
use core::task::{Context, Poll, Waker};

/// The end of the list of woken slots.
const END: usize = usize::MAX;

/// The task that awaits all the futures.
struct Task {
    waker: Waker,
    /// The slot that was woken last.
    woken: AtomicUsize,
}

struct SlotWaker {
    task: Arc<Task>,
    slot: usize,
    is_listed: AtomicBool,
    /// The slot that was woken before this one.
    next: AtomicUsize,
}

impl SlotWaker {
    fn new(task: &Arc<Task>, slot: usize) -> Arc<Self> {
        Arc::new(Self { task: task.clone(), slot, is_listed: false.into(), next: END.into() })
    }
}

impl Wake for SlotWaker {
    fn wake(self: Arc<Self>) {
        self.wake_by_ref();
    }

    fn wake_by_ref(self: &Arc<Self>) {
        if !self.is_listed.swap(true, SeqCst) {
            let _ = self.task.woken.fetch_update(SeqCst, SeqCst, |last| {
                self.next.store(last, SeqCst);
                Some(self.slot)
            });
            self.task.waker.wake_by_ref();
        }
    }
}

struct Slot<F> {
    /// With the key that it was started under.
    future: Option<(usize, Pin<Box<F>>)>,
    waker: Arc<SlotWaker>,
}

pub(super) struct Running<F> {
    task: Arc<Task>,
    slots: Vec<Slot<F>>,
    vacant: Vec<usize>,
}

impl<F: Future> Running<F> {
    pub(super) fn new() -> Self {
        let task = Arc::new(Task { waker: Waker::noop().clone(), woken: END.into() });
        Self { task, slots: Vec::new(), vacant: Vec::new() }
    }

    /// Gives `future` a slot, which has yet to be polled.
    pub(super) fn insert(&mut self, key: usize, future: F) -> usize {
        let slot = self.vacant.pop().unwrap_or_else(|| {
            let waker = SlotWaker::new(&self.task, self.slots.len());
            self.slots.push(Slot { future: None, waker });
            self.slots.len() - 1
        });
        self.slots[slot].future = Some((key, Box::pin(future)));
        slot
    }

    /// Drops the future in `slot`.
    pub(super) fn remove(&mut self, slot: usize) {
        self.vacant.extend(self.slots[slot].future.take().map(|_| slot));
    }

    /// The slots that need polling. From now on, one that is woken wakes `waker`.
    pub(super) fn take_woken(&mut self, waker: &Waker) -> Vec<usize> {
        if !self.task.waker.will_wake(waker) {
            // The futures hold wakers that lead to the old task, until they are polled with new ones.
            self.task = Arc::new(Task { waker: waker.clone(), woken: END.into() });
            for (index, slot) in self.slots.iter_mut().enumerate() {
                slot.waker = SlotWaker::new(&self.task, index);
            }
            return (0..self.slots.len()).collect();
        }
        let (mut woken, mut next) = (Vec::new(), self.task.woken.swap(END, SeqCst));
        while let Some(Slot { waker, .. }) = self.slots.get(next) {
            woken.push(next);
            // Once it is off the list, another thread may overwrite its link.
            next = waker.next.load(SeqCst);
            waker.is_listed.store(false, SeqCst);
        }
        woken.reverse();
        woken
    }

    /// The key and the output of the future in `slot`, if it ends now.
    pub(super) fn poll(&mut self, slot: usize) -> Option<(usize, F::Output)> {
        let Slot { future: Some((key, future)), waker } = &mut self.slots[slot] else {
            return None;
        };
        let (key, waker) = (*key, Waker::from(waker.clone()));
        let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(&waker)) else {
            return None;
        };
        self.remove(slot);
        Some((key, output))
    }
}
