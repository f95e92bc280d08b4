//! Where particles are likely to be, from powers of P. Pᵗ is computed by repeated squaring.

use super::spectrum::one_particle;
use super::transitions::Transitions;
use crate::graph::Vertex;
use crate::process::{Model, World};

pub struct Diffusion {
    /// P, P², P⁴ and so on, as far as they have been needed.
    powers: Vec<Transitions>,
    start: Vec<Vertex>,
    /// For each of those powers Pᵐ, the mean number of visits to each vertex in steps 1 to m.
    visits: Vec<Vec<f64>>,
}

impl Diffusion {
    /// An `Err` says why P does not describe the particles of this model.
    pub fn new(model: &Model, world: &World) -> Result<Self, &'static str> {
        if !model.moves_as_alone() {
            return Err("the particles get in each other’s way");
        }
        let p = one_particle(model, &world.graph, &world.sampler)?;
        let start = model.positions(0);
        Ok(Self { visits: vec![p.carry(&masses(p.n, &start))], powers: vec![p], start })
    }

    /// The chance that a particle is at each vertex at step `t`.
    pub fn cloud(&mut self, particle: usize, t: u64) -> Vec<f64> {
        let start = masses(self.powers[0].n, &self.start[particle..=particle]);
        self.digits(t).fold(start, |chances, (power, _)| power.carry(&chances))
    }

    /// The expected occupancy θ at step `t`. Like θ itself, it is all zeros at t = 0.
    pub fn mean_occupancy(&mut self, t: u64) -> Vec<f64> {
        let none = vec![0.0; self.powers[0].n];
        let total = self.digits(t).fold(none, |later, (power, first)| then(first, power, &later));
        total.iter().map(|visits| visits / t.max(1) as f64).collect()
    }

    /// The powers whose product is Pᵗ, with their visits.
    fn digits(&mut self, t: u64) -> impl Iterator<Item = (&Transitions, &Vec<f64>)> {
        while t >> self.powers.len() > 0 {
            let last = self.powers.len() - 1;
            let (power, visits) = (&self.powers[last], &self.visits[last]);
            self.visits.push(then(visits, power, visits));
            self.powers.push(power.squared());
        }
        let all = self.powers.iter().zip(&self.visits).enumerate();
        all.filter(move |(digit, _)| t >> digit & 1 == 1).map(|(_, pair)| pair)
    }
}

fn masses(n: usize, vertices: &[Vertex]) -> Vec<f64> {
    let mut masses = vec![0.0; n];
    vertices.iter().for_each(|&vertex| masses[vertex as usize] = 1.0);
    masses
}

/// The expected visits over two consecutive periods. `first` and `later` are the visits of each
/// period if it began at the start, and `power` is the transition matrix of the first period.
fn then(first: &[f64], power: &Transitions, later: &[f64]) -> Vec<f64> {
    power.carry(later).iter().zip(first).map(|(later, first)| first + later).collect()
}
