//! One candidate reading of a table: the rows above its data, and the evidence for it.

use super::cells::Table;
use super::evidence::Evidence;
use super::format::{Format, Top};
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
            graph: empty_graph.clone(),
            evidence: Evidence::new(rows[0].line),
        })
    }

    pub fn note_skipped(&mut self, title_rows: &[Row]) {
        for row in title_rows {
            let line = row.line;
            let words = quote(row.cells.join(" ").trim());
            self.graph.note(&format!("Line {line}, {words}, was skipped as a heading."));
        }
        let comments = self.table.text.lines().filter(|line| is_comment(line.trim_start()));
        let hashtags = self.column(0).filter(|name| name.starts_with('#')).count();
        self.graph.note_ignored(comments.count().saturating_sub(hashtags), "comment line");
    }

    /// Calls `read` on every row of data, also beyond the sample, and returns the number of rows.
    /// An error is given the line of its row.
    pub fn each_row(
        &mut self,
        mut read: impl FnMut(&mut Builder, &Row) -> Result<()>,
    ) -> Result<usize> {
        let mut rows = self.table.rows_from(self.table.sample.len() - self.data.len());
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
