//! Splits text into rows of cells.
//!
//! CSV libraries do not split at runs of spaces, and they let a quote that is never closed
//! swallow the rest of the file in silence.

use std::borrow::Cow;
use std::collections::HashSet;

use super::builder::EdgeKind;
use super::error::{Locate, Result};
use super::number::is_number;
use crate::limits::{MAX_NAME, MAX_VERTICES};

/// Room for a row of the largest matrix, with a label and a spreadsheet's empty margins.
const MAX_CELLS: usize = 2 * MAX_VERTICES;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Separator {
    Spaces,
    Character(char),
}

pub struct Row<'a> {
    pub line: usize,
    /// The cells, trimmed and unquoted. There is at least one, and the last is not empty.
    pub cells: Vec<Cow<'a, str>>,
    /// The number of cells as written, with the empty ones at the end.
    pub width: usize,
    /// Whether the first cell stood in quotes.
    pub is_quoted: bool,
}

impl Row<'_> {
    /// A cell, which is empty beyond the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(|cell| &**cell)
    }

    pub fn len(&self) -> usize {
        self.cells.len()
    }
}

pub fn is_comment(line: &str) -> bool {
    const SPREADSHEET_ERRORS: [&str; 5] = ["#N/A", "#DIV/0!", "#NAME?", "#REF!", "#VALUE!"];
    (line.starts_with(['#', '%']) || line.starts_with("//"))
        && !SPREADSHEET_ERRORS.iter().any(|error| line.starts_with(error))
}

pub fn arrow(cell: &str) -> Option<EdgeKind> {
    match cell {
        "->" | "-->" | "→" => Some(EdgeKind::Directed),
        "-" | "--" | "–" | "—" | "<->" | "↔" => Some(EdgeKind::Undirected),
        _ => None,
    }
}

/// The length in bytes of the bracketed group that opens `text`. `None` unless the group closes on
/// the same line and within `MAX_NAME` bytes.
pub fn bracket_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |byte: u8| {
        depth += i32::from(b"([{".contains(&byte)) - i32::from(b")]}".contains(&byte));
        depth == 0
    };
    text.bytes()
        .take(MAX_NAME)
        .take_while(|&byte| byte != b'\n')
        .position(closes)
        .map(|end| end + 1)
}

/// Whether a cell is part of a drawn line, as under the header of a Markdown table.
fn is_horizontal_rule(cell: &str) -> bool {
    cell.len() > 2
        && cell.contains(['-', '=', ':'])
        && cell.chars().all(|c| matches!(c, '-' | '=' | ':' | '+'))
}

/// The column types that R prints under the header of a tibble or a data table.
const COLUMN_TYPES: [&str; 7] = ["<chr>", "<char>", "<dbl>", "<int>", "<num>", "<fct>", "<lgl>"];

/// Whether a text begins with the size under a printout of pandas, `[6 rows x 2 columns]`.
fn is_pandas_footer(text: &str) -> bool {
    let rest = text.strip_prefix('[').unwrap_or_default();
    rest.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with(" rows x ")
}

