//! Algorithm S and the particles' free choices, recorded so that the page can play them slowly.

use crate::graph::{Graph, Vertex};
use crate::process::Model;
use crate::random::{Purpose, Random};
use crate::sample::Pass;
use serde::Serialize;

/// One row of a pass of Algorithm S, with vertices counted from 1.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct TracedRow {
    row: Vertex,
    /// The row's Rᵢ free columns. Empty at a dead end.
    free: Vec<Vertex>,
    choice: Option<Vertex>,
}

/// Pass number `index` of the paper's Algorithm S, row by row, up to its end or its dead end.
pub fn trace(model: &Model, graph: &Graph, index: u64) -> Vec<TracedRow> {
    let mut random = Random::new(model.seed, Purpose::Trace, index);
    let mut pass = Pass::new(graph.n());
    let mut traced = Vec::new();
    for row in model.dynamics.order().rows(graph) {
        let played = pass.play(graph.row(row), &mut random);
        let free =
            played.map_or(Vec::new(), |(free, _)| free.iter().map(|column| column + 1).collect());
        traced.push(TracedRow { row: row + 1, free, choice: played.map(|(_, choice)| choice + 1) });
        if played.is_none() {
            break;
        }
    }
    traced
}

/// The pass that ends in `sigma`, an allowed permutation.
pub fn trace_towards(model: &Model, graph: &Graph, sigma: &[Vertex]) -> Vec<TracedRow> {
    let mut pass = Pass::new(graph.n());
    let play = |row: Vertex| {
        let free = graph.row(row).iter().filter(|&&column| !pass.is_taken(column));
        let free = free.map(|column| column + 1).collect();
        pass.take(sigma[row as usize]);
        TracedRow { row: row + 1, free, choice: Some(sigma[row as usize] + 1) }
    };
    model.dynamics.order().rows(graph).into_iter().map(play).collect()
}

/// Attempt number `index`, in which each particle picks from its row and ignores the others.
/// Returns the targets, and whether they are free of collisions.
pub fn choose_freely(
    seed: u64,
    graph: &Graph,
    positions: &[Vertex],
    index: u64,
) -> (Vec<Vertex>, bool) {
    let mut random = Random::new(seed, Purpose::Trace, index);
    let targets: Vec<_> = positions.iter().map(|&from| random.pick(graph.row(from))).collect();
    let mut is_taken = vec![false; graph.n()];
    let is_clear = targets.iter().all(|&to| !std::mem::replace(&mut is_taken[to as usize], true));
    (targets, is_clear)
}
