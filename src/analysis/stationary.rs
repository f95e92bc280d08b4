//! Where the occupancy settles, when that is not k/n.

use super::sets::subsets;
use crate::dynamics::Density;
use crate::graph::{Graph, Vertex};
use crate::process::Model;
use crate::sample::{Diagram, Law, binomial};

/// The exact density sums over every configuration, within these limits.
const MAX_CONFIGURATIONS: f64 = 200_000.0;
const MAX_WORK: usize = 20_000_000;

/// Why χ² should be expected to level off, or `None` if the occupancy tends to k/n.
pub fn why_uneven(model: &Model, graph: &Graph) -> Option<&'static str> {
    if model.k == 0 || model.k == model.n || model.birds == model.k {
        return None;
    }
    if !graph.is_connected() {
        return Some(
            "The graph is not connected, so each piece keeps the particles that started in it. \
             The occupancy then usually stays uneven, and χ² levels off instead of falling to \
             0.",
        );
    }
    if !graph.is_strongly_connected() {
        return Some(
            "A particle that follows the arrows cannot get from every vertex to every other. The \
             occupancy then usually stays uneven, and χ² levels off instead of falling to 0.",
        );
    }
    let density = model.dynamics.density;
    let all_alike = model.is_plain_ring(graph) || model.family.transitive || graph.is_complete();
    let is_regular = graph.vertices().all(|vertex| graph.row(vertex).len() == graph.row(0).len());
    let degrees_decide = (model.k == 1 || density == Density::ByDegrees) && !graph.is_directed();
    if density == Density::Even || all_alike || (degrees_decide && is_regular) {
        None
    } else if degrees_decide || (density == Density::ByPlacements && !graph.is_directed()) {
        Some(
            "Under this dynamics, particles spend more time where they have more ways to move. \
             The occupancy stays uneven, so χ² levels off instead of falling to 0.",
        )
    } else {
        Some(
            "Under this dynamics, particles may spend more time on some vertices than on others, \
             and no formula says how much. If they do, χ² levels off instead of falling to 0.",
        )
    }
}

/// The exact stationary state on a connected undirected graph, where configurations have weights.
#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Stationary {
    pub density: Vec<f64>,
    /// The χ² distance of that density from k/n.
    pub plateau: f64,
}

impl Stationary {
    /// `None` where the formula does not hold, or there are too many configurations to sum.
    pub fn new(model: &Model, graph: &Graph) -> Option<Self> {
        let n = model.n;
        let ordinary_count = model.k - model.birds;
        let density = model.dynamics.density;
        // With a fixed order and hop = 1, a run may never reach some configurations.
        let is_rigid = !model.dynamics.ignores_numbers && model.dynamics.hop() == 1.0;
        let holds = !is_rigid
            && matches!(density, Density::ByPlacements | Density::ByDegrees)
            && !graph.is_directed()
            && graph.is_connected();
        if !holds
            || ordinary_count == 0
            || ordinary_count == n
            || binomial(n, ordinary_count) > MAX_CONFIGURATIONS
        {
            return None;
        }
        let mut weights = vec![0.0; n];
        let mut total = 0.0;
        let mut work_left = MAX_WORK;
        for configuration in subsets(n, ordinary_count) {
            let board: Vec<&[Vertex]> =
                configuration.iter().map(|&vertex| graph.row(vertex)).collect();
            let (weight, work) = if density == Density::ByDegrees {
                // In units of the mean degree, so that the product stays within a double's range.
                let unit = (graph.ones() - n) as f64 / n as f64;
                (board.iter().map(|row| (row.len() - 1) as f64 / unit).product(), ordinary_count)
            } else {
                let diagram = Diagram::build(&board, n, Law::Uniform, work_left.min(1_000_000))?;
                (diagram.total().to_f64(), diagram.arc_count() + n / 16)
            };
            work_left = work_left.checked_sub(work)?;
            configuration.iter().for_each(|&vertex| weights[vertex as usize] += weight);
            total += weight;
        }
        // The birds spread evenly over the vertices that the ordinary particles leave free.
        let bird_share = model.birds as f64 / (n - ordinary_count) as f64;
        let density: Vec<f64> =
            weights.iter().map(|weight| weight / total * (1.0 - bird_share) + bird_share).collect();
        let even = model.k as f64 / n as f64;
        let plateau =
            density.iter().map(|density| (density - even) * (density - even) / even).sum();
        total.is_normal().then_some(Self { density, plateau })
    }
}
