//! One grammar for the nested lists of Python, NumPy, Sage, MATLAB, Mathematica and R.
//!
//! ```text
//! list  = item, parted by commas or spaces, in rows parted by “;” or a line's end
//! item  = value, or value mark item           marks are arrows, “:” and “=”
//! value = word | "string" | word? bracket list bracket
//! ```

use crate::read::MAX_DEPTH;
use crate::read::error::{LEFT_OUT, ReadError, Result};
use crate::read::rows::is_comment;

/// The longer first. A bare hyphen is a mark only between spaces.
const MARKS: [&str; 15] = [
    "\\[UndirectedEdge]",
    "\\[DirectedEdge]",
    // The same two, as Mathematica copies them.
    "\u{F3D4}",
    "\u{F3D5}",
    "<->",
    "-->",
    "->",
    "--",
    "- ",
    "↔",
    "→",
    "–",
    "—",
    ":",
    "=",
];

pub enum Item<'a> {
    Word(&'a str),
    List(Box<List<'a>>),
    /// Values with a mark between each and the next.
    Chain(Box<Chain<'a>>),
}

pub struct Chain<'a> {
    pub values: Vec<Item<'a>>,
    pub marks: Vec<&'static str>,
}

#[derive(Default)]
pub struct List<'a> {
    /// The word before its bracket, as in `array(…)`.
    pub name: &'a str,
    pub items: Vec<Item<'a>>,
    /// The place of the first item of each row, and its line.
    pub rows: Vec<(usize, usize)>,
    pub has_commas: bool,
    /// Whether it is the whole text, which has no brackets.
    pub is_document: bool,
}

impl<'a> List<'a> {
    /// The items row by row, each row with its line.
    pub fn each_row(&self) -> impl Iterator<Item = (usize, &[Item<'a>])> {
        let ends = self.rows.iter().skip(1).map(|&(start, _)| start).chain([self.items.len()]);
        self.rows.iter().zip(ends).map(|(&(start, line), end)| (line, &self.items[start..end]))
    }
}

/// The whole text, as a list with no brackets. It begins on line `line` of the file.
pub fn parse(text: &str, line: usize) -> Result<List<'_>> {
    Ok(List { is_document: true, ..Parser { rest: text, line }.list(None, 0)? })
}

struct Parser<'a> {
    rest: &'a str,
    line: usize,
}

impl<'a> Parser<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn line_length(&self) -> usize {
        self.rest.find('\n').unwrap_or(self.rest.len())
    }

    fn at_continuation(&self, list: &List) -> bool {
        let after = self.rest.strip_prefix("...").map(|rest| rest.trim_start_matches(' '));
        after.is_some_and(|rest| rest.starts_with('\n'))
            && matches!(list.items.last(), Some(Item::Word(_)))
    }

    fn skip_spaces(&mut self) {
        self.rest = self.rest.trim_start_matches(|c: char| c.is_whitespace() && c != '\n');
    }

    fn list(&mut self, closing: Option<char>, depth: usize) -> Result<List<'a>> {
        if depth > MAX_DEPTH {
            return Err(ReadError::at(self.line, format!("lists nest more than {MAX_DEPTH} deep")));
        }
        let (mut list, mut starts_row, opened) = (List::default(), true, self.line);
        loop {
            self.skip_spaces();
            let next = self.rest.chars().next();
            match next {
                _ if next == closing => {
                    self.take(usize::from(closing.is_some()));
                    return Ok(list);
                }
                None => return Err(ReadError::at(opened, "a bracket is never closed")),
                Some(stray @ (')' | ']' | '}')) => {
                    return Err(ReadError::at(
                        self.line,
                        format!("“{stray}” closes no open bracket"),
                    ));
                }
                // Mathematica's `// MatrixForm` says no more than a comment.
                _ if is_comment(self.rest) => drop(self.take(self.line_length())),
                // MATLAB's way to go on in the next line.
                Some('.') if closing == Some(']') && self.at_continuation(&list) => {
                    self.take(self.line_length() + 1);
                    self.line += 1;
                }
                Some(mark @ (',' | ';' | '\n')) => {
                    self.take(1);
                    self.line += usize::from(mark == '\n');
                    starts_row |= mark != ',';
                    list.has_commas |= mark == ',';
                }
                Some(_) => {
                    if std::mem::take(&mut starts_row) {
                        list.rows.push((list.items.len(), self.line));
                    }
                    list.items.push(self.item(depth)?);
                }
            }
        }
    }

    fn item(&mut self, depth: usize) -> Result<Item<'a>> {
        let first = self.value(depth)?;
        let Some(mark) = self.mark() else { return Ok(first) };
        let mut chain = Chain { values: vec![first, self.value(depth)?], marks: vec![mark] };
        while let Some(mark) = self.mark() {
            chain.marks.push(mark);
            chain.values.push(self.value(depth)?);
        }
        Ok(Item::Chain(Box::new(chain)))
    }

    fn mark(&mut self) -> Option<&'static str> {
        self.skip_spaces();
        let mark = MARKS.into_iter().find(|mark| self.rest.starts_with(mark))?;
        self.take(mark.len());
        self.skip_spaces();
        Some(mark.trim_end())
    }

    /// An empty word where there is none, as after the colon of a vertex with no neighbours.
    fn value(&mut self, depth: usize) -> Result<Item<'a>> {
        if let Some(mark) = self.rest.chars().next().filter(|c| "\"'".contains(*c)) {
            let end = self.rest[1..]
                .find([mark, '\n'])
                .filter(|&end| self.rest[1 + end..].starts_with(mark));
            let end = end.ok_or_else(|| ReadError::at(self.line, "a quote is never closed"))?;
            return Ok(Item::Word(&self.take(end + 2)[1..=end]));
        }
        let ends_word = |&(place, c): &(usize, char)| {
            c.is_whitespace()
                || "()[]{},;".contains(c)
                || !c.is_ascii_alphanumeric()
                    && MARKS
                        .iter()
                        .any(|&mark| mark != "- " && self.rest[place..].starts_with(mark))
        };
        let length =
            self.rest.char_indices().find(ends_word).map_or(self.rest.len(), |(place, _)| place);
        let name = self.take(length);
        if name == "..." {
            return Err(ReadError::at(self.line, LEFT_OUT));
        }
        let closing = match self.rest.chars().next() {
            Some('(') => ')',
            Some('[') => ']',
            Some('{') => '}',
            _ => return Ok(Item::Word(name)),
        };
        self.take(1);
        Ok(Item::List(Box::new(List { name, ..self.list(Some(closing), depth + 1)? })))
    }
}
