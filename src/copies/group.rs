//! Up to 128 copies that one thread advances, in the quickest form that their sampler allows.

use super::ring::Ring;
use crate::error::{Error, Result};
use crate::graph::Vertex;
use crate::process::{Model, Particles, STALL_WORK, World};
use crate::random::{Purpose, Random};
use crate::sample::{Attempt, Draw, Permutations, Sampler};
use std::ops::Range;

pub const GROUP_SIZE: usize = 128;

pub enum Group {
    /// One bit for each vertex and copy.
    Ring(Ring),
    /// Exact draws of σ are independent, so the copies can take turns to draw from one stream.
    SharedDraws { positions: Vec<Vertex>, count: usize, draw: Draw, random: Random },
    /// Each copy keeps the sampler's state between its steps.
    Separate(Vec<Particles>),
}

pub fn takes_fast_path(model: &Model) -> bool {
    model.family.name == "one-way-ring" && model.dynamics.name == "parallel"
}

fn independent_draws(world: &World) -> Option<&Permutations> {
    match &world.sampler {
        Sampler::Permutations(permutations) if permutations.method().is_exact() => {
            Some(permutations)
        }
        _ => None,
    }
}

/// An upper bound on the memory of a copy. Without a `world`, the sampler is taken to be exact.
pub fn bytes_per_copy(model: &Model, world: Option<&World>) -> usize {
    let shares_draws =
        world.map_or(model.dynamics.draws_sigma(), |world| independent_draws(world).is_some());
    if takes_fast_path(model) {
        model.n / 8 + 1
    } else if shares_draws {
        // The positions, a set from equilibrium to compare them with, and a share of the draw.
        4 * model.k + model.n / 8 + 8
    } else {
        size_of::<Particles>() + 128 + 24 * model.n + 24 * model.k
    }
}

impl Group {
    /// `copies` are the numbers of the group's copies, which pick its streams.
    pub fn new(model: &Model, world: &World, copies: Range<usize>) -> Self {
        let start = model.positions(0);
        let stream = |copy: usize| Random::new(model.seed, Purpose::Copies, copy as u64);
        let count = copies.len();
        if takes_fast_path(model) {
            Self::Ring(Ring::new(
                model.n,
                &start,
                count,
                model.dynamics.hop(),
                stream(copies.start),
            ))
        } else if let Some(permutations) = independent_draws(world) {
            Self::SharedDraws {
                positions: start.repeat(count),
                count,
                draw: permutations.begin(model.n),
                random: stream(copies.start),
            }
        } else {
            let copy = |number| Particles::starting_at(start.clone(), world, stream(number));
            Self::Separate(copies.map(copy).collect())
        }
    }

    pub fn advance(&mut self, world: &World, steps: u64) -> Result<()> {
        match self {
            Self::Ring(ring) => (0..steps).for_each(|_| ring.step()),
            Self::SharedDraws { positions, count, draw, random } => {
                let permutations = independent_draws(world).expect("the sampler does not change");
                let k = positions.len() / *count;
                for _ in 0..steps {
                    for copy in positions.chunks_exact_mut(k.max(1)) {
                        draw_next(permutations, world, draw, random)?;
                        let sigma = draw.sigma.as_slice();
                        copy.iter_mut().for_each(|vertex| *vertex = sigma[*vertex as usize]);
                    }
                }
            }
            Self::Separate(copies) => {
                for particles in copies {
                    (0..steps).try_for_each(|_| particles.step(world))?;
                }
            }
        }
        Ok(())
    }

    /// Adds to each vertex the number of copies in which it is occupied.
    pub fn add_counts(&self, counts: &mut [u32]) {
        match self {
            Self::Ring(ring) => ring.add_counts(counts),
            _ => self
                .positions()
                .into_iter()
                .flatten()
                .for_each(|&vertex| counts[vertex as usize] += 1),
        }
    }

    pub fn positions(&self) -> Vec<&[Vertex]> {
        match self {
            Self::Ring(_) => Vec::new(),
            Self::SharedDraws { positions, count, .. } => {
                let k = positions.len() / count;
                (0..*count).map(|copy| &positions[copy * k..][..k]).collect()
            }
            Self::Separate(copies) => copies.iter().map(Particles::positions).collect(),
        }
    }
}

#[inline]
fn draw_next(
    permutations: &Permutations,
    world: &World,
    draw: &mut Draw,
    random: &mut Random,
) -> Result<()> {
    let mut restarts = 0;
    let mut wasted_work = 0;
    while let Attempt::DeadEnd { work } = permutations.attempt(&world.graph, draw, random) {
        restarts += 1;
        wasted_work += work;
        if wasted_work >= STALL_WORK {
            return Err(Error::Stalled { restarts });
        }
    }
    Ok(())
}
