//! Means and standard errors, gathered from batches that may be computed on any thread, in any
//! order.

use std::collections::BTreeMap;

/// The mean curve of some independent units (runs, or whole graphs), with their variance and the
/// block means of each unit.
#[derive(Clone)]
pub struct Batch {
    pub units: f64,
    pub mean: Vec<f64>,
    /// The sum of squared deviations from the mean.
    squared_deviations: Vec<f64>,
    pub blocks: Vec<f64>,
    pub exact: bool,
}

impl Batch {
    pub fn new(points: usize) -> Self {
        Self {
            units: 0.0,
            mean: vec![0.0; points],
            squared_deviations: vec![0.0; points],
            blocks: Vec::new(),
            exact: true,
        }
    }

    pub fn add(&mut self, curve: &[f64], blocks: &[f64]) {
        self.pool(1.0, curve);
        self.blocks.extend(blocks);
    }

    pub fn merge(&mut self, other: &Self) {
        self.pool(other.units, &other.mean);
        self.squared_deviations
            .iter_mut()
            .zip(&other.squared_deviations)
            .for_each(|(own, added)| *own += added);
        self.exact &= other.exact;
    }

    /// Adds `units` more units, whose mean is `curve`. Updating the mean and the squared deviations
    /// directly avoids subtracting two large sums of squares.
    fn pool(&mut self, units: f64, curve: &[f64]) {
        let before = self.units;
        let share = units / (self.units + units);
        for ((mean, squared_deviations), value) in
            self.mean.iter_mut().zip(&mut self.squared_deviations).zip(curve)
        {
            let deviation = value - *mean;
            *mean += deviation * share;
            *squared_deviations += deviation * deviation * before * share;
        }
        self.units += units;
    }

    /// The standard error of each point of the mean curve. `None` until there are two units.
    pub fn stderr(&self) -> Option<Vec<f64>> {
        let stderr = |squared_deviations: &f64| {
            (squared_deviations / (self.units * (self.units - 1.0))).sqrt()
        };
        (self.units > 1.0).then(|| self.squared_deviations.iter().map(stderr).collect())
    }

    /// The batch as plain numbers, so that it can pass between workers.
    pub fn pack(&self) -> Vec<f64> {
        [
            &[self.units, self.exact as u8 as f64][..],
            &self.mean,
            &self.squared_deviations,
            &self.blocks,
        ]
        .concat()
    }

    pub fn unpack(packed: &[f64], points: usize) -> Option<Self> {
        let ([units, exact], rest) = packed.split_first_chunk()?;
        let (mean, rest) = rest.split_at_checked(points)?;
        let (squared_deviations, blocks) = rest.split_at_checked(points)?;
        Some(Self {
            units: *units,
            exact: *exact == 1.0,
            mean: mean.into(),
            squared_deviations: squared_deviations.into(),
            blocks: blocks.into(),
        })
    }
}

/// Releases batches in the order of their indices, whatever order they arrive in.
#[derive(Default)]
pub struct Queue {
    next: u64,
    waiting: BTreeMap<u64, Batch>,
}

impl Queue {
    pub fn release(&mut self, index: u64, batch: Batch) -> impl Iterator<Item = Batch> {
        self.waiting.insert(index, batch);
        std::iter::from_fn(|| self.waiting.remove(&self.next).inspect(|_| self.next += 1))
    }
}
