use super::sampler::SAMPLER;
use super::{Density, Dynamics, Known, Moves, Request, RingSetup, uniform};
use crate::error::Result;
use crate::graph::Graph;
use crate::sample::{Placements, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "rooks",
    label: "Retry on collision",
    sentence: "Each particle picks its own vertex or a neighbouring one. If two pick the same \
               vertex, they all pick again.",
    keys: &[SAMPLER],
    after_stall: Some(uniform::DYNAMICS.name),
    density: Density::ByPlacements,
    reversible: true,
    ignores_numbers: true,
    // Of a queue of m particles the first 0, 1, …, m advance, and each number is equally likely.
    one_way_current: |ring| Known::exactly(ring.density() / 2.0),
    spread: spread_when_alone,
    // Every safe placement of the rooks can be a step.
    ..Dynamics::without_claims(Moves::Particles, sampler, |_| None)
};

/// A lone particle steps left, steps right or stays, each with chance 1/3.
pub fn spread_when_alone(ring: RingSetup, t: f64) -> Option<f64> {
    (ring.k == 1.0).then_some(2.0 * t / 3.0)
}

fn sampler(graph: &Graph, Request { k, birds, preference, .. }: Request) -> Result<Sampler> {
    Ok(Sampler::Placements(Placements::uniform(graph, k, birds, preference)))
}
