use super::sampler::SAMPLER;
use super::{Density, Dynamics, Moves, Request, uniform};
use crate::sample::{Rooks, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "rooks",
    label: "Rooks",
    sentence: "Only particles choose; all try again until none collide.",
    main: false,
    keys: &[SAMPLER],
    moves: Moves::Rooks,
    why_undirected: None,
    why_no_theory: Some("its formula needs a permutation σ"),
    density: Density::ByPlacements,
    may_rotate: false,
    after_stall: Some(uniform::DYNAMICS.name),
    sampler: |graph, Request { k, birds, wish, .. }| {
        Ok(Sampler::Rooks(Rooks::uniform(graph, k, birds, wish)))
    },
    judge: |_| None,
};
