use super::{Density, Dynamics, Known, Moves, Proposal, Request, tries};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::sample::{Sampler, Update};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "frozen",
    label: "Frozen shuffle",
    sentence: "The particles try to move one after another, always in the order of their numbers.",
    keys: &[tries::HOP],
    density: Density::ByDegrees,
    one_way_current: |ring| {
        let current = ring.density().min(2.0 * (1.0 - ring.density()));
        Known::for_large_n((ring.hop == 1.0 && ring.has_random_start).then_some(current))
    },
    spread: tries::spread_when_alone,
    ..Dynamics::without_claims(Moves::Tries, sampler, why_illegal)
};

fn sampler(graph: &Graph, request: Request) -> Result<Sampler> {
    tries::sampler(graph, request, Update::Frozen)
}

fn why_illegal(proposal: Proposal) -> Option<String> {
    proposal.particles().find_map(|particle| {
        let (gone, waiting) = (&proposal.targets[..particle], &proposal.positions[particle..]);
        let is_taken = |vertex: &Vertex| gone.contains(vertex) || waiting.contains(vertex);
        if !proposal.moves(particle) {
            return proposal.must_move(particle, is_taken).then(|| tries::cannot_stay(particle));
        }
        let ahead = proposal.ahead_of(particle).filter(|&ahead| ahead > particle)?;
        Some(tries::blocked(particle, ahead, "until its own turn, which comes later"))
    })
}
