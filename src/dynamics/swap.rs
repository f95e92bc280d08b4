use super::{Dynamics, Proposal, RingSetup, uniform};
use crate::sample::{Permutations, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "swap",
    label: "Swap",
    sentence: "One random edge exchanges its ends: ordinary exclusion.",
    main: false,
    keys: &[],
    why_undirected: Some("an exchange would send one end against the arrow"),
    spread: |RingSetup { n, .. }, t| Some(2.0 * t / n),
    sampler: |graph, _| Ok(Sampler::Permutations(Permutations::swap(graph))),
    why_illegal,
    ..uniform::DYNAMICS
};

fn why_illegal(Proposal { graph, positions, targets, .. }: Proposal) -> Option<String> {
    let moves: Vec<_> = positions.iter().zip(targets).filter(|(from, to)| from != to).collect();
    let is_empty = |vertex| !positions.contains(&vertex);
    match moves[..] {
        [] if graph.edge_count() == 0 || graph.edges().any(|(a, b)| is_empty(a) && is_empty(b)) => {
            None
        }
        [] => Some("Some rook must move: every edge has a particle at an end.".into()),
        [_] => None,
        [(a, b), (c, d)] if a == d && b == c => None,
        _ => Some("A swap exchanges the two ends of one edge, and nothing else moves.".into()),
    }
}
