use super::{Density, Dynamics, Moves, Proposal, Request};
use crate::error::Result;
use crate::graph::Graph;
use crate::sample::{Permutations, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "swap",
    label: "Swap",
    sentence: "In each step, the two ends of one random edge swap their contents. This is the \
               ordinary exclusion process.",
    why_undirected: Some("a swap moves both ways along an edge, and an arrow allows only one way"),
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
        [] => Some("A rook must move, because every edge has a particle to swap.".into()),
        [_] => None,
        [(a, b), (c, d)] if a == d && b == c => None,
        _ => Some("These moves need more than one swap, and a step makes only one.".into()),
    }
}
