//! The worm chain: approximate draws from the uniform law on placements, where nothing exact fits.
//!
//! A random row lifts its rook and picks any of its allowed columns. If that evicts another rook,
//! the evicted rook's row picks next, until a rook lands on a free column. This sequence of moves
//! is a *worm*. A worm is as likely as its reverse, so the uniform law is invariant.

use crate::graph::{Graph, Vertex};
use crate::random::{Purpose, Random};

const FREE: u16 = u16::MAX;
/// A worm longer than this is undone. Its reverse would be undone too, so detailed balance still
/// holds.
const MAX_LENGTH: u64 = 1 << 20;
/// Between two draws, every row should be lifted by this many different worms.
const LIFTS_PER_ROW: u32 = 12;

/// The state of the chain: a placement with a rook in every row, and no two in one column.
#[derive(Clone)]
pub struct Chain {
    /// For each row of the board, the vertex whose row of A it copies.
    rows: Vec<Vertex>,
    columns: Vec<Vertex>,
    /// For each column, the row whose rook stands there.
    owners: Vec<u16>,
    /// The rows lifted by the latest worm, and where they stood.
    lifted: Vec<(u16, Vertex)>,
    is_lifted: Vec<bool>,
}

impl Chain {
    /// Starts with every rook on its own vertex.
    pub fn new(rows: Vec<Vertex>, width: usize) -> Self {
        Self::placed(rows.clone(), rows, width)
    }

    pub fn placed(rows: Vec<Vertex>, columns: Vec<Vertex>, width: usize) -> Self {
        let mut owners = vec![FREE; width];
        (0..).zip(&columns).for_each(|(row, &column)| owners[column as usize] = row);
        let is_lifted = vec![false; rows.len()];
        Self { columns, rows, owners, lifted: Vec::new(), is_lifted }
    }

    pub fn columns(&self) -> &[Vertex] {
        &self.columns
    }

    /// Runs one worm and returns its length.
    pub fn run_worm(&mut self, graph: &Graph, random: &mut Random) -> u64 {
        self.lifted.drain(..).for_each(|(row, _)| self.is_lifted[row as usize] = false);
        let mut row = random.below(self.rows.len()) as u16;
        self.owners[self.columns[row as usize] as usize] = FREE;
        for length in 1..=MAX_LENGTH {
            if !std::mem::replace(&mut self.is_lifted[row as usize], true) {
                self.lifted.push((row, self.columns[row as usize]));
            }
            let column = random.pick(graph.row(self.rows[row as usize]));
            self.columns[row as usize] = column;
            row = std::mem::replace(&mut self.owners[column as usize], row);
            if row == FREE {
                return length;
            }
        }
        self.undo();
        MAX_LENGTH
    }

    /// Runs the chain until it forgets its starting placement. The time at which `run_until_lifted` stops
    /// depends on the chain's state, which biases that state, so the same number of worms is then
    /// run again.
    pub fn mix(&mut self, graph: &Graph, random: &mut Random) {
        for _ in
            0..self.run_until_lifted(graph, random, 2 * LIFTS_PER_ROW as usize * self.rows.len())
        {
            self.run_worm(graph, random);
        }
    }

    /// Runs worms until every row has been lifted enough, or `max` have run. Returns how many.
    fn run_until_lifted(&mut self, graph: &Graph, random: &mut Random, max: usize) -> usize {
        let mut lifts = vec![0; self.rows.len()];
        let mut rows_short = self.rows.len();
        let enough = (1..=max).find(|_| {
            self.run_worm(graph, random);
            for &(row, _) in &self.lifted {
                lifts[row as usize] += 1;
                rows_short -= (lifts[row as usize] == LIFTS_PER_ROW) as usize;
            }
            rows_short == 0
        });
        enough.unwrap_or(max)
    }

    fn undo(&mut self) {
        self.lifted.iter().for_each(|&(row, column)| self.columns[row as usize] = column);
        self.owners.fill(FREE);
        (0..).zip(&self.columns).for_each(|(row, &column)| self.owners[column as usize] = row);
    }
}

/// How many worms to run between two permutations: about 4n at most, and far fewer on a
/// well-connected graph, where one worm lifts half the rows. A pilot run fixes the number, because
/// a number that adapted to the chain's own state would bias the draws.
pub fn worms_per_draw(graph: &Graph) -> usize {
    let mut pilot = Chain::new(graph.vertices().collect(), graph.n());
    pilot.run_until_lifted(graph, &mut Random::new(0, Purpose::Pilot, 0), (4 * graph.n()).max(64))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_worm_that_cannot_close_is_undone() {
        // With no cycle a worm can only close by backing out, against a strong drift forwards.
        let arcs = (0..60).flat_map(|from| (1..=4).map(move |ahead| (from, from + ahead)));
        let graph = Graph::new(64, arcs, true);
        let mut chain = Chain::new(graph.vertices().collect(), graph.n());
        let mut random = Random::new(1, Purpose::Steps, 0);
        let mut undone = 0;
        for _ in 0..40 {
            let before = chain.columns.clone();
            if chain.run_worm(&graph, &mut random) == MAX_LENGTH {
                undone += 1;
                assert_eq!(chain.columns, before);
            }
            for (row, &column) in (0..).zip(&chain.columns) {
                assert!(graph.allows(row, column) && chain.owners[column as usize] == row);
            }
        }
        assert!(undone > 0);
    }
}
