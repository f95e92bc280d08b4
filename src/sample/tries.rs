//! The steps of the traffic dynamics. A particle aims at a neighbour, and is blocked if that vertex
//! is occupied.
//!
//! The loops apply a bit mask to each move instead of branching, as a branch would often be
//! mispredicted.

use crate::graph::{Graph, Vertex, identity};
use crate::random::{Chance, Random};
use std::hint::select_unpredictable;
use std::mem::swap;
use std::ops::Range;

/// The entry in `Tries::exits` for a vertex that has more than one out-neighbour.
const SEVERAL: Vertex = Vertex::MAX;

/// The update rule, which says which particles have a turn in a step and in what order.
#[derive(Clone, Copy, PartialEq)]
pub enum Update {
    Single,
    Parallel,
    Shuffle,
    Frozen,
}

/// An immutable sampler of steps.
pub struct Tries {
    pub update: Update,
    pub hop: f64,
    coin: Chance,
    /// For each vertex: its one out-neighbour, itself if it has none, or [`SEVERAL`].
    exits: Vec<Vertex>,
    /// Whether some vertex can be entered from two others.
    has_merges: bool,
}

/// The record of the latest step, and scratch space for the next.
#[derive(Clone)]
pub struct Turns {
    /// Where each particle aimed. A particle that did not try to move aims at its own vertex.
    pub aims: Vec<Vertex>,
    /// The particles, in the order of their turns.
    pub order: Vec<u16>,
    /// The particles that had a turn.
    pub active: Range<usize>,
    /// For each vertex: [`EMPTY`], or [`TAKEN`].
    vacancy: Vec<u16>,
    /// Only for `parallel`: the vacancies after the step. `claims` has the contenders for each
    /// vertex.
    vacancy_after: Vec<u16>,
    claims: Vec<Claim>,
}

#[derive(Clone, Copy, Default)]
struct Claim {
    count: u16,
    holder: u16,
}

/// Bit masks for a move: `EMPTY` lets it through, and `TAKEN` cancels it.
const EMPTY: u16 = !0;
const TAKEN: u16 = 0;

impl Tries {
    pub fn new(graph: &Graph, update: Update, hop: f64) -> Self {
        let exit = |vertex| match *graph.row(vertex) {
            [_] => vertex,
            [a, b] => a ^ b ^ vertex,
            _ => SEVERAL,
        };
        let mut is_entered = vec![false; graph.n()];
        let has_merges = graph.vertices().any(|from| {
            let mut exits = graph.row(from).iter().filter(|&&to| to != from);
            exits.any(|&to| std::mem::replace(&mut is_entered[to as usize], true))
        });
        Self {
            update,
            hop,
            coin: Chance::new(hop),
            exits: graph.vertices().map(exit).collect(),
            has_merges,
        }
    }

    pub fn begin(&self, positions: &[Vertex]) -> Turns {
        let mut vacancy = vec![EMPTY; self.exits.len()];
        positions.iter().for_each(|&vertex| vacancy[vertex as usize] = TAKEN);
        Turns {
            aims: positions.into(),
            order: identity(positions.len()),
            active: 0..0,
            vacancy_after: vacancy.clone(),
            vacancy,
            claims: vec![Claim::default(); self.exits.len()],
        }
    }

    /// Advances `positions` by one step. For each particle that had a turn, `previous` gets its old
    /// vertex.
    #[inline]
    pub fn step(
        &self,
        graph: &Graph,
        [previous, positions]: [&mut Vec<Vertex>; 2],
        turns: &mut Turns,
        random: &mut Random,
    ) {
        if self.update == Update::Single {
            return self.one_at_a_time(graph, previous, positions, turns, random);
        }
        swap(previous, positions);
        turns.active = 0..positions.len();
        if self.update == Update::Parallel {
            return self.all_at_once(graph, previous, positions, turns, random);
        }
        if self.update == Update::Shuffle {
            random.permute_in_pairs(&mut turns.order);
        }
        self.all_in_turn(graph, previous, positions, turns, random);
    }

