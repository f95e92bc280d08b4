use super::{Family, ring};
use crate::graph::Graph;

pub const FAMILY: Family = Family {
    name: "one-way-ring",
    label: "One-way ring",
    sentence: "An arrow leads from each vertex to the next.",
    build: |n, _, _| Ok(Graph::new(n, ring(n, 1), true)),
    directed: |_| true,
    ring: true,
    ..Family::PLAIN
};
