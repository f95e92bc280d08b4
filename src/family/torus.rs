use super::{Family, Layout, Sizes, grid_rows, ring, undirected};
use crate::graph::{Edge, MAX_VERTICES, Vertex};

pub const FAMILY: Family = Family {
    name: "torus",
    label: "Torus",
    sentence: "The grid with its opposite sides joined, so that all vertices are alike.",
    sizes: Sizes {
        range: 9..=MAX_VERTICES,
        has: |n| grid_rows(n) >= 3,
        why: "the vertices of a torus must fill a rectangle of at least 3 by 3",
        ..Sizes::ANY
    },
    build: |n, _, _| undirected(n, torus(n)),
    transitive: true,
    layout: |_| Layout::Torus,
    title: Some(|n, _| format!("Torus, {} × {}", grid_rows(n), n / grid_rows(n))),
    ..Family::PLAIN
};

fn torus(n: usize) -> impl Iterator<Item = Edge> {
    let width = n / grid_rows(n);
    let along_row = move |first: Vertex| ring(width, 1).map(move |(a, b)| (first + a, first + b));
    (0..n as Vertex).step_by(width).flat_map(along_row).chain(ring(n, width))
}
