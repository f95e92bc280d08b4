//! A cursor over free-form text, for DOT and GML.

use super::error::{ReadError, Result, quote};

/// The cursor is always at a token or at the end: blanks and comments are skipped after each step.
#[derive(Clone)]
pub struct Scanner<'a> {
    rest: &'a str,
    line: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut scanner = Self { rest: text, line: 1 };
        scanner.take(0);
        scanner
    }

    pub fn rest(&self) -> &'a str {
        self.rest
    }

    pub fn line(&self) -> usize {
        self.line
    }

    /// Takes the next `length` bytes.
    pub fn take(&mut self, length: usize) -> &'a str {
        let next = skip_blanks(&self.rest[length..]);
        let passed = &self.rest[..self.rest.len() - next.len()];
        self.line += passed.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = next;
        &passed[..length]
    }

    /// Takes `token` if it comes next.
    pub fn eat(&mut self, token: &str) -> bool {
        let found = self.rest.starts_with(token);
        if found {
            self.take(token.len());
        }
        found
    }

    pub fn expect(&mut self, token: &str) -> Result<()> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(&quote(token))) }
    }

    /// Takes a string up to its closing mark, `end` bytes ahead, and returns what it encloses.
    pub fn take_enclosed(&mut self, end: Option<usize>) -> Result<&'a str> {
        let end = end.ok_or_else(|| self.error("this string is never closed"))?;
        Ok(&self.take(end + 1)[1..end])
    }

    pub fn error(&self, cause: impl Into<String>) -> ReadError {
        ReadError::at(self.line, cause)
    }

    pub fn expected(&self, what: &str) -> ReadError {
        let found = match self.rest.split_whitespace().next() {
            Some(word) => quote(word),
            None => "the end of the file".to_owned(),
        };
        self.error(format!("expected {what}, found {found}"))
    }
}

/// Stops at a block comment that is never closed, which the reader then reports.
fn skip_blanks(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        if text.starts_with('#') || text.starts_with("//") {
            text = text.split_once('\n').map_or("", |(_, rest)| rest);
        } else if let Some((_, rest)) = text.strip_prefix("/*").and_then(|c| c.split_once("*/")) {
            text = rest;
        } else {
            return text;
        }
    }
}
