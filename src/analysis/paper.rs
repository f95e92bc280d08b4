//! The experiment of the paper's figure of χ² against t.

#[derive(serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Paper {
    pub n: usize,
    pub k: usize,
    /// There is a curve for each l from 0 to this.
    pub max_matches: usize,
    /// The paper's sampler, then its definition.
    pub dynamics: [&'static str; 2],
}

pub const PAPER: Paper = Paper { n: 64, k: 16, max_matches: 4, dynamics: ["sis", "uniform"] };
