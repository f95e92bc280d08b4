//! Adjacency matrices, with labels above, on the left, in both places or in neither.

use std::borrow::Cow;
use std::collections::HashSet;

use super::ends::Header;
use super::sheet::{Table, most};
use crate::graph::Vertex;
use crate::read::builder::{Builder, Link};
use crate::read::error::{Locate, ReadError, Result, quote};
use crate::read::number::{self, integer, is_number};
use crate::read::rows::Row;

/// Up to this many columns of numbers may be an edge list: two ends, a weight and a time.
const WIDEST_EDGE_LIST: usize = 4;

pub struct Layout<'a> {
    title_rows: usize,
    column_labels: Option<&'a [Cow<'a, str>]>,
    has_row_labels: bool,
    size: usize,
}

/// Telling a matrix from an edge list.
impl<'a> Layout<'a> {
    /// `None` if the table is better read as an edge list.
    pub fn of(table: &'a Table) -> Option<Self> {
        let labelled = (0..=table.strangers).find_map(|index| Self::labelled(table, index));
        if labelled.is_some() || Header::of(table).is_some() {
            return labelled;
        }
        let cornered = (0..=table.strangers).find_map(|index| Self::cornered(table, index));
        cornered.or_else(|| Self::grid(table))
    }

    fn with_both_labels(title_rows: usize, labels: &'a [Cow<'a, str>]) -> Self {
        Self { title_rows, column_labels: Some(labels), has_row_labels: true, size: labels.len() }
    }

    /// The row at `index` names the rows below it. R leaves out the corner cell.
    fn labelled(table: &'a Table, index: usize) -> Option<Self> {
        let (top, below) = (&table.sample[index], &table.sample[index + 1..]);
        let with_corner = (!is_number(top.cell(0))).then(|| &top.cells[1..]);
        let names_rows = |labels: &&[Cow<str>]| {
            // Two entries are evidence enough; whatever is wrong with the others is then reported.
            let has_entries = |row: &Row| {
                row.width > labels.len() && is_entry(row.cell(1)) && is_entry(row.cell(2))
            };
            let mut unused: HashSet<&str> = labels.iter().map(|label| &**label).collect();
            let is_edge = labels.len() == 2 && is_number(&labels[0]) && !top.cell(0).is_empty();
            !is_edge
                && (2..=labels.len()).contains(&below.len())
                && most(below, has_entries)
                && below.iter().all(|row| unused.remove(row.cell(0)))
        };
        let labels = with_corner.into_iter().chain([&top.cells[..]]).find(names_rows)?;
        Some(Self::with_both_labels(index, labels))
    }

    /// An empty corner beside distinct labels promises a matrix, even if the rows then disagree.
    fn cornered(table: &'a Table, index: usize) -> Option<Self> {
        let (top, below) = (&table.sample[index], &table.sample[index + 1..]);
        let is_matrix = top.cell(0).is_empty()
            && top.cells.iter().collect::<HashSet<_>>().len() == top.len()
            && most(below, |row| are_entries(&row.cells[1..]));
        is_matrix.then(|| Self::with_both_labels(index, &top.cells[1..]))
    }

    /// A block of numbers with labels on one side at most, or with labels that disagree.
    fn grid(table: &'a Table) -> Option<Self> {
        let mut first = table.title_rows();
        first += usize::from(begins_with_size(&table.sample[first..]));
        let data = &table.sample[first..];
        let has_row_labels = most(data, |row| !is_entry(row.cell(0)));
        let left = usize::from(has_row_labels);
        let size = median_length(data) - left;
        if size < 2 || !most(data, |row| are_entries(&row.cells[left..])) {
            return None;
        }
        let mut height = table.rows_from(first).take(size + 2).count();
        if height == size + 1 && counts_up(&data[0].cells) {
            (first, height) = (first + 1, size);
        }
        if size <= WIDEST_EDGE_LIST && !is_small_matrix(&table.sample[first..], left, size, height)
        {
            return None;
        }
        let above = first.checked_sub(1).filter(|&index| !table.has_gap_after(index));
        let column_labels = above
            .map(|index| &table.sample[index].cells)
            .filter(|cells| cells.len() == size || cells.len() == size + left)
            .map(|cells| &cells[cells.len() - size..]);
        let title_rows = first - usize::from(column_labels.is_some());
        Some(Self { title_rows, column_labels, has_row_labels, size })
    }
}

