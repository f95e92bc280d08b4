//! What speaks for and against reading a table as an edge list.

use super::{Columns, arrow, is_fragment};
use crate::read::builder::normalise;
use crate::read::error::{ReadError, Result};
use crate::read::number::{integer, is_number};
use crate::read::rows::Row;
use crate::read::table::attempt::{Attempt, Evidence};
use crate::read::table::sheet::{SAMPLE_ROWS, most};
use crate::read::table::signs::{count_up, heads_an_index, stands_out};
use std::collections::HashSet;

/// Up to this many columns of bare numbers may be an edge list: two ends, a weight and a time.
pub const WIDEST: usize = 4;

pub fn before_reading(attempt: &Attempt, columns: &Columns) -> Evidence {
    let Attempt { header, data, left, .. } = *attempt;
    if let Some(header) = header.filter(|_| columns.are_named) {
        // A flow network has vertices called `source` and `sink`, and `node1` may go on to `node3`.
        let stem =
            header.cells.iter().map(|cell| cell.trim_end_matches(|c: char| c.is_ascii_digit()));
        let is_like_header = |id: &str| {
            stem.clone().any(|stem| {
                stem == id.trim_end_matches(|c: char| c.is_ascii_digit()) && !stem.is_empty()
            })
        };
        let mut edges = data.iter().filter(|row| row.cells != header.cells);
        let names_vertices = edges.any(|row| {
            [0, columns.source, columns.target]
                .iter()
                .any(|&column| is_like_header(row.cell(column)))
        });
        // `Flights from Rome to Oslo` is a title.
        let is_sentence =
            most(data, |row| row.width < header.width) && columns.source.max(columns.target) > 1;
        // A cell more than the header has may be R's index, or half of a name with a comma.
        let has_its_index = left == 0 || attempt.column(0).all(is_number);
        return Evidence::of(!names_vertices && !is_sentence && has_its_index, false);
    }
    let has_header = header.is_none_or(|header| is_header(attempt, header));
    Evidence::of(
        false,
        attempt.objection.is_none()
            && has_header
            && has_index(attempt).is_none_or(|has| has == (left == 1)),
    )
}

/// Why nobody would write an edge list so, although every row may fit.
pub fn objection(attempt: &Attempt, columns: &Columns) -> Option<ReadError> {
    let Attempt { header, data, left, .. } = *attempt;
    let is_bit = |cell: &str| cell.is_empty() || matches!(integer(cell), Some(0 | 1));
    let joins_bits =
        |row: &&Row| is_bit(row.cell(columns.source)) && is_bit(row.cell(columns.target));
    let are_entries = data.iter().filter(joins_bits).count() > (data.len() / 2).max(2)
        && data.iter().any(|row| row.width > left + 2);
    // A sparse matrix is printed as `(2, 1) 1`.
    let are_places =
        attempt.column(columns.source).all(|id| id.starts_with('(') && id.contains(','))
            && attempt.column(columns.target).all(is_number);
    let are_weights = [columns.source, columns.target].iter().any(|&end| has_weights(attempt, end));
    let is_too_wide = columns.width > left + WIDEST - usize::from(attempt.sheet.is_typed())
        && (left..columns.width).all(|column| attempt.column(column).all(is_number));
    let are_ends_elsewhere = (0..2).any(|end| share_words(attempt, left + end, columns.target + 1))
        && !share_words(attempt, columns.source, columns.target);
    let cause = if are_entries || is_too_wide && header.is_none() {
        "the rows look like those of a matrix, but make none: it must be square, with labels only above and on the left"
    } else if are_places {
        "the rows look like those of a sparse matrix; write each as two vertices, without brackets"
    } else if are_weights || are_ends_elsewhere {
        "the first two columns do not look like vertices; name the ends “source” and “target” in a header"
    } else {
        return None;
    };
    Some(ReadError::at(data[0].line, cause))
}

/// Whether a column has decimals that are not names such as `1.2`, which would stand beside it too.
fn has_weights(attempt: &Attempt, column: usize) -> bool {
    let beside = if column == 0 { 1 } else { column - 1 };
    let is_name =
        |cell: &str| integer(cell).is_none() && attempt.column(beside).any(|id| id == cell);
    attempt.column(column).all(|cell| is_number(cell) && !is_name(cell))
        && attempt.column(column).any(|id| integer(id).is_none())
}

/// Whether two columns have a word in common.
fn share_words(attempt: &Attempt, one: usize, other: usize) -> bool {
    let words: HashSet<_> = attempt.column(one).filter(|cell| !is_number(cell)).collect();
    attempt.column(other).any(|cell| words.contains(cell))
}

