//! What theory says of the stationary current round a ring.

use crate::dynamics::{Density, Known};
use crate::process::{Model, World};

/// The stationary current from vertex i to i + 1, averaged over i.
pub fn known_current(model: &Model, world: &World) -> Known {
    let graph = &world.graph;
    let dynamics = &model.dynamics;
    let is_mirrored =
        model.is_plain_ring(graph) && dynamics.ignores_numbers && !dynamics.draws_sigma();
    if !model.family.ring || model.birds > 0 {
        Known::NOTHING
    } else if graph.is_directed() {
        (dynamics.one_way_current)(model.ring_setup())
    } else if dynamics.reversible || dynamics.density == Density::ByDegrees || is_mirrored {
        Known::exactly(0.0)
    } else {
        let exact = dynamics.draws_sigma().then(|| carried_by_p(model, world)).flatten();
        Known { exact, large_n: None }
    }
}

/// The current computed from the one-particle matrix P: the edge from i to j carries ρ (Pᵢⱼ − Pⱼᵢ).
fn carried_by_p(model: &Model, World { graph, sampler }: &World) -> Option<f64> {
    let follows = |to, from| to as usize == (from as usize + 1) % model.n;
    let mut net = 0.0;
    let is_known = sampler.lone_moves(graph, &mut |from, to, chance| {
        net += chance * (f64::from(follows(to, from)) - f64::from(follows(from, to)));
    });
    // Rounding must not show as a current.
    let net = if net.abs() < 1e-12 { 0.0 } else { net };
    is_known.then(|| model.ring_setup().density() * net / model.n as f64)
}
