//! The gap of one particle on the cycle, against its length or its number of matches.

use super::{Axis, Chart, CurvePlan, Measurement, Parameter, Parameters, StudyKind};
use crate::analysis::{MAX_ORDER, Spectrum};
use crate::dynamics::Known;
use crate::error::Result;
use crate::family::max_matches;
use crate::process::{Model, World};
use std::f64::consts::PI;

pub const STUDY: StudyKind = StudyKind {
    name: "gaps",
    label: "Spectral gap",
    sentence: "How does the spectral gap of one particle depend on the cycle’s length or matches?",
    parameters: &[
        Parameter::dynamics("uniform,sis,rooks"),
        Parameter {
            name: "against",
            default: "n",
            meaning: "What is swept, up to its value: n or l",
        },
        Parameter { name: "n", default: "64", meaning: "Vertices" },
        Parameter {
            name: "l",
            default: "",
            meaning: "Matches: 0 if left out, or 6 where they are swept",
        },
        Parameter::HOP,
        Parameter {
            name: "runs",
            default: "20",
            meaning: "Graphs for each point that has matches",
        },
    ],
    directed: false,
    empty_chart,
    plan_curve,
    measure,
};

const SIZES: [usize; 14] = [4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384];

/// The cycles that are measured. Either n or l is swept up to its value, and the other is fixed.
struct Sweep {
    by_size: bool,
    n: usize,
    l: usize,
}

fn sweep(parameters: &Parameters) -> Result<Sweep> {
    let by_size = parameters.choice("against", &["n", "l"])? == "n";
    let n = parameters.count("n", 4..=MAX_ORDER, "the eigenvalues cost n³")?;
    let l = match parameters.text("l") {
        "" if by_size => 0,
        "" => max_matches(n).min(6),
        _ => parameters.count("l", 0..=max_matches(n), "matches share no vertex")?,
    };
    Ok(Sweep { by_size, n, l })
}

fn empty_chart(parameters: &Parameters) -> Result<Chart> {
    let Sweep { by_size, n, l } = sweep(parameters)?;
    let runs = parameters.runs()?;
    let (fixed, x_axis) = match by_size {
        true => (format!("*l* = {l}"), Axis { name: "n", label: "vertices *n*", log: true }),
        false => (format!("*n* = {n}"), Axis { name: "l", label: "matches *l*", log: false }),
    };
    let graphs = if l > 0 { format!("; {runs} graphs for each point") } else { String::new() };
    Ok(Chart {
        title: "The gap of one particle",
        caption: parameters.caption(&format!("Cycle, {fixed}{graphs}"))?,
        x_axis,
        y_axis: Axis { name: "gap", label: "gap", log: true },
        curves: Vec::new(),
    })
}

fn plan_curve(parameters: &Parameters, dynamics: &str) -> Result<CurvePlan> {
    let Sweep { by_size, n, l } = sweep(parameters)?;
    let graphs: Vec<_> = if by_size {
        let smaller = SIZES.into_iter().filter(|&size| size < n && max_matches(size) >= l);
        smaller.chain([n]).map(|n| (n, l)).collect()
    } else {
        (0..=l).map(|l| (n, l)).collect()
    };
    let measurement = |(n, l)| {
        let model = parameters.model(&format!("n={n}&k=1&l={l}"), dynamics)?;
        let known = Known::for_large_n(diffusive_gap(&model).filter(|_| by_size && l == 0));
        let points = vec![(if by_size { n } else { l } as f64, known)];
        Ok(Measurement {
            model,
            points,
            runs: if l == 0 { 1 } else { parameters.runs()? },
            steps: 0,
        })
    };
    let measurements: Vec<_> = graphs.into_iter().map(measurement).collect::<Result<_>>()?;
    let kind = if is_reversible(&measurements[0].model) { "" } else { ", absolute gap" };
    let label = format!("{}{kind}", measurements[0].model.dynamics.label);
    Ok(CurvePlan { label, measurements })
}

/// Whether one particle moves reversibly, so that its eigenvalues are real. Under a dynamics that
/// draws no σ, a lone particle makes a random walk, which is reversible.
fn is_reversible(model: &Model) -> bool {
    model.dynamics.reversible || !model.dynamics.draws_sigma()
}

/// The gap on a long plain cycle. The slowest mode has wavelength n, and in each step it decays by
/// (2π/n)² times half the variance of the step.
fn diffusive_gap(model: &Model) -> Option<f64> {
    let variance =
        (model.dynamics.spread)(model.ring_setup(), 1.0).filter(|_| is_reversible(model))?;
    Some(2.0 * PI * PI * variance / (model.n * model.n) as f64)
}

/// Gives NaN if the gap is lost in rounding, or if the transition matrix is too costly to compute.
fn measure(Measurement { model, .. }: &Measurement, world: &World, _: u64) -> Result<Vec<f64>> {
    let gap = if is_reversible(model) { Spectrum::gap } else { Spectrum::absolute_gap };
    let spectrum = Spectrum::exact(model, &world.graph, &world.sampler).ok();
    Ok(vec![spectrum.as_ref().and_then(gap).unwrap_or(f64::NAN)])
}
