//! A lower bound on the distance from equilibrium, measured on the copies.
//!
//! Any event gives a bound: its chance at step t, less its chance in equilibrium. This one asks
//! whether a configuration's score is nearer to its mean at step t than to its mean in equilibrium.

use crate::copies::Copies;
use crate::graph::{Vertex, identity};
use crate::process::Model;
use crate::random::{Purpose, Random};

const BINS: usize = 40;
/// The histograms begin this many standard deviations below the mean in equilibrium.
const LOWEST_SCORE: f64 = -4.0;

/// Uniformly drawn sets of k vertices. The same ones serve every step.
pub struct Equilibrium {
    vertices: Vec<Vertex>,
    count: usize,
}

impl Equilibrium {
    pub fn new(model: &Model, count: usize) -> Self {
        let mut random = Random::new(model.seed, Purpose::Equilibrium, 0);
        let mut all = identity(model.n);
        let mut vertices = Vec::with_capacity(count * model.k);
        for _ in 0..count {
            random.permute_front(&mut all, model.k);
            vertices.extend(&all[..model.k]);
        }
        Self { vertices, count }
    }

    fn sets(&self) -> impl Iterator<Item = &[Vertex]> {
        let k = self.vertices.len() / self.count;
        (0..self.count).map(move |set| &self.vertices[set * k..][..k])
    }
}

pub struct LowerBound {
    pub value: f64,
    pub stderr: f64,
    pub histograms: Histograms,
}

/// The share of the scores in each of some equal bins. Scores are in standard deviations of the
/// score in equilibrium, so that the equilibrium's histogram holds still.
#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Histograms {
    pub copies: Vec<f64>,
    pub equilibrium: Vec<f64>,
}

impl LowerBound {
    /// There must be at least two copies.
    pub fn new(
        copies: &Copies,
        exact_density: Option<Vec<f64>>,
        equilibrium: &Equilibrium,
    ) -> Self {
        let n = copies.model().n as f64;
        let k = copies.model().k as f64;
        // A density estimated from the very copies that it scores would bias the bound upwards.
        let set_aside = if exact_density.is_some() { 0 } else { copies.count() / 2 };
        let density = exact_density.unwrap_or_else(|| density_of_first(copies, set_aside));
        let weights: Vec<f64> = density.iter().map(|density| density - k / n).collect();
        let mean_score: f64 = weights.iter().map(|weight| weight * weight).sum();
        let deviation = (mean_score * k * (n - k) / (n * (n - 1.0))).sqrt();
        // With an even density, every configuration scores 0.
        let unit = if deviation > 0.0 { 1.0 / deviation } else { 0.0 };
        let score =
            |set: &[Vertex]| unit * set.iter().map(|&vertex| weights[vertex as usize]).sum::<f64>();

        let threshold = unit * mean_score / 2.0;
        // No score exceeds that of the start at step 0.
        let high = (n - 1.0).sqrt() + 0.5;
        let now = Scores::new(copies.positions().skip(set_aside).map(score), threshold, high);
        let settled = Scores::new(equilibrium.sets().map(score), threshold, high);
        Self {
            value: (now.share_above() - settled.share_above()).max(0.0),
            stderr: (now.variance() + settled.variance()).sqrt(),
            histograms: Histograms { copies: now.shares(), equilibrium: settled.shares() },
        }
    }
}

fn density_of_first(copies: &Copies, count: usize) -> Vec<f64> {
    let mut counts = vec![0.0; copies.model().n];
    copies.positions().take(count).flatten().for_each(|&vertex| counts[vertex as usize] += 1.0);
    counts.iter().map(|own| own / count as f64).collect()
}

struct Scores {
    count: f64,
    above: f64,
    bins: [f64; BINS],
}

impl Scores {
    fn new(scores: impl Iterator<Item = f64>, threshold: f64, high: f64) -> Self {
        let mut tally = Self { count: 0.0, above: 0.0, bins: [0.0; BINS] };
        let bins_per_unit = BINS as f64 / (high - LOWEST_SCORE);
        for score in scores {
            tally.count += 1.0;
            tally.above += f64::from(score > threshold);
            tally.bins[(((score - LOWEST_SCORE) * bins_per_unit) as usize).min(BINS - 1)] += 1.0;
        }
        tally
    }

    fn share_above(&self) -> f64 {
        self.above / self.count
    }

    /// The variance of that share. Adding one score to each side, as Agresti and Caffo do, keeps it
    /// above 0 when all the scores fall on one side.
    fn variance(&self) -> f64 {
        let share = (self.above + 1.0) / (self.count + 2.0);
        share * (1.0 - share) / (self.count + 2.0)
    }

    fn shares(&self) -> Vec<f64> {
        self.bins.iter().map(|own| own / self.count).collect()
    }
}
