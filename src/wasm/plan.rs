//! Plans of ensembles, for the Experiment view.

use super::arguments;
use super::values::to_js;
use crate::error::{Error, Result};
use crate::plan::{Plan, PlanSettings};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// Lists the ensembles of the plan of that name. Builds nothing, so it is quick.
#[wasm_bindgen(js_name = makePlan)]
pub fn make_plan(
    name: &str,
    #[wasm_bindgen(unchecked_param_type = "object")] setup: JsValue,
    settings: Ts<PlanSettings>,
) -> Result<Ts<Plan>> {
    let settings =
        settings.to_rust().map_err(|error| Error::invalid("settings", error.to_string()))?;
    Ok(to_js(&Plan::new(name, &arguments::setup(&setup)?, settings)?))
}
