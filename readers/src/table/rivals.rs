//! Other columns that are as likely to make the edges as the ones that were read. They are never
//! taken unasked. In the examples, `/` ends a row.

use super::cells::Table;
use super::entry::{is_bit, value};
use super::format::ColumnChoice;
use super::sample::majority;
use crate::Reading;
use crate::ends;
use crate::number::{integer, is_number};
use crate::rows::Row;
use std::collections::HashSet;

pub fn of(table: &Table, reading: &Reading, used: ColumnChoice) -> Vec<ColumnChoice> {
    let (top, rows) = table.sample.split_at(used.header_rows);
    let width = rows.iter().map(Row::len).fold(used.source.max(used.target) + 1, usize::max);
    let columns: Vec<_> = (0..width).map(|index| Column::of(rows, index)).collect();
    let (source, target) = (&columns[used.source], &columns[used.target]);

    let is_survey = lists_all_pairs(reading);
    let is_answer = |&index: &usize| {
        is_survey && ![used.source, used.target].contains(&index) && columns[index].is_yes_or_no()
    };
    let answers =
        (0..width).filter(is_answer).map(|index| ColumnChoice { nonzero: Some(index), ..used });

    let are_times = |one: usize, other: usize| {
        top.last().is_some_and(|header| names_time(header, one, other))
            || majority(rows, |row| row.cell(one) == row.cell(other))
            || columns[one].is_clock() && columns[other].is_clock()
    };
    let are_stated = used.two_sets
        || top.last().is_some_and(|header| ends::named_in(header.iter(), rows).is_some());
    let are_doubtful = source.is_unlike(target) || are_times(used.source, used.target);
    // Beside two columns of names, numbers are more likely to be amounts.
    let is_amount =
        |column: &Column| column.range.is_some() && source.has_names() && target.has_names();
    let may_be_ends = |&(one, other): &(usize, usize)| {
        columns[one].shares_vertices_with(&columns[other])
            && rows.iter().all(|row| row.cell(one) != row.cell(other))
            && !(is_amount(&columns[other]) || are_times(one, other))
    };
    // One column, such as the kind of edge, may stand between the ends.
    let pairs =
        [1, 2].into_iter().flat_map(|gap| (gap..width).map(move |other| (other - gap, other)));
    let ends = pairs.filter(|pair| are_doubtful && !are_stated && may_be_ends(pair));
    answers.chain(ends.map(|(source, target)| ColumnChoice { source, target, ..used })).collect()
}

/// A survey has a row for nearly every pair, whether or not the two are linked.
fn lists_all_pairs(reading: &Reading) -> bool {
    let n = reading.names.len();
    n > 3 && 20 * reading.edge_count() >= 9 * n * (n - 1)
}

/// `t,i,j` or `begin_time,end_time,i,j`. In `s,t`, the t is a target.
fn names_time(header: &Row, source: usize, target: usize) -> bool {
    let is_time = |word: &str| ["time", "timestamp", "date", "day", "year"].contains(&word);
    let headings = format!("{} {}", header.cell(source), header.cell(target)).to_lowercase();
    header.cell(source) == "t" || headings.split(|c: char| !c.is_alphabetic()).any(is_time)
}

struct Column<'a> {
    cells: HashSet<&'a str>,
    /// The least and the greatest, if every cell is an integer.
    range: Option<(f64, f64)>,
    is_sorted: bool,
}

impl<'a> Column<'a> {
    fn of(rows: &'a [Row], index: usize) -> Self {
        let cells: HashSet<_> =
            rows.iter().map(|row| row.cell(index)).filter(|cell| !cell.is_empty()).collect();
        let ids: Option<Vec<_>> = cells.iter().map(|cell| integer(cell)).collect();
        let range =
            ids.and_then(|ids| Some((*ids.iter().min()? as f64, *ids.iter().max()? as f64)));
        Self { cells, range, is_sorted: rows.is_sorted_by_key(|row| integer(row.cell(index))) }
    }

    fn is_yes_or_no(&self) -> bool {
        self.cells.iter().all(|cell| is_bit(cell))
            && self.cells.iter().any(|cell| value(cell) == Some(0.0))
    }

    /// `600 / 620 / 640`: it only rises, and in larger steps than ids would.
    fn is_clock(&self) -> bool {
        self.is_sorted
            && self.range.is_some_and(|(low, high)| high - low > 2.0 * self.cells.len() as f64)
    }

    fn has_names(&self) -> bool {
        self.cells.iter().all(|cell| !cell.starts_with(char::is_numeric))
    }

    /// The narrower range as a share of the range of both columns, if both hold integers.
    fn overlap(&self, other: &Self) -> Option<f64> {
        let ((low, high), (other_low, other_high)) = self.range.zip(other.range)?;
        Some((high - low).min(other_high - other_low) / (high.max(other_high) - low.min(other_low)))
    }

    /// `600 11 / 620 12`, or `2020-01-01 Ann / 2020-01-02 Bob`. A star's one hub is like any vertex.
    fn is_unlike(&self, other: &Self) -> bool {
        let shared = self.cells.intersection(&other.cells).count();
        let is_star = self.cells.len().min(other.cells.len()) == 1;
        self.overlap(other).map_or(shared == 0, |overlap| {
            overlap < 0.25 && shared < 2 && self.is_sorted && !is_star
        })
    }

    /// `11 12 / 12 13 / 13 14`, or `Ann Bob / Bob Cy / Cy Di`.
    fn shares_vertices_with(&self, other: &Self) -> bool {
        let is_name = |cell: &&str| !is_number(cell);
        let mut shared = self.cells.intersection(&other.cells);
        self.cells.union(&other.cells).count() > 3
            && match self.overlap(other) {
                Some(overlap) => overlap >= 0.5 && shared.next().is_some(),
                None => shared.any(is_name),
            }
    }
}
