//! The stepping API for Rust.

use crate::error::{Error, Result};
use crate::graph::Vertex;
use crate::keys::vertex;
use crate::process::{MAX_STEP, Timeline};
use crate::setup::Setup;

/// One run of a [`Setup`], which can be wound forwards and back. Vertices are counted from 1.
pub struct Simulation {
    timeline: Timeline,
}

impl Simulation {
    /// Builds the graph and its sampler, and places the particles at step 0.
    pub fn new(setup: &Setup) -> Result<Self> {
        Ok(Self { timeline: Timeline::new(setup.model())? })
    }

    /// Takes one step.
    pub fn step(&mut self) -> Result<()> {
        self.seek(self.t() + 1)
    }

    /// Goes to step `t`, earlier or later. However a step is reached, it is the same.
    pub fn seek(&mut self, t: u64) -> Result<()> {
        if t > MAX_STEP {
            return Err(Error::invalid("t", format!("a run ends at step {MAX_STEP}")));
        }
        self.timeline.seek(t, || true).map(drop)
    }

    /// The present step.
    pub fn t(&self) -> u64 {
        self.timeline.run().t()
    }

    /// ξ: the vertex of each particle.
    pub fn positions(&self) -> Vec<usize> {
        from_one(self.timeline.run().positions())
    }

    /// The permutation that led to this step. `None` at step 0, and where the dynamics draws none.
    pub fn sigma(&self) -> Option<Vec<usize>> {
        self.timeline.run().sigma().map(from_one)
    }

    /// θ: the share of steps 1 to t at which each vertex was occupied.
    pub fn occupancy(&self) -> Vec<f64> {
        self.timeline.run().visits().occupancy()
    }

    /// The χ² distance of θ from k/n. `None` at step 0 and without particles.
    pub fn chi2(&self) -> Option<f64> {
        Some(self.timeline.run().visits().chi2()).filter(|chi2| !chi2.is_nan())
    }

    /// On a cycle or a one-way ring: the net number of moves from i to i + 1 that each particle
    /// has made. A move along a match counts for nothing.
    pub fn displacements(&self) -> Option<Vec<i64>> {
        Some(self.timeline.now().odometer.as_ref()?.displacements().into())
    }

    /// On those graphs: the mean of [`current_along`](Self::current_along) from i to i + 1 over all
    /// the vertices. `None` at step 0.
    pub fn current(&self) -> Option<f64> {
        self.timeline.now().current()
    }

    /// The net number of particles that have gone along the edge from one vertex to another, per
    /// step so far; under `single`, per sweep. `None` at step 0.
    ///
    /// Edges are counted only on request, so the first call replays the run up to now.
    pub fn current_along(&mut self, from: usize, to: usize) -> Result<Option<f64>> {
        let n = self.timeline.world().graph.n();
        let (from, to) = (vertex("from", &from.to_string(), n)?, vertex("to", &to.to_string(), n)?);
        self.timeline.current_along((from, to))
    }

    /// False where steps come from the worm chain, which only approximates their law.
    pub fn is_exact(&self) -> bool {
        self.timeline.world().sampler.method().is_exact()
    }
}

fn from_one(vertices: &[Vertex]) -> Vec<usize> {
    vertices.iter().map(|&vertex| vertex as usize + 1).collect()
}
