//! Whether the stationary process of the numbered particles is reversible in time.

use super::sets::SetChain;
use crate::dynamics::Moves;
use crate::process::{Model, World};

/// `None` if it is not known. True comes only from a proof. False may come from the chain of one
/// particle or from the chain on `sets`: if either is irreversible, so is the whole process.
pub fn is_reversible(model: &Model, world: &World, sets: Option<&SetChain>) -> Option<bool> {
    let is_jammed = model.dynamics.moves == Moves::Tries && model.k == model.n;
    if model.birds == model.k || is_jammed {
        return Some(true);
    }
    let verdict = if model.dynamics.draws_sigma() {
        of_sigma(model, world)
    } else {
        of_particles(model, world)
    };
    verdict.or_else(|| sets?.is_irreversible().then_some(false))
}

fn of_sigma(model: &Model, World { graph, sampler }: &World) -> Option<bool> {
    // Every arrow on a cycle is used by some σ.
    if !graph.cyclic_part().is_symmetric() {
        return Some(false);
    }
    // On a tree each σ only exchanges neighbours, and so is its own inverse.
    let is_tree = graph.is_connected() && graph.edge_count() < model.n;
    if model.dynamics.reversible || graph.is_complete() || is_tree {
        return Some(true);
    }
    let mut p = vec![0.0; graph.ones()];
    let entry = |from, to| graph.entry(from, to);
    let is_known = sampler.lone_moves(graph, &mut |from, to, chance| {
        entry(from, to).into_iter().for_each(|entry| p[entry] += chance);
    });
    let chance = |from, to| entry(from, to).map_or(0.0, |entry| p[entry]);
    let is_symmetric =
        graph.edges().all(|(from, to)| (chance(from, to) - chance(to, from)).abs() < 1e-12);
    (is_known && (!is_symmetric || model.k == 1)).then_some(is_symmetric)
}

fn of_particles(model: &Model, World { graph, .. }: &World) -> Option<bool> {
    if graph.is_symmetric() {
        (model.dynamics.reversible || model.k == 1).then_some(true)
    } else {
        (model.is_plain_ring(graph) && model.birds == 0).then_some(false)
    }
}
