//! Drawing a placement on the k × n board, for the dynamics that move only the particles.
//!
//! The first `birds` particles may go anywhere; the others follow the graph.

use super::algorithm_s::Pass;
use super::diagram::{Diagram, Law};
use super::worm::Chain;
use super::{Attempt, Method, order};
use crate::graph::{Graph, Vertex, identity};
use crate::random::Random;

/// A cluster is redrawn this often before it gets a diagram.
const REDRAWS: usize = 24;
/// Draws count as exact if no cluster can need more arcs than this.
const MAX_ARCS: f64 = 8e6;
/// Failing that, they are exact if redrawing succeeds at least this often from any configuration.
const LEAST_SUCCESS: f64 = 1e-5;
/// Failing both, a cluster with more arcs than this gets the worm chain instead.
const QUICK_ARCS: usize = 20_000;

/// An immutable sampler of placements.
pub struct Rooks {
    birds: usize,
    /// Every vertex: a bird's row of the board.
    sky: Vec<Vertex>,
    strategy: Strategy,
}

enum Strategy {
    AlgorithmS,
    /// Redraw the whole board until no two rooks collide.
    Redraw,
    /// Treat each cluster of rooks that can collide by itself, taking its rows by rank of vertex.
    Clusters {
        rank: Vec<u16>,
        exact: bool,
    },
}

/// The placement being drawn, and room to work in.
#[derive(Clone)]
pub struct Placement {
    pub targets: Vec<Vertex>,
    pass: Pass,
}

impl Rooks {
    pub fn sis(graph: &Graph, birds: usize) -> Self {
        Self { birds, sky: identity(graph.n()), strategy: Strategy::AlgorithmS }
    }

    pub fn uniform(graph: &Graph, k: usize, birds: usize) -> Self {
        let birds = if graph.is_complete() { k } else { birds };
        Self { birds, sky: identity(graph.n()), strategy: Strategy::choose(graph, k - birds) }
    }

    pub fn method(&self) -> Method {
        match self.strategy {
            Strategy::AlgorithmS => Method::Restarts,
            Strategy::Redraw | Strategy::Clusters { exact: true, .. } => Method::Clusters,
            Strategy::Clusters { exact: false, .. } => Method::Worm,
        }
    }

    pub fn begin(&self, k: usize) -> Placement {
        Placement { targets: vec![0; k], pass: Pass::new(self.sky.len()) }
    }

    /// One try at a placement from `positions`. `placement.targets` holds it once it is done.
    pub fn attempt(
        &self,
        graph: &Graph,
        positions: &[Vertex],
        placement: &mut Placement,
        random: &mut Random,
    ) -> Attempt {
        let outcome = match &self.strategy {
            Strategy::AlgorithmS => self.algorithm_s(graph, positions, placement, random),
            Strategy::Redraw => {
                placement.redraw(graph, positions, self.birds..positions.len(), random)
            }
            Strategy::Clusters { rank, exact } => {
                for cluster in
                    clusters(graph, positions, self.birds, rank).chunk_by(|a, b| a.0 == b.0)
                {
                    let members = cluster.iter().map(|&(_, _, particle)| particle as usize);
                    placement.settle(graph, positions, members, *exact, random);
                }
                Ok(())
            }
        };
        if let Err(work) = outcome {
            return Attempt::DeadEnd { work };
        }
        if self.birds > 0 && !matches!(self.strategy, Strategy::AlgorithmS) {
            self.land_birds(placement, random);
        }
        Attempt::Done
    }

    fn algorithm_s(
        &self,
        graph: &Graph,
        positions: &[Vertex],
        Placement { targets, pass }: &mut Placement,
        random: &mut Random,
    ) -> Result<(), u64> {
        pass.restart();
        let mut work = 0;
        for (particle, &position) in positions.iter().enumerate() {
            let allowed = if particle < self.birds { &self.sky } else { graph.row(position) };
            work += allowed.len() as u64;
            targets[particle] = pass.play(allowed, random).ok_or(work)?.1;
        }
        Ok(())
    }

    /// Birds have equally many ways to land wherever the others went, so they can be drawn last.
    fn land_birds(&self, Placement { targets, pass }: &mut Placement, random: &mut Random) {
        let (birds, others) = targets.split_at_mut(self.birds);
        pass.restart();
        others.iter().for_each(|&target| pass.take(target));
        let mut free: Vec<Vertex> =
            self.sky.iter().copied().filter(|&vertex| !pass.is_taken(vertex)).collect();
        random.shuffle_front(&mut free, birds.len());
        birds.copy_from_slice(&free[..birds.len()]);
    }
}

