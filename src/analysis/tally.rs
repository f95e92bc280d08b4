//! Adding up an ensemble's batches, always in the same order.

use super::fit::{Fit, Window, fit_curve, fit_groups};
use serde::Serialize;
use std::collections::BTreeMap;

/// Block means are kept for this many groups of whole units, which the fit resamples.
const MAX_GROUPS: usize = 1024;

/// The mean curve of some units, with their spread and each one's block means.
#[derive(Clone)]
pub struct Batch {
    units: f64,
    mean: Vec<f64>,
    /// The sum of squared deviations from the mean.
    scatter: Vec<f64>,
    blocks: Vec<f64>,
    pub(super) exact: bool,
}

impl Batch {
    pub(super) fn new(points: usize) -> Self {
        Self {
            units: 0.0,
            mean: vec![0.0; points],
            scatter: vec![0.0; points],
            blocks: Vec::new(),
            exact: true,
        }
    }

    pub(super) fn add(&mut self, curve: &[f64], blocks: &[f64]) {
        self.pool(1.0, curve);
        self.blocks.extend(blocks);
    }

    fn merge(&mut self, other: &Self) {
        self.pool(other.units, &other.mean);
        self.scatter.iter_mut().zip(&other.scatter).for_each(|(own, added)| *own += added);
        self.exact &= other.exact;
    }

    /// Takes in `units` more with mean `curve`, by the update that never subtracts large squares.
    fn pool(&mut self, units: f64, curve: &[f64]) {
        let (before, share) = (self.units, units / (self.units + units));
        for ((mean, scatter), value) in self.mean.iter_mut().zip(&mut self.scatter).zip(curve) {
            let gap = value - *mean;
            *mean += gap * share;
            *scatter += gap * gap * before * share;
        }
        self.units += units;
    }

    /// As plain numbers, to pass between workers.
    pub fn pack(&self) -> Vec<f64> {
        [&[self.units, self.exact as u8 as f64][..], &self.mean, &self.scatter, &self.blocks]
            .concat()
    }

    pub fn unpack(packed: &[f64], points: usize) -> Option<Self> {
        let ([units, exact], rest) = packed.split_first_chunk()?;
        let (mean, rest) = rest.split_at_checked(points)?;
        let (scatter, blocks) = rest.split_at_checked(points)?;
        Some(Self {
            units: *units,
            exact: *exact == 1.0,
            mean: mean.into(),
            scatter: scatter.into(),
            blocks: blocks.into(),
        })
    }
}

/// Lets batches out by number, however they came in.
#[derive(Default)]
struct Queue {
    next: u64,
    waiting: BTreeMap<u64, Batch>,
}

impl Queue {
    fn release(&mut self, index: u64, batch: Batch) -> impl Iterator<Item = Batch> {
        self.waiting.insert(index, batch);
        std::iter::from_fn(|| self.waiting.remove(&self.next).inspect(|_| self.next += 1))
    }
}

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
    /// The same fit to the exact curve.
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

    pub fn summary(&self, window: Window) -> Summary {
        let (measured, theory) = (&self.measured.1, &self.theory.1);
        let units = measured.units;
        let stderr = |scatter: &f64| (scatter / (units * (units - 1.0))).sqrt();
        let exact_curve = (theory.units > 0.0).then(|| theory.mean.clone());
        let dense = self.times.iter().zip(1..).take_while(|&(&time, t)| time == t).count();
        Summary {
            times: self.times.clone(),
            runs: units * self.runs_per_unit as f64,
            mean: measured.mean.clone(),
            stderr: (units > 1.0).then(|| measured.scatter.iter().map(stderr).collect()),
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
