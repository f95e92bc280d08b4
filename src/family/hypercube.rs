use super::{Family, Layout, Sizes, undirected};
use crate::graph::{MAX_VERTICES, Vertex};

pub const FAMILY: Family = Family {
    name: "hypercube",
    label: "Hypercube",
    sentence: "Each vertex is a string of bits. Two vertices are joined if they differ in \
               exactly one bit.",
    sizes: Sizes {
        range: 4..=MAX_VERTICES,
        has: usize::is_power_of_two,
        default: Some(16),
        why: "the number of vertices of a hypercube is a power of two",
    },
    build: |n, _, _| {
        let flips = |vertex: Vertex| (0..n.ilog2()).map(move |bit| (vertex, vertex ^ (1 << bit)));
        undirected(n, (0..n as Vertex).flat_map(flips))
    },
    transitive: true,
    layout: |_| Layout::Cube,
    title: Some(|n, _| format!("Hypercube of dimension {}", n.ilog2())),
    ..Family::PLAIN
};
