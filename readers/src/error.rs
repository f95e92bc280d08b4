//! Why a file could not be read, and where.

pub(super) type Result<T> = std::result::Result<T, ReadError>;

pub(super) const ELLIPSIS_ERROR: &str = "dots stand for entries that are left out; give them all";

/// Shown as `line 12: expected two vertices, found only “a”`.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause}", .line.map(|line| format!("line {line}: ")).unwrap_or_default())]
pub struct ReadError {
    /// Counted from 1. `None` where the cause is the file as a whole.
    pub line: Option<usize>,
    pub cause: String,
}

impl ReadError {
    pub(super) fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into() }
    }

    pub(super) fn only_one(name: &str) -> Self {
        format!("expected two vertices, found only {}", quote(name)).into()
    }
}

impl From<String> for ReadError {
    fn from(cause: String) -> Self {
        Self { line: None, cause }
    }
}

impl From<&str> for ReadError {
    fn from(cause: &str) -> Self {
        cause.to_owned().into()
    }
}

/// Gives a line to an error that has none yet.
pub(super) trait Locate: Sized {
    fn on_line(self, line: usize) -> Self;

    /// Lines are counted only on failure, so this is cheap to call for every edge.
    fn at_offset(self, text: &str, offset: usize) -> Self;
}

impl<T> Locate for Result<T> {
    fn on_line(self, line: usize) -> Self {
        self.map_err(|error| ReadError::at(error.line.unwrap_or(line), error.cause))
    }

    fn at_offset(self, text: &str, offset: usize) -> Self {
        self.or_else(|error| Err(error).on_line(line_after(&text.as_bytes()[..offset])))
    }
}

/// The number of the line on which the text after `before` begins.
pub(super) fn line_after(before: &[u8]) -> usize {
    1 + before.iter().filter(|&&byte| byte == b'\n').count()
}

/// A piece of the file, in quotes and short enough for a message.
pub(super) fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown: String = text.chars().take(LONGEST).collect();
    let ellipsis = if shown.len() < text.len() { "…" } else { "" };
    format!("“{}{ellipsis}”", shown.replace('\n', " "))
}
