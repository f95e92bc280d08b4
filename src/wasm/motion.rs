//! What the page shows of a run's motion, beyond the stepping API.

use super::simulation::{Simulation, from_one};
use super::stage::ends_of;
use super::values::object;
use crate::analysis;
use crate::error::Result;
use crate::graph::Edge;
use crate::process::drift;
use crate::sample::{Sampler, Tries, Update};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("motion.d.ts");

/// Asks for that many of the latest steps, within limits, from the next `seek` on.
#[wasm_bindgen]
pub fn remember(simulation: &mut Simulation, steps: u32) {
    simulation.timeline.remember(steps.into());
}

/// The positions at the latest steps, k to a step, ending with the present.
#[wasm_bindgen(js_name = recentPositions)]
pub fn recent_positions(simulation: &Simulation) -> Vec<u16> {
    from_one(&simulation.timeline.recent_positions().concat())
}

/// Where the particles meant to go in the same steps, if they make tries.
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

#[wasm_bindgen(js_name = recentDrift, unchecked_return_type = "Flows")]
pub fn recent_drift(simulation: &Simulation) -> JsValue {
    flows_to_js(drift(&simulation.timeline.recent_positions()))
}

/// The current round a ring at the times of `series(skip)`.
#[wasm_bindgen(js_name = currentSeries)]
pub fn current_series(simulation: &Simulation, skip: usize) -> Vec<f64> {
    simulation.records(skip).iter().map(|record| record.current).collect()
}

/// If edges were not being counted, the run goes back to step 0.
#[wasm_bindgen(js_name = countCrossings)]
pub fn count_crossings(simulation: &mut Simulation) -> Result<()> {
    simulation.timeline.count_crossings()
}

/// Since step 0, once edges are counted.
#[wasm_bindgen(js_name = netFlows, unchecked_return_type = "Flows")]
pub fn net_flows(Simulation { timeline, .. }: &Simulation) -> JsValue {
    let graph = &timeline.world().graph;
    let arrows =
        graph.vertices().flat_map(|from| graph.row(from).iter().map(move |&to| (from, to)));
    let along =
        |edge| Some((edge, timeline.now().current_along(graph, edge).filter(|&flow| flow > 0.0)?));
    flows_to_js(arrows.filter_map(along).collect())
}

fn flows_to_js(flows: Vec<(Edge, f64)>) -> JsValue {
    let sizes: Vec<_> = flows.iter().map(|&(_, flow)| flow).collect();
    object(&[("ends", ends_of(flows.iter().map(|&(edge, _)| edge))), ("flows", sizes.into())])
}

/// What P says of a simulation's particles. Making it throws a string where P does not tell.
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
