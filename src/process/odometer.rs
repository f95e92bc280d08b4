//! How far each particle has gone round a ring.

use super::model::World;
use super::particles::Particles;
use crate::error::Result;

/// A move from i to i + 1 counts as 1, a move back as −1, and any other as 0.
#[derive(Clone)]
pub struct Odometer {
    n: i32,
    displacements: Vec<i64>,
}

impl Odometer {
    pub fn new(n: usize, k: usize) -> Self {
        Self { n: n as i32, displacements: vec![0; k] }
    }

    #[inline]
    pub fn count(&mut self, particles: &Particles) {
        let (first, moves) = particles.moves();
        for (displacement, (from, to)) in self.displacements[first..].iter_mut().zip(moves) {
            let leap = i32::from(to) - i32::from(from);
            let goes = |way: i32| i64::from((leap == way) | (leap == way - way * self.n));
            *displacement += goes(1) - goes(-1);
        }
    }

    /// Takes that many steps, and counts them.
    pub fn follow(&mut self, particles: &mut Particles, world: &World, steps: u64) -> Result<()> {
        (0..steps).try_for_each(|_| particles.step(world).map(|()| self.count(particles)))
    }

    pub fn displacements(&self) -> &[i64] {
        &self.displacements
    }

    /// The net number of particles that have crossed an edge of the ring, as a mean over its edges.
    pub fn flow(&self) -> f64 {
        self.displacements.iter().sum::<i64>() as f64 / f64::from(self.n)
    }
}
