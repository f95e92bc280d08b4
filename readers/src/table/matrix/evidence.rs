//! What speaks for and against reading a table as a matrix. In the examples, `/` ends a row.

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
    let size = axes.size;
    let grid = Grid { candidate, axes, header, data, index_width, size };
    let is_strong = grid.is_labelled()
        || grid.is_binary() && index_width + size > 2 && data.len() > 2
        || grid.is_square()
            && (grid.is_binary()
                || grid.has_zero_diagonal()
                || grid.is_symmetric()
                || grid.holds_only_weights());
    let has_other_size = candidate.counts.iter().any(|&count| count != size);

    let mut evidence = Evidence::new(candidate.top_line);
    evidence.is_strong = is_strong;
    evidence.object_if(grid.holds_words(), "the entries of a matrix must be numbers");
    evidence.object_if(size < 2, "a matrix needs at least two columns");
    evidence.object_if(has_other_size, "this is not the size of the matrix below");
    if let Some(header) = header {
        evidence.object_if(!grid.has_labels_in(header), NO_HEADER);
        evidence.object_if(!grid.has_full_rows(), "there are more labels than entries in a row");
        evidence.object_if(grid.has_spare_column(), "there are more entries in a row than labels");
    }
    evidence.object_if(index_width == 1 && !grid.has_index(), NO_INDEX);
    evidence
        .object_if(!is_strong && !grid.is_unlike_edges(), "nothing marks these rows as a matrix");
    evidence
}

struct Grid<'a> {
    candidate: &'a Candidate<'a>,
    axes: &'a Axes<'a>,
    header: Option<&'a Row<'a>>,
    data: &'a [Row<'a>],
    index_width: usize,
    size: usize,
}

