//! The search for a row order that keeps the diagram small.
//!
//! After some rows, a column is *open* if one of them could take it and a later row still can. A
//! layer has at most C(open, taken) nodes, and the sum of that over the layers is the *size* that
//! a beam search minimises. Its effort is counted, not timed, so every machine finds the same order.

use crate::graph::{Graph, Vertex};

/// Orders above this size are given up at once.
const MAX_SIZE: f64 = 4e9;
/// Entries of A that a full search may read.
pub const MAX_WORK: u64 = 150_000_000;
/// How many next rows are tried after each partial order.
const BRANCHING: usize = 10;
/// Each round's beam width, and the size per row above which that round is worth its time.
const BEAMS: [(usize, f64); 4] = [(1, 0.0), (6, 30.0), (48, 1_500.0), (320, 20_000.0)];

pub struct RowOrder {
    pub rows: Vec<Vertex>,
    /// An upper bound on the diagram's nodes.
    pub size: f64,
}

/// The best order found by reading at most `max_work` entries of A. The larger the diagram looks,
/// the wider the beam that is tried.
pub fn search(graph: &Graph, max_work: u64) -> Option<RowOrder> {
    let mut search = Search { graph, columns: &graph.reversed(), work: 0, max_work };
    let mut best: Option<RowOrder> = None;
    for (round, (width, worthwhile)) in BEAMS.into_iter().enumerate() {
        let size = best.as_ref().map_or(MAX_SIZE, |order| order.size);
        if size < worthwhile * graph.n() as f64 || (best.is_none() && round > 1) {
            break;
        }
        best = search.beam(width, size).or(best);
    }
    best
}

/// The first and cheapest round of [`search`].
pub fn greedy(graph: &Graph) -> Option<RowOrder> {
    Search { graph, columns: &graph.reversed(), work: 0, max_work: MAX_WORK }.beam(1, MAX_SIZE)
}

/// The size of a given order, and the most columns it has open at once.
pub fn measure(graph: &Graph, rows: &[Vertex]) -> (f64, usize) {
    let columns = graph.reversed();
    let mut partial = Partial::empty(graph.n());
    let mut max_open = 0;
    for &row in rows {
        partial.place(row, graph, &columns);
        max_open = max_open.max(partial.open);
    }
    (partial.size, max_open)
}

/// C(n, k). If that exceeds 10¹⁸, the result is just some number above 10¹⁸.
pub fn binomial(n: usize, k: usize) -> f64 {
    let mut value = 1.0;
    for step in 0..k.min(n.saturating_sub(k)) {
        value = value * (n - step) as f64 / (step + 1) as f64;
        if value > 1e18 {
            break;
        }
    }
    value
}

#[derive(Clone)]
struct Partial {
    rows: Vec<Vertex>,
    placed: Vec<bool>,
    /// For each column, how many of the rows that could take it are placed.
    passed: Vec<u16>,
    open: usize,
    closed: usize,
    size: f64,
    /// Identifies the set of placed rows, whatever their order.
    fingerprint: u64,
}

impl Partial {
    fn empty(n: usize) -> Self {
        let placed = vec![false; n];
        let passed = vec![0; n];
        Self { rows: Vec::new(), placed, passed, open: 0, closed: 0, size: 0.0, fingerprint: 0 }
    }

    fn layer_size(&self) -> f64 {
        binomial(self.open, self.rows.len() - self.closed)
    }

    /// The size so far, plus an estimate of the next layers from the size of the latest layer.
    fn score(&self) -> f64 {
        self.size + 6.0 * self.layer_size()
    }

    /// How many columns placing `row` would open, and how many it would close.
    fn effect(&self, row: Vertex, graph: &Graph, columns: &Graph) -> (usize, usize) {
        graph.row(row).iter().fold((0, 0), |(opened, closed), &column| {
            let passed = self.passed[column as usize] as usize;
            (
                opened + (passed == 0) as usize,
                closed + (passed + 1 == columns.row(column).len()) as usize,
            )
        })
    }

