//! The graphs that have a name.

use super::{Edge, Graph, Vertex, identity};
use crate::error::{Error, Result};
use crate::random::Random;
use rustc_hash::FxHashSet;

/// Random numbers a family may spend looking for a connected graph.
const CONNECTION_WORK: usize = 60_000_000;

/// The graph of the paper's first figure, counted from 1.
const FIGURE_1: [Edge; 10] =
    [(1, 2), (1, 3), (1, 6), (2, 3), (2, 6), (3, 4), (3, 5), (3, 6), (4, 5), (5, 6)];

#[derive(Clone, Debug, PartialEq)]
pub enum Matches {
    Random(usize),
    Given(Vec<Edge>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Family {
    Cycle(Matches),
    Figure1,
    Complete,
    /// Erdős–Rényi, conditioned on being connected.
    Random {
        p: f64,
    },
    Path,
    /// Vertex 1 is the hub.
    Star,
    Grid,
    /// Watts–Strogatz from a ring of degree 4, conditioned on being connected.
    SmallWorld {
        p: f64,
    },
    OneWayRing,
    /// `names` is empty where the vertices go by their numbers.
    Custom {
        edges: Vec<Edge>,
        directed: bool,
        names: Vec<String>,
    },
}

impl Family {
    /// Whether the graph depends on the seed.
    pub fn is_random(&self) -> bool {
        matches!(
            self,
            Self::Cycle(Matches::Random(1..)) | Self::Random { .. } | Self::SmallWorld { .. }
        )
    }

    pub fn is_directed(&self) -> bool {
        matches!(self, Self::OneWayRing | Self::Custom { directed: true, .. })
    }

    pub fn build(&self, n: usize, random: &mut Random) -> Result<Graph> {
        let last = n as Vertex - 1;
        let edges = match self {
            Self::Complete => return Ok(Graph::complete(n)),
            Self::Random { p } => {
                return connected(n, *p, n * n / 2, || erdos_renyi(n, *p, random));
            }
            Self::SmallWorld { p } => {
                return connected(n, *p, 40 * n, || small_world(n, *p, random));
            }
            Self::Cycle(Matches::Random(l)) => {
                ring(n, 1).chain(random_matches(n, *l, random)).collect()
            }
            Self::Cycle(Matches::Given(matches)) => {
                ring(n, 1).chain(matches.iter().copied()).collect()
            }
            Self::Figure1 => FIGURE_1.iter().map(|(from, to)| (from - 1, to - 1)).collect(),
            Self::Path => (0..last).map(|vertex| (vertex, vertex + 1)).collect(),
            Self::Star => (1..=last).map(|leaf| (0, leaf)).collect(),
            Self::Grid => grid(n),
            Self::OneWayRing => ring(n, 1).collect(),
            Self::Custom { edges, .. } => edges.clone(),
        };
        Ok(Graph::new(n, edges, self.is_directed()))
    }
}

/// The most matches the cycle on `n` vertices can take.
pub fn max_matches(n: usize) -> usize {
    if n <= 3 { 0 } else { n / 2 }
}

/// The largest divisor of `n` up to √n.
pub fn grid_rows(n: usize) -> usize {
    (1..=n.isqrt()).rev().find(|&rows| n.is_multiple_of(rows)).unwrap_or(1)
}

fn ring(n: usize, reach: usize) -> impl Iterator<Item = Edge> {
    (0..n).map(move |vertex| (vertex as Vertex, ((vertex + reach) % n) as Vertex))
}

/// The first `l` of a full set of matches, so that raising `l` keeps the earlier ones.
fn random_matches(n: usize, l: usize, random: &mut Random) -> Vec<Edge> {
    let mut vertices = identity(n);
    let (low, high) = vertices.split_at_mut(n / 2);
    random.shuffle(low);
    // At least half of all pairings avoid the cycle's own edges: 256 tries fail once in 2²⁵⁶.
    for _ in 0..256 {
        random.shuffle(high);
        if low.iter().zip(&*high).all(|(i, j)| j - i != 1 && (j - i) as usize != n - 1) {
            break;
        }
    }
    low.iter().copied().zip(high.iter().copied()).take(l).collect()
}

fn grid(n: usize) -> Vec<Edge> {
    let (width, n) = ((n / grid_rows(n)) as Vertex, n as Vertex);
    let across = (1..n).filter(|vertex| vertex % width != 0).map(|vertex| (vertex - 1, vertex));
    across.chain((width..n).map(|vertex| (vertex - width, vertex))).collect()
}

fn erdos_renyi(n: usize, p: f64, random: &mut Random) -> Vec<Edge> {
    let pairs = (0..n as Vertex).flat_map(|high| (0..high).map(move |low| (low, high)));
    pairs.filter(|_| random.fraction() < p).collect()
}

/// Each edge of the ring moves its far end with probability `p`, unless that would repeat an edge.
fn small_world(n: usize, p: f64, random: &mut Random) -> Vec<Edge> {
    let unordered = |(from, to): Edge| (from.min(to), from.max(to));
    let mut edges: Vec<Edge> = ring(n, 1).chain(ring(n, 2)).collect();
    let mut present: FxHashSet<Edge> = edges.iter().copied().map(unordered).collect();
    for edge in &mut edges {
        let (chance, moved) = (random.fraction(), (edge.0, random.below(n) as Vertex));
        if chance < p && moved.0 != moved.1 && present.insert(unordered(moved)) {
            present.remove(&unordered(*edge));
            *edge = moved;
        }
    }
    edges
}

fn connected(n: usize, p: f64, cost: usize, mut draw: impl FnMut() -> Vec<Edge>) -> Result<Graph> {
    let tries = (CONNECTION_WORK / cost).min(20_000);
    (0..tries).map(|_| Graph::new(n, draw(), false)).find(Graph::is_connected).ok_or_else(|| {
        let threshold = (n as f64).ln() / n as f64;
        let cause = format!(
            "none of {tries} graphs drawn with p = {p} was connected; \
             on {n} vertices that takes p near {threshold:.3} or more"
        );
        Error::invalid("p", cause)
    })
}
