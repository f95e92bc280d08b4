//! Visit counts, and the χ² distance they give.

use crate::graph::Vertex;

/// How often each vertex was occupied at times 1..t. The sums are integers, so no rounding error
/// builds up.
#[derive(Clone)]
pub struct Visits {
    counts: Vec<u64>,
    sum_of_squares: u128,
    k: u64,
    t: u64,
}

impl Visits {
    pub fn new(n: usize, k: usize) -> Self {
        Self { counts: vec![0; n], sum_of_squares: 0, k: k as u64, t: 0 }
    }

    pub fn t(&self) -> u64 {
        self.t
    }

    /// Counts the particles' positions at one more step, in O(k).
    #[inline]
    pub fn count(&mut self, positions: impl Iterator<Item = Vertex>) {
        let mut earlier_visits = 0;
        for position in positions {
            let count = &mut self.counts[position as usize];
            earlier_visits += *count;
            *count += 1;
        }
        // Each of the k counts went from c to c + 1, which adds 2c + 1 to its square.
        self.sum_of_squares += (2 * earlier_visits + self.k) as u128;
        self.t += 1;
    }

    /// χ² = (n Σ counts² − k²t²) / (k t²). NaN at t = 0 and for k = 0, where it is undefined.
    #[inline]
    pub fn chi2(&self) -> f64 {
        let n = self.counts.len() as u64;
        let total = self.k * self.t;
        // 128-bit arithmetic is slow in wasm, and the products fit 64 bits while t is small.
        let numerator = if self.t < 1 << 19 {
            (n * self.sum_of_squares as u64 - total * total) as i64 as f64
        } else {
            (n as u128 * self.sum_of_squares - total as u128 * total as u128) as f64
        };
        numerator / (total as i64 as f64 * self.t as i64 as f64)
    }

    /// θ, the share of times 1..t at which each vertex was occupied: all 0 at t = 0.
    pub fn occupancy(&self) -> Vec<f64> {
        self.counts.iter().map(|&count| count as f64 / self.t.max(1) as f64).collect()
    }
}

/// The times at which χ² is recorded: every step up to 16n, then about 300 for each factor of ten.
#[derive(Clone, Copy)]
pub struct Schedule {
    dense_until: u64,
}

impl Schedule {
    pub fn new(n: usize) -> Self {
        Self { dense_until: 16 * n as u64 }
    }

    /// The recorded time that follows `t`.
    #[inline]
    pub fn after(self, t: u64) -> u64 {
        // χ² oscillates, and an odd gap is less likely to sample the same phase every time.
        t + if t < self.dense_until { 1 } else { (t / 128) | 1 }
    }

    /// The recorded times below `last`, and `last` itself.
    pub fn times(self, last: u64) -> Vec<u64> {
        let times = std::iter::successors(Some(1), |&t| Some(self.after(t)));
        times.take_while(|&t| t < last).chain([last]).collect()
    }
}
