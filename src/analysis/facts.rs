//! Exact numbers that belong to a graph. Each is `None` where its diagram does not fit.

use crate::process::{Model, World};
use crate::sample::{Effort, Law, Permutations, Sampler, Wide, Wish};
use num_bigint::BigUint;

/// per A. Any diagram of the graph has that many paths, so the world's own is tried first.
pub fn permanent(model: &Model, world: &World) -> Option<BigUint> {
    let is_usual = model.dynamics.wish() == Wish::Usual;
    if let Sampler::Permutations(own) = &world.sampler {
        let count = own.count(model.n);
        if count.is_some() || (is_usual && own.law() == Some(Law::Uniform)) {
            return count;
        }
    }
    let effort = if is_usual { Effort::FULL } else { Effort::FAIR };
    Permutations::exactly_uniform(&world.graph, effort)?.count(model.n)
}

/// The chance that one pass of Algorithm S meets no dead end.
pub fn sis_success(model: &Model, world: &World) -> Option<Wide> {
    match &world.sampler {
        Sampler::Permutations(own)
            if own.law() == Some(Law::AlgorithmS) && own.method().is_exact() =>
        {
            success_of(own)
        }
        _ => success_of(&Permutations::sis(&world.graph, model.dynamics.order())),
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
