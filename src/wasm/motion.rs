//! What the page shows of a run's motion, beyond the stepping API.

use super::simulation::Simulation;
use super::values::{Numbers, Vertices, from_one, to_js};
use crate::analysis;
use crate::error::Result;
use crate::graph::Edge;
use crate::process::drift;
use crate::sample::{Sampler, Tries, Update};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The edges that carry a net flow.
#[derive(Serialize, Tsify)]
pub struct Flows {
    /// The two ends of each edge in turn, in the direction of its flow.
    ends: Vertices,
    /// The net number of particles that cross each edge in a step.
    flows: Numbers,
}

/// Keeps the positions at that many recent steps, within limits, from the next `seek` on.
#[wasm_bindgen]
pub fn remember(simulation: &mut Simulation, steps: u32) {
    simulation.timeline.remember(steps.into());
}

/// The positions at the latest steps, k to a step, ending with the present.
#[wasm_bindgen(js_name = recentPositions)]
pub fn recent_positions(simulation: &Simulation) -> Vec<u16> {
    from_one(&simulation.timeline.recent_positions().concat())
}

/// Where the particles meant to go in the recent steps, if they make tries.
#[wasm_bindgen(js_name = recentAims)]
pub fn recent_aims(simulation: &Simulation) -> Option<Vec<u16>> {
    Some(from_one(&simulation.timeline.recent_aims()?.concat()))
}

/// The particles, counted from 0, if they all took the latest step one after another.
#[wasm_bindgen(js_name = orderOfTurns)]
pub fn order_of_turns(Simulation { timeline, .. }: &Simulation) -> Option<Vec<u16>> {
    let Sampler::Tries(Tries { update: Update::Shuffle | Update::Frozen, .. }) =
        timeline.world().sampler
    else {
        return None;
    };
    Some(timeline.run().particles().turns()?.order.clone())
}

/// The net flows over the recent steps, where they are clearly more than chance.
#[wasm_bindgen(js_name = recentDrift)]
pub fn recent_drift(simulation: &Simulation) -> Ts<Flows> {
    flows_to_js(drift(&simulation.timeline.recent_positions()))
}

/// The current round a ring at the times of `series(skip)`.
#[wasm_bindgen(js_name = currentSeries)]
pub fn current_series(simulation: &Simulation, skip: usize) -> Vec<f64> {
    simulation.records(skip).iter().map(|record| record.current).collect()
}

/// Starts counting how often each edge is crossed. The first call takes the run back to step 0.
#[wasm_bindgen(js_name = countCrossings)]
pub fn count_crossings(simulation: &mut Simulation) -> Result<()> {
    simulation.timeline.count_crossings()
}

/// The net flows since step 0. Empty until `countCrossings` has been called.
#[wasm_bindgen(js_name = netFlows)]
pub fn net_flows(Simulation { timeline, .. }: &Simulation) -> Ts<Flows> {
    let graph = &timeline.world().graph;
    let arrows =
        graph.vertices().flat_map(|from| graph.row(from).iter().map(move |&to| (from, to)));
    let along =
        |edge| Some((edge, timeline.now().current_along(graph, edge).filter(|&flow| flow > 0.0)?));
    flows_to_js(arrows.filter_map(along).collect())
}

fn flows_to_js(flows: Vec<(Edge, f64)>) -> Ts<Flows> {
    to_js(&Flows {
        ends: Vertices::ends_of(flows.iter().map(|&(edge, _)| edge)),
        flows: flows.iter().map(|&(_, flow)| flow).collect(),
    })
}

/// Where a simulation's particles are likely to be. If that is unknown, the constructor throws the
/// reason as a string.
#[wasm_bindgen]
pub struct Diffusion(analysis::Diffusion);

#[wasm_bindgen]
impl Diffusion {
    #[wasm_bindgen(constructor)]
    pub fn new(Simulation { setup, timeline }: &Simulation) -> std::result::Result<Self, JsValue> {
        Ok(Self(analysis::Diffusion::new(setup.model(), timeline.world())?))
    }

    /// The particle is counted from 0.
    pub fn cloud(&mut self, particle: usize, t: f64) -> Vec<f64> {
        self.0.cloud(particle, t as u64)
    }

    #[wasm_bindgen(js_name = meanOccupancy)]
    pub fn mean_occupancy(&mut self, t: f64) -> Vec<f64> {
        self.0.mean_occupancy(t as u64)
    }
}
