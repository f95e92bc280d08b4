use super::{Density, Dynamics, Moves, Proposal, Request};
use crate::error::Result;
use crate::graph::Graph;
use crate::sample::{Permutations, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "swap",
    label: "Swap",
    sentence: "One random edge exchanges its ends: ordinary exclusion.",
    why_undirected: Some("an exchange would send one end against the arrow"),
    density: Density::Even,
    reversible: true,
    ignores_numbers: true,
    spread: |ring, t| Some(2.0 * t / ring.n),
    ..Dynamics::without_claims(Moves::Vertices, sampler, why_illegal)
};

fn sampler(graph: &Graph, _: Request) -> Result<Sampler> {
    Ok(Sampler::Permutations(Permutations::swap(graph)))
}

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
