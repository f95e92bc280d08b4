//! The axes of a matrix: its size, and the labels of its rows and columns.

use crate::ends::alphanumeric_key;
use crate::number::number;
use crate::rows::Row;
use crate::table::candidate::Candidate;
use crate::table::heuristics::are_consecutive;
use crate::table::sample::majority;
use std::collections::{HashMap, HashSet};

pub struct Axes<'a> {
    pub size: usize,
    /// The column labels. Empty if there is no header.
    pub labels: Vec<&'a str>,
    /// Whether the columns have no labels, or only consecutive numbers such as `V1 V2 V3`.
    pub columns_are_numbered: bool,
    /// Whether most rows have the label of some column.
    pub labels_agree: bool,
    /// Whether a row is matched to a column by its label rather than by its position.
    pub match_rows_by_label: bool,
    /// Whether each row stops at a 0 on the diagonal, as in a table of distances.
    pub is_triangle: bool,
    columns_by_label: HashMap<&'a str, usize>,
    columns_by_key: HashMap<String, usize>,
}

impl<'a> Axes<'a> {
    pub fn of(candidate: &Candidate<'a>) -> Self {
        let Candidate { header, index_width, data, .. } = *candidate;
        let labels = header.map_or_else(Vec::new, |header| column_labels(candidate, header));
        // R turns `New York` into `New.York`, and `1` into `X1`.
        let spellings = |(&label, position): (&&str, usize)| {
            [label.strip_prefix('X').unwrap_or(label), label]
                .map(|name| (alphanumeric_key(name), position))
        };
        let mut axes = Self {
            size: header.map_or_else(
                || typical_width(data, index_width).saturating_sub(index_width),
                |_| labels.len(),
            ),
            columns_are_numbered: are_consecutive(labels.iter().copied()),
            labels_agree: false,
            match_rows_by_label: false,
            is_triangle: data.len() > 2
                && data.iter().zip(index_width..).all(|(row, last)| {
                    row.len() == last + 1 && number(row.cell(last)) == Some(0.0)
                }),
            columns_by_label: labels.iter().copied().zip(0..).collect(),
            columns_by_key: labels.iter().zip(0..).flat_map(spellings).collect(),
            labels,
        };
        if index_width == 1 {
            let matched: HashSet<_> =
                candidate.column(0).filter_map(|row| axes.column_of(row)).collect();
            axes.labels_agree = 2 * matched.len() >= data.len() + usize::from(data.len() > 2);
            axes.match_rows_by_label =
                match (axes.columns_are_numbered, are_consecutive(candidate.column(0))) {
                    (true, true) => false,
                    (false, false) => true,
                    _ => axes.labels_agree,
                };
        }
        axes
    }

    /// The column that has this row's label.
    pub fn column_of(&self, label: &str) -> Option<usize> {
        self.columns_by_label
            .get(label)
            .or_else(|| self.columns_by_key.get(&alphanumeric_key(label)))
            .copied()
    }
}

/// The header's labels without the corner cell above the row labels, which R leaves out anyway.
fn column_labels<'a>(candidate: &Candidate, header: &'a Row) -> Vec<&'a str> {
    let has_corner = header.cell(0).is_empty()
        || majority(candidate.data, |row| row.len() <= header.len())
            && !candidate.column(0).any(|label| label == header.cell(0));
    header.iter().skip(candidate.index_width * usize::from(has_corner)).collect()
}

/// The width of a square matrix if the longest row has that width, and otherwise the median width.
/// Empty cells at the ends of rows may be entries, or a spreadsheet's padding.
fn typical_width(rows: &[Row], index_width: usize) -> usize {
    let mut lengths: Vec<_> = rows.iter().map(Row::len).collect();
    lengths.sort_unstable();
    let square = rows.len() + index_width;
    if rows.iter().any(|row| row.width > row.len()) {
        lengths[rows.len() - 1].max(rows[0].width.min(square))
    } else if lengths[rows.len() - 1] == square {
        square
    } else {
        lengths[rows.len() / 2]
    }
}
