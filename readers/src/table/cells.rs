//! Rows of cells, before anything is known of what they mean.

use super::heuristics::{has_arrows_in_names, is_title};
use super::sample::{SAMPLE_ROWS, cells_of};
use super::separator;
use crate::error::{ELLIPSIS_ERROR, ReadError, Result};
use crate::number::is_number;
use crate::rows::{Row, Rows, Separator};
use crate::typed;

/// The most rows that a title may have.
const MAX_TITLE_ROWS: usize = 12;
/// How many rows of data the user sees when choosing columns.
const SHOWN_ROWS: usize = 6;

pub struct Table<'a> {
    /// The file as it was written.
    pub text: &'a str,
    pub separator: Separator,
    /// The first rows. There is at least one.
    pub sample: Vec<Row<'a>>,
    /// How many rows at the top could be a title.
    pub max_title_rows: usize,
    /// How many rows at the top are surely a title, because they begin with a word like `Graph`.
    pub min_title_rows: usize,
    /// Whether typed mathematics calls the graph directed.
    pub has_arcs: bool,
    pub has_arrows_in_names: bool,
    rows: Rows<'a>,
    /// The number of empty columns on the left.
    margin: usize,
    /// The line of the file for each row, where the rows were made from typed mathematics.
    lines: &'a [usize],
}

impl<'a> Table<'a> {
    pub fn split(text: &'a str) -> Result<Self> {
        let stated = separator::stated(text);
        let separator = stated.unwrap_or_else(|| separator::guess(text));
        let mut rows = Rows::new(text, separator).below(usize::from(stated.is_some()));
        let is_hashtag = |cell: &str| {
            cell.strip_prefix('#').is_some_and(|tag| tag.starts_with(char::is_alphabetic))
        };
        rows.has_hashtags =
            rows.clone().take(SAMPLE_ROWS).flatten().any(|row| is_hashtag(row.cell(1)));
        let table = Self::new(text, separator, rows, &[])?;
        Ok(Self {
            has_arrows_in_names: has_arrows_in_names(&table.sample, text, separator),
            ..table
        })
    }

    pub fn typed(text: &'a str, typed: &'a typed::Rows) -> Result<Self> {
        let separator = Separator::Character('\t');
        let table = Self::new(text, separator, Rows::new(&typed.cells, separator), &typed.lines)?;
        Ok(Self { has_arcs: typed.are_arcs, ..table })
    }

    fn new(
        text: &'a str,
        separator: Separator,
        rows: Rows<'a>,
        lines: &'a [usize],
    ) -> Result<Self> {
        let margin =
            rows.clone().take(SAMPLE_ROWS).flatten().map(|row| indent(&row)).min().unwrap_or(0);
        let mut table = Self {
            text,
            separator,
            sample: Vec::new(),
            max_title_rows: 0,
            min_title_rows: 0,
            has_arcs: false,
            has_arrows_in_names: false,
            rows,
            margin,
            lines,
        };
        table.sample = table.rows_from(0).take(SAMPLE_ROWS).collect::<Result<_>>()?;
        if table.sample.is_empty() {
            let advice = "remove the # or % before its rows, or quote a name that begins so";
            return Err(format!("the file has only comments; {advice}").into());
        }
        let max_title_rows = table.count_possible_title_rows();
        let min_title_rows =
            table.sample[..max_title_rows].iter().take_while(|row| is_title(row)).count();
        Ok(Self { max_title_rows, min_title_rows, ..table })
    }

    pub fn is_typed(&self) -> bool {
        !self.lines.is_empty()
    }

    /// How many numbers a row of an edge list may have: two ends, a weight and, except in typed
    /// mathematics, a timestamp.
    pub fn widest_edge(&self) -> usize {
        if self.is_typed() { 3 } else { 4 }
    }

    pub fn rows_from(&self, index: usize) -> impl Iterator<Item = Result<Row<'a>>> + use<'a> {
        let margin = self.margin;
        let lines = self.lines;
        let line_of = move |row: usize| lines.get(row - 1).copied().unwrap_or(row);
        self.rows.clone().skip(index).map(move |row| {
            let mut row =
                row.map_err(|error| ReadError { line: error.line.map(line_of), ..error })?;
            if row.iter().all(is_ellipsis) {
                return Err(ReadError::at(line_of(row.line), ELLIPSIS_ERROR));
            }
            let margin = margin.min(indent(&row));
            row.cells.drain(..margin);
            Ok(Row { line: line_of(row.line), width: row.width - margin, ..row })
        })
    }

    /// The header and some rows below it. R leaves out the heading of its index, so it gets one.
    pub fn first_rows(&self, header_rows: usize) -> Vec<Vec<String>> {
        let cells_of = |row: &Row| row.iter().map(String::from).collect();
        let mut rows: Vec<Vec<_>> =
            self.sample.iter().take(header_rows + SHOWN_ROWS).map(cells_of).collect();
        let is_short =
            |&header: &usize| self.sample[header].width + 1 == self.sample[header + 1].width;
        if let Some(header) = header_rows.checked_sub(1).filter(is_short) {
            rows[header].insert(0, String::new());
        }
        rows
    }

    /// A row of a title begins with a word, and has no word that stands in a later row.
    fn count_possible_title_rows(&self) -> usize {
        let may_be_title = |&index: &usize| {
            let row = &self.sample[index];
            let below = cells_of(&self.sample[index + 1..]);
            let is_list = row.cell(0) == "[]" || row.cell(0).ends_with(':') && row.len() > 1;
            // `3 x 3 sparse Matrix`, or MATLAB's common factor `1.0e+03 *`.
            let is_product = ["x", "×", "*"].contains(&row.cell(1));
            !(is_number(row.cell(0)) && !is_product || self.is_typed() && is_list)
                && row.cells.iter().all(|cell| is_number(cell) || !below.contains(&**cell))
        };
        (0..MAX_TITLE_ROWS.min(self.sample.len() - 1)).take_while(may_be_title).count()
    }

    /// Whether a blank or comment line follows this row of the sample.
    pub fn has_gap_after(&self, index: usize) -> bool {
        self.sample.get(index + 1).is_some_and(|next| next.line > self.sample[index].line + 1)
    }
}

fn is_ellipsis(cell: &str) -> bool {
    matches!(cell, ".." | "..." | "…" | "⋮")
}

fn indent(row: &Row) -> usize {
    row.cells.iter().take_while(|cell| cell.is_empty()).count()
}
