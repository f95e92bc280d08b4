//! The exact density at step t: the start, times Pᵗ.

use crate::graph::Vertex;
use crate::process::{Model, World};

/// With more ones in A than this, a step of the density costs more than a step of the copies.
const MAX_ONES: usize = 1 << 18;
/// Subnormal numbers are very slow, and a chance this small adds nothing.
const NEGLIGIBLE: f64 = 1e-100;

pub struct ExactDensity {
    /// The entries of P as (from, to, chance).
    moves: Vec<(Vertex, Vertex, f64)>,
    start: Vec<f64>,
    now: Vec<f64>,
    t: u64,
}

impl ExactDensity {
    /// `None` unless each particle is a Markov chain whose matrix P is known exactly.
    pub fn new(model: &Model, World { graph, sampler }: &World) -> Option<Self> {
        if !model.moves_as_alone() || model.birds > 0 || graph.ones() > MAX_ONES {
            return None;
        }
        let mut rows: Vec<_> =
            graph.vertices().map(|from| vec![0.0; graph.row(from).len()]).collect();
        let is_known = sampler.lone_moves(graph, &mut |from, to, chance| {
            let place = graph.row(from).binary_search(&to).expect("a move follows an edge");
            rows[from as usize][place] += chance;
        });
        let moves_from = |(from, chances): (Vertex, Vec<f64>)| {
            graph.row(from).iter().zip(chances).map(move |(&to, chance)| (from, to, chance))
        };
        let moves = graph.vertices().zip(rows).flat_map(moves_from).collect();
        let mut start = vec![0.0; model.n];
        model.positions(0).iter().for_each(|&vertex| start[vertex as usize] = 1.0);
        is_known.then(|| Self { moves, now: start.clone(), start, t: 0 })
    }

    /// Always goes step by step from the start, so the rounding is the same however `t` is reached.
    pub fn at(&mut self, t: u64) -> &[f64] {
        if t < self.t {
            self.now.clone_from(&self.start);
            self.t = 0;
        }
        let mut next = vec![0.0; self.now.len()];
        for _ in self.t..t {
            for &(from, to, chance) in &self.moves {
                next[to as usize] += self.now[from as usize] * chance;
            }
            for (now, next) in self.now.iter_mut().zip(&mut next) {
                *now = if *next < NEGLIGIBLE { 0.0 } else { *next };
                *next = 0.0;
            }
        }
        self.t = t;
        &self.now
    }
}