/// The rows of a text, without blank rows, drawn lines and comment lines. Ends after an error.
#[derive(Clone)]
pub struct Rows<'a> {
    rest: &'a str,
    line: usize,
    separator: Separator,
    /// Whether `#word` may be a name at the start of a row.
    pub has_hashtags: bool,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, separator: Separator) -> Self {
        Self { rest: text, line: 1, separator, has_hashtags: false }
    }

    /// Passes over the first `count` lines.
    pub fn below(mut self, count: usize) -> Self {
        for _ in 0..count {
            self.finish_line();
        }
        self
    }

    fn finish_line(&mut self) {
        self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest);
        self.line += 1;
    }

    fn at_line_end(&self) -> bool {
        self.rest.is_empty() || self.rest.starts_with('\n')
    }

    fn skip_padding(&mut self) {
        let separator = self.separator;
        self.rest = self.rest.trim_start_matches(|c: char| {
            c.is_whitespace() && c != '\n' && separator != Separator::Character(c)
        });
    }

    fn ends_cell(&self, c: char) -> bool {
        match self.separator {
            Separator::Spaces => c.is_whitespace(),
            Separator::Character(mark) => c == mark || c == '\n',
        }
    }

    /// The cells up to the end of the line.
    fn cells(&mut self) -> Result<Vec<Cow<'a, str>>> {
        let mut cells = Vec::new();
        self.skip_padding();
        if self.at_line_end()
            || is_pandas_footer(self.rest)
            || (is_comment(self.rest) && !self.at_hashtag())
        {
            return Ok(cells);
        }
        let has_quotes = self.rest.starts_with('"');
        while cells.len() < MAX_CELLS {
            // R quotes every name, so an unquoted NA is a missing value.
            let is_missing = has_quotes && self.rest.starts_with("NA");
            cells.push(
                Some(self.cell()?).filter(|cell| !(is_missing && cell == "NA")).unwrap_or_default(),
            );
            self.skip_padding();
            if self.at_line_end() {
                return Ok(cells);
            }
            match self.separator {
                Separator::Character(mark) => {
                    let rest = self.rest.strip_prefix(mark);
                    self.rest = rest.ok_or("found text after a closing quote")?;
                    self.skip_padding();
                }
                Separator::Spaces if self.at_trailing_comment(cells.len()) => return Ok(cells),
                // NetworkX ends an edge with its attributes, as in `1 2 {'weight': 3}`.
                Separator::Spaces if cells.len() == 2 && self.rest.starts_with('{') => {
                    cells.extend(self.rest.lines().next().map(Cow::from));
                    return Ok(cells);
                }
                Separator::Spaces => {}
            }
        }
        Err(format!("the row has more than {MAX_CELLS} cells").into())
    }

    fn at_hashtag(&self) -> bool {
        let line = self.rest.lines().next().unwrap_or_default();
        let is_tag =
            line.strip_prefix('#').is_some_and(|tag| tag.starts_with(char::is_alphanumeric));
        self.has_hashtags && is_tag && line.trim_end().contains(|c| self.ends_cell(c))
    }

    /// Whether a comment begins here. In the second column, `#rust` is a name and not a comment.
    fn at_trailing_comment(&self, column: usize) -> bool {
        self.rest.starts_with(if column < 2 { "# " } else { "#" }) || self.rest.starts_with("// ")
    }

    fn cell(&mut self) -> Result<Cow<'a, str>> {
        if self.rest.starts_with('"') {
            return self.quoted_cell();
        }
        // A tuple, as NetworkX names the vertices of a grid, keeps its spaces.
        let is_tuple = self.separator == Separator::Spaces && self.rest.starts_with('(');
        let start = if is_tuple { bracket_length(self.rest).unwrap_or(0) } else { 0 };
        let end = self.rest[start..].find(|c| self.ends_cell(c)).map(|end| start + end);
        let (cell, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        self.rest = rest;
        Ok(cell.trim_end().into())
    }

    /// Reads a cell in quotes, where `""` stands for one quote. So does R's `\"`, unless that quote
    /// ends the cell, as in `"C:\"`. A cell may span lines unless spaces are the separator.
    fn quoted_cell(&mut self) -> Result<Cow<'a, str>> {
        const UNCLOSED: &str = "a quote is never closed";
        let inside = &self.rest[1..];
        let mut end = inside.find('"').ok_or(UNCLOSED)?;
        let mut escapes = 0;
        loop {
            let after = &inside[end + 1..];
            let continues = after.starts_with(|c| !self.ends_cell(c)) || escapes % 2 == 1;
            let is_escaped = inside[..end].ends_with('\\') && continues;
            if !is_escaped && !after.starts_with('"') {
                break;
            }
            escapes += usize::from(is_escaped);
            let next = end + if is_escaped { 1 } else { 2 };
            end = next + inside[next..].find('"').ok_or(UNCLOSED)?;
        }
        let cell = &inside[..end];
        let line_ends = cell.matches('\n').count();
        if line_ends > 0 && self.separator == Separator::Spaces {
            return Err(UNCLOSED.into());
        }
        self.line += line_ends;
        self.rest = &inside[end + 1..];
        Ok(cell.trim().replace(if escapes > 0 { "\\\"" } else { "\"\"" }, "\"").into())
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Result<Row<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            let line = self.line;
            let is_quoted = self.rest.starts_with('"');
            let mut cells = match self.cells().on_line(line) {
                Ok(cells) => cells,
                Err(error) => {
                    self.rest = "";
                    return Some(Err(error));
                }
            };
            self.finish_line();
            if cells.iter().all(|cell| {
                cell.is_empty() || is_horizontal_rule(cell) || COLUMN_TYPES.contains(&&**cell)
            }) {
                continue;
            }
            let width = cells.len();
            while cells.pop_if(|cell| cell.is_empty()).is_some() {}
            return Some(Ok(Row { line, cells, width, is_quoted }));
        }
        None
    }
}

/// Whether two columns have a word in common.
pub fn share_words(rows: &[Row], one: usize, other: usize) -> bool {
    let is_word = |cell: &&str| !matches!(*cell, "" | "{}") && !is_number(cell);
    let words: HashSet<_> = rows.iter().map(|row| row.cell(one)).filter(is_word).collect();
    rows.iter().any(|row| words.contains(row.cell(other)))
}
