//! Theory, the census of samplers and ensembles, for the page.

use super::arguments::{self, model};
use super::simulation::{from_one, series_to_js};
use super::values::{object, to_js};
use crate::analysis::{self, Batch, EnsembleSize, ExactResults, FitWindow, Stationary};
use crate::error::{Error, Result};
use crate::graph::Graph;
use crate::process::{MAX_STEP, Model, Schedule};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("analysis.d.ts");

/// What theory says of one setup, each part computed when asked for.
#[wasm_bindgen]
pub struct Exact(ExactResults);

#[wasm_bindgen]
impl Exact {
    #[wasm_bindgen(constructor)]
    pub fn new(setup: JsValue) -> Result<Self> {
        ExactResults::new(model(&setup)?).map(Self)
    }

    pub fn permanent(&self) -> Option<String> {
        analysis::permanent(&self.0.model, &self.0.world).as_ref().map(ToString::to_string)
    }

    #[wasm_bindgen(unchecked_return_type = "Trust | null")]
    pub fn verdict(&self) -> JsValue {
        to_js(&self.0.verdict())
    }

    #[wasm_bindgen(unchecked_return_type = "Theory")]
    pub fn theory(&self) -> JsValue {
        let (curve, draws, why_not) = match self.0.theory() {
            Ok((spectrum, draws)) => {
                let times = Schedule::new(self.0.model.n).times(MAX_STEP);
                let means = spectrum.expected_chi2(&self.0.model, &times);
                (series_to_js(times.into_iter().zip(means)), draws, None)
            }
            Err(why) => (JsValue::NULL, None, Some(why)),
        };
        object(&[("curve", curve), ("draws", to_js(&draws)), ("whyNot", to_js(&why_not))])
    }

    /// A string says why there are none.
    #[wasm_bindgen(unchecked_return_type = "Modes | string")]
    pub fn modes(&self) -> JsValue {
        self.0.spectrum().map_or_else(JsValue::from, |(spectrum, draws)| {
            let parts = spectrum.eigenvalues.iter().flat_map(|(z, _)| [z.re, z.im]);
            object(&[
                ("eigenvalues", parts.collect::<Vec<_>>().into()),
                ("reversible", spectrum.is_reversible.into()),
                ("gap", to_js(&spectrum.gap())),
                ("absoluteGap", to_js(&spectrum.absolute_gap())),
                ("draws", to_js(&draws)),
            ])
        })
    }

    #[wasm_bindgen(unchecked_return_type = "Known")]
    pub fn current(&self) -> JsValue {
        to_js(&analysis::known_current(&self.0.model, &self.0.world))
    }

    #[wasm_bindgen(unchecked_return_type = "Stationary | null")]
    pub fn stationary(&self) -> JsValue {
        to_js(&Stationary::new(&self.0.model, &self.0.world.graph))
    }
}

#[wasm_bindgen]
pub fn diameter(setup: JsValue) -> Result<Option<usize>> {
    Ok(model(&setup)?.graph(0)?.diameter())
}

/// The pass of Algorithm S that ends in the rotation i → i + `shift` of a cycle.
#[wasm_bindgen(js_name = traceRotation, unchecked_return_type = "TracedRow[]")]
pub fn trace_rotation(setup: JsValue, shift: usize) -> Result<JsValue> {
    let model = model(&setup)?;
    let sigma: Vec<_> = (0..model.n).map(|vertex| ((vertex + shift) % model.n) as u16).collect();
    Ok(to_js(&analysis::trace_towards(&model, &model.graph(0)?, &sigma)))
}

/// Makes `count` tries from the start, numbered on from `first`.
#[wasm_bindgen(js_name = chooseFreely, unchecked_return_type = "{ targets: Uint16Array, clear: number }")]
pub fn choose_freely(setup: JsValue, first: u32, count: u32) -> Result<JsValue> {
    let model = model(&setup)?;
    let (graph, positions) = (model.graph(0)?, model.positions(0));
    let (mut last, mut clear) = (Vec::new(), 0);
    for index in u64::from(first)..u64::from(first) + u64::from(count) {
        let (targets, is_clear) = analysis::choose_freely(model.seed, &graph, &positions, index);
        (last, clear) = (targets, clear + u32::from(is_clear));
    }
    Ok(object(&[("targets", from_one(&last).into()), ("clear", clear.into())]))
}

