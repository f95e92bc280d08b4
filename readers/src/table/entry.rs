//! What a cell means as an entry of a matrix.

use crate::error::Result;
use crate::number;

/// The value of a cell, or `None` if it is missing. An infinite distance means no edge.
pub fn entry(cell: &str) -> Result<Option<f64>> {
    Ok(Some(match cell {
        "0" | "FALSE" | "False" | "false" | "." | "·" | "-" | "–" => 0.0,
        "No" | "no" | "N" | "n" => 0.0,
        "Yes" | "yes" | "Y" | "y" => 1.0,
        "inf" | "Inf" | "INF" | "Infinity" | "oo" | "∞" => 0.0,
        "1" | "TRUE" | "True" | "true" | "x" | "X" | "×" | "✓" => 1.0,
        "½" | "⅓" | "⅔" | "¼" | "¾" => 0.5, // Only whether it is 0 matters.
        "" | "NA" | "NaN" | "nan" | "None" | "null" => return Ok(None),
        _ => match cell
            .split_once('/')
            .map(|(top, bottom)| (number::number(top), number::number(bottom)))
        {
            Some((Some(top), Some(bottom))) if bottom != 0.0 => top / bottom,
            _ => number::value(cell)?,
        },
    }))
}

pub fn value(cell: &str) -> Option<f64> {
    entry(cell).map(Option::unwrap_or_default).ok()
}

pub fn is_entry(cell: &str) -> bool {
    value(cell).is_some()
}

pub fn is_bit(cell: &str) -> bool {
    matches!(value(cell), Some(0.0 | 1.0))
}
