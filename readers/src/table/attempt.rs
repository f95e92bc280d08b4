//! One reading of a table: the rows above its data, and the evidence for it.

use super::evidence::{Evidence, Support};
use super::format::{Format, Shape, Top};
use super::sheet::{Sheet, most};
use super::signs::{heads_an_index, stands_out};
use super::{edges, matrix, neighbours};
use crate::Reading;
use crate::builder::Builder;
use crate::ends;
use crate::error::{Locate, ReadError, Result, quote};
use crate::number::is_number;
use crate::rows::{Row, is_comment};
use std::cmp::Reverse;

/// A reading that fails keeps the evidence that it had by then.
pub struct Outcome {
    pub evidence: Evidence,
    /// How many rows it skips as a title.
    pub title: usize,
    /// How many lines it fits before it fails.
    pub reach: usize,
    pub result: Result<Reading>,
}

impl Outcome {
    /// Greater for a reading that comes nearer to what the table looks like.
    pub fn nearness(&self) -> (Support, Reverse<usize>) {
        (self.evidence.support(), Reverse(self.evidence.objections.len()))
    }

    /// Why it cannot be taken.
    pub fn complaint(&self) -> Option<ReadError> {
        self.evidence.objections.first().or(self.result.as_ref().err()).cloned()
    }
}

pub struct Attempt<'a> {
    pub sheet: &'a Sheet<'a>,
    /// The line of the header or the counts, or else of the first row of data.
    pub top_line: usize,
    pub header: Option<&'a Row<'a>>,
    /// The header's columns for the two ends of an edge, if it names them.
    pub named_ends: Option<(usize, usize)>,
    /// Empty unless the reading has them.
    pub counts: Vec<usize>,
    /// The sample's rows of data. There is at least one.
    pub data: &'a [Row<'a>],
    /// The first column that is not the index.
    pub left: usize,
    pub graph: Builder,
    pub evidence: Evidence,
}

impl<'a> Attempt<'a> {
    /// The outcome under the title that suits it best. `None` if the table has no such top.
    pub fn best(sheet: &'a Sheet<'a>, format: Format, blank: &Builder) -> Option<Outcome> {
        let attempts = (sheet.titles..=sheet.strangers).rev().filter_map(|title| {
            let attempt = Self::new(sheet, format, title, blank)?;
            attempt.may_skip(title).then(|| attempt.read(format, title))
        });
        let is_set_apart = |title: usize| title > 0 && sheet.has_gap_after(title - 1);
        // Of equals the last is taken, which has the shortest title.
        attempts.max_by_key(|outcome| {
            (outcome.nearness(), outcome.result.is_ok(), is_set_apart(outcome.title))
        })
    }

    fn new(sheet: &'a Sheet<'a>, format: Format, title: usize, blank: &Builder) -> Option<Self> {
        let rows = &sheet.sample[title..];
        let (top_rows, counts) = match format.top {
            Top::Nothing => (0, Vec::new()),
            Top::Header => (1, Vec::new()),
            Top::Counts if sheet.is_typed() => return None,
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
            sheet,
            top_line: rows[0].line,
            header,
            named_ends: header.and_then(|header| ends::named_in(header.iter(), &rows[1..])),
            counts,
            data: Some(&rows[top_rows..]).filter(|data| !data.is_empty())?,
            left: usize::from(format.index),
            graph: blank.clone(),
            evidence: Evidence::new(rows[0].line),
        })
    }

    /// Whether the rows of a title could not be data.
    fn may_skip(&self, title: usize) -> bool {
        let (title_rows, below) = self.sheet.sample.split_at(title);
        let is_unlike = |row: &Row| below.iter().all(|other| other.len() != row.len());
        let is_announced = self.named_ends.is_some()
            || self.header.is_some_and(|header| header.cell(0).is_empty());
        // R numbers its rows as `[1,]`.
        let is_numbered = |row: &Row| is_number(row.cell(0).trim_matches(['[', ',', ']']));
        let is_over_numbers = below[1.min(below.len() - 1)..].iter().all(is_numbered);
        let is_outnumbered = title < 2 || title < below.len();
        title == self.sheet.titles
            || is_announced
            || is_outnumbered && (is_over_numbers || title_rows.iter().all(is_unlike))
    }

    fn read(mut self, format: Format, title: usize) -> Outcome {
        let (title_rows, below) = self.sheet.sample.split_at(title);
        self.note_skipped(title_rows);
        let fitted = match format.shape {
            Shape::Edges => edges::read(&mut self),
            Shape::Matrix => matrix::read(&mut self),
            shape => neighbours::read(&mut self, shape),
        };
        self.weigh_missed_header(format.top, title_rows[self.sheet.titles..].last(), below);
        let result = fitted.and_then(|()| self.graph.finish(format.name())).on_line(self.top_line);
        let result = result.map(|reading| Reading { layout: Some(format), ..reading });
        let reach = match &result {
            // How far it gets says little about a reading that nobody would mean.
            _ if self.evidence.support() == Support::Strained => 0,
            Ok(_) => usize::MAX,
            Err(error) => {
                error.line.unwrap_or(0).saturating_sub(self.header.unwrap_or(&self.data[0]).line)
            }
        };
        Outcome { evidence: self.evidence, title, reach, result }
    }

    /// A header can be neither the first row of data nor the last of a title.
    fn weigh_missed_header(&mut self, top: Top, above: Option<&Row>, rows: &[Row]) {
        let cause = "this row looks like a header, but the rows below do not fit it";
        let (first, rest, is_bare) = (&rows[0], &rows[1..], top == Top::Nothing);
        let is_first = is_bare && (stands_out(first, rest) || heads_an_index(first, rest));
        self.evidence.object_if(is_first, cause);
        let is_header = |above: &&Row| {
            heads_an_index(above, rows)
                || is_bare && above.len() > 1 && most(rows, |row| row.len() == above.len())
        };
        if let Some(above) = above.filter(is_header) {
            self.evidence.object_at(above.line, cause);
        }
    }

    fn note_skipped(&mut self, title_rows: &[Row]) {
        for row in title_rows {
            let (line, words) = (row.line, quote(row.cells.join(" ").trim()));
            self.graph.note(&format!("Line {line}, {words}, was skipped as a heading."));
        }
        let comments = self.sheet.text.lines().filter(|line| is_comment(line.trim_start()));
        let hashtags = self.column(0).filter(|name| name.starts_with('#')).count();
        self.graph.note_ignored(comments.count().saturating_sub(hashtags), "comment line");
    }

    /// Goes through all the rows of data, and counts them. An error gets the row's line.
    pub fn each_row(
        &mut self,
        mut read: impl FnMut(&mut Builder, &Row) -> Result<()>,
    ) -> Result<usize> {
        let mut rows = self.sheet.rows_from(self.sheet.sample.len() - self.data.len());
        rows.try_fold(0, |count, row| {
            let row = row?;
            read(&mut self.graph, &row).on_line(row.line).map(|()| count + 1)
        })
    }

    /// The cells of a column in the sample, but for the empty ones.
    pub fn column(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        self.data.iter().map(move |row| row.cell(column)).filter(|cell| !cell.is_empty())
    }
}
