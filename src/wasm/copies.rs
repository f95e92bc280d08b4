//! `Copies` of the public API, and what the page measures on them.

use super::arguments;
use super::values::{Numbers, to_js};
use crate::error::Result;
use crate::mixing::{self, Histograms, Observer};
use crate::process::MAX_STEP;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Many independent runs on one graph from one start, which advance together.
///
/// A bad argument throws an `Error` that names the cause, and changes nothing. If a step meets dead
/// ends for too long, that call and every later one throws an `Error` named `StallError`.
#[wasm_bindgen]
pub struct Copies(Observer);

#[wasm_bindgen]
impl Copies {
    /// Places `count` copies of a setup or a link at step 0. Without a count there are 1,000, or
    /// fewer where steps are slow.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_optional_param_type = "Setup | string")] setup: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "number")] count: JsValue,
    ) -> Result<Self> {
        let count = (!count.is_undefined()).then(|| arguments::copies(&count)).transpose()?;
        Ok(Self(Observer::new(crate::copies::Copies::new(&arguments::model(&setup)?, count)?)))
    }

    /// Takes `steps` steps in every copy, or as many as fit in `budget` milliseconds. Returns how
    /// many it took.
    pub fn advance(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "number")] steps: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "number")] budget: JsValue,
    ) -> Result<f64> {
        let before = self.t();
        let target = self.0.copies.t() + arguments::steps("steps", &steps)?;
        let has_time = arguments::clock(&budget)?;
        self.0.copies.advance_to(target.min(MAX_STEP), |_| has_time())?;
        Ok(self.t() - before)
    }

    /// The present step.
    #[wasm_bindgen(getter)]
    pub fn t(&self) -> f64 {
        self.0.copies.t() as f64
    }

    /// The number of copies.
    #[wasm_bindgen(getter)]
    pub fn count(&self) -> usize {
        self.0.copies.count()
    }

    /// False where steps come from the worm chain, which only approximates their law.
    #[wasm_bindgen(getter)]
    pub fn exact(&self) -> bool {
        self.0.copies.world().sampler.method().is_exact()
    }

    /// For each vertex, the share of the copies in which it holds a particle.
    pub fn density(&self) -> Result<Vec<f64>> {
        self.0.copies.density()
    }
}

/// Takes the copies back to step 0.
#[wasm_bindgen(js_name = resetCopies)]
pub fn reset_copies(Copies(observer): &mut Copies) {
    observer.copies.reset();
}

/// The density of each vertex: measured, and as far as theory knows it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Profile {
    mean: Numbers,
    stderr: Option<Numbers>,
    exact: Option<Numbers>,
    large_n: Option<Numbers>,
}

#[wasm_bindgen(js_name = profileOf)]
pub fn profile_of(Copies(observer): &mut Copies) -> Result<Ts<Profile>> {
    let mixing::Profile { mean, stderr, exact, large_n } = observer.profile()?;
    Ok(to_js(&Profile {
        mean: Numbers::from_iter(mean),
        stderr: stderr.map(Numbers::from_iter),
        exact: exact.map(Numbers::from_iter),
        large_n: large_n.map(Numbers::from_iter),
    }))
}

/// Why each way of finding the distance from equilibrium is closed. Null where it is open.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct WhyNoDistance {
    bound: Option<&'static str>,
    exact: Option<&'static str>,
}

#[wasm_bindgen(js_name = whyNoDistance)]
pub fn why_no_distance(Copies(observer): &Copies) -> Ts<WhyNoDistance> {
    let exact = mixing::ExactDistance::why_not(observer.copies.model(), observer.copies.world());
    to_js(&WhyNoDistance { bound: observer.why_no_bound(), exact })
}

/// A lower bound on the distance from equilibrium.
#[derive(Serialize, Tsify)]
pub struct LowerBound {
    value: f64,
    stderr: f64,
    histograms: Histograms,
}

/// Ask `whyNoDistance` first.
#[wasm_bindgen(js_name = lowerBoundOf)]
pub fn lower_bound_of(Copies(observer): &mut Copies) -> Ts<LowerBound> {
    let mixing::LowerBound { value, stderr, histograms } = observer.lower_bound();
    to_js(&LowerBound { value, stderr, histograms })
}

/// The exact distance from equilibrium, step by step. If it is unknown, the constructor throws the
/// reason as a string.
#[wasm_bindgen]
pub struct ExactDistance(mixing::ExactDistance);

#[wasm_bindgen]
impl ExactDistance {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Setup | string")] setup: JsValue,
    ) -> std::result::Result<Self, JsValue> {
        let model = arguments::model(&setup)?;
        Ok(Self(mixing::ExactDistance::new(&model, &model.world(0)?)?))
    }

    pub fn step(&mut self) {
        self.0.step();
    }

    #[wasm_bindgen(getter)]
    pub fn t(&self) -> f64 {
        self.0.t() as f64
    }

    #[wasm_bindgen(getter)]
    pub fn distance(&self) -> f64 {
        self.0.distance()
    }

    /// The number of chances that a step multiplies.
    #[wasm_bindgen(getter, js_name = workOfStep)]
    pub fn work_of_step(&self) -> f64 {
        self.0.work_of_step() as f64
    }
}
