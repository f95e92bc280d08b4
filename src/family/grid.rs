use super::{Family, Layout, undirected};
use crate::graph::{Edge, Vertex};

pub const FAMILY: Family = Family {
    name: "grid",
    label: "Grid",
    sentence: "The vertices form a rectangle that is as close to a square as possible. If their \
               number is prime, they form a single row.",
    build: |n, _, _| undirected(n, grid(n)),
    layout: |graph| if grid_rows(graph.n()) > 1 { Layout::Grid } else { Layout::Arc },
    ..Family::PLAIN
};

/// The largest divisor of `n` up to √n.
pub fn grid_rows(n: usize) -> usize {
    (1..=n.isqrt()).rev().find(|&rows| n.is_multiple_of(rows)).unwrap_or(1)
}

fn grid(n: usize) -> Vec<Edge> {
    let width = (n / grid_rows(n)) as Vertex;
    let n = n as Vertex;
    let horizontal = (1..n).filter(|vertex| vertex % width != 0).map(|vertex| (vertex - 1, vertex));
    horizontal.chain((width..n).map(|vertex| (vertex - width, vertex))).collect()
}
