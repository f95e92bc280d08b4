//! A step of the chain on sets as a sparse matrix. This suits few particles, and `swap`.

use crate::analysis::{Laws, subsets};
use crate::graph::Vertex;
use crate::process::World;
use rustc_hash::FxHashMap;

/// Several layers are held at once, and all of them must fit in a worker of the page.
const MAX_MASSES: usize = 8_000_000;

pub struct Matrix {
    /// For each set, the sets from which one step leads to it, and the chance of that step.
    sources: Vec<Vec<(u32, f64)>>,
}

impl Matrix {
    /// Returns the matrix and the place of the set `start`. `None` if that is too much work.
    pub fn new(world: &World, start: &[Vertex]) -> Option<(Self, usize)> {
        let sets: Vec<_> = subsets(world.graph.n(), start.len()).collect();
        let mut laws = Laws::new(&world.graph);
        laws.max_masses = MAX_MASSES;
        laws.add_steps(&world.sampler, &sets)?;
        let places: FxHashMap<_, u32> = sets.iter().map(|set| laws.key(set)).zip(0..).collect();
        let mut sources = vec![Vec::new(); sets.len()];
        for ((from, to), &chance) in &laws.chances {
            sources[places[to] as usize].push((places[from], chance));
        }
        sources.iter_mut().for_each(|own| own.sort_unstable_by_key(|&(from, _)| from));
        Some((Self { sources }, places[&laws.key(start)] as usize))
    }

    pub fn carry(&self, before: &[f64]) -> Vec<f64> {
        let arriving = |own: &Vec<(u32, f64)>| {
            own.iter().map(|&(from, chance)| before[from as usize] * chance).sum()
        };
        self.sources.iter().map(arriving).collect()
    }

    pub fn work(&self) -> u64 {
        self.sources.iter().map(|own| own.len() as u64).sum()
    }
}
