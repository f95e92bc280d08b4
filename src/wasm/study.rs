//! Studies, for the page.

use super::arguments;
use super::values::to_js;
use crate::analysis::Batch;
use crate::error::{Error, Result};
use crate::study::{self, Totals};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("study.d.ts");

/// Workers each make the same study and do some of its batches; the page adds them up.
#[wasm_bindgen]
pub struct Study(study::Study, Totals);

#[wasm_bindgen]
impl Study {
    #[wasm_bindgen(constructor)]
    pub fn new(
        kind: &str,
        #[wasm_bindgen(unchecked_param_type = "object")] fields: JsValue,
    ) -> Result<Self> {
        let study = study::Study::new(kind, &arguments::pairs(&fields)?)?;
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
        let batch = batch.ok_or_else(|| Error::invalid("batch", "is of another study"))?;
        self.1.add(index as u64, batch);
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "Chart")]
    pub fn chart(&self) -> JsValue {
        to_js(&self.0.chart(&self.1))
    }
}
