//! The exact mean of χ², from a uniformly random start:
//!
//! E χ²(t) = (n − k)/(n − 1) · t⁻² · Σ_{s,u = 1..t} (tr P^|s−u| − 1), with P(i, j) = Prob(σ(i) = j).

use super::spectrum::Spectrum;
use crate::process::{Model, Start, World};
use num_complex::Complex64;

impl Spectrum {
    /// The spectrum that gives a model's exact curve. An `Err` says why there is none.
    pub fn new(model: &Model, world: &World) -> Result<Self, &'static str> {
        Self::check(model)?;
        Self::exact(model, &world.graph, &world.sampler)
    }

    /// Checks that the model meets the conditions of the formula for E χ².
    pub fn check(model: &Model) -> Result<(), &'static str> {
        if !model.dynamics.draws_sigma() {
            Err("the formula holds only if each step is a permutation of all the vertices")
        } else if model.k == 0 {
            Err("χ² is undefined without particles")
        } else if model.start != Start::Random {
            Err("the formula holds only for a random start")
        } else {
            Ok(())
        }
    }

    /// E χ² at each of `times`, which ascend from 1 or later. A value lost in rounding is given as 0.
    pub fn expected_chi2(&self, model: &Model, times: &[u64]) -> Vec<f64> {
        let mut sums = vec![Sums::EMPTY; self.eigenvalues.len()];
        let n = model.n as f64;
        let mut now = 0;
        let at = |&time: &u64| {
            let elapsed = time - std::mem::replace(&mut now, time);
            let t = time as f64;
            let mut total = 0.0;
            for (sums, &(eigenvalue, count)) in sums.iter_mut().zip(&self.eigenvalues) {
                *sums = if elapsed == 1 {
                    sums.one_more(eigenvalue)
                } else {
                    sums.then(Sums::over(eigenvalue, elapsed))
                };
                total += count * (2.0 * sums.ramp.re - t);
            }
            let noise = 4.0 * f64::EPSILON * n * n * n * t;
            if total < noise { 0.0 } else { (n - model.k as f64) / (n - 1.0) * total / (t * t) }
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
