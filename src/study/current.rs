//! The fundamental diagram of traffic: current against density on the one-way ring.

use super::{Axis, Brief, Chart, Course, Field, Job, Plan};
use crate::error::Result;
use crate::graph::MAX_VERTICES;
use crate::process::{Odometer, Particles, World};

pub const PLAN: Plan = Plan {
    name: "current",
    sentence: "Current against density on the one-way ring: does the flow fall in dense traffic?",
    fields: &[
        Field::dynamics("uniform,rooks,single,parallel,shuffle,frozen"),
        Field { name: "n", usual: "120", meaning: "Vertices" },
        Field::HOP,
        Field { name: "runs", usual: "20", meaning: "Runs at each density" },
        Field { name: "steps", usual: "500", meaning: "Steps measured, after as many to settle" },
    ],
    directed: true,
    frame,
    curve,
    measure,
};

/// The densities are its multiples, which include the bends of the known curves at 1/2 and 2/3.
const PARTS: usize = 24;

fn size(brief: &Brief) -> Result<usize> {
    brief.count("n", 3..=MAX_VERTICES, "")
}

fn frame(brief: &Brief) -> Result<Chart> {
    let (n, runs, steps) = (size(brief)?, brief.runs()?, brief.steps()?);
    Ok(Chart {
        title: "Current against density",
        caption: brief
            .caption(&format!("One-way ring, *n* = {n}; {runs} runs of {steps} steps"))?,
        across: Axis { name: "density", label: "density *k*/*n*", log: false },
        up: Axis { name: "current", label: "current *J*", log: false },
        curves: Vec::new(),
    })
}

fn curve(brief: &Brief, dynamics: &str) -> Result<Course> {
    let n = size(brief)?;
    let mut counts: Vec<_> =
        (1..PARTS).map(|part| ((n * part + PARTS / 2) / PARTS).clamp(1, n - 1)).collect();
    counts.dedup();
    let job = |k| {
        let model = brief.model(&format!("graph=one-way-ring&n={n}&k={k}"), dynamics)?;
        let points =
            vec![(model.crowd().density(), (model.dynamics.one_way_current)(model.crowd()))];
        Ok(Job { model, points, runs: brief.runs()?, steps: brief.steps()? })
    };
    let jobs: Vec<_> = counts.into_iter().map(job).collect::<Result<_>>()?;
    Ok((super::label_in_time(&jobs[0].model), jobs))
}

fn measure(&Job { ref model, steps, .. }: &Job, world: &World, run: u64) -> Result<Vec<f64>> {
    // Each density has its own streams, or under σ all would show the same luck.
    let mut particles = Particles::new(model, world, (model.k as u64) << 32 | run);
    let mut follow = || -> Result<f64> {
        let mut odometer = Odometer::new(model.n, model.k);
        odometer.follow(&mut particles, world, steps * model.sweep())?;
        Ok(odometer.flow() / steps as f64)
    };
    follow()?;
    Ok(vec![follow()?])
}
