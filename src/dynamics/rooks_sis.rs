use super::{Dynamics, Moves, Request, rooks};
use crate::error::Result;
use crate::graph::Graph;
use crate::sample::{Placements, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "rooks-sis",
    label: "Pick in turn",
    sentence: "As in Algorithm S, but only the particles choose. Each in turn picks a move to a \
               vertex that no earlier particle has picked.",
    after_stall: Some(rooks::DYNAMICS.name),
    spread: rooks::spread_when_alone,
    // Every safe placement of the rooks can be a step.
    ..Dynamics::without_claims(Moves::Particles, sampler, |_| None)
};

fn sampler(graph: &Graph, request: Request) -> Result<Sampler> {
    Ok(Sampler::Placements(Placements::sis(graph, request.birds)))
}
