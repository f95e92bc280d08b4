//! One grammar for the nested lists of Python, NumPy, Sage, MATLAB, Mathematica and R.
//!
//! ```text
//! list  = items separated by commas or spaces, in rows separated by “;” or a line break
//! item  = path, or path assignment item       assignments are “:”, “=” and “<-”
//! path  = value, or value edge path           edge operators are dashes and arrows
//! value = word | "string" | word? bracket list bracket
//! ```

use crate::MAX_DEPTH;
use crate::error::{ELLIPSIS_ERROR, ReadError, Result};
use crate::rows::is_comment;

/// Longer operators come first. A single hyphen is an operator only before a space or a quote.
const EDGE_OPERATORS: [&str; 14] = [
    "\\[UndirectedEdge]",
    "\\[DirectedEdge]",
    // Mathematica copies the two operators above as these private-use characters.
    "\u{F3D4}",
    "\u{F3D5}",
    "<->",
    "-->",
    "->",
    "--",
    "- ",
    "-\"",
    "↔",
    "→",
    "–",
    "—",
];

/// The operators that give a value a name or a key.
const ASSIGNMENT_OPERATORS: [&str; 3] = [":", "=", "<-"];

pub enum Item<'a> {
    Word(&'a str),
    List(Box<List<'a>>),
    /// Items joined by edge operators (`a -> b -> c`) or by assignment operators (`a: b`).
    Chain(Box<Chain<'a>>),
}

impl<'a> Item<'a> {
    pub fn list(&self) -> Option<&List<'a>> {
        if let Self::List(list) = self { Some(list) } else { None }
    }
}

pub struct Chain<'a> {
    pub values: Vec<Item<'a>>,
    pub operators: Vec<&'static str>,
}

impl Chain<'_> {
    pub fn is_assignment(&self) -> bool {
        ASSIGNMENT_OPERATORS.contains(&self.operators[0])
    }
}

/// The line on which a row begins, and its items. There is at least one.
pub type ItemRow<'l, 'a> = (usize, &'l [Item<'a>]);

#[derive(Default)]
pub struct List<'a> {
    /// The word before its bracket, as in `array(…)`.
    pub name: &'a str,
    pub items: Vec<Item<'a>>,
    /// For each row, the index of its first item and its line.
    pub rows: Vec<(usize, usize)>,
    pub has_commas: bool,
    /// Whether some adjacent items in a row have only a space between them.
    pub has_spaces: bool,
    /// Whether this list is the whole text, which has no brackets around it.
    pub is_document: bool,
}

impl<'a> List<'a> {
    pub fn each_row(&self) -> impl Iterator<Item = ItemRow<'_, 'a>> {
        let ends = self.rows.iter().skip(1).map(|&(start, _)| start).chain([self.items.len()]);
        self.rows.iter().zip(ends).map(|(&(start, line), end)| (line, &self.items[start..end]))
    }

    /// The number of items, including those in nested lists.
    pub fn size(&self) -> usize {
        self.items.len() + self.items.iter().filter_map(Item::list).map(List::size).sum::<usize>()
    }

    /// Removes a label such as `int A =` from the start of a row, and the row too if it is then
    /// empty.
    pub fn drop_label(&mut self, row: usize) {
        let start = self.rows[row].0;
        let before = self.items.len();
        let mut after = self.items.split_off(start).into_iter();
        let value = after.find_map(|item| match item {
            Item::Chain(mut chain) if chain.is_assignment() => chain.values.pop(),
            _ => None,
        });
        self.items.extend(value.filter(|value| !matches!(value, Item::Word(""))));
        self.items.extend(after);
        self.rows[row + 1..].iter_mut().for_each(|(start, _)| *start -= before - self.items.len());
        if self.rows.get(row + 1).map_or(self.items.len(), |&(next, _)| next) == start {
            self.rows.remove(row);
        }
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
        let mut list = List::default();
        let mut starts_row = true;
        let opened = self.line;
        let mut is_separated = true;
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
                // Mathematica's `// MatrixForm` is skipped as a comment too.
                _ if is_comment(self.rest) => drop(self.take(self.line_length())),
                // In MATLAB, `...` continues a row on the next line.
                Some('.') if closing == Some(']') && self.at_continuation(&list) => {
                    self.take(self.line_length() + 1);
                    self.line += 1;
                }
                Some(separator @ (',' | ';' | '\n')) => {
                    self.take(1);
                    self.line += usize::from(separator == '\n');
                    starts_row |= separator != ',';
                    is_separated = true;
                    list.has_commas |= separator == ',';
                }
                Some(_) => {
                    if std::mem::take(&mut starts_row) {
                        list.rows.push((list.items.len(), self.line));
                    }
                    list.has_spaces |= !std::mem::take(&mut is_separated);
                    list.items.push(self.item(depth)?);
                }
            }
        }
    }

    fn item(&mut self, depth: usize) -> Result<Item<'a>> {
        self.chain(&ASSIGNMENT_OPERATORS, |parser| {
            parser.chain(&EDGE_OPERATORS, |parser| parser.value(depth))
        })
    }

    fn chain(
        &mut self,
        operators: &[&'static str],
        next: impl Fn(&mut Self) -> Result<Item<'a>>,
    ) -> Result<Item<'a>> {
        let first = next(self)?;
        let Some(operator) = self.operator(operators) else { return Ok(first) };
        let mut chain = Chain { values: vec![first, next(self)?], operators: vec![operator] };
        while let Some(operator) = self.operator(operators) {
            chain.operators.push(operator);
            chain.values.push(next(self)?);
        }
        Ok(Item::Chain(Box::new(chain)))
    }

    fn operator(&mut self, operators: &[&'static str]) -> Option<&'static str> {
        self.skip_spaces();
        let operator = operators
            .iter()
            .find(|&operator| self.rest.starts_with(operator))?
            .trim_end_matches([' ', '"']);
        self.take(operator.len());
        self.skip_spaces();
        Some(operator)
    }

    /// Parses a value. A missing value, as after the colon in `a:`, becomes an empty word.
    fn value(&mut self, depth: usize) -> Result<Item<'a>> {
        if let Some(quote) = self.rest.chars().next().filter(|c| "\"'".contains(*c)) {
            let end = self.rest[1..]
                .find([quote, '\n'])
                .filter(|&end| self.rest[1 + end..].starts_with(quote));
            let end = end.ok_or_else(|| ReadError::at(self.line, "a quote is never closed"))?;
            return Ok(Item::Word(&self.take(end + 2)[1..=end]));
        }
        let ends_word = |&(position, c): &(usize, char)| {
            c.is_whitespace()
                || "()[]{},;".contains(c)
                || !c.is_ascii_alphanumeric()
                    && (EDGE_OPERATORS.iter().chain(&ASSIGNMENT_OPERATORS)).any(|&operator| {
                        operator != "- " && self.rest[position..].starts_with(operator)
                    })
        };
        let length = self
            .rest
            .char_indices()
            .find(ends_word)
            .map_or(self.rest.len(), |(position, _)| position);
        let name = self.take(length);
        if name == "..." {
            return Err(ReadError::at(self.line, ELLIPSIS_ERROR));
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
