use super::{Density, Dynamics, Moves, holes};
use crate::sample::{Permutations, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "uniform",
    label: "Uniform",
    sentence: "Every allowed permutation is equally likely: the paper’s definition.",
    main: true,
    keys: &[],
    moves: Moves::Vertices,
    why_undirected: None,
    why_no_theory: None,
    density: Density::Even,
    may_rotate: false,
    after_stall: None,
    sampler: |graph, _| Sampler::Permutations(Permutations::uniform(graph)),
    judge: holes::judge,
};
