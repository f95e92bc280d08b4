//! Ways to draw a step, counted and played slowly, for the Samplers view and the lessons.

use super::arguments;
use super::values::{Vertices, to_js};
use crate::analysis::{self, CensusReport, TracedRow};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::process::Model;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Census {
    model: Model,
    graph: Graph,
    census: analysis::Census,
}

#[wasm_bindgen]
impl Census {
    #[wasm_bindgen(constructor)]
    pub fn new(setup: JsValue) -> Result<Self> {
        let model = arguments::model(&setup)?;
        let graph = model.graph(0)?;
        Ok(Self { census: analysis::Census::new(&model, graph.clone()), model, graph })
    }

    /// Gives each sampler `attempts` more attempts, or as many as fit in `budget` milliseconds.
    pub fn advance(&mut self, attempts: u32, budget: JsValue) -> Result<Ts<CensusReport>> {
        let has_time = arguments::clock(&budget)?;
        (0..attempts)
            .take_while(|done| done % 16 != 0 || has_time())
            .for_each(|_| self.census.attempt());
        Ok(to_js(self.census.report()))
    }

    /// Pass number `index` of Algorithm S, row by row.
    pub fn trace(&self, index: u32) -> Vec<Ts<TracedRow>> {
        analysis::trace(&self.model, &self.graph, index.into()).iter().map(to_js).collect()
    }
}

/// The pass of Algorithm S that ends in the rotation i → i + `shift` of a cycle.
#[wasm_bindgen(js_name = traceRotation)]
pub fn trace_rotation(setup: JsValue, shift: usize) -> Result<Vec<Ts<TracedRow>>> {
    let model = arguments::model(&setup)?;
    let sigma: Vec<_> = (0..model.n).map(|vertex| ((vertex + shift) % model.n) as Vertex).collect();
    Ok(analysis::trace_towards(&model, &model.graph(0)?, &sigma).iter().map(to_js).collect())
}

/// The outcome of tries in which each particle chooses without regard to the others.
#[derive(Serialize, Tsify)]
pub struct FreeChoices {
    /// The vertices chosen in the last try.
    targets: Vertices,
    /// How many of the tries had no collision.
    clear: u32,
}

/// Makes `count` tries from the start, numbered on from `first`.
#[wasm_bindgen(js_name = chooseFreely)]
pub fn choose_freely(setup: JsValue, first: u32, count: u32) -> Result<Ts<FreeChoices>> {
    let model = arguments::model(&setup)?;
    let graph = model.graph(0)?;
    let positions = model.positions(0);
    let mut last_targets = Vec::new();
    let mut clear = 0;
    for index in u64::from(first)..u64::from(first) + u64::from(count) {
        let (targets, is_clear) = analysis::choose_freely(model.seed, &graph, &positions, index);
        last_targets = targets;
        clear += u32::from(is_clear);
    }
    Ok(to_js(&FreeChoices { targets: Vertices::new(&last_targets), clear }))
}
