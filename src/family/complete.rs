use super::Family;
use crate::graph::Graph;

pub const FAMILY: Family = Family {
    name: "complete",
    label: "Complete",
    sentence: "Every vertex is joined to every other vertex.",
    build: |n, _, _| Ok(Graph::complete(n)),
    ..Family::PLAIN
};
