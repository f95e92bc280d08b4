//! What the page needs of a simulation beyond the stepping API.

use super::simulation::{Simulation, from_one};
use super::values::{to_js, with_members};
use crate::analysis::why_uneven;
use crate::error::{Error, Result};
use crate::family::{Layout, grid_rows};
use crate::graph::Vertex;
use crate::process::judge_move;
use crate::sample::Method;
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("stage.d.ts");

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct World<'a> {
    edge_count: usize,
    complete: bool,
    directed: bool,
    grid_rows: usize,
    usual_layout: Layout,
    names: &'a [String],
    method: Method,
    uneven: Option<&'static str>,
}

#[wasm_bindgen(js_name = describeWorld, unchecked_return_type = "World")]
pub fn describe_world(simulation: &Simulation) -> JsValue {
    let (model, world) = (simulation.setup.model(), simulation.timeline.world());
    let graph = &world.graph;
    let listed = graph.edges().take(if graph.is_complete() { 0 } else { usize::MAX });
    let ends: Vec<u16> = listed.flat_map(|(from, to)| [from + 1, to + 1]).collect();
    let described = to_js(&World {
        edge_count: graph.edge_count(),
        complete: graph.is_complete(),
        directed: graph.is_directed(),
        grid_rows: grid_rows(model.n),
        usual_layout: (model.family.layout)(graph),
        names: model.family.values.names(),
        method: world.sampler.method(),
        uneven: why_uneven(model, graph),
    });
    with_members(described, &[("ends", ends.into())])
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
