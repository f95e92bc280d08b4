//! Erdős–Rényi graphs, conditioned on being connected.

use super::{Family, Layout};
use crate::error::{Error, Result};
use crate::graph::{Edge, Graph, MAX_EDGES, Vertex};
use crate::keys::{Control, Key, Kind, Values};
use crate::random::Random;

pub const FAMILY: Family = Family {
    name: "random",
    label: "Random",
    sentence: "Each pair of vertices is joined with probability p. If the graph is not \
               connected, a new one is made.",
    keys: &[P],
    check,
    build: |n, values, random| {
        let p = values.chance(&P);
        connected(n, p, n * n / 2, || erdos_renyi(n, p, random))
    },
    random: |_| true,
    layout: Layout::shapeless,
    ..Family::PLAIN
};

const P: Key = Key {
    name: "p",
    meaning: "the chance of an edge",
    kind: Kind::Chance {
        default: |n| if max_p(n) < 0.2 { 0.05 } else { 0.2 },
        why_not_zero: Some("a graph without edges is not connected"),
    },
    control: Some(Control { id: "p", label: "*p* chance of an edge" }),
};

/// How many random numbers a family may use while it looks for a connected graph.
const CONNECTION_WORK: usize = 60_000_000;

fn max_p(n: usize) -> f64 {
    MAX_EDGES as f64 / (n * (n - 1) / 2) as f64
}

fn check(n: usize, values: &mut Values) -> Result<()> {
    let p = values.chance(&P);
    if p <= max_p(n) {
        return Ok(());
    }
    Err(Error::invalid(P.name, format!("{p} would give over {MAX_EDGES} edges on {n} vertices")))
}

fn erdos_renyi(n: usize, p: f64, random: &mut Random) -> Vec<Edge> {
    let pairs = (0..n as Vertex).flat_map(|high| (0..high).map(move |low| (low, high)));
    pairs.filter(|_| random.fraction() < p).collect()
}

/// Calls `draw` until it gives a connected graph. Each call uses about `cost` random numbers.
pub fn connected(
    n: usize,
    p: f64,
    cost: usize,
    mut draw: impl FnMut() -> Vec<Edge>,
) -> Result<Graph> {
    let tries = (CONNECTION_WORK / cost).min(20_000);
    (0..tries).map(|_| Graph::new(n, draw(), false)).find(Graph::is_connected).ok_or_else(|| {
        let threshold = (n as f64).ln() / n as f64;
        let cause = format!(
            "none of {tries} random graphs with p = {p} was connected; on {n} vertices, try a p \
             of about {threshold:.3} or more"
        );
        Error::invalid("p", cause)
    })
}
