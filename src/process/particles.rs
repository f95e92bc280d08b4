//! The particles of one run, and the taking of a step.

use super::model::{Model, World};
use super::visits::Visits;
use crate::error::{Error, Result};
use crate::graph::{Edge, Vertex};
use crate::random::{Purpose, Random};
use crate::sample::{Attempt, Draw, Placement, Sampler, Turns};

/// A step has stalled once its dead ends have read this many entries of A: a second or so.
const STALL_WORK: u64 = 300_000_000;

#[derive(Clone)]
enum Pending {
    Sigma(Draw),
    Placement(Placement),
    Tries(Turns),
}

#[derive(Clone)]
pub struct Particles {
    random: Random,
    pending: Pending,
    positions: Vec<Vertex>,
    /// Where they were before the latest step.
    previous: Vec<Vertex>,
    /// The dead ends of the step under way, and their work since the last stall was reported.
    restarts: u64,
    wasted: u64,
}

impl Particles {
    /// A single run is number 0; an ensemble counts on from there.
    pub fn new(model: &Model, world: &World, index: u64) -> Self {
        let positions = model.positions(index);
        let pending = match &world.sampler {
            Sampler::Permutations(permutations) => Pending::Sigma(permutations.begin(model.n)),
            Sampler::Placements(placements) => Pending::Placement(placements.begin(model.k)),
            Sampler::Tries(tries) => Pending::Tries(tries.begin(&positions)),
        };
        Self {
            random: Random::new(model.seed, Purpose::Steps, index),
            pending,
            previous: positions.clone(),
            positions,
            restarts: 0,
            wasted: 0,
        }
    }

    /// Does a bounded amount of work on the next step, and says whether it has been taken.
    /// A step that is taken is also counted in `visits`, if that is given.
    #[inline]
    pub fn attempt(&mut self, world: &World, visits: Option<&mut Visits>) -> Result<bool> {
        let World { graph, sampler } = world;
        let Self { random, positions, previous, .. } = self;
        let attempt = match (sampler, &mut self.pending) {
            (Sampler::Permutations(permutations), Pending::Sigma(draw)) => {
                let attempt = permutations.attempt(graph, draw, random);
                if attempt == Attempt::Done {
                    std::mem::swap(positions, previous);
                    let sigma = draw.sigma.as_slice();
                    move_to(positions, previous.iter().map(|&from| sigma[from as usize]), visits);
                }
                attempt
            }
            (Sampler::Placements(placements), Pending::Placement(placement)) => {
                let attempt = placements.attempt(graph, positions, placement, random);
                if attempt == Attempt::Done {
                    std::mem::swap(positions, previous);
                    move_to(positions, placement.targets.iter().copied(), visits);
                }
                attempt
            }
            (Sampler::Tries(tries), Pending::Tries(turns)) => {
                tries.step(graph, [previous, positions], turns, random);
                if let Some(visits) = visits {
                    visits.count(positions.iter().copied());
                }
                Attempt::Done
            }
            _ => unreachable!("a run stays in the world where it began"),
        };
        match attempt {
            Attempt::Done => (self.restarts, self.wasted) = (0, 0),
            Attempt::Unfinished => {}
            Attempt::DeadEnd { work } => self.count_dead_end(work)?,
        }
        Ok(attempt == Attempt::Done)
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
        while !self.attempt(world, None)? {}
        Ok(())
    }

    pub fn positions(&self) -> &[Vertex] {
        &self.positions
    }

    /// The latest step as (from, to), for a stretch of particles, and which is the first of them.
    /// The others did not move.
    #[inline]
    pub fn moves(&self) -> (usize, impl Iterator<Item = Edge> + '_) {
        let active = self.turns().map_or(0..self.positions.len(), |turns| turns.active.clone());
        let (from, to) = (&self.previous[active.clone()], &self.positions[active.clone()]);
        (active.start, from.iter().copied().zip(to.iter().copied()))
    }

    /// The tries of the latest step, where the dynamics makes any.
    #[inline]
    pub fn turns(&self) -> Option<&Turns> {
        if let Pending::Tries(turns) = &self.pending { Some(turns) } else { None }
    }

    /// The latest permutation, which before the first step is the identity.
    pub fn sigma(&self) -> Option<&[Vertex]> {
        if let Pending::Sigma(draw) = &self.pending { Some(&draw.sigma) } else { None }
    }
}

/// Moves the particles and counts their visits in one loop. With two loops, an ensemble takes about
/// a tenth longer.
#[inline]
fn move_to(
    positions: &mut [Vertex],
    targets: impl Iterator<Item = Vertex>,
    visits: Option<&mut Visits>,
) {
    let arrivals = positions.iter_mut().zip(targets).map(|(position, target)| {
        *position = target;
        target
    });
    match visits {
        Some(visits) => visits.count(arrivals),
        None => arrivals.for_each(drop),
    }
}
