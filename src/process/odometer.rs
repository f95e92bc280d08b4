//! How far each particle has gone round a ring.

use super::model::World;
use super::particles::Particles;
use crate::error::Result;

/// A move from i to i + 1 counts as 1, a move back as −1, and any other as 0.
#[derive(Clone)]
pub struct Odometer {
    n: usize,
    /// What a move counts as, at index n + to − from. In wasm a look-up is quicker than comparing.
    increments: Vec<i8>,
    displacements: Vec<i64>,
}

impl Odometer {
    pub fn new(n: usize, k: usize) -> Self {
        let mut increments = vec![0; 2 * n + 1];
        // Each direction has an ordinary move, and a move between the last vertex and the first.
        for (difference, increment) in [(1, 1), (1 - n as isize, 1), (-1, -1), (n as isize - 1, -1)]
        {
            increments[n.wrapping_add_signed(difference)] += increment;
        }
        Self { n, increments, displacements: vec![0; k] }
    }

    /// Counts the moves of the particles' latest step.
    #[inline]
    pub fn count(&mut self, particles: &Particles) {
        let (first, moves) = particles.moves();
        for (displacement, (from, to)) in self.displacements[first..].iter_mut().zip(moves) {
            *displacement += i64::from(self.increments[self.n + to as usize - from as usize]);
        }
    }

    /// Advances the particles by `steps` steps, and counts their moves.
    pub fn follow(&mut self, particles: &mut Particles, world: &World, steps: u64) -> Result<()> {
        (0..steps).try_for_each(|_| particles.step(world).map(|()| self.count(particles)))
    }

    pub fn displacements(&self) -> &[i64] {
        &self.displacements
    }

    /// The net number of particles that have crossed an edge of the ring, as a mean over its edges.
    pub fn flow(&self) -> f64 {
        self.displacements.iter().sum::<i64>() as f64 / self.n as f64
    }
}
