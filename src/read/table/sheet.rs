//! What edge lists and adjacency matrices share: finding the separator, the margin and the title.

use std::borrow::Cow;

use crate::read::builder::Builder;
use crate::read::error::{Result, quote};
use crate::read::number::is_number;
use crate::read::rows::{Row, Rows, Separator, is_comment};

/// How many rows the layout is judged from. The others are read one at a time.
const SAMPLE_ROWS: usize = 100;
/// The most rows a title may have.
const TITLE_ROWS: usize = 12;
/// In order of preference: a file with semicolons may have decimal commas too.
const MARKS: [char; 4] = ['\t', ';', ',', '|'];

pub struct Table<'a> {
    pub text: &'a str,
    pub separator: Separator,
    /// The first rows. There is at least one.
    pub sample: Vec<Row<'a>>,
    /// How many rows at the top could be a title: each begins with a word that no other row has.
    pub strangers: usize,
    rows: Rows<'a>,
    /// Empty columns on the left.
    margin: usize,
}

impl<'a> Table<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let stated = stated_separator(text);
        let separator = stated.unwrap_or_else(|| guess_separator(text));
        let rows = Rows::new(text, separator).below(usize::from(stated.is_some()));
        let sample: Vec<_> = rows.clone().take(SAMPLE_ROWS).collect::<Result<_>>()?;
        let margin = sample.iter().map(indent).min();
        let margin = margin.ok_or("the file has only comments and empty rows")?;
        let sample: Vec<_> = sample.into_iter().map(|row| outdent(row, margin)).collect();
        let strangers = (0..TITLE_ROWS.min(sample.len() - 1))
            .take_while(|&index| {
                let first = sample[index].cell(0);
                !is_number(first) && !occurs(first, &sample[index + 1..])
            })
            .count();
        Ok(Self { text, separator, sample, strangers, rows, margin })
    }

    pub fn rows_from(&self, index: usize) -> impl Iterator<Item = Result<Row<'a>>> {
        let outdented = |row: Result<Row<'a>>| Ok(outdent(row?, self.margin));
        self.rows.clone().map(outdented).skip(index)
    }

    /// Whether a blank or comment line follows this row of the sample.
    pub fn has_gap_after(&self, index: usize) -> bool {
        let next = self.sample.get(index + 1);
        next.is_some_and(|next| next.line > self.sample[index].line + 1)
    }

    /// How many rows at the top are shaped unlike the data.
    pub fn title_rows(&self) -> usize {
        let data = &self.sample[self.strangers..];
        let is_title = |&index: &usize| {
            let row = &self.sample[index];
            let same_length = data.iter().any(|other| other.len() == row.len());
            if same_length && occurs(row.cell(1), data) {
                return false;
            }
            let word_above_numbers = (0..row.len()).any(|column| {
                !is_number(row.cell(column)) && data.iter().all(|r| is_number(r.cell(column)))
            });
            let set_apart = (index..self.strangers).any(|index| self.has_gap_after(index));
            let is_sentence = match self.separator {
                Separator::Spaces => row.len() > 2 && !is_number(row.cell(2)),
                Separator::Mark(_) => row.width == 1 && row.cell(0).contains(' '),
            };
            word_above_numbers || !same_length && (set_apart || is_sentence)
        };
        (0..self.strangers).take_while(is_title).count()
    }

    /// Notes the first `title_rows` rows and all comment lines as ignored.
    pub fn note_skipped(&self, title_rows: usize, graph: &mut Builder) {
        for row in &self.sample[..title_rows] {
            let (line, words) = (row.line, quote(row.cells.join(" ").trim()));
            graph.note(&format!("Line {line}, {words}, was skipped as a heading."));
        }
        let comments = self.text.lines().filter(|l| is_comment(l.trim_start()));
        graph.note_ignored(comments.count(), "comment line");
    }
}

pub fn occurs(cell: &str, rows: &[Row]) -> bool {
    !cell.is_empty() && rows.iter().any(|row| row.cells.iter().any(|c| c == cell))
}

/// Whether more than half of the `items` pass the test.
pub fn most<T>(items: &[T], test: impl Fn(&T) -> bool) -> bool {
    2 * items.iter().filter(|item| test(item)).count() > items.len()
}

fn indent(row: &Row) -> usize {
    row.cells.iter().take_while(|cell| cell.is_empty()).count()
}

fn outdent(mut row: Row, margin: usize) -> Row {
    let margin = margin.min(indent(&row));
    row.cells.drain(..margin);
    row.width -= margin;
    row
}

/// Excel's first line, `sep=;`.
fn stated_separator(text: &str) -> Option<Separator> {
    let line = text.lines().next()?.trim_matches('"');
    let (key, value) = line.split_once('=')?;
    let mark = value.chars().next()?;
    let is_stated = key.eq_ignore_ascii_case("sep") && !mark.is_alphanumeric();
    is_stated.then_some(match mark {
        ' ' => Separator::Spaces,
        _ => Separator::Mark(mark),
    })
}

/// The mark that splits the most lines, unless most lines need spaces to split them.
fn guess_separator(text: &str) -> Separator {
    let lines: Vec<_> = text
        .lines()
        .filter(|line| !line.trim().is_empty() && !is_comment(line.trim_start()))
        .take(SAMPLE_ROWS)
        .collect();
    let split_by = |&mark: &char| lines.iter().filter(|line| splits(line, mark)).count();
    // Of equals, `max_by_key` takes the last.
    let mark = MARKS.into_iter().rev().max_by_key(split_by).unwrap_or(',');
    let unsplit: Vec<_> = lines
        .iter()
        .filter(|line| !splits(line, mark))
        .map(|line| words(line))
        .filter(|words| words.len() > 1)
        .collect();
    let mixes_tabs_and_spaces =
        mark == '\t' && unsplit.iter().any(|words| words.iter().all(|word| is_number(word)));
    if split_by(&mark) < unsplit.len().max(1) || mixes_tabs_and_spaces {
        Separator::Spaces
    } else {
        Separator::Mark(mark)
    }
}

fn splits(line: &str, mark: char) -> bool {
    let outside_quotes = line.split('"').step_by(2).any(|part| part.contains(mark));
    outside_quotes && !(mark == ',' && has_only_inner_commas(line))
}

/// Whether the commas belong to the values of a spaced row, as in `a b 0,5` or `a b {…, …}`.
fn has_only_inner_commas(line: &str) -> bool {
    let words = words(line);
    let is_spaced = words.len() > 2 || words.len() == 2 && is_number(&words[0]);
    let is_value = |word: &str| is_number(word) || word.starts_with('{');
    is_spaced && words.iter().all(|word| !word.contains(',') || is_value(word))
}

fn words(line: &str) -> Vec<Cow<'_, str>> {
    let row = Rows::new(line, Separator::Spaces).flatten().next();
    row.map_or_else(Vec::new, |row| row.cells)
}
