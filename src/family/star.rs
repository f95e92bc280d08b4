use super::{Family, Layout, undirected};
use crate::graph::Vertex;

pub const FAMILY: Family = Family {
    name: "star",
    label: "Star",
    sentence: "Vertex 1 is the hub, joined to all the others.",
    build: |n, _, _| undirected(n, (1..n as Vertex).map(|leaf| (0, leaf))),
    layout: |_| Layout::Star,
    ..Family::PLAIN
};
