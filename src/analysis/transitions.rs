//! The transition matrix of a small Markov chain.

use crate::graph::{Graph, Vertex};

/// The relative difference between two flows that rounding alone may cause.
const ROUNDING: f64 = 1e-9;

#[derive(Clone)]
pub struct Transitions {
    pub n: usize,
    /// The n × n matrix, row by row.
    pub entries: Vec<f64>,
}

/// A callback that receives the terms (i, j, p) of a matrix. Terms for one entry are added up.
pub type Terms<'a> = &'a mut dyn FnMut(Vertex, Vertex, f64);

impl Transitions {
    /// `None` if `report` says that the terms are unknown.
    pub fn new(n: usize, report: impl FnOnce(Terms) -> bool) -> Option<Self> {
        let mut entries = vec![0.0; n * n];
        report(&mut |from, to, chance| entries[from as usize * n + to as usize] += chance)
            .then_some(Self { n, entries })
    }

    #[inline]
    pub fn at(&self, from: usize, to: usize) -> f64 {
        self.entries[from * self.n + to]
    }

    /// Whether detailed balance holds for some positive weights on the states.
    pub fn is_balanced(&self) -> bool {
        let mut weights = vec![0.0; self.n];
        for root in 0..self.n {
            if weights[root] > 0.0 {
                continue;
            }
            weights[root] = 1.0;
            let mut to_visit = vec![root];
            while let Some(from) = to_visit.pop() {
                for to in (0..self.n).filter(|&to| self.at(from, to) > 0.0) {
                    let wanted = weights[from] * self.at(from, to) / self.at(to, from);
                    if weights[to] == 0.0 {
                        weights[to] = wanted;
                        to_visit.push(to);
                    }
                    if !wanted.is_normal() || (weights[to] / wanted - 1.0).abs() > ROUNDING {
                        return false;
                    }
                }
            }
        }
        true
    }

    /// Whether every state can be reached from every other.
    pub fn is_irreducible(&self) -> bool {
        let possible = (0..self.n * self.n).filter(|&place| self.entries[place] > 0.0);
        let arrows = possible.map(|place| ((place / self.n) as Vertex, (place % self.n) as Vertex));
        Graph::new(self.n, arrows, true).is_strongly_connected()
    }

    pub fn can_stay(&self) -> bool {
        (0..self.n).any(|state| self.at(state, state) > 0.0)
    }

    /// The distribution one step after the distribution `before`.
    pub fn carry(&self, before: &[f64]) -> Vec<f64> {
        let mut after = vec![0.0; self.n];
        for (row, &mass) in self.entries.chunks_exact(self.n).zip(before) {
            if mass > 0.0 {
                after.iter_mut().zip(row).for_each(|(sum, chance)| *sum += mass * chance);
            }
        }
        after
    }

    /// The matrix of two steps. Rows are rescaled to sum to 1, or their error would double each
    /// time.
    pub fn squared(&self) -> Self {
        let mut entries = Vec::with_capacity(self.entries.len());
        for row in self.entries.chunks_exact(self.n) {
            let row = self.carry(row);
            let sum: f64 = row.iter().sum();
            // Subnormal numbers are very slow, and a chance this small adds nothing.
            entries
                .extend(row.iter().map(|&chance| if chance < 1e-100 { 0.0 } else { chance / sum }));
        }
        Self { n: self.n, entries }
    }
}
