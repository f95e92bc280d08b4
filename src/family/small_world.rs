//! Watts–Strogatz graphs from a ring of degree 4, conditioned on being connected.

use super::random::connected;
use super::{Family, Sizes, ring};
use crate::graph::{Edge, MAX_VERTICES, Vertex};
use crate::keys::{Control, Key, Kind};
use crate::random::Random;
use rustc_hash::FxHashSet;

pub const FAMILY: Family = Family {
    name: "small-world",
    label: "Small world",
    sentence: "Each vertex of a ring is joined to its four nearest vertices. Then each edge is \
               moved at random (rewired) with probability p.",
    sizes: Sizes {
        range: 5..=MAX_VERTICES,
        why: "each vertex starts with four neighbours",
        ..Sizes::ANY
    },
    keys: &[P],
    build: |n, values, random| {
        let p = values.chance(&P);
        connected(n, p, 40 * n, || small_world(n, p, random))
    },
    random: |_| true,
    ..Family::PLAIN
};

const P: Key = Key {
    name: "p",
    meaning: "the chance of rewiring an edge",
    kind: Kind::Chance { default: |_| 0.1, why_not_zero: None },
    control: Some(Control { id: "rewiring", label: "*p* chance of rewiring" }),
};

/// Each edge of the ring moves its far end with probability `p`, unless that would repeat an edge.
fn small_world(n: usize, p: f64, random: &mut Random) -> Vec<Edge> {
    let unordered = |(from, to): Edge| (from.min(to), from.max(to));
    let mut edges: Vec<Edge> = ring(n, 1).chain(ring(n, 2)).collect();
    let mut present: FxHashSet<Edge> = edges.iter().copied().map(unordered).collect();
    for edge in &mut edges {
        let chance = random.fraction();
        let moved = (edge.0, random.below(n) as Vertex);
        if chance < p && moved.0 != moved.1 && present.insert(unordered(moved)) {
            present.remove(&unordered(*edge));
            *edge = moved;
        }
    }
    edges
}
