//! Drawing a placement on the k × n board, for the dynamics that move only the particles.
//!
//! The first `birds` particles may go to any vertex. The ordinary particles follow the edges.

use super::algorithm_s::Pass;
use super::clusters::{Member, by_cluster};
use super::diagram::{Diagram, Law};
use super::placements_choice::Strategy;
use super::worm::Chain;
use super::{Attempt, Method, Preference};
use crate::graph::{Graph, Vertex, identity};
use crate::random::Random;

/// A cluster is redrawn this often before it gets a diagram.
const REDRAWS: usize = 24;

/// An immutable sampler of placements.
pub struct Placements {
    birds: usize,
    /// A bird's row of the board, which allows every vertex.
    bird_row: Vec<Vertex>,
    strategy: Strategy,
}

/// The placement being drawn, and scratch space for drawing it.
#[derive(Clone)]
pub struct Placement {
    pub targets: Vec<Vertex>,
    pass: Pass,
}

impl Placements {
    pub fn sis(graph: &Graph, birds: usize) -> Self {
        Self { birds, bird_row: identity(graph.n()), strategy: Strategy::AlgorithmS }
    }

    pub fn uniform(graph: &Graph, k: usize, birds: usize, preference: Preference) -> Self {
        let birds = if graph.is_complete() { k } else { birds };
        Self {
            birds,
            bird_row: identity(graph.n()),
            strategy: Strategy::choose(graph, k - birds, preference),
        }
    }

    pub fn method(&self) -> Method {
        match self.strategy {
            Strategy::AlgorithmS => Method::Restarts,
            Strategy::Redraw | Strategy::Clusters { exact: true, .. } => Method::Clusters,
            Strategy::Clusters { exact: false, .. } => Method::Worm,
        }
    }

    pub fn begin(&self, k: usize) -> Placement {
        Placement { targets: vec![0; k], pass: Pass::new(self.bird_row.len()) }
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
            Strategy::Clusters { rank, max_arcs, exact } => {
                let members = by_cluster(graph, positions, self.birds, rank);
                members.chunk_by(Member::shares_cluster).try_for_each(|cluster| {
                    let members = cluster.iter().map(Member::particle);
                    placement.place_cluster(graph, positions, members, *max_arcs, *exact, random)
                })
            }
        };
        if let Err(work) = outcome {
            return Attempt::DeadEnd { work };
        }
        if self.birds > 0 && !matches!(self.strategy, Strategy::AlgorithmS) {
            self.place_birds(placement, random);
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
            let allowed = if particle < self.birds { &self.bird_row } else { graph.row(position) };
            work += allowed.len() as u64;
            targets[particle] = pass.play(allowed, random).ok_or(work)?.1;
        }
        Ok(())
    }

    /// Wherever the ordinary particles went, the birds have the same number of choices. So the
    /// birds can be drawn last without changing the law.
    fn place_birds(&self, Placement { targets, pass }: &mut Placement, random: &mut Random) {
        let (birds, others) = targets.split_at_mut(self.birds);
        pass.restart();
        others.iter().for_each(|&target| pass.take(target));
        let mut free: Vec<Vertex> =
            self.bird_row.iter().copied().filter(|&vertex| !pass.is_taken(vertex)).collect();
        random.permute_front(&mut free, birds.len());
        birds.copy_from_slice(&free[..birds.len()]);
    }
}

impl Placement {
    /// Every member picks a square of its row. On a collision, the `Err` is the number of picks
    /// made.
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

    /// Places one cluster, first by redrawing and then by a diagram. Failed redraws are independent
    /// of the final placement, so the law is kept. If the diagram does not fit, an `exact` draw is
    /// at a dead end, and any other draw uses the worm chain.
    fn place_cluster(
        &mut self,
        graph: &Graph,
        positions: &[Vertex],
        members: impl Iterator<Item = usize> + Clone,
        max_arcs: usize,
        exact: bool,
        random: &mut Random,
    ) -> Result<(), u64> {
        if (0..REDRAWS).any(|_| self.redraw(graph, positions, members.clone(), random).is_ok()) {
            return Ok(());
        }
        let vertices: Vec<Vertex> = members.clone().map(|particle| positions[particle]).collect();
        let board: Vec<&[Vertex]> = vertices.iter().map(|&vertex| graph.row(vertex)).collect();
        let columns: Vec<Vertex> = match Diagram::build(&board, graph.n(), Law::Uniform, max_arcs) {
            Some(diagram) => diagram.walk(random).collect(),
            // Making an arc costs about as much as reading sixteen entries of A.
            None if exact => return Err(16 * max_arcs as u64),
            None => {
                let mut chain = Chain::new(vertices, graph.n());
                chain.mix(graph, random);
                chain.columns().to_vec()
            }
        };
        members.zip(columns).for_each(|(particle, column)| self.targets[particle] = column);
        Ok(())
    }
}
