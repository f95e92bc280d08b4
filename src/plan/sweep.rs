//! The exponent α over a range of graphs, with the n, k and dynamics of the user's setup.

use super::{
    Plan, PlanKind, PlanSettings, PlannedEnsemble, title, under_each_dynamics, with_sampler_reset,
};
use crate::family::{Family, max_matches};
use crate::keys::Entry;
use crate::setup::{Setup, SetupKeys};
use serde::{Deserialize, Serialize};

pub const PLAN: PlanKind = PlanKind {
    name: "sweep",
    label: "A range of graphs",
    sentence: || {
        "Do the particles spread out faster on a better connected graph? Your own setup gives \
         *n*, *k* and the dynamics."
            .into()
    },
    make,
};

/// What α is plotted against.
#[derive(Clone, Copy, Serialize, Deserialize, strum::VariantNames)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum SweepVariable {
    L,
    P,
    Diameter,
}

/// A sweep of l ends here, or sooner on a cycle too short for so many matches.
const MAX_MATCHES: usize = 8;
const VALUES_OF_P: u32 = 7;
/// The smallest chance of rewiring in a sweep of small worlds.
const MIN_REWIRING: f64 = 0.02;
/// Graphs drawn for each value of p. Each needs its own sampler, which can be slow to build.
const GRAPHS_PER_P: u64 = 20;
/// In a sweep of the diameter, the graphs drawn for each value of l or p.
const GRAPHS_PER_VALUE: u64 = 3;

/// One point of the plot, before it is repeated for each dynamics.
struct Point {
    keys: SetupKeys,
    label: String,
    x: Option<f64>,
}

fn make(setup: &Setup, settings: PlanSettings) -> Plan {
    let (points, max_graphs) = match settings.against {
        SweepVariable::L => (points_by_l(setup), settings.runs),
        SweepVariable::P => (points_by_p(setup), GRAPHS_PER_P),
        SweepVariable::Diameter => (points_by_diameter(setup), 1),
    };
    let size = settings.size(setup.n(), max_graphs);
    let mut ensembles = Vec::new();
    for Point { keys, label, x } in points {
        for setup in under_each_dynamics(keys) {
            ensembles.push(PlannedEnsemble { setup, size, label: label.clone(), x });
        }
    }
    let title = title(setup.n(), setup.k(), setup.seed());
    Plan { title, ensembles, sweep: Some(settings.against) }
}

/// The keys of the setup, less those that choose its graph. Until another is chosen, the graph is
/// the default: the cycle.
fn without_graph(setup: &Setup) -> SetupKeys {
    let is_graph_key =
        |name: &str| name == Family::KEY || Family::own_keys().any(|(_, key)| key.name == name);
    with_sampler_reset(SetupKeys::from(setup).without(is_graph_key))
}

fn points_by_l(setup: &Setup) -> Vec<Point> {
    let keys = without_graph(setup);
    let point = |l: usize| Point {
        keys: keys.clone().with("l", l),
        label: format!("*l* = {l}"),
        x: Some(l as f64),
    };
    (0..=MAX_MATCHES.min(max_matches(setup.n()))).map(point).collect()
}

/// Small worlds if the setup has one, and otherwise random graphs from barely connected to
/// complete. The values of p rise geometrically to 1.
fn points_by_p(setup: &Setup) -> Vec<Point> {
    let n = setup.n() as f64;
    let (family, min_p) = match setup.model().family.name {
        "small-world" => ("small-world", MIN_REWIRING),
        _ => ("random", n.ln() / n),
    };
    let keys = without_graph(setup).with(Family::KEY, family);
    let point = |index: u32| {
        let exponent = 1.0 - f64::from(index) / f64::from(VALUES_OF_P - 1);
        let p = to_two_digits(min_p.powf(exponent));
        Point { keys: keys.clone().with("p", p), label: format!("*p* = {p}"), x: Some(p) }
    };
    (0..VALUES_OF_P).map(point).collect()
}

/// Rounds to two significant decimal digits.
fn to_two_digits(value: f64) -> f64 {
    format!("{value:.1e}").parse().expect("a printed float can be parsed")
}

/// Single graphs, each with its own seed: a few for each value of p if the setup's family has a p,
/// and otherwise a few for each l.
fn points_by_diameter(setup: &Setup) -> Vec<Point> {
    let has_p = setup.model().family.keys.iter().any(|key| key.name == "p");
    let values = if has_p { points_by_p(setup) } else { points_by_l(setup) };
    let mut points = Vec::new();
    for (index, Point { keys, label, .. }) in (0..).zip(values) {
        // One graph at each end: the plain cycle and the complete graph never vary.
        let is_end = keys.get("l") == Some("0") || keys.get("p") == Some("1");
        for copy in 0..if is_end { 1 } else { GRAPHS_PER_VALUE } {
            let seed = setup.seed().wrapping_add(GRAPHS_PER_VALUE * index + copy);
            let keys = keys.clone().with("seed", seed);
            points.push(Point { keys, label: format!("{label}, seed {seed}"), x: None });
        }
    }
    points
}
