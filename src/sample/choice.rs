//! Which sampler of σ a graph gets. Work is counted and never timed, so every machine agrees.

use super::algorithm_s::Order;
use super::diagram::{Diagram, Law};
use super::walker::Walker;
use super::{Attempt, Permutations, order};
use crate::graph::{Graph, Vertex};
use crate::random::{Purpose, Random};

/// What a setup asks of its sampler.
#[derive(Clone, Copy, PartialEq)]
pub enum Preference {
    /// Uses an exact method if any fits in memory, however slow it is.
    Default,
    /// Acts as `Exact` if that is quick and otherwise as `Chain`, and gives the same draws as they
    /// do.
    Quick,
    /// Uses a quick exact method if there is one, and otherwise a slow exact method.
    Exact,
    Chain,
}

/// The limits on the work of building a diagram.
#[derive(Clone, Copy)]
pub struct Effort {
    /// Entries of A that the search for a row order may read.
    search: u64,
    arcs: usize,
    /// If the bound on a diagram's nodes is above this, only `unpromising_arcs` arcs are allowed. The
    /// diagram is still tried, because the bound can be loose.
    unpromising_size: f64,
    unpromising_arcs: usize,
}

impl Effort {
    /// With its tables and the room to build it, the largest diagram stays within `PEAK_BYTES`.
    pub const FULL: Self = Self {
        search: order::MAX_WORK,
        arcs: 10_000_000,
        unpromising_size: 3e8,
        unpromising_arcs: 400_000,
    };
    /// Reaches nearly as far as `FULL`, but gives up sooner on an unpromising graph.
    pub const MEDIUM: Self = Self { search: 40_000_000, unpromising_size: 2e7, ..Self::FULL };
    /// Takes about a third of a second at most.
    const QUICK: Self = Self {
        search: 15_000_000,
        arcs: 2_500_000,
        unpromising_size: 1.8e6,
        unpromising_arcs: 150_000,
    };
    /// For Algorithm S's fixed row order, in which the bound is about three times the true size.
    const QUICK_IN_ORDER: Self = Self { unpromising_size: 6e6, ..Self::QUICK };
}

/// The most memory that a sampler takes.
pub const PEAK_BYTES: u64 = 256 << 20;

/// A sampler that restarts is quick if its dead ends read no more entries of A than this for each
/// draw of a pilot run: a few milliseconds.
const QUICK_DRAW: u64 = 120_000;
const PILOT_DRAWS: u64 = 16;

impl Permutations {
    /// A sampler of the uniform law. `None` if `preference` demands exact draws and no exact method
    /// fits.
    pub fn uniform_as(graph: &Graph, preference: Preference) -> Option<Self> {
        match preference {
            Preference::Default => Some(Self::uniform(graph)),
            Preference::Quick => Self::quickly_uniform(graph).or_else(|| Some(Self::worm(graph))),
            Preference::Exact => {
                Self::quickly_uniform(graph).or_else(|| Self::exactly_uniform(graph, Effort::FULL))
            }
            Preference::Chain => Some(Self::worm(graph)),
        }
    }

    pub fn sis_as(graph: &Graph, order: Order, preference: Preference) -> Self {
        let chain = || Self::weighted_worm(graph, order);
        match preference {
            Preference::Default => Self::sis(graph, order),
            Preference::Quick => Self::quickly_sis(graph, order).unwrap_or_else(chain),
            Preference::Exact => {
                Self::quickly_sis(graph, order).unwrap_or_else(|| Self::sis(graph, order))
            }
            Preference::Chain => chain(),
        }
    }

    pub fn uniform(graph: &Graph) -> Self {
        Self::exactly_uniform(graph, Effort::FULL).unwrap_or_else(|| Self::worm(graph))
    }

    pub fn sis(graph: &Graph, order: Order) -> Self {
        Self::sis_diagram(graph, order, Effort::FULL)
            .unwrap_or_else(|| Self::restarts(graph, order))
    }

    pub fn exactly_uniform(graph: &Graph, effort: Effort) -> Option<Self> {
        if graph.is_complete() {
            return Some(Self::FisherYates);
        }
        let graph = graph.cyclic_part();
        let found = order::search(&graph, effort.search)?;
        Self::diagram(&graph, found.rows, found.size, Law::Uniform, effort)
    }

    fn quickly_uniform(graph: &Graph) -> Option<Self> {
        // Up to the paper's n = 64 with 24 matches, an occasional long wait is better than
        // approximate draws.
        let is_small = graph.n() <= 64 && graph.edge_count() <= graph.n() + 24;
        let effort = if is_small { Effort::FULL } else { Effort::QUICK };
        // Plain rejection is hopeless unless most squares are allowed.
        let is_dense = 2 * graph.ones() > graph.n() * graph.n();
        let rejection = || is_dense.then_some(Self::Rejection)?.if_quick(graph);
        Self::exactly_uniform(graph, effort).or_else(rejection)
    }

    fn quickly_sis(graph: &Graph, order: Order) -> Option<Self> {
        let diagram = Self::sis_diagram(graph, order, Effort::QUICK_IN_ORDER);
        diagram.or_else(|| Self::restarts(graph, order).if_quick(graph))
    }

    fn sis_diagram(graph: &Graph, order: Order, effort: Effort) -> Option<Self> {
        if graph.is_complete() {
            return Some(Self::FisherYates);
        }
        let rows = order.rows(graph);
        let (size, _) = order::measure(graph, &rows);
        Self::diagram(graph, rows, size, Law::AlgorithmS, effort)
    }

    fn diagram(
        graph: &Graph,
        rows: Vec<Vertex>,
        size: f64,
        law: Law,
        effort: Effort,
    ) -> Option<Self> {
        let board: Vec<&[Vertex]> = rows.iter().map(|&row| graph.row(row)).collect();
        let max_arcs =
            if size < effort.unpromising_size { effort.arcs } else { effort.unpromising_arcs };
        let diagram = Diagram::build(&board, graph.n(), law, max_arcs)?;
        Some(Self::Diagram(Walker::new(diagram, rows)))
    }

    fn if_quick(self, graph: &Graph) -> Option<Self> {
        let mut draw = self.begin(graph.n());
        let mut random = Random::new(0, Purpose::Pilot, 0);
        let mut drawn = 0;
        let mut work_left = PILOT_DRAWS * QUICK_DRAW;
        while drawn < PILOT_DRAWS {
            match self.attempt(graph, &mut draw, &mut random) {
                Attempt::DeadEnd { work } => work_left = work_left.checked_sub(work)?,
                _ => drawn += 1,
            }
        }
        Some(self)
    }
}
