//! How one step is drawn.
//!
//! Which sampler a graph gets, and how it spends its random bits, is part of link format 1: every
//! constant in this module decides trajectories, and `tests/pinned.json` guards them.

mod algorithm_s;
mod alias;
mod choice;
mod clusters;
mod diagram;
mod order;
mod permutations;
mod placements;
mod placements_choice;
mod tries;
mod walker;
mod weighted_worm;
mod wide_float;
mod worm;

pub use algorithm_s::{Order, Pass};
pub use choice::{Effort, PEAK_BYTES, Preference};
pub use diagram::{Diagram, Law, Layer};
pub use order::binomial;
pub use permutations::{Draw, Permutations, WORM_SLICE, permute_if_allowed};
pub use placements::{Placement, Placements};
pub use tries::{Tries, Turns, Update};
pub use wide_float::WideFloat;
pub use worm::Chain;

use crate::graph::{Graph, Vertex};

/// How a dynamics is drawn on a particular graph.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    FisherYates,
    Diagram,
    Restarts,
    Rejection,
    Clusters,
    Swap,
    Tries,
    Worm,
}

impl Method {
    pub fn is_exact(self) -> bool {
        self != Self::Worm
    }
}

/// The result of a bounded amount of work on a draw.
#[derive(Clone, Copy, PartialEq)]
pub enum Attempt {
    Done,
    /// The draw needs more attempts, but will not fail.
    Unfinished,
    /// Failed after reading `work` entries of A; the next attempt starts afresh.
    DeadEnd {
        work: u64,
    },
}

pub enum Sampler {
    Permutations(Permutations),
    Placements(Placements),
    Tries(Tries),
}

impl Sampler {
    pub fn method(&self) -> Method {
        match self {
            Self::Permutations(permutations) => permutations.method(),
            Self::Placements(placements) => placements.method(),
            Self::Tries(_) => Method::Tries,
        }
    }

    /// Reports the matrix P of a lone ordinary particle, as terms (i, j, p) to be added up. Returns
    /// false if P is unknown.
    pub fn lone_moves(&self, graph: &Graph, add: &mut dyn FnMut(Vertex, Vertex, f64)) -> bool {
        for from in graph.vertices() {
            let choices = graph.row(from).len() as f64;
            let (to_neighbour, stay) = match self {
                Self::Permutations(permutations) => return permutations.marginals(graph, add),
                Self::Tries(tries) if choices > 1.0 => {
                    (tries.hop / (choices - 1.0), 1.0 - tries.hop)
                }
                _ => (1.0 / choices, 1.0 / choices),
            };
            for &to in graph.row(from) {
                add(from, to, if to == from { stay } else { to_neighbour });
            }
        }
        true
    }
}
