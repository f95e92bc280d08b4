//! The paper's Algorithm S: each row in turn picks uniformly among its free allowed columns.

use crate::graph::{Graph, Vertex, identity};
use crate::random::Random;

/// The order in which Algorithm S takes its rows. It changes the law.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    Label,
    /// By ascending row sum, ties by label.
    Degree,
}

impl Order {
    pub fn rows(self, graph: &Graph) -> Vec<Vertex> {
        let mut rows = identity(graph.n());
        if self == Self::Degree {
            rows.sort_unstable_by_key(|&row| (graph.row(row).len(), row));
        }
        rows
    }
}

/// The state of one pass down the board.
#[derive(Clone)]
pub struct Pass {
    /// The number of the pass that last took each column, so a restart clears nothing.
    taken_in: Vec<u64>,
    number: u64,
    free: Vec<Vertex>,
}

impl Pass {
    pub fn new(width: usize) -> Self {
        Self { taken_in: vec![0; width], number: 1, free: vec![0; width] }
    }

    #[inline]
    pub fn restart(&mut self) {
        self.number += 1;
    }

    #[inline]
    pub fn is_taken(&self, column: Vertex) -> bool {
        self.taken_in[column as usize] == self.number
    }

    #[inline]
    pub fn take(&mut self, column: Vertex) {
        self.taken_in[column as usize] = self.number;
    }

    /// Lines 3 to 7 of the paper's Algorithm S, for one row. Returns the row's Rᵢ free columns and
    /// the column that it takes, or `None` at a dead end.
    #[inline]
    pub fn play(&mut self, allowed: &[Vertex], random: &mut Random) -> Option<(&[Vertex], Vertex)> {
        let mut count = 0;
        for &column in allowed {
            self.free[count] = column;
            count += !self.is_taken(column) as usize;
        }
        if count == 0 {
            return None;
        }
        let choice = random.pick(&self.free[..count]);
        self.take(choice);
        Some((&self.free[..count], choice))
    }

    /// One whole pass, as the paper gives it. Returns whether it succeeded, in which case `sigma`
    /// is the result. `on_row` receives each row's free columns and its choice.
    #[inline]
    pub fn run(
        &mut self,
        graph: &Graph,
        rows: &[Vertex],
        random: &mut Random,
        sigma: &mut [Vertex],
        mut on_row: impl FnMut(&[Vertex], Vertex),
    ) -> bool {
        self.restart();
        rows.iter().all(|&row| {
            let Some((free, choice)) = self.play(graph.row(row), random) else { return false };
            on_row(free, choice);
            sigma[row as usize] = choice;
            true
        })
    }
}

/// Algorithm S with restarts, for graphs whose diagram is too large.
pub struct Restarts {
    /// Each row, with the columns that no later row can take.
    rows: Vec<(Vertex, Vec<Vertex>)>,
}

impl Restarts {
    pub fn new(graph: &Graph, rows: &[Vertex]) -> Self {
        let mut seen = vec![false; graph.n()];
        let with_last_chances = |&row: &Vertex| {
            let columns = graph.row(row).iter().copied();
            (
                row,
                columns
                    .filter(|&column| !std::mem::replace(&mut seen[column as usize], true))
                    .collect(),
            )
        };
        let mut rows: Vec<_> = rows.iter().rev().map(with_last_chances).collect();
        rows.reverse();
        Self { rows }
    }

    /// One pass. It stops as soon as a free column can no longer be taken, because a dead end must
    /// follow. This leaves the law unchanged. An `Err` is the number of entries of A that were
    /// read.
    pub fn attempt(
        &self,
        graph: &Graph,
        pass: &mut Pass,
        random: &mut Random,
        sigma: &mut [Vertex],
    ) -> Result<(), u64> {
        pass.restart();
        let mut work = 0;
        for (row, last_chances) in &self.rows {
            let allowed = graph.row(*row);
            work += allowed.len() as u64;
            sigma[*row as usize] = pass.play(allowed, random).ok_or(work)?.1;
            if !last_chances.iter().all(|&column| pass.is_taken(column)) {
                return Err(work);
            }
        }
        Ok(())
    }
}
