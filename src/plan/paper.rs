//! The paper's figure of χ² against t, on the cycle with matches.

use super::{Plan, PlanKind, PlanSettings, PlannedEnsemble, title};
use crate::analysis::{EnsembleSize, FitWindow};
use crate::setup::{Setup, SetupKeys};

const N: usize = 64;
const K: usize = 16;
/// There is a curve for each l from 0 to this.
const MAX_MATCHES: usize = 4;
/// The paper's sampler, then the process as the paper defines it.
pub const DYNAMICS: [&str; 2] = ["sis", "uniform"];

pub const PLAN: PlanKind = PlanKind {
    name: "paper",
    label: "The paper’s figure",
    sentence: || {
        format!(
            "How fast do {K} particles spread over a cycle of {N} vertices with *l* = 0 to \
             {MAX_MATCHES} matches? We draw the steps with Algorithm S, as the paper does, and \
             then uniformly."
        )
    },
    make,
};

fn make(setup: &Setup, settings: PlanSettings) -> Plan {
    paper_figure(setup.seed(), settings.runs, 1)
}

/// An ensemble for each dynamics and each l, with l varying fastest.
pub fn paper_figure(seed: u64, graphs: u64, runs_per_graph: u64) -> Plan {
    let size = EnsembleSize { steps: FitWindow::default().steps(N), runs: runs_per_graph, graphs };
    let shared = SetupKeys::default().with("n", N).with("k", K).with("seed", seed);
    let mut ensembles = Vec::new();
    for dynamics in DYNAMICS {
        for l in 0..=MAX_MATCHES {
            let setup = shared.clone().with("dynamics", dynamics).with("l", l);
            ensembles.push(PlannedEnsemble { setup, size, label: format!("*l* = {l}"), x: None });
        }
    }
    Plan { title: title(N, K, seed), ensembles, sweep: None }
}
