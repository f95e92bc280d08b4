//! What is to be simulated.

use crate::error::Result;
use crate::graph::{Family, Graph, Vertex, identity};
use crate::random::{Purpose, Random};
use crate::sample::{Dynamics, Sampler};

#[derive(Clone, Debug, PartialEq)]
pub enum Start {
    Random,
    /// Vertices 1 to k.
    Block,
    /// As evenly spaced by label as can be.
    Spread,
    Given(Vec<Vertex>),
}

/// An experiment whose parts are known to fit together.
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    pub family: Family,
    pub n: usize,
    pub k: usize,
    pub dynamics: Dynamics,
    pub start: Start,
    /// How many of the particles, from the first, may go anywhere.
    pub birds: usize,
    pub seed: u64,
}

/// One graph of a model with its sampler: everything that runs on that graph share.
pub struct World {
    pub graph: Graph,
    pub sampler: Sampler,
}

impl Model {
    /// A single run takes graph 0; an ensemble counts on from there.
    pub fn graph(&self, index: u64) -> Result<Graph> {
        self.family.build(self.n, &mut Random::new(self.seed, Purpose::Graph, index))
    }

    pub fn world(&self, index: u64) -> Result<World> {
        let graph = self.graph(index)?;
        Ok(World { sampler: Sampler::new(&graph, self.dynamics, self.k, self.birds), graph })
    }

    /// Where run number `index` starts.
    pub fn positions(&self, index: u64) -> Vec<Vertex> {
        match &self.start {
            Start::Random => {
                let mut vertices = identity(self.n);
                Random::new(self.seed, Purpose::Start, index).shuffle_front(&mut vertices, self.k);
                vertices.truncate(self.k);
                vertices
            }
            Start::Block => identity(self.k),
            Start::Spread => {
                (0..self.k).map(|particle| (particle * self.n / self.k) as Vertex).collect()
            }
            Start::Given(positions) => positions.clone(),
        }
    }
}
