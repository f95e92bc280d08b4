//! Non-negative numbers too large or too small for a double.

/// One unit of [`WideFloat::exponent`]: 2²⁵⁶. Scaling by it is exact.
const BASE: f64 = f64::from_bits((1023 + 256) << 52);

/// `mantissa × BASE^exponent`.
///
/// Every node of a diagram has its own exponent: at n = 4,096 the weights within one layer can
/// differ by more than a double's whole range.
#[derive(Clone, Copy, Debug)]
pub struct WideFloat {
    mantissa: f64,
    exponent: i32,
}

impl WideFloat {
    pub const ZERO: Self = Self { mantissa: 0.0, exponent: i32::MIN / 2 };
    pub const ONE: Self = Self { mantissa: 1.0, exponent: 0 };

    #[inline]
    pub(super) fn exponent(self) -> i32 {
        self.exponent
    }

    /// The number in units of `BASE^exponent`. `exponent` must be at least the number's own
    /// exponent.
    #[inline]
    pub(super) fn in_units_of(self, exponent: i32) -> f64 {
        const SCALES: [f64; 4] = [1.0, 1.0 / BASE, 1.0 / BASE / BASE, 0.0];
        self.mantissa * SCALES[(exponent - self.exponent).min(3) as usize]
    }

    /// Normalises the mantissa to between 1/BASE and BASE. It must be within a factor BASE of that
    /// range.
    #[inline]
    pub(super) fn new(mantissa: f64, exponent: i32) -> Self {
        if mantissa == 0.0 {
            Self::ZERO
        } else if mantissa >= BASE {
            Self { mantissa: mantissa / BASE, exponent: exponent + 1 }
        } else if mantissa < 1.0 / BASE {
            Self { mantissa: mantissa * BASE, exponent: exponent - 1 }
        } else {
            Self { mantissa, exponent }
        }
    }

    /// The nearest double: 0 or infinity when out of range.
    pub fn to_f64(self) -> f64 {
        let step = if self.exponent < 0 { 1.0 / BASE } else { BASE };
        (0..self.exponent.unsigned_abs().min(6)).fold(self.mantissa, |value, _| value * step)
    }

    pub fn log10(self) -> f64 {
        self.mantissa.log10() + self.exponent as f64 * BASE.log10()
    }
}
