//! Questions about the first rows of a table, which stand in for all of them.

use crate::rows::Row;
use std::collections::HashSet;

/// Evidence is weighed on this many rows. A reading must then fit all the others too.
pub const SAMPLE_ROWS: usize = 100;

/// The set of non-empty cells in the rows.
pub fn cells_of<'r>(rows: &'r [Row]) -> HashSet<&'r str> {
    rows.iter().flat_map(Row::iter).filter(|cell| !cell.is_empty()).collect()
}

pub fn occurs(cell: &str, rows: &[Row]) -> bool {
    !cell.is_empty() && rows.iter().any(|row| row.cells.iter().any(|c| c == cell))
}

/// Whether more than half of the `items` pass the test.
pub fn majority<T>(items: &[T], test: impl Fn(&T) -> bool) -> bool {
    2 * items.iter().filter(|item| test(item)).count() > items.len()
}
