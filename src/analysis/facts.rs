//! Exact numbers that belong to a graph. Each is `None` where its diagram does not fit.

use crate::process::{Model, World};
use crate::sample::{Effort, Law, Permutations, Preference, Sampler, WideFloat};
use num_bigint::BigUint;

/// per A. Any diagram of the graph has per A paths, so the world's own diagram is tried first.
pub fn permanent(model: &Model, world: &World) -> Option<BigUint> {
    let is_default = model.dynamics.preference() == Preference::Default;
    if let Sampler::Permutations(own) = &world.sampler {
        let count = own.count(model.n);
        if count.is_some() || (is_default && own.law() == Some(Law::Uniform)) {
            return count;
        }
    }
    let effort = if is_default { Effort::FULL } else { Effort::MEDIUM };
    Permutations::exactly_uniform(&world.graph, effort)?.count(model.n)
}

/// The chance that one pass of Algorithm S meets no dead end.
pub fn sis_success(model: &Model, world: &World) -> Option<WideFloat> {
    match &world.sampler {
        Sampler::Permutations(own)
            if own.law() == Some(Law::AlgorithmS) && own.method().is_exact() =>
        {
            success_of(own)
        }
        _ => success_of(&Permutations::sis(&world.graph, model.dynamics.order())),
    }
}

/// The success chance of a pass, read from a sampler that [`Permutations::sis`] made.
pub(super) fn success_of(sis: &Permutations) -> Option<WideFloat> {
    match sis {
        Permutations::FisherYates => Some(WideFloat::ONE),
        Permutations::Diagram(walker) => Some(walker.diagram().total()),
        _ => None,
    }
}
