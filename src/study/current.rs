//! The fundamental diagram of traffic: current against density on the one-way ring.

use super::{Axis, Chart, CurvePlan, Measurement, Parameter, Parameters, StudyKind};
use crate::error::Result;
use crate::graph::MAX_VERTICES;
use crate::process::{Odometer, Particles, World};

pub const STUDY: StudyKind = StudyKind {
    name: "current",
    label: "Current",
    sentence: "Does the current *J* round a one-way ring fall when the ring gets crowded?",
    parameters: &[
        Parameter::dynamics("uniform,rooks,single,parallel,shuffle,frozen"),
        Parameter { name: "n", default: "120", meaning: "Vertices" },
        Parameter::HOP,
        Parameter { name: "runs", default: "20", meaning: "Runs at each density" },
        Parameter {
            name: "steps",
            default: "500",
            meaning: "Steps measured, after as many to settle",
        },
    ],
    directed: true,
    empty_chart,
    plan_curve,
    measure,
};

/// The densities are the multiples of 1/24. They include 1/2 and 2/3, where the known curves bend.
const DENSITY_STEPS: usize = 24;

fn vertex_count(parameters: &Parameters) -> Result<usize> {
    parameters.count("n", 3..=MAX_VERTICES, "")
}

fn empty_chart(parameters: &Parameters) -> Result<Chart> {
    let n = vertex_count(parameters)?;
    let runs = parameters.runs()?;
    let steps = parameters.steps()?;
    Ok(Chart {
        title: "Current against density",
        caption: parameters
            .caption(&format!("One-way ring, *n* = {n}; {runs} runs of {steps} steps"))?,
        x_axis: Axis { name: "density", label: "density *k*/*n*", log: false },
        y_axis: Axis { name: "current", label: "current *J*", log: false },
        curves: Vec::new(),
    })
}

fn plan_curve(parameters: &Parameters, dynamics: &str) -> Result<CurvePlan> {
    let n = vertex_count(parameters)?;
    let mut counts: Vec<_> = (1..DENSITY_STEPS)
        .map(|step| ((n * step + DENSITY_STEPS / 2) / DENSITY_STEPS).clamp(1, n - 1))
        .collect();
    counts.dedup();
    let measurement = |k| {
        let model = parameters.model(&format!("graph=one-way-ring&n={n}&k={k}"), dynamics)?;
        let points = vec![(
            model.ring_setup().density(),
            (model.dynamics.one_way_current)(model.ring_setup()),
        )];
        Ok(Measurement { model, points, runs: parameters.runs()?, steps: parameters.steps()? })
    };
    let measurements: Vec<_> = counts.into_iter().map(measurement).collect::<Result<_>>()?;
    Ok(CurvePlan { label: super::label_with_time_unit(&measurements[0].model), measurements })
}

fn measure(
    &Measurement { ref model, steps, .. }: &Measurement,
    world: &World,
    run: u64,
) -> Result<Vec<f64>> {
    // Each density has its own random streams. Otherwise a dynamics that draws σ would draw the
    // same permutations at every density, and the errors of the points would be correlated.
    let mut particles = Particles::new(model, world, (model.k as u64) << 32 | run);
    let mut mean_current = || -> Result<f64> {
        let mut odometer = Odometer::new(model.n, model.k);
        odometer.follow(&mut particles, world, steps * model.sweep())?;
        Ok(odometer.flow() / steps as f64)
    };
    // The first stretch of steps only lets the particles settle.
    mean_current()?;
    Ok(vec![mean_current()?])
}
