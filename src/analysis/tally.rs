//! Adding up an ensemble's batches, always in the same order.

use super::batch::{Batch, Queue};
use super::fit::{Fit, FitWindow, fit_curve, fit_groups};
use serde::Serialize;

/// Block means are kept for this many groups of whole units, which the fit resamples.
const MAX_GROUPS: usize = 1024;

pub struct Tally {
    n: usize,
    times: Vec<u64>,
    blocks: usize,
    runs_per_unit: u64,
    measured: (Queue, Batch),
    theory: (Queue, Batch),
    /// Unit u adds its block means to group u mod [`MAX_GROUPS`].
    groups: Vec<Vec<f64>>,
}

/// An ensemble's results so far.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Summary {
    pub times: Vec<u64>,
    pub runs: f64,
    pub mean: Vec<f64>,
    /// `None` until there are two independent units.
    pub stderr: Option<Vec<f64>>,
    /// The mean of the exact curves of the first `theory_graphs` graphs.
    pub theory: Option<Vec<f64>>,
    pub theory_graphs: f64,
    /// Whether every draw was exact.
    pub exact: bool,
    /// How many blocks of n steps a fit can use.
    pub blocks: usize,
    pub fit: Option<Fit>,
    /// The exponent α of the exact curve, fitted over the same window.
    pub theory_alpha: Option<f64>,
}

impl Tally {
    pub(super) fn new(n: usize, times: Vec<u64>, blocks: usize, runs_per_unit: u64) -> Self {
        let empty = || (Queue::default(), Batch::new(times.len()));
        Self {
            n,
            blocks,
            runs_per_unit,
            measured: empty(),
            theory: empty(),
            groups: Vec::new(),
            times,
        }
    }

    pub fn points(&self) -> usize {
        self.times.len()
    }

    pub fn add_runs(&mut self, index: u64, batch: Batch) {
        let (queue, total) = &mut self.measured;
        for batch in queue.release(index, batch) {
            for (unit, means) in (total.units as u64..).zip(batch.blocks.chunks(self.blocks.max(1)))
            {
                match self.groups.get_mut((unit % MAX_GROUPS as u64) as usize) {
                    Some(sums) => sums.iter_mut().zip(means).for_each(|(sum, mean)| *sum += mean),
                    None => self.groups.push(means.to_vec()),
                }
            }
            total.merge(&batch);
        }
    }

    pub fn add_theory(&mut self, index: u64, batch: Batch) {
        let (queue, total) = &mut self.theory;
        queue.release(index, batch).for_each(|batch| total.merge(&batch));
    }

    pub fn summary(&self, window: FitWindow) -> Summary {
        let (measured, theory) = (&self.measured.1, &self.theory.1);
        let units = measured.units;
        let exact_curve = (theory.units > 0.0).then(|| theory.mean.clone());
        let dense = self.times.iter().zip(1..).take_while(|&(&time, t)| time == t).count();
        Summary {
            times: self.times.clone(),
            runs: units * self.runs_per_unit as f64,
            mean: measured.mean.clone(),
            stderr: measured.stderr(),
            theory_alpha: exact_curve
                .as_ref()
                .and_then(|curve| fit_curve(&curve[..dense], self.n, window)),
            theory: exact_curve,
            theory_graphs: theory.units,
            exact: measured.exact,
            blocks: self.blocks,
            fit: fit_groups(&self.groups, units, self.n, window),
        }
    }
}