/// Why χ² levels off on the setup's graph, if it does.
#[wasm_bindgen(js_name = whyUneven)]
pub fn why_uneven(setup: JsValue) -> Result<Option<String>> {
    let model = model(&setup)?;
    Ok(analysis::why_uneven(&model, &model.graph(0)?).map(String::from))
}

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
        let model = model(&setup)?;
        let graph = model.graph(0)?;
        Ok(Self { census: analysis::Census::new(&model, graph.clone()), model, graph })
    }

    /// Gives each sampler `attempts` more attempts, or as many as fit in `budget` milliseconds.
    #[wasm_bindgen(unchecked_return_type = "CensusReport")]
    pub fn advance(&mut self, attempts: u32, budget: JsValue) -> Result<JsValue> {
        let has_time = arguments::clock(&budget)?;
        (0..attempts)
            .take_while(|done| done % 16 != 0 || has_time())
            .for_each(|_| self.census.attempt());
        Ok(to_js(self.census.report()))
    }

    #[wasm_bindgen(unchecked_return_type = "TracedRow[]")]
    pub fn trace(&self, index: u32) -> JsValue {
        to_js(&analysis::trace(&self.model, &self.graph, index.into()))
    }
}

/// Workers each make the same ensemble and do some of its batches; the page tallies them.
#[wasm_bindgen]
pub struct Ensemble {
    ensemble: analysis::Ensemble,
    tally: analysis::Tally,
}

#[wasm_bindgen]
impl Ensemble {
    #[wasm_bindgen(constructor)]
    pub fn new(
        setup: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Size")] size: JsValue,
    ) -> Result<Self> {
        let [steps, runs, graphs] = arguments::counts(&size, ["steps", "runs", "graphs"])?;
        let ensemble =
            analysis::Ensemble::new(&model(&setup)?, EnsembleSize { steps, runs, graphs })?;
        Ok(Self { tally: ensemble.tally(), ensemble })
    }

    #[wasm_bindgen(getter, js_name = batchCount)]
    pub fn batch_count(&self) -> f64 {
        self.ensemble.batch_count() as f64
    }

    #[wasm_bindgen(getter, js_name = theoryBatchCount)]
    pub fn theory_batch_count(&self) -> f64 {
        self.ensemble.theory_batch_count() as f64
    }

    #[wasm_bindgen(js_name = runBatch)]
    pub fn run_batch(&self, index: f64) -> Result<Vec<f64>> {
        Ok(self.ensemble.run_batch(index as u64)?.pack())
    }

    /// A string says why there is no exact curve.
    #[wasm_bindgen(js_name = theoryBatch, unchecked_return_type = "Float64Array | string")]
    pub fn theory_batch(&self, index: f64) -> Result<JsValue> {
        Ok(self
            .ensemble
            .theory_batch(index as u64)?
            .map_or_else(JsValue::from, |batch| batch.pack().into()))
    }

    #[wasm_bindgen(js_name = addRuns)]
    pub fn add_runs(&mut self, index: f64, packed: &[f64]) -> Result<()> {
        self.unpack(packed).map(|batch| self.tally.add_runs(index as u64, batch))
    }

    #[wasm_bindgen(js_name = addTheory)]
    pub fn add_theory(&mut self, index: f64, packed: &[f64]) -> Result<()> {
        self.unpack(packed).map(|batch| self.tally.add_theory(index as u64, batch))
    }

    #[wasm_bindgen(unchecked_return_type = "Summary")]
    pub fn summary(
        &self,
        #[wasm_bindgen(unchecked_param_type = "FitWindow")] window: JsValue,
    ) -> Result<JsValue> {
        let [first, last] =
            arguments::counts(&window, ["first", "last"])?.map(|block| block as usize);
        Ok(to_js(&self.tally.summary(FitWindow { first, last })))
    }

    fn unpack(&self, packed: &[f64]) -> Result<Batch> {
        Batch::unpack(packed, self.tally.points())
            .ok_or_else(|| Error::invalid("batch", "is of another ensemble"))
    }
}