/// Whether the first column numbers the rows. `None` if it may or may not.
fn has_index(attempt: &Attempt) -> Option<bool> {
    let Attempt { header, data, .. } = *attempt;
    if header.is_some_and(|header| heads_an_index(header, data)) || has_weights(attempt, 0) {
        return Some(true);
    }
    if !(attempt.column(0).all(is_number)
        && count_up(attempt.column(0))
        && data.iter().all(|row| row.len() > 2))
    {
        return Some(
            share_words(attempt, 1, 2)
                && !share_words(attempt, 0, 1)
                && !share_words(attempt, 0, 2),
        );
    }
    if !attempt.column(1).chain(attempt.column(2)).any(is_number) {
        return Some(true);
    }
    // A weighted path or ring counts up in its first column too.
    let is_path = data[..data.len() - 1]
        .iter()
        .all(|row| integer(row.cell(1)) == integer(row.cell(0)).and_then(|id| id.checked_add(1)));
    let [second, third] = [1, 2].map(|column| attempt.column(column).collect::<HashSet<_>>());
    let are_alike = third.len() > 1 && 2 * third.intersection(&second).count() >= third.len();
    let has_loop = data.iter().any(|row| row.cell(0) == row.cell(1));
    let is_announced = header.is_some_and(|header| {
        header.width < data[0].width
            || ["id", "index", "unnamed: 0"].contains(&&*header.cell(0).to_lowercase())
    });
    let may_count_rows = is_announced || are_alike && data.len() > 3 || has_loop && data.len() > 1;
    let has_fractions = third.iter().any(|cell| integer(cell).is_none());
    (is_path && !is_announced || has_fractions || !may_count_rows).then_some(false)
}

/// Whether a first row with no telling names may be a header all the same.
fn is_header(attempt: &Attempt, header: &Row) -> bool {
    let data = attempt.data;
    if is_fragment(header.cell(0)) || data.iter().all(|row| row.width < header.len()) {
        return false;
    }
    if header.cell(0).is_empty()
        || stands_out(header, data)
        || attempt.left == 1 && header.width < data[0].width
    {
        return true;
    }
    // Two names that meet nobody else are a surprise, unless other rows or names are like them.
    let ends = || attempt.column(0).chain(attempt.column(1));
    let is_apart =
        |row: &Row| ends().filter(|&end| end == row.cell(0) || end == row.cell(1)).count() == 2;
    let form = |name: &str| {
        (
            name.chars().filter(|c| c.is_alphabetic()).count() == 1,
            name.contains(|c: char| c.is_ascii_digit()),
            name.starts_with(char::is_uppercase),
        )
    };
    let own = form(header.cell(0));
    let has_its_like = ends().any(|name| form(name) == own);
    let is_in_series = has_its_like && (own.0 || own.1);
    let is_matching = attempt.sheet.sample.len() < SAMPLE_ROWS && most(data, is_apart);
    header.len() > 1
        && arrow(header.cell(1)).is_none()
        && !header.cells.iter().any(|cell| is_number(cell))
        && !is_in_series
        && !(has_its_like && is_matching)
}

/// Holds the header or the counts against the whole graph, and adds the vertices that only counts tell of.
pub fn check_top(
    attempt: &mut Attempt,
    columns: &Columns,
    edges: usize,
    of_rows: Evidence,
) -> Result<()> {
    if let Some(header) =
        attempt.header.filter(|header| !columns.are_named && !heads_an_index(header, attempt.data))
        && header.cells.iter().take(2).any(|cell| attempt.graph.find(&normalise(cell)).is_some())
    {
        attempt.evidence = Evidence::Strained;
    }
    let found = attempt.graph.names().len();
    let first = usize::from(attempt.graph.find("0").is_none());
    let has_vertex = |id: usize| attempt.graph.find(&id.to_string()).is_some();
    let (n, is_telling) = match attempt.counts[..] {
        [] => return Ok(()),
        [n] if n == found
            || n > found && has_vertex(n - 1 + first) && !has_vertex(n.saturating_add(first)) =>
        {
            (n, true)
        }
        [m] if m == edges => (found, true),
        [n] => (n, false),
        // As an edge, it would bring a vertex beyond all the others, or lack the weight that they have.
        [n, m] if m == edges => {
            (n, m > n || attempt.data[0].len() > 2 || attempt.sheet.sample[0].len() == 1)
        }
        [n, again, m] if n == again && m == edges => (n, true),
        _ => return Err(format!("the counts do not say that there are {edges} edges").into()),
    };
    if found != n {
        (first..first.saturating_add(n))
            .try_for_each(|id| attempt.graph.mention(&id.to_string()).map(drop))?;
    }
    if attempt.graph.names().len() != n {
        return Err(format!("the rows name vertices beyond the {n} that are counted").into());
    }
    let is_plausible = of_rows > Evidence::Strained && attempt.left == 0;
    attempt.evidence = Evidence::of(is_telling && is_plausible, is_plausible);
    Ok(())
}
