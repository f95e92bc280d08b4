//! The exact mean of χ², from a uniformly random start:
//!
//! E χ²(t) = (n − k)/(n − 1) · t⁻² · Σ_{s,u = 1..t} (tr P^|s−u| − 1), with P(i, j) = Prob(σ(i) = j).

use super::eigen::eigenvalues;
use super::survey::Survey;
use crate::graph::{Graph, Vertex};
use crate::process::{Model, Start, World};
use crate::sample::{Permutations, Sampler};
use num_complex::Complex64;

/// The eigenvalues cost n³: about a second here.
pub const MAX_ORDER: usize = 512;

/// The eigenvalues of P, less one eigenvalue 1.
pub struct Spectrum {
    /// Each with how often it counts: a complex one stands for its conjugate too.
    eigenvalues: Vec<(Complex64, f64)>,
    n: usize,
    k: usize,
}

impl Spectrum {
    /// An `Err` says why there is no exact curve.
    pub fn new(model: &Model, world: &World) -> Result<Self, &'static str> {
        Self::check(model)?;
        let Sampler::Permutations(permutations) = &world.sampler else {
            return Err("there is no σ");
        };
        Self::exact(model, &world.graph, permutations)
    }

    /// Whether the formula holds, given P.
    pub fn check(model: &Model) -> Result<(), &'static str> {
        match model.dynamics.why_no_theory {
            Some(why) => Err(why),
            None if model.k == 0 => Err("χ² is undefined without particles"),
            None if model.start != Start::Random => Err("its formula needs a random start"),
            None => Ok(()),
        }
    }

    pub fn exact(
        model: &Model,
        graph: &Graph,
        sampler: &Permutations,
    ) -> Result<Self, &'static str> {
        let (n, k) = (model.n, model.k);
        if matches!(sampler, Permutations::Shuffle) {
            return Ok(Self { eigenvalues: vec![(Complex64::ZERO, n as f64 - 1.0)], n, k });
        }
        let unknown = if sampler.method().is_exact() {
            "this graph is too tangled for the exact law of σ"
        } else {
            "a chain does not give the exact law of σ"
        };
        Self::of(model, |add| sampler.marginals(graph, add).then_some(()).ok_or(unknown))
    }

    pub fn estimated(model: &Model, survey: &Survey) -> Result<Self, &'static str> {
        Self::of(model, |add| {
            survey.marginals(add);
            Ok(())
        })
    }

    /// `terms` reports P as terms (i, j, p) to be added up.
    fn of(
        model: &Model,
        terms: impl FnOnce(&mut dyn FnMut(Vertex, Vertex, f64)) -> Result<(), &'static str>,
    ) -> Result<Self, &'static str> {
        let (n, k) = (model.n, model.k);
        if n > MAX_ORDER {
            return Err("it is computed up to n = 512");
        }
        let mut p = vec![0.0; n * n];
        terms(&mut |from, to, chance| p[from as usize * n + to as usize] += chance)?;
        Self::of_matrix(p, n, k)
    }

    fn of_matrix(p: Vec<f64>, n: usize, k: usize) -> Result<Self, &'static str> {
        let mut all = eigenvalues(p, n).ok_or("the eigenvalues of P did not converge")?;
        let from_one = |index: &usize| (all[*index] - 1.0).norm_sqr();
        all.swap_remove((0..n).min_by(|a, b| from_one(a).total_cmp(&from_one(b))).unwrap_or(0));
        // Rounding can push an eigenvalue outside the unit circle, where its powers would blow up.
        let tame =
            |z: Complex64| (z / z.norm_sqr().sqrt().max(1.0), if z.im > 0.0 { 2.0 } else { 1.0 });
        Ok(Self { eigenvalues: all.into_iter().filter(|z| z.im >= 0.0).map(tame).collect(), n, k })
    }

    /// E χ² at each of `times`, which ascend from 1 or later. A value lost in rounding is given as 0.
    pub fn expected_chi2(&self, times: &[u64]) -> Vec<f64> {
        let mut sums = vec![Sums::EMPTY; self.eigenvalues.len()];
        let (n, mut now) = (self.n as f64, 0);
        let at = |&time: &u64| {
            let gap = time - std::mem::replace(&mut now, time);
            let t = time as f64;
            let mut total = 0.0;
            for (sums, &(eigenvalue, count)) in sums.iter_mut().zip(&self.eigenvalues) {
                *sums = if gap == 1 {
                    sums.one_more(eigenvalue)
                } else {
                    sums.then(Sums::over(eigenvalue, gap))
                };
                total += count * (2.0 * sums.ramp.re - t);
            }
            let noise = 4.0 * f64::EPSILON * n * n * n * t;
            if total < noise { 0.0 } else { (n - self.k as f64) / (n - 1.0) * total / (t * t) }
        };
        times.iter().map(at).collect()
    }
}

/// Sums of the powers of one eigenvalue λ over t steps. The closed forms divide by (1 − λ)² and
/// lose every digit near λ = 1; these recurrences never divide.
#[derive(Clone, Copy)]
struct Sums {
    t: f64,
    /// λᵗ
    power: Complex64,
    /// Σ λᵈ over d < t
    flat: Complex64,
    /// Σ (t − d) λᵈ over d < t
    ramp: Complex64,
}

impl Sums {
    const EMPTY: Self =
        Self { t: 0.0, power: Complex64::ONE, flat: Complex64::ZERO, ramp: Complex64::ZERO };

    #[inline(always)]
    fn one_more(self, eigenvalue: Complex64) -> Self {
        let flat = self.flat + self.power;
        // Subnormal numbers are very slow, and a power this small adds nothing.
        let power =
            if self.power.l1_norm() < 1e-100 { Complex64::ZERO } else { self.power * eigenvalue };
        Self { t: self.t + 1.0, power, flat, ramp: self.ramp + flat }
    }

    #[inline(always)]
    fn then(self, later: Self) -> Self {
        Self {
            t: self.t + later.t,
            power: self.power * later.power,
            flat: self.flat + self.power * later.flat,
            ramp: self.ramp + self.flat * later.t + self.power * later.ramp,
        }
    }

    fn over(eigenvalue: Complex64, steps: u64) -> Self {
        (0..u64::BITS - steps.leading_zeros()).rev().fold(Self::EMPTY, |half, bit| {
            let doubled = half.then(half);
            if steps >> bit & 1 == 1 { doubled.one_more(eigenvalue) } else { doubled }
        })
    }
}
