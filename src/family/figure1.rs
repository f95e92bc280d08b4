use super::{Family, Layout, Sizes, undirected};
use crate::graph::Edge;

pub const FAMILY: Family = Family {
    name: "figure1",
    label: "The paper’s Figure 1",
    sentence: "The graph of six vertices that the paper uses as its first example.",
    sizes: Sizes {
        range: 6..=6,
        default: Some(6),
        why: "the graph in Figure 1 of the paper has six vertices",
        ..Sizes::ANY
    },
    build: |n, _, _| undirected(n, EDGES.map(|(from, to)| (from - 1, to - 1))),
    layout: |_| Layout::Figure1,
    start: Some("1,2,5"),
    ..Family::PLAIN
};

/// The edges, with vertices counted from 1 as in the paper.
const EDGES: [Edge; 10] =
    [(1, 2), (1, 3), (1, 6), (2, 3), (2, 6), (3, 4), (3, 5), (3, 6), (4, 5), (5, 6)];
