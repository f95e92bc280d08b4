//! The mean squared displacement of a particle on the plain cycle.

use super::{Axis, Chart, CurvePlan, Measurement, Parameter, Parameters, StudyKind};
use crate::dynamics::Known;
use crate::error::Result;
use crate::graph::MAX_VERTICES;
use crate::process::{Odometer, Particles, World};

pub const STUDY: StudyKind = StudyKind {
    name: "displacement",
    label: "One particle",
    sentence: "On a crowded cycle, how far does a particle get from its start in time *t*?",
    parameters: &[
        Parameter::dynamics("uniform,sis,single"),
        Parameter { name: "n", default: "256", meaning: "Vertices" },
        Parameter { name: "k", default: "", meaning: "Particles: half of n if left out" },
        Parameter::HOP,
        Parameter { name: "runs", default: "200", meaning: "Runs of each dynamics" },
        Parameter { name: "steps", default: "1000", meaning: "Steps in each run" },
    ],
    directed: false,
    empty_chart,
    plan_curve,
    measure,
};

/// The times that are measured in each decade, in tenths of its first: 1, 1.5, 2, 3, 5 and 7.
const TIMES: [u64; 6] = [10, 15, 20, 30, 50, 70];

fn n_and_k(parameters: &Parameters) -> Result<(usize, usize)> {
    let n = parameters.count("n", 3..=MAX_VERTICES, "")?;
    match parameters.text("k") {
        "" => Ok((n, n / 2)),
        _ => Ok((n, parameters.count("k", 1..=n, "at most one particle to a vertex")?)),
    }
}

fn empty_chart(parameters: &Parameters) -> Result<Chart> {
    let (n, k) = n_and_k(parameters)?;
    let runs = parameters.runs()?;
    Ok(Chart {
        title: "Mean squared displacement",
        caption: parameters.caption(&format!("Plain cycle, *n* = {n}, *k* = {k}; {runs} runs"))?,
        x_axis: Axis { name: "t", label: "time *t*", log: true },
        y_axis: Axis { name: "msd", label: "mean of (distance from the start)²", log: true },
        curves: Vec::new(),
    })
}

fn plan_curve(parameters: &Parameters, dynamics: &str) -> Result<CurvePlan> {
    let (n, k) = n_and_k(parameters)?;
    let steps = parameters.steps()?;
    let model = parameters.model(&format!("n={n}&k={k}&l=0"), dynamics)?;
    let all = (0..10).flat_map(|decade| TIMES.map(|tenths| tenths * 10u64.pow(decade) / 10));
    let mut times: Vec<_> =
        all.take_while(|&t| t < steps).chain([steps]).map(|t| t as f64).collect();
    times.dedup();
    let point = |t| (t, Known::for_large_n((model.dynamics.spread)(model.ring_setup(), t)));
    let points = times.into_iter().map(point).collect();
    Ok(CurvePlan {
        label: super::label_with_time_unit(&model),
        measurements: vec![Measurement { model, points, runs: parameters.runs()?, steps }],
    })
}

fn measure(
    Measurement { model, points, .. }: &Measurement,
    world: &World,
    run: u64,
) -> Result<Vec<f64>> {
    let mut particles = Particles::new(model, world, run);
    let mut odometer = Odometer::new(model.n, model.k);
    let mut now = 0;
    let at = |&(t, _): &(f64, Known)| {
        let sweeps = t as u64 - std::mem::replace(&mut now, t as u64);
        odometer.follow(&mut particles, world, sweeps * model.sweep())?;
        let squares = odometer.displacements().iter().map(|&x| x as f64 * x as f64);
        Ok(squares.sum::<f64>() / model.k as f64)
    };
    points.iter().map(at).collect()
}
