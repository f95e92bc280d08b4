//! Studies, for the page.

use super::arguments;
use super::values::to_js;
use crate::analysis::Batch;
use crate::error::{Error, Result};
use crate::study::{self, Chart, Totals};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// Workers each make the same study and do some of its batches; the page adds them up.
#[wasm_bindgen]
pub struct Study(study::Study, Totals);

#[wasm_bindgen]
impl Study {
    #[wasm_bindgen(constructor)]
    pub fn new(
        name: &str,
        #[wasm_bindgen(unchecked_param_type = "object")] parameters: JsValue,
    ) -> Result<Self> {
        let study = study::Study::new(name, &arguments::pairs(&parameters)?)?;
        let totals = study.totals();
        Ok(Self(study, totals))
    }

    #[wasm_bindgen(getter, js_name = batchCount)]
    pub fn batch_count(&self) -> f64 {
        self.0.batch_count() as f64
    }

    #[wasm_bindgen(js_name = runBatch)]
    pub fn run_batch(&self, index: f64) -> Result<Vec<f64>> {
        Ok(self.0.run_batch(index as u64)?.pack())
    }

    pub fn add(&mut self, index: f64, packed: &[f64]) -> Result<()> {
        let batch = self.0.points_of(index as u64).and_then(|points| Batch::unpack(packed, points));
        let batch = batch.ok_or_else(|| Error::invalid("batch", "belongs to another study"))?;
        self.1.add(index as u64, batch);
        Ok(())
    }

    pub fn chart(&self) -> Ts<Chart> {
        to_js(&self.0.chart(&self.1))
    }
}
