//! Any graph, given by its edges.

use super::{Family, Layout, Sizes};
use crate::error::Error;
use crate::graph::{Graph, MAX_VERTICES};
use crate::keys::{Key, Kind};

pub const FAMILY: Family = Family {
    name: "custom",
    label: "Your own",
    sentence: "A graph from a file, or made by hand.",
    sizes: Sizes { range: 2..=MAX_VERTICES, default: None, ..Sizes::ANY },
    keys: &[EDGES, DIRECTED, NAMES],
    check: |_, values| {
        let cause = "must be given with graph=custom; if the graph was too large for a link, \
                     open its saved setup file instead";
        values.pairs(&EDGES).map(drop).ok_or_else(|| Error::invalid(EDGES.name, cause))
    },
    build: |n, values, _| {
        let edges = values.pairs(&EDGES).unwrap_or_default();
        Ok(Graph::new(n, edges.iter().copied(), values.flag(&DIRECTED)))
    },
    directed: |values| values.flag(&DIRECTED),
    layout: Layout::shapeless,
    title: Some(|n, _| format!("A graph on {n} vertices")),
    ..Family::PLAIN
};

const EDGES: Key = Key {
    name: "edges",
    meaning: "the edges, such as 1-2,2-3",
    kind: Kind::Pairs { spell_out: None },
    control: None,
};

const DIRECTED: Key = Key {
    name: "directed",
    meaning: "whether the edges are one-way arrows, also for a graph from a file",
    kind: Kind::Flag,
    control: None,
};

const NAMES: Key = Key {
    name: "names",
    meaning: "a name for each vertex, separated by commas",
    kind: Kind::Names,
    control: None,
};

/// The keys of a graph read from a file. Names that only repeat the numbers are left out.
#[cfg(feature = "readers")]
pub fn keys_of(reading: &dtsep_readers::Reading) -> Vec<(&'static str, String)> {
    use crate::keys::{write_edges, write_names};
    let mut keys = vec![
        ("graph", FAMILY.name.into()),
        ("n", reading.names.len().to_string()),
        (EDGES.name, write_edges(&reading.edges)),
        (DIRECTED.name, reading.directed.to_string()),
    ];
    if reading.has_own_names() {
        keys.push((NAMES.name, write_names(&reading.names)));
    }
    keys
}
