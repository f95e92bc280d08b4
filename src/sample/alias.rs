//! Walker's alias method: one random word and one comparison choose among many outcomes.

/// The most outcomes in one table.
pub const MAX_OUTCOMES: usize = 1 << INDEX_BITS;

const INDEX_BITS: u32 = 8;
const INDEX_MASK: u64 = MAX_OUTCOMES as u64 - 1;
const FRACTION_BITS: u32 = 64 - INDEX_BITS;
const WHOLE: u64 = 1 << FRACTION_BITS;

#[derive(Clone, Copy)]
struct Cell<T> {
    /// The high bits are the probability that this cell gives its own outcome. The low `INDEX_BITS`
    /// bits are the index of its alias, which is given otherwise.
    split: u64,
    outcome: T,
}

/// Draws each outcome with a probability within 2⁻⁴⁰ of its chance. Outcomes of chance 0 must be
/// left out.
pub struct AliasTable<T>(Box<[Cell<T>]>);

impl<T: Copy> AliasTable<T> {
    /// Takes at most [`MAX_OUTCOMES`] outcomes whose chances sum to 1.
    pub fn new(outcomes: &[(f64, T)]) -> Self {
        let count = outcomes.len();
        let mut cells: Box<[Cell<T>]> = (outcomes.iter().enumerate())
            .map(|(index, &(_, outcome))| Cell { split: !INDEX_MASK | index as u64, outcome })
            .collect();
        // Shares are integers from here on, so moving them between cells causes no rounding.
        let mut shares = [0u64; MAX_OUTCOMES];
        let (mut short, mut long) = (Vec::with_capacity(count), Vec::with_capacity(count));
        for (index, (chance, _)) in outcomes.iter().enumerate() {
            shares[index] = (chance * count as f64 * WHOLE as f64) as u64;
            if shares[index] < WHOLE { &mut short } else { &mut long }.push(index);
        }
        while let (Some(taker), Some(&giver)) = (short.pop(), long.last()) {
            cells[taker].split = shares[taker] << INDEX_BITS | giver as u64;
            shares[giver] -= WHOLE - shares[taker];
            if shares[giver] < WHOLE {
                short.extend(long.pop());
            }
        }
        Self(cells)
    }

    #[inline]
    pub fn choose(&self, bits: u64) -> &T {
        let scaled = (bits >> INDEX_BITS) * self.0.len() as u64;
        let own = (scaled >> FRACTION_BITS) as usize;
        let split = self.0[own].split;
        let is_own = (scaled << INDEX_BITS | INDEX_MASK) < split;
        // A branch here would be guessed wrong half the time.
        &self.0[std::hint::select_unpredictable(is_own, own, (split & INDEX_MASK) as usize)].outcome
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The exact chance of every outcome: within a cell the choice switches once, so bisect for it.
    fn true_chances(table: &AliasTable<usize>) -> Vec<f64> {
        let count = table.0.len() as u128;
        let mut words = vec![0u64; count as usize];
        let at = |word: u64| *table.choose(word << INDEX_BITS);
        for cell in 0..count {
            let edge = |cell: u128| (cell * WHOLE as u128).div_ceil(count) as u64;
            let (start, end) = (edge(cell), edge(cell + 1));
            let (mut low, mut high) = (start, end);
            while low < high {
                let middle = low.midpoint(high);
                if at(middle) == cell as usize { low = middle + 1 } else { high = middle }
            }
            words[cell as usize] += low - start;
            words[at(end - 1)] += end - low;
        }
        words.iter().map(|&words| words as f64 / WHOLE as f64).collect()
    }

    #[test]
    fn every_outcome_is_within_the_stated_bound() {
        for count in [1, 2, 3, 47, 255, 256] {
            for decay in [1.0, 0.9, 0.1, 1e-6] {
                let weights: Vec<f64> =
                    (0..count).map(|index| f64::powi(decay, index % 9)).collect();
                let sum: f64 = weights.iter().sum();
                let outcomes: Vec<_> = weights.iter().map(|weight| weight / sum).zip(0..).collect();
                for (got, (wanted, _)) in
                    true_chances(&AliasTable::new(&outcomes)).iter().zip(&outcomes)
                {
                    assert!(
                        (got - wanted).abs() < 2f64.powi(-40),
                        "{count}, {decay}: {got} for {wanted}"
                    );
                }
            }
        }
    }
}
