//! How often each edge has been crossed, each way.

use super::particles::Particles;
use crate::error::{Error, Result};
use crate::graph::{Graph, Vertex};

/// Every checkpoint holds a count for each 1 of A. The complete graph on 256 vertices has this many.
const MAX_ONES: usize = 1 << 16;

#[derive(Clone)]
pub struct Crossings(Vec<i64>);

impl Crossings {
    pub fn fit(graph: &Graph) -> bool {
        graph.ones() <= MAX_ONES
    }

    pub fn new(graph: &Graph) -> Result<Self> {
        if !Self::fit(graph) {
            let cause = format!("flows are counted only where A has at most {MAX_ONES} ones");
            return Err(Error::invalid("graph", cause));
        }
        Ok(Self(vec![0; graph.ones()]))
    }

    /// Counts the latest step's moves. A bird's move that follows no edge is not counted.
    pub fn count(&mut self, graph: &Graph, particles: &Particles) {
        let (_, moves) = particles.moves();
        moves.filter_map(|(from, to)| graph.entry(from, to)).for_each(|entry| self.0[entry] += 1);
    }

    pub fn net(&self, graph: &Graph, from: Vertex, to: Vertex) -> i64 {
        let count = |from, to| graph.entry(from, to).map_or(0, |entry| self.0[entry]);
        count(from, to) - count(to, from)
    }
}