    fn place(&mut self, row: Vertex, graph: &Graph, columns: &Graph) {
        let (opened, closed) = self.effect(row, graph, columns);
        graph.row(row).iter().for_each(|&column| self.passed[column as usize] += 1);
        self.open = self.open + opened - closed;
        self.closed += closed;
        self.placed[row as usize] = true;
        self.rows.push(row);
        self.size += self.layer_size();
        let scrambled = (row as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        self.fingerprint ^= (scrambled ^ scrambled >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    }
}

struct Search<'a> {
    graph: &'a Graph,
    /// Row j lists the rows of A that could take column j.
    columns: &'a Graph,
    work: u64,
    max_work: u64,
}

impl Search<'_> {
    /// Keeps the best `width` partial orders of each length. `None` unless it finds a size below
    /// `to_beat`.
    fn beam(&mut self, width: usize, to_beat: f64) -> Option<RowOrder> {
        let n = self.graph.n();
        let mut by_length = vec![Vec::new(); n + 1];
        by_length[0].push(Partial::empty(n));
        for length in 0..n {
            for partial in std::mem::take(&mut by_length[length]) {
                for row in self.next_rows(&partial, width) {
                    let limit = by_length[n].first().map_or(to_beat, |done: &Partial| done.size);
                    if let Some(longer) = self.extend(&partial, row, limit) {
                        let beam = &mut by_length[longer.rows.len()];
                        admit(beam, longer, width);
                    }
                }
            }
        }
        let best = by_length[n].drain(..).next()?;
        Some(RowOrder { rows: best.rows, size: best.size })
    }

    /// The rows to try next: those that leave the fewest columns open, or an even sample for the
    /// first row.
    fn next_rows(&mut self, partial: &Partial, width: usize) -> Vec<Vertex> {
        self.work += self.graph.ones() as u64;
        if self.work > self.max_work {
            return Vec::new();
        }
        let unplaced = self.graph.vertices().filter(|&row| !partial.placed[row as usize]);
        let growth = |row| {
            let (opened, closed) = partial.effect(row, self.graph, self.columns);
            opened as i16 - closed as i16
        };
        let mut ranked: Vec<_> = unplaced.map(|row| (growth(row), row)).collect();
        ranked.sort_unstable();
        let rows = ranked.iter().map(|&(_, row)| row);
        if partial.rows.is_empty() {
            rows.step_by(ranked.len().div_ceil(2 * width)).collect()
        } else {
            rows.take(BRANCHING).collect()
        }
    }

    /// Places `row`, then every row that opens no more columns than it closes.
    fn extend(&mut self, partial: &Partial, row: Vertex, limit: f64) -> Option<Partial> {
        let graph = self.graph;
        let columns = self.columns;
        let mut longer = partial.clone();
        self.work += graph.n() as u64 / 8;
        let mut nearby = Vec::new();
        let mut next = Some(row);
        while let Some(row) = next {
            longer.place(row, graph, columns);
            if longer.size >= limit || self.work > self.max_work {
                return None;
            }
            // A row's effect changes only when one of its columns opens or comes one row from closing.
            for &column in graph.row(row) {
                let passed = longer.passed[column as usize] as usize;
                let claimants = columns.row(column);
                if passed == 1 || passed + 1 == claimants.len() {
                    nearby.extend(claimants);
                }
            }
            next = std::iter::from_fn(|| nearby.pop()).find(|&row: &Vertex| {
                self.work += graph.row(row).len() as u64;
                !longer.placed[row as usize] && {
                    let (opened, closed) = longer.effect(row, graph, columns);
                    opened <= closed
                }
            });
        }
        Some(longer)
    }
}

/// Adds `candidate` to a list that is sorted by score. Keeps at most `width` orders, no two of which
/// have the same set of rows.
fn admit(beam: &mut Vec<Partial>, candidate: Partial, width: usize) {
    if let Some(twin) = beam.iter().position(|kept| kept.fingerprint == candidate.fingerprint) {
        if beam[twin].size <= candidate.size {
            return;
        }
        beam.remove(twin);
    }
    let score = candidate.score();
    beam.insert(beam.partition_point(|kept| kept.score() <= score), candidate);
    beam.truncate(width);
}
