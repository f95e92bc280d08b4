//! Experiments that set several dynamics side by side. Each plan is one file, listed below.
//!
//! As in an ensemble, the work is cut into batches by its size alone and added up in order, so the
//! result does not depend on who does which batch.

mod chart;
mod current;
mod displacement;
mod gaps;
mod parameters;

pub use chart::{Axis, Chart, ChartCurve};

use crate::analysis::{Batch, Queue};
use crate::dynamics::Known;
use crate::error::{Error, Result};
use crate::process::{Model, World};
use chart::ChartPoint;
use parameters::{Parameter, Parameters};
use std::ops::Range;

#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct StudyKind {
    pub name: &'static str,
    /// What it finds, as a sentence in the page's notation.
    pub sentence: &'static str,
    pub fields: &'static [Parameter],
    /// Whether its graphs are directed, which rules some dynamics out.
    pub directed: bool,
    /// The chart before anything is measured, with no curves.
    #[serde(skip)]
    frame: fn(&Parameters) -> Result<Chart>,
    /// For one dynamics.
    #[serde(skip)]
    curve: fn(&Parameters, &str) -> Result<Course>,
    /// The values at a job's points in one run.
    #[serde(skip)]
    measure: fn(&Measurement, &World, u64) -> Result<Vec<f64>>,
}

impl StudyKind {
    pub const ALL: [&Self; 3] = [&current::STUDY, &displacement::STUDY, &gaps::STUDY];
}

/// The name of a curve, and its jobs.
type Course = (String, Vec<Measurement>);

/// Independent runs of one model, which give one or more points of a curve.
struct Measurement {
    model: Model,
    /// Where each point is across the chart, and what theory says of it.
    points: Vec<(f64, Known)>,
    runs: u64,
    /// Of each run, in sweeps. It is 0 where a run is no more than a fresh graph.
    steps: u64,
}

impl Measurement {
    /// A batch is about this many turns of a particle: some milliseconds.
    const BATCH_WORK: u64 = 1 << 20;

    fn runs_per_batch(&self) -> u64 {
        Self::BATCH_WORK
            .checked_div(self.steps * self.model.k as u64)
            .map_or(1, |runs| runs.clamp(1, 32))
    }
}

pub struct Study {
    kind: &'static StudyKind,
    frame: Chart,
    /// Each curve's name, and which of the jobs are its own.
    curves: Vec<(String, Range<usize>)>,
    measurements: Vec<Measurement>,
    /// For each job, the number of the first batch after its own.
    ends: Vec<u64>,
}

/// The batches of a study that have come in.
pub struct Totals {
    ends: Vec<u64>,
    queue: Queue,
    released: u64,
    of_measurements: Vec<Batch>,
}

impl Totals {
    pub fn add(&mut self, index: u64, batch: Batch) {
        for batch in self.queue.release(index, batch) {
            self.of_measurements[measurement_of(&self.ends, self.released)].merge(&batch);
            self.released += 1;
        }
    }
}

impl Study {
    /// `pairs` has the seed, and any of the plan's fields.
    pub fn new(name: &str, pairs: &[(String, String)]) -> Result<Self> {
        let kind = StudyKind::ALL.into_iter().find(|kind| kind.name == name);
        let kind = kind.ok_or_else(|| Error::invalid("plan", "is none that compares dynamics"))?;
        let parameters = Parameters::new(kind.fields, pairs)?;
        let (frame, mut curves, mut measurements) =
            ((kind.frame)(&parameters)?, Vec::new(), Vec::new());
        for dynamics in parameters.dynamics()? {
            let (label, own) = (kind.curve)(&parameters, dynamics)?;
            curves.push((label, measurements.len()..measurements.len() + own.len()));
            measurements.extend(own);
        }
        let ends = measurements.iter().scan(0, |end, measurement| {
            *end += measurement.runs.div_ceil(measurement.runs_per_batch());
            Some(*end)
        });
        Ok(Self { ends: ends.collect(), kind, frame, curves, measurements })
    }

    pub fn batch_count(&self) -> u64 {
        self.ends.last().copied().unwrap_or(0)
    }

    /// How many points a batch has, if there is such a batch.
    pub fn points_of(&self, batch: u64) -> Option<usize> {
        Some(self.measurements.get(measurement_of(&self.ends, batch))?.points.len())
    }

    pub fn run_batch(&self, index: u64) -> Result<Batch> {
        let place = measurement_of(&self.ends, index);
        let measurement = &self.measurements[place];
        let first =
            (index - self.ends[..place].last().unwrap_or(&0)) * measurement.runs_per_batch();
        // Where the graphs differ, a batch is one run.
        let world = measurement.model.world(first)?;
        let mut batch = Batch::new(measurement.points.len());
        batch.exact = world.sampler.method().is_exact();
        for run in first..measurement.runs.min(first + measurement.runs_per_batch()) {
            batch.add(&(self.kind.measure)(measurement, &world, run)?, &[]);
        }
        Ok(batch)
    }

    /// With no batch in them yet.
    pub fn totals(&self) -> Totals {
        let of_measurements = self
            .measurements
            .iter()
            .map(|measurement| Batch::new(measurement.points.len()))
            .collect();
        Totals { ends: self.ends.clone(), queue: Queue::default(), released: 0, of_measurements }
    }

    /// The results so far.
    pub fn chart(&self, Totals { of_measurements: totals, .. }: &Totals) -> Chart {
        let curve = |(label, own): &(String, Range<usize>)| ChartCurve {
            dynamics: self.measurements[own.start].model.dynamics.name,
            label: label.clone(),
            exact: totals[own.clone()].iter().all(|total| total.exact),
            points: own
                .clone()
                .flat_map(|measurement| {
                    ChartPoint::all(&self.measurements[measurement].points, &totals[measurement])
                })
                .collect(),
        };
        Chart { curves: self.curves.iter().map(curve).collect(), ..self.frame.clone() }
    }
}

fn measurement_of(ends: &[u64], batch: u64) -> usize {
    ends.partition_point(|&end| end <= batch)
}

/// The name of a curve that depends on the unit of time.
fn label_in_time(Model { dynamics, .. }: &Model) -> String {
    format!("{}{}", dynamics.label, if dynamics.in_sweeps { ", by sweeps" } else { "" })
}
