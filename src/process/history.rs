//! The positions at recent steps, for trails and the space–time strip.

use crate::graph::Vertex;
use std::ops::RangeInclusive;

/// More are kept than are on show, so that a step back seldom has to replay a whole window.
const CAPACITY: usize = 1024;

pub struct History {
    k: usize,
    /// How many steps before the present are on show.
    depth: u64,
    /// Step t is in slot t mod [`CAPACITY`], until a later one takes it.
    times: Box<[u64; CAPACITY]>,
    positions: Vec<Vertex>,
}

impl History {
    pub const DEPTHS: RangeInclusive<u64> = 120..=600;

    pub fn new(k: usize) -> Self {
        let depth = *Self::DEPTHS.start();
        Self { k, depth, times: Box::new([u64::MAX; CAPACITY]), positions: vec![0; k * CAPACITY] }
    }

    pub fn set_depth(&mut self, wanted: u64) {
        self.depth = wanted.clamp(*Self::DEPTHS.start(), *Self::DEPTHS.end());
    }

    /// The steps on show at time `t`.
    pub fn window(&self, t: u64) -> RangeInclusive<u64> {
        t.saturating_sub(self.depth)..=t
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
