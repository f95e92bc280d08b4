//! A step of the chain on sets as a sparse matrix. This suits few particles, and `swap`.

use crate::analysis::{Laws, subsets};
use crate::graph::Vertex;
use crate::process::World;
use rustc_hash::FxHashMap;

/// Several layers are held at once, and all of them must fit in a worker of the page.
const MAX_MASSES: usize = 8_000_000;

pub struct Matrix {
    /// One for each set.
    arrivals: Vec<Arrivals>,
}

/// The places of the sets from which one step leads to a set, and the chance of each such step.
struct Arrivals {
    sources: Vec<u16>,
    chances: Vec<f64>,
}

/// A sum is split into this many, so that an addition need not wait for the one before.
const PARTIAL_SUMS: usize = 4;

impl Arrivals {
    fn of(mut steps: Vec<(u16, f64)>) -> Self {
        steps.sort_unstable_by_key(|&(source, _)| source);
        let (sources, chances) = steps.into_iter().unzip();
        Self { sources, chances }
    }

    fn total(&self, before: &[f64]) -> f64 {
        let mut sums = [0.0; PARTIAL_SUMS];
        let mut add = |sources: &[u16], chances: &[f64]| {
            for ((sum, &source), chance) in sums.iter_mut().zip(sources).zip(chances) {
                *sum += before[source as usize] * chance;
            }
        };
        let sources = self.sources.chunks_exact(PARTIAL_SUMS);
        let chances = self.chances.chunks_exact(PARTIAL_SUMS);
        add(sources.remainder(), chances.remainder());
        sources.zip(chances).for_each(|(sources, chances)| add(sources, chances));
        sums.iter().sum()
    }
}

impl Matrix {
    /// Returns the matrix and the place of the set `start`. `None` if that is too much work.
    pub fn new(world: &World, start: &[Vertex]) -> Option<(Self, usize)> {
        let sets: Vec<_> = subsets(world.graph.n(), start.len()).collect();
        let mut laws = Laws::new(&world.graph);
        laws.max_masses = MAX_MASSES;
        laws.add_steps(&world.sampler, &sets)?;
        let places: FxHashMap<_, u16> = sets.iter().map(|set| laws.key(set)).zip(0..).collect();
        let mut sources = vec![Vec::new(); sets.len()];
        for ((from, to), &chance) in &laws.chances {
            sources[places[to] as usize].push((places[from], chance));
        }
        let arrivals = sources.into_iter().map(Arrivals::of).collect();
        Some((Self { arrivals }, places[&laws.key(start)] as usize))
    }

    pub fn carry(&self, before: &[f64]) -> Vec<f64> {
        self.arrivals.iter().map(|arrivals| arrivals.total(before)).collect()
    }

    pub fn work(&self) -> u64 {
        self.arrivals.iter().map(|own| own.sources.len() as u64).sum()
    }
}
