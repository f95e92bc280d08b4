//! Numbers as programs and spreadsheets write them.

use super::error::{Result, quote};

/// A finite number, with a decimal point or a decimal comma.
pub fn number(text: &str) -> Option<f64> {
    if text.starts_with(',') || text.ends_with(',') {
        return None;
    }
    let value: f64 =
        text.parse().or_else(|_| text.replace(',', ".").replace('−', "-").parse()).ok()?;
    value.is_finite().then_some(value)
}

pub fn is_number(text: &str) -> bool {
    number(text).is_some()
}

/// An integer, which may be written `3.0`, `3.000e+00` or `3E+00`, as pandas, NumPy and Excel do.
pub fn integer(text: &str) -> Option<i64> {
    /// Beyond this, different integers round to the same float.
    const EXACT: f64 = (1u64 << 53) as f64;
    text.parse().ok().or_else(|| {
        let value: f64 = text.parse().ok().filter(|_| text.contains(['.', '+']))?;
        (value.fract() == 0.0 && value.abs() < EXACT).then_some(value as i64)
    })
}

/// Parses a count from a header. It is a `u64` so that 32-bit wasm gives the same errors as native.
pub fn count(text: &str) -> Result<u64> {
    text.parse().map_err(|_| format!("expected a count, found {}", quote(text)).into())
}

/// A matrix entry or a weight.
pub fn value(text: &str) -> Result<f64> {
    number(text).ok_or_else(|| format!("expected a number, found {}", quote(text)).into())
}

/// The value of a `directed` attribute.
pub fn flag(text: &str) -> Result<bool> {
    match text.to_lowercase().as_str() {
        "true" | "1" => Ok(true),
        "false" | "0" => Ok(false),
        _ => Err("“directed” must be true, false, 1 or 0".into()),
    }
}
