//! The chance of each step from one set of vertices to another, for every kind of sampler.

use crate::graph::{Graph, Vertex};
use crate::sample::{Diagram, Law, Layer, Permutations, Sampler, Tries, Update};
use rustc_hash::FxHashMap;

/// The work limit, counted in arcs followed. It amounts to a few seconds.
const MAX_WORK: usize = 3_000_000_000;
/// Memory limits: the probabilities held for one layer of a diagram, and the arcs for one board.
const MAX_MASSES: usize = 30_000_000;
const MAX_ARCS: usize = 1_000_000;
/// One update of a hash map costs about as much as following this many arcs.
const HASHING: usize = 40;

/// Identifies a set of vertices. It is a sum of one term for each vertex, so order does not matter.
type Key = u64;

/// For each set of columns that particles have taken so far, the chance of reaching each node of a
/// layer with that set.
type Front = FxHashMap<Key, Vec<f64>>;

/// Collects the transition probabilities between sets. Methods return `None` at the work limit.
pub struct Laws<'a> {
    pub chances: FxHashMap<(Key, Key), f64>,
    /// The most probabilities that are held for one layer of a diagram.
    pub max_masses: usize,
    graph: &'a Graph,
    work_left: usize,
}

impl<'a> Laws<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self { chances: FxHashMap::default(), max_masses: MAX_MASSES, graph, work_left: MAX_WORK }
    }

    /// A vertex's term in a [`Key`]. On more than 64 vertices, the only sets few enough to be
    /// listed have or lack at most two vertices. The sum of their numbers and the sum of their
    /// squares identify them.
    fn term(&self, vertex: Vertex) -> Key {
        let number = Key::from(vertex);
        if self.graph.n() <= 64 { 1 << number } else { number + ((number * number) << 32) }
    }

    pub fn key(&self, set: &[Vertex]) -> Key {
        set.iter().map(|&vertex| self.term(vertex)).sum()
    }

    pub fn add_steps(&mut self, sampler: &Sampler, sets: &[Vec<Vertex>]) -> Option<()> {
        let k = sets[0].len();
        match sampler {
            Sampler::Permutations(Permutations::Diagram(walker)) => {
                self.descend(walker.diagram().layers(), walker.rows(), 0, k, &Self::root())
            }
            Sampler::Permutations(Permutations::Swap(_)) => {
                let share = 1.0 / self.graph.edge_count().max(1) as f64;
                sets.iter().try_for_each(|set| self.add_single_moves(set, |_| share))
            }
            Sampler::Permutations(_) => None,
            Sampler::Placements(_) => sets.iter().try_for_each(|set| {
                let board: Vec<_> = set.iter().map(|&vertex| self.graph.row(vertex)).collect();
                let diagram = Diagram::build(&board, self.graph.n(), Law::Uniform, MAX_ARCS)?;
                self.spend(HASHING * diagram.arc_count())?;
                self.descend(diagram.layers(), set, 0, k, &Self::root())
            }),
            &Sampler::Tries(Tries { update: Update::Single, hop, .. }) => {
                let chance = |exits: usize| hop / (k * exits) as f64;
                sets.iter().try_for_each(|set| self.add_single_moves(set, chance))
            }
            Sampler::Tries(tries) => sets.iter().try_for_each(|set| self.add_turns(set, tries)),
        }
    }

    fn spend(&mut self, work: usize) -> Option<()> {
        self.work_left = self.work_left.checked_sub(work)?;
        Some(())
    }

    fn add(&mut self, from: Key, to: Key, chance: f64) {
        *self.chances.entry((from, to)).or_default() += chance;
    }

    fn root() -> Front {
        Front::from_iter([(0, vec![1.0])])
    }

    /// Goes through every way to put `left` more particles on `rows`, beside those of `from`.
    /// Sets that begin alike share the walk through their first layers.
    fn descend(
        &mut self,
        layers: &[Layer],
        rows: &[Vertex],
        from: Key,
        left: usize,
        front: &Front,
    ) -> Option<()> {
        if left == 1 {
            return self.add_last_particle(layers, rows, from, front);
        }
        let mut passed = None;
        for place in 0..=rows.len() - left {
            let front = passed.as_ref().unwrap_or(front);
            let width = layers[place + 1].node_count();
            let with_row = from + self.term(rows[place]);
            let taken = self.cross(&layers[place], width, true, front)?;
            self.descend(&layers[place + 1..], &rows[place + 1..], with_row, left - 1, &taken)?;
            if place < rows.len() - left {
                passed = Some(self.cross(&layers[place], width, false, front)?);
            }
        }
        Some(())
    }

    /// Adds the steps with one more particle, on each of `rows` in turn. The chances of the later
    /// rows' choices sum to 1, so a step's chance is known once its last particle has chosen.
    ///
    /// Nearly all the time goes here. So the masses of one node lie side by side, for all the keys,
    /// and an arc carries them together.
    fn add_last_particle(
        &mut self,
        layers: &[Layer],
        rows: &[Vertex],
        from: Key,
        front: &Front,
    ) -> Option<()> {
        let (keys, by_key): (Vec<Key>, Vec<_>) = front.iter().unzip();
        let count = keys.len();
        let of_node = |node| by_key.iter().map(move |masses: &&Vec<f64>| masses[node]);
        let mut masses: Vec<f64> = (0..layers[0].node_count()).flat_map(of_node).collect();
        let mut onward = Vec::new();
        for (place, (layer, &row)) in layers.iter().zip(rows).enumerate() {
            let width = layers.get(place + 1).map_or(1, Layer::node_count);
            self.spend(if count * width > self.max_masses {
                usize::MAX
            } else {
                masses.len() / 4
            })?;
            onward.clear();
            onward.resize(count * width, 0.0);
            let mut by_column = vec![Vec::new(); self.graph.n()];
            let mut arcs = 0;
            for (node, own) in (0..).zip(masses.chunks(count)) {
                if own.iter().all(|&mass| mass == 0.0) {
                    continue;
                }
                for arc in layer.live_arcs(node) {
                    let chosen = &mut by_column[arc.column as usize];
                    chosen.resize(count, 0.0);
                    let reached = &mut onward[arc.target as usize * count..][..count];
                    for ((mass, chosen), reached) in own.iter().zip(chosen).zip(reached) {
                        *chosen += mass * arc.chance;
                        *reached += mass * arc.chance;
                    }
                    arcs += 1;
                }
            }
            self.spend(arcs * count.div_ceil(4))?;
            for (column, chances) in (0..).zip(by_column) {
                for (key, chance) in keys.iter().zip(chances).filter(|&(_, chance)| chance > 0.0) {
                    self.spend(HASHING)?;
                    self.add(from + self.term(row), key + self.term(column), chance);
                }
            }
            std::mem::swap(&mut masses, &mut onward);
        }
        Some(())
    }

    /// Takes a front through one layer, to the `width` nodes beyond it.
    fn cross(
        &mut self,
        layer: &Layer,
        width: usize,
        has_particle: bool,
        front: &Front,
    ) -> Option<Front> {
        let mut onward = Front::default();
        let mut by_column = vec![Vec::new(); if has_particle { self.graph.n() } else { 1 }];
        for (&key, masses) in front {
            let mut work = masses.len();
            for (node, &mass) in (0..).zip(masses).filter(|&(_, &mass)| mass > 0.0) {
                for arc in layer.live_arcs(node) {
                    let sums = &mut by_column[if has_particle { arc.column as usize } else { 0 }];
                    sums.resize(width, 0.0);
                    sums[arc.target as usize] += mass * arc.chance;
                    work += 1;
                }
            }
            for (column, sums) in (0..).zip(&mut by_column).filter(|(_, sums)| !sums.is_empty()) {
                let key = key + if has_particle { self.term(column) } else { 0 };
                let all = onward.entry(key).or_insert_with(|| vec![0.0; width]);
                all.iter_mut().zip(sums.drain(..)).for_each(|(all, sum)| *all += sum);
                work += HASHING + width / 4;
            }
            self.spend(if onward.len() * width > self.max_masses { usize::MAX } else { work })?;
        }
        Some(onward)
    }

    /// Adds the steps in which at most one particle moves. `chance` maps a particle's number of
    /// out-neighbours to its chance of moving to any particular empty neighbour.
    fn add_single_moves(&mut self, set: &[Vertex], chance: impl Fn(usize) -> f64) -> Option<()> {
        let key = self.key(set);
        let graph = self.graph;
        let mut stay = 1.0;
        for &from in set {
            let row = graph.row(from);
            self.spend(10 * row.len())?;
            for &to in row.iter().filter(|to| set.binary_search(to).is_err()) {
                self.add(key, key - self.term(from) + self.term(to), chance(row.len() - 1));
                stay -= chance(row.len() - 1);
            }
        }
        self.add(key, key, stay.max(0.0));
        Some(())
    }

    /// Adds the steps in which the particles take turns in a random order. This also serves
    /// `parallel`: the order decides who wins a contested vertex, and a vacated vertex stays
    /// closed.
    fn add_turns(&mut self, set: &[Vertex], &Tries { update, hop, .. }: &Tries) -> Option<()> {
        let start = self.key(set);
        let graph = Some(self.graph).filter(|graph| graph.n() <= 64)?;
        let closed = if update == Update::Parallel { start } else { 0 };
        let mut states = FxHashMap::from_iter([((start, start), 1.0)]);
        for left in (1..=set.len()).rev() {
            self.spend(10 * HASHING * states.len() * left * graph.ones() / graph.n())?;
            for ((waiting, taken), chance) in std::mem::take(&mut states) {
                for &from in set.iter().filter(|&&from| waiting >> from & 1 == 1) {
                    let exits = graph.row(from).len() as f64 - 1.0;
                    let stay = if exits > 0.0 { 1.0 - hop } else { 1.0 };
                    for &to in graph.row(from) {
                        let is_free = (taken | closed) >> to & 1 == 0;
                        let after = if is_free { taken ^ 1 << from ^ 1 << to } else { taken };
                        let own = if to == from { stay } else { hop / exits };
                        *states.entry((waiting ^ 1 << from, after)).or_default() +=
                            chance * own / left as f64;
                    }
                }
            }
        }
        states.into_iter().for_each(|((_, end), chance)| self.add(start, end, chance));
        Some(())
    }
}
