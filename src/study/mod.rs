//! Studies: experiments that measure one quantity under several dynamics, and chart a curve for
//! each. Every study is one file, listed below.
//!
//! As in an ensemble, the work is cut into batches by its size alone, and the batches are added up
//! in order. So the result does not depend on which thread runs which batch.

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
    /// Its command, and its value of the page key `plan`.
    pub name: &'static str,
    /// The label of its tab.
    #[serde(skip)]
    pub label: &'static str,
    /// What it finds, as a sentence in the page's notation.
    #[serde(skip)]
    pub sentence: &'static str,
    pub parameters: &'static [Parameter],
    /// Whether its graphs are directed, which rules some dynamics out.
    pub directed: bool,
    /// The title, caption and axes of its chart, with no curves.
    #[serde(skip)]
    empty_chart: fn(&Parameters) -> Result<Chart>,
    /// What to measure for the curve of the named dynamics.
    #[serde(skip)]
    plan_curve: fn(&Parameters, &str) -> Result<CurvePlan>,
    /// Does the run of that number, and gives its value at each of the measurement's points.
    #[serde(skip)]
    measure: fn(&Measurement, &World, u64) -> Result<Vec<f64>>,
}

impl StudyKind {
    pub const ALL: [&Self; 3] = [&current::STUDY, &displacement::STUDY, &gaps::STUDY];
}

/// The curve of one dynamics, before it is measured.
struct CurvePlan {
    label: String,
    measurements: Vec<Measurement>,
}

/// Independent runs of one model, which give one or more points of a curve.
struct Measurement {
    model: Model,
    /// The x of each point, and the value that theory gives there.
    points: Vec<(f64, Known)>,
    runs: u64,
    /// The length of each run, in sweeps. It is 0 if a run only draws a graph.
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
    empty_chart: Chart,
    /// The label of each curve, and its range of `measurements`.
    curves: Vec<(String, Range<usize>)>,
    measurements: Vec<Measurement>,
    /// For each measurement, the index of the first batch that belongs to a later one.
    ends: Vec<u64>,
}

/// The sums of the batches that have been run so far.
pub struct Totals {
    ends: Vec<u64>,
    queue: Queue,
    /// How many batches have left the queue, in order, and been added.
    released: u64,
    by_measurement: Vec<Batch>,
}

impl Totals {
    pub fn add(&mut self, index: u64, batch: Batch) {
        for batch in self.queue.release(index, batch) {
            self.by_measurement[measurement_of(&self.ends, self.released)].merge(&batch);
            self.released += 1;
        }
    }
}

impl Study {
    /// `pairs` has the seed, and any of the study's parameters.
    pub fn new(name: &str, pairs: &[(String, String)]) -> Result<Self> {
        let kind = StudyKind::ALL.into_iter().find(|kind| kind.name == name);
        let kind = kind.ok_or_else(|| Error::invalid("plan", "is none that compares dynamics"))?;
        let parameters = Parameters::new(kind.parameters, pairs)?;
        let empty_chart = (kind.empty_chart)(&parameters)?;
        let mut curves = Vec::new();
        let mut measurements = Vec::new();
        for dynamics in parameters.dynamics()? {
            let curve = (kind.plan_curve)(&parameters, dynamics)?;
            let first = measurements.len();
            measurements.extend(curve.measurements);
            curves.push((curve.label, first..measurements.len()));
        }
        let ends = measurements.iter().scan(0, |end, measurement| {
            *end += measurement.runs.div_ceil(measurement.runs_per_batch());
            Some(*end)
        });
        Ok(Self { ends: ends.collect(), kind, empty_chart, curves, measurements })
    }

    pub fn batch_count(&self) -> u64 {
        self.ends.last().copied().unwrap_or(0)
    }

    /// How many points a batch has, if there is such a batch.
    pub fn point_count(&self, batch: u64) -> Option<usize> {
        Some(self.measurements.get(measurement_of(&self.ends, batch))?.points.len())
    }

    pub fn run_batch(&self, index: u64) -> Result<Batch> {
        let position = measurement_of(&self.ends, index);
        let measurement = &self.measurements[position];
        let first =
            (index - self.ends[..position].last().unwrap_or(&0)) * measurement.runs_per_batch();
        // One graph serves the whole batch. Runs that each draw a graph have a batch each.
        let world = measurement.model.world(first)?;
        let mut batch = Batch::new(measurement.points.len());
        batch.exact = world.sampler.method().is_exact();
        for run in first..measurement.runs.min(first + measurement.runs_per_batch()) {
            batch.add(&(self.kind.measure)(measurement, &world, run)?, &[]);
        }
        Ok(batch)
    }

    /// Empty totals, to which the batches can be added.
    pub fn totals(&self) -> Totals {
        let by_measurement = self
            .measurements
            .iter()
            .map(|measurement| Batch::new(measurement.points.len()))
            .collect();
        Totals { ends: self.ends.clone(), queue: Queue::default(), released: 0, by_measurement }
    }

    /// The results so far.
    pub fn chart(&self, totals: &Totals) -> Chart {
        let curve = |(label, range): &(String, Range<usize>)| {
            let measurements = &self.measurements[range.clone()];
            let totals = &totals.by_measurement[range.clone()];
            let points = std::iter::zip(measurements, totals)
                .flat_map(|(measurement, total)| ChartPoint::all(&measurement.points, total));
            ChartCurve {
                dynamics: measurements[0].model.dynamics.name,
                label: label.clone(),
                exact: totals.iter().all(|total| total.exact),
                points: points.collect(),
            }
        };
        Chart { curves: self.curves.iter().map(curve).collect(), ..self.empty_chart.clone() }
    }
}

/// The index of the measurement that a batch belongs to.
fn measurement_of(ends: &[u64], batch: u64) -> usize {
    ends.partition_point(|&end| end <= batch)
}

/// The label of a curve whose values depend on the unit of time. It says so if the unit is a sweep.
fn label_with_time_unit(Model { dynamics, .. }: &Model) -> String {
    format!("{}{}", dynamics.label, if dynamics.in_sweeps { ", by sweeps" } else { "" })
}
