//! Ensembles, for the Experiment view.

use super::arguments;
use super::values::to_js;
use crate::analysis::{self, Batch, EnsembleSize, FitWindow, Summary};
use crate::error::{Error, Result};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// Each worker makes the same ensemble and runs some of its batches. The page adds them up.
#[wasm_bindgen]
pub struct Ensemble {
    ensemble: analysis::Ensemble,
    tally: analysis::Tally,
}

#[wasm_bindgen]
impl Ensemble {
    #[wasm_bindgen(constructor)]
    pub fn new(setup: JsValue, size: Ts<EnsembleSize>) -> Result<Self> {
        let size = arguments::whole_numbers("size", &size)?;
        let ensemble = analysis::Ensemble::new(&arguments::model(&setup)?, size)?;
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

    /// A batch of the exact curve, or a sentence that says why there is no such curve.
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

    pub fn summary(&self, window: Ts<FitWindow>) -> Result<Ts<Summary>> {
        Ok(to_js(&self.tally.summary(arguments::whole_numbers("window", &window)?)))
    }

    fn unpack(&self, packed: &[f64]) -> Result<Batch> {
        Batch::unpack(packed, self.tally.points())
            .ok_or_else(|| Error::invalid("batch", "belongs to another ensemble"))
    }
}
