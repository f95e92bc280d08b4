use super::{Family, Layout, ring, undirected};

pub const FAMILY: Family = Family {
    name: "path",
    label: "Path",
    sentence: "The vertices form a line, and each is joined to the next.",
    build: |n, _, _| undirected(n, ring(n, 1).take(n - 1)),
    layout: |_| Layout::Arc,
    ..Family::PLAIN
};
