//! The eigenvalues of a real matrix, by Francis's double-shift QR iteration.
//!
//! nalgebra's Schur decomposition does not converge on a rotation, and a rotation is what
//! Algorithm S makes of P on a long cycle. The exceptional shifts below are for that case.

use num_complex::Complex64;

const MAX_ITERATIONS_PER_EIGENVALUE: usize = 120;

/// `entries` is n × n, row by row, and of modest norm. `None` if the iteration does not converge.
pub fn eigenvalues(entries: Vec<f64>, n: usize) -> Option<Vec<Complex64>> {
    let mut matrix = Matrix { entries, n };
    matrix.reduce_to_hessenberg();
    let mut found = Vec::with_capacity(n);
    let mut iterations = 0;
    while found.len() < n {
        let last = n - found.len() - 1;
        let splits = |&row: &usize| matrix.at(row, row - 1).abs() <= f64::EPSILON;
        let first = (1..=last).rev().find(splits).unwrap_or(0);
        match last - first {
            0 => found.push(matrix.at(last, last).into()),
            1 => found.extend(matrix.corner_eigenvalues(last)),
            _ if iterations == MAX_ITERATIONS_PER_EIGENVALUE => return None,
            _ => {
                iterations += 1;
                let mut shifts = matrix.corner_eigenvalues(last);
                if iterations % 10 == 0 {
                    let scale =
                        matrix.at(last, last - 1).abs() + matrix.at(last - 1, last - 2).abs();
                    let shift = matrix.at(last, last) + Complex64::new(0.75, 0.66) * scale;
                    shifts = [shift, shift.conj()];
                }
                matrix.qr_step(first, last, shifts);
                continue;
            }
        }
        iterations = 0;
    }
    Some(found)
}

/// The second largest eigenvalue of a symmetric matrix whose eigenvalues are between −1 and 1.
pub fn second_largest(entries: Vec<f64>, n: usize) -> f64 {
    let mut matrix = Matrix { entries, n };
    // The Hessenberg form of a symmetric matrix is tridiagonal. After subtracting x from its
    // diagonal, it has one positive pivot for each eigenvalue above x, so we can bisect on x.
    matrix.reduce_to_hessenberg();
    let count_above = |x: f64| {
        let pivots = (0..n).scan(1.0, |pivot: &mut f64, row| {
            let coupling = if row > 0 { matrix.at(row, row - 1) } else { 0.0 };
            *pivot = matrix.at(row, row) - x - coupling * coupling / *pivot;
            *pivot = pivot.abs().max(1e-300).copysign(*pivot);
            Some(*pivot)
        });
        pivots.filter(|&pivot| pivot > 0.0).count()
    };
    let halve = |(low, high): (f64, f64), _| {
        let middle = low.midpoint(high);
        if count_above(middle) >= 2 { (middle, high) } else { (low, middle) }
    };
    (0..60).fold((-1.0, 1.0), halve).1
}

struct Matrix {
    entries: Vec<f64>,
    n: usize,
}

/// Replaces `vector` by its Householder vector v, for which I − v vᵀ maps `vector` onto the first
/// axis. Returns false if `vector` is 0.
#[inline]
fn make_reflector(vector: &mut [f64]) -> bool {
    let norm = vector.iter().map(|x| x * x).sum::<f64>().sqrt();
    if norm < 1e-100 {
        return false;
    }
    let scale = 1.0 / (norm * (norm + vector[0].abs())).sqrt();
    vector[0] += norm.copysign(vector[0]);
    vector.iter_mut().for_each(|x| *x *= scale);
    true
}

impl Matrix {
    #[inline]
    fn at(&self, row: usize, column: usize) -> f64 {
        self.entries[row * self.n + column]
    }

    fn reduce_to_hessenberg(&mut self) {
        let n = self.n;
        for column in 0..n.saturating_sub(2) {
            let mut v: Vec<f64> = (column + 1..n).map(|row| self.at(row, column)).collect();
            if !make_reflector(&mut v) {
                continue;
            }
            let below = &mut self.entries[(column + 1) * n..];
            let mut projection = vec![0.0; n - column];
            for (row, weight) in below.chunks_exact(n).zip(&v) {
                projection.iter_mut().zip(&row[column..]).for_each(|(sum, x)| *sum += weight * x);
            }
            for (row, weight) in below.chunks_exact_mut(n).zip(&v) {
                row[column..].iter_mut().zip(&projection).for_each(|(x, sum)| *x -= weight * sum);
            }
            for row in self.entries.chunks_exact_mut(n) {
                let tail = &mut row[column + 1..];
                let sum: f64 = tail.iter().zip(&v).map(|(x, weight)| x * weight).sum();
                tail.iter_mut().zip(&v).for_each(|(x, weight)| *x -= weight * sum);
            }
        }
    }

    /// The eigenvalues of the 2 × 2 block that ends at (`last`, `last`).
    fn corner_eigenvalues(&self, last: usize) -> [Complex64; 2] {
        let (a, d) = (self.at(last - 1, last - 1), self.at(last, last));
        let square = (a - d) * (a - d) / 4.0 + self.at(last - 1, last) * self.at(last, last - 1);
        let root = square.abs().sqrt();
        let offset = if square < 0.0 { Complex64::new(0.0, root) } else { root.into() };
        [a.midpoint(d) + offset, a.midpoint(d) - offset]
    }

    /// One implicit QR step with two shifts on the block `first..=last`, of at least three rows.
    fn qr_step(&mut self, first: usize, last: usize, [one, other]: [Complex64; 2]) {
        let corner = self.at(first, first);
        let below = self.at(first + 1, first);
        let mut bulge = [
            ((corner - one) * (corner - other)).re + self.at(first, first + 1) * below,
            below * ((corner - one.re) + (self.at(first + 1, first + 1) - other.re)),
            below * self.at(first + 2, first + 1),
        ];
        for top in first..last - 1 {
            self.reflect(bulge, top, first, last);
            let third = if top + 3 <= last { self.at(top + 3, top) } else { 0.0 };
            bulge = [self.at(top + 1, top), self.at(top + 2, top), third];
        }
        self.reflect([bulge[0], bulge[1]], last - 1, first, last);
    }

    /// Applies, from both sides, the reflector on rows `top..top + N` that maps `v` onto the first
    /// axis.
    #[inline]
    fn reflect<const N: usize>(&mut self, mut v: [f64; N], top: usize, first: usize, last: usize) {
        if !make_reflector(&mut v) {
            return;
        }
        let n = self.n;
        let left = top.saturating_sub(1).max(first);
        let mut rows = self.entries[top * n..].chunks_exact_mut(n);
        let mut rows: [&mut [f64]; N] = std::array::from_fn(|_| {
            &mut rows.next().expect("the block has N rows from here")[left..=last]
        });
        for column in 0..=last - left {
            let sum: f64 = rows.iter().zip(v).map(|(row, weight)| row[column] * weight).sum();
            rows.iter_mut().zip(v).for_each(|(row, weight)| row[column] -= weight * sum);
        }
        for row in self.entries[first * n..(last.min(top + N) + 1) * n].chunks_exact_mut(n) {
            let cells = &mut row[top..top + N];
            let sum: f64 = cells.iter().zip(v).map(|(x, weight)| x * weight).sum();
            cells.iter_mut().zip(v).for_each(|(x, weight)| *x -= weight * sum);
        }
    }
}
