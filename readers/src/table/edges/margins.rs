//! Whether the first column of an edge list is an index, and whether its first row is a header that
//! does not name the ends. In the examples, `/` ends a row.

use crate::ends;
use crate::number::{integer, is_number};
use crate::rows::{Row, arrow, share_words};
use crate::table::candidate::Candidate;
use crate::table::heuristics::{
    are_consecutive, differs_in_type, is_fragment, is_header_with_index,
};
use crate::table::sample::{SAMPLE_ROWS, majority, occurs};
use std::collections::HashSet;

/// `None` if the evidence is inconclusive.
pub fn has_index(candidate: &Candidate) -> Option<bool> {
    let Candidate { header, data, .. } = *candidate;
    let has_three_columns = majority(data, |row| row.len() > 2);
    let counts_up = candidate.column(0).all(is_number) && are_consecutive(candidate.column(0));
    if header.is_some_and(|header| is_header_with_index(header, data)) || has_weights(candidate, 0)
    {
        Some(true)
    } else if may_name_edges(candidate) {
        None
    } else if !(has_three_columns && counts_up) {
        Some(has_three_columns && has_names_only_after_first_column(data))
    } else if !candidate.column(1).chain(candidate.column(2)).any(is_number) {
        Some(true)
    } else {
        (!may_count_rows(candidate)).then_some(false)
    }
}

/// Column 0 of `0.5 1 2 / 0.3 2 3`. A decimal that recurs in the next column is a name instead.
pub fn has_weights(candidate: &Candidate, column: usize) -> bool {
    let beside = if column == 0 { 1 } else { column - 1 };
    let is_name =
        |cell: &str| integer(cell).is_none() && candidate.column(beside).any(|id| id == cell);
    candidate.column(column).all(|cell| is_number(cell) && !is_name(cell))
        && candidate.column(column).any(|id| integer(id).is_none())
}

/// `e1: 1 2 / e2: 2 3`.
fn may_name_edges(candidate: &Candidate) -> bool {
    candidate.data.iter().all(|row| row.len() == 3 && row.cell(0).ends_with(':'))
        && (candidate.header.is_some()
            || candidate.data[0].cell(0).starts_with(char::is_alphabetic))
        && are_consecutive(candidate.column(0))
}

/// `Monday Ann Bob / Friday Bob Cy`.
fn has_names_only_after_first_column(data: &[Row]) -> bool {
    share_words(data, 1, 2) && !share_words(data, 0, 1) && !share_words(data, 0, 2)
}

/// `1 1 2 / 2 2 3`, but not the weighted path `1 2 5 / 2 3 7`, whose first column counts up too.
fn may_count_rows(candidate: &Candidate) -> bool {
    let Candidate { header, data, .. } = *candidate;
    let leads_on =
        |row: &Row| integer(row.cell(1)) == integer(row.cell(0)).and_then(|id| id.checked_add(1));
    let is_path = data[..data.len() - 1].iter().all(leads_on);
    let [second, third] = [1, 2].map(|column| candidate.column(column).collect::<HashSet<_>>());
    let are_alike = third.len() > 1 && 2 * third.intersection(&second).count() >= third.len();
    let has_loop = data.iter().any(|row| row.cell(0) == row.cell(1));
    let header_says_so = header.is_some_and(|header| {
        header.width < data[0].width
            || ["id", "index", "unnamed: 0"].contains(&&*header.cell(0).to_lowercase())
    });
    third.iter().all(|cell| integer(cell).is_some())
        && (header_says_so
            || !is_path && (are_alike && data.len() > 3 || has_loop && data.len() > 1))
}

/// `who,whom / 1,2`, or `who,whom / Ann,Bob / Bob,Cy`.
pub fn is_header(candidate: &Candidate, row: &Row) -> bool {
    let data = candidate.data;
    let fits = !is_fragment(row.cell(0)) && data.iter().any(|below| below.width >= row.len());
    let stands_out = row.cell(0).is_empty()
        || differs_in_type(row, data)
        || candidate.index_width == 1 && row.width < data[0].width;
    let are_words = row.len() > 1 && arrow(row.cell(1)).is_none() && !row.iter().any(is_number);
    fits && (stands_out || are_words && !resembles_data(candidate, row))
}

/// `n1 n2 / n3 n4`, whose names form a series, or `Ed,Flo / Al,Bea`, where no edges touch.
fn resembles_data(candidate: &Candidate, row: &Row) -> bool {
    let names = || candidate.column(0).chain(candidate.column(1));
    let is_apart =
        |row: &Row| names().filter(|&name| name == row.cell(0) || name == row.cell(1)).count() == 2;
    let is_matching =
        candidate.table.sample.len() < SAMPLE_ROWS && majority(candidate.data, is_apart);
    let spelling =
        |name: &str| (is_one_letter(name), has_digit(name), name.starts_with(char::is_uppercase));
    names().any(|name| spelling(name) == spelling(row.cell(0)))
        && (is_serial(row.cell(0)) || is_matching && !row.iter().any(ends::is_heading))
}

/// The first row of `Ed,Flo / Al,Bea` could as well be a header, although nothing marks it as one.
pub fn may_be_header(data: &[Row]) -> bool {
    let (first, below) = (&data[0], &data[1..]);
    first.len() == 2
        && !below.is_empty()
        && !is_serial(first.cell(0))
        && !first.iter().any(|name| occurs(name, below))
}

fn is_serial(name: &str) -> bool {
    is_one_letter(name) || has_digit(name)
}

fn is_one_letter(name: &str) -> bool {
    name.chars().filter(|c| c.is_alphabetic()).count() == 1
}

fn has_digit(name: &str) -> bool {
    name.contains(|c: char| c.is_ascii_digit())
}
