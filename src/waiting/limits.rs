//! How many look-ups may run at once, for each job.

use alloc::vec::Vec;

/// What the model whose rules are being run has allowed.
#[derive(Clone, Copy)]
pub(super) struct Allowed {
    /// For its own rules.
    own: usize,
    /// The least that it or a model around it has named, which no nested model exceeds.
    most: usize,
}

impl Allowed {
    pub(super) const OUTERMOST: Self = Self { own: 1, most: usize::MAX };

    /// What a nested model starts with. Its context may be one connection, until it says otherwise.
    pub(super) fn nested(self) -> Self {
        Self { own: 1, ..self }
    }

    pub(super) fn up_to(self, limit: usize) -> Self {
        let most = limit.clamp(1, self.most);
        Self { own: most, most }
    }
}

/// The index of each job whose limit differs from that of the job before, with that limit.
#[derive(Default)]
pub(super) struct Limits(Vec<(usize, usize)>);

impl Limits {
    pub(super) fn add(&mut self, job: usize, allowed: Allowed) {
        if self.0.last().map_or(1, |it| it.1) != allowed.own {
            self.0.push((job, allowed.own));
        }
    }

    /// How many look-ups may run while that of `job` does, itself included.
    pub(super) fn of(&self, job: usize) -> usize {
        self.0[..self.0.partition_point(|it| it.0 <= job)].last().map_or(1, |it| it.1)
    }

    pub(super) fn is_one_at_a_time(&self) -> bool {
        self.0.is_empty()
    }
}
