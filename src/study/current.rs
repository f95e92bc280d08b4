//! The fundamental diagram of traffic: current against density on the one-way ring.

use super::{Axis, Chart, Course, Measurement, Parameter, Parameters, StudyKind};
use crate::error::Result;
use crate::graph::MAX_VERTICES;
use crate::process::{Odometer, Particles, World};

pub const STUDY: StudyKind = StudyKind {
    name: "current",
    sentence: "Current against density on the one-way ring: does the flow fall in dense traffic?",
    fields: &[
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
    frame,
    curve,
    measure,
};

/// The densities are its multiples, which include the bends of the known curves at 1/2 and 2/3.
const PARTS: usize = 24;

fn size(parameters: &Parameters) -> Result<usize> {
    parameters.count("n", 3..=MAX_VERTICES, "")
}

fn frame(parameters: &Parameters) -> Result<Chart> {
    let (n, runs, steps) = (size(parameters)?, parameters.runs()?, parameters.steps()?);
    Ok(Chart {
        title: "Current against density",
        caption: parameters
            .caption(&format!("One-way ring, *n* = {n}; {runs} runs of {steps} steps"))?,
        x_axis: Axis { name: "density", label: "density *k*/*n*", log: false },
        y_axis: Axis { name: "current", label: "current *J*", log: false },
        curves: Vec::new(),
    })
}

fn curve(parameters: &Parameters, dynamics: &str) -> Result<Course> {
    let n = size(parameters)?;
    let mut counts: Vec<_> =
        (1..PARTS).map(|part| ((n * part + PARTS / 2) / PARTS).clamp(1, n - 1)).collect();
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
    Ok((super::label_in_time(&measurements[0].model), measurements))
}

fn measure(
    &Measurement { ref model, steps, .. }: &Measurement,
    world: &World,
    run: u64,
) -> Result<Vec<f64>> {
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
