//! A study's results, ready to be drawn or tabled. Text is in the page's notation, where `*x*`
//! is italic.

use crate::analysis::Batch;
use crate::dynamics::Known;
use serde::Serialize;

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Chart {
    pub title: &'static str,
    /// States the parameters and the seed, so that the chart can be made again.
    pub caption: String,
    pub x_axis: Axis,
    pub y_axis: Axis,
    pub curves: Vec<ChartCurve>,
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Axis {
    /// The heading of the axis' column in a CSV file.
    pub name: &'static str,
    pub label: &'static str,
    pub log: bool,
}

#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ChartCurve {
    pub dynamics: &'static str,
    pub label: String,
    /// Whether every draw was exact.
    pub exact: bool,
    pub points: Vec<ChartPoint>,
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct ChartPoint {
    pub x: f64,
    pub runs: f64,
    /// `None` until the point is measured, or if it cannot be.
    pub mean: Option<f64>,
    pub stderr: Option<f64>,
    pub known: Known,
}

impl ChartPoint {
    pub(super) fn all(points: &[(f64, Known)], total: &Batch) -> Vec<Self> {
        let stderr = total.stderr();
        let point = |(index, &(x, known)): (usize, _)| {
            let mean = Some(total.mean[index]).filter(|mean| total.units > 0.0 && !mean.is_nan());
            let stderr = mean.and(stderr.as_ref()).map(|stderr| stderr[index]);
            Self { x, runs: total.units, mean, stderr, known }
        };
        points.iter().enumerate().map(point).collect()
    }
}
