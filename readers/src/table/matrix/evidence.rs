//! What speaks for and against reading a table as a matrix.

use super::axes::Axes;
use crate::number::{integer, is_number};
use crate::rows::Row;
use crate::table::candidate::Candidate;
use crate::table::entry::{is_bit, is_entry, value};
use crate::table::evidence::{Evidence, NO_HEADER, NO_INDEX};
use crate::table::heuristics::are_consecutive;
use crate::table::sample::{SAMPLE_ROWS, majority};

pub fn weigh(candidate: &Candidate, axes: &Axes) -> Evidence {
    let Candidate { header, index_width, data, .. } = *candidate;
    let Axes { size, labels_agree, columns_are_numbered, .. } = *axes;
    let holds_in_most_rows =
        |test: fn(&str) -> bool| majority(data, |row| row.iter().skip(index_width).all(test));
    // A mistyped cell does not count against a matrix, so that the error can name that cell.
    let is_binary = holds_in_most_rows(is_bit)
        && data
            .iter()
            .flat_map(|row| row.iter().skip(index_width))
            .all(|cell| is_bit(cell) || !is_entry(cell));
    let is_cut_off = candidate.table.sample.len() == SAMPLE_ROWS && size > data.len();
    let are_rows_full = axes.is_triangle || majority(data, |row| row.width >= index_width + size);
    let is_square = data.len() == size && (size > 2 || are_rows_full) || is_cut_off;
    let is_zero = |(row, column): (&Row, usize)| {
        row.width > column && value(row.cell(column)).is_none_or(|value| value == 0.0)
    };
    let has_zero_diagonal = size > 2 && data.iter().zip(index_width..).all(is_zero);
    let at = |row: usize, column: usize| data[row].cell(index_width + column);
    // Three weighted edges round a triangle are symmetric too, but their diagonal varies.
    let is_symmetric = data.len() == size
        && (size > 3 || size == 3 && (1..3).all(|position| at(position, position) == at(0, 0)))
        && (0..size).all(|row| (0..row).all(|column| at(row, column) == at(column, row)));
    // Whether the first two columns could be the ends of edges.
    let has_ids = (candidate.column(index_width).chain(candidate.column(index_width + 1)))
        .all(|cell| integer(cell).is_some_and(|id| id >= 0));
    // Under a header, or beside a numeric index, a column of non-integers may hold edge weights.
    let has_plain_margins =
        if index_width == 0 { header.is_none() } else { !candidate.column(0).all(is_number) };
    // `1.1 1.2` above `1.2 2.1` is a path as well.
    let may_be_names =
        size == 2 && value(data[0].cell(index_width)) != Some(0.0) && header.is_none();
    let has_names = !columns_are_numbered && !candidate.column(0).any(is_number);
    let is_labelled = labels_agree
        && (has_names && data.len() > 1
            || is_square && size > 2 + usize::from(columns_are_numbered));

    let has_strong_evidence = is_labelled
        || is_square
            && (is_binary
                || has_zero_diagonal
                || is_symmetric
                || !has_ids && has_plain_margins && !may_be_names)
        || is_binary && index_width + size > 2 && data.len() > 2;
    let is_unlike_edges = size > candidate.table.widest_edge()
        || is_square && (labels_agree || !has_ids && (header.is_some() || has_plain_margins));
    let has_index = labels_agree
        || are_consecutive(candidate.column(0)) && (is_square || header.is_some())
        || majority(data, |row| !is_entry(row.cell(0)));

    let mut evidence = Evidence::new(candidate.top_line);
    evidence.is_strong = has_strong_evidence;
    // If the row and column labels match, a bad entry is no objection: the error should name it.
    let has_matching_labels =
        is_labelled && is_square && header.is_some_and(|header| header.cell(0).is_empty());
    let has_edge_operators = candidate.table.is_typed() && ["--", "->"].contains(&data[0].cell(1));
    evidence.object_if(
        has_edge_operators || !holds_in_most_rows(is_entry) && !has_matching_labels,
        "the entries of a matrix must be numbers",
    );
    evidence.object_if(size < 2, "a matrix needs at least two columns");
    evidence.object_if(
        candidate.counts.iter().any(|&count| count != size),
        "this is not the size of the matrix below",
    );
    evidence.object_if(
        header.is_some_and(|header| !has_labels(candidate, axes, header, is_binary)),
        NO_HEADER,
    );
    evidence.object_if(
        header.is_some() && !are_rows_full,
        "there are more labels than entries in a row",
    );
    let has_spare_column = header.is_some() && majority(data, |row| row.len() > index_width + size);
    evidence.object_if(has_spare_column, "there are more entries in a row than labels");
    evidence.object_if(index_width == 1 && !has_index, NO_INDEX);
    evidence.object_if(
        !has_strong_evidence && !is_unlike_edges,
        "nothing marks these rows as a matrix",
    );
    evidence
}

/// Whether a header may hold the labels of the columns.
fn has_labels(candidate: &Candidate, axes: &Axes, header: &Row, is_binary: bool) -> bool {
    let Axes { size, labels_agree, columns_are_numbered, .. } = *axes;
    let has_index = candidate.index_width == 1;
    let are_words = !header.iter().skip(1).any(|cell| is_entry(cell) && !is_letter(cell));
    let may_be_labels = columns_are_numbered && size > 2
        || are_words && header.cell(0).is_empty() == has_index
        || has_index && (labels_agree || !header.iter().any(is_number));
    let are_bits = !columns_are_numbered
        && header.len() > 1
        && header.iter().skip(1).all(|cell| cell == "0" || cell == "1");
    // The first row and column of any symmetric matrix agree too.
    let has_entry_in_corner = has_index
        && header.len() > size
        && is_number(header.cell(0).trim_end_matches(':'))
        && !(columns_are_numbered && is_binary && size > 2);
    let names_ends = candidate.named_ends.is_some()
        && !labels_agree
        && !(columns_are_numbered && is_binary && candidate.data.len() == size);
    may_be_labels && !are_bits && !has_entry_in_corner && !names_ends
}

/// A letter such as `x` or `y` can be either an entry or a label.
fn is_letter(cell: &str) -> bool {
    cell.len() == 1 && cell.starts_with(char::is_alphabetic)
}