    /// Where the particle at `from` aims. The lowest bit of `coins` says whether it tries to move
    /// at all.
    #[inline(always)]
    fn aim(&self, graph: &Graph, from: Vertex, coins: u64, random: &mut Random) -> Vertex {
        let mut exit = self.exits[from as usize];
        if exit == SEVERAL {
            // Pick from all but the last of the row, and use the last if the pick is `from` itself.
            let row = graph.row(from);
            let pick = random.pick(&row[..row.len() - 1]);
            exit = select_unpredictable(pick == from, row[row.len() - 1], pick);
        }
        select_unpredictable(coins & 1 == 1, exit, from)
    }

    fn one_at_a_time(
        &self,
        graph: &Graph,
        previous: &mut [Vertex],
        positions: &mut [Vertex],
        Turns { aims, active, vacancy, .. }: &mut Turns,
        random: &mut Random,
    ) {
        if positions.is_empty() {
            return;
        }
        aims[active.start] = positions[active.start];
        let particle = random.below(positions.len());
        *active = particle..particle + 1;
        previous[particle] = positions[particle];
        let coin = random.coin(self.coin).into();
        aims[particle] = self.aim(graph, previous[particle], coin, random);
        positions[particle] = move_particle(vacancy, previous[particle], aims[particle]);
    }

    fn all_in_turn(
        &self,
        graph: &Graph,
        previous: &[Vertex],
        positions: &mut [Vertex],
        Turns { aims, order, vacancy, .. }: &mut Turns,
        random: &mut Random,
    ) {
        let k = previous.len();
        let (aims, positions) = (&mut aims[..k], &mut positions[..k]);
        let vacancy = &mut vacancy[..self.exits.len()];
        for batch in order.chunks(64) {
            let mut coins = random.coins(self.coin);
            for &particle in batch {
                let from = previous[particle as usize];
                let aim = self.aim(graph, from, coins, random);
                aims[particle as usize] = aim;
                positions[particle as usize] = move_particle(vacancy, from, aim);
                coins >>= 1;
            }
        }
    }

    fn all_at_once(
        &self,
        graph: &Graph,
        previous: &[Vertex],
        positions: &mut [Vertex],
        turns: &mut Turns,
        random: &mut Random,
    ) {
        let n = self.exits.len();
        let (before, after) = (&turns.vacancy[..n], &mut turns.vacancy_after[..n]);
        after.fill(EMPTY);
        let batches =
            previous.chunks(64).zip(turns.aims.chunks_mut(64)).zip(positions.chunks_mut(64));
        for ((previous, aims), positions) in batches {
            let mut coins = random.coins(self.coin);
            for ((&from, aim), to) in previous.iter().zip(aims).zip(positions) {
                *aim = self.aim(graph, from, coins, random);
                *to = destination(before, from, *aim);
                after[*to as usize] = TAKEN;
                coins >>= 1;
            }
        }
        swap(&mut turns.vacancy, &mut turns.vacancy_after);
        if self.has_merges {
            turns.settle_claims(previous, positions, random);
        }
    }
}

impl Turns {
    /// Where several particles entered one vertex, sends all but one of them back. The mth arrival
    /// replaces the holder with probability 1/m, which gives all of them the same chance.
    fn settle_claims(
        &mut self,
        previous: &[Vertex],
        positions: &mut [Vertex],
        random: &mut Random,
    ) {
        for particle in 0..positions.len() {
            let claim = &mut self.claims[positions[particle] as usize];
            let mut loser = particle as u16;
            claim.count += 1;
            if claim.count == 1 || random.below(claim.count.into()) == 0 {
                swap(&mut claim.holder, &mut loser);
            }
            if claim.count > 1 {
                positions[loser as usize] = previous[loser as usize];
                self.vacancy[previous[loser as usize] as usize] = TAKEN;
            }
        }
        positions.iter().for_each(|&vertex| self.claims[vertex as usize].count = 0);
    }
}

#[inline(always)]
fn destination(vacancy: &[u16], from: Vertex, aim: Vertex) -> Vertex {
    from ^ ((from ^ aim) & vacancy[aim as usize])
}

/// Moves one particle to `aim` if that vertex is empty, and updates `vacancy`. Returns where it
/// ends up.
#[inline(always)]
fn move_particle(vacancy: &mut [u16], from: Vertex, aim: Vertex) -> Vertex {
    let to = destination(vacancy, from, aim);
    vacancy[from as usize] = EMPTY;
    vacancy[to as usize] = TAKEN;
    to
}
