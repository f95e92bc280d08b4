//! One reading of a table: the rows above its data, and the evidence for it.

use super::format::{Format, Shape, Top};
use super::sheet::Sheet;
use super::signs::{heads_an_index, stands_out};
use super::{edges, matrix, neighbours};
use crate::read::Reading;
use crate::read::builder::Builder;
use crate::read::error::{Locate, ReadError, Result, quote};
use crate::read::number::is_number;
use crate::read::rows::{Row, is_comment};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    /// It may fit, but nobody would write the graph so. It is taken only on request.
    Strained,
    Plausible,
    /// The table has a mark of this reading that would hardly come by chance.
    Vouched,
}

impl Evidence {
    pub fn of(is_vouched: bool, is_plausible: bool) -> Self {
        match (is_vouched, is_plausible) {
            (true, _) => Self::Vouched,
            (_, true) => Self::Plausible,
            _ => Self::Strained,
        }
    }
}

/// A reading that fails keeps the evidence that it had by then.
pub struct Outcome {
    pub evidence: Evidence,
    /// How many rows it skips as a title.
    pub title: usize,
    pub objection: Option<ReadError>,
    pub result: Result<Reading>,
}

pub struct Attempt<'a> {
    pub sheet: &'a Sheet<'a>,
    pub header: Option<&'a Row<'a>>,
    /// Empty unless the reading has them.
    pub counts: Vec<usize>,
    /// The sample's rows of data. There is at least one.
    pub data: &'a [Row<'a>],
    /// The first column that is not the index.
    pub left: usize,
    pub graph: Builder,
    pub evidence: Evidence,
    /// What makes it strained, where that can be put in words.
    pub objection: Option<ReadError>,
}

impl<'a> Attempt<'a> {
    /// The outcome under the title that suits it best. `None` if the table has no such top.
    pub fn best(sheet: &'a Sheet<'a>, format: Format, blank: &Builder) -> Option<Outcome> {
        let titles = (0..=sheet.strangers).rev();
        let outcomes =
            titles.filter_map(|title| Self::new(sheet, format, title, blank)?.read(format, title));
        // Of equals the last is taken, which has the shortest title.
        outcomes
            .max_by_key(|(outcome, is_set_apart)| {
                (outcome.evidence, outcome.result.is_ok(), *is_set_apart)
            })
            .map(|(outcome, _)| outcome)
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
        Some(Self {
            sheet,
            header: rows.first().filter(|_| format.top == Top::Header),
            counts,
            data: Some(&rows[top_rows..]).filter(|data| !data.is_empty())?,
            left: usize::from(format.index),
            graph: blank.clone(),
            evidence: Evidence::Strained,
            objection: None,
        })
    }

    /// Also tells whether a blank line sets the title apart. `None` if the title could be data.
    fn read(mut self, format: Format, title: usize) -> Option<(Outcome, bool)> {
        let (title_rows, below) = self.sheet.sample.split_at(title);
        let is_unlike = |row: &Row| below.iter().all(|other| other.len() != row.len());
        let is_announced = self
            .header
            .is_some_and(|header| header.cell(0).is_empty() || super::ends::are_named(header));
        let is_over_numbers =
            below[1.min(below.len() - 1)..].iter().all(|row| is_number(row.cell(0)));
        if !(is_announced || is_over_numbers || title_rows.iter().all(is_unlike)) {
            return None;
        }
        for row in title_rows {
            let (line, words) = (row.line, quote(row.cells.join(" ").trim()));
            self.graph.note(&format!("Line {line}, {words}, was skipped as a heading."));
        }
        let comments = self.sheet.text.lines().filter(|line| is_comment(line.trim_start()));
        let rows_with_hashtags =
            self.data.iter().filter(|row| row.cell(0).starts_with('#')).count();
        self.graph
            .note_ignored(comments.count().saturating_sub(rows_with_hashtags), "comment line");

        let fitted = match format.shape {
            Shape::Edges => edges::read(&mut self),
            Shape::Matrix => matrix::read(&mut self),
            shape => neighbours::read(&mut self, shape),
        };
        // A header is neither data nor a title.
        let hides_header = format.top == Top::Nothing
            && (stands_out(&below[0], &below[1..])
                || heads_an_index(&below[0], &below[1..])
                || title_rows.last().is_some_and(|row| {
                    heads_an_index(row, below)
                        || row.len() > 1 && below.iter().all(|other| other.len() == row.len())
                }));
        if hides_header {
            self.evidence = Evidence::Strained;
        }
        let result = fitted.and_then(|()| self.graph.finish(format.name()));
        let result = result.map(|reading| Reading { layout: Some(format), ..reading });
        Some((
            Outcome { evidence: self.evidence, objection: self.objection, title, result },
            title > 0 && self.sheet.has_gap_after(title - 1),
        ))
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
