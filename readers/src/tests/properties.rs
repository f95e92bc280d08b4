//! Seeded properties: graphs read back, and no bytes make a reader panic.

use std::collections::HashSet;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::styles::Styles;
use super::writers::{Graph, WRITERS};
use super::{Reading, assert_refuses, read, reading};
use crate::{ColumnChoice, Request, Vertex};

/// Pieces of syntax from the various formats, from which random texts are made.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "", "\n", "\n", "\n", "\r", " ", " ", "\t", ",", ",", ";", "\"", "'", "\\", "#", "%", "/*", "&",
    "[", "]", "{", "}", "<", ">", "=", ":", "~", "-", "--", "->", "0", "0", "1", "1", "2", "0,5",
    "-1", "1e999", "9223372036854775807", "a", "b", "é", "\u{A0}", "sep=", "source", "target",
    "graph", "subgraph", "node", "null", "\n*Matrix\n", "\n*Arcslist\n", "\n*Vertices 2 2\n",
    "(", ")", "[]", "c(", "matrix(", "cbind(", "nrow=", "DiGraph(", "<->", "→", "\\\\", "\\frac", "/",
    "\\begin{array}", "x", "NA", "pp", "4294967295", "01", "...", "...\n", "//", "<|", "|>",
    "\\cr", "[2pt]", "\\bordermatrix{", "\nColumn 1\n", "\n ", "()", "–", " - ", "*", "Total",
    "A = ", "<-", ">>> ", "Edges: ", "data.frame(", "structure(", "dim=", "a b", "-\"", "⎡", "⎤",
];

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// Random graphs. A directed graph has a one-way arc, or its matrix would be read as undirected.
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

/// Vertex names: numbers from 0, numbers from 1, or words, as `naming` chooses.
fn names(size: Vertex, naming: i32) -> Vec<String> {
    const TREES: [&str; 9] = ["ash", "birch", "cedar", "elm", "fir", "oak", "yew", "box", "pine"];
    let name = |v: Vertex| match naming {
        2 => TREES[usize::from(v)].into(),
        first => (i32::from(v) + first).to_string(),
    };
    (0..size).map(name).collect()
}

/// Names that have the punctuation of typed mathematics, with N for a number.
const AWKWARD_NAMES: &[&str] = &[
    "A-N",
    "N-0",
    "Jo-Lee N",
    "a - N",
    "a–N",
    "GO:N",
    "N:30",
    "http://N.org",
    "f(N)",
    "[N]",
    "O'N",
    "k=N",
    "1N0",
];

/// Compares the graphs by vertex name if all the names are known, and otherwise by position.
fn is_same(found: &Reading, Styles { graph, names }: &Styles) -> bool {
    let by_name = |name| names.iter().position(|own| own == name);
    let positions: Option<Vec<_>> = found.names.iter().map(by_name).collect();
    let position =
        |v: Vertex| positions.as_ref().map_or(v, |positions| positions[usize::from(v)] as Vertex);
    let edges = found.edges.iter().map(|&(a, b)| (position(a), position(b)));
    Graph::new(found.names.len() as Vertex, edges, found.directed) == **graph
}

/// Whatever the bytes, every reading is well formed, and an error names a line that exists.
fn assert_invariants(bytes: &[u8]) {
    let size = bytes.len();
    let nonzero = Some(size % 5).filter(|&column| column < 4);
    let choice = ColumnChoice {
        source: size % 3,
        target: size % 4,
        nonzero,
        header_rows: size % 7 / 3,
        two_sets: size > 20,
    };
    let chosen = crate::read(bytes, Some(Request::Columns(choice)));
    assert_eq!(chosen.all.is_empty(), chosen.doubt.is_some());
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
            assert_ne!(error.cause, "expected a graph");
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
    #![proptest_config(seeded(150))]

    #[test]
    fn every_style_gives_the_same_graph_or_a_question(graph in graphs(9), naming in 0..3) {
        prop_assume!(!graph.edges.is_empty());
        let styles = Styles { graph: &graph, names: &names(graph.size, naming) };
        for file in styles.all() {
            let readings = crate::read(file.as_bytes(), None);
            let mut leading = readings.all[..readings.leading].iter();
            prop_assert!(leading.any(|found| is_same(found, &styles)), "{file}\n{readings:?}");
        }
    }

    #[test]
    fn edge_lists_open_unasked_whatever_the_names(graph in graphs(9), name in select(AWKWARD_NAMES)) {
        let path = (1..graph.size).map(|v| (v - 1, v));
        let graph = Graph::new(graph.size, path.chain(graph.edges), false);
        prop_assume!(graph.size > 2);
        let names: Vec<_> = (0..graph.size).map(|v| name.replace('N', &v.to_string())).collect();
        let styles = Styles { graph: &graph, names: &names };
        for row in ["A,B", "A;B", "A\tB", "A,B,W", "\"A\" \"B\""] {
            let file = styles.edges(row, "\n");
            prop_assert!(is_same(&reading(&file), &styles), "{file}");
        }
    }

    #[test]
    fn a_mistyped_matrix_is_refused_in_its_line(graph in graphs(9), naming in 0..3, row in any::<Index>()) {
        prop_assume!(graph.size > 3);
        for file in (Styles { graph: &graph, names: &names(graph.size, naming) }).matrices_by_lines() {
            let mut lines: Vec<_> = file.lines().map(String::from).collect();
            let line = lines.len() - row.index(graph.size.into());
            let last = lines[line - 1].rfind(['0', '1']).unwrap();
            lines[line - 1].replace_range(last..=last, "O");
            assert_refuses(lines.join("\n"), &format!("line {line}: expected a number, found “O”"));
        }
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn random_bytes_are_safe(bytes in vec(any::<u8>(), 0..60)) {
        assert_invariants(&bytes);
    }

    #[test]
    fn random_text_is_safe(pieces in vec(select(PIECES), 0..30)) {
        assert_invariants(pieces.concat().as_bytes());
    }

    #[test]
    fn mutated_files_are_safe(
        graph in graphs(6),
        edits in vec((any::<Index>(), 0..6_usize, select(PIECES)), 1..4),
    ) {
        let typed = Styles { graph: &graph, names: &names(graph.size, 1) }.all();
        let typed = edits[0].0.get(&typed).clone();
        for file in WRITERS.iter().map(|(_, write)| write(&graph)).chain([typed]) {
            let mut bytes = file.into_bytes();
            for (position, removed, inserted) in &edits {
                let start = position.index(bytes.len() + 1);
                bytes.splice(start..bytes.len().min(start + removed), inserted.bytes());
            }
            assert_invariants(&bytes);
        }
    }
}