impl Grid<'_> {
    fn most_rows_hold(&self, test: fn(&str) -> bool) -> bool {
        majority(self.data, |row| row.iter().skip(self.index_width).all(test))
    }

    /// `0 1 / 1 O`. A mistyped cell does not count, so that the error can name that cell.
    fn is_binary(&self) -> bool {
        let mut cells = self.data.iter().flat_map(|row| row.iter().skip(self.index_width));
        self.most_rows_hold(is_bit) && cells.all(|cell| is_bit(cell) || !is_entry(cell))
    }

    /// `a,b / 0,1 / 1,0` has an entry for each label.
    fn has_full_rows(&self) -> bool {
        self.axes.is_triangle
            || majority(self.data, |row| row.width >= self.index_width + self.size)
    }

    /// `a,b / 0,1,5 / 1,0,5` has an entry too many.
    fn has_spare_column(&self) -> bool {
        majority(self.data, |row| row.len() > self.index_width + self.size)
    }

    /// `1 2 / 3 4`. A matrix that is longer than the sample gets the benefit of the doubt.
    fn is_square(&self) -> bool {
        let is_cut_off =
            self.candidate.table.sample.len() == SAMPLE_ROWS && self.size > self.data.len();
        is_cut_off || self.data.len() == self.size && (self.size > 2 || self.has_full_rows())
    }

    /// `0 2 5 / 2 0 3 / 4 3 0`.
    fn has_zero_diagonal(&self) -> bool {
        let is_zero = |(row, column): (&Row, usize)| {
            row.width > column && value(row.cell(column)).is_none_or(|value| value == 0.0)
        };
        self.size > 2 && self.data.iter().zip(self.index_width..).all(is_zero)
    }

    /// `7 2 5 / 2 7 3 / 5 3 7`. Three weighted edges round a triangle are symmetric too, but their
    /// diagonal varies.
    fn is_symmetric(&self) -> bool {
        let at = |row: usize, column: usize| self.data[row].cell(self.index_width + column);
        self.data.len() == self.size
            && (self.size > 3 || self.size == 3 && at(1, 1) == at(0, 0) && at(2, 2) == at(0, 0))
            && (0..self.size).all(|row| (0..row).all(|column| at(row, column) == at(column, row)))
    }

    /// `1 2 0.5 / 2 3 0.5` begins with two columns that could be the ends of edges.
    fn begins_with_ids(&self) -> bool {
        let mut cells = (0..2).flat_map(|end| self.candidate.column(self.index_width + end));
        cells.all(|cell| integer(cell).is_some_and(|id| id >= 0))
    }

    /// `a 0.5 0.5 / b 0.1 0.9`. Under a header or beside a numeric index, fractions could instead
    /// be the weights of an edge list.
    fn has_plain_margins(&self) -> bool {
        if self.index_width == 0 {
            self.header.is_none()
        } else {
            !self.candidate.column(0).all(is_number)
        }
    }

    /// `0 0.5 / 0.5 0`, but not `1.1 1.2 / 1.2 2.1`, which is a path as well.
    fn holds_only_weights(&self) -> bool {
        let corner = value(self.data[0].cell(self.index_width));
        let may_be_names = self.size == 2 && corner != Some(0.0) && self.header.is_none();
        !self.begins_with_ids() && self.has_plain_margins() && !may_be_names
    }

    /// `,a,b / a,0,2 / b,2,0`. Numbers can agree by chance, so they need a larger square.
    fn is_labelled(&self) -> bool {
        let Axes { labels_agree, columns_are_numbered, .. } = *self.axes;
        let has_names = !columns_are_numbered && !self.candidate.column(0).any(is_number);
        labels_agree
            && (has_names && self.data.len() > 1
                || self.is_square() && self.size > 2 + usize::from(columns_are_numbered))
    }

    /// `1 2 3 4 5 / 6 7 8 9 1` is too wide for edges. So is a square with labels or without ids.
    fn is_unlike_edges(&self) -> bool {
        let has_no_ids =
            !self.begins_with_ids() && (self.header.is_some() || self.has_plain_margins());
        self.size > self.candidate.table.widest_edge()
            || self.is_square() && (self.axes.labels_agree || has_no_ids)
    }

    /// `a 0 1 / b 1 0`, whose first column labels the rows.
    fn has_index(&self) -> bool {
        self.axes.labels_agree
            || are_consecutive(self.candidate.column(0))
                && (self.is_square() || self.header.is_some())
            || majority(self.data, |row| !is_entry(row.cell(0)))
    }

    /// `a b / b c`. Inside matching labels a bad entry is no objection: the error should name it.
    fn holds_words(&self) -> bool {
        let has_corner = self.header.is_some_and(|header| header.cell(0).is_empty());
        let has_matching_labels = self.is_labelled() && self.is_square() && has_corner;
        self.candidate.table.is_typed() && ["--", "->"].contains(&self.data[0].cell(1))
            || !self.most_rows_hold(is_entry) && !has_matching_labels
    }

    fn has_labels_in(&self, header: &Row) -> bool {
        self.looks_like_labels(header)
            && !self.looks_like_entries(header)
            && !self.names_ends_of_edges()
    }

    /// `a,b,c`, `,a,b,c` or `V1 V2 V3`. A letter such as `x` can be either an entry or a label.
    fn looks_like_labels(&self, header: &Row) -> bool {
        let is_letter = |cell: &str| cell.len() == 1 && cell.starts_with(char::is_alphabetic);
        let are_words = header.iter().skip(1).all(|cell| !is_entry(cell) || is_letter(cell));
        let has_index = self.index_width == 1;
        self.axes.columns_are_numbered && self.size > 2
            || are_words && header.cell(0).is_empty() == has_index
            || has_index && (self.axes.labels_agree || !header.iter().any(is_number))
    }

    /// `0 1 1`, or `9 3 1` in a symmetric matrix, whose first row and column agree as labels would.
    fn looks_like_entries(&self, header: &Row) -> bool {
        let is_numbered = self.axes.columns_are_numbered;
        let are_bits =
            header.len() > 1 && header.iter().skip(1).all(|cell| cell == "0" || cell == "1");
        let has_entry_in_corner = self.index_width == 1
            && header.len() > self.size
            && is_number(header.cell(0).trim_end_matches(':'));
        are_bits && !is_numbered
            || has_entry_in_corner && !(is_numbered && self.is_binary() && self.size > 2)
    }

    /// `from,to,weight`. Above a square of 0s and 1s, even `Child1,Child2` are labels.
    fn names_ends_of_edges(&self) -> bool {
        let is_binary_square = self.is_binary()
            && self.data.len() == self.size
            && (self.size > 2 || self.axes.columns_are_numbered);
        self.candidate.named_ends.is_some() && !self.axes.labels_agree && !is_binary_square
    }
}