impl Strategy {
    fn choose(graph: &Graph, rooks: usize) -> Self {
        if rooks <= 1 {
            return Self::Redraw;
        }
        let row_sums = || graph.vertices().map(|vertex| graph.row(vertex).len() as f64);
        let (fewest, most) = (row_sums().fold(f64::MAX, f64::min), row_sums().fold(0.0, f64::max));
        let least_success: f64 =
            (0..rooks).map(|earlier| (1.0 - earlier as f64 / fewest).max(0.0)).product();

        let rows = order::greedy(graph).map_or_else(|| identity(graph.n()), |found| found.rows);
        let (_, open) = order::measure(graph, &rows);
        let widest: f64 = (0..rooks.min(open + 1)).map(|taken| order::binomial(open, taken)).sum();
        // The diagram also limits its open columns and the arcs of any one layer.
        let exact = open as f64 + most <= 64.0 && widest * most * rooks.max(5) as f64 <= MAX_ARCS;
        if !exact && least_success >= LEAST_SUCCESS {
            return Self::Redraw;
        }
        let mut rank = vec![0; graph.n()];
        (0..).zip(rows).for_each(|(place, row)| rank[row as usize] = place);
        Self::Clusters { rank, exact }
    }
}

impl Placement {
    /// Every member picks a neighbour. On a collision, gives the number of picks made.
    fn redraw(
        &mut self,
        graph: &Graph,
        positions: &[Vertex],
        members: impl Iterator<Item = usize>,
        random: &mut Random,
    ) -> Result<(), u64> {
        self.pass.restart();
        for (picks, particle) in (1..).zip(members) {
            let target = random.pick(graph.row(positions[particle]));
            if self.pass.is_taken(target) {
                return Err(picks);
            }
            self.pass.take(target);
            self.targets[particle] = target;
        }
        Ok(())
    }

    /// Places one cluster. That redrawing failed says nothing of the outcome, so the law is kept.
    fn settle(
        &mut self,
        graph: &Graph,
        positions: &[Vertex],
        members: impl Iterator<Item = usize> + Clone,
        exact: bool,
        random: &mut Random,
    ) {
        if (0..REDRAWS).any(|_| self.redraw(graph, positions, members.clone(), random).is_ok()) {
            return;
        }
        let vertices: Vec<Vertex> = members.clone().map(|particle| positions[particle]).collect();
        let board: Vec<&[Vertex]> = vertices.iter().map(|&vertex| graph.row(vertex)).collect();
        let max_arcs = if exact { MAX_ARCS as usize } else { QUICK_ARCS };
        let columns: Vec<Vertex> = match Diagram::build(&board, graph.n(), Law::Uniform, max_arcs) {
            Some(diagram) => diagram.walk(random).collect(),
            None => {
                debug_assert!(!exact, "the bound on arcs holds for every cluster");
                let mut chain = Chain::new(vertices, graph.n());
                chain.mix(graph, random);
                chain.columns().to_vec()
            }
        };
        members.zip(columns).for_each(|(particle, column)| self.targets[particle] = column);
    }
}

/// (cluster, rank, particle) for every particle from `first` on, sorted. Two particles that could
/// take the same column share a cluster.
fn clusters(
    graph: &Graph,
    positions: &[Vertex],
    first: usize,
    rank: &[u16],
) -> Vec<(u16, u16, u16)> {
    fn root(parents: &mut [u16], mut member: u16) -> u16 {
        while parents[member as usize] != member {
            parents[member as usize] = parents[parents[member as usize] as usize];
            member = parents[member as usize];
        }
        member
    }
    let particles = first as u16..positions.len() as u16;
    let mut parents = identity(positions.len());
    let mut claimants = vec![None; graph.n()];
    for particle in particles.clone() {
        for &column in graph.row(positions[particle as usize]) {
            if let Some(rival) = claimants[column as usize].replace(particle) {
                let joined = root(&mut parents, rival);
                parents[joined as usize] = particle;
            }
        }
    }
    let describe = |particle| {
        (root(&mut parents, particle), rank[positions[particle as usize] as usize], particle)
    };
    let mut members: Vec<_> = particles.map(describe).collect();
    members.sort_unstable();
    members
}
