//! What the page needs to set a run up: its graph and start, and the judging of a step by hand.

use super::arguments;
use super::simulation::{Simulation, from_one};
use super::values::{to_js, with_members};
use crate::analysis::why_uneven;
use crate::error::{Error, Result};
use crate::family::{Layout, grid_rows};
use crate::graph::{Edge, Vertex};
use crate::process::{Crossings, check_move};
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
    default_layout: Layout,
    names: &'a [String],
    uneven: Option<&'static str>,
    ring: bool,
    counts_flows: bool,
    moves_as_alone: bool,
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
        default_layout: (model.family.layout)(&graph),
        names: model.family.values.names(),
        uneven: why_uneven(&model, &graph),
        ring: model.family.ring,
        counts_flows: Crossings::fit(&graph),
        moves_as_alone: model.moves_as_alone(),
    });
    Ok(with_members(described, &[("ends", ends), ("start", from_one(&model.positions(0)).into())]))
}

pub fn ends_of(edges: impl Iterator<Item = Edge>) -> JsValue {
    edges.flat_map(|(from, to)| [from + 1, to + 1]).collect::<Vec<u16>>().into()
}

/// Why the particles cannot move to `targets` in one step, if they cannot.
#[wasm_bindgen(js_name = whyIllegal)]
pub fn why_illegal(simulation: &Simulation, targets: &[u16]) -> Result<Option<String>> {
    let (model, timeline) = (simulation.setup.model(), &simulation.timeline);
    if targets.len() != model.k
        || targets.iter().any(|&target| !(1..=model.n).contains(&(target as usize)))
    {
        return Err(Error::invalid("targets", "must name one vertex for each particle"));
    }
    let targets: Vec<Vertex> = targets.iter().map(|target| target - 1).collect();
    Ok(check_move(model, &timeline.world().graph, timeline.run().positions(), &targets).err())
}
