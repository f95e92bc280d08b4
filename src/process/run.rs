//! One run: the particles, and the count of their visits.

use super::model::{Model, World};
use super::particles::Particles;
use super::visits::Visits;
use crate::error::Result;
use crate::graph::Vertex;

#[derive(Clone)]
pub struct Run {
    particles: Particles,
    visits: Visits,
}

impl Run {
    /// `index` picks the random streams. It is 0 for a single run, and 0, 1, 2, … in an ensemble.
    pub fn new(model: &Model, world: &World, index: u64) -> Self {
        Self {
            particles: Particles::new(model, world, index),
            visits: Visits::new(model.n, model.k),
        }
    }

    /// Does a bounded amount of work on the next step, and says whether it has been taken.
    #[inline]
    pub fn attempt(&mut self, world: &World) -> Result<bool> {
        self.particles.attempt(world, Some(&mut self.visits))
    }

    /// Takes one step, unless it stalls.
    #[inline]
    pub fn step(&mut self, world: &World) -> Result<()> {
        while !self.attempt(world)? {}
        Ok(())
    }

    pub fn t(&self) -> u64 {
        self.visits.t()
    }

    pub fn positions(&self) -> &[Vertex] {
        self.particles.positions()
    }

    pub fn particles(&self) -> &Particles {
        &self.particles
    }

    pub fn visits(&self) -> &Visits {
        &self.visits
    }

    /// The permutation that led to the present step, where the dynamics draws one.
    pub fn sigma(&self) -> Option<&[Vertex]> {
        self.particles.sigma().filter(|_| self.t() > 0)
    }
}