/// Reading it.
impl Layout<'_> {
    pub fn read(&self, table: &Table, graph: &mut Builder) -> Result<()> {
        table.note_skipped(self.title_rows, graph);
        self.add_vertices(graph).on_line(table.sample[self.title_rows].line)?;
        if self.size <= WIDEST_EDGE_LIST && self.column_labels.is_none() {
            graph.note("The table was read as a matrix; to read it as edges, add a header row.");
        }

        let first = self.title_rows + usize::from(self.column_labels.is_some());
        let mut done = HashSet::new();
        let mut line = 0;
        for row in table.rows_from(first) {
            let row = row?;
            line = row.line;
            if done.len() == self.size {
                return Err(self.not_square(line, "more"));
            }
            let from = self.vertex_of(&row, done.len(), graph).on_line(line)?;
            if !done.insert(from) {
                let cause = format!("two rows have the label {}", quote(row.cell(0)));
                return Err(ReadError::at(line, cause));
            }
            self.read_entries(&row, from, graph).on_line(line)?;
        }
        if done.len() < self.size {
            return Err(self.not_square(line, &format!("only {}", done.len())));
        }
        Ok(())
    }

    fn add_vertices(&self, graph: &mut Builder) -> Result<()> {
        match self.column_labels {
            Some(labels) => labels.iter().try_for_each(|label| graph.declare(label).map(drop)),
            None => graph.add_numbered(self.size as u64),
        }
    }

    /// Rows go by their labels where the columns have labels too, otherwise by their place.
    fn vertex_of(&self, row: &Row, place: usize, graph: &mut Builder) -> Result<Vertex> {
        let label = row.cell(0);
        if self.has_row_labels && self.column_labels.is_some() {
            let unknown =
                || format!("the row label {} is not among the column labels", quote(label));
            return graph.find(label).ok_or_else(|| unknown().into());
        }
        if self.has_row_labels {
            graph.label(place as Vertex, label)?;
        }
        Ok(place as Vertex)
    }

    fn read_entries(&self, row: &Row, from: Vertex, graph: &mut Builder) -> Result<()> {
        let (left, size) = (usize::from(self.has_row_labels), self.size);
        if !(row.len()..=row.width).contains(&(left + size)) {
            let found = row.len() - left;
            return Err(format!("expected {size} matrix entries, found {found}").into());
        }
        for to in 0..size {
            let cell = row.cell(left + to);
            if cell.is_empty() {
                graph.note("Empty cells were read as 0.");
            }
            graph.entry(from, to as Vertex, entry(cell)?, Link::Entry)?;
        }
        Ok(())
    }

    fn not_square(&self, line: usize, rows: &str) -> ReadError {
        let cause = format!(
            "a matrix of {} columns needs as many rows, but this has {rows}; \
             if it is an edge list, add a header row that names the source and target columns",
            self.size
        );
        ReadError::at(line, cause)
    }
}

fn entry(cell: &str) -> Result<f64> {
    match cell {
        "" | "0" | "FALSE" | "False" | "false" => Ok(0.0),
        "TRUE" | "True" | "true" => Ok(1.0),
        _ => number::value(cell),
    }
}

fn is_entry(cell: &str) -> bool {
    entry(cell).is_ok()
}

fn are_entries(cells: &[Cow<str>]) -> bool {
    cells.iter().all(|cell| is_entry(cell))
}

fn median_length(rows: &[Row]) -> usize {
    let mut lengths: Vec<_> = rows.iter().map(Row::len).collect();
    lengths.sort_unstable();
    lengths[lengths.len() / 2]
}

/// Whether the first row holds nothing but the length of the second.
fn begins_with_size(rows: &[Row]) -> bool {
    matches!(rows, [size, next, ..] if size.len() == 1 && size.cell(0).parse() == Ok(next.len()))
}

/// Whether these are the column numbers that pandas and spreadsheets write. Two are just an edge.
fn counts_up(cells: &[Cow<str>]) -> bool {
    let from = |start| cells.iter().zip(start..).all(|(cell, n)| integer(cell) == Some(n));
    cells.len() > 2 && (from(0) || from(1))
}

/// Settles whether a few narrow rows of numbers are a matrix or a list of weighted edges.
fn is_small_matrix(rows: &[Row], left: usize, size: usize, height: usize) -> bool {
    let values = || rows.iter().flat_map(|row| &row.cells[left..]).flat_map(|cell| entry(cell));
    let is_binary = values().all(|value| value == 0.0 || value == 1.0);
    if height != size {
        return is_binary && size > 2 && height > 2;
    }
    let has_zero_diagonal = rows.iter().zip(left..).all(|(row, c)| entry(row.cell(c)) == Ok(0.0));
    let is_id = |cell| integer(cell).is_some_and(|id| id >= 0);
    let has_ids = rows.iter().all(|row| (left..2).all(|column| is_id(row.cell(column))));
    is_binary || size > 2 && has_zero_diagonal || !has_ids
}
