//! What is to be simulated.

use crate::dynamics::{Dynamics, Request, RingSetup};
use crate::error::Result;
use crate::family::Family;
use crate::graph::{Graph, Vertex, identity};
use crate::keys::Chosen;
use crate::random::{Purpose, Random};
use crate::sample::{Preference, Sampler};

#[derive(Clone, Debug, PartialEq)]
pub enum Start {
    Random,
    /// Vertices 1 to k.
    Block,
    /// As evenly spaced by vertex number as possible.
    Spread,
    Given(Vec<Vertex>),
}

impl Start {
    /// The name and label of every start except `Given`. The first is the default.
    pub const NAMED: [(&str, &str, Self); 3] = [
        ("random", "Random", Self::Random),
        ("block", "In a block", Self::Block),
        ("spread", "Evenly spread", Self::Spread),
    ];
}

/// A checked setup: the graph family, the particles, the dynamics and the seed.
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    pub family: Chosen<Family>,
    pub n: usize,
    pub k: usize,
    pub dynamics: Chosen<Dynamics>,
    pub start: Start,
    /// How many particles are birds, which may go to any vertex. The birds are numbered first.
    pub birds: usize,
    pub seed: u64,
}

/// One graph of a model, with its sampler. All runs on that graph share it.
pub struct World {
    pub graph: Graph,
    pub sampler: Sampler,
}

impl Model {
    /// Graph number `index` of the seed. A single run uses graph 0, and an ensemble uses 0, 1, 2,
    /// ….
    pub fn graph(&self, index: u64) -> Result<Graph> {
        let mut random = Random::new(self.seed, Purpose::Graph, index);
        (self.family.build)(self.n, &self.family.values, &mut random)
    }

    pub fn world(&self, index: u64) -> Result<World> {
        let graph = self.graph(index)?;
        Ok(World { sampler: self.sampler(&graph, self.dynamics.preference())?, graph })
    }

    pub fn sampler(&self, graph: &Graph, preference: Preference) -> Result<Sampler> {
        let request =
            Request { values: &self.dynamics.values, preference, k: self.k, birds: self.birds };
        (self.dynamics.sampler)(graph, request)
    }

    /// A heading for the graph, such as "Cycle with 2 matches".
    pub fn graph_title(&self) -> String {
        let family = &self.family;
        family.title.map_or(family.label.into(), |title| title(self.n, &family.values))
    }

    /// Whether `graph` is a ring, one-way or not, with no other edge.
    pub fn is_plain_ring(&self, graph: &Graph) -> bool {
        self.family.ring && graph.edge_count() == self.n
    }

    /// How many steps give each particle one turn. This is the unit of time for currents and
    /// displacements.
    pub fn sweep(&self) -> u64 {
        if self.dynamics.in_sweeps { self.k.max(1) as u64 } else { 1 }
    }

    pub fn ring_setup(&self) -> RingSetup {
        let (n, k, hop) = (self.n as f64, self.k as f64, self.dynamics.hop());
        RingSetup { n, k, hop, has_random_start: self.start == Start::Random }
    }

    /// Whether each particle by itself is a Markov chain, with the same matrix P as a lone
    /// particle.
    pub fn moves_as_alone(&self) -> bool {
        self.dynamics.draws_sigma() || self.k == 1
    }

    /// Where run number `index` starts.
    pub fn positions(&self, index: u64) -> Vec<Vertex> {
        match &self.start {
            Start::Random => {
                let mut vertices = identity(self.n);
                Random::new(self.seed, Purpose::Start, index).permute_front(&mut vertices, self.k);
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
