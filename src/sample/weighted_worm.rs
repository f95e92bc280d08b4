//! The worm chain for Algorithm S's law, w(σ) ∝ Π 1/Rᵢ: approximate draws with no dead ends.
//!
//! Rᵢ counts the columns of row i that are empty, or held by row i or a later one. A column that
//! changes hands alters only the Rᵢ of rows that could take it, so each move of the worm can
//! afford a Metropolis test.
//!
//! On a grid or a path the weights push the worm's two ends apart, so it could take very long to
//! close. A worm that exceeds its length limit is therefore undone. Its reverse would be undone
//! too, so detailed balance still holds.

use crate::graph::{Graph, Vertex, identity};
use crate::random::{Purpose, Random};

/// The owner of an empty column. It compares as later than every row.
const NO_OWNER: u16 = u16::MAX;

/// The base limit on a worm's length, for graphs on which long worms seldom close.
const SHORT_LIMIT: u64 = 16;
/// Moves between two draws: this many for each vertex, but at least `MIN_MOVES`. That takes a few
/// milliseconds at n = 256.
const MOVES_PER_VERTEX: usize = 280;
const MIN_MOVES: usize = 70_000;

/// The immutable part of the chain. Rows are identified by their turn, which is their index in
/// Algorithm S's order.
pub struct WeightedWorm {
    rows: Vec<Vertex>,
    /// For each column, the turns of the rows that could take it, ascending.
    claimants: Vec<Vec<u16>>,
    /// Where a worm may go: no allowed permutation uses any other edge.
    cyclic_part: Graph,
    /// Half of the worms may make this many moves, a quarter twice as many, and so on.
    base_limit: u64,
    pub worms_per_draw: usize,
}

impl WeightedWorm {
    /// A pilot run fixes the length limit and the number of worms for each draw. If those adapted
    /// to the chain's own state, they would bias the draws.
    pub fn new(graph: &Graph, rows: Vec<Vertex>) -> Self {
        let n = graph.n();
        let mut claimants = vec![Vec::new(); n];
        for (turn, &row) in (0..).zip(&rows) {
            graph.row(row).iter().for_each(|&column| claimants[column as usize].push(turn));
        }
        let cyclic_part = graph.cyclic_part().into_owned();
        let base_limit = 4 * n as u64;
        let mut worm = Self { rows, claimants, cyclic_part, base_limit, worms_per_draw: 0 };
        // A move costs twice as much where rows have 40 columns.
        let moves = (MOVES_PER_VERTEX * n).max(MIN_MOVES) * 40 / (40 + graph.ones() / n);
        let wanted = (6 * n).max(128);
        worm.worms_per_draw = worm.worms_within(moves, wanted);
        if worm.worms_per_draw < 3 * n {
            worm.base_limit = SHORT_LIMIT;
            worm.worms_per_draw = worm.worms_within(moves, 2 * wanted);
        }
        worm
    }

    /// How many worms, up to `max`, make `moves` moves once the chain has warmed up.
    fn worms_within(&self, moves: usize, max: usize) -> usize {
        let mut pilot = WeightedChain::new(self, identity(self.rows.len()));
        let mut random = Random::new(0, Purpose::Pilot, 0);
        let mut round = || {
            let mut spent = 0;
            let is_last = |_: &usize| {
                spent += pilot.run_worm(self, &mut random);
                spent >= moves as u64
            };
            (1..max).find(is_last).unwrap_or(max)
        };
        round();
        round().midpoint(round())
    }
}

#[derive(Clone)]
pub struct WeightedChain {
    /// σ, row by row. A worm's moves are written here only after the worm has closed.
    columns: Vec<Vertex>,
    /// For each column, the turn of the row whose rook stands there.
    owners: Vec<u16>,
    /// Rᵢ for each row, indexed by the row's turn.
    free: Vec<u16>,
    /// The columns that the current worm has reassigned, each with its original owner.
    touched: Vec<(Vertex, u16)>,
    is_touched: Vec<bool>,
}

