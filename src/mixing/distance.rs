//! The exact total variation distance from equilibrium, by carrying the chance of every set of k
//! vertices through one step at a time.

mod matrix;
mod walk;

use super::why_no_distance;
use crate::graph::Vertex;
use crate::process::{Model, World};
use crate::sample::{Permutations, Sampler, binomial};
use matrix::Matrix;
use walk::Walk;

const MAX_SETS: f64 = 20_000.0;
/// With more particles than this, a set has too many successors to list.
const MAX_PARTICLES_FOR_MATRIX: usize = 4;
const TOO_MUCH_WORK: &str = "the calculation is too large on this graph";

pub struct ExactDistance {
    stepper: Stepper,
    chances: Vec<f64>,
    t: u64,
}

enum Stepper {
    /// One step gives the uniform law.
    Forgets,
    Matrix(Matrix),
    Walk(Walk),
}

impl ExactDistance {
    /// Why there is certainly no exact distance. This is quick, but [`Self::new`] may still fail.
    pub fn why_not(model: &Model, world: &World) -> Option<&'static str> {
        why_no_distance(model, world).or(if binomial(model.n, model.k).round() > MAX_SETS {
            Some("the particles can be placed in more than 20,000 ways")
        } else if !world.sampler.method().is_exact() {
            Some("the steps are only approximate")
        } else {
            None
        })
    }

    /// An `Err` says why the distance cannot be computed.
    pub fn new(model: &Model, world: &World) -> Result<Self, &'static str> {
        Self::why_not(model, world).map_or(Ok(()), Err)?;
        let start = fewer_of_particles_and_holes(model);
        let count = binomial(model.n, model.k).round() as usize;
        let (stepper, place) = match &world.sampler {
            _ if count == 1 => (Stepper::Forgets, 0),
            Sampler::Permutations(Permutations::FisherYates) => (Stepper::Forgets, 0),
            Sampler::Permutations(Permutations::Diagram(walker))
                if start.len() > MAX_PARTICLES_FOR_MATRIX =>
            {
                let walk =
                    Walk::new(walker.diagram(), walker.rows(), start.len()).ok_or(TOO_MUCH_WORK)?;
                let place = walk.place_of(&start);
                (Stepper::Walk(walk), place)
            }
            _ => {
                let (matrix, place) = Matrix::new(world, &start).ok_or(TOO_MUCH_WORK)?;
                (Stepper::Matrix(matrix), place)
            }
        };
        let mut chances = vec![0.0; count];
        chances[place] = 1.0;
        Ok(Self { stepper, chances, t: 0 })
    }

    pub fn t(&self) -> u64 {
        self.t
    }

    pub fn step(&mut self) {
        let count = self.chances.len();
        self.chances = match &self.stepper {
            Stepper::Forgets => vec![1.0 / count as f64; count],
            Stepper::Matrix(matrix) => matrix.carry(&self.chances),
            Stepper::Walk(walk) => walk.carry(&self.chances),
        };
        self.t += 1;
    }

    /// The number of chances that a step multiplies.
    pub fn work_of_step(&self) -> u64 {
        self.chances.len() as u64
            + match &self.stepper {
                Stepper::Forgets => 0,
                Stepper::Matrix(matrix) => matrix.work(),
                Stepper::Walk(walk) => walk.work(),
            }
    }

    pub fn distance(&self) -> f64 {
        let even = 1.0 / self.chances.len() as f64;
        self.chances.iter().map(|chance| (chance - even).abs()).sum::<f64>() / 2.0
    }
}

/// σ moves the holes just as it moves the particles, so either gives the same distance.
fn fewer_of_particles_and_holes(model: &Model) -> Vec<Vertex> {
    let particles = model.positions(0);
    let wants_particles = 2 * model.k <= model.n;
    (0..model.n as Vertex).filter(|vertex| particles.contains(vertex) == wants_particles).collect()
}
