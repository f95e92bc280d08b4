//! Signs of a header or an index, whatever the shape of the data.

use super::edges;
use super::sheet::{most, occurs};
use crate::read::number::{integer, is_number};
use crate::read::rows::Row;

/// Whether a row leaves room for an index, as pandas and R do: it has an empty corner, or it counts
/// all columns but a first one that counts the rows.
pub fn heads_an_index(row: &Row, below: &[Row]) -> bool {
    let has_corner = row.cell(0).is_empty() && below.iter().all(|other| !other.cell(0).is_empty());
    let is_short = below.iter().all(|other| other.width == row.width + 1)
        && !edges::is_fragment(row.cell(0))
        && count_up(row.cells.iter().map(|cell| &**cell))
        && count_up(below.iter().map(|other| other.cell(0)))
        && below.first().is_some_and(|next| !is_number(row.cell(0)) || next.cell(0) == "0");
    row.len() > 1 && (has_corner && most(below, |other| other.len() <= row.len()) || is_short)
}

/// Whether a row is all words above a column of numbers, or all numbers above a column of words.
pub fn stands_out(row: &Row, below: &[Row]) -> bool {
    let cells =
        || row.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty() && *cell != "{}");
    let is_all = |numeric: bool| cells().all(|(_, cell)| is_number(cell) == numeric);
    let differs = |(column, cell): (usize, &std::borrow::Cow<str>)| {
        let mut others = below
            .iter()
            .map(|other| other.cell(column))
            .filter(|other| !other.is_empty())
            .peekable();
        others.peek().is_some() && others.all(|other| is_number(other) != is_number(cell))
    };
    let is_new = cells().take(2).all(|(_, cell)| !occurs(cell, below));
    row.len() > 1 && is_new && (is_all(true) || is_all(false)) && cells().any(differs)
}

/// Whether labels only count, from 0 or 1, as in `0 1 2`, `V1 V2 V3` or `[1,] [2,]`.
pub fn count_up<'a>(labels: impl Iterator<Item = &'a str> + Clone) -> bool {
    let number = |label: &str| integer(label.trim_matches(|c: char| !c.is_ascii_digit()));
    [0, 1]
        .into_iter()
        .any(|start| labels.clone().zip(start..).all(|(label, place)| number(label) == Some(place)))
}
