//! Whether a step proposed by hand could happen, and if not, why.

use super::model::Model;
use crate::graph::{Graph, Vertex};
use crate::sample::Dynamics;

/// Checks the move of each particle from `positions` to `targets`. An `Err` is a sentence.
pub fn judge_move(
    model: &Model,
    graph: &Graph,
    positions: &[Vertex],
    targets: &[Vertex],
) -> Result<(), String> {
    let mut takers = vec![None; graph.n()];
    for (particle, (&from, &to)) in positions.iter().zip(targets).enumerate() {
        let number = particle + 1;
        if particle >= model.birds && !graph.allows(from, to) {
            let (from, to) = (from + 1, to + 1);
            return Err(format!(
                "Rook {number} is on a forbidden square: no edge leads from {from} to {to}."
            ));
        }
        if let Some(rival) = takers[to as usize].replace(number) {
            let column = to + 1;
            return Err(format!(
                "Rooks {rival} and {number} share column {column}: a vertex holds one particle."
            ));
        }
    }
    match model.dynamics {
        Dynamics::Rooks | Dynamics::RooksSis => Ok(()),
        Dynamics::Swap => judge_swap(graph, positions, targets),
        Dynamics::Uniform | Dynamics::Sis(_) => match stranded_hole(graph, positions, targets) {
            None => Ok(()),
            Some(hole) => Err(format!(
                "The rooks are safe, but no allowed permutation moves them so. σ moves the holes too, \
                 and the hole at {} is left with nowhere to go. The rooks dynamics would allow it.",
                hole + 1
            )),
        },
    }
}

fn judge_swap(graph: &Graph, positions: &[Vertex], targets: &[Vertex]) -> Result<(), String> {
    let moves: Vec<_> = positions.iter().zip(targets).filter(|(from, to)| from != to).collect();
    let is_empty = |vertex| !positions.contains(&vertex);
    match moves[..] {
        [] if graph.edge_count() == 0 || graph.edges().any(|(a, b)| is_empty(a) && is_empty(b)) => {
            Ok(())
        }
        [] => Err("Some rook must move: every edge has a particle at an end.".into()),
        [_] => Ok(()),
        [(a, b), (c, d)] if a == d && b == c => Ok(()),
        _ => Err("A swap exchanges the two ends of one edge, and nothing else moves.".into()),
    }
}

/// Tries to give every hole a column by augmenting paths, and names one that gets none.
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
