//! The size of a matrix, and what its labels say.

use crate::ends::simplify;
use crate::number::number;
use crate::rows::Row;
use crate::table::attempt::Attempt;
use crate::table::sheet::most;
use crate::table::signs::count_up;
use std::collections::{HashMap, HashSet};

pub struct Frame<'a> {
    pub size: usize,
    /// Of the columns. Empty without a header.
    pub labels: Vec<&'a str>,
    /// Whether the columns have no names: no labels, or labels that only count.
    pub columns_count: bool,
    /// Whether most rows have the label of some column.
    pub labels_agree: bool,
    /// Whether a row stands for the column with its label, and not for that in its place.
    pub rows_go_by_label: bool,
    /// Whether each row stops at a 0 on the diagonal, as in a table of distances.
    pub is_triangle: bool,
    exact_places: HashMap<&'a str, usize>,
    loose_places: HashMap<String, usize>,
}

impl<'a> Frame<'a> {
    pub fn of(attempt: &Attempt<'a>) -> Self {
        let Attempt { header, left, data, .. } = *attempt;
        let labels = header.map_or_else(Vec::new, |header| column_labels(attempt, header));
        // R turns `New York` into `New.York`, and `1` into `X1`.
        let spellings = |(&label, place): (&&str, usize)| {
            [label.strip_prefix('X').unwrap_or(label), label].map(|name| (simplify(name), place))
        };
        let mut frame = Self {
            size: header
                .map_or_else(|| usual_width(data, left).saturating_sub(left), |_| labels.len()),
            columns_count: count_up(labels.iter().copied()),
            labels_agree: false,
            rows_go_by_label: false,
            is_triangle: data.len() > 2
                && data.iter().zip(left..).all(|(row, last)| {
                    row.len() == last + 1 && number(row.cell(last)) == Some(0.0)
                }),
            exact_places: labels.iter().copied().zip(0..).collect(),
            loose_places: labels.iter().zip(0..).flat_map(spellings).collect(),
            labels,
        };
        if left == 1 {
            let matched: HashSet<_> =
                attempt.column(0).filter_map(|row| frame.place_of(row)).collect();
            frame.labels_agree = 2 * matched.len() >= data.len() + usize::from(data.len() > 2);
            frame.rows_go_by_label = match (frame.columns_count, count_up(attempt.column(0))) {
                (true, true) => false,
                (false, false) => true,
                _ => frame.labels_agree,
            };
        }
        frame
    }

    /// The column that has this row's label.
    pub fn place_of(&self, label: &str) -> Option<usize> {
        self.exact_places.get(label).or_else(|| self.loose_places.get(&simplify(label))).copied()
    }
}

/// R leaves out the corner above the row labels.
fn column_labels<'a>(attempt: &Attempt, header: &'a Row) -> Vec<&'a str> {
    let has_corner = header.cell(0).is_empty()
        || most(attempt.data, |row| row.len() <= header.len())
            && !attempt.column(0).any(|label| label == header.cell(0));
    header.iter().skip(attempt.left * usize::from(has_corner)).collect()
}

/// That of a square if some row has it, and else the median. A spreadsheet may pad the rows.
fn usual_width(rows: &[Row], left: usize) -> usize {
    let mut lengths: Vec<_> = rows.iter().map(Row::len).collect();
    lengths.sort_unstable();
    let square = rows.len() + left;
    if rows.iter().any(|row| row.width > row.len()) {
        lengths[rows.len() - 1].max(rows[0].width.min(square))
    } else if lengths[rows.len() - 1] == square {
        square
    } else {
        lengths[rows.len() / 2]
    }
}
