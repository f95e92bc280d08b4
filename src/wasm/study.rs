//! Studies, for the page.

use super::arguments;
use super::values::to_js;
use crate::analysis::Batch;
use crate::error::{Error, Result};
use crate::study::{self, Chart, Totals};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// Each worker makes the same study and runs some of its batches. The page adds them up.
#[wasm_bindgen]
pub struct Study {
    study: study::Study,
    totals: Totals,
}

#[wasm_bindgen]
impl Study {
    #[wasm_bindgen(constructor)]
    pub fn new(
        name: &str,
        #[wasm_bindgen(unchecked_param_type = "object")] parameters: JsValue,
    ) -> Result<Self> {
        let study = study::Study::new(name, &arguments::pairs(&parameters)?)?;
        let totals = study.totals();
        Ok(Self { study, totals })
    }

    #[wasm_bindgen(getter, js_name = batchCount)]
    pub fn batch_count(&self) -> f64 {
        self.study.batch_count() as f64
    }

    #[wasm_bindgen(js_name = runBatch)]
    pub fn run_batch(&self, index: f64) -> Result<Vec<f64>> {
        Ok(self.study.run_batch(index as u64)?.pack())
    }

    pub fn add(&mut self, index: f64, packed: &[f64]) -> Result<()> {
        let points = self.study.point_count(index as u64);
        let batch = points.and_then(|points| Batch::unpack(packed, points));
        let batch = batch.ok_or_else(|| Error::invalid("batch", "belongs to another study"))?;
        self.totals.add(index as u64, batch);
        Ok(())
    }

    pub fn chart(&self) -> Ts<Chart> {
        to_js(&self.study.chart(&self.totals))
    }
}
