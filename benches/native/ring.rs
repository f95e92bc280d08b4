//! The one-way ring as plain array loops that handle no other graph. They use random bits in the
//! same way as the engine, so they make the same run.

use dtsep::unstable::{Chance, Random, Vertex, identity};
use std::hint::select_unpredictable;

/// Vacancy is kept as a bit mask, because the compiler would turn a boolean test into a branch.
const EMPTY: u16 = !0;
const TAKEN: u16 = 0;

pub struct Ring {
    pub positions: Vec<Vertex>,
    n: Vertex,
    hop: Chance,
    order: Vec<u16>,
    vacancy: Vec<u16>,
    vacancy_after: Vec<u16>,
}

impl Ring {
    pub fn new(n: usize, positions: Vec<Vertex>, hop: f64) -> Self {
        let vacancy: Vec<_> = identity(n)
            .iter()
            .map(|vertex| if positions.contains(vertex) { TAKEN } else { EMPTY })
            .collect();
        let order = identity(positions.len());
        let hop = Chance::new(hop);
        Self { positions, n: n as Vertex, hop, order, vacancy_after: vacancy.clone(), vacancy }
    }

    pub fn parallel(&mut self, random: &mut Random) {
        let n = self.n;
        let vacancy = &self.vacancy[..];
        let vacancy_after = &mut self.vacancy_after[..];
        vacancy_after.fill(EMPTY);
        for batch in self.positions.chunks_mut(64) {
            let mut coins = random.coins(self.hop);
            for position in batch {
                *position = hop(n, vacancy, *position, coins);
                vacancy_after[*position as usize] = TAKEN;
                coins >>= 1;
            }
        }
        std::mem::swap(&mut self.vacancy, &mut self.vacancy_after);
    }

    pub fn shuffle(&mut self, random: &mut Random) {
        let n = self.n;
        let vacancy = &mut self.vacancy[..];
        let positions = &mut self.positions[..];
        random.permute_in_pairs(&mut self.order);
        for batch in self.order.chunks(64) {
            let mut coins = random.coins(self.hop);
            for &particle in batch {
                let from = positions[particle as usize];
                let to = hop(n, vacancy, from, coins);
                vacancy[from as usize] = EMPTY;
                vacancy[to as usize] = TAKEN;
                positions[particle as usize] = to;
                coins >>= 1;
            }
        }
    }
}

#[inline(always)]
fn hop(n: Vertex, vacancy: &[u16], from: Vertex, coins: u64) -> Vertex {
    let next = select_unpredictable(from + 1 == n, 0, from + 1);
    from ^ ((from ^ next) & vacancy[next as usize] & (coins as u16 & 1).wrapping_neg())
}
