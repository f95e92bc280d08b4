//! One candidate reading of a table: the rows above its data, and the evidence for it.

use super::cells::Table;
use super::evidence::Evidence;
use super::format::{ColumnChoice, Format, Top};
use crate::builder::Builder;
use crate::ends;
use crate::error::{Locate, Result, quote};
use crate::rows::{Row, is_comment};

/// A table being read in one particular `Format`.
pub struct Candidate<'a> {
    pub table: &'a Table<'a>,
    /// The line of the header or the counts, or else of the first row of data.
    pub top_line: usize,
    pub header: Option<&'a Row<'a>>,
    /// The header's columns for the two ends of an edge, if it names them.
    pub named_ends: Option<(usize, usize)>,
    /// The numbers in the line of counts. Empty if the format has no such line.
    pub counts: Vec<usize>,
    /// The sample's rows of data. There is at least one.
    pub data: &'a [Row<'a>],
    /// 1 if the first column is an index, and otherwise 0. The data begin in this column.
    pub index_width: usize,
    /// The columns that the user has chosen, or else those that an edge list turns out to use.
    pub columns: Option<ColumnChoice>,
    pub graph: Builder,
    pub evidence: Evidence,
}

impl<'a> Candidate<'a> {
    pub fn new(
        table: &'a Table<'a>,
        format: Format,
        title_len: usize,
        empty_graph: &Builder,
    ) -> Option<Self> {
        let rows = &table.sample[title_len..];
        let (top_rows, counts) = match format.top {
            Top::Nothing => (0, Vec::new()),
            Top::Header => (1, Vec::new()),
            Top::Counts if table.is_typed() => return None,
            Top::Counts => {
                let top_rows = 1 + usize::from(rows.get(..2)?.iter().all(|row| row.len() == 1));
                let cells = rows[..top_rows].iter().flat_map(|row| &row.cells);
                let counts: Option<Vec<_>> = cells
                    .map(|cell| cell.parse::<u32>().ok().map(|count| count as usize))
                    .collect();
                (top_rows, counts.filter(|counts| counts.len() <= 3)?)
            }
        };
        let header = rows.first().filter(|_| format.top == Top::Header);
        Some(Self {
            table,
            top_line: rows[0].line,
            header,
            named_ends: header.and_then(|header| ends::named_in(header.iter(), &rows[1..])),
            counts,
            data: Some(&rows[top_rows..]).filter(|data| !data.is_empty())?,
            index_width: usize::from(format.index),
            columns: None,
            graph: empty_graph.clone(),
            evidence: Evidence::new(rows[0].line),
        })
    }

    /// How many rows stand above the data.
    pub fn top_len(&self) -> usize {
        self.table.sample.len() - self.data.len()
    }

    /// Quotes every row above the data, of which the first `title_len` are a title.
    pub fn note_skipped(&mut self, title_len: usize) {
        for (position, row) in self.table.sample[..self.top_len()].iter().enumerate() {
            match self.header {
                _ if position < title_len => self.note_row(row, "skipped as a title"),
                None => self.note_row(row, "read as counts, not as an edge"),
                // Typed columns without names are given a header that the text does not have.
                Some(_) if !self.table.text.contains(row.cell(0)) => {}
                Some(_) => self.note_row(row, "read as a header"),
            }
        }
        let comments = self.table.text.lines().filter(|line| is_comment(line.trim_start()));
        let hashtags = self.column(0).filter(|name| name.starts_with('#')).count();
        self.graph.note_ignored(comments.count().saturating_sub(hashtags), "comment line");
    }

    /// Quotes a row, and says what was done with it.
    pub fn note_row(&mut self, row: &Row, fate: &str) {
        let words = quote(row.cells.join(" ").trim());
        self.graph.note(&format!("Line {}, {words}, was {fate}.", row.line));
    }

    /// Calls `read` on every row of data, also beyond the sample, and returns the number of rows.
    /// An error is given the line of its row.
    pub fn each_row(
        &mut self,
        mut read: impl FnMut(&mut Builder, &Row) -> Result<()>,
    ) -> Result<usize> {
        let mut rows = self.table.rows_from(self.top_len());
        rows.try_fold(0, |count, row| {
            let row = row?;
            read(&mut self.graph, &row).on_line(row.line).map(|()| count + 1)
        })
    }

    /// The non-empty cells of a column in the sample.
    pub fn column(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        self.data.iter().map(move |row| row.cell(column)).filter(|cell| !cell.is_empty())
    }

    pub fn is_ragged(&self) -> bool {
        self.data.iter().any(|row| row.len() != self.data[0].len())
    }
}
