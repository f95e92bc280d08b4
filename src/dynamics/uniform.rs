use super::sampler::SAMPLER;
use super::{Density, Dynamics, Known, Moves, Request, holes};
use crate::error::{Error, Result};
use crate::graph::Graph;
use crate::sample::{Permutations, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "uniform",
    label: "Uniform",
    sentence: "Every allowed permutation is equally likely. This is how the paper defines the \
               process.",
    main: true,
    keys: &[SAMPLER],
    density: Density::Even,
    reversible: true,
    ignores_numbers: true,
    // On the one-way ring all particles stay or all advance, with equal chances.
    one_way_current: |ring| Known::exactly(ring.density() / 2.0),
    spread: |_, t| Some((1.0 - 1.0 / 5f64.sqrt()) * t),
    ..Dynamics::without_claims(Moves::Vertices, sampler, holes::why_illegal)
};

fn sampler(graph: &Graph, request: Request) -> Result<Sampler> {
    let cause = "exact steps would need too much memory on this graph; use sampler=chain for \
                 approximate steps";
    Permutations::uniform_as(graph, request.preference)
        .map(Sampler::Permutations)
        .ok_or_else(|| Error::invalid(SAMPLER.name, cause))
}
