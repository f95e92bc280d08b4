//! The positions of the particles in one run, and how a step moves them.

use super::model::{Model, World};
use super::visits::Visits;
use crate::error::{Error, Result};
use crate::graph::{Edge, Vertex};
use crate::random::{Purpose, Random};
use crate::sample::{Attempt, Draw, Placement, Sampler, Turns};

/// A step has stalled once its dead ends have read this many entries of the matrix A, which takes
/// about a second.
pub const STALL_WORK: u64 = 300_000_000;

/// What the sampler keeps between attempts. There is one variant for each kind of [`Sampler`].
#[derive(Clone)]
enum SamplerState {
    Sigma(Draw),
    Placement(Placement),
    Tries(Turns),
}

#[derive(Clone)]
pub struct Particles {
    random: Random,
    state: SamplerState,
    positions: Vec<Vertex>,
    /// The positions before the latest step.
    previous: Vec<Vertex>,
    /// How many dead ends the step in progress has met.
    restarts: u64,
    /// The entries of A that dead ends have read since the last step or the last reported stall.
    wasted_work: u64,
}

impl Particles {
    /// `index` picks the random streams. It is 0 for a single run, and 0, 1, 2, … in an ensemble.
    pub fn new(model: &Model, world: &World, index: u64) -> Self {
        Self::starting_at(
            model.positions(index),
            world,
            Random::new(model.seed, Purpose::Steps, index),
        )
    }

    pub fn starting_at(positions: Vec<Vertex>, world: &World, random: Random) -> Self {
        let state = match &world.sampler {
            Sampler::Permutations(permutations) => {
                SamplerState::Sigma(permutations.begin(world.graph.n()))
            }
            Sampler::Placements(placements) => {
                SamplerState::Placement(placements.begin(positions.len()))
            }
            Sampler::Tries(tries) => SamplerState::Tries(tries.begin(&positions)),
        };
        Self { random, state, previous: positions.clone(), positions, restarts: 0, wasted_work: 0 }
    }

    /// Does a bounded amount of work on the next step, and says whether it has been taken.
    /// A step that is taken is also counted in `visits`, if that is given.
    #[inline]
    pub fn attempt(&mut self, world: &World, visits: Option<&mut Visits>) -> Result<bool> {
        let World { graph, sampler } = world;
        let Self { random, positions, previous, .. } = self;
        let attempt = match (sampler, &mut self.state) {
            (Sampler::Permutations(permutations), SamplerState::Sigma(draw)) => {
                let attempt = permutations.attempt(graph, draw, random);
                if attempt == Attempt::Done {
                    std::mem::swap(positions, previous);
                    let sigma = draw.sigma.as_slice();
                    move_to(positions, previous.iter().map(|&from| sigma[from as usize]), visits);
                }
                attempt
            }
            (Sampler::Placements(placements), SamplerState::Placement(placement)) => {
                let attempt = placements.attempt(graph, positions, placement, random);
                if attempt == Attempt::Done {
                    std::mem::swap(positions, previous);
                    move_to(positions, placement.targets.iter().copied(), visits);
                }
                attempt
            }
            (Sampler::Tries(tries), SamplerState::Tries(turns)) => {
                tries.step(graph, [previous, positions], turns, random);
                if let Some(visits) = visits {
                    visits.count(positions.iter().copied());
                }
                Attempt::Done
            }
            _ => unreachable!("a run is continued by the sampler that began it"),
        };
        match attempt {
            Attempt::Done => {
                self.restarts = 0;
                self.wasted_work = 0;
            }
            Attempt::Unfinished => {}
            Attempt::DeadEnd { work } => self.count_dead_end(work)?,
        }
        Ok(attempt == Attempt::Done)
    }

    fn count_dead_end(&mut self, work: u64) -> Result<()> {
        self.restarts += 1;
        self.wasted_work += work;
        if self.wasted_work < STALL_WORK {
            return Ok(());
        }
        self.wasted_work = 0;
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

    /// The moves of the latest step, for a range of consecutive particles: the index of the first
    /// particle, and (from, to) for each. Particles outside the range did not move.
    #[inline]
    pub fn moves(&self) -> (usize, impl Iterator<Item = Edge> + '_) {
        let active = self.turns().map_or(0..self.positions.len(), |turns| turns.active.clone());
        let from = &self.previous[active.clone()];
        let to = &self.positions[active.clone()];
        (active.start, from.iter().copied().zip(to.iter().copied()))
    }

    /// The moves that the particles tried in the latest step, if the dynamics works by tries.
    #[inline]
    pub fn turns(&self) -> Option<&Turns> {
        if let SamplerState::Tries(turns) = &self.state { Some(turns) } else { None }
    }

    /// The latest permutation, which before the first step is the identity.
    pub fn sigma(&self) -> Option<&[Vertex]> {
        if let SamplerState::Sigma(draw) = &self.state { Some(&draw.sigma) } else { None }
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
