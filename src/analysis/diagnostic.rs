//! Runs a sampler twice, to estimate P where it is not known exactly and to test whether a Markov
//! chain forgets its previous draw.
//!
//! The two runs start from permutations that are far apart. If the chain mixes well, a draw
//! resembles the previous draw no more than it resembles a draw of the other run. A chain that
//! mixes slowly, or never leaves the neighbourhood of its start, fails this test.

use crate::graph::{Graph, Vertex, identity};
use crate::random::{Purpose, Random};
use crate::sample::{Attempt, Draw, Law, Permutations};

/// Each run stops after this many draws, or when it has used its half of `WORK` worm moves. That
/// takes a second or two.
const MAX_DRAWS: usize = 2000;
const MIN_DRAWS: usize = 40;
const WORK: u64 = 30_000_000;
/// A correlation is put down to chance unless it exceeds this many standard errors.
const SIGNIFICANT: f64 = 5.5;
/// The tolerated excess of agreement between successive draws: over all rows, and in any one row.
const TOLERANCE: f64 = 0.02;
const ROW_TOLERANCE: f64 = 0.2;

pub struct Diagnostic {
    runs: [Vec<Vec<Vertex>>; 2],
    is_symmetric: bool,
}

impl Diagnostic {
    /// `None` if the sampler is too slow to give enough draws.
    pub fn new(sampler: &Permutations, graph: &Graph, seed: u64) -> Option<Self> {
        let mut random = Random::new(seed, Purpose::Diagnostic, 0);
        let mut run = |start| {
            let mut draw = sampler.begin_at(start);
            let mut drawn = Vec::new();
            let mut wasted = 0;
            // One worm move costs about as much as reading eight entries of A.
            let work = |draw: &Draw, wasted: u64| draw.moves + wasted / 8;
            let allowance = WORK / 2 * (graph.n() as u64 / 512).max(1);
            while drawn.len() < MAX_DRAWS && work(&draw, wasted) < allowance {
                match sampler.attempt(graph, &mut draw, &mut random) {
                    Attempt::Done => drawn.push(draw.sigma.clone()),
                    Attempt::DeadEnd { work } => wasted += work,
                    Attempt::Unfinished => {}
                }
            }
            (drawn.len() >= MIN_DRAWS).then_some(drawn)
        };
        let runs = [run(identity(graph.n()))?, run(far_from_identity(graph))?];
        // Under the uniform law on an undirected graph, σ⁻¹ is as likely as σ, so P is symmetric.
        let is_symmetric = sampler.law() == Some(Law::Uniform) && !graph.is_directed();
        Some(Self { runs, is_symmetric })
    }

    pub fn draws(&self) -> usize {
        self.runs.iter().map(Vec::len).sum()
    }

    /// Reports the estimate of P as terms (i, j, p) to be added up.
    pub fn marginals(&self, mut add: impl FnMut(Vertex, Vertex, f64)) {
        let share = if self.is_symmetric { 0.5 } else { 1.0 } / self.draws() as f64;
        for (from, &to) in self.runs.iter().flatten().flat_map(|sigma| (0..).zip(sigma)) {
            add(from, to, share);
            if self.is_symmetric {
                add(to, from, share);
            }
        }
    }

    /// Whether successive draws are too alike, either overall or in any single row.
    pub fn is_autocorrelated(&self) -> bool {
        let [one, other] = &self.runs;
        let n = one[0].len();
        let mut rows = vec![Mean::default(); n];
        let mut whole = Mean::default();
        for (a, b) in one.windows(2).zip(other.windows(2)) {
            let mut sum = 0.0;
            for (row, mean) in rows.iter_mut().enumerate() {
                let same = |x: &[Vertex], y: &[Vertex]| f64::from(u8::from(x[row] == y[row]));
                let own = same(&a[0], &a[1]) + same(&b[0], &b[1]);
                let excess = (own - same(&a[0], &b[1]) - same(&b[0], &a[1])) / 2.0;
                mean.add(excess);
                sum += excess;
            }
            whole.add(sum / n as f64);
        }
        whole.exceeds(TOLERANCE) || rows.iter().any(|row| row.exceeds(ROW_TOLERANCE))
    }
}

#[derive(Clone, Default)]
struct Mean {
    count: f64,
    sum: f64,
    squares: f64,
}

impl Mean {
    fn add(&mut self, value: f64) {
        self.count += 1.0;
        self.sum += value;
        self.squares += value * value;
    }

    /// Whether the mean is above `tolerance`, and also significantly above 0.
    fn exceeds(&self, tolerance: f64) -> bool {
        self.sum > tolerance * self.count && self.sum > SIGNIFICANT * self.squares.sqrt()
    }
}

/// The rotation i → i + 1 if the graph allows it. Otherwise, a greedy set of disjoint exchanges.
fn far_from_identity(graph: &Graph) -> Vec<Vertex> {
    let mut sigma = identity(graph.n());
    sigma.rotate_left(1);
    if graph.vertices().all(|row| graph.allows(row, sigma[row as usize])) {
        return sigma;
    }
    sigma.rotate_right(1);
    for (a, b) in graph.edges().filter(|&(a, b)| graph.allows(b, a)) {
        if sigma[a as usize] == a && sigma[b as usize] == b {
            sigma.swap(a as usize, b as usize);
        }
    }
    sigma
}
