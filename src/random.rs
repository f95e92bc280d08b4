//! The one source of randomness.
//!
//! Links replay for ever, so every way of turning bits into choices is fixed here and not left to
//! a library's next version.

use rand::{Rng, SeedableRng};
use rand_xoshiro::{SplitMix64, Xoshiro256PlusPlus};

/// What a stream is for. Each purpose has its own stream, so changing k changes neither the graph
/// nor σ.
#[derive(Clone, Copy)]
pub enum Purpose {
    Graph = 1,
    Start = 2,
    Steps = 3,
    Pilot = 4,
    Census = 5,
    Trace = 6,
    Resampling = 7,
    Diagnostic = 8,
    Copies = 9,
    Equilibrium = 10,
}

/// A chance as its first 64 binary digits, or `None` for certainty.
#[derive(Clone, Copy)]
pub struct Chance(Option<u64>);

impl Chance {
    pub fn new(chance: f64) -> Self {
        Self((chance < 1.0).then_some((chance * (1u128 << 64) as f64) as u64))
    }

    pub fn digits(self) -> Option<u64> {
        self.0
    }
}

#[derive(Clone)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    /// The stream of the `index`th graph or run of a seed.
    pub fn new(seed: u64, purpose: Purpose, index: u64) -> Self {
        let mix = |word: u64| SplitMix64::seed_from_u64(word).next_u64();
        Self(Xoshiro256PlusPlus::seed_from_u64(mix(mix(mix(seed) ^ purpose as u64) ^ index)))
    }

    #[inline]
    pub fn bits(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A uniform integer in `0..count`, with each probability right to 2⁻⁶⁴. `count` must fit 32
    /// bits.
    #[inline]
    pub fn below(&mut self, count: usize) -> usize {
        // The top word of a 128-bit product, computed in halves because wasm has no wide
        // multiplication.
        let bits = self.bits();
        let count = count as u64;
        (((bits >> 32) * count + (((bits & 0xffff_ffff) * count) >> 32)) >> 32) as usize
    }

    /// A multiple of 2⁻⁵³ in [0, 1).
    #[inline]
    pub fn fraction(&mut self) -> f64 {
        (self.bits() >> 11) as i64 as f64 / (1u64 << 53) as f64
    }

    #[inline]
    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    #[inline]
    pub fn coin(&mut self, Chance(digits): Chance) -> bool {
        digits.is_none_or(|digits| self.bits() < digits)
    }

    /// Tosses 64 coins at once, one to a bit. Each compares a random fraction with the chance,
    /// binary digit by binary digit.
    #[inline]
    pub fn coins(&mut self, Chance(digits): Chance) -> u64 {
        let Some(mut digits) = digits else { return u64::MAX };
        let mut heads = 0;
        let mut undecided = u64::MAX;
        while undecided != 0 && digits != 0 {
            let decided = undecided & self.bits();
            heads |= if digits >> 63 == 1 { decided } else { 0 };
            undecided ^= decided;
            digits <<= 1;
        }
        heads
    }

    /// Puts a uniform sample without replacement in the first `count` places.
    pub fn permute_front<T>(&mut self, items: &mut [T], count: usize) {
        for place in 0..count.min(items.len().saturating_sub(1)) {
            items.swap(place, place + self.below(items.len() - place));
        }
    }

    pub fn permute<T>(&mut self, items: &mut [T]) {
        self.permute_front(items, items.len());
    }

    /// Fisher–Yates for up to 4,096 items. Each random word makes two choices, and the probability
    /// of each pair of choices is right to 2⁻⁵².
    #[inline]
    pub fn permute_in_pairs<T>(&mut self, items: &mut [T]) {
        let mut left = items.len();
        while left > 1 {
            let first = (self.bits() >> 12) * left as u64;
            let second = (first << 12 >> 12) * (left as u64 - 1);
            items.swap(left - 1, (first >> 52) as usize);
            items.swap(left - 2, (second >> 52) as usize);
            left -= 2;
        }
    }
}
