//! The positions at recent steps, for trails and the space–time strip.

use crate::graph::Vertex;
use std::ops::RangeInclusive;

/// How many steps before the present are on show.
const WINDOW: u64 = 120;
/// More are kept, so that a step back seldom has to replay a whole window.
const CAPACITY: usize = 256;

pub struct History {
    k: usize,
    /// Step t is in slot t mod [`CAPACITY`], until a later one takes it.
    times: [u64; CAPACITY],
    positions: Vec<Vertex>,
}

impl History {
    pub fn new(k: usize) -> Self {
        Self { k, times: [u64::MAX; CAPACITY], positions: vec![0; k * CAPACITY] }
    }

    /// The steps on show at time `t`.
    pub fn window(t: u64) -> RangeInclusive<u64> {
        t.saturating_sub(WINDOW)..=t
    }

    fn slot(t: u64) -> usize {
        (t % CAPACITY as u64) as usize
    }

    #[inline]
    pub fn record(&mut self, t: u64, positions: &[Vertex]) {
        self.times[Self::slot(t)] = t;
        self.positions[Self::slot(t) * self.k..][..self.k].copy_from_slice(positions);
    }

    pub fn at(&self, t: u64) -> Option<&[Vertex]> {
        (self.times[Self::slot(t)] == t)
            .then(|| &self.positions[Self::slot(t) * self.k..][..self.k])
    }
}
