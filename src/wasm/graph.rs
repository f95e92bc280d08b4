//! A setup's graph and start, and the check of a step that is proposed by hand.

use super::arguments;
use super::simulation::Simulation;
use super::values::{Vertices, to_js};
use crate::analysis;
use crate::error::{Error, Result};
use crate::family::{Layout, grid_rows};
use crate::graph::Vertex;
use crate::process::{Crossings, check_move};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// All that can be drawn of a setup before its sampler is built.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct GraphFacts {
    n: usize,
    k: usize,
    birds: usize,
    /// The two ends of each edge in turn. Empty for the complete graph, which can have millions.
    ends: Vertices,
    edge_count: usize,
    complete: bool,
    directed: bool,
    /// Where the particles are at step 0.
    start: Vertices,
    grid_rows: usize,
    #[tsify(type = "LayoutName")]
    default_layout: Layout,
    /// Empty where the vertices go by their numbers.
    names: Vec<String>,
    /// Why χ² levels off, if it does.
    uneven: Option<&'static str>,
    /// Whether the graph has the ring 1, 2, …, n, round which the current is measured.
    ring: bool,
    /// Whether the graph is small enough for the flow along each edge to be counted.
    counts_flows: bool,
    /// Whether each particle moves as it would alone, whatever the others do.
    moves_as_alone: bool,
}

#[wasm_bindgen(js_name = describeGraph)]
pub fn describe_graph(setup: JsValue) -> Result<Ts<GraphFacts>> {
    let model = arguments::model(&setup)?;
    let graph = model.graph(0)?;
    let listed_edges = if graph.is_complete() { 0 } else { graph.edge_count() };
    Ok(to_js(&GraphFacts {
        n: model.n,
        k: model.k,
        birds: model.birds,
        ends: Vertices::ends_of(graph.edges().take(listed_edges)),
        edge_count: graph.edge_count(),
        complete: graph.is_complete(),
        directed: graph.is_directed(),
        start: Vertices::new(&model.positions(0)),
        grid_rows: grid_rows(model.n),
        default_layout: (model.family.layout)(&graph),
        names: model.family.values.names().to_vec(),
        uneven: analysis::why_uneven(&model, &graph),
        ring: model.family.ring,
        counts_flows: Crossings::fit(&graph),
        moves_as_alone: model.moves_as_alone(),
    }))
}

#[wasm_bindgen]
pub fn diameter(setup: JsValue) -> Result<Option<usize>> {
    Ok(arguments::model(&setup)?.graph(0)?.diameter())
}

/// Why χ² levels off on the setup's graph, if it does.
#[wasm_bindgen(js_name = whyUneven)]
pub fn why_uneven(setup: JsValue) -> Result<Option<String>> {
    let model = arguments::model(&setup)?;
    Ok(analysis::why_uneven(&model, &model.graph(0)?).map(String::from))
}

/// Why the particles cannot move to `targets` in one step, if they cannot.
#[wasm_bindgen(js_name = whyIllegal)]
pub fn why_illegal(
    Simulation { setup, timeline }: &Simulation,
    targets: &[u16],
) -> Result<Option<String>> {
    let model = setup.model();
    let is_vertex = |&target: &u16| (1..=model.n).contains(&target.into());
    if targets.len() != model.k || !targets.iter().all(is_vertex) {
        return Err(Error::invalid("targets", "must name one vertex for each particle"));
    }
    let targets: Vec<Vertex> = targets.iter().map(|target| target - 1).collect();
    Ok(check_move(model, &timeline.world().graph, timeline.run().positions(), &targets).err())
}
