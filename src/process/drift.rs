//! Which way the particles have lately been going, for motion too fast to follow.

use crate::graph::{Edge, Vertex};

/// The drift is measured over as many of the latest steps as hold about this many moves.
const MOVES: usize = 8192;
/// Unbiased crossings leave a surplus of about the square root of their number. A surplus counts as
/// drift from this many times that root.
const SIGNIFICANT: usize = 3;

/// The edges with a clear net flow in `steps`, which lists the positions oldest first. Each edge
/// points along its flow, and is paired with that flow in particles per step.
pub fn drift(steps: &[&[Vertex]]) -> Vec<(Edge, f64)> {
    let k = steps.first().map_or(0, |positions| positions.len());
    let steps = &steps[steps.len().saturating_sub((MOVES / k.max(1)).max(24))..];
    let moves = steps.windows(2).flat_map(|pair| pair[0].iter().zip(pair[1]));
    let mut crossings: Vec<Crossing> = moves
        .filter(|(from, to)| from != to)
        .map(|(&from, &to)| Crossing {
            edge: (from.min(to), from.max(to)),
            is_backwards: from > to,
        })
        .collect();
    crossings.sort_unstable_by_key(|crossing| crossing.edge);
    let flow = |crossings: &[Crossing]| {
        let (low, high) = crossings[0].edge;
        let backwards = crossings.iter().filter(|crossing| crossing.is_backwards).count();
        let forwards = crossings.len() - backwards;
        let edge = if forwards > backwards { (low, high) } else { (high, low) };
        let net = forwards.abs_diff(backwards);
        let is_clear = net * net >= SIGNIFICANT * SIGNIFICANT * crossings.len();
        is_clear.then(|| (edge, net as f64 / (steps.len() - 1) as f64))
    };
    crossings.chunk_by(|a, b| a.edge == b.edge).filter_map(flow).collect()
}

/// One move of one particle.
struct Crossing {
    /// The lower vertex comes first.
    edge: Edge,
    /// Whether the particle went from the higher vertex to the lower.
    is_backwards: bool,
}
