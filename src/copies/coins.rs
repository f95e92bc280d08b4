//! 128 biased coins at a time, from two xoshiro256++ generators that run side by side.

use crate::random::{Chance, Random};
use wide::u64x2;

#[derive(Clone)]
pub struct Coins {
    state: [u64x2; 4],
    chance: Chance,
}

impl Coins {
    pub fn new(chance: f64, mut random: Random) -> Self {
        let state = std::array::from_fn(|_| u64x2::new([random.bits(), random.bits()]));
        Self { state, chance: Chance::new(chance) }
    }

    /// Tosses a coin for each bit of `wanted`, and returns those that came up heads. Each coin
    /// compares a random fraction with the chance, binary digit by binary digit, until they differ.
    /// So the chance is never rounded, and ¾ takes just two words.
    #[inline(always)]
    pub fn toss(&mut self, wanted: u64x2) -> u64x2 {
        let Some(mut digits) = self.chance.digits() else { return wanted };
        let mut heads = u64x2::ZERO;
        let mut undecided = wanted;
        while digits != 0 && undecided != u64x2::ZERO {
            // Two digits in each round halve the tests of whether to go on.
            for _ in 0..2 {
                let decided = undecided & self.bits();
                heads |= decided & u64x2::splat((digits as i64 >> 63) as u64);
                undecided ^= decided;
                digits <<= 1;
            }
        }
        heads
    }

    /// One step of xoshiro256++ in each half. No library offers it for SIMD words.
    #[inline(always)]
    fn bits(&mut self) -> u64x2 {
        let rotated = |word: u64x2, by: u32| (word << by) | (word >> (64 - by));
        let [a, b, c, d] = self.state;
        let c_mixed = c ^ a;
        let d_mixed = d ^ b;
        self.state = [a ^ d_mixed, b ^ c_mixed, c_mixed ^ (b << 17), rotated(d_mixed, 45)];
        rotated(a + d, 23) + a
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Purpose;
    use rand::{Rng, SeedableRng};
    use rand_xoshiro::Xoshiro256PlusPlus;

    #[test]
    fn each_half_is_the_librarys_generator() {
        let mut coins = Coins::new(0.5, Random::new(1, Purpose::Copies, 0));
        let mut halves = [0, 1].map(|half| {
            let seed = coins.state.map(|word| word.to_array()[half].to_le_bytes()).concat();
            Xoshiro256PlusPlus::from_seed(seed.try_into().unwrap())
        });
        for _ in 0..100 {
            assert_eq!(coins.bits().to_array(), halves.each_mut().map(Rng::next_u64));
        }
    }
}
