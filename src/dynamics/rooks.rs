use super::sampler::SAMPLER;
use super::{Density, Dynamics, Known, Moves, Request, uniform};
use crate::sample::{Placements, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "rooks",
    label: "Retry on collision",
    sentence: "Only particles choose; all try again until none collide.",
    main: false,
    keys: &[SAMPLER],
    moves: Moves::Particles,
    why_undirected: None,
    why_no_theory: Some("its formula needs a permutation σ"),
    density: Density::ByPlacements,
    may_rotate: false,
    reversible: true,
    by_number: false,
    in_sweeps: false,
    // The first 0, 1, …, m of a queue of m advance, each as likely.
    one_way_current: |ring| Known::exactly(ring.density() / 2.0),
    spread: |ring, t| (ring.k == 1.0).then_some(2.0 * t / 3.0),
    after_stall: Some(uniform::DYNAMICS.name),
    sampler: |graph, Request { k, birds, preference, .. }| {
        Ok(Sampler::Placements(Placements::uniform(graph, k, birds, preference)))
    },
    why_illegal: |_| None,
};
