//! Exact numbers that belong to a graph. Each is `None` where its diagram does not fit.

use crate::process::{Model, World};
use crate::sample::{Dynamics, Order, Permutations, Sampler, Wide};
use num_bigint::BigUint;

/// per A. Any diagram of the graph has that many paths, so the world's own is tried first.
pub fn permanent(model: &Model, world: &World) -> Option<BigUint> {
    let own = match &world.sampler {
        Sampler::Permutations(permutations) => permutations.count(model.n),
        Sampler::Rooks(_) => None,
    };
    if own.is_some() || model.dynamics == Dynamics::Uniform {
        return own;
    }
    Permutations::exactly_uniform(&world.graph)?.count(model.n)
}

/// The chance that one pass of Algorithm S meets no dead end.
pub fn sis_success(model: &Model, world: &World) -> Option<Wide> {
    match (model.dynamics, &world.sampler) {
        (Dynamics::Sis(_), Sampler::Permutations(permutations)) => success_of(permutations),
        _ => success_of(&Permutations::sis(&world.graph, Order::Label)),
    }
}

/// The same, read off a sampler made by [`Permutations::sis`].
pub(super) fn success_of(sis: &Permutations) -> Option<Wide> {
    match sis {
        Permutations::Shuffle => Some(Wide::ONE),
        Permutations::Diagram(walker) => Some(walker.diagram().total()),
        _ => None,
    }
}