impl WeightedChain {
    pub fn new(worm: &WeightedWorm, sigma: Vec<Vertex>) -> Self {
        let n = sigma.len();
        let mut owners = vec![NO_OWNER; n];
        let mut free = vec![0; n];
        for (turn, &row) in (0..).zip(&worm.rows) {
            let column = sigma[row as usize] as usize;
            owners[column] = turn;
            let so_far = worm.claimants[column].iter().take_while(|&&other| other <= turn);
            so_far.for_each(|&other| free[other as usize] += 1);
        }
        Self { columns: sigma, owners, free, touched: Vec::new(), is_touched: vec![false; n] }
    }

    pub fn columns(&self) -> &[Vertex] {
        &self.columns
    }

    /// Runs one worm and returns its length.
    pub fn run_worm(&mut self, worm: &WeightedWorm, random: &mut Random) -> u64 {
        let mut turn = random.below(self.columns.len()) as u16;
        if !self.offer(worm, self.columns[worm.rows[turn as usize] as usize], NO_OWNER, random) {
            return 1;
        }
        let max_length = 16 * self.columns.len() as u64;
        let limit = (worm.base_limit << random.bits().trailing_zeros().min(12)).min(max_length);
        for length in 1..=limit {
            let column = random.pick(worm.cyclic_part.row(worm.rows[turn as usize]));
            let evicted = self.owners[column as usize];
            if !self.offer(worm, column, turn, random) {
                continue;
            }
            if evicted == NO_OWNER {
                self.keep(worm);
                return length;
            }
            turn = evicted;
        }
        self.undo(worm);
        limit
    }

    fn keep(&mut self, worm: &WeightedWorm) {
        for (column, _) in self.touched.drain(..) {
            self.is_touched[column as usize] = false;
            self.columns[worm.rows[self.owners[column as usize] as usize] as usize] = column;
        }
    }

    fn undo(&mut self, worm: &WeightedWorm) {
        while let Some((column, owner)) = self.touched.pop() {
            self.is_touched[column as usize] = false;
            self.hand_over(column, owner, self.between(worm, column, owner));
        }
    }

    /// Gives `column` to the row of turn `to` with chance min(1, w′/w). An Rᵢ of 0 counts as 1.
    #[inline(always)]
    fn offer(&mut self, worm: &WeightedWorm, column: Vertex, to: u16, random: &mut Random) -> bool {
        let from = self.owners[column as usize];
        let between = self.between(worm, column, to);
        // Giving a column to an earlier row can only lower the Rᵢ. That raises w, so it is always
        // accepted.
        if to > from {
            let mut ratio = 1.0;
            for &turn in between {
                let free = f64::from(self.free[turn as usize]);
                ratio *= free.max(1.0) / (free + 1.0);
            }
            if random.fraction() >= ratio {
                return false;
            }
        }
        if !std::mem::replace(&mut self.is_touched[column as usize], true) {
            self.touched.push((column, from));
        }
        self.hand_over(column, to, between);
        true
    }

    /// The rows that count `column` as free under only one of its owner and `other`.
    #[inline(always)]
    fn between<'a>(&self, worm: &'a WeightedWorm, column: Vertex, other: u16) -> &'a [u16] {
        let owner = self.owners[column as usize];
        let claimants = &worm.claimants[column as usize];
        let after = |turn: u16| claimants.partition_point(|&claimant| claimant <= turn);
        &claimants[after(owner.min(other))..after(owner.max(other))]
    }

    #[inline(always)]
    fn hand_over(&mut self, column: Vertex, to: u16, between: &[u16]) {
        let change = if to > self.owners[column as usize] { 1 } else { -1 };
        for &turn in between {
            self.free[turn as usize] = self.free[turn as usize].wrapping_add_signed(change);
        }
        self.owners[column as usize] = to;
    }
}
