//! Adjacency matrices, with labels above, on the left, in both places or in neither.

use super::attempt::{Attempt, Evidence};
use super::edges::WIDEST;
use super::ends::{self, simplify};
use super::sheet::most;
use super::signs::count_up;
use crate::graph::Vertex;
use crate::read::builder::Link;
use crate::read::error::{Locate, ReadError, Result, quote};
use crate::read::number::{self, integer, is_number};
use crate::read::rows::Row;
use std::collections::{HashMap, HashSet};

pub fn read(attempt: &mut Attempt) -> Result<()> {
    let Attempt { header, left, data, .. } = *attempt;
    // A spreadsheet may pad the rows, and R leaves out the corner above the row labels.
    let has_corner = |header: &Row| {
        header.cell(0).is_empty()
            || most(data, |row| row.len() <= header.len())
                && !attempt.column(0).any(|label| label == header.cell(0))
    };
    let labels: Option<Vec<&str>> = header.map(|header| {
        header.cells[left * usize::from(has_corner(header))..].iter().map(|cell| &**cell).collect()
    });
    let longest = data.iter().map(Row::len).max().unwrap_or(0);
    let usual = if data.iter().any(|row| row.width > row.len()) {
        longest.max(data[0].width.min(data.len() + left))
    } else {
        median_length(data)
    };
    let size = labels.as_ref().map_or(usual.saturating_sub(left), Vec::len);
    // R turns `New York` into `New.York`, and `1` into `X1`.
    let places: HashMap<String, usize> = labels
        .iter()
        .flatten()
        .zip(0..)
        .flat_map(|(label, place)| {
            [simplify(label.strip_prefix('X').unwrap_or(label)), simplify(label)]
                .map(|name| (name, place))
        })
        .chain(labels.iter().flatten().zip(0..).map(|(label, place)| (format!("={label}"), place)))
        .collect();
    let place_of = |label: &str| {
        places.get(&format!("={label}")).or_else(|| places.get(&simplify(label))).copied()
    };
    let matched: HashSet<_> = attempt.column(0).filter_map(place_of).collect();
    let labels_agree = left == 1 && 2 * matched.len() >= data.len() + usize::from(data.len() > 2);
    let columns_count = labels.as_ref().is_none_or(|labels| count_up(labels.iter().copied()));
    let rows_go_by_label = left == 1
        && (labels_agree && !(columns_count && count_up(attempt.column(0)))
            || !columns_count && !count_up(attempt.column(0)));
    attempt.evidence = evidence(attempt, size, labels_agree, columns_count);
    if size < 2 || attempt.counts.iter().any(|&count| count != size) {
        return Err(ReadError::at(data[0].line, "these rows make no matrix of that size"));
    }

    match &labels {
        Some(labels) if !labels[0].starts_with("[,") => {
            labels.iter().try_for_each(|label| attempt.graph.declare(label).map(drop))
        }
        _ => attempt.graph.add_numbered(size as u64),
    }
    .on_line(header.unwrap_or(&data[0]).line)?;
    let (mut is_done, mut done, mut line) = (vec![false; size], 0, 0);
    // Below the diagonal and above it.
    let mut gaps = [0, 0];
    attempt.each_row(|graph, row| {
        line = row.line;
        if done == size {
            return Err(not_square(size, "more").into());
        }
        let label = row.cell(0);
        let unknown = || format!("the row label {} is not among the column labels", quote(label));
        let from = if rows_go_by_label { place_of(label).ok_or_else(unknown)? } else { done };
        if std::mem::replace(&mut is_done[from], true) {
            return Err(format!("two rows have the label {}", quote(label)).into());
        }
        if left == 1 && (rows_go_by_label || columns_count && !label.starts_with('[')) {
            graph.label(from as Vertex, label)?;
        }
        if !(row.len()..=row.width).contains(&(left + size)) {
            return Err(format!(
                "expected {size} matrix entries, found {}",
                row.len().saturating_sub(left)
            )
            .into());
        }
        for to in 0..size {
            match entry(row.cell(left + to))? {
                Some(value) => graph.entry(from as Vertex, to as Vertex, value, Link::Entry)?,
                None if to != from => gaps[usize::from(to > from)] += 1,
                None => {}
            }
        }
        done += 1;
        Ok(())
    })?;
    if done < size {
        return Err(ReadError::at(line, not_square(size, &format!("only {done}"))));
    }
    if size > 2 && gaps.contains(&0) && gaps.contains(&(size * (size - 1) / 2)) {
        attempt.graph.direct(
            false,
            "Only one triangle of the matrix is filled in, so the graph was read as undirected.",
        );
    } else if gaps != [0, 0] {
        attempt.graph.note("Empty cells were read as 0.");
    }
    Ok(())
}

