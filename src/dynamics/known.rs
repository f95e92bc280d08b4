//! The closed forms that a dynamics may have for motion on a ring.

/// The parameters on which the closed forms depend.
#[derive(Clone, Copy)]
pub struct RingSetup {
    pub n: f64,
    pub k: f64,
    pub hop: f64,
    pub has_random_start: bool,
}

impl RingSetup {
    /// The density ρ = k/n.
    pub fn density(self) -> f64 {
        self.k / self.n
    }
}

/// A closed form: its exact value for this n, and its limit as n grows.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Known {
    pub exact: Option<f64>,
    pub large_n: Option<f64>,
}

impl Known {
    pub const NOTHING: Self = Self { exact: None, large_n: None };

    pub fn exactly(value: f64) -> Self {
        Self { exact: Some(value), large_n: None }
    }

    pub fn for_large_n(value: Option<f64>) -> Self {
        Self { exact: None, large_n: value }
    }
}
