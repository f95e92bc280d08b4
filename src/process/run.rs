//! One run: everything that changes from step to step.

use super::model::{Model, World};
use super::visits::Visits;
use crate::error::{Error, Result};
use crate::graph::Vertex;
use crate::random::{Purpose, Random};
use crate::sample::{Attempt, Draw, Placement, Sampler};

/// A step has stalled once its dead ends have read this many entries of A: a second or so.
const STALL_WORK: u64 = 300_000_000;

#[derive(Clone)]
enum Pending {
    Sigma(Draw),
    Rooks(Placement),
}

#[derive(Clone)]
pub struct Run {
    random: Random,
    pending: Pending,
    positions: Vec<Vertex>,
    visits: Visits,
    /// The dead ends of the step under way, and their work since the last stall was reported.
    restarts: u64,
    wasted: u64,
}

impl Run {
    /// A single run is number 0; an ensemble counts on from there.
    pub fn new(model: &Model, world: &World, index: u64) -> Self {
        let pending = match &world.sampler {
            Sampler::Permutations(permutations) => Pending::Sigma(permutations.begin(model.n)),
            Sampler::Rooks(rooks) => Pending::Rooks(rooks.begin(model.k)),
        };
        Self {
            random: Random::new(model.seed, Purpose::Steps, index),
            pending,
            positions: model.positions(index),
            visits: Visits::new(model.n, model.k),
            restarts: 0,
            wasted: 0,
        }
    }

    /// Does a bounded amount of work on the next step, and says whether it has been taken.
    #[inline]
    pub fn attempt(&mut self, world: &World) -> Result<bool> {
        let attempt = match (&world.sampler, &mut self.pending) {
            (Sampler::Permutations(permutations), Pending::Sigma(draw)) => {
                permutations.attempt(&world.graph, draw, &mut self.random)
            }
            (Sampler::Rooks(rooks), Pending::Rooks(placement)) => {
                rooks.attempt(&world.graph, &self.positions, placement, &mut self.random)
            }
            _ => unreachable!("a run stays in the world where it began"),
        };
        match (attempt, &self.pending) {
            (Attempt::Done, Pending::Sigma(draw)) => {
                let sigma = draw.sigma.as_slice();
                self.visits.step(&mut self.positions, |_, position| sigma[position as usize]);
            }
            (Attempt::Done, Pending::Rooks(placement)) => {
                self.visits.step(&mut self.positions, |particle, _| placement.targets[particle]);
            }
            (Attempt::Unfinished, _) => return Ok(false),
            (Attempt::DeadEnd { work }, _) => return self.count_dead_end(work).map(|()| false),
        }
        (self.restarts, self.wasted) = (0, 0);
        Ok(true)
    }

    fn count_dead_end(&mut self, work: u64) -> Result<()> {
        self.restarts += 1;
        self.wasted += work;
        if self.wasted < STALL_WORK {
            return Ok(());
        }
        self.wasted = 0;
        Err(Error::Stalled { restarts: self.restarts })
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
        &self.positions
    }

    pub fn visits(&self) -> &Visits {
        &self.visits
    }

    /// The permutation that led to the present step. The rooks dynamics have none.
    pub fn sigma(&self) -> Option<&[Vertex]> {
        match &self.pending {
            Pending::Sigma(draw) if self.t() > 0 => Some(&draw.sigma),
            _ => None,
        }
    }
}
