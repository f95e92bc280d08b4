//! Many runs of the user's own setup.

use super::{
    GraphChoice, Plan, PlanKind, PlanSettings, PlannedEnsemble, title, under_each_dynamics,
    with_sampler_reset,
};
use crate::setup::{Setup, SetupKeys};

pub const PLAN: PlanKind = PlanKind {
    name: "setup",
    label: "This setup",
    sentence: || "How fast do the particles of your own setup spread out, on average?".into(),
    make,
};

fn make(setup: &Setup, settings: PlanSettings) -> Plan {
    let is_fresh = settings.graphs == GraphChoice::Fresh;
    let size = settings.size(setup.n(), if is_fresh { settings.runs } else { 1 });
    let mut keys = SetupKeys::from(setup);
    // An exact sampler that fits this graph may not fit a fresh one. A chain fits any graph.
    if is_fresh && keys.get("sampler") == Some("exact") {
        keys = with_sampler_reset(keys);
    }
    let graph = setup.model().graph_title();
    let ensemble = |setup| PlannedEnsemble { setup, size, label: graph.clone(), x: None };
    Plan {
        title: format!("{graph}, {}", title(setup.n(), setup.k(), setup.seed())),
        ensembles: under_each_dynamics(keys).into_iter().map(ensemble).collect(),
        sweep: None,
    }
}
