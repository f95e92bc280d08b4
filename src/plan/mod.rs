//! Plans: which ensembles to run to measure the exponent α. Each is one file, listed below.
//!
//! Planning builds no graph and refuses nothing, so the page can draw a plan's empty axes for any
//! setup. The keys of an ensemble are checked when it is run.

mod paper;
mod setup;
mod sweep;

pub use paper::paper_figure;
pub use sweep::SweepVariable;

use crate::analysis::{EnsembleSize, FitWindow};
use crate::dynamics::Dynamics;
use crate::error::{Error, Result};
use crate::keys::Entry;
use crate::setup::{Setup, SetupKeys};
use crate::study::StudyKind;
use serde::{Deserialize, Serialize};

const KINDS: [&PlanKind; 3] = [&paper::PLAN, &setup::PLAN, &sweep::PLAN];

struct PlanKind {
    /// Its value of the page key `plan`.
    name: &'static str,
    /// The label of its tab.
    label: &'static str,
    /// What it asks, in the page's notation.
    sentence: fn() -> String,
    make: fn(&Setup, PlanSettings) -> Plan,
}

/// What the user chooses besides the setup. A plan ignores the settings that it has no use for.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct PlanSettings {
    /// The runs of each ensemble, over all its graphs.
    pub runs: u64,
    /// The steps of each run. `None` for enough to fill the default fit window.
    pub steps: Option<u64>,
    pub graphs: GraphChoice,
    pub against: SweepVariable,
}

/// Whether each run draws a fresh graph from the family, or all runs share the setup's graph.
#[derive(Clone, Copy, PartialEq, Deserialize, strum::VariantNames)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum GraphChoice {
    Fresh,
    Same,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(hashmap_as_object))]
pub struct Plan {
    pub title: String,
    pub ensembles: Vec<PlannedEnsemble>,
    /// What α is plotted against, if the plan is a sweep.
    pub sweep: Option<SweepVariable>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct PlannedEnsemble {
    pub setup: SetupKeys,
    pub size: EnsembleSize,
    /// Tells it from the plan's other ensembles of the same dynamics.
    pub label: String,
    /// The value of l or p in a sweep. A diameter is not known until the graph is built.
    pub x: Option<f64>,
}

/// A tab of the Experiment view, which offers a plan or a study.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ExperimentTab {
    /// Its value of the page key `plan`.
    pub name: &'static str,
    pub label: &'static str,
    pub sentence: String,
}

/// The plans, then the studies. The first tab is the default.
pub fn experiment_tabs() -> Vec<ExperimentTab> {
    let plans = KINDS.map(|kind| ExperimentTab {
        name: kind.name,
        label: kind.label,
        sentence: (kind.sentence)(),
    });
    let studies = StudyKind::ALL.map(|kind| ExperimentTab {
        name: kind.name,
        label: kind.label,
        sentence: kind.sentence.into(),
    });
    plans.into_iter().chain(studies).collect()
}

impl Plan {
    /// Fails only if there is no plan of that name.
    pub fn new(name: &str, setup: &Setup, settings: PlanSettings) -> Result<Self> {
        let kind = KINDS.into_iter().find(|kind| kind.name == name);
        let kind = kind.ok_or_else(|| Error::invalid("plan", "is not a plan of ensembles"))?;
        Ok((kind.make)(setup, settings))
    }
}

impl PlanSettings {
    /// Shares the runs equally among at most `max_graphs` graphs of `n` vertices, rounding up.
    fn size(self, n: usize, max_graphs: u64) -> EnsembleSize {
        let graphs = max_graphs.min(self.runs).max(1);
        let steps = self.steps.unwrap_or(FitWindow::default().steps(n));
        EnsembleSize { steps, runs: self.runs.div_ceil(graphs), graphs }
    }
}

fn title(n: usize, k: usize, seed: u64) -> String {
    format!("*n* = {n}, *k* = {k}, seed {seed}")
}

/// The setup under each dynamics to be shown: both of the paper's if it has one of those, and
/// otherwise only its own.
fn under_each_dynamics(keys: SetupKeys) -> Vec<SetupKeys> {
    let own = keys.get(Dynamics::KEY).unwrap_or_default();
    if !paper::DYNAMICS.contains(&own) {
        return vec![keys];
    }
    let under = |name| if name == own { keys.clone() } else { with_dynamics(keys.clone(), name) };
    paper::DYNAMICS.map(under).into()
}

/// Changes the dynamics, and drops the keys that the new dynamics does not have.
fn with_dynamics(keys: SetupKeys, dynamics: &str) -> SetupKeys {
    let is_unused = |name: &str| {
        let mut owners = Dynamics::own_keys().filter(|(_, key)| key.name == name).peekable();
        owners.peek().is_some() && owners.all(|(owner, _)| owner.name != dynamics)
    };
    with_sampler_reset(keys.without(is_unused).with(Dynamics::KEY, dynamics))
}

/// A sampler that was picked for one graph and dynamics may not suit another. So if the keys name
/// a sampler, this lets the engine pick a quick one instead.
fn with_sampler_reset(keys: SetupKeys) -> SetupKeys {
    if keys.get("sampler").is_some() { keys.with("sampler", "quick") } else { keys }
}
