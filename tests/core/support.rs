//! Independent answers: brute force, and the reference values.

use dtsep::Setup;
use dtsep::unstable::*;
use serde_json::Value;
use std::collections::BTreeMap;

pub type Law = BTreeMap<Vec<Vertex>, f64>;

pub fn reference() -> Value {
    serde_json::from_str(include_str!("../reference.json")).unwrap()
}

pub fn motion_reference() -> Value {
    serde_json::from_str(include_str!("../reference-motion.json")).unwrap()
}

pub fn mixing_reference() -> Value {
    serde_json::from_str(include_str!("../reference-mixing.json")).unwrap()
}

/// Copies of a link, at step `t`.
pub fn copies_at(link: &str, count: u64, t: u64) -> Observer {
    let mut copies = Copies::new(&model(link), Some(count)).unwrap();
    copies.advance_to(t, |_| true).unwrap();
    Observer::new(copies)
}

pub const TRAFFIC_DYNAMICS: [&str; 4] = ["single", "parallel", "shuffle", "frozen"];

/// The setup of a link, with seed 1 unless the link gives a seed.
pub fn setup(link: &str) -> Setup {
    let seed = if link.contains("seed=") { "" } else { "&seed=1" };
    Setup::from_link(&format!("{link}{seed}")).unwrap()
}

pub fn model(link: &str) -> Model {
    setup(link).model().clone()
}

pub fn graph(link: &str) -> Graph {
    model(link).graph(0).unwrap()
}

pub const K4_LESS_AN_EDGE: &str = "graph=custom&n=4&edges=1-2,1-3,1-4,2-3,2-4";
pub const SMALL_GRAPHS: [(&str, &str); 3] = [
    ("k4_without_edge_3_4", K4_LESS_AN_EDGE),
    ("cycle_6", "n=6&l=0"),
    ("figure1", "graph=figure1"),
];

pub fn fraction(value: &Value) -> f64 {
    let (top, bottom) = value.as_str().unwrap().split_once('/').unwrap();
    top.parse::<f64>().unwrap() / bottom.parse::<f64>().unwrap()
}

/// Reads digits such as "362541" as a list of vertices, counted from 0.
pub fn word(digits: &str) -> Vec<Vertex> {
    digits.bytes().map(|digit| (digit - b'1') as Vertex).collect()
}

pub fn close(got: f64, wanted: f64, relative: f64) -> bool {
    (got - wanted).abs() <= relative * wanted.abs()
}

/// Every placement on a board, with the chance that one pass of Algorithm S produces it.
pub fn placements(board: &[Vec<Vertex>]) -> Law {
    board.iter().fold(Law::from([(vec![], 1.0)]), |shorter, row| {
        let mut longer = Law::new();
        for (taken, chance) in shorter {
            let free: Vec<_> = row.iter().filter(|column| !taken.contains(column)).collect();
            longer
                .extend(free.iter().map(|&&column| {
                    ([&taken[..], &[column]].concat(), chance / free.len() as f64)
                }));
        }
        longer
    })
}

pub fn board(graph: &Graph, rows: &[Vertex]) -> Vec<Vec<Vertex>> {
    rows.iter().map(|&row| graph.row(row).to_vec()).collect()
}

pub fn allowed_permutations(graph: &Graph) -> Law {
    placements(&board(graph, &identity(graph.n())))
}

pub fn normalised(law: Law) -> Law {
    let total: f64 = law.values().sum();
    law.into_iter().map(|(outcome, weight)| (outcome, weight / total)).collect()
}

pub fn flattened(law: Law) -> Law {
    normalised(law.into_keys().map(|outcome| (outcome, 1.0)).collect())
}

/// Pearson's test at about the 1e-5 level. An outcome outside the law fails it outright.
pub fn fits(draws: &[Vec<Vertex>], law: &Law) -> bool {
    let mut counts: BTreeMap<_, f64> = law.keys().map(|outcome| (outcome, 0.0)).collect();
    for draw in draws {
        let Some(count) = counts.get_mut(draw) else { return false };
        *count += 1.0;
    }
    let term = |(count, chance): (&f64, &f64)| {
        (count - chance * draws.len() as f64).powi(2) / (chance * draws.len() as f64)
    };
    let statistic: f64 = counts.values().zip(law.values()).map(term).sum();
    // Wilson and Hilferty's approximation to the quantile.
    let freedom = (law.len() - 1).max(1) as f64;
    let spread = 2.0 / (9.0 * freedom);
    statistic < freedom * (1.0 - spread + 4.3 * spread.sqrt()).powi(3)
}

pub fn draws(sampler: &Permutations, graph: &Graph, count: usize) -> Vec<Vec<Vertex>> {
    let mut draw = sampler.begin(graph.n());
    let mut random = Random::new(5, Purpose::Steps, 0);
    let next = |_| {
        while sampler.attempt(graph, &mut draw, &mut random) != Attempt::Done {}
        draw.sigma.clone()
    };
    (0..count).map(next).collect()
}

pub fn marginals(sampler: &Permutations, graph: &Graph) -> Vec<Vec<f64>> {
    let mut p = vec![vec![0.0; graph.n()]; graph.n()];
    assert!(sampler.marginals(graph, |from, to, chance| p[from as usize][to as usize] += chance));
    p
}

/// A proptest configuration with a fixed seed, which writes nothing to disk.
pub fn property_config(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(2018);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}
