//! Whether a step proposed by hand could happen, and if not, why.

use super::model::Model;
use crate::dynamics::Proposal;
use crate::graph::{Graph, Vertex};

/// Checks the move of each particle from `positions` to `targets`. An `Err` tells the user why it
/// is illegal.
pub fn check_move(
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
                "Rook {number} is on a forbidden square: no edge leads from vertex {from} to \
                 vertex {to}."
            ));
        }
        if let Some(earlier) = takers[to as usize].replace(number) {
            let column = to + 1;
            return Err(format!(
                "Rooks {earlier} and {number} share column {column}, but two particles cannot be \
                 on the same vertex."
            ));
        }
    }
    let proposal = Proposal { graph, values: &model.dynamics.values, positions, targets };
    (model.dynamics.why_illegal)(proposal).map_or(Ok(()), Err)
}
