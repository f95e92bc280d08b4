//! The eigenvalues of P, the matrix of one particle's step, and the gaps that they leave.

use super::diagnostic::Diagnostic;
use super::eigen::eigenvalues;
use super::transitions::Transitions;
use crate::graph::Graph;
use crate::process::Model;
use crate::sample::{Permutations, Sampler};
use num_complex::Complex64;

/// Finding the eigenvalues costs n³, which is about a second at this n.
pub const MAX_ORDER: usize = 512;
/// A gap below this cannot be told from the rounding of the eigenvalues.
pub const MIN_GAP: f64 = 1e-12;

/// The exact one-particle matrix P. An `Err` says why it is not available.
pub fn one_particle(
    model: &Model,
    graph: &Graph,
    sampler: &Sampler,
) -> Result<Transitions, &'static str> {
    if model.birds > 0 {
        return Err("birds and ordinary particles move by different rules");
    }
    if model.n > MAX_ORDER {
        return Err("the calculation is limited to 512 vertices");
    }
    Transitions::new(model.n, |add| sampler.lone_moves(graph, add)).ok_or(
        if sampler.method().is_exact() {
            "the calculation is too large on this graph"
        } else {
            "the steps are only approximate"
        },
    )
}

/// The eigenvalues of P, with one copy of the eigenvalue 1 removed.
pub struct Spectrum {
    /// Each eigenvalue with its multiplicity. A complex eigenvalue also counts for its conjugate.
    pub eigenvalues: Vec<(Complex64, f64)>,
    pub is_reversible: bool,
    /// Whether it is certain that no other eigenvalue is on the unit circle.
    surely_mixes: bool,
}

impl Spectrum {
    pub fn exact(model: &Model, graph: &Graph, sampler: &Sampler) -> Result<Self, &'static str> {
        if matches!(sampler, Sampler::Permutations(Permutations::FisherYates)) {
            let eigenvalues = vec![(Complex64::ZERO, model.n as f64 - 1.0)];
            return Ok(Self { eigenvalues, is_reversible: true, surely_mixes: true });
        }
        Self::of(one_particle(model, graph, sampler)?)
    }

    pub fn estimated(n: usize, diagnostic: &Diagnostic) -> Result<Self, &'static str> {
        let estimate = Transitions::new(n, |add| {
            diagnostic.marginals(add);
            true
        });
        Self::of(estimate.expect("a diagnostic always reports its terms"))
    }

    fn of(p: Transitions) -> Result<Self, &'static str> {
        let is_reversible = p.is_balanced();
        let surely_mixes = p.can_stay() && p.is_irreducible();
        let mut all = eigenvalues(p.entries, p.n).ok_or(
            "the calculation of the eigenvalues did \
                                                         not converge",
        )?;
        let from_one = |index: &usize| (all[*index] - 1.0).norm_sqr();
        all.swap_remove((0..p.n).min_by(|a, b| from_one(a).total_cmp(&from_one(b))).unwrap_or(0));
        // Rounding can push an eigenvalue outside the unit circle, where its powers would blow up.
        let clamp_and_count =
            |z: Complex64| (z / z.norm_sqr().sqrt().max(1.0), if z.im > 0.0 { 2.0 } else { 1.0 });
        let eigenvalues = all.into_iter().filter(|z| z.im >= 0.0).map(clamp_and_count).collect();
        Ok(Self { eigenvalues, is_reversible, surely_mixes })
    }

    /// 1 − λ₂. `None` if P is not reversible, or if the gap is smaller than the rounding error.
    pub fn gap(&self) -> Option<f64> {
        self.gap_by(|z| z.re).filter(|_| self.is_reversible)
    }

    /// 1 − max |λ|. `None` if it is smaller than the rounding error.
    pub fn absolute_gap(&self) -> Option<f64> {
        self.gap_by(|z| z.norm_sqr().sqrt())
    }

    fn gap_by(&self, size: fn(Complex64) -> f64) -> Option<f64> {
        let gap = 1.0 - self.eigenvalues.iter().map(|&(z, _)| size(z)).fold(-1.0, f64::max);
        if gap >= MIN_GAP { Some(gap) } else { (!self.surely_mixes).then_some(0.0) }
    }
}
