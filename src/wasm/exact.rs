//! Exact results for one setup.

use super::arguments;
use super::simulation::Series;
use super::values::{Numbers, to_js};
use crate::analysis::{self, ExactResults, Stationary, Verdict};
use crate::dynamics::Known;
use crate::error::Result;
use crate::process::{MAX_STEP, Schedule};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The mean of χ² against t, from the formula.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Theory {
    curve: Option<Series>,
    /// How many draws the curve is estimated from. Null if it is exact.
    draws: Option<usize>,
    /// Why there is no curve.
    why_not: Option<&'static str>,
}

/// The eigenvalues of the transition matrix P, and its gaps.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Modes {
    /// Real and imaginary parts in turn. One eigenvalue 1 and the lower half plane are left out.
    eigenvalues: Numbers,
    reversible: bool,
    /// Null unless P is reversible, or if the gap is lost in rounding.
    gap: Option<f64>,
    /// Null if the gap is lost in rounding.
    absolute_gap: Option<f64>,
    /// How many draws P is estimated from. Null if it is exact.
    draws: Option<usize>,
}

/// The eigenvalues, or a sentence that says why there are none.
#[derive(Serialize, Tsify)]
#[serde(untagged)]
#[tsify(missing_as_null)]
pub enum ModesOrReason {
    Modes(Modes),
    Reason(&'static str),
}

/// What theory says of one setup. Each result is computed when it is asked for.
#[wasm_bindgen]
pub struct Exact(ExactResults);

#[wasm_bindgen]
impl Exact {
    #[wasm_bindgen(constructor)]
    pub fn new(setup: JsValue) -> Result<Self> {
        ExactResults::new(arguments::model(&setup)?).map(Self)
    }

    pub fn permanent(&self) -> Option<String> {
        analysis::permanent(&self.0.model, &self.0.world).map(|count| count.to_string())
    }

    /// Undefined unless σ comes from a chain.
    pub fn verdict(&self) -> Option<Ts<Verdict>> {
        self.0.verdict().as_ref().map(to_js)
    }

    pub fn theory(&self) -> Ts<Theory> {
        to_js(&match self.0.theory() {
            Ok((spectrum, draws)) => {
                let times = Schedule::new(self.0.model.n).times(MAX_STEP);
                let means = spectrum.expected_chi2(&self.0.model, &times);
                let curve = Series::new(times.into_iter().zip(means));
                Theory { curve: Some(curve), draws, why_not: None }
            }
            Err(why) => Theory { curve: None, draws: None, why_not: Some(why) },
        })
    }

    pub fn modes(&self) -> Ts<ModesOrReason> {
        to_js(&match self.0.spectrum() {
            Ok((spectrum, draws)) => ModesOrReason::Modes(Modes {
                eigenvalues: spectrum.eigenvalues.iter().flat_map(|(z, _)| [z.re, z.im]).collect(),
                reversible: spectrum.is_reversible,
                gap: spectrum.gap(),
                absolute_gap: spectrum.absolute_gap(),
                draws,
            }),
            Err(why) => ModesOrReason::Reason(why),
        })
    }

    pub fn current(&self) -> Ts<Known> {
        to_js(&analysis::known_current(&self.0.model, &self.0.world))
    }

    pub fn stationary(&self) -> Option<Ts<Stationary>> {
        Stationary::new(&self.0.model, &self.0.world.graph).as_ref().map(to_js)
    }
}
