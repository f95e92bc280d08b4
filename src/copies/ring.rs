//! The one-way ring under `parallel`, with one bit for each vertex and copy. A few operations on a
//! word move that vertex in 128 copies.

use super::coins::Coins;
use crate::graph::Vertex;
use crate::random::Random;
use wide::u64x2;

pub struct Ring {
    /// For each vertex, the copies in which it is occupied.
    occupied: Vec<u64x2>,
    coins: Coins,
}

impl Ring {
    /// `count` is the number of copies, from 1 to 128. The other bits stay 0.
    pub fn new(n: usize, start: &[Vertex], count: usize, hop: f64, random: Random) -> Self {
        let in_use = u128::MAX >> (128 - count);
        let mut occupied = vec![u64x2::ZERO; n];
        for &vertex in start {
            occupied[vertex as usize] = u64x2::new([in_use as u64, (in_use >> 64) as u64]);
        }
        Self { occupied, coins: Coins::new(hop, random) }
    }

    /// Goes through the vertices in pairs. In any one copy at most one particle of a pair is free to
    /// move, so the pair needs only one coin.
    pub fn step(&mut self) {
        // A local copy lets the generator's state stay in registers.
        let mut coins = self.coins.clone();
        let occupied = self.occupied.as_mut_slice();
        let n = occupied.len();
        let first_before = occupied[0];
        let mut arriving = u64x2::ZERO;
        let mut move_pair = |[left, right]: [u64x2; 2], ahead: u64x2| {
            let left_is_free = left & !right;
            let right_is_free = right & !ahead;
            let moving = coins.toss(left_is_free | right_is_free);
            let crossing = moving & left_is_free;
            let leaving = moving & right_is_free;
            let after = [(left ^ crossing) | arriving, (right ^ leaving) | crossing];
            arriving = leaving;
            after
        };

        let mut vertex = 0;
        while vertex + 2 < n {
            let pair = &mut occupied[vertex..vertex + 3];
            [pair[0], pair[1]] = move_pair([pair[0], pair[1]], pair[2]);
            vertex += 2;
        }
        if vertex + 2 == n {
            let pair = [occupied[vertex], occupied[vertex + 1]];
            [occupied[vertex], occupied[vertex + 1]] = move_pair(pair, first_before);
            occupied[0] |= arriving;
        } else {
            let leaving = coins.toss(occupied[vertex] & !first_before);
            occupied[vertex] = (occupied[vertex] ^ leaving) | arriving;
            occupied[0] |= leaving;
        }
        self.coins = coins;
    }

    pub fn add_counts(&self, counts: &mut [u32]) {
        for (count, copies) in counts.iter_mut().zip(&self.occupied) {
            *count += copies.to_array().iter().map(|bits| bits.count_ones()).sum::<u32>();
        }
    }
}
