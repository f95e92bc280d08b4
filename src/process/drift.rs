//! Which way the particles have lately been going, for motion too fast to follow.

use crate::graph::{Edge, Vertex};

/// The latest steps that are looked at hold about this many moves.
const MOVES: usize = 8192;
/// Crossings either way would leave a surplus of about their square root; a drift has more.
const SIGNIFICANT: usize = 3;

/// The edges along which `steps`, positions oldest first, show a clear net flow. Each points along
/// its flow, and has the number of particles a step that this carries.
pub fn drift(steps: &[&[Vertex]]) -> Vec<(Edge, f64)> {
    let k = steps.first().map_or(0, |positions| positions.len());
    let steps = &steps[steps.len().saturating_sub((MOVES / k.max(1)).max(24))..];
    // Sorting brings the crossings of an edge together, those that go upwards first.
    let pack = |(&from, &to): (&Vertex, &Vertex)| {
        (from != to)
            .then(|| (from.min(to) as u32) << 17 | (from.max(to) as u32) << 1 | (from > to) as u32)
    };
    let moves = steps.windows(2).flat_map(|pair| pair[0].iter().zip(pair[1]));
    let mut crossings: Vec<u32> = moves.filter_map(pack).collect();
    crossings.sort_unstable();
    let flow = |crossings: &[u32]| {
        let (low, high) = ((crossings[0] >> 17) as Vertex, (crossings[0] >> 1) as Vertex);
        let up = crossings.partition_point(|crossing| crossing & 1 == 0);
        let down = crossings.len() - up;
        let (edge, net) = (if up > down { (low, high) } else { (high, low) }, up.abs_diff(down));
        let is_clear = net * net >= SIGNIFICANT * SIGNIFICANT * crossings.len();
        is_clear.then(|| (edge, net as f64 / (steps.len() - 1) as f64))
    };
    crossings.chunk_by(|a, b| a >> 1 == b >> 1).filter_map(flow).collect()
}
