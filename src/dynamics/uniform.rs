use super::sampler::SAMPLER;
use super::{Density, Dynamics, Known, Moves, holes};
use crate::error::Error;
use crate::sample::{Permutations, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "uniform",
    label: "Uniform",
    sentence: "Every allowed permutation is equally likely: the paper’s definition.",
    main: true,
    keys: &[SAMPLER],
    moves: Moves::Vertices,
    why_undirected: None,
    why_no_theory: None,
    density: Density::Even,
    may_rotate: false,
    reversible: true,
    by_number: false,
    in_sweeps: false,
    // All stay or all advance.
    one_way_current: |ring| Known::exactly(ring.density() / 2.0),
    spread: |_, t| Some((1.0 - 1.0 / 5f64.sqrt()) * t),
    after_stall: None,
    sampler: |graph, request| {
        let sampler =
            Permutations::uniform_as(graph, request.preference).map(Sampler::Permutations);
        sampler.ok_or_else(|| {
            Error::invalid(
                SAMPLER.name,
                "no exact method fits this graph, so it needs sampler=chain",
            )
        })
    },
    why_illegal: holes::why_illegal,
};
