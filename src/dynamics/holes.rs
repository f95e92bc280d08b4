//! Whether a move of the particles is part of some allowed permutation.

use super::Proposal;
use crate::graph::{Graph, Vertex};

/// The check of a step by hand, for the dynamics under which every allowed permutation can occur.
pub fn why_illegal(Proposal { graph, positions, targets, .. }: Proposal) -> Option<String> {
    let hole = stranded_hole(graph, positions, targets)? + 1;
    Some(format!(
        "No two rooks share a column, but no allowed permutation makes this step. A permutation \
         also moves the holes (the empty vertices), and the hole at vertex {hole} would have \
         nowhere to go."
    ))
}

/// Matches every hole to a free column by augmenting paths. Returns a hole that gets no column.
fn stranded_hole(graph: &Graph, positions: &[Vertex], targets: &[Vertex]) -> Option<Vertex> {
    let n = graph.n();
    let (mut is_hole, mut is_open) = (vec![true; n], vec![true; n]);
    positions.iter().for_each(|&vertex| is_hole[vertex as usize] = false);
    targets.iter().for_each(|&column| is_open[column as usize] = false);
    // Holes begin where they are, unless a particle is arriving there.
    let stays =
        |vertex: Vertex| (is_hole[vertex as usize] && is_open[vertex as usize]).then_some(vertex);
    let mut owners: Vec<Option<Vertex>> = graph.vertices().map(stays).collect();
    let mut columns = owners.clone();

    let mut evicted = targets.iter().copied().filter(|&vertex| is_hole[vertex as usize]);
    evicted.find(|&hole| {
        let mut reached_from = vec![None; n];
        let mut to_visit = vec![hole];
        while let Some(row) = to_visit.pop() {
            for &column in graph.row(row) {
                if !is_open[column as usize] || reached_from[column as usize].is_some() {
                    continue;
                }
                reached_from[column as usize] = Some(row);
                if let Some(owner) = owners[column as usize] {
                    to_visit.push(owner);
                    continue;
                }
                let mut freed = Some(column);
                while let Some(column) = freed {
                    owners[column as usize] = reached_from[column as usize];
                    freed = owners[column as usize]
                        .and_then(|row| columns[row as usize].replace(column));
                }
                return false;
            }
        }
        true
    })
}
