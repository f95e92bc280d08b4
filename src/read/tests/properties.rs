//! Seeded properties: graphs read back, and no bytes make a reader panic.

use std::collections::HashSet;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::writers::{Graph, WRITERS};
use super::{read, reading};
use crate::graph::Vertex;

/// What means something to one reader or another.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "", "\n", "\n", "\n", "\r", " ", " ", "\t", ",", ",", ";", "\"", "'", "\\", "#", "%", "/*", "&",
    "[", "]", "{", "}", "<", ">", "=", ":", "~", "-", "--", "->", "0", "0", "1", "1", "2", "0,5",
    "-1", "1e999", "9223372036854775807", "a", "b", "é", "\u{A0}", "sep=", "source", "target",
    "graph", "subgraph", "node", "null", "\n*Matrix\n", "\n*Arcslist\n", "\n*Vertices 2 2\n",
];

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// A directed one has an arc that is not returned, or its matrix would pass for undirected.
fn graphs(largest: Vertex) -> impl Strategy<Value = Graph> {
    (2..=largest, any::<bool>()).prop_flat_map(|(size, directed)| {
        vec((0..size, 0..size), 0..3 * usize::from(size)).prop_map(move |mut pairs| {
            if directed {
                pairs.retain(|&pair| pair != (1, 0));
                pairs.push((0, 1));
            }
            Graph::new(size, pairs, directed)
        })
    })
}

/// Whatever the bytes, a reading keeps its promises and a refusal names a line that exists.
fn assert_sound(bytes: &[u8]) {
    match read(bytes) {
        Ok(reading) => {
            let mut seen = HashSet::new();
            for &(a, b) in &reading.edges {
                assert!(
                    a != b && usize::from(a.max(b)) < reading.names.len() && seen.insert((a, b))
                );
            }
            assert!(reading.names.iter().all(|name| !name.is_empty()));
            assert!(reading.notes.iter().all(|note| note.ends_with('.')));
        }
        Err(error) => {
            let lines = 1 + bytes.iter().filter(|byte| b"\r\n".contains(byte)).count();
            assert!(error.line.is_none_or(|line| (1..=lines).contains(&line)), "{error}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn graphs_read_back(graph in prop_oneof![graphs(5), graphs(70)]) {
        let names: Vec<_> = (1..=graph.size).map(|v| v.to_string()).collect();
        for (format, write) in WRITERS {
            let found = reading(write(&graph));
            let directed = graph.directed && format != "graph6";
            prop_assert_eq!((found.format, &found.names), (format, &names));
            prop_assert_eq!(
                Graph::new(graph.size, found.edges, found.directed),
                Graph::new(graph.size, graph.edges.clone(), directed)
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn random_bytes_are_safe(bytes in vec(any::<u8>(), 0..60)) {
        assert_sound(&bytes);
    }

    #[test]
    fn random_text_is_safe(pieces in vec(select(PIECES), 0..30)) {
        assert_sound(pieces.concat().as_bytes());
    }

    #[test]
    fn mutated_files_are_safe(
        graph in graphs(6),
        edits in vec((any::<Index>(), 0..6_usize, select(PIECES)), 1..4),
    ) {
        for (_, write) in WRITERS {
            let mut bytes = write(&graph).into_bytes();
            for (place, removed, inserted) in &edits {
                let start = place.index(bytes.len() + 1);
                bytes.splice(start..bytes.len().min(start + removed), inserted.bytes());
            }
            assert_sound(&bytes);
        }
    }
}
