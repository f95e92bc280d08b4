//! The chain on sets of k vertices: the process with the particles' numbers forgotten.

mod laws;

pub use laws::Laws;

use super::eigen::second_largest;
use super::spectrum::MIN_GAP;
use super::transitions::{Terms, Transitions};
use crate::graph::{Vertex, identity};
use crate::process::{Model, World};
use crate::sample::{Permutations, Sampler, binomial};
use rustc_hash::FxHashMap;

const MAX_SETS: f64 = 1024.0;

pub struct SetChain(Transitions);

impl SetChain {
    /// `None` if there is only one set, if there are too many, or if the sets do not form a Markov
    /// chain.
    pub fn new(model: &Model, world: &World) -> Option<Self> {
        let n = model.n;
        // σ moves the holes just as it moves the particles, so follow whichever are fewer.
        let k = if model.dynamics.draws_sigma() { model.k.min(n - model.k) } else { model.k };
        let is_chain = model.birds == 0 && (k == 1 || model.dynamics.ignores_numbers);
        if !is_chain || k == 0 || k == n || binomial(n, k).round() > MAX_SETS {
            return None;
        }
        if k == 1 {
            return Transitions::new(n, |add| world.sampler.lone_moves(&world.graph, add))
                .map(Self);
        }
        let sets: Vec<_> = subsets(n, k).collect();
        let mut laws = Laws::new(&world.graph);
        laws.add_steps(&world.sampler, &sets)?;
        let places: FxHashMap<_, Vertex> = sets.iter().map(|set| laws.key(set)).zip(0..).collect();
        let report = |add: Terms| {
            laws.chances
                .iter()
                .for_each(|((from, to), &chance)| add(places[from], places[to], chance));
            true
        };
        Transitions::new(sets.len(), report).map(Self)
    }

    /// 1 − λ₂, if the chain is reversible.
    pub fn gap(&self) -> Option<f64> {
        let Self(p) = self;
        if !p.is_balanced() {
            return None;
        }
        if !p.is_irreducible() {
            return Some(0.0);
        }
        // With balanced flows, this symmetric matrix is similar to the chain's own.
        let mirrored = |place: usize| (p.entries[place] * p.at(place % p.n, place / p.n)).sqrt();
        let gap = 1.0 - second_largest((0..p.n * p.n).map(mirrored).collect(), p.n);
        (gap >= MIN_GAP).then_some(gap)
    }

    /// Whether the stationary flow between some two sets differs from the flow back.
    pub fn is_irreversible(&self) -> bool {
        !self.0.is_balanced() && self.0.is_irreducible()
    }
}

/// The spectral gap of the chain on sets, if it is defined and small enough to compute.
pub fn gap_of_sets(model: &Model, world: &World, chain: Option<&SetChain>) -> Option<f64> {
    let forgets_at_once = matches!(world.sampler, Sampler::Permutations(Permutations::FisherYates));
    if forgets_at_once && (1..model.n).contains(&model.k) { Some(1.0) } else { chain?.gap() }
}

/// Every choice of k among `0..n`, each ascending, in dictionary order.
pub fn subsets(n: usize, k: usize) -> impl Iterator<Item = Vec<Vertex>> {
    std::iter::successors(Some(identity(k)), move |choice| {
        let place = (0..k).rev().find(|&place| (choice[place] as usize) < place + n - k)?;
        let rest = (choice[place] + 1..).take(k - place);
        Some(choice[..place].iter().copied().chain(rest).collect())
    })
}
