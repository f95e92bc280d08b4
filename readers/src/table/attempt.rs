//! Tries one format on a table, below each title that the table may have.

use super::candidate::Candidate;
use super::cells::Table;
use super::evidence::{Evidence, Support};
use super::format::{Format, Shape, Top};
use super::heuristics::{differs_in_type, is_header_with_index, names_ends};
use super::sample::majority;
use super::{edges, matrix, neighbours};
use crate::Reading;
use crate::builder::Builder;
use crate::error::{Locate, ReadError, Result};
use crate::number::is_number;
use crate::rows::Row;
use std::cmp::Reverse;

/// The result of trying a candidate. A candidate that fails keeps the evidence gathered so far.
pub struct Outcome {
    pub evidence: Evidence,
    /// How many rows were skipped as a title.
    pub title_len: usize,
    /// How many lines were read before the first error.
    pub lines_matched: usize,
    pub result: Result<Reading>,
}

impl Outcome {
    /// A sort key: more support ranks higher, and then fewer objections do.
    pub fn rank(&self) -> (Support, Reverse<usize>) {
        (self.evidence.support(), Reverse(self.evidence.objections.len()))
    }

    /// The first objection to the reading, or else the error that stopped it.
    pub fn first_error(&self) -> Option<ReadError> {
        self.evidence.objections.first().or(self.result.as_ref().err()).cloned()
    }
}

impl<'a> Candidate<'a> {
    /// Tries the format with each possible number of title rows, and returns the best outcome.
    /// Returns `None` if the table lacks the header or the counts that the format needs.
    pub fn best(table: &'a Table<'a>, format: Format, empty_graph: &Builder) -> Option<Outcome> {
        let outcomes =
            (table.min_title_rows..=table.max_title_rows).rev().filter_map(|title_len| {
                let candidate = Self::new(table, format, title_len, empty_graph)?;
                candidate.may_skip(title_len).then(|| candidate.read(format, title_len))
            });
        let is_set_apart = |title_len: usize| title_len > 0 && table.has_gap_after(title_len - 1);
        // On a tie `max_by_key` returns the last outcome, which has the shortest title.
        outcomes.max_by_key(|outcome| {
            (outcome.rank(), outcome.result.is_ok(), is_set_apart(outcome.title_len))
        })
    }

    /// Whether the first `title_len` rows are unlike the data, and so may be skipped as a title.
    fn may_skip(&self, title_len: usize) -> bool {
        let (title_rows, below) = self.table.sample.split_at(title_len);
        let is_unlike = |row: &Row| below.iter().all(|other| other.len() != row.len());
        let is_clear_from_header = self.named_ends.is_some()
            || self.header.is_some_and(|header| header.cell(0).is_empty());
        // R numbers its rows as `[1,]`.
        let is_numbered = |row: &Row| is_number(row.cell(0).trim_matches(['[', ',', ']']));
        let is_over_numbers = below[1.min(below.len() - 1)..].iter().all(is_numbered);
        let is_short_title = title_len < 2 || title_len < below.len();
        title_len == self.table.min_title_rows
            || is_clear_from_header
            || is_short_title && (is_over_numbers || title_rows.iter().all(is_unlike))
    }

    pub fn read(mut self, format: Format, title_len: usize) -> Outcome {
        let (title_rows, below) = self.table.sample.split_at(title_len);
        let layout = self.columns.is_none().then_some(format);
        self.note_skipped(title_len);
        let fitted = match format.shape {
            Shape::Edges => edges::read(&mut self),
            Shape::Matrix => matrix::read(&mut self),
            shape => neighbours::read(&mut self, shape),
        };
        self.weigh_missed_header(
            format.top,
            title_rows.iter().skip(self.table.min_title_rows).last(),
            below,
        );
        let result = fitted.and_then(|()| self.graph.finish(format.name())).on_line(self.top_line);
        let result = result.map(|reading| Reading { layout, columns: self.columns, ..reading });
        let lines_matched = match &result {
            // A weakly supported reading gets no credit for the lines that it happens to match.
            _ if self.evidence.support() == Support::Weak => 0,
            Ok(_) => usize::MAX,
            Err(error) => {
                error.line.unwrap_or(0).saturating_sub(self.header.unwrap_or(&self.data[0]).line)
            }
        };
        Outcome { evidence: self.evidence, title_len, lines_matched, result }
    }

    /// Objects if the first row of data, or the last row of the title, looks like a header.
    fn weigh_missed_header(&mut self, top: Top, above: Option<&Row>, rows: &[Row]) {
        let cause = "this row looks like a header, but the rows below do not fit it";
        let first = &rows[0];
        let rest = &rows[1..];
        let has_no_top = top == Top::Nothing;
        let is_first =
            has_no_top && (differs_in_type(first, rest) || is_header_with_index(first, rest));
        self.evidence.object_if(is_first || has_no_top && names_ends(first, rest), cause);
        let is_header = |above: &&Row| {
            is_header_with_index(above, rows)
                || has_no_top && above.len() > 1 && majority(rows, |row| row.len() == above.len())
        };
        if let Some(above) = above.filter(is_header) {
            self.evidence.object_at(above.line, cause);
        }
    }
}
