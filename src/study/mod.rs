//! Experiments that set several dynamics side by side. Each plan is one file, listed below.
//!
//! As in an ensemble, the work is cut into batches by its size alone and added up in order, so the
//! result does not depend on who does which batch.

mod brief;
mod chart;
mod current;
mod displacement;
mod gaps;

pub use chart::{Axis, Chart, Curve};

use crate::analysis::{Batch, Queue};
use crate::dynamics::Known;
use crate::error::{Error, Result};
use crate::process::{Model, World};
use brief::{Brief, Field};
use chart::Point;
use std::ops::Range;

#[derive(serde::Serialize)]
pub struct Plan {
    pub name: &'static str,
    /// What it finds, as a sentence in the page's notation.
    pub sentence: &'static str,
    pub fields: &'static [Field],
    /// Whether its graphs are directed, which rules some dynamics out.
    pub directed: bool,
    /// The chart before anything is measured, with no curves.
    #[serde(skip)]
    frame: fn(&Brief) -> Result<Chart>,
    /// For one dynamics.
    #[serde(skip)]
    curve: fn(&Brief, &str) -> Result<Course>,
    /// The values at a job's points in one run.
    #[serde(skip)]
    measure: fn(&Job, &World, u64) -> Result<Vec<f64>>,
}

impl Plan {
    pub const ALL: [&Self; 3] = [&current::PLAN, &displacement::PLAN, &gaps::PLAN];
}

/// The name of a curve, and its jobs.
type Course = (String, Vec<Job>);

/// Independent runs of one model, which give one or more points of a curve.
struct Job {
    model: Model,
    /// Where each point is across the chart, and what theory says of it.
    points: Vec<(f64, Known)>,
    runs: u64,
    /// Of each run, in sweeps. It is 0 where a run is no more than a fresh graph.
    steps: u64,
}

impl Job {
    /// A batch is about this many turns of a particle: some milliseconds.
    const BATCH_WORK: u64 = 1 << 20;

    fn runs_per_batch(&self) -> u64 {
        Self::BATCH_WORK
            .checked_div(self.steps * self.model.k as u64)
            .map_or(1, |runs| runs.clamp(1, 32))
    }
}

pub struct Study {
    plan: &'static Plan,
    frame: Chart,
    /// Each curve's name, and which of the jobs are its own.
    curves: Vec<(String, Range<usize>)>,
    jobs: Vec<Job>,
    /// For each job, the number of the first batch after its own.
    ends: Vec<u64>,
}

/// The batches of a study that have come in.
pub struct Totals {
    ends: Vec<u64>,
    queue: Queue,
    released: u64,
    of_jobs: Vec<Batch>,
}

impl Totals {
    pub fn add(&mut self, index: u64, batch: Batch) {
        for batch in self.queue.release(index, batch) {
            self.of_jobs[job_of(&self.ends, self.released)].merge(&batch);
            self.released += 1;
        }
    }
}

impl Study {
    /// `pairs` has the seed, and any of the plan's fields.
    pub fn new(name: &str, pairs: &[(String, String)]) -> Result<Self> {
        let plan = Plan::ALL.into_iter().find(|plan| plan.name == name);
        let plan = plan.ok_or_else(|| Error::invalid("plan", "is none that compares dynamics"))?;
        let brief = Brief::new(plan.fields, pairs)?;
        let (frame, mut curves, mut jobs) = ((plan.frame)(&brief)?, Vec::new(), Vec::new());
        for dynamics in brief.dynamics()? {
            let (label, own) = (plan.curve)(&brief, dynamics)?;
            curves.push((label, jobs.len()..jobs.len() + own.len()));
            jobs.extend(own);
        }
        let ends = jobs.iter().scan(0, |end, job| {
            *end += job.runs.div_ceil(job.runs_per_batch());
            Some(*end)
        });
        Ok(Self { ends: ends.collect(), plan, frame, curves, jobs })
    }

    pub fn batch_count(&self) -> u64 {
        self.ends.last().copied().unwrap_or(0)
    }

    /// How many points a batch has, if there is such a batch.
    pub fn points_of(&self, batch: u64) -> Option<usize> {
        Some(self.jobs.get(job_of(&self.ends, batch))?.points.len())
    }

    pub fn run_batch(&self, index: u64) -> Result<Batch> {
        let place = job_of(&self.ends, index);
        let job = &self.jobs[place];
        let first = (index - self.ends[..place].last().unwrap_or(&0)) * job.runs_per_batch();
        // Where the graphs differ, a batch is one run.
        let world = job.model.world(first)?;
        let mut batch = Batch::new(job.points.len());
        batch.exact = world.sampler.method().is_exact();
        for run in first..job.runs.min(first + job.runs_per_batch()) {
            batch.add(&(self.plan.measure)(job, &world, run)?, &[]);
        }
        Ok(batch)
    }

    /// With no batch in them yet.
    pub fn totals(&self) -> Totals {
        let of_jobs = self.jobs.iter().map(|job| Batch::new(job.points.len())).collect();
        Totals { ends: self.ends.clone(), queue: Queue::default(), released: 0, of_jobs }
    }

    /// The results so far.
    pub fn chart(&self, Totals { of_jobs: totals, .. }: &Totals) -> Chart {
        let curve = |(label, own): &(String, Range<usize>)| Curve {
            dynamics: self.jobs[own.start].model.dynamics.name,
            label: label.clone(),
            exact: totals[own.clone()].iter().all(|total| total.exact),
            points: own
                .clone()
                .flat_map(|job| Point::all(&self.jobs[job].points, &totals[job]))
                .collect(),
        };
        Chart { curves: self.curves.iter().map(curve).collect(), ..self.frame.clone() }
    }
}

fn job_of(ends: &[u64], batch: u64) -> usize {
    ends.partition_point(|&end| end <= batch)
}

/// The name of a curve that depends on the unit of time.
fn label_in_time(Model { dynamics, .. }: &Model) -> String {
    format!("{}{}", dynamics.label, if dynamics.in_sweeps { ", by sweeps" } else { "" })
}
