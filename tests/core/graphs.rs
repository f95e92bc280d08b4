use crate::support::*;
use std::collections::BTreeSet;

#[test]
fn families_have_their_edges_and_diameters() {
    for (link, edges, diameter) in [
        ("n=3", 3, 1),
        ("n=11&l=0", 11, 5),
        ("graph=figure1", 10, 2),
        ("graph=complete&n=9", 36, 1),
        ("graph=path&n=9", 8, 8),
        ("graph=star&n=9", 8, 2),
        ("graph=grid&n=24", 38, 8),
        ("graph=grid&n=7", 6, 6),
        ("graph=small-world&n=12&p=0", 24, 3),
        ("graph=random&n=9&p=1", 36, 1),
        ("graph=one-way-ring&n=9", 9, 8),
        ("graph=torus&n=9", 18, 2),
        ("graph=torus&n=35", 70, 5),
        ("graph=hypercube&n=4", 4, 2),
        ("graph=hypercube&n=256", 1024, 8),
    ] {
        assert_eq!(
            (graph(link).edge_count(), graph(link).diameter()),
            (edges, Some(diameter)),
            "{link}"
        );
    }
}

#[test]
fn small_graphs_have_the_reference_rows() {
    for (name, link) in SMALL_GRAPHS {
        let graph = graph(link);
        let rows: Vec<Vec<_>> = graph
            .vertices()
            .map(|row| graph.row(row).iter().map(|column| column + 1).collect())
            .collect();
        assert_eq!(serde_json::json!(rows), reference()[name]["rows"]);
    }
}

#[test]
fn raising_l_adds_one_proper_match() {
    for (n, seed) in (4..=13).flat_map(|n| (0..20).map(move |seed| (n, seed))) {
        let edges = |l| graph(&format!("n={n}&l={l}&seed={seed}")).edges().collect::<BTreeSet<_>>();
        let mut matched = BTreeSet::new();
        for l in 1..=n / 2 {
            let (before, after) = (edges(l - 1), edges(l));
            let [&(low, high)] = after.difference(&before).collect::<Vec<_>>()[..] else {
                panic!("one new edge")
            };
            assert!(before.is_subset(&after) && low < n / 2 && high >= n / 2);
            assert!(matched.insert(low) && matched.insert(high));
        }
    }
}

#[test]
fn random_graphs_are_connected_or_refused() {
    for seed in 0..20 {
        assert!(graph(&format!("graph=random&n=30&p=0.1&seed={seed}")).is_connected());
        let rewired = graph(&format!("graph=small-world&n=30&p=1&seed={seed}"));
        assert!(rewired.is_connected() && rewired.edge_count() == 60);
    }
    assert!(close(graph("graph=random&n=200&p=0.3").edge_count() as f64, 0.3 * 19_900.0, 0.04));
    assert!(
        model("graph=random&n=100&p=0.001")
            .graph(0)
            .unwrap_err()
            .to_string()
            .contains("about 0.046")
    );
}

#[test]
fn the_torus_and_the_hypercube_have_their_neighbours_and_sizes() {
    let neighbours = |link, vertex: u16| -> Vec<u16> {
        graph(link).row(vertex - 1).iter().map(|column| column + 1).collect()
    };
    assert_eq!(neighbours("graph=torus&n=12", 1), [1, 2, 4, 5, 9]);
    assert_eq!(neighbours("graph=torus&n=12", 8), [4, 5, 7, 8, 12]);
    assert_eq!(neighbours("graph=hypercube", 6), [2, 5, 6, 8, 14]);
    for (link, advice) in [("graph=torus&n=14", "12 and 15"), ("graph=hypercube&n=24", "16 and 32")]
    {
        let message = dtsep::Setup::from_link(link).unwrap_err().to_string();
        assert!(message.starts_with("n: cannot be") && message.ends_with(advice), "{message}");
    }
}
