//! Many runs of one model, divided into batches that any thread or worker can do in any order.
//!
//! The division depends only on the ensemble's size, and every run has its own random stream. The
//! result is therefore the same however the batches are shared out.

use super::batch::Batch;
use super::spectrum::Spectrum;
use super::stationary::why_uneven;
use super::tally::Tally;
use crate::error::{Error, Result};
use crate::process::{Model, Run, Schedule, World};
use std::ops::Range;
use std::sync::OnceLock;

/// A batch is about this many steps × vertices: a few milliseconds.
const BATCH_WORK: u64 = 1 << 21;

/// `runs` runs of `steps` steps on each of `graphs` graphs.
#[derive(Clone, Copy, serde::Serialize, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct EnsembleSize {
    pub steps: u64,
    pub runs: u64,
    pub graphs: u64,
}

impl EnsembleSize {
    pub const DEFAULT_RUNS: u64 = 1000;
    pub const MAX_STEPS: u64 = 1_000_000_000;
    /// The limit on the number of runs, and on the number of graphs.
    pub const MAX_COUNT: u64 = 1_000_000;
    /// χ² is averaged over blocks of n steps, up to this many, for fitting.
    pub const MAX_BLOCKS: u64 = 64;
}

/// Standard errors come from the spread between independent *units*. If the graphs differ, a unit is
/// a graph with all its runs, because runs on one graph are correlated. Otherwise it is a single run.
pub struct Ensemble {
    model: Model,
    times: Vec<u64>,
    blocks: usize,
    units: u64,
    runs_per_unit: u64,
    units_per_batch: u64,
    /// The graph and its sampler, if all the runs use the same graph.
    shared_world: Option<OnceLock<Result<World>>>,
    why_uneven: OnceLock<Option<&'static str>>,
}

impl Ensemble {
    pub fn new(model: &Model, EnsembleSize { steps, runs, graphs }: EnsembleSize) -> Result<Self> {
        for (key, value, max) in [
            ("steps", steps, EnsembleSize::MAX_STEPS),
            ("runs", runs, EnsembleSize::MAX_COUNT),
            ("graphs", graphs, EnsembleSize::MAX_COUNT),
        ] {
            if !(1..=max).contains(&value) {
                return Err(Error::invalid(key, format!("must be from 1 to {max}, not {value}")));
            }
        }
        if model.k == 0 {
            return Err(Error::invalid(
                "k",
                "χ² is undefined without particles, so there is nothing to average",
            ));
        }
        let n = model.n as u64;
        let graphs_differ = graphs > 1 && (model.family.random)(&model.family.values);
        let runs_per_unit = if graphs_differ { runs } else { 1 };
        let units = graphs * runs / runs_per_unit;
        Ok(Self {
            model: model.clone(),
            times: Schedule::new(model.n).times(steps),
            blocks: (steps / n).min(EnsembleSize::MAX_BLOCKS) as usize,
            units,
            runs_per_unit,
            units_per_batch: (BATCH_WORK / (steps * n).saturating_mul(runs_per_unit)).clamp(1, 32),
            shared_world: (!graphs_differ).then(OnceLock::new),
            why_uneven: OnceLock::new(),
        })
    }

    pub fn batch_count(&self) -> u64 {
        self.units.div_ceil(self.units_per_batch)
    }

    /// How many batches the exact curve takes: one if every run has the same graph.
    pub fn theory_batch_count(&self) -> u64 {
        if self.shared_world.is_some() { 1 } else { self.batch_count() }
    }

    /// An empty tally for this ensemble's batches.
    pub fn tally(&self) -> Tally {
        Tally::new(self.model.n, self.times.clone(), self.blocks, self.runs_per_unit)
    }

    pub fn run_batch(&self, index: u64) -> Result<Batch> {
        let mut batch = Batch::new(self.times.len());
        for unit in self.units_of(index) {
            let mut curve = vec![0.0; self.times.len()];
            let mut blocks = vec![0.0; self.blocks];
            self.with_world(unit, |world| {
                if unit == 0 {
                    self.why_uneven.get_or_init(|| why_uneven(&self.model, &world.graph));
                }
                batch.exact &= world.sampler.method().is_exact();
                let mut runs = unit * self.runs_per_unit..(unit + 1) * self.runs_per_unit;
                runs.try_for_each(|run| self.add_run(world, run, &mut curve, &mut blocks))
            })??;
            let runs = self.runs_per_unit as f64;
            curve.iter_mut().for_each(|sum| *sum /= runs);
            blocks.iter_mut().for_each(|sum| *sum /= runs * self.model.n as f64);
            batch.add(&curve, &blocks);
        }
        Ok(batch)
    }

    /// Why χ² levels off on the first graph, if it does. Known once batch 0 has run.
    pub fn why_uneven(&self) -> Option<&'static str> {
        *self.why_uneven.get()?
    }

    /// The exact curves of a batch's graphs. The inner `Err` says why there are none.
    pub fn theory_batch(&self, index: u64) -> Result<std::result::Result<Batch, &'static str>> {
        let mut batch = Batch::new(self.times.len());
        for unit in if self.shared_world.is_some() { 0..1 } else { self.units_of(index) } {
            match self.with_world(unit, |world| Spectrum::new(&self.model, world))? {
                Ok(spectrum) => batch.add(&spectrum.expected_chi2(&self.model, &self.times), &[]),
                Err(reason) => return Ok(Err(reason)),
            }
        }
        Ok(Ok(batch))
    }

    fn units_of(&self, batch: u64) -> Range<u64> {
        batch * self.units_per_batch..self.units.min((batch + 1) * self.units_per_batch)
    }

    fn with_world<T>(&self, unit: u64, work: impl FnOnce(&World) -> T) -> Result<T> {
        match &self.shared_world {
            Some(shared) => {
                shared.get_or_init(|| self.model.world(0)).as_ref().map(work).map_err(Error::clone)
            }
            None => self.model.world(unit).map(|world| work(&world)),
        }
    }

    /// Makes one run. Adds its χ² to `curve` at each recorded time, and to `blocks` at every step
    /// that lies in a block.
    fn add_run(
        &self,
        world: &World,
        index: u64,
        curve: &mut [f64],
        blocks: &mut [f64],
    ) -> Result<()> {
        let mut run = Run::new(&self.model, world, index);
        let mut next = 0;
        let mut step = |run: &mut Run| -> Result<f64> {
            run.step(world)?;
            let chi2 = run.visits().chi2();
            if run.t() == self.times[next] {
                curve[next] += chi2;
                next += 1;
            }
            Ok(chi2)
        };
        for block in blocks {
            for _ in 0..self.model.n {
                *block += step(&mut run)?;
            }
        }
        (run.t()..self.times[self.times.len() - 1]).try_for_each(|_| step(&mut run).map(drop))
    }
}
