//! The gap of one particle on the cycle, against its length or its number of matches.

use super::{Axis, Brief, Chart, Course, Field, Job, Plan};
use crate::analysis::{MAX_ORDER, Spectrum};
use crate::dynamics::Known;
use crate::error::Result;
use crate::family::max_matches;
use crate::process::{Model, World};
use std::f64::consts::PI;

pub const PLAN: Plan = Plan {
    name: "gaps",
    sentence: "The exact gap of one particle on the cycle, against *n* or *l*: how long does mixing take?",
    fields: &[
        Field::dynamics("uniform,sis,rooks"),
        Field { name: "against", usual: "n", meaning: "What is swept, up to its value: n or l" },
        Field { name: "n", usual: "64", meaning: "Vertices" },
        Field {
            name: "l",
            usual: "",
            meaning: "Matches: 0 if left out, or 6 where they are swept",
        },
        Field::HOP,
        Field { name: "runs", usual: "20", meaning: "Graphs for each point that has matches" },
    ],
    directed: false,
    frame,
    curve,
    measure,
};

const SIZES: [usize; 14] = [4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384];

/// Whether n is swept, then n and l.
fn sweep(brief: &Brief) -> Result<(bool, usize, usize)> {
    let by_size = brief.is("against", ["n", "l"])?;
    let n = brief.count("n", 4..=MAX_ORDER, "the eigenvalues cost n³")?;
    let l = match brief.text("l") {
        "" if by_size => 0,
        "" => max_matches(n).min(6),
        _ => brief.count("l", 0..=max_matches(n), "matches share no vertex")?,
    };
    Ok((by_size, n, l))
}

fn frame(brief: &Brief) -> Result<Chart> {
    let ((by_size, n, l), runs) = (sweep(brief)?, brief.runs()?);
    let (fixed, across) = match by_size {
        true => (format!("*l* = {l}"), Axis { name: "n", label: "vertices *n*", log: true }),
        false => (format!("*n* = {n}"), Axis { name: "l", label: "matches *l*", log: false }),
    };
    let graphs = if l > 0 { format!("; {runs} graphs for each point") } else { String::new() };
    Ok(Chart {
        title: "The gap of one particle",
        caption: brief.caption(&format!("Cycle, {fixed}{graphs}"))?,
        across,
        up: Axis { name: "gap", label: "gap", log: true },
        curves: Vec::new(),
    })
}

fn curve(brief: &Brief, dynamics: &str) -> Result<Course> {
    let (by_size, n, l) = sweep(brief)?;
    let graphs: Vec<_> = if by_size {
        let smaller = SIZES.into_iter().filter(|&size| size < n && max_matches(size) >= l);
        smaller.chain([n]).map(|n| (n, l)).collect()
    } else {
        (0..=l).map(|l| (n, l)).collect()
    };
    let job = |(n, l)| {
        let model = brief.model(&format!("n={n}&k=1&l={l}"), dynamics)?;
        let known = Known::for_large_n(diffusive_gap(&model).filter(|_| by_size && l == 0));
        let points = vec![(if by_size { n } else { l } as f64, known)];
        Ok(Job { model, points, runs: if l == 0 { 1 } else { brief.runs()? }, steps: 0 })
    };
    let jobs: Vec<_> = graphs.into_iter().map(job).collect::<Result<_>>()?;
    let kind = if has_gap(&jobs[0].model) { "" } else { ", absolute gap" };
    Ok((format!("{}{kind}", jobs[0].model.dynamics.label), jobs))
}

/// A lone particle that chooses for itself is a random walk, which is reversible.
fn has_gap(model: &Model) -> bool {
    model.dynamics.reversible || !model.dynamics.draws_sigma()
}

/// The slowest wave has wavelength n, and fades by half the spread of a step times (2π/n)².
fn diffusive_gap(model: &Model) -> Option<f64> {
    let spread = (model.dynamics.spread)(model.crowd(), 1.0).filter(|_| has_gap(model))?;
    Some(2.0 * PI * PI * spread / (model.n * model.n) as f64)
}

/// NaN where the gap is lost in rounding, or the graph is too tangled for P.
fn measure(Job { model, .. }: &Job, world: &World, _: u64) -> Result<Vec<f64>> {
    let gap = if has_gap(model) { Spectrum::gap } else { Spectrum::absolute_gap };
    let spectrum = Spectrum::exact(model, &world.graph, &world.sampler).ok();
    Ok(vec![spectrum.as_ref().and_then(gap).unwrap_or(f64::NAN)])
}