fn not_square(size: usize, rows: &str) -> String {
    format!("a matrix of {size} columns needs as many rows, but this has {rows}")
}

/// `None` for a gap. An infinite distance is no edge.
fn entry(cell: &str) -> Result<Option<f64>> {
    Ok(Some(match cell {
        "0" | "FALSE" | "False" | "false" | "." | "·" | "-" | "–" => 0.0,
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

fn median_length(rows: &[Row]) -> usize {
    let mut lengths: Vec<_> = rows.iter().map(Row::len).collect();
    lengths.sort_unstable();
    lengths[lengths.len() / 2]
}

fn evidence(attempt: &Attempt, size: usize, labels_agree: bool, columns_count: bool) -> Evidence {
    let Attempt { header, left, data, .. } = *attempt;
    let value = |cell: &str| entry(cell).map(Option::unwrap_or_default).ok();
    let all_rows = |test: &dyn Fn(Option<f64>) -> bool| {
        most(data, |row| row.cells.iter().skip(left).all(|cell| test(value(cell))))
    };
    let (is_numeric, is_binary) =
        (all_rows(&|value| value.is_some()), all_rows(&|value| matches!(value, Some(0.0 | 1.0))));
    let is_square = data.len() == size || size >= data.len() && data.len() > 90;
    let has_zero_diagonal = size > 2
        && data.iter().zip(left..).all(|(row, column)| value(row.cell(column)) == Some(0.0));
    let has_ids = (left..left + 2)
        .flat_map(|column| attempt.column(column))
        .all(|cell| integer(cell).is_some_and(|id| id >= 0));
    let is_all_binary = is_binary
        && data
            .iter()
            .flat_map(|row| row.cells.iter().skip(left))
            .all(|cell| value(cell).is_none_or(|value| value == 0.0 || value == 1.0));
    // Under a header, or beside numbers, the odd column may be one of weights.
    let is_framed = if left == 0 { header.is_none() } else { !attempt.column(0).all(is_number) };
    let looks_like_one = is_square && (is_all_binary || has_zero_diagonal || !has_ids && is_framed)
        || is_all_binary && size > 2 && data.len() > 2;

    let has_header = header.is_none_or(|header| {
        columns_count && size > 2
            || header.cell(0).is_empty() == (left == 1)
                && !header.cells.iter().skip(1).any(|cell| value(cell).is_some() && cell != "x")
            || left == 1 && (labels_agree || !header.cells.iter().any(|cell| is_number(cell)))
    });
    let has_index = left == 0
        || labels_agree
        || count_up(attempt.column(0)) && (is_square || header.is_some())
        || most(data, |row| value(row.cell(0)).is_none());
    let names_ends = header.is_some_and(ends::are_named) && !labels_agree;
    // The first row and column of any symmetric matrix agree too.
    let has_value_in_corner = header.is_some_and(|header| {
        left == 1 && header.len() > size && is_number(header.cell(0).trim_end_matches(':'))
    });
    let has_entries_for_labels = !columns_count
        && header.is_some_and(|header| {
            header.cells[1..].iter().all(|cell| cell == "0" || cell == "1")
                && is_number(header.cell(1))
        });
    let is_possible = is_numeric
        && !has_entries_for_labels
        && most(data, |row| row.width >= left + size)
        && (!has_value_in_corner || columns_count && is_all_binary && size > 2)
        && has_header
        && has_index
        && !names_ends
        && size > 1
        && attempt.counts.iter().all(|&count| count == size);
    let is_labelled = labels_agree && is_square && size > if columns_count { 3 } else { 2 }
        || labels_agree && !columns_count && !data.iter().any(|row| is_number(row.cell(0)));
    Evidence::of(
        is_possible && (looks_like_one || is_labelled),
        is_possible
            && (size > WIDEST || is_square && (labels_agree || header.is_some() && !has_ids)),
    )
}
