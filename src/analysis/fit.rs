//! The exponent α of χ² ~ t^(−α).
//!
//! The curve is averaged over blocks of n steps, which removes the beats; α is minus the
//! least-squares slope of log block mean against log block centre.

use crate::random::{Purpose, Random};
use serde::{Deserialize, Serialize};

const RESAMPLES: usize = 200;

/// The blocks to fit, counted from 1, both ends included.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FitWindow {
    pub first: usize,
    pub last: usize,
}

impl Default for FitWindow {
    fn default() -> Self {
        Self { first: 2, last: 16 }
    }
}

impl FitWindow {
    /// How many steps a run on `n` vertices needs to reach the end of the window.
    pub fn steps(self, n: usize) -> u64 {
        (self.last * n) as u64
    }

    fn select(self, blocks: &[f64]) -> Option<&[f64]> {
        blocks.get(self.first.checked_sub(1)?..self.last).filter(|blocks| blocks.len() > 1)
    }
}

/// χ² ≈ amplitude · t^(−alpha) for t from `from` to `to`.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Fit {
    pub alpha: f64,
    /// One standard error, from resampling whole runs: the points of one curve are correlated.
    pub error: Option<f64>,
    pub amplitude: f64,
    pub from: usize,
    pub to: usize,
}

/// (α, amplitude) of the power law through the window's block means. `None` if any mean is 0.
fn power_law(means: &[f64], n: usize, window: FitWindow) -> Option<(f64, f64)> {
    let centre = |block: usize| ((block - 1) * n) as f64 + (n + 1) as f64 / 2.0;
    let points: Vec<_> =
        (window.first..).zip(means).map(|(block, mean)| (centre(block).ln(), mean.ln())).collect();
    let average = |term: &dyn Fn(f64, f64) -> f64| {
        points.iter().map(|&(x, y)| term(x, y)).sum::<f64>() / points.len() as f64
    };
    let (x0, y0) = (average(&|x, _| x), average(&|_, y| y));
    let slope = average(&|x, y| (x - x0) * (y - y0)) / average(&|x, _| (x - x0) * (x - x0));
    slope.is_finite().then(|| (-slope, (y0 - slope * x0).exp()))
}

/// α of a curve known at every t from 1.
pub fn fit_curve(curve: &[f64], n: usize, window: FitWindow) -> Option<f64> {
    let blocks: Vec<f64> =
        curve.chunks_exact(n).map(|block| block.iter().sum::<f64>() / n as f64).collect();
    power_law(window.select(&blocks)?, n, window).map(|(alpha, _)| alpha)
}

/// The fit to `units` independent curves, whose block means are summed in `groups`.
pub fn fit_groups(groups: &[Vec<f64>], units: f64, n: usize, window: FitWindow) -> Option<Fit> {
    let groups: Vec<&[f64]> =
        groups.iter().map(|group| window.select(group)).collect::<Option<_>>()?;
    let width = groups.first()?.len();
    let fit = |chosen: &mut dyn Iterator<Item = &[f64]>| {
        let mut sums = vec![0.0; width];
        chosen.for_each(|group| sums.iter_mut().zip(group).for_each(|(sum, mean)| *sum += mean));
        power_law(&sums, n, window)
    };
    let (alpha, amplitude) = fit(&mut groups.iter().copied())?;
    let mut random = Random::new(0, Purpose::Resampling, 0);
    let squared_deviation =
        |_| Some((fit(&mut groups.iter().map(|_| random.pick(&groups)))?.0 - alpha).powi(2));
    let sum_of_squares: Option<f64> = (0..RESAMPLES).map(squared_deviation).sum();
    Some(Fit {
        alpha,
        error: sum_of_squares
            .filter(|_| groups.len() > 1)
            .map(|sum_of_squares| (sum_of_squares / RESAMPLES as f64).sqrt()),
        amplitude: amplitude / units,
        from: (window.first - 1) * n + 1,
        to: window.last * n,
    })
}
