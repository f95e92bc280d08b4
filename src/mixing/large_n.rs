//! The density of the one-way ring for large n, by the Hopf–Lax formula.

use crate::process::{Model, World};

/// Each round of a ternary search keeps two thirds of the interval, so these leave 10⁻⁹ of it.
const SEARCH_ROUNDS: usize = 52;

/// `None` unless the dynamics has a conservation law on this graph.
pub fn density(model: &Model, world: &World, steps: u64) -> Option<Vec<f64>> {
    let is_one_way_ring = model.is_plain_ring(&world.graph) && world.graph.is_directed();
    let flux = model.dynamics.one_way_flux.filter(|_| is_one_way_ring)?;
    let hop = model.dynamics.hop();
    let current = |density: f64| flux(density, hop);
    let t = steps as f64 / model.sweep() as f64;
    let n = model.n as i64;

    // The best y lies within one lap of where a small disturbance of the mean density comes from.
    // Nothing travels more than one vertex in a unit of time.
    let mean_density = model.k as f64 / model.n as f64;
    let centre = (t * slope(current, mean_density)).round() as i64;
    let reach = t.ceil() as i64;
    let shortest = (centre - n).max(-reach);
    let longest = (centre + n).min(reach);
    let cost = |distance: i64| maximum(|density| t * current(density) - distance as f64 * density);
    let costs: Vec<f64> = (shortest..=longest).rev().map(cost).collect();

    let mut on_first_lap = vec![0; model.n + 1];
    model.positions(0).iter().for_each(|&vertex| on_first_lap[vertex as usize + 1] = 1);
    (1..=model.n).for_each(|x| on_first_lap[x] += on_first_lap[x - 1]);
    let count_at_start =
        |y: i64| (y.div_euclid(n) * model.k as i64 + on_first_lap[y.rem_euclid(n) as usize]) as f64;
    let counts_at_start: Vec<f64> = (-longest..=n - shortest).map(count_at_start).collect();

    let count_now = |window: &[f64]| {
        let candidates = window.iter().zip(&costs).map(|(count, cost)| count - cost);
        candidates.fold(f64::NEG_INFINITY, |best, own| if own > best { own } else { best })
    };
    let counts: Vec<f64> = counts_at_start.windows(costs.len()).map(count_now).collect();
    Some(counts.windows(2).map(|pair| (pair[1] - pair[0]).clamp(0.0, 1.0)).collect())
}

fn slope(function: impl Fn(f64) -> f64, at: f64) -> f64 {
    let low = (at - 1e-5).max(0.0);
    let high = (at + 1e-5).min(1.0);
    (function(high) - function(low)) / (high - low)
}

/// The maximum of a concave function on [0, 1].
fn maximum(function: impl Fn(f64) -> f64) -> f64 {
    let mut low = 0.0;
    let mut high = 1.0;
    for _ in 0..SEARCH_ROUNDS {
        let third = (high - low) / 3.0;
        if function(low + third) < function(high - third) {
            low += third;
        } else {
            high -= third;
        }
    }
    function(low).max(function(high))
}
