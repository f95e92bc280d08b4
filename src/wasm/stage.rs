//! What the page needs of a simulation beyond the stepping API.

use super::arguments;
use super::simulation::{Simulation, from_one};
use super::values::{object, to_js, with_members};
use crate::analysis::why_uneven;
use crate::error::{Error, Result};
use crate::family::{Layout, grid_rows};
use crate::graph::{Edge, Vertex};
use crate::process::{drift, judge_move};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("stage.d.ts");

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct World<'a> {
    n: usize,
    k: usize,
    birds: usize,
    edge_count: usize,
    complete: bool,
    directed: bool,
    grid_rows: usize,
    usual_layout: Layout,
    names: &'a [String],
    uneven: Option<&'static str>,
}

/// What can be drawn before there is a sampler.
#[wasm_bindgen(js_name = describeWorld, unchecked_return_type = "World")]
pub fn describe_world(setup: JsValue) -> Result<JsValue> {
    let model = arguments::model(&setup)?;
    let graph = model.graph(0)?;
    let ends = ends_of(graph.edges().take(if graph.is_complete() { 0 } else { usize::MAX }));
    let described = to_js(&World {
        n: model.n,
        k: model.k,
        birds: model.birds,
        edge_count: graph.edge_count(),
        complete: graph.is_complete(),
        directed: graph.is_directed(),
        grid_rows: grid_rows(model.n),
        usual_layout: (model.family.layout)(&graph),
        names: model.family.values.names(),
        uneven: why_uneven(&model, &graph),
    });
    Ok(with_members(described, &[("ends", ends), ("start", from_one(&model.positions(0)).into())]))
}

fn ends_of(edges: impl Iterator<Item = Edge>) -> JsValue {
    edges.flat_map(|(from, to)| [from + 1, to + 1]).collect::<Vec<u16>>().into()
}

/// Asks for that many of the latest steps, within limits, from the next `seek` on.
#[wasm_bindgen]
pub fn remember(simulation: &mut Simulation, steps: u32) {
    simulation.timeline.remember(steps.into());
}

#[wasm_bindgen(js_name = recentDrift, unchecked_return_type = "Drift")]
pub fn recent_drift(simulation: &Simulation) -> JsValue {
    let (edges, flows): (Vec<_>, Vec<_>) =
        drift(&simulation.timeline.recent_positions()).into_iter().unzip();
    object(&[("ends", ends_of(edges.into_iter())), ("flows", flows.into())])
}

/// The positions at the latest steps, k to a step, ending with the present.
#[wasm_bindgen(js_name = recentPositions)]
pub fn recent_positions(simulation: &Simulation) -> Vec<u16> {
    from_one(&simulation.timeline.recent_positions().concat())
}

/// Why the particles cannot move to `targets` in one step, if they cannot.
#[wasm_bindgen(js_name = objectToMove)]
pub fn object_to_move(simulation: &Simulation, targets: &[u16]) -> Result<Option<String>> {
    let (model, timeline) = (simulation.setup.model(), &simulation.timeline);
    if targets.len() != model.k
        || targets.iter().any(|&target| !(1..=model.n).contains(&(target as usize)))
    {
        return Err(Error::invalid("targets", "must name one vertex for each particle"));
    }
    let targets: Vec<Vertex> = targets.iter().map(|target| target - 1).collect();
    Ok(judge_move(model, &timeline.world().graph, timeline.run().positions(), &targets).err())
}
