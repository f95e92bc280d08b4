//! The positions and the aims at recent steps, for trails and the space–time picture.

use super::run::Run;
use crate::graph::Vertex;
use std::ops::RangeInclusive;

/// More steps are kept than are shown, so that a step back seldom has to replay a whole window.
const CAPACITY: usize = 1024;

pub struct History {
    k: usize,
    /// How many steps before the present are on show.
    depth: u64,
    /// Step t is in slot t mod [`CAPACITY`], until a later step overwrites it.
    times: Box<[u64; CAPACITY]>,
    positions: Vec<Vertex>,
    /// The vertex at which each particle aimed. Empty except under the traffic dynamics.
    aims: Vec<Vertex>,
}

impl History {
    pub const DEPTHS: RangeInclusive<u64> = 120..=600;

    /// A history that holds only the present step of `run`.
    pub fn new(run: &Run) -> Self {
        let k = run.positions().len();
        let mut history = Self {
            k,
            depth: *Self::DEPTHS.start(),
            times: Box::new([u64::MAX; CAPACITY]),
            positions: vec![0; k * CAPACITY],
            aims: vec![0; run.particles().turns().map_or(0, |_| k * CAPACITY)],
        };
        history.record(run);
        history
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
    pub fn record(&mut self, run: &Run) {
        let slot = Self::slot(run.t());
        self.times[slot] = run.t();
        self.positions[slot * self.k..][..self.k].copy_from_slice(run.positions());
        if let Some(turns) = run.particles().turns() {
            self.aims[slot * self.k..][..self.k].copy_from_slice(&turns.aims);
        }
    }

    pub fn has(&self, t: u64) -> bool {
        self.times[Self::slot(t)] == t
    }

    /// The positions at the steps that are shown at time `t`, oldest first.
    pub fn positions(&self, t: u64) -> Vec<&[Vertex]> {
        self.rows(&self.positions, t)
    }

    pub fn aims(&self, t: u64) -> Option<Vec<&[Vertex]>> {
        (!self.aims.is_empty()).then(|| self.rows(&self.aims, t))
    }

    fn rows<'a>(&self, table: &'a [Vertex], t: u64) -> Vec<&'a [Vertex]> {
        let kept = self.window(t).rev().take_while(|&t| self.has(t)).count() as u64;
        (t + 1 - kept..=t).map(|t| &table[Self::slot(t) * self.k..][..self.k]).collect()
    }
}
