//! Algorithm S as printed, recorded row by row so that it can be played slowly.

use crate::graph::{Graph, Vertex};
use crate::process::Model;
use crate::random::{Purpose, Random};
use crate::sample::Pass;
use serde::Serialize;

/// One row of a pass of Algorithm S, with vertices counted from 1.
#[derive(Serialize)]
pub struct TracedRow {
    row: Vertex,
    /// Its Rᵢ free columns: none at a dead end.
    free: Vec<Vertex>,
    choice: Option<Vertex>,
}

/// Pass number `index` of Algorithm S as printed, row by row, up to its end or its dead end.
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
